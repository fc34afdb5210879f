/* The options of the JVM that the bridge creates. */
#ifndef HALFSTEP_OPTIONS_H
#define HALFSTEP_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

enum { MOST_OPTIONS = 80 };

/* Under a limit on addresses the JVM takes about 600 MB, and the host must have some left. */
enum { LEAST_MEGABYTES = 850 };

/* Writes the options for an attempt, counted from 0, and returns their number, or 0 if no attempt
   is left. Each names another collector. */
int options_write(const char *options[MOST_OPTIONS], int attempt, size_t spare_megabytes);

#endif

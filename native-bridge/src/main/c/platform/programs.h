/* Other programs and libraries. Not the audio thread. */
#ifndef HALFSTEP_PROGRAMS_H
#define HALFSTEP_PROGRAMS_H

#include <stdbool.h>
#include <stddef.h>

/* Runs a program and keeps the end of what it prints. Returns false if it had to be killed. */
bool program_run(const char *const *command, int seconds, char *output, size_t size);

/* Keeps this library loaded for good, for the sake of threads and handlers that outlive the host's
   use of it. */
void library_pin(void);

void *library_symbol(void *library, const char *name);

/* Returns the JVM's library if the process has one, or NULL. */
void *library_of_loaded_jvm(void);

/* Loads a JVM's library, or returns NULL and writes why. */
void *library_load_jvm(const char *path, char *reason, size_t size);

#endif

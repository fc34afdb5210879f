/* A process has one try at a JVM, so each runtime is first tried in a child process. That finds a
   collector which it has, and catches a broken runtime or JAVA_TOOL_OPTIONS. */
#ifndef HALFSTEP_TRIAL_H
#define HALFSTEP_TRIAL_H

#include "jvm/options.h"
#include "jvm/runtimes.h"
#include "jvm/status.h"

typedef struct {
  Status status;
  char home[PATH_BYTES];
  const char *options[MOST_OPTIONS];
  int option_count;
  void *library;
  char detail[DETAIL_BYTES];
} Trial;

/* Returns the first runtime that passes, or else why the best one failed. With `load` it also has
   to load into this process, which one for another processor does not. The result holds until the
   next call. Under guest_lock. */
const Trial *trial_run(const char *resources, bool load);

#endif

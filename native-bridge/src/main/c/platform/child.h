/* A program that stays beside the host, and memory that the two share. Linux and Windows. One
   thread, which must live as long as the child is to. */
#ifndef HALFSTEP_CHILD_H
#define HALFSTEP_CHILD_H

#include <stdint.h>

#include "platform/files.h"

/* No other user can open it, and the child cannot make it shorter. */
typedef struct {
  void *bytes;
  size_t size;
  intptr_t file;
  char path[PATH_BYTES]; /* as the child sees it */
} Shared;

bool shared_open(Shared *shared, size_t size);
void shared_close(Shared *shared);

typedef struct Child Child;

/* Starts a program in a folder, with the shared memory's path in a variable. It gets none of the
   host's files, nor the variables that add options to Java, and ends if the host does, however that
   happens. Returns NULL if it cannot start. */
Child *child_start(const char *const *command, const char *folder, const char *variable,
                   const Shared *shared);

/* Sends a byte to its standard input. */
void child_signal(Child *child);

/* Waits for what it prints. Returns the length, which is 0 after the time, or -1 if it has ended.
 */
int child_listen(Child *child, double seconds, char *bytes, int room);

/* Returns the seconds of CPU time that it has had. */
double child_cpu_seconds(Child *child);

/* Ends its input, gives it some time to end, kills it if need be, and frees it. */
void child_end(Child *child, double seconds);

static inline bool adds_java_options(const char *setting) {
  static const char *const names[] = {"JAVA_TOOL_OPTIONS=", "_JAVA_OPTIONS=", "JDK_JAVA_OPTIONS="};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    if (strncmp(setting, names[i], strlen(names[i])) == 0) return true;
  }
  return false;
}

#endif

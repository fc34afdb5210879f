/* What differs between Linux, macOS and Windows. Paths are UTF-8 with forward slashes.
   Not for the audio thread, except platform_at_thread_exit. */
#ifndef HALFSTEP_PLATFORM_H
#define HALFSTEP_PLATFORM_H

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define PATH_BYTES 4096

#if defined(_WIN32)
#define JVM_LIBRARY "bin/server/jvm.dll"
#define JAVA_PROGRAM "bin/java.exe"
#define PATH_LIST_SEPARATOR ';'
#else
#if defined(__APPLE__)
#define JVM_LIBRARY "lib/server/libjvm.dylib"
#else
#define JVM_LIBRARY "lib/server/libjvm.so"
#endif
#define JAVA_PROGRAM "bin/java"
#define PATH_LIST_SEPARATOR ':'
#endif

/* Returns true to end the search. */
typedef bool (*Visitor)(const char *path);

/* A folder of runtimes: below the one that a variable names, or else below the root. */
typedef struct {
  const char *variable, *path;
} JavaFolder;

/* Ends with a NULL path. */
extern const JavaFolder platform_java_folders[];

static inline bool path_join(char *path, const char *folder, const char *name) {
  return snprintf(path, PATH_BYTES, "%s/%s", folder, name) < PATH_BYTES;
}

static inline bool path_up(char *path) {
  char *slash = strrchr(path, '/');
  if (slash) *slash = 0;
  return slash;
}

/* Each writes at most PATH_BYTES, and returns false if there is nothing to write. */
bool platform_variable(const char *name, char *value);
bool platform_real_path(const char *path, char *real);
bool platform_library_path(char *path);

FILE *platform_open_file(const char *path);
bool platform_visit_folder(const char *folder, Visitor visit);

/* Runs a program for at most ten seconds, and keeps the end of what it prints. */
void platform_run_program(const char *const *command, char *output, size_t size);

void platform_pin_library(void);
void *platform_loaded_jvm(void);
void *platform_load_library(const char *path);
void *platform_symbol(void *library, const char *name);

void platform_lock(void);
void platform_unlock(void);

/* Runs work on a new thread and waits for it. Then puts back what starting a JVM takes from the
   host: its locale and its signal handlers. */
void platform_run_as_guest(void (*work)(void));

/* Lets platform_run_as_guest return, and parks its thread for good. */
_Noreturn void platform_abandon_guest(void);

/* Has the calling thread run a function as it ends. Every call must give the same function. */
void platform_at_thread_exit(void (*leave)(void *unused));

#endif

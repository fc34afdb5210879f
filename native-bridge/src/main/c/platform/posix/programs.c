#include "platform/programs.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "platform/threads.h"

#ifdef __APPLE__
#include <crt_externs.h>
#define environ (*_NSGetEnviron())
#define LOADED_JVM "@rpath/libjvm.dylib"
#else
#define LOADED_JVM "libjvm.so"
#endif

/* Returns 0 or an error number. The child gets no signal blocked, whatever this thread has. */
static int spawn(const char *const *command, int output, pid_t *child) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
  posix_spawnattr_t attributes;
  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
  int error =
      posix_spawn(child, command[0], &actions, &attributes, (char *const *)command, environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

/* Returns false if the deadline came before the end. */
static bool read_to_end(int source, double deadline, char *output, size_t size) {
  size_t length = 0;
  while (seconds_now() < deadline) {
    if (poll(&(struct pollfd){.fd = source, .events = POLLIN}, 1, 100) <= 0) continue;
    if (length > size / 2) {
      memmove(output, output + length - size / 4, size / 4);
      length = size / 4;
    }
    ssize_t got = read(source, output + length, size - 1 - length);
    output[length += got > 0 ? got : 0] = 0;
    if (got <= 0) return true;
  }
  return false;
}

/* There is no exit status, since a host that ignores SIGCHLD loses it. */
bool program_run(const char *const *command, int seconds, char *output, size_t size) {
  int ends[2];
  pid_t child;
  output[0] = 0;
  if (pipe(ends) != 0) return true;
  for (int i = 0; i < 2; i++) fcntl(ends[i], F_SETFD, FD_CLOEXEC);
  int error = spawn(command, ends[1], &child);
  close(ends[1]);
  if (error) snprintf(output, size, "%s", strerror(error));
  bool ended = error || read_to_end(ends[0], seconds_now() + seconds, output, size);
  if (!ended) kill(child, SIGKILL);
  close(ends[0]);
  while (!error && waitpid(child, NULL, 0) < 0 && errno == EINTR) continue;
  return ended;
}

void library_pin(void) {
  Dl_info info;
  if (dladdr((void *)library_pin, &info))
    dlopen(info.dli_fname, RTLD_NOW | RTLD_NOLOAD | RTLD_NODELETE);
}

void *library_symbol(void *library, const char *name) { return dlsym(library, name); }

void *library_of_loaded_jvm(void) { return dlopen(LOADED_JVM, RTLD_NOW | RTLD_NOLOAD); }

void *library_load_jvm(const char *path, char *reason, size_t size) {
  void *library = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
  if (!library) snprintf(reason, size, "%s", dlerror());
  return library;
}

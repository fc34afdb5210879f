/* Linux and macOS. */
#include "platform/platform.h"

#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
#include <crt_externs.h>
#include <xlocale.h>
#define environ (*_NSGetEnviron())
#define LOADED_JVM "@rpath/libjvm.dylib"
#define UTF8_LOCALE "UTF-8"
#else
#define LOADED_JVM "libjvm.so"
#define UTF8_LOCALE "C.UTF-8"
#endif

const JavaFolder platform_java_folders[] = {
    {NULL, "usr/lib/jvm"},
    {NULL, "usr/lib64/jvm"},
    {NULL, "usr/java"},
    {NULL, "opt"},
    {NULL, "Library/Java/JavaVirtualMachines"},
    {"HOME", "Library/Java/JavaVirtualMachines"},
    {"HOME", ".sdkman/candidates/java"},
    {"HOME", ".jdks"},
    {NULL, NULL},
};

bool platform_variable(const char *name, char *value) {
  const char *found = getenv(name);
  return found && *found && snprintf(value, PATH_BYTES, "%s", found) > 0;
}

bool platform_real_path(const char *path, char *real) { return realpath(path, real); }

/* Resolved on loading, because the host may name the library by a relative path and move on. */
static char library_path[PATH_BYTES];

__attribute__((constructor)) static void locate_library(void) {
  Dl_info info;
  if (!dladdr(library_path, &info) || !realpath(info.dli_fname, library_path)) library_path[0] = 0;
}

bool platform_library_path(char *path) { return *strcpy(path, library_path); }

FILE *platform_open_file(const char *path) { return fopen(path, "rb"); }

bool platform_visit_folder(const char *folder, Visitor visit) {
  DIR *listing = opendir(folder);
  bool done = false;
  for (struct dirent *entry; listing && !done && (entry = readdir(listing));) {
    char path[PATH_BYTES];
    done = entry->d_name[0] != '.' && path_join(path, folder, entry->d_name) && visit(path);
  }
  if (listing) closedir(listing);
  return done;
}

/* The result is read from the output, since a host that ignores SIGCHLD loses the exit status. */
void platform_run_program(const char *const *command, char *output, size_t size) {
  int ends[2];
  pid_t child;
  size_t length = 0;
  posix_spawn_file_actions_t actions;
  output[0] = 0;
  if (pipe(ends) != 0) return;
  for (int i = 0; i < 2; i++) fcntl(ends[i], F_SETFD, FD_CLOEXEC);
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDERR_FILENO);
  bool spawned =
      posix_spawn(&child, command[0], &actions, NULL, (char *const *)command, environ) == 0;
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  struct pollfd source = {.fd = ends[0], .events = POLLIN};
  for (int waits = 0; spawned;) {
    if (poll(&source, 1, 100) <= 0) {
      if (++waits < 100) continue;
      kill(child, SIGKILL);
      break;
    }
    if (length > size / 2) {
      memmove(output, output + length - size / 4, size / 4);
      length = size / 4;
    }
    ssize_t got = read(ends[0], output + length, size - 1 - length);
    if (got <= 0) break;
    output[length += got] = 0;
  }
  close(ends[0]);
  while (spawned && waitpid(child, NULL, 0) < 0 && errno == EINTR) continue;
}

void platform_pin_library(void) {
  Dl_info info;
  if (dladdr(library_path, &info)) dlopen(info.dli_fname, RTLD_NOW | RTLD_NOLOAD | RTLD_NODELETE);
}

void *platform_loaded_jvm(void) { return dlopen(LOADED_JVM, RTLD_NOW | RTLD_NOLOAD); }

void *platform_load_library(const char *path) { return dlopen(path, RTLD_NOW | RTLD_GLOBAL); }

void *platform_symbol(void *library, const char *name) { return dlsym(library, name); }

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

void platform_lock(void) { pthread_mutex_lock(&lock); }

void platform_unlock(void) { pthread_mutex_unlock(&lock); }

static pthread_mutex_t guest_lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t guest_change = PTHREAD_COND_INITIALIZER;
static bool guest_done;

static void release_host(void) {
  pthread_mutex_lock(&guest_lock);
  guest_done = true;
  pthread_cond_signal(&guest_change);
  pthread_mutex_unlock(&guest_lock);
}

_Noreturn void platform_abandon_guest(void) {
  release_host();
  for (;;) pause();
}

/* Java takes the encoding of file names from this thread's locale. In the C locale it could open
   no path with an accent, its own included. */
static void *run_guest(void *work) {
  locale_t utf8 = newlocale(LC_CTYPE_MASK, UTF8_LOCALE, (locale_t)0);
  if (utf8) uselocale(utf8);
  ((void (*)(void))work)();
  uselocale(LC_GLOBAL_LOCALE);
  if (utf8) freelocale(utf8);
  release_host();
  return NULL;
}

/* The JVM needs SIGSEGV, SIGBUS, SIGFPE and SIGILL, and passes on those that it did not cause.
   These others it can do without, so a host that handles them gets them back. */
static const int lent_signals[] = {SIGUSR2, SIGPIPE, SIGXFSZ};
enum { LENT = sizeof lent_signals / sizeof *lent_signals };

void platform_run_as_guest(void (*work)(void)) {
  struct sigaction handlers[LENT];
  for (int i = 0; i < LENT; i++) sigaction(lent_signals[i], NULL, &handlers[i]);
  char *locale = strdup(setlocale(LC_ALL, NULL));

  guest_done = false;
  pthread_t thread;
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, 4 << 20);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  /* The JVM's own threads descend from this one, and must not inherit a real-time priority. */
  pthread_attr_setinheritsched(&attributes, PTHREAD_EXPLICIT_SCHED);
  pthread_attr_setschedpolicy(&attributes, SCHED_OTHER);
  if (pthread_create(&thread, &attributes, run_guest, (void *)work) == 0) {
    pthread_mutex_lock(&guest_lock);
    while (!guest_done) pthread_cond_wait(&guest_change, &guest_lock);
    pthread_mutex_unlock(&guest_lock);
  }
  pthread_attr_destroy(&attributes);

  if (locale) setlocale(LC_ALL, locale);
  free(locale);
  for (int i = 0; i < LENT; i++) {
    if (handlers[i].sa_handler != SIG_DFL) sigaction(lent_signals[i], &handlers[i], NULL);
  }
}

/* The first call is the first guest's, and no other can come until that has returned. */
void platform_at_thread_exit(void (*leave)(void *unused)) {
  static pthread_key_t key;
  static bool made;
  if (!made) made = pthread_key_create(&key, leave) == 0;
  if (made) pthread_setspecific(key, &key);
}

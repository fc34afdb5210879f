#include "platform/child.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "platform/threads.h"

/* The child has the shared memory as descriptor 3. Ours are first moved out of that way. */
enum { MEMORY_DESCRIPTOR = 3, CLOSE_RANGE = 436, USUAL_DESCRIPTORS = 4096 };

struct Child {
  pid_t process;
  int socket;
  bool ended;
};

/* A DAW may lock all its memory, which would fill in every page, and most are never touched. */
static void *map_unlocked(int file, size_t size) {
  void *bytes = mmap(NULL, size, PROT_NONE, MAP_SHARED, file, 0);
  if (bytes == MAP_FAILED) return NULL;
  munlock(bytes, size);
  if (mprotect(bytes, size, PROT_READ | PROT_WRITE) == 0) return bytes;
  munmap(bytes, size);
  return NULL;
}

bool shared_open(Shared *shared, size_t size) {
  int file = memfd_create("halfstep-view", MFD_CLOEXEC | MFD_ALLOW_SEALING);
  if (file < 0) return false;
  *shared = (Shared){NULL, size, file, "/proc/self/fd/3"};
  if (fchmod(file, 0600) == 0 && ftruncate(file, (off_t)size) == 0 &&
      fcntl(file, F_ADD_SEALS, F_SEAL_SHRINK | F_SEAL_GROW | F_SEAL_SEAL) == 0)
    shared->bytes = map_unlocked(file, size);
  if (!shared->bytes) close(file);
  return shared->bytes;
}

void shared_close(Shared *shared) {
  munmap(shared->bytes, shared->size);
  close((int)shared->file);
}

/* In the C locale Java can open no file with an accent in its name. */
static char **environment_with(char *setting) {
  int count = 0;
  while (environ[count]) count++;
  char **copy = calloc(count + 3, sizeof *copy), **next = copy;
  if (!copy) return NULL;
  *next++ = setting;
  const char *locale = getenv("LC_ALL");
  if (!locale || !*locale) locale = getenv("LC_CTYPE");
  if (!locale || !*locale) locale = getenv("LANG");
  if (!locale || !strchr(locale, '.')) *next++ = "LC_ALL=C.UTF-8";
  for (int i = 0; i < count && environ[i]; i++) {
    if (!adds_java_options(environ[i])) *next++ = environ[i];
  }
  return copy;
}

/* Runs in the host's memory, and so makes nothing but system calls. posix_spawn cannot ask for the
   signal that ends the child with its parent thread. */
static _Noreturn void become(const char *const *command, const char *folder, char **environment,
                             int socket, int memory, pid_t host) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  socket = fcntl(socket, F_DUPFD, MEMORY_DESCRIPTOR + 1);
  memory = fcntl(memory, F_DUPFD, MEMORY_DESCRIPTOR + 1);
  for (int standard = 0; standard < MEMORY_DESCRIPTOR; standard++) dup2(socket, standard);
  dup2(memory, MEMORY_DESCRIPTOR);
  if (syscall(CLOSE_RANGE, MEMORY_DESCRIPTOR + 1, ~0u, 0) != 0) {
    for (int other = MEMORY_DESCRIPTOR + 1; other < USUAL_DESCRIPTORS; other++) close(other);
  }
  /* All zeros is the default action. Not by sigaction, which libjsig would note as the host's. */
  for (int number = 1; number < NSIG; number++)
    syscall(SYS_rt_sigaction, number, (long[4]){0}, NULL, sizeof(uint64_t));
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  if (getppid() == host && chdir(folder) == 0)
    execve(command[0], (char *const *)command, environment);
  _exit(127);
}

__attribute__((noinline)) static pid_t spawn(const char *const *command, const char *folder,
                                             char **environment, int socket, int memory) {
  pid_t host = getpid(), process = vfork();
  if (process == 0) become(command, folder, environment, socket, memory, host);
  return process;
}

Child *child_start(const char *const *command, const char *folder, const char *variable,
                   const Shared *shared) {
  char setting[2 * PATH_BYTES];
  snprintf(setting, sizeof setting, "%s=%s", variable, shared->path);
  char **environment = environment_with(setting);
  Child *child = calloc(1, sizeof *child);
  int ends[2];
  if (environment && child && socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0) {
    child->process = spawn(command, folder, environment, ends[1], (int)shared->file);
    child->socket = ends[0];
    close(ends[1]);
    if (child->process < 0) close(ends[0]);
  }
  free(environment);
  if (child && child->process > 0) return child;
  free(child);
  return NULL;
}

void child_signal(Child *child) { send(child->socket, "", 1, MSG_NOSIGNAL | MSG_DONTWAIT); }

int child_listen(Child *child, double seconds, char *bytes, int room) {
  struct pollfd wanted = {.fd = child->socket, .events = POLLIN};
  if (poll(&wanted, 1, (int)(1000 * seconds)) <= 0) return 0;
  ssize_t length = recv(child->socket, bytes, room, MSG_DONTWAIT);
  child->ended = length == 0 || (length < 0 && errno != EAGAIN && errno != EINTR);
  return child->ended ? -1 : length > 0 ? (int)length : 0;
}

double child_cpu_seconds(Child *child) {
  clockid_t clock;
  struct timespec used = {0};
  if (clock_getcpuclockid(child->process, &clock) == 0) clock_gettime(clock, &used);
  return (double)used.tv_sec + 1e-9 * (double)used.tv_nsec;
}

void child_end(Child *child, double seconds) {
  char ignored[256];
  shutdown(child->socket, SHUT_WR);
  for (double end = seconds_now() + seconds; !child->ended && seconds_now() < end;)
    child_listen(child, 0.05, ignored, sizeof ignored);
  /* A host that reaps all children may have done so, and then the number is no longer ours. */
  if (waitpid(child->process, NULL, WNOHANG) == 0) {
    kill(child->process, SIGKILL);
    while (waitpid(child->process, NULL, 0) < 0 && errno == EINTR) continue;
  }
  close(child->socket);
  free(child);
}

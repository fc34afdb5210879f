#include "platform/threads.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "platform/programs.h"

#ifdef __APPLE__
#include <dispatch/dispatch.h>
#endif

void monitor_enter(Monitor *monitor) { pthread_mutex_lock(&monitor->lock); }

void monitor_leave(Monitor *monitor) { pthread_mutex_unlock(&monitor->lock); }

void monitor_notify(Monitor *monitor) { pthread_cond_broadcast(&monitor->change); }

static struct timespec timespec_of(double seconds) {
  time_t whole = (time_t)seconds;
  return (struct timespec){whole, (long)(1e9 * (seconds - (double)whole))};
}

void monitor_wait(Monitor *monitor, double seconds) {
#ifdef __APPLE__
  struct timespec length = timespec_of(seconds > 0 ? seconds : 0);
  pthread_cond_timedwait_relative_np(&monitor->change, &monitor->lock, &length);
#else
  struct timespec end = timespec_of(seconds_now() + seconds);
  pthread_cond_clockwait(&monitor->change, &monitor->lock, CLOCK_MONOTONIC, &end);
#endif
}

double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

uintptr_t thread_id(void) { return (uintptr_t)pthread_self(); }

bool thread_is_real_time(void) {
  int policy;
  struct sched_param priority;
  return pthread_getschedparam(pthread_self(), &policy, &priority) == 0 &&
         (policy == SCHED_FIFO || policy == SCHED_RR);
}

typedef struct {
  void (*run)(void *);
  void *argument;
} Task;

static void *begin(void *given) {
  Task task = *(Task *)given;
  free(given);
#ifdef __linux__
  cpu_set_t cores;
  if (sched_getaffinity(getpid(), sizeof cores, &cores) == 0)
    sched_setaffinity(0, sizeof cores, &cores);
#endif
  task.run(task.argument);
  return NULL;
}

bool thread_start_with(void (*run)(void *), void *argument) {
  Task *task = malloc(sizeof *task);
  if (!task) return false;
  *task = (Task){run, argument};
  library_pin();
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, 2 << 20);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_attr_setinheritsched(&attributes, PTHREAD_EXPLICIT_SCHED);
  pthread_attr_setschedpolicy(&attributes, SCHED_OTHER);
  /* Else it takes its parent's priority, which that policy refuses if the parent is real-time, as
     Carla's main thread is. The middle of the range is the usual one on each system. */
  int usual = (sched_get_priority_min(SCHED_OTHER) + sched_get_priority_max(SCHED_OTHER)) / 2;
  pthread_attr_setschedparam(&attributes, &(struct sched_param){.sched_priority = usual});

  /* A thread begins with its parent's mask. A fault that is blocked ends the process at once. */
  sigset_t blocked, before;
  sigfillset(&blocked);
  sigdelset(&blocked, SIGSEGV);
  sigdelset(&blocked, SIGBUS);
  sigdelset(&blocked, SIGFPE);
  sigdelset(&blocked, SIGILL);
  pthread_sigmask(SIG_SETMASK, &blocked, &before);
  pthread_t thread;
  bool started = pthread_create(&thread, &attributes, begin, task) == 0;
  if (!started) free(task);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  pthread_attr_destroy(&attributes);
  return started;
}

_Noreturn void thread_park_for_good(void) {
  for (;;) pause();
}

static void run_at_exit(void *leave) { ((void (*)(void))leave)(); }

void thread_at_exit(void (*leave)(void)) {
  static pthread_key_t key;
  static bool made;
  if (!made) made = pthread_key_create(&key, run_at_exit) == 0;
  if (made) pthread_setspecific(key, (void *)leave);
}

#ifdef __APPLE__
static atomic_bool asked;

static void run_as_asked(void *run) {
  asked = false;
  ((void (*)(void))run)();
}

bool ui_thread_later(void (*run)(void), int milliseconds) {
  if (atomic_exchange(&asked, true)) return true;
  library_pin();
  dispatch_after_f(dispatch_time(DISPATCH_TIME_NOW, milliseconds * (int64_t)NSEC_PER_MSEC),
                   dispatch_get_main_queue(), (void *)run, run_as_asked);
  return true;
}
#else
bool ui_thread_later(void (*run)(void), int milliseconds) { return false; }
#endif

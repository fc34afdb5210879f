/* Threads, locks and the clock. Not the audio thread, except where noted. */
#ifndef HALFSTEP_THREADS_H
#define HALFSTEP_THREADS_H

#include <stdbool.h>
#include <stdint.h>

/* A lock with a condition. It is not re-entrant. */
#ifdef _WIN32
typedef struct {
  void *lock, *change;
} Monitor;
#define MONITOR_INITIALIZER \
  { NULL, NULL }
#else
#include <pthread.h>
typedef struct {
  pthread_mutex_t lock;
  pthread_cond_t change;
} Monitor;
#define MONITOR_INITIALIZER \
  { PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER }
#endif

void monitor_enter(Monitor *monitor);
void monitor_leave(Monitor *monitor);
void monitor_notify(Monitor *monitor);

/* Lets go of the lock until a notification, or for at most the given time. It may return early. */
void monitor_wait(Monitor *monitor, double seconds);

/* A clock that never jumps. Any thread. */
double seconds_now(void);

/* Never 0. Any thread. */
uintptr_t thread_id(void);

#ifndef _WIN32
/* Returns whether the calling thread has a real-time priority. */
bool thread_is_real_time(void);
#endif

/* Starts a thread that takes nothing from the calling one, which may be a host's audio thread: not
   its priority, its cores or its share of the host's signals. Pins this library. */
bool thread_start_with(void (*run)(void *), void *argument);

static inline void thread_call(void *run) { ((void (*)(void))run)(); }

static inline bool thread_start(void (*run)(void)) {
  return thread_start_with(thread_call, (void *)run);
}

_Noreturn void thread_park_for_good(void);

/* Has the calling thread run a function as it ends, but not as the process does. NULL undoes that.
   Every other call must give the same function, and the first must return before another begins.
   Any thread. */
void thread_at_exit(void (*leave)(void));

/* Has a function run once on the UI thread, after some milliseconds. Asking again before then does
   nothing. Returns false on Linux, where only the host can arrange that. UI thread. */
bool ui_thread_later(void (*run)(void), int milliseconds);

#endif

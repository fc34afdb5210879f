/* Clocks and percentiles. Times are in seconds. */
#ifndef HALFSTEP_TIMING_H
#define HALFSTEP_TIMING_H

#include <stdlib.h>
#include <time.h>

static inline double now(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static inline void sleep_until(double due) {
  struct timespec wake = {(time_t)due, (long)(1e9 * (due - (double)(time_t)due))};
  clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &wake, NULL);
}

static inline int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Sorts the values. */
static inline double percentile(double *values, int count, double percent) {
  qsort(values, count, sizeof *values, ascending);
  return values[(int)((count - 1) * percent / 100)];
}

#endif

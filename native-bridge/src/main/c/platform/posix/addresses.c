/* The part of guest.h that is about a limit on addresses, which only Linux enforces. */
#include <stdint.h>

#include "platform/guest.h"

#ifdef __linux__
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

/* The C library sets an arena aside for each new thread, until there are eight for each core. */
enum { ARENA_MEGABYTES = 64, ARENAS_PER_CORE = 8, JVM_THREADS = 20 };

static long count_arenas(void) {
  char *report = NULL;
  size_t length;
  long count = 0;
  FILE *stream = open_memstream(&report, &length);
  if (!stream) return 0;
  malloc_info(0, stream);
  fclose(stream);
  for (const char *at = report; at && (at = strstr(at, "<heap ")); at++) count++;
  free(report);
  return count;
}

static long used_megabytes(void) {
  long pages = 0;
  FILE *usage = fopen("/proc/self/statm", "r");
  if (usage && fscanf(usage, "%ld", &pages) != 1) pages = 0;
  if (usage) fclose(usage);
  return pages * sysconf(_SC_PAGESIZE) >> 20;
}

size_t guest_spare_megabytes(void) {
  struct rlimit limit;
  if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return SIZE_MAX;
  long arenas = ARENAS_PER_CORE * sysconf(_SC_NPROCESSORS_ONLN) - count_arenas();
  arenas = arenas < 0 ? 0 : arenas > JVM_THREADS ? JVM_THREADS : arenas;
  long spare = (long)(limit.rlim_cur >> 20) - used_megabytes() - arenas * ARENA_MEGABYTES;
  return spare > 0 ? (size_t)spare : 0;
}
#else
size_t guest_spare_megabytes(void) { return SIZE_MAX; }
#endif

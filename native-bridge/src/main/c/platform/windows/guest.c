#include "platform/guest.h"

#include <locale.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

static HANDLE lock;

/* Other copies of this library, of any version, find the lock by its name. */
void guest_lock(void) {
  char name[48];
  snprintf(name, sizeof name, "Local\\Halfstep JVM %lu", GetCurrentProcessId());
  HANDLE opened = CreateMutexA(NULL, FALSE, name);
  WaitForSingleObject(opened, INFINITE);
  lock = opened;
}

void guest_unlock(void) {
  HANDLE held = lock;
  ReleaseMutex(held);
  CloseHandle(held);
}

size_t guest_spare_megabytes(void) { return SIZE_MAX; }

static char *hosts_locale;

bool guest_before_creating(void *jvm_library) {
  hosts_locale = _strdup(setlocale(LC_ALL, NULL));
  return false;
}

void guest_after_creating(void) {
  if (hosts_locale) setlocale(LC_ALL, hosts_locale);
  free(hosts_locale);
}

/* Here the JVM catches its faults in its own stack frames, whatever filter the host sets. */
void guest_on_joining(void *jvm_library) {}

void guest_keep_faults(void) {}

/* A JVM that was not started with our options drops the thread to normal priority. */
int guest_before_attaching(void) { return GetThreadPriority(GetCurrentThread()); }

void guest_after_attaching(int before) {
  if (GetThreadPriority(GetCurrentThread()) != before)
    SetThreadPriority(GetCurrentThread(), before);
}

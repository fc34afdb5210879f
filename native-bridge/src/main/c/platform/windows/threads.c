#include "platform/threads.h"

#include <stdlib.h>
#include <windows.h>

#include "platform/programs.h"

void monitor_enter(Monitor *monitor) { AcquireSRWLockExclusive((SRWLOCK *)&monitor->lock); }

void monitor_leave(Monitor *monitor) { ReleaseSRWLockExclusive((SRWLOCK *)&monitor->lock); }

void monitor_notify(Monitor *monitor) {
  WakeAllConditionVariable((CONDITION_VARIABLE *)&monitor->change);
}

void monitor_wait(Monitor *monitor, double seconds) {
  SleepConditionVariableSRW((CONDITION_VARIABLE *)&monitor->change, (SRWLOCK *)&monitor->lock,
                            seconds > 0 ? (DWORD)(1000 * seconds) + 1 : 0, 0);
}

double seconds_now(void) { return (double)GetTickCount64() / 1000; }

uintptr_t thread_id(void) { return GetCurrentThreadId(); }

typedef struct {
  void (*run)(void *);
  void *argument;
} Task;

static DWORD WINAPI begin(void *given) {
  Task task = *(Task *)given;
  free(given);
  task.run(task.argument);
  return 0;
}

bool thread_start_with(void (*run)(void *), void *argument) {
  Task *task = malloc(sizeof *task);
  if (!task) return false;
  *task = (Task){run, argument};
  library_pin();
  HANDLE thread = CreateThread(NULL, 2 << 20, begin, task, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
  if (!thread) free(task);
  return thread && CloseHandle(thread);
}

_Noreturn void thread_park_for_good(void) {
  for (;;) Sleep(INFINITE);
}

/* ExitProcess kills all other threads and then runs this hook, in which a wait for one of them, or
   for the loader, never ends. So the function that tells the two cases apart is found beforehand.
 */
static BOOLEAN(NTAPI *process_is_ending)(void);

static void WINAPI run_at_exit(void *leave) {
  if (process_is_ending && !process_is_ending()) ((void (*)(void))leave)();
}

void thread_at_exit(void (*leave)(void)) {
  static DWORD slot = FLS_OUT_OF_INDEXES;
  if (slot == FLS_OUT_OF_INDEXES) {
    process_is_ending = library_symbol(GetModuleHandleW(L"ntdll.dll"), "RtlDllShutdownInProgress");
    slot = FlsAlloc(run_at_exit);
  }
  if (slot != FLS_OUT_OF_INDEXES) FlsSetValue(slot, (void *)leave);
}

/* A timer belongs to the thread that set it, and that thread's message loop runs it. */
static _Thread_local void (*asked)(void);

static void CALLBACK run_as_asked(HWND window, UINT message, UINT_PTR timer, DWORD time) {
  void (*run)(void) = asked;
  KillTimer(NULL, timer);
  asked = NULL;
  if (run) run();
}

bool ui_thread_later(void (*run)(void), int milliseconds) {
  if (asked) return true;
  library_pin();
  if (SetTimer(NULL, 0, (UINT)milliseconds, run_as_asked)) asked = run;
  return asked;
}

/* messages LIBRARY: a Windows host that picks a program, and prints how it is told of the values.
 */
#include <stdio.h>
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include "kit.h"

static DWORD restarted_on;
static int32_t restarted_for;

static uint32_t keep(void *self) { return 1; }

static int32_t restart(void *self, int32_t reasons) {
  restarted_on = GetCurrentThreadId();
  restarted_for = reasons;
  PostQuitMessage(0);
  return VST_OK;
}

int main(int count, char **arguments) {
  static const HandlerTable table = {.unknown = {.hold = keep, .release = keep},
                                     .restart = restart};
  Handler handler = {&table};
  Instance it = instance_create(module_load(arguments[1]));
  (*it.controller)->set_handler(it.controller, &handler);
  instance_set(&it, PROGRAM_ID, 0.1);
  printf("restarted_inside=%d\n", restarted_on != 0);
  for (MSG message; GetMessageW(&message, NULL, 0, 0) > 0;) DispatchMessageW(&message);
  printf("restarted_on_ui_thread=%d\n", restarted_on == GetCurrentThreadId());
  printf("reasons=%d\n", (int)restarted_for);
  instance_destroy(&it);
  return 0;
}

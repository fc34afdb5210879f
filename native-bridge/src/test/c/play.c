/* play LIBRARY: scans, restores state and plays a tone, all on its main thread, and prints
   key=value lines. It plays offline, so that it waits for Java on however slow a machine. */
#include <stdio.h>
#include <string.h>

#include "kit.h"

int main(int count, char **arguments) {
  Module module = module_load(arguments[1]);
  Instance first = instance_create(module), it = instance_create(module);
  const ControllerTable *controller = *it.controller;
  for (int32_t i = 0; i < controller->parameter_count(it.controller); i++) {
    ParameterInfo info;
    char key[32];
    controller->parameter_info(it.controller, i, &info);
    snprintf(key, sizeof key, "title%u", (unsigned)info.id);
    print_text(key, info.title);
  }
  instance_set(&first, CUTOFF_ID, 0.25);
  Memory saved = instance_save(&first);
  instance_restore(&it, &saved);
  printf("jvm_after_scan=%d\n", loaded_jvm() != NULL);

  instance_activate(&it);
  it.mode = VST_OFFLINE;
  int changed = 0;
  for (int block = 0; block < 20; block++) changed |= instance_play_tone(&it, block);
  Memory returned = instance_save(&it);
  instance_print_status(&it, "status");
  printf("audio_changed=%d\n", changed);
  printf("cutoff_percent=%d\n", (int)(100 * controller->get_position(it.controller, CUTOFF_ID)));
  printf("state_returned=%d\n",
         returned.length == saved.length && memcmp(returned.bytes, saved.bytes, saved.length) == 0);
  instance_destroy(&first);
  instance_destroy(&it);
  module_unload(module);
  return 0;
}

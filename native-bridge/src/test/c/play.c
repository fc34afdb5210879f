/* play LIBRARY: scans, restores state and plays a tone, and prints key=value lines. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "kit.h"

static void print_text(const char *key, const uint16_t *text) {
  printf("%s=", key);
  while (*text) putchar(*text++);
  putchar('\n');
}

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
  int changed = 0;
  for (int block = 0; block < 20; block++) {
    float input[BLOCK];
    for (int i = 0; i < BLOCK; i++)
      it.audio[0][i] = it.audio[1][i] = input[i] = 0.5f * sinf(0.03f * (float)(block * BLOCK + i));
    instance_process(&it, -1);
    changed |= memcmp(input, it.audio[1], sizeof input) != 0;
  }
  Memory returned = instance_save(&it);
  uint16_t status[VST_TEXT];
  controller->to_text(it.controller, STATUS_ID, controller->get_position(it.controller, STATUS_ID),
                      status);
  print_text("status", status);
  printf("audio_changed=%d\n", changed);
  printf("cutoff_percent=%d\n", (int)(100 * controller->get_position(it.controller, CUTOFF_ID)));
  printf("state_returned=%d\n",
         returned.length == saved.length && memcmp(returned.bytes, saved.bytes, saved.length) == 0);
  instance_destroy(&first);
  instance_destroy(&it);
  module_unload(module);
  return 0;
}

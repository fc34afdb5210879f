/* retry LIBRARY GATE: a host whose Java fails until the file GATE exists. It makes that file after
   the failure, and then loads the plug-in again until it works. */
#include <stdio.h>
#include <unistd.h>

#include "kit.h"

static bool works(Module module, const char *key) {
  Instance it = instance_create(module);
  instance_activate(&it);
  it.mode = VST_OFFLINE;
  bool changed = instance_play_tone(&it, 0);
  instance_print_status(&it, key);
  instance_destroy(&it);
  return changed;
}

int main(int count, char **arguments) {
  Module module = module_load(arguments[1]);
  works(module, "first");
  FILE *gate = fopen(arguments[2], "w");
  if (gate) fclose(gate);
  for (int tries = 0; tries < 10 && !works(module, "later"); tries++) sleep(1);
  return 0;
}

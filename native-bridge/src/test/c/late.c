/* late LIBRARY GATE SECONDS: a host whose Java cannot start until the file GATE exists. It
   activates two instances, and makes that file some seconds later. One instance plays live, in
   linear phase, and the other exports. */
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "kit.h"

enum { PATIENCE_BLOCKS = 60000, BLOCKS_AFTER = 100 };

static Instance live, exporting;

static void *export_a_block(void *unused) {
  exporting.mode = VST_OFFLINE;
  return instance_play_tone(&exporting, 0) ? &exporting : NULL;
}

static void open_gate(const char *path) {
  FILE *gate = fopen(path, "w");
  if (gate) fclose(gate);
}

int main(int count, char **arguments) {
  Module module = module_load(arguments[1]);
  live = instance_create(module);
  exporting = instance_create(module);
  instance_set(&live, PHASE_ID, 1);
  instance_activate(&live);
  instance_activate(&exporting);
  instance_print_status(&live, "status_before");
  pthread_t thread;
  pthread_create(&thread, NULL, export_a_block, NULL);

  /* The second difference is small for the tone, clipped or not, and large for a click. */
  int latency = (int)(*live.processor)->latency(live.processor), dry = 0, wet = 0;
  double last = 0, slope = 0, sharpest = 0, sharpest_when_in = 0;
  for (int block = 0; wet < BLOCKS_AFTER && block < PATIENCE_BLOCKS; block++) {
    if (block == 10 + 1000 * atoi(arguments[3])) open_gate(arguments[2]);
    instance_play_tone(&live, block);
    bool changed = false;
    for (int i = 0; i < BLOCK; i++) {
      int frame = block * BLOCK + i - latency;
      double now = live.audio[0][i], bend = fabs(now - last - slope);
      changed |= now != (frame < 0 ? 0 : tone_at(frame));
      if (block > 2) sharpest = fmax(sharpest, bend);
      if (wet > BLOCKS_AFTER / 2) sharpest_when_in = fmax(sharpest_when_in, bend);
      slope = now - last;
      last = now;
    }
    wet += changed;
    dry += !wet;
    usleep(1000);
  }
  void *exported;
  pthread_join(thread, &exported);
  printf("dry_blocks=%d\nwet_blocks=%d\n", dry, wet);
  printf("sharpest_percent=%.0f\n", 100 * sharpest / sharpest_when_in);
  printf("export_has_effect=%d\n", exported != NULL);
  instance_print_status(&live, "status_after");
  return 0;
}

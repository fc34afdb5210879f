/* late LIBRARY GATE SECONDS: a host whose Java cannot start until the file GATE exists. It
   activates three instances, and makes that file some seconds later. Two play live, in linear
   phase, of which one is bypassed. The third exports. */
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "kit.h"

enum { PATIENCE_BLOCKS = 60000, BLOCKS_AFTER = 100 };

static Instance live, bypassed, exporting;

static void *export_a_block(void *unused) {
  exporting.mode = VST_OFFLINE;
  return instance_play_tone(&exporting, 0) ? &exporting : NULL;
}

static void open_gate(const char *path) {
  FILE *gate = fopen(path, "w");
  if (gate) fclose(gate);
}

/* The second difference is small for the tone, clipped or not, and large for a click. */
typedef struct {
  double last, slope, sharpest;
} Bends;

static void note_bends(Bends *bends, const float *samples) {
  for (int i = 0; i < BLOCK; i++) {
    double slope = samples[i] - bends->last;
    bends->sharpest = fmax(bends->sharpest, fabs(slope - bends->slope));
    bends->slope = slope;
    bends->last = samples[i];
  }
}

static Instance in_linear_phase(Module module, bool bypass) {
  Instance it = instance_create(module);
  instance_set(&it, PHASE_ID, 1);
  instance_set(&it, BYPASS_ID, bypass);
  instance_activate(&it);
  return it;
}

int main(int count, char **arguments) {
  Module module = module_load(arguments[1]);
  live = in_linear_phase(module, false);
  bypassed = in_linear_phase(module, true);
  exporting = instance_create(module);
  instance_activate(&exporting);
  instance_print_status(&live, "status_before");
  pthread_t thread;
  pthread_create(&thread, NULL, export_a_block, NULL);

  int latency = (int)(*live.processor)->latency(live.processor), silent = 0, wet = 0, dry = 0;
  int spoilt = 0;
  Bends all = {0}, when_in = {0};
  for (int block = 0; wet < BLOCKS_AFTER && block < PATIENCE_BLOCKS; block++) {
    if (block == 10 + 1000 * atoi(arguments[3])) open_gate(arguments[2]);
    instance_play_tone(&live, block);
    instance_play_tone(&bypassed, block);
    bool sounds = false, is_dry = true;
    for (int i = 0; i < BLOCK; i++) {
      int frame = block * BLOCK + i - latency;
      float input = frame < 0 ? 0 : tone_at(frame);
      sounds |= live.audio[0][i] != 0;
      is_dry &= live.audio[0][i] == input;
      spoilt += bypassed.audio[0][i] != input;
    }
    note_bends(&all, live.audio[0]);
    if (wet <= BLOCKS_AFTER / 2) when_in = (Bends){all.last, all.slope, 0};
    if (wet > BLOCKS_AFTER / 2) note_bends(&when_in, live.audio[0]);
    dry += sounds && is_dry;
    wet += sounds;
    silent += !wet;
    usleep(1000);
  }

  void *exported;
  pthread_join(thread, &exported);
  printf("silent_blocks=%d\ndry_blocks=%d\nwet_blocks=%d\n", silent, dry, wet);
  printf("sharpest_percent=%.0f\n", 100 * all.sharpest / when_in.sharpest);
  printf("bypassed_samples_changed=%d\nexport_has_effect=%d\n", spoilt, exported != NULL);
  instance_print_status(&live, "status_after");
  return 0;
}

/* opening LIBRARY SECONDS [VSTPRESET]: opens a project in a new process, and plays a steady tone
   through it on a real-time thread. It prints, in seconds from the loading of the library: when
   the sound that it ends with is first heard, when Status last said anything but OK, and how long
   the dry tone played. Then come the blocks that took more than their 64 samples' time, and the
   longest block in percent of that time. */
#include <math.h>
#include <pthread.h>

#include "kit.h"
#include "timing.h"

#define PERIOD ((double)BLOCK / RATE)
/* The tone's cycle is so many blocks long. */
enum { CYCLE = 4 };
/* A cycle is the final sound if it differs from it by less than this share of its power. */
#define ALIKE 0.1

typedef struct {
  float samples[BLOCK];
  double ended, took;
  bool dry, as_asked;
} Played;

static Instance it;
static Played *played;
static int blocks;

static void *audio_thread(void *unused) {
  pthread_setschedparam(pthread_self(), SCHED_FIFO, &(struct sched_param){70});
  double due = now(CLOCK_MONOTONIC);
  for (Played *block = played; block < played + blocks; block++) {
    sleep_until(due);
    float input[BLOCK];
    for (int i = 0; i < BLOCK; i++) {
      double cycles = (double)((block - played) % CYCLE * BLOCK + i) / (CYCLE * BLOCK);
      it.audio[0][i] = it.audio[1][i] = input[i] = (float)(0.5 * sin(2 * M_PI * cycles));
    }
    double began = now(CLOCK_MONOTONIC);
    instance_process(&it, -1);
    block->ended = now(CLOCK_MONOTONIC);
    block->took = block->ended - began;
    memcpy(block->samples, it.audio[0], sizeof input);
    block->dry = memcmp(block->samples, input, sizeof input) == 0;
    block->as_asked = (*it.controller)->get_position(it.controller, STATUS_ID) == 0;
    /* A sound card does not make up for the time that a dropout took. */
    due = fmax(due + PERIOD, block->ended - PERIOD);
  }
  return NULL;
}

static bool is_final_sound(int first) {
  double difference = 0, power = 0;
  for (int i = 0; i < CYCLE * BLOCK; i++) {
    double last = played[blocks - CYCLE + i / BLOCK].samples[i % BLOCK];
    difference += pow(played[first + i / BLOCK].samples[i % BLOCK] - last, 2);
    power += last * last;
  }
  return !played[first].dry && difference < ALIKE * power;
}

int main(int count, char **arguments) {
  blocks = (int)(atof(arguments[2]) / PERIOD) / CYCLE * CYCLE;
  played = memset(malloc(blocks * sizeof *played), 1, blocks * sizeof *played);
  double start = now(CLOCK_MONOTONIC);
  it = instance_create(module_load(arguments[1]));
  if (count > 3) instance_load_preset(&it, arguments[3]);
  instance_activate(&it);
  pthread_t thread;
  pthread_create(&thread, NULL, audio_thread, NULL);
  pthread_join(thread, NULL);

  int heard = blocks - CYCLE, dry = 0, late = 0;
  while (heard > 0 && is_final_sound(heard - CYCLE)) heard -= CYCLE;
  double in_full = played[heard].ended, longest = 0;
  for (Played *block = played; block < played + blocks; block++) {
    dry += block->dry;
    late += block->took > PERIOD;
    longest = fmax(longest, block->took);
    if (!block->as_asked) in_full = fmax(in_full, block->ended);
  }
  printf("%.2f %.2f %.2f %d %.0f\n", played[heard].ended - start, in_full - start, dry * PERIOD,
         late, 100 * longest / PERIOD);
  return 0;
}

/* blocks LIBRARY GUITAR.f32 SCENE SECONDS [VSTPRESET...]: times 64-sample stereo blocks at 48 kHz
   through the bundle, paced in real time unless the scene says "back to back". Figures are
   percentages of a block's duration. With several presets, the next is loaded every two seconds.

   The machine itself stalls a thread now and then, and the more often the longer it runs. So each
   block is followed by a control: a plain C loop that is kept at the blocks' mean duration. */
#include <dlfcn.h>
#include <jni.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "kit.h"
#include "timing.h"

#define PERIOD ((double)BLOCK / RATE)
enum { SWITCH_EVERY = 75, MOST_FRAMES = 20 * RATE };

/* The Low switch of the rig Modern Lead. */
enum { LOW_SWITCH_ID = 216 };

static float guitar[MOST_FRAMES][2];
static int guitar_blocks, blocks, switching, flipping, silent, paced, realtime;
static float gain = 1;
static Instance it;
static double *cpu, *wall, *control_cpu, *control_wall;

static long neighbour(const char *name) {
  JavaVM *vm;
  JNIEnv *env;
  jsize count;
  ((jint(*)(JavaVM **, jsize, jsize *))dlsym(loaded_jvm(), "JNI_GetCreatedJavaVMs"))(&vm, 1,
                                                                                     &count);
  (*vm)->AttachCurrentThreadAsDaemon(vm, (void **)&env, NULL);
  jclass type = (*env)->FindClass(env, "dev/halfstep/bench/Neighbour");
  return (*env)->CallStaticLongMethod(env, type, (*env)->GetStaticMethodID(env, type, name, "()J"));
}

static void spin(long turns) {
  double x = 1;
  for (long i = 0; i < turns; i++) {
    x = 0.999 * x + 1;
    __asm__ volatile("" : "+g"(x));
  }
}

/* Times a block, or with `turns` the control. A position of 0 or more goes to what is switched. */
static void time_block(double position, long turns, double *cpu_time, double *wall_time) {
  double wall_start = now(CLOCK_MONOTONIC), cpu_start = now(CLOCK_THREAD_CPUTIME_ID);
  if (turns) {
    spin(turns);
  } else {
    instance_change(&it, flipping ? LOW_SWITCH_ID : METHOD_ID, position);
  }
  *cpu_time = (now(CLOCK_THREAD_CPUTIME_ID) - cpu_start) * 100 / PERIOD;
  *wall_time = (now(CLOCK_MONOTONIC) - wall_start) * 100 / PERIOD;
}

static void wait_until(double due) {
  if (paced) sleep_until(due);
}

/* A thread of its own, as in a DAW, so that its first block pays for attaching to the JVM. */
static void *audio_thread(void *unused) {
  realtime =
      paced && pthread_setschedparam(pthread_self(), SCHED_FIFO, &(struct sched_param){70}) == 0;
  double start = now(CLOCK_MONOTONIC), turns = 1000, blocks_sum = 0, control_sum = 0, turns_sum = 0;
  for (int block = 0; block < blocks; block++) {
    wait_until(start + block * PERIOD);
    for (int i = 0; i < 2 * BLOCK; i++)
      it.audio[i % 2][i / 2] =
          silent && block > 100 ? 0 : gain * guitar[block % guitar_blocks * BLOCK + i / 2][i % 2];
    int choices = flipping ? 2 : METHODS;
    bool due = (switching || flipping) && block > 0 && block % SWITCH_EVERY == 0;
    time_block(due ? block / SWITCH_EVERY % choices / (choices - 1.0) : -1, 0, &cpu[block],
               &wall[block]);

    /* It wakes from a sleep of its own, as the block did. */
    wait_until(start + (block + 0.5) * PERIOD);
    time_block(-1, 1 + (long)turns, &control_cpu[block], &control_wall[block]);
    blocks_sum += block ? cpu[block] : 0;
    control_sum += control_cpu[block];
    turns_sum += turns;
    if (block) turns = blocks_sum / block * turns_sum / control_sum;
  }
  return NULL;
}

static void print_row(const char *name, double *times) {
  double sum = 0;
  for (int i = 0; i < blocks; i++) sum += times[i];
  printf("  %-13s mean %5.2f", name, sum / blocks);
  static const double percents[] = {50, 99.9, 99.99, 100};
  for (int i = 0; i < 4; i++)
    printf("  p%g %5.2f", percents[i], percentile(times, blocks, percents[i]));
  printf("\n");
}

static void startup(Module module) {
  double start = now(CLOCK_MONOTONIC), slowest = 0;
  long before = process_status("VmRSS:");
  printf("  a scan starts %s JVM\n", loaded_jvm() ? "a" : "no");
  instance_activate(&it);
  printf("  first instance: holds the host for %.0f ms", 1000 * (now(CLOCK_MONOTONIC) - start));
  nanosleep(&(struct timespec){2, 0}, NULL); /* the JIT is still at work */
  long first = process_status("VmRSS:");
  printf(", %.0f MB\n", (double)(first - before) / 1024);
  for (int i = 0; i < 64; i++) {
    start = now(CLOCK_MONOTONIC);
    Instance further = instance_create(module);
    instance_activate(&further);
    instance_process(&further, -1);
    if (now(CLOCK_MONOTONIC) - start > slowest) slowest = now(CLOCK_MONOTONIC) - start;
  }
  printf("  64 more: at most %.1f ms, %.2f MB each\n", 1000 * slowest,
         (double)(process_status("VmRSS:") - first) / 1024 / 64);
}

static void *first_block(void *times) {
  pthread_setschedparam(pthread_self(), SCHED_FIFO, &(struct sched_param){70});
  nanosleep(&(struct timespec){0, 2000000}, NULL);
  time_block(-1, 0, &((double *)times)[0], &((double *)times)[1]);
  return NULL;
}

/* The first comes straight after activation, while the JIT is still at work. */
static void new_threads(void) {
  instance_activate(&it);
  printf("  first block, thread CPU / wall:");
  for (int i = 0; i < 8; i++) {
    double times[2];
    pthread_t thread;
    pthread_create(&thread, NULL, first_block, times);
    nanosleep(&(struct timespec){0, 300000000}, NULL);
    printf("  %.0f / %.0f", times[0], times[1]);
  }
  printf("\n");
}

/* An offline block waits for them. */
static void await_files(void) {
  it.mode = VST_OFFLINE;
  instance_process(&it, -1);
  it.mode = 0;
}

int main(int count, char **arguments) {
  const char *scene = arguments[3];
  Module module = module_load(arguments[1]);
  it = instance_create(module);
  printf("%s\n", scene);
  if (strstr(scene, "startup")) return startup(module), 0;
  if (strstr(scene, "new threads")) return new_threads(), 0;

  FILE *file = fopen(arguments[2], "rb");
  guitar_blocks = (int)fread(guitar, sizeof *guitar, MOST_FRAMES, file) / BLOCK;
  blocks = (int)(atof(arguments[4]) / PERIOD);
  double *times = memset(malloc(4 * blocks * sizeof *times), 1, 4 * blocks * sizeof *times);
  cpu = times, wall = cpu + blocks, control_cpu = wall + blocks,
  control_wall = control_cpu + blocks;
  switching = strstr(scene, "switching") != NULL;
  flipping = strstr(scene, "flipping") != NULL;
  if (strstr(scene, "12 dB")) gain = 4;
  paced = strstr(scene, "back to back") == NULL;
  silent = strstr(scene, "silence") != NULL;
  instance_set(&it, RING_ID, strstr(scene, "three") != NULL);
  instance_set(&it, KORG35_ID, strstr(scene, "three") != NULL);
  if (count > 5) instance_load_preset(&it, arguments[5]);
  instance_activate(&it);
  if (count > 5) await_files();

  pthread_t thread;
  pthread_create(&thread, NULL, audio_thread, NULL);
  nanosleep(&(struct timespec){0, 50000000}, NULL); /* so as not to disturb the first block */
  long collections = neighbour(strstr(scene, "allocating") ? "allocate" : "collections");
  for (int load = 1; count > 6 && 2 * load < atof(arguments[4]); load++) {
    nanosleep(&(struct timespec){2, 0}, NULL);
    instance_load_preset(&it, arguments[5 + load % (count - 5)]);
  }
  pthread_join(thread, NULL);

  double first_switch[2] = {0, 0};
  for (int m = 1; switching && m <= METHODS; m++) {
    if (cpu[m * SWITCH_EVERY] > first_switch[0]) first_switch[0] = cpu[m * SWITCH_EVERY];
    if (wall[m * SWITCH_EVERY] > first_switch[1]) first_switch[1] = wall[m * SWITCH_EVERY];
  }
  printf("  %s s, %s priority, %ld collections; first block %.1f (wall %.1f)", arguments[4],
         realtime ? "real-time" : "normal", neighbour("collections") - collections, cpu[0],
         wall[0]);
  if (switching)
    printf("; first of each method at most %.1f (wall %.1f)", first_switch[0], first_switch[1]);
  printf("\n");
  if (count > 5) instance_print_status(&it, "  status");
  print_row("thread CPU", cpu);
  print_row("wall", wall);
  print_row("control, CPU", control_cpu);
  print_row("control, wall", control_wall);
  return 0;
}

/* endure LIBRARY: many instances, threads and reloads. Prints what they leave behind. */
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "kit.h"

enum { INSTANCES = 64, THREADS = 4 };

static Instance instances[INSTANCES];

static void play(Instance *it, int blocks) {
  it->mode = VST_OFFLINE;
  for (int block = 0; block < blocks; block++) {
    for (int i = 0; i < BLOCK; i++) it->audio[0][i] = it->audio[1][i] = 0.01f * (float)(i - 30);
    instance_process(it, block % 20 == 5 ? block / 20 % METHODS : -1);
  }
}

static void *play_briefly(void *it) {
  play(it, 2);
  return NULL;
}

static Module shared;

static void *play_a_share(void *first) {
  Instance *share = first;
  for (int i = 0; i < INSTANCES / THREADS; i++) {
    share[i] = instance_create(shared);
    instance_activate(&share[i]);
  }
  for (int i = 0; i < INSTANCES / THREADS; i++) play(&share[i], 300);
  return NULL;
}

/* Each instance plays on a thread that then ends, as an audio thread may. */
static void live_once(Module module) {
  pthread_t thread;
  Instance it = instance_create(module);
  instance_activate(&it);
  pthread_create(&thread, NULL, play_briefly, &it);
  pthread_join(thread, NULL);
  instance_destroy(&it);
}

static void churn(const char *path) {
  for (int i = 0; i < 100; i++) {
    Module module = module_load(path);
    live_once(module);
    module_unload(module);
  }
  Module module = module_load(path);
  for (int i = 0; i < 1000; i++) live_once(module);
  module_unload(module);
}

int main(int count, char **arguments) {
  /* The threads also race to start the JVM. */
  pthread_t threads[THREADS];
  shared = module_load(arguments[1]);
  for (int t = 0; t < THREADS; t++)
    pthread_create(&threads[t], NULL, play_a_share, &instances[t * INSTANCES / THREADS]);
  for (int t = 0; t < THREADS; t++) pthread_join(threads[t], NULL);
  int alike = 0;
  for (int i = 0; i < INSTANCES; i++) {
    alike += memcmp(instances[i].audio, instances[0].audio, sizeof instances[0].audio) == 0 &&
             instances[i].audio[0][0] != -0.01f * 30;
  }
  for (int i = 0; i < INSTANCES; i++) instance_destroy(&instances[i]);
  module_unload(shared);
  printf("instances_alike=%d\n", alike);

  /* The first round brings the heap to its working size. */
  churn(arguments[1]);
  long resident = process_status("VmRSS:"), running = process_status("Threads:");
  churn(arguments[1]);
  printf("grown_kilobytes=%ld\n", process_status("VmRSS:") - resident);
  printf("grown_threads=%ld\n", process_status("Threads:") - running);
  return 0;
}

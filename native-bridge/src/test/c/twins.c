/* twins LIBRARY LIBRARY: activates two copies of the bundle at the same moment. */
#include <pthread.h>
#include <stdio.h>

#include "kit.h"

static pthread_barrier_t together;

static void *play(void *instance) {
  Instance *it = instance;
  pthread_barrier_wait(&together);
  instance_activate(it);
  it->mode = VST_OFFLINE;
  return instance_play_tone(it, 0) ? it : NULL;
}

int main(int count, char **arguments) {
  Instance twins[2];
  pthread_t threads[2];
  pthread_barrier_init(&together, NULL, 2);
  for (int i = 0; i < 2; i++) {
    twins[i] = instance_create(module_load(arguments[1 + i]));
    pthread_create(&threads[i], NULL, play, &twins[i]);
  }
  int working = 0;
  for (int i = 0; i < 2; i++) {
    void *changed;
    pthread_join(threads[i], &changed);
    working += changed != NULL;
  }
  printf("working=%d\n", working);
  return 0;
}

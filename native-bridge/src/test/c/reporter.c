/* reporter LIBRARY HOW: a host that gets a crash reporter after Halfstep has started. It activates
   600 more instances during playback, and then has a real fault. HOW is one of:
     alone    the reporter passes nothing on
     chain    it passes the fault on to the handler that it replaced, as does an earlier one
     removed  it has put the handler that it replaced back
     none     there is no handler at all */
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "kit.h"

static Instance playing;
static atomic_int blocks;
static struct sigaction replaced;
static bool chains;

static void say(const char *line) {
  if (write(STDOUT_FILENO, line, strlen(line)) < 0) _exit(1);
}

static void on_early(int number, siginfo_t *info, void *context) {
  say("early handler\n");
  _exit(0);
}

static void on_late(int number, siginfo_t *info, void *context) {
  say("late handler\n");
  if (chains) replaced.sa_sigaction(number, info, context);
  _exit(0);
}

static void install(void (*handler)(int, siginfo_t *, void *)) {
  sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = handler, .sa_flags = SA_SIGINFO},
            &replaced);
}

static void *play(void *unused) {
  playing.mode = VST_OFFLINE;
  for (;;) instance_play_tone(&playing, blocks++ % 1000);
  return NULL;
}

static void wait_for_blocks(int more) {
  for (int end = blocks + more; blocks < end;) usleep(1000);
}

int main(int count, char **arguments) {
  const char *how = arguments[2];
  bool none = strcmp(how, "none") == 0, alone = strcmp(how, "alone") == 0;
  chains = strcmp(how, "chain") == 0;
  if (!none && !alone) install(on_early);
  Module module = module_load(arguments[1]);
  playing = instance_create(module);
  instance_set(&playing, RING_ID, 1);
  instance_activate(&playing);
  pthread_t thread;
  pthread_create(&thread, NULL, play, NULL);
  wait_for_blocks(5000);

  if (!none) install(on_late);
  for (int i = 0; i < (alone ? 600 : 60); i++) {
    Instance it = instance_create(module);
    instance_activate(&it);
    instance_destroy(&it);
  }
  if (strcmp(how, "removed") == 0) sigaction(SIGSEGV, &replaced, NULL);
  wait_for_blocks(100);
  say("survived\n");
  *(volatile int *)(size_t)(count - 3) = 1;
  return 1;
}

#include "jvm/startup.h"

#include "jvm/classes.h"
#include "jvm/jvm.h"
#include "platform/files.h"
#include "platform/guest.h"
#include "platform/threads.h"

/* Enough for the JIT to take notice. */
enum { WARM_UP_THREADS = 300 };

static char resources[PATH_BYTES], found[DETAIL_BYTES];
static Status outcome = STARTING;

static Monitor monitor = MONITOR_INITIALIZER;
static bool step_done;

static void end_step(void) {
  monitor_enter(&monitor);
  step_done = true;
  monitor_notify(&monitor);
  monitor_leave(&monitor);
}

/* A step runs on a thread that can be spared, since a JVM that gives up keeps it. No audio may be
   running, so meanwhile this one looks after the handlers for faults. */
static void run_step(void (*step)(void)) {
  step_done = false;
  if (!thread_start(step)) return;
  monitor_enter(&monitor);
  while (!step_done) {
    monitor_wait(&monitor, FAULT_WATCH_INTERVAL);
    guest_keep_faults();
  }
  monitor_leave(&monitor);
}

static void start(void) {
  Status status = jvm_find_or_start(resources, found, end_step);
  JNIEnv *env = status == WORKING ? jvm_attach() : NULL;
  if (env) outcome = classes_load(env, resources, found);
  if (status != WORKING) outcome = status;
  jvm_detach();
  end_step();
}

/* Leaves Java's code for a new thread compiled and its memory mapped, for the audio thread's sake.
   Each of these threads starts the next. */
static void warm_up_attaching(void *done) {
  intptr_t count = (intptr_t)done + 1;
  if (!jvm_attach()) return;
  jvm_detach();
  if (count < WARM_UP_THREADS) thread_start_with(warm_up_attaching, (void *)count);
}

static Status run(char detail[DETAIL_BYTES], bool for_audio) {
  if (outcome != WORKING && outcome != WRONG_JARS) {
    outcome = NO_START; /* stands if the JVM gives up */
    guest_lock();
    if (path_of_resources(resources)) run_step(start);
    guest_unlock();
    if (outcome == WORKING && for_audio) thread_start_with(warm_up_attaching, NULL);
  }
  strcpy(detail, found);
  return outcome;
}

Status startup_run(char detail[DETAIL_BYTES]) { return run(detail, true); }

/* It leaves no thread of ours running, since doctor's Java is about to end. */
JNIEXPORT int HalfstepDiagnose(char *home) {
  char detail[DETAIL_BYTES];
  Status jars = run(detail, false);
  guest_lock();
  Status runtime = jvm_choose_runtime(resources, home);
  guest_unlock();
  return runtime != WORKING ? runtime : jars;
}

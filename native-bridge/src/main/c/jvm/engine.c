#include "jvm/engine.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "jvm/classes.h"
#include "jvm/delivery.h"
#include "jvm/jvm.h"
#include "jvm/startup.h"
#include "platform/guest.h"
#include "platform/threads.h"

/* The longest that one spell of the worker's holds the host up, however many instances wait. */
#define PATIENCE_SECONDS 2.5

/* After a failed start, the next activation tries again, but not sooner than this. */
#define RETRY_SECONDS 2

/* Java runs for some seconds after the worker's last job, perhaps with no audio to look after the
   handlers for faults. So a thread of ours does. */
#define WATCH_SECONDS 6

static Monitor monitor = MONITOR_INITIALIZER;
static Engine *first;
static bool has_worker, has_watcher;
static double busy_since;
static Status start_failure;
static double start_ended_at;

/* An exception from an audio thread, which may not write it down itself. */
static _Atomic jthrowable thrown;

static void record_what_was_thrown(void) {
  char detail[DETAIL_BYTES];
  JNIEnv *env = thrown ? jvm_attach() : NULL;
  if (!env) return;
  jvm_describe(env, thrown, detail);
  (*env)->DeleteGlobalRef(env, atomic_exchange(&thrown, NULL));
  status_record(JAVA_FAILED, detail);
}

static jobject construct(Engine *engine, double sample_rate) {
  char detail[DETAIL_BYTES] = "Java has no room for another thread.";
  JNIEnv *env = jvm_attach();
  jobject global = NULL;
  if (env && (*env)->PushLocalFrame(env, 4) == JNI_OK) {
    jobject buffer = (*env)->NewDirectByteBuffer(env, &engine->shared, sizeof engine->shared);
    jobject local =
        buffer ? (*env)->NewObject(env, bridge.type, bridge.construct, buffer, sample_rate) : NULL;
    global = local ? (*env)->NewGlobalRef(env, local) : NULL;
    (*env)->PopLocalFrame(env, NULL);
  }
  if ((env && jvm_threw(env, detail)) || !global) status_record(JAVA_FAILED, detail);
  return global;
}

static void drop(jobject object) {
  JNIEnv *env = object ? jvm_attach() : NULL;
  if (env) (*env)->DeleteGlobalRef(env, object);
}

/* Has Java do the rest, now that it has the files. Returns false if that fails. */
static bool complete(jobject object) {
  char detail[DETAIL_BYTES];
  JNIEnv *env = jvm_attach();
  if (env) (*env)->CallVoidMethod(env, object, bridge.complete);
  bool failed = env && jvm_threw(env, detail);
  if (failed) status_record(JAVA_FAILED, detail);
  return !failed;
}

static void watch_faults(void) {
  monitor_enter(&monitor);
  for (double until = 0;;) {
    if (first) until = seconds_now() + WATCH_SECONDS;
    guest_keep_faults();
    monitor_wait(&monitor, seconds_now() < until ? FAULT_WATCH_INTERVAL : 1);
  }
}

/* Called and left with the lock, like all down to serve_first. */
static Status start_java(void) {
  char detail[DETAIL_BYTES];
  if (start_failure && seconds_now() < start_ended_at + RETRY_SECONDS) return start_failure;
  monitor_leave(&monitor);
  Status status = startup_run(detail);
  if (status != WORKING) status_record(status, detail);
  monitor_enter(&monitor);
  start_ended_at = seconds_now();
  if (status == WORKING && !has_watcher) has_watcher = thread_start(watch_faults);
  return start_failure = status;
}

static Status rebuild(Engine *engine) {
  double sample_rate = engine->sample_rate;
  Status status = sample_rate > 0 ? start_java() : WORKING;
  bool wanted = sample_rate > 0 && status == WORKING;
  jobject old = engine->bridge;
  monitor_leave(&monitor);
  drop(old);
  jobject made = wanted ? construct(engine, sample_rate) : NULL;
  monitor_enter(&monitor);
  engine->bridge = made;
  return wanted && !made ? JAVA_FAILED : status;
}

static void keep_labels(Engine *engine, int key, Blob *labels) {
  bool same = blob_slot_holds(&engine->labels[key], labels);
  blob_slot_put(&engine->labels[key], labels);
  engine->label_changes += !same;
}

static void keep_refusal(Engine *engine, int key, Blob *refusal) {
  engine->refused = (engine->refused & ~(1u << key)) | (refusal != NULL) << key;
  blob_slot_put(&engine->refusals[key], refusal);
}

/* One that is refused leaves the old file playing. Returns why, or NULL. */
static Blob *read_path(Engine *engine, jobject object, int key) {
  unsigned changes = engine->paths[key].changes;
  Blob *path = changes == engine->paths_read[key] ? NULL : blob_slot_get(&engine->paths[key]);
  engine->paths_read[key] = changes;
  Blob *file = NULL, *refusal = path ? delivery_call(object, bridge.read, key, path, &file) : NULL;
  blob_release(path);
  if (file && changes == engine->paths[key].changes) {
    blob_slot_put(&engine->files[key], file);
    engine->reads++;
  } else {
    blob_release(file);
  }
  if (!blob_slot_holds(&engine->files[key], NULL)) engine->paths_settled[key] = changes;
  return refusal;
}

/* Returns whether the object is fit to play. */
static bool deliver_files(Engine *engine, bool all) {
  jobject object = engine->bridge;
  monitor_leave(&monitor);
  for (int key = 0; object && key < FILE_KEYS; key++) {
    Blob *unread = read_path(engine, object, key);
    unsigned changes = engine->files[key].changes;
    if (changes != (all ? 0 : engine->delivered[key])) {
      Blob *file = blob_slot_get(&engine->files[key]), *labels;
      keep_refusal(engine, key, delivery_call(object, bridge.load, key, file, &labels));
      keep_labels(engine, key, labels);
      blob_release(file);
      engine->delivered[key] = changes;
    }
    if (unread) keep_refusal(engine, key, unread);
  }
  bool fit = !object || complete(object);
  monitor_enter(&monitor);
  return fit;
}

static void free_engine(Engine *engine) {
  for (int key = 0; key < FILE_KEYS; key++) {
    blob_slot_put(&engine->files[key], NULL);
    blob_slot_put(&engine->refusals[key], NULL);
    blob_slot_put(&engine->labels[key], NULL);
    blob_slot_put(&engine->paths[key], NULL);
  }
  free(engine);
}

static void serve_first(void) {
  Engine *engine = first;
  Status status = WORKING;
  while (engine->rate_is_new || engine->file_is_new) {
    bool rebuilding = engine->rate_is_new;
    engine->rate_is_new = engine->file_is_new = false;
    if (rebuilding) status = rebuild(engine);
    if (!deliver_files(engine, rebuilding)) status = JAVA_FAILED;
  }
  first = engine->next;
  if (engine->discarded) {
    free_engine(engine);
    return;
  }
  if (engine->rebuild_due) {
    engine->status = status;
    engine->ready = engine->bridge && status == WORKING;
  }
  atomic_compare_exchange_strong(&engine->status, &(Status){LOADING}, WORKING);
  engine->rebuild_due = false;
  engine->queued = false;
  monitor_notify(&monitor);
}

static void work(void) {
  for (;;) {
    record_what_was_thrown();
    monitor_enter(&monitor);
    if (!first) monitor_wait(&monitor, 1);
    if (first) serve_first();
    monitor_leave(&monitor);
  }
}

/* With the lock, like the next. */
static void enqueue(Engine *engine) {
  if (engine->queued) return;
  if (!first) busy_since = seconds_now();
  Engine **last = &first;
  while (*last) last = &(*last)->next;
  *last = engine;
  engine->next = NULL;
  engine->queued = true;
  monitor_notify(&monitor);
}

static void ask_for(Engine *engine, double sample_rate) {
  engine->ready = false;
  engine->sample_rate = sample_rate;
  engine->rate_is_new = engine->rebuild_due = true;
  enqueue(engine);
}

Engine *engine_create(void) { return calloc(1, sizeof(Engine)); }

void engine_destroy(Engine *engine) {
  monitor_enter(&monitor);
  bool in_use = engine->queued || engine->bridge;
  engine->discarded = true;
  if (in_use) ask_for(engine, 0);
  monitor_leave(&monitor);
  if (!in_use) free_engine(engine);
}

void engine_prepare(Engine *engine, double sample_rate) {
  if (engine->ready && engine->sample_rate == sample_rate) return;
  memset(&engine->shared, 0, sizeof engine->shared); /* so that audio meets no fresh page */
  monitor_enter(&monitor);
  if (!has_worker) has_worker = thread_start(work);
  if (has_worker && !(engine->rebuild_due && engine->sample_rate == sample_rate))
    ask_for(engine, sample_rate);
  /* A second try is unlikely to do better, so the host does not wait for it. */
  while (engine->queued && !start_failure && seconds_now() < busy_since + PATIENCE_SECONDS)
    monitor_wait(&monitor, busy_since + PATIENCE_SECONDS - seconds_now());
  if (engine->queued) engine->status = start_failure ? start_failure : STARTING;
  if (!has_worker) engine->status = NO_ROOM;
  monitor_leave(&monitor);
}

Status engine_status(Engine *engine) {
  Status status = engine->status;
  return status != WORKING ? status : engine->refused ? FILE_REFUSED : engine->fallback;
}

void engine_describe(Engine *engine, const char *status, char *text, size_t size) {
  static const char *const titles[] = {PEDAL_TITLES};
  const char *place = strstr(status, "%s");
  if (place) {
    snprintf(text, size, "%.*s%s%s", (int)(place - status), status, titles[engine->fallback_pedal],
             place + 2);
  } else {
    snprintf(text, size, "%s", status);
  }
}

static void ask_for_files(Engine *engine) {
  monitor_enter(&monitor);
  engine->file_is_new = true;
  if (engine->bridge) enqueue(engine);
  monitor_leave(&monitor);
}

void engine_load(Engine *engine, int key, Blob *file) {
  if (blob_slot_holds(&engine->files[key], file) && blob_slot_holds(&engine->paths[key], NULL) &&
      blob_slot_holds(&engine->refusals[key], NULL)) {
    blob_release(file);
    return;
  }
  engine->shared.file_counts[key] += 1;
  blob_slot_put(&engine->paths[key], NULL);
  blob_slot_put(&engine->files[key], file);
  ask_for_files(engine);
}

void engine_read(Engine *engine, int key, const char *path) {
  if (!*path) {
    engine_load(engine, key, NULL);
    engine->reads++;
    return;
  }
  blob_slot_put(&engine->paths[key], blob_of(path, strlen(path)));
  ask_for_files(engine);
}

Blob *engine_unread_path(Engine *engine, int key) {
  return engine->paths[key].changes == engine->paths_settled[key]
             ? NULL
             : blob_slot_get(&engine->paths[key]);
}

void engine_mute_until_loaded(Engine *engine) {
  monitor_enter(&monitor);
  if (engine->queued && engine->ready)
    atomic_compare_exchange_strong(&engine->status, &(Status){WORKING}, LOADING);
  monitor_leave(&monitor);
}

void engine_rest(Engine *engine) {
  monitor_enter(&monitor);
  if (engine->queued || engine->bridge) ask_for(engine, 0);
  monitor_leave(&monitor);
}

void engine_await(Engine *engine) {
  if (!engine->queued) return;
  monitor_enter(&monitor);
  while (engine->queued) monitor_wait(&monitor, 1);
  monitor_leave(&monitor);
}

static void keep_exception(JNIEnv *env) {
  jthrowable local = (*env)->ExceptionOccurred(env), none = NULL;
  (*env)->ExceptionClear(env);
  jthrowable global = (*env)->NewGlobalRef(env, local);
  if (!atomic_compare_exchange_strong(&thrown, &none, global)) (*env)->DeleteGlobalRef(env, global);
  (*env)->DeleteLocalRef(env, local);
}

bool engine_process(Engine *engine, int32_t frames, int channels, int sidechains, int events,
                    int flags) {
  JNIEnv *env = jvm_attach();
  if (engine->queued) flags |= CALL_EXPECTING;
  if (env) {
    jvalue arguments[] = {
        {.i = frames}, {.i = channels}, {.i = sidechains}, {.i = events}, {.i = flags}};
    jint news = (*env)->CallIntMethodA(env, engine->bridge, bridge.process, arguments);
    if (!(*env)->ExceptionCheck(env)) {
      engine->fallback_pedal = news >> 16;
      engine->fallback = news >> 8 & 0xff;
      return news & 1;
    }
    keep_exception(env);
  }
  engine->status = JAVA_FAILED;
  engine->ready = false;
  return false;
}

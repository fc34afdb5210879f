#include "jvm/engine.h"

#include <stdlib.h>
#include <string.h>

#include "jvm/classes.h"
#include "jvm/jvm.h"

enum { LEAST_CAPACITY = 256, MOST_CAPACITY = 16384 };

static int32_t capacity_for(const ProcessSetup *setup) {
  int32_t frames = setup->max_frames;
  return frames < LEAST_CAPACITY ? LEAST_CAPACITY : frames > MOST_CAPACITY ? MOST_CAPACITY : frames;
}

static jobject construct(JNIEnv *env, Engine *engine, size_t bytes) {
  if ((*env)->PushLocalFrame(env, 4) != JNI_OK) return NULL;
  jobject buffer = (*env)->NewDirectByteBuffer(env, engine->shared, (jlong)bytes);
  jobject local = buffer
                      ? (*env)->NewObject(env, bridge.type, bridge.construct, buffer,
                                          engine->capacity, engine->sample_rate, engine->channels)
                      : NULL;
  jobject global = local ? (*env)->NewGlobalRef(env, local) : NULL;
  (*env)->PopLocalFrame(env, NULL);
  return global;
}

Engine *engine_create(const ProcessSetup *setup, int channels, Status *status) {
  *status = classes_load();
  if (*status != WORKING) return NULL;
  int32_t capacity = capacity_for(setup);
  size_t bytes = 4 * capacity * sizeof(double) + MAX_EVENTS * sizeof(Event);
  JNIEnv *env = jvm_attach();
  Engine *engine = env ? malloc(sizeof *engine + bytes) : NULL;
  if (engine) {
    *engine = (Engine){NULL, setup->sample_rate, channels, capacity};
    memset(engine->shared, 0, bytes); /* so that the audio thread meets no fresh page */
    engine->bridge = construct(env, engine, bytes);
    if (!jvm_threw(env) && engine->bridge) return engine;
  }
  free(engine);
  *status = JAVA_FAILED;
  return NULL;
}

void engine_destroy(Engine *engine) {
  JNIEnv *env = engine ? jvm_attach() : NULL;
  if (env) (*env)->DeleteGlobalRef(env, engine->bridge);
  free(engine);
}

bool engine_fits(const Engine *engine, const ProcessSetup *setup, int channels) {
  return engine && engine->sample_rate == setup->sample_rate && engine->channels == channels &&
         engine->capacity >= capacity_for(setup);
}

int engine_process(Engine *engine, int32_t frames, int sidechains, int events, bool offline) {
  JNIEnv *env = jvm_attach();
  if (!env) return -1;
  jvalue arguments[] = {{.i = frames}, {.i = sidechains}, {.i = events}, {.z = offline}};
  jboolean unstable = (*env)->CallBooleanMethodA(env, engine->bridge, bridge.process, arguments);
  if (!(*env)->ExceptionCheck(env)) return unstable != 0;
  (*env)->ExceptionClear(env);
  return -1;
}

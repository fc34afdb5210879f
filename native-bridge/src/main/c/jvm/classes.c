#include "jvm/classes.h"

#include <stdio.h>

#include "jvm/jvm.h"
#include "platform/platform.h"

struct Bridge bridge;

static const char *const jars[] = {JAR_NAMES};
enum { JARS = sizeof jars / sizeof *jars };

static bool attempted;
static Status outcome;
static char resources[PATH_BYTES];

/* Each helper passes NULL on, so that a chain of them needs one check, at its end. */
static bool usable(JNIEnv *env, const void *handle) {
  return handle && !(*env)->ExceptionCheck(env);
}

static jclass find(JNIEnv *env, const char *name) {
  return (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, name);
}

static jmethodID method(JNIEnv *env, jclass type, const char *name, const char *signature) {
  return usable(env, type) ? (*env)->GetMethodID(env, type, name, signature) : NULL;
}

static jobject call(JNIEnv *env, jobject object, const char *name, const char *signature,
                    jobject argument) {
  jmethodID id = usable(env, object)
                     ? method(env, (*env)->GetObjectClass(env, object), name, signature)
                     : NULL;
  return usable(env, id) ? (*env)->CallObjectMethod(env, object, id, argument) : NULL;
}

static jobject make(JNIEnv *env, const char *name, const char *signature, jobject first,
                    jobject second) {
  jclass type = find(env, name);
  jmethodID id = method(env, type, "<init>", signature);
  return usable(env, id) && first ? (*env)->NewObject(env, type, id, first, second) : NULL;
}

/* Through bytes, because JNI's own strings are not quite UTF-8. */
static jobject string_of(JNIEnv *env, const char *text) {
  jsize length = (jsize)strlen(text);
  jbyteArray bytes = (*env)->NewByteArray(env, length);
  if (!usable(env, bytes)) return NULL;
  (*env)->SetByteArrayRegion(env, bytes, 0, length, (const jbyte *)text);
  return make(env, "java/lang/String", "([BLjava/lang/String;)V", bytes,
              (*env)->NewStringUTF(env, "UTF-8"));
}

/* With no parent, the loader sees only Java's own classes, never another plug-in's. */
static jobject make_loader(JNIEnv *env) {
  jclass url_type = find(env, "java/net/URL");
  jobjectArray urls =
      usable(env, url_type) ? (*env)->NewObjectArray(env, JARS, url_type, NULL) : NULL;
  for (int i = 0; i < JARS; i++) {
    char path[PATH_BYTES];
    if (!usable(env, urls) || !path_join(path, resources, jars[i])) return NULL;
    jobject file = make(env, "java/io/File", "(Ljava/lang/String;)V", string_of(env, path), NULL);
    jobject url = call(env, call(env, file, "toURI", "()Ljava/net/URI;", NULL), "toURL",
                       "()Ljava/net/URL;", NULL);
    if (!usable(env, url)) return NULL;
    (*env)->SetObjectArrayElement(env, urls, i, url);
  }
  return make(env, "java/net/URLClassLoader", "([Ljava/net/URL;Ljava/lang/ClassLoader;)V", urls,
              NULL);
}

static bool link_bridge(JNIEnv *env) {
  jobject name = string_of(env, "dev.halfstep.bridge.Bridge");
  jclass type =
      call(env, make_loader(env), "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;", name);
  bridge.construct = method(env, type, "<init>", "(Ljava/nio/ByteBuffer;IDI)V");
  bridge.process = method(env, type, "process", "(IIIZ)Z");
  jmethodID prepare =
      usable(env, bridge.process) ? (*env)->GetStaticMethodID(env, type, "prepare", "(I)V") : NULL;
  if (!usable(env, prepare)) return false;
  (*env)->CallStaticVoidMethod(env, type, prepare, (jint)FINGERPRINT);
  bridge.type = usable(env, type) ? (*env)->NewGlobalRef(env, type) : NULL;
  return bridge.type;
}

/* On a thread of its own: a host's may have a small stack, and must not become Java's "main". */
static void load(void) {
  outcome = NO_START; /* stands if the JVM gives up and abandons this thread */
  Status started = jvm_find_or_start(resources);
  JNIEnv *env = started == WORKING ? jvm_attach() : NULL;
  if (!env) {
    if (started != WORKING) outcome = started;
    return;
  }
  bool linked = (*env)->PushLocalFrame(env, 128) == JNI_OK && link_bridge(env);
  outcome = !jvm_threw(env) && linked ? WORKING : WRONG_JARS;
}

/* Leaves Java's code for a new thread loaded and its memory mapped, for the audio thread's sake. */
static void rehearse_attaching(void) { jvm_attach(); }

/* The library is in a folder beside Resources, on every platform. */
static bool find_resources(void) {
  char contents[PATH_BYTES];
  return platform_library_path(contents) && path_up(contents) && path_up(contents) &&
         path_join(resources, contents, "Resources");
}

Status classes_load(void) {
  platform_lock();
  if (!attempted) {
    attempted = true;
    outcome = WRONG_JARS;
    platform_pin_library();
    if (find_resources()) platform_run_as_guest(load);
    for (int i = 0; outcome == WORKING && i < 3; i++) platform_run_as_guest(rehearse_attaching);
    if (outcome != WORKING) fprintf(stderr, "Halfstep: %s\n", parameters[STATUS].entries[outcome]);
  }
  platform_unlock();
  return outcome;
}

/* For `halfstep doctor`: writes the runtime that a DAW would get, and returns a Status. */
JNIEXPORT int HalfstepDiagnose(char *home) {
  Status jars = classes_load();
  platform_lock();
  Status runtime = jvm_choose_runtime(resources, home);
  platform_unlock();
  return runtime != WORKING ? runtime : jars;
}

#include "jvm/classes.h"

#include "jvm/jvm.h"
#include "platform/files.h"
#include "table.h"

struct Bridge bridge;

static const char *const jars[] = {JAR_NAMES};
enum { JARS = sizeof jars / sizeof *jars };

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
static jobject make_loader(JNIEnv *env, const char *resources) {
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

static bool link_bridge(JNIEnv *env, const char *resources) {
  jobject name = string_of(env, BRIDGE_CLASS);
  jclass type = call(env, make_loader(env, resources), "loadClass",
                     "(Ljava/lang/String;)Ljava/lang/Class;", name);
  bridge.construct = method(env, type, "<init>", "(Ljava/nio/ByteBuffer;D)V");
  bridge.load = method(env, type, "load", "(I[B)[B");
  bridge.read = method(env, type, "read", "(I[B)[B");
  bridge.complete = method(env, type, "complete", "()V");
  bridge.process = method(env, type, "process", "(IIIII)I");
  jmethodID prepare =
      usable(env, bridge.process) ? (*env)->GetStaticMethodID(env, type, "prepare", "(I)V") : NULL;
  if (!usable(env, prepare)) return false;
  (*env)->CallStaticVoidMethod(env, type, prepare, (jint)FINGERPRINT);
  bridge.type = usable(env, type) ? (*env)->NewGlobalRef(env, type) : NULL;
  return bridge.type;
}

Status classes_load(JNIEnv *env, const char *resources, char detail[DETAIL_BYTES]) {
  snprintf(detail, DETAIL_BYTES, "The jars are in %s.", resources);
  bool framed = (*env)->PushLocalFrame(env, 128) == JNI_OK;
  bool linked = framed && link_bridge(env, resources);
  linked &= !jvm_threw(env, detail);
  if (framed) (*env)->PopLocalFrame(env, NULL);
  return linked ? WORKING : WRONG_JARS;
}

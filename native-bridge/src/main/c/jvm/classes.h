/* Loads the bundle's jars, in a class loader of their own, and begins to warm them up. */
#ifndef HALFSTEP_CLASSES_H
#define HALFSTEP_CLASSES_H

#include <jni.h>

#include "jvm/status.h"

/* dev.halfstep.bridge.Bridge. Set once, before classes_load first succeeds. */
extern struct Bridge {
  jclass type;
  jmethodID construct, load, read, complete, process;
} bridge;

/* Returns WORKING or WRONG_JARS. It takes most of a second. */
Status classes_load(JNIEnv *env, const char *resources, char detail[DETAIL_BYTES]);

#endif

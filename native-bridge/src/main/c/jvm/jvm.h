/* The process's one JVM. */
#ifndef HALFSTEP_JVM_H
#define HALFSTEP_JVM_H

#include <jni.h>

#include "vst3/parameters.h"

/* Joins the JVM that the process has, or starts one. Once, under platform_run_as_guest. */
Status jvm_find_or_start(const char *resources);

/* Writes the home of the runtime that would be started, without starting it. */
Status jvm_choose_runtime(const char *resources, char *home);

/* Returns this thread's JNI environment, or NULL. A thread's first call attaches it until it ends,
   which is the one time that Java allocates on it. Any thread. */
JNIEnv *jvm_attach(void);

/* Prints and clears a pending exception, and says whether there was one. Not the audio thread. */
bool jvm_threw(JNIEnv *env);

#endif

/* The process's one JVM. */
#ifndef HALFSTEP_JVM_H
#define HALFSTEP_JVM_H

#include <jni.h>
#include <stdbool.h>

#include "jvm/status.h"

/* Joins the JVM that the process has, or starts one. After a failure it may be called again. A JVM
   that gives up takes the calling thread with it, so that runs `give_up` and never returns. Under
   guest_lock. */
Status jvm_find_or_start(const char *resources, char detail[DETAIL_BYTES], void (*give_up)(void));

/* Writes the home of the runtime that would be started, without starting it. Under guest_lock. */
Status jvm_choose_runtime(const char *resources, char *home);

/* Returns this thread's JNI environment, or NULL. A thread's first call attaches it until it ends,
   which is the one time that Java allocates on it. Every call also puts our handlers for faults
   back in front. It is kept off the host's UI thread, whose stack it would limit, unless the
   host processes there. */
JNIEnv *jvm_attach(void);

/* A thread of ours calls this before it ends. Windows holds the loader's lock while a thread ends,
   so to leave Java only then can deadlock with a Java that is loading a library or starting a
   thread. */
void jvm_detach(void);

/* Writes what a Java exception says. */
void jvm_describe(JNIEnv *env, jthrowable thrown, char detail[DETAIL_BYTES]);

/* Describes and clears a pending exception, and says whether there was one. */
bool jvm_threw(JNIEnv *env, char detail[DETAIL_BYTES]);

#endif

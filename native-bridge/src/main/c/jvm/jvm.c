#include "jvm/jvm.h"

#include <stdarg.h>
#include <stdatomic.h>

#include "jvm/trial.h"
#include "platform/guest.h"
#include "platform/programs.h"
#include "platform/threads.h"

typedef jint (*CreateVm)(JavaVM **vm, void **env, void *arguments);
typedef jint (*FindVms)(JavaVM **vms, jsize room, jsize *count);

static JavaVM *vm;

/* A JVM can be created only once, even if that fails. */
static bool spent;

/* While the JVM is being created. The hooks below come on any of its threads. */
static _Atomic uintptr_t creating_thread;
static char *creation_detail;
static void (*creation_give_up)(void);

#ifndef _WIN32 /* where the JVM's streams belong to another C library */
/* All that the JVM prints comes here, its log files too. */
static jint JNICALL on_print(FILE *stream, const char *format, va_list arguments) {
  if (stream != stdout && stream != stderr) return vfprintf(stream, format, arguments);
  if (creating_thread != thread_id()) return vfprintf(stderr, format, arguments);
  size_t length = strlen(creation_detail);
  return vsnprintf(creation_detail + length, DETAIL_BYTES - length, format, arguments);
}
#endif

static void end_creation(void) {
  creating_thread = 0;
  guest_after_creating();
}

/* A JVM that cannot initialise ends the process, unless this hook never returns. */
static void JNICALL on_abort(void) {
  if (creating_thread != thread_id()) return;
  end_creation();
  creation_give_up();
  thread_park_for_good();
}

static void JNICALL on_exit_request(jint status) { on_abort(); }

static void detach(void) { (*vm)->DetachCurrentThread(vm); }

static void create(void *library, const Trial *trial) {
  CreateVm create_vm = (CreateVm)library_symbol(library, "JNI_CreateJavaVM");
  if (!create_vm) return;
  JavaVMOption all[MOST_OPTIONS + 4] = {{"abort", on_abort}, {"exit", on_exit_request}};
  int count = 2;
#ifndef _WIN32
  all[count++] = (JavaVMOption){"vfprintf", on_print};
#endif
  for (int i = 0; i < trial->option_count; i++)
    all[count++].optionString = (char *)trial->options[i];
  if (guest_before_creating(library)) all[count++].optionString = "-XX:+AllowUserSignalHandlers";
  JavaVMInitArgs arguments = {JNI_VERSION_10, count, all, JNI_TRUE};
  JavaVM *created;
  void *env;
  creating_thread = thread_id();
  if (create_vm(&created, &env, &arguments) == JNI_OK) {
    vm = created;
    thread_at_exit(detach);
  }
  end_creation();
}

static bool join(void) {
  void *library = library_of_loaded_jvm();
  FindVms find_vms = library ? (FindVms)library_symbol(library, "JNI_GetCreatedJavaVMs") : NULL;
  JavaVM *running;
  jsize count = 0;
  if (!find_vms || find_vms(&running, 1, &count) != JNI_OK || count == 0) return false;
  vm = running;
  guest_on_joining(library);
  return true;
}

static bool has_room(char *detail) {
  size_t spare = guest_spare_megabytes();
  if (spare >= LEAST_MEGABYTES) return true;
  snprintf(detail, DETAIL_BYTES,
           "A limit on virtual memory leaves %d MB for Java, which needs %d MB.\n"
           "Raise or remove the limit: see ulimit -v, and /etc/security/limits.conf.",
           (int)spare, LEAST_MEGABYTES);
  return false;
}

Status jvm_find_or_start(const char *resources, char detail[DETAIL_BYTES], void (*give_up)(void)) {
  if (spent) return vm ? WORKING : NO_START;
  if (join()) return WORKING;
  if (!has_room(detail)) return NO_ROOM;
  /* A second libjvm cannot live beside one that is loaded, even if that one was never started. */
  void *loaded = library_of_loaded_jvm();
  const Trial *trial = trial_run(resources, !loaded);
  /* Another plug-in may have started one meanwhile. */
  if (join()) return WORKING;
  if (trial->status != WORKING) {
    strcpy(detail, trial->detail);
    return trial->status;
  }
  if (!has_room(detail)) return NO_ROOM;
  snprintf(detail, DETAIL_BYTES,
           "The Java in %s starts by itself, but not in this program. Restart that to try again.\n",
           trial->home);
  spent = true;
  creation_detail = detail;
  creation_give_up = give_up;
  create(loaded ? loaded : trial->library, trial);
  return vm ? WORKING : NO_START;
}

Status jvm_choose_runtime(const char *resources, char *home) {
  const Trial *trial = trial_run(resources, false);
  strcpy(home, trial->home);
  return trial->status;
}

JNIEnv *jvm_attach(void) {
  void *env = NULL;
  guest_keep_faults();
  if ((*vm)->GetEnv(vm, &env, JNI_VERSION_1_6) == JNI_OK) return env;
  JavaVMAttachArgs arguments = {JNI_VERSION_1_6, "Halfstep host thread", NULL};
  int before = guest_before_attaching();
  jint outcome = (*vm)->AttachCurrentThreadAsDaemon(vm, &env, &arguments);
  guest_after_attaching(before);
  if (outcome != JNI_OK) return NULL;
  thread_at_exit(detach);
  return env;
}

void jvm_detach(void) {
  thread_at_exit(NULL);
  if (vm) detach();
}

void jvm_describe(JNIEnv *env, jthrowable thrown, char detail[DETAIL_BYTES]) {
  strcpy(detail, "Java could not say more.");
  if ((*env)->PushLocalFrame(env, 4) == JNI_OK) {
    jmethodID to_string = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, thrown), "toString",
                                              "()Ljava/lang/String;");
    jstring text = to_string ? (*env)->CallObjectMethod(env, thrown, to_string) : NULL;
    const char *bytes =
        !(*env)->ExceptionCheck(env) && text ? (*env)->GetStringUTFChars(env, text, NULL) : NULL;
    if (bytes) {
      snprintf(detail, DETAIL_BYTES, "%s", bytes);
      (*env)->ReleaseStringUTFChars(env, text, bytes);
    }
    (*env)->PopLocalFrame(env, NULL);
  }
  (*env)->ExceptionClear(env);
}

bool jvm_threw(JNIEnv *env, char detail[DETAIL_BYTES]) {
  jthrowable thrown = (*env)->ExceptionOccurred(env);
  if (!thrown) return false;
  (*env)->ExceptionClear(env);
  jvm_describe(env, thrown, detail);
  (*env)->DeleteLocalRef(env, thrown);
  return true;
}

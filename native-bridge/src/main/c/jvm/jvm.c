#include "jvm/jvm.h"

#include "jvm/runtimes.h"
#include "platform/platform.h"

typedef jint (*CreateVm)(JavaVM **vm, void **env, void *arguments);
typedef jint (*FindVms)(JavaVM **vms, jsize room, jsize *count);

/* From jvm.options, which says why each is there. */
static const char *const common_options[] = {
    JVM_OPTIONS,
#if defined(__x86_64__) && !defined(_WIN32)
    /* An audio thread's first call touches this many pages of its stack, and 20 by default. On
       other processors the JVM refuses so few. */
    "-XX:StackShadowPages=10",
#endif
};
static const char *const collectors[] = {"-XX:+UseShenandoahGC", "-XX:+UseZGC", "-XX:+UseG1GC"};
enum {
  COMMON = sizeof common_options / sizeof *common_options,
  COLLECTORS = sizeof collectors / sizeof *collectors
};

static JavaVM *vm;
static _Thread_local bool starting;

/* What the search for a runtime has come to. */
static Status search;
static char chosen_home[PATH_BYTES];
static const char *chosen_collector;

/* A JVM that cannot initialise ends the process, unless this hook never returns. */
static void JNICALL on_abort(void) {
  if (starting) platform_abandon_guest();
}

static void JNICALL on_exit_request(jint status) { on_abort(); }

static void detach(void *unused) { (*vm)->DetachCurrentThread(vm); }

static void create(void *library) {
  CreateVm create_vm = (CreateVm)platform_symbol(library, "JNI_CreateJavaVM");
  /* -Xrs leaves the termination signals to the host. */
  JavaVMOption all[COMMON + 4] = {{"abort", on_abort}, {"exit", on_exit_request}, {"-Xrs", NULL}};
  for (int i = 0; i < COMMON; i++) all[3 + i].optionString = (char *)common_options[i];
  all[COMMON + 3].optionString = (char *)chosen_collector;
  JavaVMInitArgs arguments = {JNI_VERSION_10, COMMON + 4, all, JNI_TRUE};
  JavaVM *created;
  void *env;
  starting = true;
  if (create_vm && create_vm(&created, &env, &arguments) == JNI_OK) {
    vm = created;
    platform_at_thread_exit(detach);
  }
  starting = false;
}

/* A process has one try at a JVM, so the options are first tried in a child process. That finds
   a collector which this runtime has, and catches a broken runtime or JAVA_TOOL_OPTIONS. */
static bool try_runtime(const char *home) {
  char program[PATH_BYTES], output[4096];
  const char *command[COMMON + 4] = {program};
  search = NO_START;
  if (!path_join(program, home, JAVA_PROGRAM)) return false;
  memcpy(command + 1, common_options, sizeof common_options);
  command[COMMON + 2] = "-version";
  for (int i = 0; i < COLLECTORS && search != WORKING; i++) {
    command[COMMON + 1] = chosen_collector = collectors[i];
    platform_run_program(command, output, sizeof output);
    if (strstr(output, " version \"")) search = WORKING;
  }
  snprintf(chosen_home, sizeof chosen_home, "%s", home);
  return search == WORKING;
}

Status jvm_choose_runtime(const char *resources, char *home) {
  search = NO_RUNTIME;
  runtimes_visit(resources, try_runtime);
  strcpy(home, chosen_home);
  return search;
}

Status jvm_find_or_start(const char *resources) {
  void *library = platform_loaded_jvm();
  FindVms find_vms = library ? (FindVms)platform_symbol(library, "JNI_GetCreatedJavaVMs") : NULL;
  JavaVM *running;
  jsize count = 0;
  if (find_vms && find_vms(&running, 1, &count) == JNI_OK && count > 0) {
    vm = running;
    return WORKING;
  }
  char home[PATH_BYTES], path[PATH_BYTES];
  if (jvm_choose_runtime(resources, home) != WORKING) return search;
  /* A second libjvm cannot live beside one that is loaded, even if that one was never started. */
  if (!library && path_join(path, home, JVM_LIBRARY)) library = platform_load_library(path);
  if (library) create(library);
  return vm ? WORKING : NO_START;
}

JNIEnv *jvm_attach(void) {
  void *env = NULL;
  if ((*vm)->GetEnv(vm, &env, JNI_VERSION_1_6) == JNI_OK) return env;
  JavaVMAttachArgs arguments = {JNI_VERSION_1_6, "Halfstep host thread", NULL};
  if ((*vm)->AttachCurrentThreadAsDaemon(vm, &env, &arguments) != JNI_OK) return NULL;
  platform_at_thread_exit(detach);
  return env;
}

bool jvm_threw(JNIEnv *env) {
  if (!(*env)->ExceptionCheck(env)) return false;
  (*env)->ExceptionDescribe(env);
  (*env)->ExceptionClear(env);
  return true;
}

/* tenant LIBRARY: prints what is left of the host's limits, files and main thread. */
#include <dlfcn.h>
#include <jni.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "kit.h"

static Instance it;

static void *play(void *unused) {
  it.mode = VST_OFFLINE;
  return instance_play_tone(&it, 0) ? &it : NULL;
}

static bool is_attached(void) {
  JavaVM *vm;
  void *env;
  jsize count;
  ((jint(*)(JavaVM **, jsize, jsize *))dlsym(loaded_jvm(), "JNI_GetCreatedJavaVMs"))(&vm, 1,
                                                                                     &count);
  return (*vm)->GetEnv(vm, &env, JNI_VERSION_1_6) == JNI_OK;
}

static unsigned core_filter(void) {
  unsigned bits = 0;
  FILE *file = fopen("/proc/self/coredump_filter", "r");
  if (file && fscanf(file, "%x", &bits) != 1) bits = 0;
  if (file) fclose(file);
  return bits;
}

static int descend(int kilobytes) {
  volatile char frame[1024];
  frame[0] = 1;
  return kilobytes ? descend(kilobytes - 1) + frame[0] : 0;
}

int main(int count, char **arguments) {
  struct rlimit files;
  getrlimit(RLIMIT_NOFILE, &files);
  files.rlim_cur = 512;
  setrlimit(RLIMIT_NOFILE, &files);
  unsigned filter = core_filter();
  long before = process_status("VmSize:");
  setvbuf(stdout, NULL, _IOLBF, 0);

  Module module = module_load(arguments[1]);
  it = instance_create(module);
  instance_activate(&it);
  pthread_t thread;
  void *changed;
  pthread_create(&thread, NULL, play, NULL);
  pthread_join(thread, &changed);
  printf("audio_changed=%d\n", changed != NULL);
  printf("reserved_megabytes=%ld\n", (process_status("VmSize:") - before) / 1024);
  getrlimit(RLIMIT_NOFILE, &files);
  printf("open_files=%d\n", (int)files.rlim_cur);
  printf("core_filter_kept=%d\n", core_filter() == filter);
  char socket[64];
  snprintf(socket, sizeof socket, "/tmp/.java_pid%d", (int)getpid());
  printf("socket=%d\n", access(socket, F_OK) == 0);
  instance_destroy(&it);
  printf("main_attached=%d\n", is_attached());
  printf("stack_kilobytes=%d\n", descend(7168));

  /* Some hosts export on their main thread. */
  it = instance_create(module);
  instance_activate(&it);
  play(NULL);
  printf("stack_kilobytes_after_export=%d\n", descend(7168));
  return 0;
}

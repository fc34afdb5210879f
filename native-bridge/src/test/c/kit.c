#include "kit.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "formats/vst3/ids.h"

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#define ENTER "InitDll"
#define LEAVE "ExitDll"
#define dlopen(path, mode) LoadLibraryA(path)
#define dlsym(library, name) (void *)GetProcAddress(library, name)
#define dlclose(library) FreeLibrary(library)
void *loaded_jvm(void) { return GetModuleHandleA("jvm.dll"); }
#else
#include <dlfcn.h>
#define ENTER "ModuleEntry"
#define LEAVE "ModuleExit"
void *loaded_jvm(void) { return dlopen("libjvm.so", RTLD_NOW | RTLD_NOLOAD); }
#endif

void must(bool held, const char *condition) {
  if (held) return;
  fprintf(stderr, "failed: %s\n", condition);
  exit(1);
}

void *library_symbol(const char *path, const char *name) {
  void *library = dlopen(path, RTLD_NOW);
  MUST(library && dlsym(library, name));
  return dlsym(library, name);
}

Module module_load(const char *path) {
  Module module = {dlopen(path, RTLD_NOW), NULL};
  MUST(module.library);
  MUST(((bool (*)(void *))dlsym(module.library, ENTER))(module.library));
  module.factory = ((void *(*)(void))dlsym(module.library, "GetPluginFactory"))();
  return module;
}

void module_unload(Module module) {
  (*module.factory)->unknown.release(module.factory);
  MUST(((bool (*)(void))dlsym(module.library, LEAVE))());
  dlclose(module.library);
}

Instance instance_create(Module module) {
  Instance it = {0};
  ClassInfo info;
  MUST((*module.factory)->class_info(module.factory, 0, &info) == VST_OK);
  MUST((*module.factory)->create(module.factory, info.id, COMPONENT_ID, (void **)&it.component) ==
       VST_OK);
  MUST((*it.component)->initialize(it.component, NULL) == VST_OK);
  MUST((*it.component)->unknown.query(it.component, PROCESSOR_ID, (void **)&it.processor) ==
       VST_OK);
  MUST((*it.component)->unknown.query(it.component, CONTROLLER_ID, (void **)&it.controller) ==
       VST_OK);
  return it;
}

void instance_activate(Instance *it) {
  ProcessSetup setup = {.sample_type = VST_FLOAT, .max_frames = BLOCK, .sample_rate = RATE};
  MUST((*it->processor)->setup(it->processor, &setup) == VST_OK);
  MUST((*it->component)->set_active(it->component, 1) == VST_OK);
  MUST((*it->processor)->set_processing(it->processor, 1) == VST_OK);
}

void instance_destroy(Instance *it) {
  (*it->processor)->set_processing(it->processor, 0);
  (*it->component)->set_active(it->component, 0);
  (*it->component)->terminate(it->component);
  (*it->controller)->unknown.release(it->controller);
  (*it->processor)->unknown.release(it->processor);
  MUST((*it->component)->unknown.release(it->component) == 0);
}

static int32_t memory_read(void *self, void *bytes, int32_t wanted, int32_t *done) {
  Memory *memory = self;
  *done = wanted < memory->length - memory->position ? wanted : memory->length - memory->position;
  memcpy(bytes, memory->bytes + memory->position, *done);
  memory->position += *done;
  return VST_OK;
}

static int32_t memory_write(void *self, void *bytes, int32_t wanted, int32_t *done) {
  Memory *memory = self;
  MUST(memory->length + wanted <= (int32_t)sizeof memory->bytes);
  memcpy(memory->bytes + memory->length, bytes, *done = wanted);
  memory->length += wanted;
  return VST_OK;
}

Memory memory_new(void) {
  static const StreamTable table = {.read = memory_read, .write = memory_write};
  return (Memory){.stream = {&table}};
}

Memory memory_load(const char *path) {
  Memory memory = memory_new();
  FILE *file = fopen(path, "rb");
  MUST(file);
  memory.length = (int32_t)fread(memory.bytes, 1, sizeof memory.bytes, file);
  fclose(file);
  return memory;
}

void memory_store(const Memory *memory, const char *path) {
  FILE *file = fopen(path, "wb");
  MUST(file && fwrite(memory->bytes, memory->length, 1, file) == 1 && fclose(file) == 0);
}

bool block_read(FILE *file, float audio[2][BLOCK]) {
  float frames[BLOCK][2];
  if (fread(frames, sizeof frames, 1, file) != 1) return false;
  for (int i = 0; i < 2 * BLOCK; i++) audio[i % 2][i / 2] = frames[i / 2][i % 2];
  return true;
}

void block_write(FILE *file, float audio[2][BLOCK]) {
  for (int i = 0; i < 2 * BLOCK; i++) fwrite(&audio[i % 2][i / 2], sizeof(float), 1, file);
}

Memory instance_save(Instance *it) {
  Memory state = memory_new();
  MUST((*it->component)->get_state(it->component, &state.stream) == VST_OK);
  return state;
}

void instance_restore(Instance *it, Memory *state) {
  state->position = 0;
  MUST((*it->component)->set_state(it->component, &state->stream) == VST_OK);
}

typedef struct {
  Stream stream;
  FILE *file;
} FileStream;

static int32_t file_read(void *self, void *bytes, int32_t wanted, int32_t *done) {
  *done = (int32_t)fread(bytes, 1, wanted, ((FileStream *)self)->file);
  return VST_OK;
}

void instance_load_preset(Instance *it, const char *path) {
  enum { HEADER_BYTES = 48 };
  static const StreamTable table = {.read = file_read};
  FileStream preset = {{&table}, fopen(path, "rb")};
  MUST(preset.file && fseek(preset.file, HEADER_BYTES, SEEK_SET) == 0);
  MUST((*it->component)->set_state(it->component, &preset.stream) == VST_OK);
  fclose(preset.file);
}

void instance_set(Instance *it, uint32_t id, double position) {
  MUST((*it->controller)->set_position(it->controller, id, position) == VST_OK);
}

/* A list of changes with one queue, which has one point. */
typedef struct {
  Changes changes;
  Queue queue;
  uint32_t id;
  double position;
} OneChange;

static int32_t one(void *self) { return 1; }
static OneChange *change_of(void *queue) {
  return (OneChange *)((char *)queue - offsetof(OneChange, queue));
}
static uint32_t the_id(void *self) { return change_of(self)->id; }
static Queue *the_queue(void *self, int32_t index) { return &((OneChange *)self)->queue; }

static int32_t the_point(void *self, int32_t index, int32_t *offset, double *position) {
  *offset = 0;
  *position = change_of(self)->position;
  return VST_OK;
}

void instance_process(Instance *it, int method) {
  instance_change(it, METHOD_ID, method / (METHODS - 1.0));
}

void instance_change(Instance *it, uint32_t id, double position) {
  static const ChangesTable changes = {.queue_count = one, .queue = the_queue};
  static const QueueTable queue = {.parameter_id = the_id, .point_count = one, .point = the_point};
  OneChange change = {{&changes}, {&queue}, id, position};
  void *channels[] = {it->audio[0], it->audio[1]};
  BusBuffers in = {2, 0, channels}, out = in;
  ProcessData data = {.mode = it->mode,
                      .frames = BLOCK,
                      .input_count = 1,
                      .output_count = 1,
                      .inputs = &in,
                      .outputs = &out,
                      .changes_in = position < 0 ? NULL : &change.changes};
  MUST((*it->processor)->process(it->processor, &data) == VST_OK);
}

float tone_at(int frame) { return (float)(0.5 * sin(0.03 * frame)); }

bool instance_play_tone(Instance *it, int block) {
  float input[BLOCK];
  for (int i = 0; i < BLOCK; i++)
    it->audio[0][i] = it->audio[1][i] = input[i] = tone_at(block * BLOCK + i);
  instance_process(it, -1);
  return memcmp(input, it->audio[1], sizeof input) != 0;
}

void print_text(const char *key, const uint16_t *text) {
  printf("%s=", key);
  while (*text) putchar(*text++);
  putchar('\n');
}

void instance_print_status(Instance *it, const char *key) {
  uint16_t text[VST_TEXT];
  double position = (*it->controller)->get_position(it->controller, STATUS_ID);
  MUST((*it->controller)->to_text(it->controller, STATUS_ID, position, text) == VST_OK);
  print_text(key, text);
}

long process_status(const char *key) {
  char line[256];
  long value = -1;
  FILE *status = fopen("/proc/self/status", "r");
  while (status && fgets(line, sizeof line, status)) {
    if (strncmp(line, key, strlen(key)) == 0) value = atol(line + strlen(key));
  }
  if (status) fclose(status);
  return value;
}

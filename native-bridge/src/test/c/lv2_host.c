/* lv2_host LIBRARY STEP...
   The stereo LV2 in a host with no editor. It prints the messages that it gets. The steps are:
     port=INDEX,VALUE
     choose=URI,PATH       sends patch:Set, and plays silence until the plug-in's state has changed
     ask                   sends patch:Get, and plays until there is an answer
     export=IN,OUT         plays interleaved stereo floats from rest, freewheeling
     save=FILE, load=FILE  the state's chunk. Saving also prints any path in the state
     restore=URI,PATH      restores a state that has only a path; restore= one that has nothing
     activate              without it, the first step that plays does that
     live                  plays a block on another thread, and prints whether it was silent
     vst3=LIBRARY, clap=LIBRARY  print whether that format plays too, from the last state loaded */
#include <lv2/atom/forge.h>
#include <lv2/atom/util.h>
#include <lv2/patch/patch.h>
#include <lv2/state/state.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "clap_kit.h"

enum { FREEWHEEL = 3, FIRST_AUDIO = 7, PORTS = 256, MOST_URIS = 128, MESSAGE_BYTES = 8192 };

static const LV2_Descriptor *descriptor;
static LV2_Handle plugin;
static float controls[PORTS], audio[2][BLOCK];
static union {
  LV2_Atom_Sequence sequence;
  uint64_t room[MESSAGE_BYTES / 8];
} in, out;
static LV2_Atom_Forge forge;
static const char *uris[MOST_URIS];
static Memory state;
static char path_property[1024], path_value[1024];
static bool active;

static LV2_URID map(LV2_URID_Map_Handle handle, const char *uri) {
  LV2_URID id = 1;
  while (uris[id] && strcmp(uris[id], uri) != 0) id++;
  if (!uris[id]) uris[id] = strdup(uri);
  return id;
}

static void activate(void) {
  descriptor->activate(plugin);
  active = true;
}

/* Plays a block, and returns whether it brought a message of the type. */
static bool run(const char *type) {
  bool heard = false;
  if (!active) activate();
  out.sequence.atom = (LV2_Atom){MESSAGE_BYTES - sizeof(LV2_Atom), forge.Chunk};
  descriptor->run(plugin, BLOCK);
  lv2_atom_sequence_clear(&in.sequence);
  MUST(out.sequence.atom.type == forge.Sequence);
  LV2_ATOM_SEQUENCE_FOREACH(&out.sequence, event) {
    const LV2_Atom_Object *message = (const LV2_Atom_Object *)&event->body;
    const LV2_Atom *property = NULL, *value = NULL;
    lv2_atom_object_get(message, map(NULL, LV2_PATCH__property), &property,
                        map(NULL, LV2_PATCH__value), &value, 0);
    if (property && value)
      printf("%s is %s\n", uris[((const LV2_Atom_URID *)property)->body],
             (const char *)(value + 1));
    heard |= strcmp(uris[message->body.otype], type) == 0;
  }
  return heard;
}

static void send(const char *type, const char *property, const char *path, const char *answer) {
  LV2_Atom_Forge_Frame sequence, message;
  lv2_atom_forge_set_buffer(&forge, (uint8_t *)&in, sizeof in);
  lv2_atom_forge_sequence_head(&forge, &sequence, 0);
  lv2_atom_forge_frame_time(&forge, 0);
  lv2_atom_forge_object(&forge, &message, 0, map(NULL, type));
  if (property) {
    lv2_atom_forge_key(&forge, map(NULL, LV2_PATCH__property));
    lv2_atom_forge_urid(&forge, map(NULL, property));
    lv2_atom_forge_key(&forge, map(NULL, LV2_PATCH__value));
    lv2_atom_forge_path(&forge, path, (uint32_t)strlen(path));
  }
  lv2_atom_forge_pop(&forge, &message);
  lv2_atom_forge_pop(&forge, &sequence);
  for (int tries = 0; memset(audio, 0, sizeof audio), !run(answer); usleep(5000))
    MUST(tries++ < 8000);
}

static void export(const char *from, const char *to) {
  FILE *source = fopen(from, "rb"), *target = fopen(to, "wb");
  MUST(source && target);
  activate();
  for (controls[FREEWHEEL] = 1; block_read(source, audio); block_write(target, audio)) run("");
  fclose(source);
  fclose(target);
}

static void *play_ones(void *unused) {
  for (int i = 0; i < BLOCK; i++) audio[0][i] = audio[1][i] = 1;
  run("");
  return NULL;
}

static void play_live(void) {
  pthread_t thread;
  MUST(pthread_create(&thread, NULL, play_ones, NULL) == 0 && pthread_join(thread, NULL) == 0);
  printf("silent=%d\n", audio[0][BLOCK - 1] == 0);
}

static LV2_State_Status store(LV2_State_Handle handle, uint32_t key, const void *value, size_t size,
                              uint32_t type, uint32_t flags) {
  if (type == forge.Path) return printf("saved %s\n", (const char *)value) < 0;
  MUST(type == forge.Chunk && size <= sizeof state.bytes);
  memcpy(state.bytes, value, state.length = (int32_t)size);
  return LV2_STATE_SUCCESS;
}

static const void *retrieve(LV2_State_Handle handle, uint32_t key, size_t *size, uint32_t *type,
                            uint32_t *flags) {
  if (key == map(NULL, path_property)) {
    *size = strlen(path_value) + 1;
    *type = forge.Path;
    return path_value;
  }
  *size = state.length;
  *type = forge.Chunk;
  return key == map(NULL, "urn:halfstep:lv2:sound") && state.length ? state.bytes : NULL;
}

static void print_block(const char *format, float block[2][BLOCK]) {
  printf("%s=%a\n", format, block[1][BLOCK - 1]);
}

static void play_vst3(const char *library) {
  Instance it = instance_create(module_load(library));
  instance_restore(&it, &state);
  it.mode = VST_OFFLINE;
  instance_activate(&it);
  for (int block = 0; block < 50; block++) instance_play_tone(&it, block);
  print_block("vst3", it.audio);
  instance_destroy(&it);
}

static void play_clap(const char *library) {
  clap_kit_open(library);
  MUST(clap_kit_restore(&state));
  ((const ClapRender *)clap_extension(CLAP_RENDER))->set_mode(clap.plugin, CLAP_OFFLINE);
  clap_kit_activate();
  for (int block = 0; block < 50; block++) {
    for (int i = 0; i < BLOCK; i++)
      clap.audio[0][i] = clap.audio[1][i] = tone_at(block * BLOCK + i);
    clap_kit_process();
  }
  print_block("clap", clap.audio);
  clap_kit_close();
}

static void take(const char *step) {
  const LV2_State_Interface *states = descriptor->extension_data(LV2_STATE__interface);
  char text[1024], more[1024] = "";
  int port;
  float value;
  if (sscanf(step, "port=%d,%f", &port, &value) == 2) {
    controls[port] = value;
    descriptor->connect_port(plugin, port, &controls[port]);
  }
  if (strcmp(step, "activate") == 0) activate();
  if (strcmp(step, "live") == 0) play_live();
  if (strncmp(step, "restore=", 8) == 0) {
    state.length = *path_value = 0;
    sscanf(step, "restore=%1023[^,],%1023[^\n]", path_property, path_value);
    MUST(states->restore(plugin, retrieve, NULL, 0, NULL) == LV2_STATE_SUCCESS);
    *path_property = 0;
  }
  if (sscanf(step, "choose=%1023[^,],%1023[^\n]", text, more) >= 1)
    send(LV2_PATCH__Set, text, more, LV2_STATE__StateChanged);
  if (strcmp(step, "ask") == 0) send(LV2_PATCH__Get, NULL, NULL, LV2_PATCH__Set);
  if (sscanf(step, "export=%1023[^,],%1023[^\n]", text, more) == 2) export(text, more);
  if (sscanf(step, "save=%1023[^\n]", text) == 1) {
    MUST(states->save(plugin, store, NULL, 0, NULL) == LV2_STATE_SUCCESS);
    memory_store(&state, text);
  }
  if (sscanf(step, "load=%1023[^\n]", text) == 1) {
    state = memory_load(text);
    printf("loaded=%d\n", states->restore(plugin, retrieve, NULL, 0, NULL) == LV2_STATE_SUCCESS);
  }
  if (sscanf(step, "vst3=%1023[^\n]", text) == 1) play_vst3(text);
  if (sscanf(step, "clap=%1023[^\n]", text) == 1) play_clap(text);
}

int main(int count, char **arguments) {
  setvbuf(stdout, NULL, _IONBF, 0);
  LV2_URID_Map mapping = {NULL, map};
  lv2_atom_forge_init(&forge, &mapping);
  in.sequence.atom = (LV2_Atom){sizeof in.sequence.body, forge.Sequence};
  descriptor = ((LV2_Descriptor_Function)library_symbol(arguments[1], "lv2_descriptor"))(1);
  plugin = descriptor->instantiate(
      descriptor, RATE, "",
      (const LV2_Feature *const[]){&(LV2_Feature){LV2_URID__map, &mapping}, NULL});
  MUST(plugin);
  printf("jvm=%d\n", loaded_jvm() != NULL);
  descriptor->connect_port(plugin, 0, &in);
  descriptor->connect_port(plugin, 1, &out);
  descriptor->connect_port(plugin, FREEWHEEL, &controls[FREEWHEEL]);
  for (int i = 0; i < 4; i++) descriptor->connect_port(plugin, FIRST_AUDIO + i, audio[i % 2]);
  for (int i = 2; i < count; i++) take(arguments[i]);
  descriptor->cleanup(plugin);
  return 0;
}

/* Just enough of a VST3 host for the tests and benchmarks that need a process without a JVM. */
#ifndef HALFSTEP_KIT_H
#define HALFSTEP_KIT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#include "formats/vst3/vst3.h"

enum { BLOCK = 64, RATE = 48000 };

/* Ids, from the parameter table. */
enum { BYPASS_ID = 0, METHOD_ID = 1, PHASE_ID = 5, RING_ID = 20, KORG35_ID = 30, CUTOFF_ID = 32 };
enum { STATUS_ID = 91, PROGRAM_ID = 100, METHODS = 14 };

typedef struct {
  void *library;
  const FactoryTable **factory;
} Module;

typedef struct {
  const ComponentTable **component;
  const ProcessorTable **processor;
  const ControllerTable **controller;
  int32_t mode; /* VST_OFFLINE, or 0 */
  float audio[2][BLOCK];
} Instance;

typedef struct {
  Stream stream;
  uint8_t bytes[1 << 15];
  int32_t length, position;
} Memory;

/* Ends the process unless it holds. */
#define MUST(condition) must(condition, #condition)
void must(bool held, const char *condition);

Memory memory_new(void);
Memory memory_load(const char *path);
void memory_store(const Memory *memory, const char *path);

/* In a file of interleaved stereo floats. Reading returns false at its end. */
bool block_read(FILE *file, float audio[2][BLOCK]);
void block_write(FILE *file, float audio[2][BLOCK]);

/* Each of these ends the process if the plug-in refuses. */
void *library_symbol(const char *path, const char *name);
Module module_load(const char *path);
void module_unload(Module module);
Instance instance_create(Module module);
void instance_activate(Instance *instance);
void instance_destroy(Instance *instance);
Memory instance_save(Instance *instance);
void instance_restore(Instance *instance, Memory *state);
/* Restores the state in a .vstpreset. */
void instance_load_preset(Instance *instance, const char *path);

/* Sets a parameter of an instance that is not yet active. */
void instance_set(Instance *instance, uint32_t id, double position);

/* Processes `audio` in place, in stereo. A method of 0 or more is switched to first. */
void instance_process(Instance *instance, int method);

/* The same, with a change to any parameter unless the position is negative. */
void instance_change(Instance *instance, uint32_t id, double position);

/* Puts a block of a tone, counted from 0, in `audio` and processes it. Returns whether it changed.
 */
bool instance_play_tone(Instance *instance, int block);

/* Prints a line with the key and the text of Status. */
void instance_print_status(Instance *instance, const char *key);

void print_text(const char *key, const uint16_t *text);

/* Returns a number from /proc/self/status, such as "VmRSS:" in kB or "Threads:". */
long process_status(const char *key);

/* Returns a sample of the tone. */
float tone_at(int frame);

/* Returns libjvm's handle, or NULL if the process has none. */
void *loaded_jvm(void);

#endif

/* One instance's Java object, and the memory that it shares with C. */
#ifndef HALFSTEP_ENGINE_H
#define HALFSTEP_ENGINE_H

#include <jni.h>

#include "vst3/parameters.h"
#include "vst3/vst3.h"

/* `what` is a parameter's index, EVENT_FADE or EVENT_RESET. */
typedef struct {
  double offset, what, position;
} Event;

typedef struct {
  jobject bridge;
  double sample_rate;
  int channels;
  int32_t capacity;

  /* Four rows of `capacity` samples (two of audio, two of side-chain), then the events. */
  double shared[];
} Engine;

/* Starts Java if need be. Returns NULL, with the reason, if that fails. UI thread. */
Engine *engine_create(const ProcessSetup *setup, int channels, Status *status);

/* Both take NULL. UI thread. */
void engine_destroy(Engine *engine);
bool engine_fits(const Engine *engine, const ProcessSetup *setup, int channels);

static inline double *engine_row(Engine *engine, int row) {
  return engine->shared + row * engine->capacity;
}
static inline Event *engine_events(Engine *engine) { return (Event *)engine_row(engine, 4); }

/* Processes the rows in place. Returns 1 if the guard stepped in, 0 if not, and -1 if Java failed.
   Audio thread. */
int engine_process(Engine *engine, int32_t frames, int sidechains, int events, bool offline);

#endif

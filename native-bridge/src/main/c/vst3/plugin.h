/* One instance of the plug-in: a single object behind all of its VST3 interfaces. */
#ifndef HALFSTEP_PLUGIN_H
#define HALFSTEP_PLUGIN_H

#include <stdatomic.h>
#include <stddef.h>

#include "jvm/engine.h"
#include "vst3/parameters.h"
#include "vst3/vst3.h"

typedef struct Plugin Plugin;

/* What a host holds: an interface's table, and the way back to the instance. */
typedef struct {
  const void *table;
  Plugin *plugin;
} Facet;

/* What the audio thread owes Java at the start of its next block. */
enum { SEND_VALUES = 1, SEND_FADE = 2, SEND_RESET = 4 };

struct Plugin {
  Facet component, processor, requirements, controller, editing, units;
  atomic_uint references;

  /* Any thread. Each position is the last that the host gave, by whichever way. A writer stores
     positions first and sets `owed` after, so the audio thread ends up with all of them. */
  _Atomic double positions[PARAMETERS];
  atomic_int owed;
  atomic_int news;    /* restart reasons that wait for the UI thread */
  atomic_int failure; /* a Status */

  /* UI thread. */
  Handler *handler;
  uint32_t told_latency;

  /* UI thread while inactive, audio thread while active. */
  uint64_t input, output, sidechain;
  ProcessSetup setup;
  Engine *engine;

  /* Audio thread. */
  double shown_unstable, shown_status;
  double delay[2][LINEAR_LATENCY];
  int delay_position;
};

extern const ComponentTable component_table;
extern const ProcessorTable processor_table;
extern const RequirementsTable requirements_table;
extern const ControllerTable controller_table;
extern const EditingTable editing_table;
extern const UnitsTable units_table;

static inline Plugin *plugin_of(void *self) { return ((Facet *)self)->plugin; }
static inline int channels_of(uint64_t speakers) { return __builtin_popcountll(speakers); }

/* Returns a new instance with one reference, or NULL. */
Plugin *plugin_create(void);

/* The three functions that every interface begins with. Any thread. */
int32_t plugin_query(void *self, const uint8_t *id, void **result);
uint32_t plugin_hold(void *self);
uint32_t plugin_release(void *self);
#define PLUGIN_UNKNOWN \
  { plugin_query, plugin_hold, plugin_release }

/* Shared by the component and the controller. UI thread. */
int32_t plugin_initialize(void *self, void *host);
int32_t plugin_terminate(void *self);
int32_t plugin_set_state(void *self, Stream *stream);
int32_t plugin_set_handler(void *self, Handler *handler);

/* Any thread. */
double plugin_value(Plugin *plugin, int index);
uint32_t plugin_latency(Plugin *plugin);
bool plugin_runs_order_two(Plugin *plugin, double method);
double plugin_status_position(Plugin *plugin);

/* Stores a program's values and returns them, or returns NULL if it is the present program: hosts
   send that again after they restore a project. Any thread. */
const double *plugin_select_program(Plugin *plugin, double position);

/* Tells the host what changed behind its back. UI thread. */
void plugin_tell_host(Plugin *plugin);

#endif

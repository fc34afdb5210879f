#include "vst3/plugin.h"

#include <stdlib.h>

#include "vst3/ids.h"
#include "vst3/state.h"

Plugin *plugin_create(void) {
  Plugin *plugin = calloc(1, sizeof *plugin);
  if (!plugin) return NULL;
  plugin->component = (Facet){&component_table, plugin};
  plugin->processor = (Facet){&processor_table, plugin};
  plugin->requirements = (Facet){&requirements_table, plugin};
  plugin->controller = (Facet){&controller_table, plugin};
  plugin->editing = (Facet){&editing_table, plugin};
  plugin->units = (Facet){&units_table, plugin};
  plugin->references = 1;
  for (int i = 0; i < PARAMETERS; i++) plugin->positions[i] = parameters[i].initial;
  /* For hosts that process before they negotiate. */
  plugin->input = plugin->output = plugin->sidechain = VST_STEREO;
  plugin->setup = (ProcessSetup){.max_frames = 1024, .sample_rate = 44100};
  return plugin;
}

int32_t plugin_query(void *self, const uint8_t *id, void **result) {
  Plugin *plugin = plugin_of(self);
  if (!id || !result) return VST_INVALID;
  *result = NULL;
  if (same_id(id, UNKNOWN_ID) || same_id(id, PLUGIN_BASE_ID) || same_id(id, COMPONENT_ID)) {
    *result = &plugin->component;
  }
  if (same_id(id, PROCESSOR_ID)) *result = &plugin->processor;
  if (same_id(id, REQUIREMENTS_ID)) *result = &plugin->requirements;
  if (same_id(id, CONTROLLER_ID)) *result = &plugin->controller;
  if (same_id(id, EDITING_ID)) *result = &plugin->editing;
  if (same_id(id, UNITS_ID)) *result = &plugin->units;
  if (!*result) return VST_NO_INTERFACE;
  plugin_hold(self);
  return VST_OK;
}

uint32_t plugin_hold(void *self) { return ++plugin_of(self)->references; }

uint32_t plugin_release(void *self) {
  Plugin *plugin = plugin_of(self);
  uint32_t left = --plugin->references;
  if (left == 0) {
    plugin_terminate(self);
    free(plugin);
  }
  return left;
}

int32_t plugin_initialize(void *self, void *host) { return VST_OK; }

int32_t plugin_terminate(void *self) {
  Plugin *plugin = plugin_of(self);
  engine_destroy(plugin->engine);
  plugin->engine = NULL;
  return plugin_set_handler(self, NULL);
}

int32_t plugin_set_handler(void *self, Handler *handler) {
  Plugin *plugin = plugin_of(self);
  if (handler) handler->table->unknown.hold(handler);
  if (plugin->handler) plugin->handler->table->unknown.release(plugin->handler);
  plugin->handler = handler;
  return VST_OK;
}

int32_t plugin_set_state(void *self, Stream *stream) {
  Plugin *plugin = plugin_of(self);
  double positions[PARAMETERS];
  if (!stream) return VST_INVALID;
  if (!state_read(stream, positions)) return VST_FALSE;
  for (int i = 0; i < PARAMETERS; i++) {
    if (positions[i] >= 0) plugin->positions[i] = positions[i];
  }
  /* A preset file names no program, and after it any program may be chosen afresh. */
  if (positions[PROGRAM] < 0) plugin->positions[PROGRAM] = 0;
  plugin->owed |= SEND_VALUES | SEND_FADE;
  plugin->news |= VST_VALUES_CHANGED;
  plugin_tell_host(plugin);
  return VST_OK;
}

double plugin_value(Plugin *plugin, int index) {
  return parameter_value(index, plugin->positions[index]);
}

uint32_t plugin_latency(Plugin *plugin) { return plugin_value(plugin, PHASE) ? LINEAR_LATENCY : 0; }

bool plugin_runs_order_two(Plugin *plugin, double method) {
  return (SCALAR_METHODS >> (int)method & 1) &&
         (plugin_value(plugin, RING) || plugin_value(plugin, KORG35));
}

double plugin_status_position(Plugin *plugin) {
  int status = plugin->failure;
  if (!status && plugin_runs_order_two(plugin, plugin_value(plugin, METHOD))) status = ORDER_TWO;
  return parameter_position(STATUS, status);
}

const double *plugin_select_program(Plugin *plugin, double position) {
  int program = (int)parameter_value(PROGRAM, position);
  double before = atomic_exchange(&plugin->positions[PROGRAM], position);
  if (program == (int)parameter_value(PROGRAM, before)) return NULL;
  for (int i = 0; i < EFFECT_PARAMETERS; i++) {
    if (programs[program][i] >= 0) plugin->positions[i] = programs[program][i];
  }
  plugin->news |= VST_VALUES_CHANGED;
  return programs[program];
}

void plugin_tell_host(Plugin *plugin) {
  if (!plugin->handler) return;
  int32_t reasons = atomic_exchange(&plugin->news, 0);
  uint32_t latency = plugin_latency(plugin);
  if (latency != plugin->told_latency) reasons |= VST_LATENCY_CHANGED;
  plugin->told_latency = latency;
  if (reasons) plugin->handler->table->restart(plugin->handler, reasons);
}

/* IEditController and IEditControllerHostEditing: the parameters as the host shows and edits them.
 * UI thread. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "view/view.h"
#include "vst3/plugin.h"

/* The component holds all the state there is. */
static int32_t no_state(void *self, Stream *stream) { return VST_OK; }

static int32_t parameter_count(void *self) { return PARAMETERS; }

static int32_t parameter_info(void *self, int32_t place, ParameterInfo *info) {
  if (!info || place < 0 || place >= PARAMETERS) return VST_INVALID;
  int index = parameter_listed_at(place);
  const Parameter *p = &parameters[index];
  *info = (ParameterInfo){.id = p->id,
                          .steps = p->entries ? (int32_t)p->max : 0,
                          .initial = p->initial,
                          .flags = p->flags};
  /* Ardour shows a read-only parameter as a bare number, and any other by its text. */
  if (index == STATUS && plugin_of(self)->host.is_ardour) info->flags &= ~VST_READ_ONLY;
  write_text(info->title, p->title, "");
  write_text(info->short_title, p->title, "");
  write_text(info->units, p->unit, "");
  return VST_OK;
}

static int32_t to_text(void *self, uint32_t id, double position, uint16_t *text) {
  Plugin *plugin = plugin_of(self);
  int index = parameter_index(id);
  if (index < 0 || !text) return VST_INVALID;
  double value = parameter_value(index, position);
  Status status = plugin_status(plugin);
  /* In Ardour, Status is a narrow slider, which must not lie when the user moves it. */
  if (index == STATUS && (plugin->host.is_ardour || value == status_listed(status))) {
    write_text(text, (plugin->host.is_ardour ? status_short_texts : status_texts)[status], "");
    return VST_OK;
  }
  char suffix[VST_TEXT] = "";
  if (index == METHOD && plugin_runs_order_two(plugin, value))
    snprintf(suffix, sizeof suffix, "%s", ORDER_TWO_NOTE);
  /* Ardour shows the text alone, where other hosts put the unit after it. */
  if (plugin->host.is_ardour && *parameters[index].unit)
    snprintf(suffix, sizeof suffix, " %s", parameters[index].unit);
  parameter_to_text(index, position, suffix, text);
  return VST_OK;
}

static int32_t from_text(void *self, uint32_t id, uint16_t *text, double *position) {
  int index = parameter_index(id);
  if (index < 0 || !text || !position) return VST_INVALID;
  return parameter_from_text(index, text, position) ? VST_OK : VST_FALSE;
}

/* A continuous parameter's plain value is its position, and only its text has the unit. Ardour
   lays its sliders out by plain values, which would make those in hertz linear. */
static double to_value(void *self, uint32_t id, double position) {
  int index = parameter_index(id);
  return index >= 0 && parameters[index].entries ? parameter_value(index, position) : position;
}

static double to_position(void *self, uint32_t id, double value) {
  int index = parameter_index(id);
  return index >= 0 && parameters[index].entries ? parameter_position(index, value) : value;
}

static double get_position(void *self, uint32_t id) {
  Plugin *plugin = plugin_of(self);
  int index = parameter_index(id);
  if (index < 0) return 0;
  plugin->notices.unread &= ~(1ull << index);
  if (index == STATUS) plugin->positions[STATUS] = plugin_status_position(plugin);
  return plugin->notices.read_positions[index] = plugin->positions[index];
}

/* The host sends an automatable change to `process` as well, with its sample, so the sound waits
   for that. Ardour also calls this on its audio thread. */
static int32_t set_position(void *self, uint32_t id, double position) {
  Plugin *plugin = plugin_of(self);
  int index = parameter_index(id);
  if (index < 0 || isnan(position)) return VST_INVALID;
  if (index != PROGRAM) {
    plugin->positions[index] = clamp_position(position);
    if (!(parameters[index].flags & (VST_CAN_AUTOMATE | VST_READ_ONLY)))
      plugin->pending_for_audio |= SEND_VALUES;
  } else if (plugin_select_program(plugin, clamp_position(position))) {
    plugin->pending_for_audio |= SEND_VALUES | SEND_FADE | REPORT_UNREAD;
  }
  return VST_OK;
}

static int32_t set_handler(void *self, Handler *handler) {
  notices_set_handler(plugin_of(self), handler);
  return VST_OK;
}

static void *create_view(void *self, const char *name) {
#ifdef __APPLE__
  return NULL; /* The host shows its own controls. */
#else
  return name && strcmp(name, "editor") == 0 ? view_create(plugin_of(self)) : NULL;
#endif
}

const ControllerTable controller_table = {
    PLUGIN_UNKNOWN,  plugin_initialize, plugin_terminate, plugin_set_state, no_state, no_state,
    parameter_count, parameter_info,    to_text,          from_text,        to_value, to_position,
    get_position,    set_position,      set_handler,      create_view};

/* Without this interface Ardour hides Phase, which cannot be automated. */
static int32_t allow_edit(void *self, uint32_t id) {
  return parameter_index(id) < 0 ? VST_INVALID : VST_OK;
}

const EditingTable editing_table = {PLUGIN_UNKNOWN, allow_edit, allow_edit};

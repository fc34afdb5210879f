#include "vst3/block.h"

#include <string.h>

#include "vst3/automation.h"
#include "vst3/report.h"

/* The usable channels of a bus: at most two, and none that lacks a buffer. */
typedef struct {
  void *samples[2];
  int channels;
  bool wide;
} Bus;

static Bus bus_of(const ProcessData *data, const BusBuffers *buses, int32_t count, int index) {
  Bus bus = {.wide = data->sample_type == VST_DOUBLE};
  if (!buses || index >= count || !buses[index].samples) return bus;
  while (bus.channels < 2 && bus.channels < buses[index].channels &&
         buses[index].samples[bus.channels]) {
    bus.samples[bus.channels] = buses[index].samples[bus.channels];
    bus.channels++;
  }
  return bus;
}

/* A bus with too few channels repeats its first, and one with none is silent. */
static void fetch(const Bus *bus, int channel, int32_t from, int32_t frames, double *target) {
  const void *source = bus->samples[channel < bus->channels ? channel : 0];
  if (!source) {
    memset(target, 0, frames * sizeof *target);
  } else if (bus->wide) {
    memcpy(target, (const double *)source + from, frames * sizeof *target);
  } else {
    for (int32_t i = 0; i < frames; i++) target[i] = ((const float *)source)[from + i];
  }
}

static void deliver(const Bus *bus, int channel, int32_t from, int32_t frames,
                    const double *source) {
  if (bus->wide) {
    memcpy((double *)bus->samples[channel] + from, source, frames * sizeof *source);
  } else {
    for (int32_t i = 0; i < frames; i++)
      ((float *)bus->samples[channel])[from + i] = (float)source[i];
  }
}

/* Without Java the input goes out unchanged, delayed by the latency that the host was told. */
static void pass_through(Plugin *plugin, const Bus *in, const Bus *out, int32_t from,
                         int32_t until) {
  bool delayed = plugin_latency(plugin) > 0;
  for (int32_t frame = from; frame < until; frame++) {
    double now[2];
    for (int c = 0; c < 2; c++) fetch(in, c, frame, 1, &now[c]);
    for (int c = 0; c < out->channels; c++) {
      double *held = &plugin->delay[c][plugin->delay_position];
      deliver(out, c, frame, 1, delayed ? held : &now[c]);
      *held = now[c];
    }
    plugin->delay_position = (plugin->delay_position + 1) % LINEAR_LATENCY;
    plugin->dry_was_heard = true;
  }
}

/* Java has come late. It hears the last of the dry signal in bypass, so that it can carry on from
   there, and the values that follow take it out of bypass with its usual cross-fade. */
static void hand_over(Plugin *plugin) {
  Engine *engine = plugin->engine;
  int events = 0;
  plugin->pending_for_audio &= ~SEND_RESET;
  engine->shared.events[events++] = (Event){0, EVENT_RESET, 0};
  for (int i = 0; i < EFFECT_PARAMETERS; i++)
    engine->shared.events[events++] = (Event){0, i, i == BYPASS ? 1 : plugin->positions[i]};
  for (int i = 0; i < LINEAR_LATENCY; i++) {
    for (int c = 0; c < 2; c++)
      engine->shared.rows[c][i] = plugin->delay[c][(plugin->delay_position + i) % LINEAR_LATENCY];
  }
  engine_process(engine, LINEAR_LATENCY, plugin->active_channels, 0, events, 0);
  plugin->pending_for_audio |= SEND_VALUES;
}

/* Returns the frames done: all, unless Java failed. */
static int32_t through_java(Plugin *plugin, Automation *automation, const Bus *in, const Bus *out) {
  Engine *engine = plugin->engine;
  double(*rows)[CAPACITY] = engine->shared.rows;
  ProcessData *data = automation->data;
  Bus side = bus_of(data, data->inputs, data->input_count, 1);
  int channels = plugin->active_channels;
  int last_out = plugin->stereo_out ? 1 : channels - 1;
  int flags = (plugin->offline ? CALL_OFFLINE : 0) | (plugin->stereo_out ? CALL_STEREO_OUT : 0);
  int32_t from = 0;
  while (from < data->frames) {
    int32_t until = data->frames - from > CAPACITY ? from + CAPACITY : data->frames;
    int events = automation_collect(automation, from, &until);
    int32_t frames = until - from;
    for (int c = 0; c < channels; c++) fetch(in, c, from, frames, rows[c]);
    for (int c = 0; c < side.channels; c++) fetch(&side, c, from, frames, rows[2 + c]);
    Scope *scope = scope_with_room(plugin->scope, frames);
    scope_note(scope, SCOPE_INPUT, rows[0], rows[channels - 1], frames);
    plugin->positions[UNSTABLE] =
        engine_process(engine, frames, channels, side.channels, events, flags);
    if (!engine->ready) break;
    scope_note(scope, SCOPE_OUTPUT, rows[0], rows[last_out], frames);
    for (int c = 0; c < out->channels; c++) deliver(out, c, from, frames, rows[c ? last_out : 0]);
    from = until;
  }
  return from;
}

/* Returns whether Java is there for this block. An export waits for it, and has no fade. */
static bool meet_java(Plugin *plugin) {
  if (plugin->offline) engine_await(plugin->engine);
  if (!plugin->engine->ready) return false;
  if (plugin->dry_was_heard && !plugin->offline) hand_over(plugin);
  plugin->dry_was_heard = false;
  return plugin->engine->ready;
}

void block_process(Plugin *plugin, ProcessData *data) {
  Bus in = bus_of(data, data->inputs, data->input_count, 0);
  Bus out = bus_of(data, data->outputs, data->output_count, 0);
  plugin->offline = data->mode == VST_OFFLINE || plugin->setup.mode == VST_OFFLINE;
  bool running = out.channels > 0 && data->frames > 0 && meet_java(plugin);
  Automation automation;
  automation_begin(&automation, plugin, data, running ? plugin->engine->shared.events : NULL);
  int32_t done = running ? through_java(plugin, &automation, &in, &out) : 0;

  /* Changes that no audio carried still count. */
  int32_t end = INT32_MAX;
  automation.events = NULL;
  automation_collect(&automation, 0, &end);

  if (out.channels > 0) {
    if (done < data->frames) pass_through(plugin, &in, &out, done, data->frames);
    data->outputs[0].silent = 0;
  }
  report_changes(plugin, data);
}

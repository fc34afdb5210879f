#include "vst3/automation.h"

#include <math.h>

/* Moves to the next usable point. A point outside the block counts as at its edge. */
static bool advance(Cursor *cursor, int32_t frames) {
  while (cursor->next < cursor->count) {
    int32_t offset;
    double position;
    if (cursor->queue->table->point(cursor->queue, cursor->next++, &offset, &position) != VST_OK ||
        isnan(position))
      continue;
    if (offset >= frames) offset = frames - 1;
    if (offset > cursor->offset) cursor->offset = offset;
    cursor->position = clamp_position(position);
    return true;
  }
  return false;
}

void automation_begin(Automation *automation, Plugin *plugin, ProcessData *data, Event *events) {
  automation->plugin = plugin;
  automation->data = data;
  automation->events = events;
  automation->live = 0;
  Changes *changes = data->changes_in;
  int32_t queues = changes ? changes->table->queue_count(changes) : 0;
  for (int32_t i = 0; i < queues && automation->live < PARAMETERS; i++) {
    Queue *queue = changes->table->queue(changes, i);
    int index = queue ? parameter_index(queue->table->parameter_id(queue)) : -1;
    if (index < 0 || (parameters[index].flags & VST_READ_ONLY)) continue;
    Cursor *cursor = &automation->cursors[automation->live];
    *cursor = (Cursor){.queue = queue, .index = index, .count = queue->table->point_count(queue)};
    if (advance(cursor, data->frames)) automation->live++;
  }
}

static void emit(Automation *automation, int32_t offset, int what, double position) {
  if (automation->events) automation->events[automation->count++] = (Event){offset, what, position};
}

static void pay_what_is_owed(Automation *automation) {
  Plugin *plugin = automation->plugin;
  int owed = plugin->owed ? atomic_exchange(&plugin->owed, 0) : 0;
  if (owed & SEND_RESET) emit(automation, 0, EVENT_RESET, 0);
  for (int i = 0; (owed & SEND_VALUES) && i < EFFECT_PARAMETERS; i++)
    emit(automation, 0, i, plugin->positions[i]);
  if (owed & SEND_FADE) emit(automation, 0, EVENT_FADE, 0);
}

static void apply(Automation *automation, const Cursor *cursor, int32_t from) {
  Plugin *plugin = automation->plugin;
  if (!automation->events)
    plugin->owed |= cursor->index == PROGRAM ? SEND_VALUES | SEND_FADE : SEND_VALUES;
  if (cursor->index != PROGRAM) {
    plugin->positions[cursor->index] = cursor->position;
    emit(automation, cursor->offset - from, cursor->index, cursor->position);
    return;
  }
  const double *program = plugin_select_program(plugin, cursor->position);
  for (int i = 0; program && i < EFFECT_PARAMETERS; i++) {
    if (program[i] < 0) continue;
    emit(automation, cursor->offset - from, i, program[i]);
    automation_report(automation->data, i, cursor->offset, program[i]);
  }
  if (program) emit(automation, cursor->offset - from, EVENT_FADE, 0);
}

/* At the same sample a program goes first, so that it does not undo the other changes. */
static Cursor *earliest(Automation *automation) {
  Cursor *first = NULL;
  for (Cursor *c = automation->cursors; c < automation->cursors + automation->live; c++) {
    if (!first || c->offset < first->offset || (c->offset == first->offset && c->index == PROGRAM))
      first = c;
  }
  return first;
}

int automation_collect(Automation *automation, int32_t from, int32_t *until) {
  automation->count = 0;
  if (automation->events) pay_what_is_owed(automation);
  for (Cursor *cursor; (cursor = earliest(automation)) && cursor->offset < *until;) {
    if (automation->count > MAX_EVENTS - PARAMETERS) {
      *until = cursor->offset;
      break;
    }
    apply(automation, cursor, from);
    if (!advance(cursor, automation->data->frames))
      *cursor = automation->cursors[--automation->live];
  }
  return automation->count;
}

void automation_report(ProcessData *data, int index, int32_t offset, double position) {
  int32_t place = 0;
  Changes *changes = data->changes_out;
  Queue *queue = changes ? changes->table->add_queue(changes, &parameters[index].id, &place) : NULL;
  if (queue) queue->table->add_point(queue, offset, position, &place);
}

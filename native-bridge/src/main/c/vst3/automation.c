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

static void send_what_is_pending(Automation *automation) {
  enum { FOR_JAVA = SEND_RESET | SEND_VALUES | SEND_FADE };
  Plugin *plugin = automation->plugin;
  if (!(plugin->pending_for_audio & FOR_JAVA)) return;
  int pending = atomic_fetch_and(&plugin->pending_for_audio, ~FOR_JAVA);
  if (pending & SEND_RESET) emit(automation, 0, EVENT_RESET, 0);
  for (int i = 0; (pending & SEND_VALUES) && i < EFFECT_PARAMETERS; i++)
    emit(automation, 0, i, plugin->positions[i]);
  if (pending & SEND_FADE) emit(automation, 0, EVENT_FADE, 0);
}

static void apply(Automation *automation, const Cursor *cursor, int32_t from) {
  Plugin *plugin = automation->plugin;
  if (notices_is_stale_echo(plugin, cursor->index, cursor->offset, cursor->position)) return;
  if (!automation->events)
    plugin->pending_for_audio |= cursor->index == PROGRAM ? SEND_VALUES | SEND_FADE : SEND_VALUES;
  if (cursor->index != PROGRAM) {
    plugin->positions[cursor->index] = cursor->position;
    emit(automation, cursor->offset - from, cursor->index, cursor->position);
    return;
  }
  const double *program = plugin_select_program(plugin, cursor->position);
  if (!program) return;
  for (int i = 0; i < EFFECT_PARAMETERS; i++) {
    if (program[i] >= 0) emit(automation, cursor->offset - from, i, program[i]);
  }
  emit(automation, cursor->offset - from, EVENT_FADE, 0);
  plugin->pending_for_audio |= REPORT_UNREAD;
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
  if (automation->events) send_what_is_pending(automation);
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

#include "core/automation.h"

#include <math.h>

/* Moves to the next usable change. One outside the block counts as at its edge. */
static void advance(Automation *automation) {
  const Block *block = automation->block;
  Change *next = &automation->next;
  int32_t earliest = next->offset;
  do {
    automation->has_next = block->next_change(block->context, next);
  } while (automation->has_next &&
           (isnan(next->position) || parameters[next->index].flags & IS_READ_ONLY));
  if (next->offset >= block->frames) next->offset = block->frames - 1;
  if (next->offset < earliest) next->offset = earliest;
  next->position = clamp_position(next->position);
}

void automation_begin(Automation *automation, Instance *instance, const Block *block,
                      Event *events) {
  *automation = (Automation){.instance = instance, .block = block, .events = events};
  advance(automation);
}

static void emit(Automation *automation, int32_t offset, int what, double position) {
  position = instance_running_position(automation->instance, what, position);
  if (automation->events) automation->events[automation->count++] = (Event){offset, what, position};
}

static void send_what_is_pending(Automation *automation) {
  enum { FOR_JAVA = SEND_RESET | SEND_VALUES | SEND_FADE };
  Instance *instance = automation->instance;
  if (!(instance->pending_for_audio & FOR_JAVA)) return;
  int pending = atomic_fetch_and(&instance->pending_for_audio, ~FOR_JAVA);
  if (pending & SEND_RESET) emit(automation, 0, EVENT_RESET, 0);
  for (int i = 0; (pending & SEND_VALUES) && i < EFFECT_PARAMETERS; i++)
    emit(automation, 0, i, instance->positions[i]);
  if (pending & SEND_FADE) emit(automation, 0, EVENT_FADE, 0);
}

/* Returns whether the host only sends back what it read before the last program, as happens when
 * programs follow fast. */
static bool is_stale_echo(Instance *instance, const Change *change) {
  return instance->quirks.echoes_values && change->offset == 0 &&
         set_has(&instance->unread, change->index) &&
         change->position == instance->read_positions[change->index];
}

static void apply(Automation *automation, const Change *change, int32_t from) {
  Instance *instance = automation->instance;
  if (is_stale_echo(instance, change)) return;
  if (!automation->events)
    instance->pending_for_audio |= change->index == PROGRAM ? SEND_VALUES | SEND_FADE : SEND_VALUES;
  if (change->index != PROGRAM) {
    instance->positions[change->index] = change->position;
    emit(automation, change->offset - from, change->index, change->position);
    return;
  }
  const double *program = instance_select_program(instance, change->position);
  if (!program) return;
  for (int i = 0; i < EFFECT_PARAMETERS; i++) {
    if (program[i] >= 0) emit(automation, change->offset - from, i, program[i]);
  }
  emit(automation, change->offset - from, EVENT_FADE, 0);
  instance->pending_for_audio |= REPORT_UNREAD;
}

int automation_collect(Automation *automation, int32_t from, int32_t *until) {
  automation->count = 0;
  if (automation->events) send_what_is_pending(automation);
  for (Change *change = &automation->next; automation->has_next && change->offset < *until;
       advance(automation)) {
    if (automation->count > MAX_EVENTS - PARAMETERS) {
      *until = change->offset;
      break;
    }
    apply(automation, change, from);
  }
  return automation->count;
}

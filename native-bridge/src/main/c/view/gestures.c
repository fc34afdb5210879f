#include "view/gestures.h"

#include "vst3/ids.h"

/* The handler is looked up for each call, since the host may take it away inside any of them. */
static void hold(Plugin *plugin, uint64_t *held, int index, bool wanted) {
  Handler *handler = plugin->notices.handler;
  if ((*held >> index & 1) == wanted) return;
  *held ^= 1ull << index;
  if (handler)
    (wanted ? handler->table->begin_edit : handler->table->end_edit)(handler, parameters[index].id);
}

static void perform(Plugin *plugin, uint64_t *held, const Edit *edit) {
  uint32_t id = parameters[edit->index].id;
  bool was_held = *held >> edit->index & 1;
  hold(plugin, held, edit->index, true);
  controller_table.set_position(&plugin->controller, id, edit->position);
  Handler *handler = plugin->notices.handler;
  if (handler) handler->table->perform_edit(handler, id, edit->position);
  if (!was_held) hold(plugin, held, edit->index, false);
}

/* The sound fades to all the values at once, and the host's edits then change nothing more. */
static void load(Plugin *plugin, uint64_t *held, const Edit *edits, int count) {
  for (int i = 0; i < count; i++) plugin->positions[edits[i].index] = edits[i].position;
  plugin->pending_for_audio |= SEND_VALUES | SEND_FADE;
  Project *project = host_ask_for(plugin->notices.handler, PROJECT_ID);
  if (project) project->table->begin_group(project);
  for (int i = 0; i < count; i++) perform(plugin, held, &edits[i]);
  if (project) project->table->end_group(project);
  if (project) project->table->unknown.release(project);
}

void gestures_perform(Plugin *plugin, uint64_t *held, const Edit *edits, int count) {
  for (int i = 0, run; i < count; i += run) {
    run = 1;
    if (edits[i].kind == EDIT_LOAD) {
      while (i + run < count && edits[i + run].kind == EDIT_LOAD) run++;
      load(plugin, held, &edits[i], run);
    } else if (edits[i].kind == EDIT_SET) {
      perform(plugin, held, &edits[i]);
    } else {
      hold(plugin, held, edits[i].index, edits[i].kind == EDIT_BEGIN);
    }
  }
}

void gestures_end_all(Plugin *plugin, uint64_t *held) {
  for (int index = 0; index < EFFECT_PARAMETERS; index++) hold(plugin, held, index, false);
}

void gestures_mark_dirty(Plugin *plugin) {
  Project *project = host_ask_for(plugin->notices.handler, PROJECT_ID);
  if (!project) return;
  project->table->set_dirty(project, 1);
  project->table->unknown.release(project);
}

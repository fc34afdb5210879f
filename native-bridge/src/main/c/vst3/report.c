#include "vst3/report.h"

static void report(ProcessData *data, int index, double position) {
  int32_t place = 0;
  Changes *changes = data->changes_out;
  Queue *queue = changes->table->add_queue(changes, &parameters[index].id, &place);
  if (queue) queue->table->add_point(queue, 0, position, &place);
}

static void show(ProcessData *data, int index, double position, double *shown) {
  if (position != *shown) report(data, index, position);
  *shown = position;
}

static void report_unread(Plugin *plugin, ProcessData *data) {
  plugin->pending_for_audio &= ~REPORT_UNREAD;
  uint64_t unread = plugin->notices.unread;
  for (int i = 0; i < EFFECT_PARAMETERS; i++) {
    if (unread >> i & 1) report(data, i, plugin->positions[i]);
  }
}

/* Ardour takes output changes without drawing its controls anew, and would then find nothing new
   in the notice that follows. So there, whatever gets a notice is left to it. */
void report_changes(Plugin *plugin, ProcessData *data) {
  if (!data->changes_out) return;
  bool ardour = plugin->host.is_ardour;
  if (!ardour && (plugin->pending_for_audio & REPORT_UNREAD)) report_unread(plugin, data);
  show(data, UNSTABLE, plugin->positions[UNSTABLE], &plugin->shown_unstable);
  if (!ardour || !notices_status_is_news(plugin))
    show(data, STATUS, plugin_status_position(plugin), &plugin->shown_status);
}

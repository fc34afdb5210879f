/* Gives the user's edits to the host, each between a beginning and an end. UI thread. */
#ifndef HALFSTEP_GESTURES_H
#define HALFSTEP_GESTURES_H

#include "view/editor.h"
#include "vst3/plugin.h"

/* `held` has a bit for each parameter in a gesture. It keeps them paired, whatever the child sent.
 */
void gestures_perform(Plugin *plugin, uint64_t *held, const Edit *edits, int count);
void gestures_end_all(Plugin *plugin, uint64_t *held);

/* Tells the host that something other than a parameter has to be saved. */
void gestures_mark_dirty(Plugin *plugin);

#endif

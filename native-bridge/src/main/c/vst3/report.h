/* Sends the host the values that it did not set, as a block's output changes. Audio thread. */
#ifndef HALFSTEP_REPORT_H
#define HALFSTEP_REPORT_H

#include "vst3/plugin.h"

void report_changes(Plugin *plugin, ProcessData *data);

#endif

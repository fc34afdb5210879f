/* Carries one block of audio from the host to Java and back, or past it. Audio thread. */
#ifndef HALFSTEP_BLOCK_H
#define HALFSTEP_BLOCK_H

#include "vst3/plugin.h"

void block_process(Plugin *plugin, ProcessData *data);

#endif

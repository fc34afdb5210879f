/* The saved state, which docs/architecture.md describes. It never needs Java. UI thread. */
#ifndef HALFSTEP_STATE_H
#define HALFSTEP_STATE_H

#include "vst3/memo.h"
#include "vst3/parameters.h"
#include "vst3/vst3.h"

/* Reads from the stream's present position, and gives -1 for a parameter that the state does not
   name. The memo changes only if the state has one. Returns false, and leaves the memo alone, for
   state that is cut short, damaged or of a newer version. */
bool state_read(Stream *stream, double positions[PARAMETERS], Memo *memo);

bool state_write(Stream *stream, const double positions[PARAMETERS], Memo *memo);

#endif

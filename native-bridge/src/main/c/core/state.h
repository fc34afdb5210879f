/* The saved state, which docs/architecture.md describes. It never needs Java. UI thread. */
#ifndef HALFSTEP_STATE_H
#define HALFSTEP_STATE_H

#include "core/parameters.h"
#include "core/streams.h"
#include "exchange.h" /* generated from the tables in Java */
#include "jvm/blob.h"

#define LEAST_ZOOM 0.5
#define MOST_ZOOM 4

/* The blob after the sound's files: the preset's name, the A/B comparison and the lock. */
enum { EDITOR_STATE = FILE_KEYS };

typedef struct {
  double positions[PARAMETERS];
  double zoom; /* it goes with the editor's state */
  Blob *blobs[BLOBS];
} State;

/* Reads from the stream's present position. A parameter that the state does not name is -1, and a
   blob NULL; the caller holds the others. Returns false, and no blob, for state that is cut
   short, damaged or of a newer version. */
bool state_read(ByteStream stream, State *state);

bool state_write(ByteStream stream, State *state);

void state_release(State *state);

#endif

/* What the editor saves with a project. It belongs to the plug-in, so it outlives every view and
   child. Any thread but audio's. */
#ifndef HALFSTEP_MEMO_H
#define HALFSTEP_MEMO_H

#include <stdatomic.h>

#include "exchange.h" /* generated from the tables in Java */

#define LEAST_ZOOM 0.5
#define MOST_ZOOM 4

typedef struct {
  /* The view's size, apart from the host's scale. */
  _Atomic double zoom;

  /* Counts the memos that came from the host, and so must go to the child. */
  atomic_uint loads;

  /* Under the lock of memo.c. The preset's name, the A/B slots and the lock; only Java reads it. */
  int length;
  char bytes[MEMO_BYTES];
} Memo;

void memo_store(Memo *memo, const void *bytes, int length);

/* Returns the length. */
int memo_copy(Memo *memo, char bytes[MEMO_BYTES]);

#endif

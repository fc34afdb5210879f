/* The child JVM that paints the panel: starting it, asking it, and giving up on it. The editor's
   thread. */
#ifndef HALFSTEP_PAINTER_H
#define HALFSTEP_PAINTER_H

#include "exchange.h"
#include "platform/child.h"

enum { FAILURE_BYTES = 1024 };

typedef struct {
  Child *child;
  bool has_answered; /* this child has */
  bool is_proven;    /* a child on this runtime has */
  int runtime;       /* its place among those that are found */
  int failed_starts;
  double serial;
  double cpu_when_asked, cpu_at_progress, stood_still; /* in seconds */
  char home[PATH_BYTES];
  char output[200];

  /* For the user: why there is no editor, and what to do. */
  char failure[FAILURE_BYTES];
} Painter;

/* Starts a child. When nothing is left to try it returns false, with a message, and the next call
   begins afresh. */
bool painter_start(Painter *painter, const Shared *shared);

/* Has it answer the request. */
void painter_ask(Painter *painter, Exchange *exchange);

typedef enum { NOT_YET, ANSWERED, LOST } Answer;

/* Waits a moment for the reply and copies it. Nothing in it can be trusted. A child that has died
   or frozen is lost, and none is left. */
Answer painter_listen(Painter *painter, const Exchange *exchange, Reply *reply);

void painter_stop(Painter *painter);

#endif

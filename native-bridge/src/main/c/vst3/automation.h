/* Merges a block's parameter queues into one list of events in time order. Audio thread. */
#ifndef HALFSTEP_AUTOMATION_H
#define HALFSTEP_AUTOMATION_H

#include "vst3/plugin.h"

typedef struct {
  Queue *queue;
  int index;
  int32_t next, count;
  int32_t offset;  /* of the point that is due next */
  double position; /* of the same */
} Cursor;

typedef struct {
  Plugin *plugin;
  ProcessData *data;
  Cursor cursors[PARAMETERS];
  int live;

  /* Where events go, or NULL if there is no Java to hear them. */
  Event *events;
  int count;
} Automation;

void automation_begin(Automation *automation, Plugin *plugin, ProcessData *data, Event *events);

/* Stores the changes from frame `from` until `*until`, and returns the number of their events,
   which are timed from `from`. Lowers `*until` if they would not all fit. */
int automation_collect(Automation *automation, int32_t from, int32_t *until);

#endif

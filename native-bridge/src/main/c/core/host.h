/* All that the core tells a host, and all that it knows about one. */
#ifndef HALFSTEP_HOST_H
#define HALFSTEP_HOST_H

#include <stdbool.h>

/* The reasons for a notice. */
enum { VALUES_CHANGED = 1, LATENCY_CHANGED = 2, TITLES_CHANGED = 4 };

/* A format fills in all of them, but for the edits if its view has a way of its own. Each is given
 * the instance's `owner`. */
typedef struct {
  /* The user's edits, by index. UI thread. The host may close the editor inside any of them. */
  void (*begin_edit)(void *owner, int index);
  void (*perform_edit)(void *owner, int index, double position);
  void (*end_edit)(void *owner, int index);

  /* Around the edits of a preset, which are one step to undo. UI thread. */
  void (*group_edits)(void *owner, bool begin);

  /* Something other than a parameter has to be saved. UI thread. */
  void (*mark_dirty)(void *owner);

  /* The host is to read again what has changed behind its back. See notices.h for the thread. */
  void (*notify)(void *owner, int reasons);
} HostCallbacks;

/* What a host does that others do not. */
typedef struct {
  bool omits_units; /* It shows a value's text alone. */
  bool shows_read_only_as_number;
  bool never_reads_program;     /* It has no control for that. */
  bool echoes_values;           /* A block after each notice, it sends back what it has read. */
  bool ignores_reported_values; /* It takes them without drawing its controls anew. */
  bool skips_block_in_notice;   /* A block that comes during a notice is left unprocessed. */
  bool restarts_for_latency;    /* It takes a new latency only in an activation. */
  bool needs_ui_thread;         /* It works on its widgets inside a notice. */
} HostQuirks;

/* Returns those of a host, by the name that it gives. */
HostQuirks host_quirks(const char *name);

#endif

/* The editor of one instance, as any format shows it in a host's window. UI thread. */
#ifndef HALFSTEP_VIEW_H
#define HALFSTEP_VIEW_H

#include "view/editor.h"

/* Each is given the view's `owner`. */
typedef struct {
  /* Asks for another size, and returns whether the host agrees. */
  bool (*resize)(void *owner, int width, int height);

  /* The host may let go of the view inside an edit. It must not be freed between these two,
     which are NULL if it never is. */
  void (*hold)(void *owner);
  void (*release)(void *owner);

  /* Where the edits go, or NULL for the instance's own callbacks and owner. */
  const HostCallbacks *edits;
} ViewCallbacks;

typedef struct {
  Instance *instance;
  const ViewCallbacks *host;
  void *owner;
  double scale;
  int width, height;
  unsigned sizings;    /* the calls of view_set_size */
  double chosen_until; /* so long, the zoom that the user chose outranks the host's size */

  /* While it is open. */
  Editor *editor;
  Gestures gestures;
  int wake_ups; /* from the editor's thread, that are not yet dealt with */

  /* The editor's thread. */
  unsigned loads;
} View;

/* It starts nothing until it is opened, since Ardour makes several only to ask them a question. */
void view_init(View *view, Instance *instance, const ViewCallbacks *host, void *owner);

/* Returns false if it cannot be shown. */
bool view_open(View *view, void *parent);

/* It is shown when it opens. Returns false if it is not open. */
bool view_set_shown(View *view, bool shown);

/* Waits a moment for the open view's own window, and returns that or NULL. */
void *view_await_window(View *view);

/* It need not be open. */
void view_close(View *view);

/* On Linux, call view_poll when this is ready to be read, or from a timer. Elsewhere it is -1. */
int view_descriptor(View *view);
void view_poll(View *view);

/* Sizes are in pixels. */
void view_set_size(View *view, double width, double height);
void view_constrain_size(const View *view, double width, double height, int fitting[2]);

/* Returns false for a factor that makes no sense. */
bool view_set_scale(View *view, double factor);

/* For a host that keeps the keyboard to itself. Returns whether the panel takes the key. */
bool view_offer_key(View *view, Key key, uint32_t character, bool shift);
bool view_offer_command(View *view, uint32_t letter);

#endif

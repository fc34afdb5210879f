/* The window inside the host's: it shows pixels, and collects the mouse and the keys. */
#ifndef HALFSTEP_PANE_H
#define HALFSTEP_PANE_H

#include "platform/child.h"
#include "view/inputs.h"

typedef struct Pane Pane;

typedef struct {
  int x, y, width, height;
} Area;

typedef struct {
  bool visible;
  bool exposed; /* since the last look, so that all must be shown again */
  int width, height;
} PaneState;

/* What the editor's thread can have the UI thread call. */
typedef struct {
  void (*run)(void *owner);
  void *owner;
} UiCallback;

/* UI thread. None of these waits for anything. */

/* Returns NULL if this system cannot show it. */
Pane *pane_open(void *parent, int width, int height, Inputs *inputs, UiCallback callback);
void pane_resize(Pane *pane, int width, int height);
void pane_set_shown(Pane *pane, bool shown);

/* On Linux the host must watch this, and pane_run_callback be called when it is ready. Otherwise
 * -1. */
int pane_descriptor(Pane *pane);
void pane_run_callback(Pane *pane);

/* The callback does not run after this. */
void pane_close(Pane *pane);

/* This one waits, for at most three seconds. It returns the pane's own window, or NULL. */
void *pane_await_window(Pane *pane);

/* The editor's thread. */

/* Comes first. Takes NULL. */
void pane_begin(Pane *pane, const Shared *shared);

/* Collects inputs for at most some time. It returns early if anything happens. */
void pane_wait(Pane *pane, double seconds);

/* When this returns, the pixels that were shown may be written again. */
PaneState pane_look(Pane *pane);

/* Shows an area of the shared pixels, which must lie within their size. */
void pane_show(Pane *pane, int width, int height, Area area);

/* Shows lines of text in place of a picture. */
void pane_say(Pane *pane, const char *text);

/* Takes the keyboard or gives it back, as the inputs now want. */
void pane_follow_keys(Pane *pane);

/* Has the clipboard's text added to the inputs, now or soon. */
void pane_paste(Pane *pane);

void pane_wake_ui(Pane *pane);

/* Comes last, after pane_close. */
void pane_free(Pane *pane);

#endif

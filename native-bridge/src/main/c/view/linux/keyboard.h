/* The keys on X11, where Ardour passes none on. So the pane takes the focus while the panel wants
   keys, gives it back afterwards, and sends the host those that the panel has no use for. The
   editor's thread. */
#ifndef HALFSTEP_KEYBOARD_H
#define HALFSTEP_KEYBOARD_H

#include "view/inputs.h"
#include "view/linux/xcb.h"

typedef struct {
  Connection *connection;
  XId window, parent;
  Inputs *inputs;
  XReply *layout;
  XId lender; /* the window that had the focus, or 0 */
  bool has_focus, pointer_is_inside;
  double clicked_at, lost_at;
} Keyboard;

/* Takes every event of the pane's. */
void keyboard_hear(Keyboard *keyboard, XEvent *event);

/* Takes the focus or gives it back. */
void keyboard_follow(Keyboard *keyboard);

void keyboard_close(Keyboard *keyboard);

#endif

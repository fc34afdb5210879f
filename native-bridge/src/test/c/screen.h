/* A top-level window for a test host, on X11 or Windows. */
#ifndef HALFSTEP_SCREEN_H
#define HALFSTEP_SCREEN_H

#include <stdbool.h>

typedef enum { MOUSE_MOVE, MOUSE_DOWN, MOUSE_UP } MouseAction;

extern const char screen_platform[];

/* Returns the parent for a view. */
void *screen_open(void);
void screen_resize(int width, int height);
void screen_show(bool shown);

/* Runs the window's loop for some milliseconds. Returns early, with true, if the descriptor is
 * ready. */
bool screen_turn(int descriptor);

/* Returns the colour on the screen at a place in the window. */
int screen_pixel(int x, int y);

/* Sends the mouse to the view's own window. */
void screen_mouse(MouseAction action, int x, int y);

double screen_seconds(void);

#endif

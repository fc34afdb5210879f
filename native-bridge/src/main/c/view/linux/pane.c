/* On X11 the editor's thread has a connection of its own, and makes the window. */
#include "view/pane.h"

#include <fcntl.h>
#include <poll.h>
#include <stddef.h>
#include <stdlib.h>
#include <sys/eventfd.h>
#include <sys/socket.h>
#include <unistd.h>

#include "platform/threads.h"
#include "view/linux/clipboard.h"
#include "view/linux/keyboard.h"

enum { LEFT = 1, RIGHT = 3, WHEEL_UP = 4, WHEEL_DOWN = 5 };
enum { VIEWABLE = 2, Z_PIXMAP = 2, INPUT_OUTPUT = 1, REPLACE = 0, PARENT_TRIES = 100 };

/* Bits that say which values follow. */
enum { WINDOW_BACKGROUND = 2, WINDOW_GRAVITY = 16, WINDOW_EVENTS = 0x800, WINDOW_SIZE = 12 };
enum { PEN_COLOURS = 12, PEN_FONT = 0x4000, NORTH_WEST = 1 };

/* Keys, buttons, crossing, motion, exposure, structure and focus. */
enum { EVENTS = 0x7F | 0x8000 | 0x20000 | 0x200000 };

#define OPAQUE 0xFF000000u

struct Pane {
  XId parent;
  Inputs *inputs;
  UiCallback callback;
  int to_ui, to_editor; /* event descriptors */
  atomic_bool closed, has_begun, is_to_hide;
  _Atomic uint32_t wanted_size; /* the width, then the height, or 0 */

  /* The editor's thread. */
  Connection *connection;
  XId window, pen, segment;
  uint8_t depth;
  bool is_hidden;
  const Exchange *exchange;
  Keyboard keyboard;
  PaneState state;
};

Pane *pane_open(void *parent, int width, int height, Inputs *inputs, UiCallback callback) {
  Pane *pane = calloc(1, sizeof *pane);
  if (!pane) return NULL;
  pane->parent = (XId)(uintptr_t)parent;
  pane->inputs = inputs;
  pane->callback = callback;
  pane->state = (PaneState){.width = width, .height = height};
  pane->to_ui = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
  pane->to_editor = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
  if (pane->to_ui >= 0 && pane->to_editor >= 0) return pane;
  pane_free(pane);
  return NULL;
}

void pane_resize(Pane *pane, int width, int height) {
  pane->wanted_size = (uint32_t)width << 16 | (uint32_t)height;
  eventfd_write(pane->to_editor, 1);
}

void pane_set_shown(Pane *pane, bool shown) {
  pane->is_to_hide = !shown;
  eventfd_write(pane->to_editor, 1);
}

int pane_descriptor(Pane *pane) { return pane->to_ui; }

void *pane_await_window(Pane *pane) {
  for (double end = seconds_now() + 3; !pane->has_begun && seconds_now() < end;) poll(NULL, 0, 1);
  return pane->has_begun ? (void *)(uintptr_t)pane->window : NULL;
}

void pane_run_callback(Pane *pane) {
  eventfd_read(pane->to_ui, &(eventfd_t){0});
  pane->callback.run(pane->callback.owner);
}

void pane_wake_ui(Pane *pane) { eventfd_write(pane->to_ui, 1); }

void pane_close(Pane *pane) {
  pane->closed = true;
  eventfd_write(pane->to_editor, 1);
}

/* The host's own connection may not have sent its window to the server yet. */
static uint8_t depth_of_parent(Pane *pane) {
  for (int try = 0; try < PARENT_TRIES && !pane->closed; try++) {
    XReply *reply = xcb_reply(pane->connection, xcb.get_geometry(pane->connection, pane->parent));
    uint8_t depth = reply ? reply->detail : 0;
    free(reply);
    if (depth) return depth;
    poll(NULL, 0, 20);
  }
  return 0;
}

/* Returns 0 unless the server is on this machine and takes a descriptor. */
static XId share(Connection *c, const Shared *shared) {
  struct sockaddr address;
  if (!xcb.shm_attach_fd_checked || !xcb.shm_put_image ||
      getsockname(xcb.get_file_descriptor(c), &address, &(socklen_t){sizeof address}) != 0 ||
      address.sa_family != AF_UNIX)
    return 0;
  XReply *reply = xcb_reply(c, xcb.query_extension(c, strlen("MIT-SHM"), "MIT-SHM"));
  int copy =
      reply && reply->extension_is_present ? fcntl((int)shared->file, F_DUPFD_CLOEXEC, 0) : -1;
  free(reply);
  XId segment = xcb.generate_id(c);
  return copy >= 0 && xcb_worked(c, xcb.shm_attach_fd_checked(c, segment, copy, true)) ? segment
                                                                                       : 0;
}

void pane_begin(Pane *pane, const Shared *shared) {
  pthread_setname_np(pthread_self(), "Halfstep editor");
  Connection *c = pane->connection = xcb_load() ? xcb.connect(NULL, NULL) : NULL;
  if (!c || xcb.connection_has_error(c) || !(pane->depth = depth_of_parent(pane))) {
    if (!pane->closed) fputs("Halfstep: the editor cannot reach the X display\n", stderr);
    pane->has_begun = true;
    return;
  }
  XId embed_info = xcb_atom(c, "_XEMBED_INFO");
  pane->window = xcb.generate_id(c);
  pane->pen = xcb.generate_id(c);
  xcb.create_window(c, 0, pane->window, pane->parent, 0, 0, pane->state.width, pane->state.height,
                    0, INPUT_OUTPUT, 0, WINDOW_BACKGROUND | WINDOW_GRAVITY | WINDOW_EVENTS,
                    (uint32_t[]){OPAQUE | STAGE_COLOUR, NORTH_WEST, EVENTS});
  /* Version 0 and no flags. Steinberg's editorhost looks for this as soon as the window exists, and
     exits if it is missing or asks to be mapped. */
  xcb.change_property(c, REPLACE, pane->window, embed_info, embed_info, 32, 2, (uint32_t[]){0, 0});
  xcb.create_gc(c, pane->pen, pane->window, PEN_COLOURS,
                (uint32_t[]){OPAQUE | TEXT_COLOUR, OPAQUE | STAGE_COLOUR});
  xcb.map_window(c, pane->window);
  xcb.flush(c);
  pane->keyboard = (Keyboard){
      .connection = c, .window = pane->window, .parent = pane->parent, .inputs = pane->inputs};
  if (shared) pane->exchange = shared->bytes;
  if (shared) pane->segment = share(c, shared);
  /* The answer shows that the server has made the window. */
  free(xcb_reply(c, xcb.get_geometry(c, pane->window)));
  pane->has_begun = true;
}

static bool is_usable(Pane *pane) {
  return pane->window && !xcb.connection_has_error(pane->connection);
}

static void hear(Pane *pane, XEvent *event) {
  int type = event->input.type & ~X_SENT, button = event->input.detail;
  Input input = {
      .kind = -1, .x = event->input.x, .y = event->input.y, .shift = event->input.state & X_SHIFT};
  if (type == X_MOTION) input.kind = ON_MOVE;
  if (type == X_LEAVE) input.kind = ON_LEAVE;
  if (type == X_BUTTON_RELEASE && button == LEFT) input.kind = ON_RELEASE;
  if (type == X_BUTTON_PRESS && button == RIGHT) input.kind = ON_SECONDARY;
  if (type == X_BUTTON_PRESS && button == LEFT) {
    input.kind = ON_PRESS;
    input.amount = event->input.time / 1000.0;
  }
  if (type == X_BUTTON_PRESS && (button == WHEEL_UP || button == WHEEL_DOWN)) {
    input.kind = ON_WHEEL;
    input.amount = button == WHEEL_UP ? 1 : -1;
  }
  if (input.kind >= 0) inputs_add(pane->inputs, input);
  if (type == X_EXPOSE) pane->state.exposed = true;
  if (type == X_CONFIGURE) {
    pane->state.width = event->configure.width;
    pane->state.height = event->configure.height;
  }
  keyboard_hear(&pane->keyboard, event);
  clipboard_hear(pane->connection, pane->window, event, pane->inputs);
}

/* Returns whether there were any. */
static bool hear_all(Pane *pane) {
  bool any = false;
  for (XEvent *event; is_usable(pane) && (event = xcb.poll_for_event(pane->connection));
       any = true) {
    hear(pane, event);
    free(event);
  }
  if (is_usable(pane)) xcb.flush(pane->connection);
  return any;
}

void pane_wait(Pane *pane, double seconds) {
  if (hear_all(pane)) return;
  struct pollfd wanted[] = {
      {.fd = pane->to_editor, .events = POLLIN},
      {.fd = is_usable(pane) ? xcb.get_file_descriptor(pane->connection) : -1, .events = POLLIN}};
  poll(wanted, 2, seconds > 0 ? 1 + (int)(1000 * seconds) : 0);
  if (wanted[0].revents) eventfd_read(pane->to_editor, &(eventfd_t){0});
  hear_all(pane);
}

/* No event says that a window further up was hidden, so this asks. */
PaneState pane_look(Pane *pane) {
  Connection *c = pane->connection;
  if (!is_usable(pane)) return (PaneState){.width = 1, .height = 1};
  uint32_t size = atomic_exchange(&pane->wanted_size, 0);
  if (size)
    xcb.configure_window(c, pane->window, WINDOW_SIZE, (uint32_t[]){size >> 16, size & 0xFFFF});
  if (pane->is_to_hide != pane->is_hidden) {
    pane->is_hidden = !pane->is_hidden;
    (pane->is_hidden ? xcb.unmap_window : xcb.map_window)(c, pane->window);
  }
  XReply *reply = xcb_reply(c, xcb.get_window_attributes(c, pane->window));
  pane->state.visible = reply && reply->attributes.map_state == VIEWABLE;
  free(reply);
  hear_all(pane);
  PaneState state = pane->state;
  pane->state.exposed = false;
  return state;
}

void pane_show(Pane *pane, int width, int height, Area a) {
  Connection *c = pane->connection;
  if (!is_usable(pane)) return;
  if (pane->depth != 24 && pane->depth != 32) {
    pane_say(pane, "Halfstep's editor needs a display with 24-bit colour.");
  } else if (pane->segment) {
    xcb.shm_put_image(c, pane->window, pane->pen, width, height, a.x, a.y, a.width, a.height, a.x,
                      a.y, pane->depth, Z_PIXMAP, false, pane->segment, offsetof(Exchange, pixels));
  } else {
    for (int y = a.y; y < a.y + a.height; y++)
      xcb.put_image(c, Z_PIXMAP, pane->window, pane->pen, a.width, 1, a.x, y, 0, pane->depth,
                    4 * a.width, pane->exchange->pixels + y * width + a.x);
  }
}

/* Every X server has the last of these. */
static void choose_font(Pane *pane) {
  static const char *const names[] = {"-*-helvetica-medium-r-normal--18-*-*-*-*-*-iso8859-1",
                                      "10x20", "fixed"};
  Connection *c = pane->connection;
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    XId font = xcb.generate_id(c);
    if (!xcb_worked(c, xcb.open_font_checked(c, font, strlen(names[i]), names[i]))) continue;
    xcb.change_gc(c, pane->pen, PEN_FONT, &font);
    xcb.close_font(c, font);
    return;
  }
}

void pane_say(Pane *pane, const char *text) {
  enum { MARGIN = 48, LINE = 28, LONGEST = 255 };
  if (!is_usable(pane)) return;
  choose_font(pane);
  xcb.clear_area(pane->connection, false, pane->window, 0, 0, 0, 0);
  for (int y = MARGIN + LINE; *text; y += LINE) {
    size_t length = strcspn(text, "\n");
    xcb.image_text_8(pane->connection, length < LONGEST ? length : LONGEST, pane->window, pane->pen,
                     MARGIN, y, text);
    text += length + (text[length] != 0);
  }
}

void pane_follow_keys(Pane *pane) {
  if (is_usable(pane)) keyboard_follow(&pane->keyboard);
}

void pane_paste(Pane *pane) {
  if (is_usable(pane)) clipboard_ask(pane->connection, pane->window);
}

/* The window and all else on the server go with the connection. */
void pane_free(Pane *pane) {
  if (pane->window) keyboard_close(&pane->keyboard);
  if (pane->window) free(xcb_reply(pane->connection, xcb.get_input_focus(pane->connection)));
  if (pane->connection) xcb.disconnect(pane->connection);
  if (pane->to_ui >= 0) close(pane->to_ui);
  if (pane->to_editor >= 0) close(pane->to_editor);
  free(pane);
}

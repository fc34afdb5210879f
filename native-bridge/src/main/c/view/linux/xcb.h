/* The part of XCB that the pane uses, declared here and loaded at run time. So building needs no X
   headers, and a machine with no X still plays. XCB rather than Xlib, whose errors go to a handler
   that belongs to the host. The structs are the X protocol's. */
#ifndef HALFSTEP_XCB_H
#define HALFSTEP_XCB_H

#include <stdbool.h>
#include <stdint.h>

typedef struct Connection Connection;
typedef uint32_t XId;

typedef struct {
  unsigned sequence;
} Cookie;

enum {
  X_KEY_PRESS = 2,
  X_KEY_RELEASE,
  X_BUTTON_PRESS,
  X_BUTTON_RELEASE,
  X_MOTION,
  X_ENTER,
  X_LEAVE,
  X_FOCUS_IN,
  X_FOCUS_OUT,
  X_EXPOSE = 12,
  X_CONFIGURE = 22,
  X_SELECTION = 31,
  X_MAPPING = 34,
  X_SENT = 0x80 /* added to the type if a client sent it */
};

/* The bits of an event's state. The two at X_GROUP_SHIFT say which layout is active. */
enum {
  X_SHIFT = 1,
  X_CAPS = 2,
  X_CONTROL = 4,
  X_ALT = 8,
  X_NUM = 16,
  X_SUPER = 64,
  X_ALT_GR = 128
};
enum { X_GROUP_SHIFT = 13 };

typedef union {
  struct {
    uint8_t type, detail;
    uint16_t sequence;
    uint32_t time;
    XId root, window, child;
    int16_t root_x, root_y, x, y;
    uint16_t state;
  } input;
  struct {
    uint8_t head[8], mode;
  } focus;
  struct {
    uint8_t head[20];
    uint16_t width, height;
  } configure;
  struct {
    uint8_t head[20];
    XId property;
  } selection;
  char bytes[32];
} XEvent;

/* Every reply that is read here. `length` counts the words after the first 32 bytes. */
typedef struct {
  uint8_t type, detail;
  uint16_t sequence;
  uint32_t length;
  union {
    XId focus, atom;
    uint8_t extension_is_present;
    struct {
      uint8_t before[18], map_state;
    } attributes;
    struct {
      XId type;
      uint32_t bytes_after, length;
    } property;
    uint8_t padding[24];
  };
  uint32_t words[];
} XReply;

typedef struct {
  uint8_t before[34], first_key, last_key;
} XSetup;

#define XCB_FUNCTIONS(F)                                                                        \
  F(Connection *, connect, (const char *, int *))                                               \
  F(void, disconnect, (Connection *))                                                           \
  F(int, connection_has_error, (Connection *))                                                  \
  F(int, get_file_descriptor, (Connection *))                                                   \
  F(const XSetup *, get_setup, (Connection *))                                                  \
  F(XId, generate_id, (Connection *))                                                           \
  F(int, flush, (Connection *))                                                                 \
  F(XEvent *, poll_for_event, (Connection *))                                                   \
  F(XReply *, wait_for_reply, (Connection *, unsigned, void **))                                \
  F(void *, request_check, (Connection *, Cookie))                                              \
  F(Cookie, query_extension, (Connection *, uint16_t, const char *))                            \
  F(Cookie, get_geometry, (Connection *, XId))                                                  \
  F(Cookie, get_window_attributes, (Connection *, XId))                                         \
  F(Cookie, create_window,                                                                      \
    (Connection *, uint8_t, XId, XId, int16_t, int16_t, uint16_t, uint16_t, uint16_t, uint16_t, \
     XId, uint32_t, const uint32_t *))                                                          \
  F(Cookie, configure_window, (Connection *, XId, uint16_t, const uint32_t *))                  \
  F(Cookie, intern_atom, (Connection *, uint8_t, uint16_t, const char *))                       \
  F(Cookie, change_property,                                                                    \
    (Connection *, uint8_t, XId, XId, XId, uint8_t, uint32_t, const void *))                    \
  F(Cookie, get_property, (Connection *, uint8_t, XId, XId, XId, uint32_t, uint32_t))           \
  F(Cookie, convert_selection, (Connection *, XId, XId, XId, XId, uint32_t))                    \
  F(Cookie, unmap_window, (Connection *, XId))                                                  \
  F(Cookie, map_window, (Connection *, XId))                                                    \
  F(Cookie, create_gc, (Connection *, XId, XId, uint32_t, const uint32_t *))                    \
  F(Cookie, change_gc, (Connection *, XId, uint32_t, const uint32_t *))                         \
  F(Cookie, put_image,                                                                          \
    (Connection *, uint8_t, XId, XId, uint16_t, uint16_t, int16_t, int16_t, uint8_t, uint8_t,   \
     uint32_t, const void *))                                                                   \
  F(Cookie, clear_area, (Connection *, uint8_t, XId, int16_t, int16_t, uint16_t, uint16_t))     \
  F(Cookie, open_font_checked, (Connection *, XId, uint16_t, const char *))                     \
  F(Cookie, close_font, (Connection *, XId))                                                    \
  F(Cookie, image_text_8, (Connection *, uint8_t, XId, XId, int16_t, int16_t, const char *))    \
  F(Cookie, get_keyboard_mapping, (Connection *, uint8_t, uint8_t))                             \
  F(Cookie, get_input_focus, (Connection *))                                                    \
  F(Cookie, set_input_focus, (Connection *, uint8_t, XId, uint32_t))                            \
  F(Cookie, send_event, (Connection *, uint8_t, XId, uint32_t, const char *))

#define XCB_SHM_FUNCTIONS(F)                                                                      \
  F(Cookie, shm_attach_fd_checked, (Connection *, XId, int32_t, uint8_t))                         \
  F(Cookie, shm_put_image,                                                                        \
    (Connection *, XId, XId, uint16_t, uint16_t, uint16_t, uint16_t, uint16_t, uint16_t, int16_t, \
     int16_t, uint8_t, uint8_t, uint8_t, XId, uint32_t))

#define XCB_MEMBER(result, name, arguments) result(*name) arguments;

/* Each is xcb_ and its name. Those of MIT-SHM, and the last, are NULL if their library is missing.
 */
extern struct Xcb {
  XCB_FUNCTIONS(XCB_MEMBER)
  XCB_SHM_FUNCTIONS(XCB_MEMBER)
  uint32_t (*keysym_to_character)(uint32_t);
} xcb;

/* Returns whether XCB is there. Any thread. */
bool xcb_load(void);

/* Waits for a reply, which is to be freed. Returns NULL for an error. */
XReply *xcb_reply(Connection *connection, Cookie cookie);

/* Returns 0 for an error. */
XId xcb_atom(Connection *connection, const char *name);

/* Waits for a checked request, and returns whether it worked. */
bool xcb_worked(Connection *connection, Cookie cookie);

#endif

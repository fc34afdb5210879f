/* The editor, inside a window of the host's. Main thread. */
#include <math.h>

#include "formats/clap/plugin.h"

static View *view_of(const ClapPlugin *face) { return &clap_of(face)->view; }

static bool ask_to_resize(void *owner, int width, int height) {
  ClapInstance *plugin = owner;
  const ClapHostGui *host = clap_host_extension(plugin, CLAP_GUI);
  return host && host->request_size(plugin->host, width, height);
}

static bool supports(const ClapPlugin *face, const char *system, bool floating) {
  return !floating && system && strcmp(system, CLAP_WINDOW_SYSTEM) == 0;
}

static bool prefers(const ClapPlugin *face, const char **system, bool *floating) {
  *system = CLAP_WINDOW_SYSTEM;
  *floating = false;
  return true;
}

static void destroy(const ClapPlugin *face) {
  ClapInstance *plugin = clap_of(face);
  if (plugin->watches_descriptor) {
    const ClapHostDescriptors *host = clap_host_extension(plugin, CLAP_DESCRIPTORS);
    host->unwatch(plugin->host, view_descriptor(&plugin->view));
  }
  if (plugin->timer != CLAP_NO_ID) {
    const ClapHostTimers *host = clap_host_extension(plugin, CLAP_TIMERS);
    host->stop(plugin->host, plugin->timer);
  }
  plugin->watches_descriptor = false;
  plugin->timer = CLAP_NO_ID;
  if (plugin->view.editor) view_close(&plugin->view);
}

static bool create(const ClapPlugin *face, const char *system, bool floating) {
  static const ViewCallbacks callbacks = {.resize = ask_to_resize};
  if (!supports(face, system, floating) || view_of(face)->editor) return false;
  view_init(view_of(face), &clap_of(face)->instance, &callbacks, clap_of(face));
  return true;
}

static bool set_scale(const ClapPlugin *face, double scale) {
  return view_set_scale(view_of(face), scale);
}

static bool get_size(const ClapPlugin *face, uint32_t *width, uint32_t *height) {
  *width = view_of(face)->width;
  *height = view_of(face)->height;
  return true;
}

static bool yes(const ClapPlugin *face) { return true; }

static bool resizing(const ClapPlugin *face, ClapResizing *hints) {
  *hints = (ClapResizing){true, true, true, PANEL_WIDTH, PANEL_HEIGHT};
  return true;
}

/* The result is to fit within what is given. */
static bool adjust_size(const ClapPlugin *face, uint32_t *width, uint32_t *height) {
  int fitting[2];
  double zoom = fmin((*width + 0.499) / PANEL_WIDTH, (*height + 0.499) / PANEL_HEIGHT);
  view_constrain_size(view_of(face), zoom * PANEL_WIDTH, zoom * PANEL_HEIGHT, fitting);
  *width = fitting[0];
  *height = fitting[1];
  return true;
}

static bool set_size(const ClapPlugin *face, uint32_t width, uint32_t height) {
  view_set_size(view_of(face), width, height);
  return true;
}

/* Returns false if a Linux host offers no way onto its main thread. */
static bool join_main_loop(ClapInstance *plugin) {
  int descriptor = view_descriptor(&plugin->view);
  if (descriptor < 0) return true;
  const ClapHostDescriptors *descriptors = clap_host_extension(plugin, CLAP_DESCRIPTORS);
  const ClapHostTimers *timers = clap_host_extension(plugin, CLAP_TIMERS);
  plugin->watches_descriptor =
      descriptors && descriptors->watch(plugin->host, descriptor, CLAP_READABLE);
  if (plugin->watches_descriptor ||
      (timers && timers->start(plugin->host, NOTICE_MILLISECONDS, &plugin->timer)))
    return true;
  plugin->timer = CLAP_NO_ID;
  return false;
}

static bool set_parent(const ClapPlugin *face, const ClapWindow *window) {
  if (view_of(face)->editor || !window->handle) return false;
  if (view_open(view_of(face), window->handle) && join_main_loop(clap_of(face))) return true;
  destroy(face);
  return false;
}

static bool float_above(const ClapPlugin *face, const ClapWindow *window) { return false; }

static void suggest_title(const ClapPlugin *face, const char *title) {}

static void on_ready(const ClapPlugin *face, int descriptor, uint32_t how) {
  view_poll(view_of(face));
}

static void on_timer(const ClapPlugin *face, uint32_t id) { view_poll(view_of(face)); }

static bool show(const ClapPlugin *face) { return view_set_shown(view_of(face), true); }

static bool hide(const ClapPlugin *face) { return view_set_shown(view_of(face), false); }

const void *clap_gui_extension(const char *id) {
  static const ClapGui gui = {supports,   prefers,     create,        destroy,     set_scale,
                              get_size,   yes,         resizing,      adjust_size, set_size,
                              set_parent, float_above, suggest_title, show,        hide};
  static const ClapDescriptors descriptors = {on_ready};
  static const ClapTimers timers = {on_timer};
  if (strcmp(id, CLAP_GUI) == 0) return &gui;
  if (strcmp(id, CLAP_TIMERS) == 0) return &timers;
  return strcmp(id, CLAP_DESCRIPTORS) == 0 ? &descriptors : NULL;
}

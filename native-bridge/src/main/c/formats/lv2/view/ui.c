/* The editor as an X11 UI, in the plug-in's own process. A plug-in cannot write its ports, so the
   edits go through the host. UI thread. */
#include <lv2/instance-access/instance-access.h>
#include <lv2/options/options.h>
#include <lv2/ui/ui.h>
#include <stdlib.h>

#include "formats/lv2/plugin.h"
#include "view/view.h"

typedef struct {
  Lv2Instance *plugin;
  LV2UI_Write_Function write;
  LV2UI_Controller controller;
  const LV2UI_Touch *touch;
  const LV2UI_Resize *resize;
  View view;
  int holders;
} Ui;

static void touch(Ui *ui, int index, bool held) {
  if (ui->touch) ui->touch->touch(ui->touch->handle, lv2_port_of(ui->plugin, index), held);
}

static void begin_edit(void *ui, int index) { touch(ui, index, true); }

static void end_edit(void *ui, int index) { touch(ui, index, false); }

static void perform_edit(void *owner, int index, double position) {
  Ui *ui = owner;
  float value = (float)parameter_value(index, position);
  if (ui->write) ui->write(ui->controller, lv2_port_of(ui->plugin, index), sizeof value, 0, &value);
  ui->plugin->was_edited = true;
}

/* LV2 has no such groups. */
static void group_edits(void *ui, bool begin) {}

static void mark_dirty(void *owner) { ((Ui *)owner)->plugin->is_dirty = true; }

static bool ask_to_resize(void *owner, int width, int height) {
  Ui *ui = owner;
  return !ui->resize || ui->resize->ui_resize(ui->resize->handle, width, height) == 0;
}

static void hold(void *owner) { ((Ui *)owner)->holders++; }

static void release(void *owner) {
  if (--((Ui *)owner)->holders == 0) free(owner);
}

static void take_scale(Ui *ui, const LV2_Feature *const *features) {
  const LV2_URID_Map *map = lv2_feature(features, LV2_URID__map);
  const LV2_Options_Option *option = lv2_feature(features, LV2_OPTIONS__options);
  for (; map && option && option->key; option++) {
    if (option->key == map->map(map->handle, LV2_UI__scaleFactor) &&
        option->type == map->map(map->handle, LV2_ATOM__Float))
      view_set_scale(&ui->view, *(const float *)option->value);
  }
}

/* The host may have begun to take its side down, so it hears of nothing more. */
static void cleanup(LV2UI_Handle handle) {
  Ui *ui = handle;
  ui->write = NULL;
  ui->resize = NULL;
  view_close(&ui->view);
  ui->touch = NULL;
  release(ui);
}

static LV2UI_Handle instantiate(const LV2UI_Descriptor *descriptor, const char *plugin_uri,
                                const char *bundle, LV2UI_Write_Function write,
                                LV2UI_Controller controller, LV2UI_Widget *widget,
                                const LV2_Feature *const *features) {
  static const HostCallbacks edits = {begin_edit,  perform_edit, end_edit,
                                      group_edits, mark_dirty,   NULL};
  static const ViewCallbacks callbacks = {ask_to_resize, hold, release, &edits};
  Lv2Instance *plugin = lv2_feature(features, LV2_INSTANCE_ACCESS_URI);
  void *parent = lv2_feature(features, LV2_UI__parent);
  Ui *ui = plugin && parent ? malloc(sizeof *ui) : NULL;
  if (!ui) return NULL;
  *ui = (Ui){plugin,
             write,
             controller,
             lv2_feature(features, LV2_UI__touch),
             lv2_feature(features, LV2_UI__resize),
             .holders = 1};
  view_init(&ui->view, &plugin->instance, &callbacks, ui);
  take_scale(ui, features);
  *widget = view_open(&ui->view, parent) ? view_await_window(&ui->view) : NULL;
  if (!*widget) {
    cleanup(ui);
    return NULL;
  }
  ask_to_resize(ui, ui->view.width, ui->view.height);
  return ui;
}

static int idle(LV2UI_Handle handle) {
  view_poll(&((Ui *)handle)->view);
  return 0;
}

static int set_size(LV2UI_Feature_Handle handle, int width, int height) {
  if (handle) view_set_size(&((Ui *)handle)->view, width, height);
  return !handle;
}

static const void *extension(const char *uri) {
  static const LV2UI_Idle_Interface idling = {idle};
  static const LV2UI_Resize resizing = {NULL, set_size};
  if (strcmp(uri, LV2_UI__idleInterface) == 0) return &idling;
  return strcmp(uri, LV2_UI__resize) == 0 ? &resizing : NULL;
}

/* The view reads the positions from the instance, and so needs no events from the ports. */
LV2_SYMBOL_EXPORT const LV2UI_Descriptor *lv2ui_descriptor(uint32_t index) {
  static const LV2UI_Descriptor descriptor = {LV2_EDITOR_URI, instantiate, cleanup, NULL,
                                              extension};
  return index == 0 ? &descriptor : NULL;
}

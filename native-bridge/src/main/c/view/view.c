#include "view/view.h"

#include <math.h>
#include <stdlib.h>

#include "platform/threads.h"

_Static_assert(sizeof(double[READINGS]) == sizeof((Request *)0)->readings, "see Protocol");

/* The size is the panel's, times the user's zoom, times the host's scale. */
static double zoom_within_limits(const View *view, double zoom) {
  double most = fmin((double)MOST_WIDTH / PANEL_WIDTH, (double)MOST_HEIGHT / PANEL_HEIGHT);
  return fmax(LEAST_ZOOM, fmin(zoom, fmin(MOST_ZOOM, most / view->scale)));
}

static void size_at(const View *view, double zoom, int size[2]) {
  double factor = zoom_within_limits(view, zoom) * view->scale;
  size[0] = (int)lround(PANEL_WIDTH * factor);
  size[1] = (int)lround(PANEL_HEIGHT * factor);
}

static void take_size(View *view, double width, double height) {
  view->width = (int)fmax(1, fmin(MOST_WIDTH, width));
  view->height = (int)fmax(1, fmin(MOST_HEIGHT, height));
  if (view->editor) pane_resize(editor_pane(view->editor), view->width, view->height);
}

/* A host that agrees should set the size, now or later. Carla never does. */
static void ask_for_zoom(View *view, double zoom) {
  int size[2];
  size_at(view, zoom, size);
  unsigned sizings = view->sizings;
  bool agreed = !view->editor || view->host->resize(view->owner, size[0], size[1]);
  if (agreed && view->sizings == sizings) take_size(view, size[0], size[1]);
}

/* Ardour 7 lets no view become smaller than it opened, and at once gives it its old size again. The
   choice must outlast that, or an editor that was once made large could never be made small. */
static void choose_zoom(View *view, double zoom) {
  view->chosen_until = seconds_now() + 1;
  ask_for_zoom(view, view->instance->zoom = zoom_within_limits(view, zoom));
}

/* Ardour gives any size, and the panel then sits in the middle of it. */
void view_set_size(View *view, double width, double height) {
  view->sizings++;
  take_size(view, width, height);
  double zoom = fmin((double)view->width / PANEL_WIDTH, (double)view->height / PANEL_HEIGHT);
  if (seconds_now() >= view->chosen_until)
    view->instance->zoom = zoom_within_limits(view, round(100 * zoom / view->scale) / 100);
}

/* The mean of both sides, so that dragging either one works. */
void view_constrain_size(const View *view, double width, double height, int fitting[2]) {
  size_at(view, (width + height) / (PANEL_WIDTH + PANEL_HEIGHT) / view->scale, fitting);
}

bool view_set_scale(View *view, double factor) {
  if (!(factor >= 0.25 && factor <= 8)) return false;
  if (factor == view->scale) return true;
  view->scale = factor;
  ask_for_zoom(view, view->instance->zoom);
  return true;
}

/* The editor's thread, like the next two. */
static void write_alert(Engine *engine, Request *request) {
  Status status = engine_status(engine);
  /* The panel knows which method runs, and says so itself. */
  bool quiet = status == WORKING || status == OTHER_METHOD;
  const char *usual = engine->ready && engine->queued ? "Loading…" : "";
  engine_describe(engine, quiet ? usual : status_texts[status], request->alert,
                  sizeof request->alert);
  for (int key = 0; key < FILE_KEYS && status == FILE_REFUSED; key++) {
    Blob *why = blob_slot_get(&engine->refusals[key]);
    if (why) snprintf(request->alert, sizeof request->alert, "%.*s", (int)why->length, why->bytes);
    blob_release(why);
  }
}

static void write_blob(Instance *instance, Exchange *exchange, int index) {
  Blob *blob = instance_blob(instance, index);
  exchange->request.blob_lengths[index] = blob_length(blob);
  if (blob) memcpy(exchange->blob_rooms + index * BLOB_BYTES, blob->bytes, blob->length);
  blob_release(blob);
}

static void describe(void *owner, Exchange *exchange, bool with_blobs) {
  View *view = owner;
  Request *request = &exchange->request;
  Instance *instance = view->instance;
  for (int i = 0; i < EFFECT_PARAMETERS; i++) request->positions[i] = instance->positions[i];
  request->unstable = instance->positions[UNSTABLE];
  for (int i = 0; i < READINGS; i++) request->readings[i] = instance->engine->shared.readings[i];
  request->zoom = instance->zoom;
  request->rate = instance->active_rate;
  request->frame_count = scope_take(instance->scope, request->frames);
  write_alert(instance->engine, request);
  unsigned loads = instance->loads + instance->engine->reads;
  with_blobs |= loads != view->loads;
  view->loads = loads;
  for (int i = 0; i < BLOBS; i++) {
    request->blob_lengths[i] = -1;
    if (with_blobs) write_blob(instance, exchange, i);
  }
}

static void deliver_edits(View *view) {
  PendingEdits pending;
  editor_take(view->editor, &pending);
  bool dirty = pending.zoom > 0;
  /* The files go first, so that the values of a preset wait for them. */
  for (int key = 0; key < FILE_KEYS; key++)
    view->instance->is_receiving |= pending.blobs[key] != NULL;
  for (int i = 0; i < BLOBS; i++) {
    if (pending.blobs[i]) instance_store_blob(view->instance, i, pending.blobs[i]);
    dirty |= pending.blobs[i] != NULL;
  }
  gestures_perform(&view->gestures, pending.edits, pending.edit_count);
  view->instance->is_receiving = false;
  if (pending.broken_off || !view->editor) gestures_end_all(&view->gestures);
  if (pending.zoom > 0) choose_zoom(view, pending.zoom);
  if (dirty) view->gestures.host->mark_dirty(view->gestures.owner);
}

/* A host may run its message loop inside an edit. The callback may run there, or the view be
 * closed.
 */
static void deliver(void *owner) {
  View *view = owner;
  if (view->wake_ups++ > 0) return;
  if (view->host->hold) view->host->hold(view->owner);
  for (; view->wake_ups > 0; view->wake_ups--) {
    if (view->editor) deliver_edits(view);
  }
  if (view->host->release) view->host->release(view->owner);
}

void view_init(View *view, Instance *instance, const ViewCallbacks *host, void *owner) {
  *view = (View){.instance = instance, .host = host, .owner = owner, .scale = 1};
  view->gestures = host->edits ? (Gestures){instance, host->edits, owner, {{0}}}
                               : (Gestures){instance, instance->host, instance->owner, {{0}}};
  ask_for_zoom(view, instance->zoom);
}

bool view_open(View *view, void *parent) {
  Instance *instance = view->instance;
  if (!instance->scope) instance->scope = scope_create();
  EditorOwner owner = {{deliver, view}, describe};
  if (instance->scope) view->editor = editor_open(parent, view->width, view->height, owner);
  return view->editor;
}

void view_close(View *view) {
  Editor *editor = view->editor;
  view->editor = NULL;
  if (editor) editor_close(editor);
  gestures_end_all(&view->gestures);
}

bool view_set_shown(View *view, bool shown) {
  if (view->editor) pane_set_shown(editor_pane(view->editor), shown);
  return view->editor;
}

void *view_await_window(View *view) { return pane_await_window(editor_pane(view->editor)); }

int view_descriptor(View *view) { return pane_descriptor(editor_pane(view->editor)); }

void view_poll(View *view) {
  if (view->editor) pane_run_callback(editor_pane(view->editor));
}

bool view_offer_key(View *view, Key key, uint32_t character, bool shift) {
  return view->editor && inputs_offer_key(editor_inputs(view->editor), key, character, shift);
}

bool view_offer_command(View *view, uint32_t letter) {
  return view->editor && inputs_offer_command(editor_inputs(view->editor), letter);
}

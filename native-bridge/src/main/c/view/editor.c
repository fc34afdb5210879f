#include "view/editor.h"

#include <math.h>
#include <stdlib.h>

#include "platform/threads.h"
#include "table.h"
#include "view/painter.h"

/* In seconds. */
#define FRAME (1.0 / 30)
#define FRAME_AFTER_INPUT (1.0 / 60)
#define HIDDEN_LOOK 0.5
#define HIDDEN_LIFE 5
#define RESTART_PAUSE 0.25
#define RETRY 15
/* When a child that is starting says so: in a blank window, and in place of the last picture. */
#define BLANK_PATIENCE 0.3
#define PICTURE_PATIENCE 3

_Static_assert(sizeof(Input[MOST_INPUTS]) == sizeof((Request *)0)->inputs, "see Exchange.Input");

struct Editor {
  Pane *pane;
  Inputs inputs;
  atomic_bool closed;

  /* Under the lock. The owner is there until the editor is closed. */
  Monitor monitor;
  EditorOwner owner;
  PendingEdits pending;

  /* The editor's thread. */
  Shared shared;
  Exchange *exchange;
  Painter painter;
  Reply reply;
  int width, height; /* of the shared pixels, or 0 while they are no picture */
};

static void forget_edits(PendingEdits *pending) {
  pending->edit_count = 0;
  pending->broken_off = false;
  pending->zoom = 0;
  memset(pending->blobs, 0, sizeof pending->blobs);
}

/* Makes a number from the child safe, NaN too. */
static int within(double number, int most) {
  return number > most ? most : number > 0 ? (int)number : 0;
}

static void drop_inputs(Editor *e) { inputs_take(&e->inputs, (Input[MOST_INPUTS]){{0}}); }

/* Returns false if the UI thread has yet to make room for another reply's edits. */
static bool write_request(Editor *e, int width, int height) {
  Request *request = &e->exchange->request;
  monitor_enter(&e->monitor);
  bool room = !e->closed && e->pending.edit_count <= 3 * MOST_EDITS;
  bool fresh = !e->painter.has_answered;
  if (room) e->owner.describe(e->owner.callback.owner, e->exchange, fresh);
  request->edits_waiting = e->pending.edit_count;
  monitor_leave(&e->monitor);
  request->width = width;
  request->height = height;
  memcpy(request->pasted, e->inputs.pasted, sizeof request->pasted);
  if (room) request->input_count = inputs_take(&e->inputs, (Input *)request->inputs);
  return room;
}

static bool note_blobs(Editor *e) {
  bool any = false;
  for (int i = 0; i < BLOBS; i++) {
    double length = e->reply.blob_lengths[i];
    Blob *blob = length >= 0 && length <= BLOB_BYTES ? blob_create((uint32_t)length) : NULL;
    if (!blob) continue;
    memcpy(blob->bytes, e->exchange->blob_rooms + i * BLOB_BYTES, blob->length);
    blob_release(e->pending.blobs[i]);
    e->pending.blobs[i] = blob;
    any = true;
  }
  return any;
}

static void note_edits(Editor *e) {
  const Reply *reply = &e->reply;
  PendingEdits *pending = &e->pending;
  monitor_enter(&e->monitor);
  int count = within(reply->edit_count, MOST_EDITS);
  for (const double *edit = reply->edits; edit < reply->edits + 3 * count; edit += 3) {
    if (edit[1] >= 0 && edit[1] < EFFECT_PARAMETERS && edit[2] >= 0 && edit[2] <= 1)
      pending->edits[pending->edit_count++] =
          (Edit){within(edit[0], EDIT_LOAD), (int)edit[1], edit[2]};
  }
  if (reply->zoom > 0) pending->zoom = reply->zoom;
  bool any_blob = note_blobs(e);
  monitor_leave(&e->monitor);
  if (count > 0 || reply->zoom > 0 || any_blob) pane_wake_ui(e->pane);
}

static void show_areas(Editor *e) {
  const double *area = e->reply.areas;
  for (int left = within(e->reply.area_count, MOST_AREAS); left > 0; left--, area += 4) {
    int x = within(area[0], e->width), y = within(area[1], e->height);
    Area safe = {x, y, within(area[2], e->width - x), within(area[3], e->height - y)};
    if (safe.width > 0 && safe.height > 0) pane_show(e->pane, e->width, e->height, safe);
  }
}

static void want_keys(Editor *e, WantedKeys wanted) {
  e->inputs.wanted = wanted;
  pane_follow_keys(e->pane);
}

/* Returns whether the reply has come. */
static bool await_reply(Editor *e) {
  double say_at = seconds_now() + (e->width ? PICTURE_PATIENCE : BLANK_PATIENCE);
  Answer answer = NOT_YET;
  painter_ask(&e->painter, e->exchange);
  for (bool said = false; answer == NOT_YET && !e->closed;) {
    answer = painter_listen(&e->painter, e->exchange, &e->reply);
    if (answer != NOT_YET || e->painter.has_answered || seconds_now() < say_at) continue;
    if (pane_look(e->pane).exposed || !said) pane_say(e->pane, "Halfstep's editor is starting...");
    pane_wait(e->pane, 0);
    e->width = 0;
    said = true;
  }
  return answer == ANSWERED;
}

/* Returns whether the child is still there. */
static bool paint_frame(Editor *e, PaneState state) {
  int width = within(state.width - 1, MOST_WIDTH - 1) + 1;
  int height = within(state.height - 1, MOST_HEIGHT - 1) + 1;
  bool first = !e->painter.has_answered;
  if (first) drop_inputs(e);
  if (atomic_exchange(&e->inputs.paste_is_due, false)) pane_paste(e->pane);
  if (!write_request(e, width, height)) return true;
  if (!await_reply(e)) return false;
  e->width = width;
  e->height = height;
  note_edits(e);
  show_areas(e);
  /* What the user did to a blank or frozen picture is not to be done now. */
  if (first) pane_wait(e->pane, 0);
  if (first) drop_inputs(e);
  want_keys(e, within(e->reply.keys, WANTS_ALL));
  return true;
}

static void pause_until(Editor *e, double usual, double after_input) {
  for (double left;
       !e->closed && (left = (e->inputs.count ? after_input : usual) - seconds_now()) > 0;)
    pane_wait(e->pane, left);
}

static PaneState look_and_mend(Editor *e) {
  PaneState state = pane_look(e->pane);
  if (state.exposed && e->width)
    pane_show(e->pane, e->width, e->height, (Area){0, 0, e->width, e->height});
  return state;
}

/* Returns whether it can be seen. */
static bool await_showing(Editor *e, double seconds) {
  for (double end = seconds_now() + seconds; !e->closed && seconds_now() < end;) {
    if (look_and_mend(e).visible) return true;
    pane_wait(e->pane, HIDDEN_LOOK);
  }
  return false;
}

/* Goes on until the child is no longer needed, or returns false if it is lost. Ardour only hides an
   editor that the user closes, and a project could collect a JVM for each. The last picture serves
   while one restarts. */
static bool animate(Editor *e) {
  while (!e->closed) {
    double start = seconds_now();
    PaneState state = look_and_mend(e);
    if (!state.visible) inputs_add(&e->inputs, (Input){.kind = ON_BLUR});
    if (!paint_frame(e, state)) return false;
    if (state.visible) {
      pause_until(e, start + FRAME, start + FRAME_AFTER_INPUT);
    } else if (!await_showing(e, HIDDEN_LIFE) && !e->closed) {
      painter_stop(&e->painter);
      await_showing(e, INFINITY);
      break;
    }
  }
  return true;
}

static void break_off(Editor *e) {
  want_keys(e, WANTS_NONE);
  monitor_enter(&e->monitor);
  e->pending.broken_off = true;
  monitor_leave(&e->monitor);
  pane_wake_ui(e->pane);
  double end = seconds_now() + RESTART_PAUSE;
  pause_until(e, end, end);
}

/* Shows a message until it is time to try again. */
static void show_failure(Editor *e, const char *failure) {
  e->width = 0;
  double end = seconds_now() + RETRY;
  for (bool shown = false; !e->closed; shown = true) {
    PaneState state = pane_look(e->pane);
    if (state.exposed || !shown) pane_say(e->pane, failure);
    if (state.visible && seconds_now() > end) return;
    pane_wait(e->pane, HIDDEN_LOOK);
  }
}

static void run(void *self) {
  Editor *e = self;
  e->exchange = shared_open(&e->shared, sizeof(Exchange)) ? e->shared.bytes : NULL;
  pane_begin(e->pane, e->exchange ? &e->shared : NULL);
  while (!e->closed) {
    if (!e->exchange) {
      show_failure(e,
                   "There is no memory left for Halfstep's editor.\nClose it, and open it again.");
    } else if (painter_start(&e->painter, &e->shared)) {
      if (!animate(e)) break_off(e);
    } else {
      show_failure(e, e->painter.failure);
    }
  }
  /* The UI thread has let go of the lock, and so of all this, once it can be had. */
  monitor_enter(&e->monitor);
  monitor_leave(&e->monitor);
  pane_free(e->pane);
  painter_stop(&e->painter);
  if (e->exchange) shared_close(&e->shared);
  for (int i = 0; i < BLOBS; i++) blob_release(e->pending.blobs[i]);
  free(e);
}

Editor *editor_open(void *parent, int width, int height, EditorOwner owner) {
  Editor *e = calloc(1, sizeof *e);
  if (!e) return NULL;
  e->monitor = (Monitor)MONITOR_INITIALIZER;
  e->owner = owner;
  e->pane = pane_open(parent, width, height, &e->inputs, owner.callback);
  if (e->pane && thread_start_with(run, e)) return e;
  if (e->pane) pane_close(e->pane);
  if (e->pane) pane_free(e->pane);
  free(e);
  return NULL;
}

Pane *editor_pane(Editor *editor) { return editor->pane; }

Inputs *editor_inputs(Editor *editor) { return &editor->inputs; }

void editor_take(Editor *editor, PendingEdits *pending) {
  monitor_enter(&editor->monitor);
  *pending = editor->pending;
  forget_edits(&editor->pending);
  monitor_leave(&editor->monitor);
}

void editor_close(Editor *editor) {
  monitor_enter(&editor->monitor);
  editor->closed = true;
  pane_close(editor->pane);
  monitor_leave(&editor->monitor);
}

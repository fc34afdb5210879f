#include "vst3/state.h"

#include <string.h>

/* Numbers are copied as they lie in memory: every platform with VST3 hosts is little-endian. */
enum { TAG = 4, MOST_ENTRIES = 256, MOST_SECTIONS = 64, FIRST_WITH_SECTIONS = 2 };

/* A stream, the CRC-32 of what has passed, and whether all went well so far. */
typedef struct {
  Stream *stream;
  bool writing, sound;
  uint32_t crc;
} Passage;

typedef struct {
  double zoom;
  char memo[MEMO_BYTES];
} ViewSection;

/* A stream may move fewer bytes than it was asked to. */
static void pass(Passage *p, void *start, uint32_t length) {
  uint8_t *bytes = start;
  for (int32_t done; p->sound && length > 0; length -= done) {
    done = 0;
    (p->writing ? p->stream->table->write : p->stream->table->read)(p->stream, bytes, length,
                                                                    &done);
    p->sound = done > 0 && (uint32_t)done <= length;
    for (int32_t i = 0; p->sound && i < done; i++) {
      p->crc ^= *bytes++;
      for (int bit = 0; bit < 8; bit++) p->crc = p->crc >> 1 ^ (p->crc & 1 ? 0xEDB88320u : 0);
    }
  }
}

/* Writes the word, or reads one in its place. */
static uint32_t pass_word(Passage *p, uint32_t word) {
  pass(p, &word, sizeof word);
  return word;
}

static uint32_t tag(const char name[TAG]) {
  uint32_t word;
  memcpy(&word, name, TAG);
  return word;
}

static void require(Passage *p, bool condition) { p->sound &= condition; }

static bool is_saved(int index) { return index >= 0 && !(parameters[index].flags & VST_READ_ONLY); }

static void read_entries(Passage *p, double positions[PARAMETERS]) {
  uint32_t count = pass_word(p, 0);
  require(p, count <= MOST_ENTRIES);
  for (int i = 0; i < PARAMETERS; i++) positions[i] = -1;
  for (; p->sound && count > 0; count--) {
    int index = parameter_index(pass_word(p, 0));
    double position = -1;
    pass(p, &position, sizeof position);
    require(p, position >= 0 && position <= 1);
    if (is_saved(index)) positions[index] = position;
  }
}

static void skip(Passage *p, uint32_t length) {
  uint8_t bytes[256];
  for (uint32_t piece; p->sound && length > 0; length -= piece)
    pass(p, bytes, piece = length < sizeof bytes ? length : sizeof bytes);
}

/* Returns the length of the memo, or -1 if there is none. */
static int read_sections(Passage *p, ViewSection *view) {
  int memo_length = -1;
  uint32_t count = pass_word(p, 0);
  require(p, count <= MOST_SECTIONS);
  for (; p->sound && count > 0; count--) {
    uint32_t name = pass_word(p, 0), length = pass_word(p, 0);
    if (name != tag("VIEW")) {
      skip(p, length);
      continue;
    }
    require(p, length >= sizeof view->zoom && length <= sizeof *view);
    pass(p, view, length);
    require(p, view->zoom >= LEAST_ZOOM && view->zoom <= MOST_ZOOM);
    memo_length = (int)(length - sizeof view->zoom);
  }
  return memo_length;
}

bool state_read(Stream *stream, double positions[PARAMETERS], Memo *memo) {
  Passage p = {stream, false, true, ~0u};
  ViewSection view = {0};
  require(&p, pass_word(&p, 0) == tag("HSTP"));
  uint32_t version = pass_word(&p, 0);
  require(&p, version >= 1 && version <= STATE_VERSION);
  read_entries(&p, positions);
  int memo_length = version >= FIRST_WITH_SECTIONS ? read_sections(&p, &view) : -1;
  uint32_t checksum = ~p.crc;
  require(&p, pass_word(&p, 0) == checksum);
  if (p.sound && memo_length >= 0) {
    memo->zoom = view.zoom;
    memo_store(memo, view.memo, memo_length);
    memo->loads++;
  }
  return p.sound;
}

bool state_write(Stream *stream, const double positions[PARAMETERS], Memo *memo) {
  Passage p = {stream, true, true, ~0u};
  ViewSection view = {.zoom = memo->zoom};
  uint32_t view_length = sizeof view.zoom + memo_copy(memo, view.memo), count = 0;
  for (int i = 0; i < PARAMETERS; i++) count += is_saved(i);
  pass_word(&p, tag("HSTP"));
  pass_word(&p, STATE_VERSION);
  pass_word(&p, count);
  for (int i = 0; i < PARAMETERS; i++) {
    if (!is_saved(i)) continue;
    pass_word(&p, parameters[i].id);
    pass(&p, &(double){positions[i]}, sizeof(double));
  }
  pass_word(&p, 1);
  pass_word(&p, tag("VIEW"));
  pass_word(&p, view_length);
  pass(&p, &view, view_length);
  pass_word(&p, ~p.crc);
  return p.sound;
}

#include "vst3/state.h"

#include <string.h>

/* Numbers are copied as they lie in memory: every platform with VST3 hosts is little-endian. */
enum { HEAD = 12, ENTRY = 12, CHECKSUM = 4, MOST_ENTRIES = 256 };

static const char magic[4] = {'H', 'S', 'T', 'P'};

static uint32_t crc32(const uint8_t *bytes, int length) {
  uint32_t crc = ~0u;
  for (int i = 0; i < length; i++) {
    crc ^= bytes[i];
    for (int bit = 0; bit < 8; bit++) crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320u : 0);
  }
  return ~crc;
}

static uint32_t word_at(const uint8_t *bytes) {
  uint32_t word;
  memcpy(&word, bytes, sizeof word);
  return word;
}

/* A stream may move fewer bytes than it was asked to. */
static bool move_all(Stream *stream, bool writing, uint8_t *bytes, int32_t length) {
  for (int32_t done; length > 0; bytes += done, length -= done) {
    done = 0;
    (writing ? stream->table->write : stream->table->read)(stream, bytes, length, &done);
    if (done <= 0 || done > length) return false;
  }
  return true;
}

static bool is_saved(int index) { return index >= 0 && !(parameters[index].flags & VST_READ_ONLY); }

bool state_read(Stream *stream, double positions[PARAMETERS]) {
  uint8_t bytes[HEAD + ENTRY * MOST_ENTRIES + CHECKSUM];
  if (!move_all(stream, false, bytes, HEAD) || memcmp(bytes, magic, sizeof magic) != 0)
    return false;
  uint32_t version = word_at(bytes + 4), count = word_at(bytes + 8);
  if (version < 1 || version > STATE_VERSION || count > MOST_ENTRIES) return false;
  int length = HEAD + ENTRY * (int)count;
  if (!move_all(stream, false, bytes + HEAD, length - HEAD + CHECKSUM)) return false;
  if (word_at(bytes + length) != crc32(bytes, length)) return false;

  for (int i = 0; i < PARAMETERS; i++) positions[i] = -1;
  for (const uint8_t *entry = bytes + HEAD; entry < bytes + length; entry += ENTRY) {
    int index = parameter_index(word_at(entry));
    double position;
    memcpy(&position, entry + 4, sizeof position);
    if (!(position >= 0 && position <= 1)) return false;
    if (is_saved(index)) positions[index] = position;
  }
  return true;
}

bool state_write(Stream *stream, const double positions[PARAMETERS]) {
  uint8_t bytes[HEAD + ENTRY * PARAMETERS + CHECKSUM];
  int length = HEAD;
  for (int i = 0; i < PARAMETERS; i++) {
    if (!is_saved(i)) continue;
    memcpy(bytes + length, &parameters[i].id, 4);
    memcpy(bytes + length + 4, &positions[i], 8);
    length += ENTRY;
  }
  uint32_t head[2] = {STATE_VERSION, (uint32_t)(length - HEAD) / ENTRY};
  memcpy(bytes, magic, sizeof magic);
  memcpy(bytes + sizeof magic, head, sizeof head);
  uint32_t checksum = crc32(bytes, length);
  memcpy(bytes + length, &checksum, CHECKSUM);
  return move_all(stream, true, bytes, length + CHECKSUM);
}

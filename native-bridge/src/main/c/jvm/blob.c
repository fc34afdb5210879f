#include "jvm/blob.h"

#include <stdlib.h>
#include <string.h>

#include "platform/threads.h"

static Monitor monitor = MONITOR_INITIALIZER;

Blob *blob_create(uint32_t length) {
  Blob *blob = malloc(sizeof *blob + length);
  if (blob) *blob = (Blob){1, length};
  return blob;
}

Blob *blob_of(const void *bytes, size_t length) {
  Blob *blob = length > 0 ? blob_create((uint32_t)length) : NULL;
  if (blob) memcpy(blob->bytes, bytes, length);
  return blob;
}

void blob_release(Blob *blob) {
  if (blob && --blob->holders == 0) free(blob);
}

void blob_slot_put(BlobSlot *slot, Blob *blob) {
  monitor_enter(&monitor);
  Blob *old = slot->blob;
  slot->blob = blob;
  slot->changes++;
  monitor_leave(&monitor);
  blob_release(old);
}

Blob *blob_slot_get(BlobSlot *slot) {
  monitor_enter(&monitor);
  Blob *blob = slot->blob;
  if (blob) blob->holders++;
  monitor_leave(&monitor);
  return blob;
}

bool blob_slot_holds(BlobSlot *slot, const Blob *blob) {
  Blob *own = blob_slot_get(slot);
  uint32_t length = blob_length(own);
  bool same = length == blob_length(blob) && (!length || !memcmp(own->bytes, blob->bytes, length));
  blob_release(own);
  return same;
}

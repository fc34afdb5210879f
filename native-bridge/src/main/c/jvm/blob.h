/* Bytes that only Java reads, on their way between the saved state, the editor and the effect: a
   sound's files, and the editor's state. Any thread but audio's. */
#ifndef HALFSTEP_BLOB_H
#define HALFSTEP_BLOB_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* It never changes once it is shared. NULL serves as an empty one. */
typedef struct {
  atomic_uint holders;
  uint32_t length;
  uint8_t bytes[];
} Blob;

/* Returns one to be filled, with one holder, or NULL if there is no memory. */
Blob *blob_create(uint32_t length);
/* Returns a copy of some bytes, or NULL for none. */
Blob *blob_of(const void *bytes, size_t length);

void blob_release(Blob *blob);

static inline uint32_t blob_length(const Blob *blob) { return blob ? blob->length : 0; }

/* A place for a blob that several threads share. All zero is empty. */
typedef struct {
  Blob *blob;          /* under the lock of blob.c */
  atomic_uint changes; /* raised after the blob is there */
} BlobSlot;

/* Takes over the caller's hold. */
void blob_slot_put(BlobSlot *slot, Blob *blob);

/* Returns whether it has a blob with the same bytes. */
bool blob_slot_holds(BlobSlot *slot, const Blob *blob);

/* The caller must release it. */
Blob *blob_slot_get(BlobSlot *slot);

#endif

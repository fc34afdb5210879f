/* Bytes that only Java reads, on their way between the saved state, the editor and the effect: a
   sound's files, and the editor's memo. Any thread but audio's. */
#ifndef HALFSTEP_PARCEL_H
#define HALFSTEP_PARCEL_H

#include <stdatomic.h>
#include <stdint.h>

/* It never changes once it is shared. NULL serves as an empty one. */
typedef struct {
  atomic_uint holders;
  uint32_t length;
  uint8_t bytes[];
} Parcel;

/* Returns one to be filled, with one holder, or NULL if there is no memory. */
Parcel *parcel_create(uint32_t length);
void parcel_release(Parcel *parcel);

static inline uint32_t parcel_length(const Parcel *parcel) { return parcel ? parcel->length : 0; }

/* A place for a parcel that several threads share. All zero is empty. */
typedef struct {
  Parcel *parcel;      /* under the lock of parcel.c */
  atomic_uint changes; /* raised after the parcel is there */
} Shelf;

/* Takes over the caller's hold. */
void shelf_put(Shelf *shelf, Parcel *parcel);

/* The caller must release it. */
Parcel *shelf_get(Shelf *shelf);

#endif

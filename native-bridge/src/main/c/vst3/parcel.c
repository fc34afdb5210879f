#include "vst3/parcel.h"

#include <stdlib.h>

#include "platform/threads.h"

static Monitor monitor = MONITOR_INITIALIZER;

Parcel *parcel_create(uint32_t length) {
  Parcel *parcel = malloc(sizeof *parcel + length);
  if (parcel) *parcel = (Parcel){1, length};
  return parcel;
}

void parcel_release(Parcel *parcel) {
  if (parcel && --parcel->holders == 0) free(parcel);
}

void shelf_put(Shelf *shelf, Parcel *parcel) {
  monitor_enter(&monitor);
  Parcel *old = shelf->parcel;
  shelf->parcel = parcel;
  shelf->changes++;
  monitor_leave(&monitor);
  parcel_release(old);
}

Parcel *shelf_get(Shelf *shelf) {
  monitor_enter(&monitor);
  Parcel *parcel = shelf->parcel;
  if (parcel) parcel->holders++;
  monitor_leave(&monitor);
  return parcel;
}

/* What a JVM would take from the process that hosts it, and how the host keeps it.
   docs/hosts.md has the whole list. Not the audio thread, except where noted. */
#ifndef HALFSTEP_GUEST_H
#define HALFSTEP_GUEST_H

#include <stdbool.h>
#include <stddef.h>

/* One lock for all copies of this library in the process, which has room for only one JVM. */
void guest_lock(void);
void guest_unlock(void);

/* The other copies find what they share by a symbol. The LV2 has none for it, and returns this from
   lv2_descriptor, for an index that never changes. */
void *guest_own_shared(void);
#define LV2_SHARED_INDEX 0x48530001u

/* Returns the megabytes of addresses that a JVM could have for itself, or SIZE_MAX. */
size_t guest_spare_megabytes(void);

/* The thread that creates the JVM calls these around that, the second one even if the JVM gives up.
   The first returns whether the JVM must leave the handlers for faults alone. */
bool guest_before_creating(void *jvm_library);
void guest_after_creating(void);

/* For a JVM that something else created. */
void guest_on_joining(void *jvm_library);

/* Java faults on purpose, as when it stops a thread to collect. This sees to it that the JVM hears
   of a fault first, whatever handler has been installed since. It makes one system call, which
   does not block. Any thread, the audio thread too. */
void guest_keep_faults(void);

/* The seconds between those calls while Java runs without an audio thread. */
#define FAULT_WATCH_INTERVAL 0.002

/* A thread calls these around its attaching to the JVM, and gives the second what the first
   returned. Any thread. */
int guest_before_attaching(void);
void guest_after_attaching(int before);

#endif

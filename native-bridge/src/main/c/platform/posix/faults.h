/* Shares the signals for faults between the JVM and the host. */
#ifndef HALFSTEP_FAULTS_H
#define HALFSTEP_FAULTS_H

#include <stdbool.h>

/* Offers every fault to this JVM from now on. Returns false if that is not ours to arrange. Under
   guest_lock. */
bool faults_serve(void *jvm_library);

/* See guest_keep_faults. */
void faults_keep(void);

#endif

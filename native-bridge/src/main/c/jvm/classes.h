/* Loads the bundle's jars, in a class loader of their own, and warms them up. */
#ifndef HALFSTEP_CLASSES_H
#define HALFSTEP_CLASSES_H

#include <jni.h>

#include "vst3/parameters.h"

/* dev.halfstep.bridge.Bridge. Set once, before classes_load first returns WORKING. */
extern struct Bridge {
  jclass type;
  jmethodID construct, process;
} bridge;

/* Does the work once a process; later calls wait for it and give the same answer. UI thread. */
Status classes_load(void);

#endif

/* Gets Java ready for the first engine: the JVM, the jars and the warm-up. */
#ifndef HALFSTEP_STARTUP_H
#define HALFSTEP_STARTUP_H

#include <jni.h>

#include "jvm/status.h"

/* Takes as long as Java does. After a failure that may have passed, a later call tries again. One
   thread at a time, and never the host's. */
Status startup_run(char detail[DETAIL_BYTES]);

/* For `halfstep doctor`: writes the runtime that a DAW would get, and returns a Status. */
JNIEXPORT int HalfstepDiagnose(char *home);

#endif

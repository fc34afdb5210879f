/* Finds Java runtimes, even in a DAW that a desktop started with a bare environment. */
#ifndef HALFSTEP_RUNTIMES_H
#define HALFSTEP_RUNTIMES_H

#include "platform/platform.h"

/* Offers the home of each runtime of Java 17 or later, best first, until one is accepted. */
void runtimes_visit(const char *resources, Visitor accept);

#endif

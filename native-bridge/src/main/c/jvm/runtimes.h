/* Finds Java runtimes, even in a DAW that a desktop started with a bare environment. */
#ifndef HALFSTEP_RUNTIMES_H
#define HALFSTEP_RUNTIMES_H

#include "platform/files.h"

/* Below a runtime's home. */
#if defined(_WIN32)
#define JVM_LIBRARY "bin/server/jvm.dll"
#define JAVA_NAME "java.exe"
#elif defined(__APPLE__)
#define JVM_LIBRARY "lib/server/libjvm.dylib"
#define JAVA_NAME "java"
#else
#define JVM_LIBRARY "lib/server/libjvm.so"
#define JAVA_NAME "java"
#endif
#define JAVA_PROGRAM "bin/" JAVA_NAME

/* Offers the home of each runtime of Java 17 or later, best first, until one is accepted. */
void runtimes_visit(const char *resources, Visitor accept, void *context);

#endif

#include "jvm/options.h"

#include <string.h>

#include "table.h"

static const char *const always[] = {
    JVM_OPTIONS, /* from jit.options and jvm.options, which say why each is there */

    /* The host keeps its termination signals, its limit on open files and the contents of its core
       files, and gets no socket in /tmp. */
    "-Xrs",
    "-XX:-MaxFDLimit",
    "-XX:-DumpPrivateMappingsInCore",
    "-XX:-DumpSharedMappingsInCore",
    "-XX:+DisableAttachMechanism",

    /* On Linux, a host that processes on its main thread gets guard pages at this depth of that
       stack. 0 leaves it 8 MB. */
    "-XX:ThreadStackSize=0",

    /* The defaults reserve 1.3 GB of addresses, and start more threads the more cores there are. */
    "-XX:CompressedClassSpaceSize=32m",
    "-XX:ReservedCodeCacheSize=64m",
    "-XX:CICompilerCount=2",
    "-XX:ParallelGCThreads=2",
    "-XX:ConcGCThreads=1",

    /* A new thread takes this much of the heap, which is then likely to be in a page that is in
       use. */
    "-XX:TLABSize=2k",

#if defined(__x86_64__) && !defined(_WIN32)
    /* An audio thread's first call touches this many pages of its stack, and 20 by default. On
       other processors the JVM refuses so few. */
    "-XX:StackShadowPages=10",
#endif
};
enum { ALWAYS = sizeof always / sizeof *always };
_Static_assert(ALWAYS + 2 <= MOST_OPTIONS, "raise MOST_OPTIONS");

/* ZGC reserves dozens of times its heap, so it is left out where addresses are short. */
static const char *const collectors[] = {"-XX:+UseShenandoahGC", "-XX:+UseZGC", "-XX:+UseG1GC",
                                         NULL};
static const char *const thrifty_collectors[] = {"-XX:+UseShenandoahGC", "-XX:+UseG1GC", NULL};
enum { AMPLE_MEGABYTES = 8192 };

int options_write(const char *options[MOST_OPTIONS], int attempt, size_t spare_megabytes) {
  bool ample = spare_megabytes >= AMPLE_MEGABYTES;
  int count = ALWAYS;
  memcpy(options, always, sizeof always);
  options[count++] = (ample ? collectors : thrifty_collectors)[attempt];
  if (!ample) options[count++] = "-Xmx192m";
  return options[ALWAYS] ? count : 0;
}

#include "view/painter.h"

#include "jvm/runtimes.h"
#include "platform/threads.h"

#ifdef _WIN32
#define CLASS_PATH PAINTER_CLASS_PATH(";")
#else
#define CLASS_PATH PAINTER_CLASS_PATH(":")
#endif

/* In seconds. A child is frozen if it has stood still for so long, which allows for a slow disk.
   On a busy machine it may take far longer than that to reply. */
#define START_PATIENCE 20
#define REPLY_PATIENCE 3
/* In seconds of CPU time: more than an idle JVM takes meanwhile, and more than any reply takes. */
#define LEAST_PROGRESS 0.01
#define ENDLESS_LOOP 20
#define EXIT_PATIENCE 1
#define SLICE 0.05

enum { STARTS_ON_A_PROVEN_RUNTIME = 4 };

/* A small heap that is quick to start, since its pauses harm nobody. */
#define OPTIONS                                                                              \
  "-Djava.awt.headless=true", "-XX:+UseSerialGC", "-Xms12m", "-Xmn3m", "-Xmx320m",           \
      "-XX:TieredStopAtLevel=1", "-XX:CICompilerCount=1", "-XX:ReservedCodeCacheSize=24m",   \
      "-XX:CompressedClassSpaceSize=16m", "-XX:-UsePerfData", "-XX:+DisableAttachMechanism", \
      "-XX:+ErrorFileToStderr", "-XX:-CreateCoredumpOnCrash"

typedef struct {
  int to_skip;
  char *home;
} Choice;

static bool choose(const char *home, void *context) {
  Choice *choice = context;
  if (choice->to_skip-- > 0) return false;
  snprintf(choice->home, PATH_BYTES, "%s", home);
  return true;
}

static void note_failed_start(Painter *painter) {
  if (painter->failed_starts++ == 0) {
    painter->output[strcspn(painter->output, "\r\n")] = 0;
    snprintf(painter->failure, sizeof painter->failure,
             "Halfstep's editor did not start with the Java in %.300s.\n%s\n\n"
             "It needs a whole Java runtime, such as default-jre, and one installed font.\n"
             "Run 'halfstep doctor' in a terminal, or install Halfstep again.\n"
             "Meanwhile the DAW's own controls work.",
             painter->home, painter->output);
  }
  if (!painter->is_proven) painter->runtime++;
}

static bool give_up(Painter *painter) {
  if (painter->failed_starts == 0) {
    snprintf(painter->failure, sizeof painter->failure,
             "Halfstep needs Java 17 or later, and found none.\n"
             "Your sound passes through unchanged, and your settings are kept.\n\n"
             "Install Java, or install Halfstep from a package, which brings its own.\n"
             "'halfstep doctor' in a terminal says more. Then add the plug-in again.");
  }
  painter->runtime = painter->failed_starts = 0;
  painter->is_proven = false;
  return false;
}

bool painter_start(Painter *painter, const Shared *shared) {
  char resources[PATH_BYTES], program[PATH_BYTES];
  if (!path_of_resources(resources)) return give_up(painter);
  while (!painter->child) {
    if (painter->is_proven && painter->failed_starts >= STARTS_ON_A_PROVEN_RUNTIME)
      return give_up(painter);
    Choice choice = {painter->runtime, painter->home};
    runtimes_visit(resources, choose, &choice);
    if (choice.to_skip >= 0) return give_up(painter);
    const char *command[] = {program, OPTIONS, "-cp", CLASS_PATH, PAINTER_CLASS, NULL};
    painter->has_answered = false;
    painter->output[0] = 0;
    if (path_join(program, painter->home, JAVA_PROGRAM))
      painter->child = child_start(command, resources, MEMORY_VARIABLE, shared);
    if (!painter->child) note_failed_start(painter);
  }
  return true;
}

/* Keeps the start of what it prints. Returns whether that held a zero, or -1 at its end. */
static int listen_for_zero(Painter *painter) {
  char bytes[256];
  int length = child_listen(painter->child, SLICE, bytes, sizeof bytes);
  if (length <= 0) return length;
  size_t kept = strlen(painter->output);
  snprintf(painter->output + kept, sizeof painter->output - kept, "%.*s", length, bytes);
  return memchr(bytes, 0, length) != NULL;
}

void painter_ask(Painter *painter, Exchange *exchange) {
  exchange->request.fingerprint = EXCHANGE_FINGERPRINT;
  exchange->request.serial = ++painter->serial;
  painter->cpu_when_asked = painter->cpu_at_progress = child_cpu_seconds(painter->child);
  painter->stood_still = 0;
  child_signal(painter->child);
}

static bool is_frozen(Painter *painter, double waited) {
  double cpu = child_cpu_seconds(painter->child);
  /* Time in which the host too stood still, as in a debugger, does not count. */
  painter->stood_still += waited < 4 * SLICE ? waited : SLICE;
  if (cpu > painter->cpu_at_progress + LEAST_PROGRESS) {
    painter->cpu_at_progress = cpu;
    painter->stood_still = 0;
  }
  return painter->stood_still > (painter->has_answered ? REPLY_PATIENCE : START_PATIENCE) ||
         cpu > painter->cpu_when_asked + ENDLESS_LOOP;
}

Answer painter_listen(Painter *painter, const Exchange *exchange, Reply *reply) {
  double before = seconds_now();
  int heard = listen_for_zero(painter);
  if (heard > 0) memcpy(reply, &exchange->reply, sizeof *reply);
  if (heard > 0 && reply->serial == painter->serial) {
    painter->failed_starts = 0;
    painter->has_answered = painter->is_proven = true;
    return ANSWERED;
  }
  if (heard >= 0 && !is_frozen(painter, seconds_now() - before)) return NOT_YET;
  fprintf(stderr, "Halfstep: the editor died or froze\n%s\n", painter->output);
  if (!painter->has_answered) note_failed_start(painter);
  child_end(painter->child, 0);
  painter->child = NULL;
  return LOST;
}

void painter_stop(Painter *painter) {
  if (painter->child) child_end(painter->child, EXIT_PATIENCE);
  painter->child = NULL;
}

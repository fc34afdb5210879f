#include "jvm/trial.h"

#include "platform/guest.h"
#include "platform/programs.h"

/* Nothing but an export waits for a trial, so this only has to catch one that hangs. */
enum { PATIENCE_SECONDS = 60 };

static Trial trial;
static bool must_load;

static void fail(const char *home, const char *what, const char *output) {
  if (trial.status == NO_START) return;
  trial.status = NO_START;
  snprintf(trial.home, sizeof trial.home, "%s", home);
  snprintf(trial.detail, sizeof trial.detail, "The Java in %s %s\n%s", home, what, output);
}

static bool accept_if_it_loads(const char *home) {
  char path[PATH_BYTES], reason[1024] = "";
  if (must_load && path_join(path, home, JVM_LIBRARY))
    trial.library = library_load_jvm(path, reason, sizeof reason);
  if (must_load && !trial.library) {
    fail(home, "does not load into this program, which may be for another processor.", reason);
    return false;
  }
  trial.status = WORKING;
  snprintf(trial.home, sizeof trial.home, "%s", home);
  return true;
}

static bool try_runtime(const char *home, void *unused) {
  char program[PATH_BYTES], output[2048];
  if (!path_join(program, home, JAVA_PROGRAM)) return false;
  size_t spare = guest_spare_megabytes();
  for (int attempt = 0; (trial.option_count = options_write(trial.options, attempt, spare));
       attempt++) {
    const char *command[MOST_OPTIONS + 3] = {program};
    memcpy(command + 1, trial.options, trial.option_count * sizeof *command);
    command[1 + trial.option_count] = "-version";
    if (!program_run(command, PATIENCE_SECONDS, output, sizeof output)) {
      fail(home, "did not answer within a minute.", output);
      return true; /* the search may well come upon the same one again, by other names */
    }
    if (strstr(output, " version \"")) return accept_if_it_loads(home);
  }
  fail(home, "does not start with the plug-in's options.", output);
  return false;
}

const Trial *trial_run(const char *resources, bool load) {
  char named[PATH_BYTES];
  trial = (Trial){.status = NO_RUNTIME};
  must_load = load;
  if (read_variable("HALFSTEP_JAVA_HOME", named)) {
    snprintf(trial.detail, sizeof trial.detail, "HALFSTEP_JAVA_HOME is %s.", named);
  } else {
    strcpy(trial.detail,
           "A program in a sandbox, such as a Flatpak, cannot see the system's Java.\n"
           "Install Halfstep from a package, which brings its own.");
  }
  runtimes_visit(resources, try_runtime, NULL);
  return &trial;
}

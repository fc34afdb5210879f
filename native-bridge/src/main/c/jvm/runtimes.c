#include "jvm/runtimes.h"

#include <stdlib.h>

enum { OLDEST_JAVA = 17 };

/* A folder of runtimes: below the one that a variable names, or else below the root. */
typedef struct {
  const char *variable, *path;
} JavaFolder;

static const JavaFolder usual_folders[] = {
#ifdef _WIN32
    {"ProgramFiles", "Eclipse Adoptium"},
    {"ProgramFiles", "Java"},
    {"ProgramFiles", "Microsoft"},
    {"ProgramFiles", "Zulu"},
    {"ProgramFiles", "Amazon Corretto"},
    {"USERPROFILE", ".jdks"},
#else
    {NULL, "usr/lib/jvm"},
    {NULL, "usr/lib64/jvm"},
    {NULL, "usr/java"},
    {NULL, "opt"},
    {NULL, "Library/Java/JavaVirtualMachines"},
    {"HOME", "Library/Java/JavaVirtualMachines"},
    {"HOME", ".sdkman/candidates/java"},
    {"HOME", ".jdks"},
#endif
    {NULL, NULL},
};

typedef struct {
  Visitor accept;
  void *context;
} Search;

static bool read_file(const char *folder, const char *name, char text[PATH_BYTES]) {
  char path[PATH_BYTES];
  FILE *file = path_join(path, folder, name) ? file_open(path, false) : NULL;
  if (!file) return false;
  text[fread(text, 1, PATH_BYTES - 1, file)] = 0;
  fclose(file);
  return true;
}

static bool offer(const char *home, Search *search) {
  static const char key[] = "JAVA_VERSION=\"";
  char text[PATH_BYTES];
  if (!read_file(home, JVM_LIBRARY, text) || !read_file(home, "release", text)) return false;
  const char *version = strstr(text, key);
  return version && atoi(version + strlen(key)) >= OLDEST_JAVA &&
         search->accept(home, search->context);
}

static bool offer_installed(const char *folder, void *search) {
  char home[PATH_BYTES];
  return offer(folder, search) || (path_join(home, folder, "Contents/Home") && offer(home, search));
}

static bool offer_from_path(Search *search) {
  char list[PATH_BYTES], program[PATH_BYTES], home[PATH_BYTES];
  if (!read_variable("PATH", list)) return false;
  for (char *folder = list, *end; folder; folder = end ? end + 1 : NULL) {
    if ((end = strchr(folder, PATH_LIST_SEPARATOR))) *end = 0;
    if (path_join(program, folder, JAVA_NAME) && path_resolve(program, home) && path_up(home) &&
        path_up(home) && offer(home, search))
      return true;
  }
  return false;
}

void runtimes_visit(const char *resources, Visitor accept, void *context) {
  char home[PATH_BYTES], base[PATH_BYTES];
  Search *search = &(Search){accept, context};
  if (read_variable("HALFSTEP_JAVA_HOME", home)) {
    offer(home, search);
    return;
  }
  if (path_join(home, resources, "runtime") && offer(home, search)) return;
  if (read_variable("JAVA_HOME", home) && offer(home, search)) return;
  if (read_file(resources, "java-home.txt", home)) {
    home[strcspn(home, "\r\n")] = 0;
    if (offer(home, search)) return;
  }
  if (offer_from_path(search)) return;
  for (const JavaFolder *usual = usual_folders; usual->path; usual++) {
    base[0] = 0;
    if (usual->variable && !read_variable(usual->variable, base)) continue;
    if (path_join(home, base, usual->path) && folder_visit(home, offer_installed, search)) return;
  }
}

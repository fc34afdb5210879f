#include "platform/files.h"

#include <dirent.h>
#include <dlfcn.h>
#include <stdlib.h>
#include <sys/stat.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

bool read_variable(const char *name, char *value) {
  const char *found = getenv(name);
  return found && *found && snprintf(value, PATH_BYTES, "%s", found) > 0;
}

bool path_resolve(const char *path, char *real) { return realpath(path, real); }

/* Resolved on loading, because the host may name the library by a relative path and move on. */
static char library_path[PATH_BYTES];

__attribute__((constructor)) static void locate_library(void) {
  Dl_info info;
  if (!dladdr(library_path, &info) || !realpath(info.dli_fname, library_path)) library_path[0] = 0;
}

bool path_of_this_library(char *path) { return *strcpy(path, library_path); }

#ifdef __APPLE__
bool path_of_host(char *path) { return _NSGetExecutablePath(path, &(uint32_t){PATH_BYTES}) == 0; }

static bool name_settings(char *path) {
  char home[PATH_BYTES];
  return read_variable("HOME", home) &&
         path_join(path, home, "Library/Application Support/Halfstep");
}
#else
bool path_of_host(char *path) { return path_resolve("/proc/self/exe", path); }

static bool name_settings(char *path) {
  char base[PATH_BYTES];
  if (read_variable("XDG_CONFIG_HOME", base)) return path_join(path, base, "halfstep");
  return read_variable("HOME", base) && path_join(path, base, ".config/halfstep");
}
#endif

bool path_of_settings(char *path) {
  char parent[PATH_BYTES];
  if (!name_settings(path)) return false;
  if (path_up(strcpy(parent, path))) mkdir(parent, 0700);
  mkdir(path, 0777);
  return true;
}

FILE *file_open(const char *path, bool writing) { return fopen(path, writing ? "wb" : "rb"); }

bool folder_visit(const char *folder, Visitor visit, void *context) {
  DIR *listing = opendir(folder);
  bool done = false;
  for (struct dirent *entry; listing && !done && (entry = readdir(listing));) {
    char path[PATH_BYTES];
    done =
        entry->d_name[0] != '.' && path_join(path, folder, entry->d_name) && visit(path, context);
  }
  if (listing) closedir(listing);
  return done;
}

#include "platform/windows/wide.h"

bool read_variable(const char *name, char *value) {
  wchar_t key[PATH_BYTES], wide[PATH_BYTES];
  return widen(name, key) &&
         narrow_path(wide, GetEnvironmentVariableW(key, wide, PATH_BYTES), value);
}

bool path_resolve(const char *path, char *real) {
  wchar_t given[PATH_BYTES], wide[PATH_BYTES];
  return widen_path(path, given) &&
         narrow_path(wide, GetFullPathNameW(given, PATH_BYTES, wide, NULL), real);
}

static bool path_of_module(HMODULE module, char *path) {
  wchar_t wide[PATH_BYTES];
  return narrow_path(wide, GetModuleFileNameW(module, wide, PATH_BYTES), path);
}

bool path_of_this_library(char *path) {
  HMODULE module;
  return GetModuleHandleExW(
             GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
             (LPCWSTR)path_of_module, &module) &&
         path_of_module(module, path);
}

bool path_of_host(char *path) { return path_of_module(NULL, path); }

bool path_of_settings(char *path) {
  char base[PATH_BYTES];
  wchar_t wide[PATH_BYTES];
  if (!read_variable("APPDATA", base) || !path_join(path, base, "Halfstep") ||
      !widen_path(path, wide))
    return false;
  CreateDirectoryW(wide, NULL);
  return true;
}

FILE *file_open(const char *path, bool writing) {
  wchar_t wide[PATH_BYTES];
  return widen_path(path, wide) ? _wfopen(wide, writing ? L"wb" : L"rb") : NULL;
}

bool folder_visit(const char *folder, Visitor visit, void *context) {
  char name[PATH_BYTES], path[PATH_BYTES];
  wchar_t pattern[PATH_BYTES];
  WIN32_FIND_DATAW entry;
  if (!path_join(path, folder, "*") || !widen_path(path, pattern)) return false;
  HANDLE listing = FindFirstFileW(pattern, &entry);
  if (listing == INVALID_HANDLE_VALUE) return false;
  bool done;
  do {
    done = narrow_path(entry.cFileName, 1, name) && name[0] != '.' &&
           path_join(path, folder, name) && visit(path, context);
  } while (!done && FindNextFileW(listing, &entry));
  FindClose(listing);
  return done;
}

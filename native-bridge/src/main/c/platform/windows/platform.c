/* Windows. */
#include "platform/platform.h"

#include <locale.h>
#include <stdlib.h>
#include <windows.h>

const JavaFolder platform_java_folders[] = {
    {"ProgramFiles", "Eclipse Adoptium"},
    {"ProgramFiles", "Java"},
    {"ProgramFiles", "Microsoft"},
    {"ProgramFiles", "Zulu"},
    {"ProgramFiles", "Amazon Corretto"},
    {"USERPROFILE", ".jdks"},
    {NULL, NULL},
};

static bool widen(const char *text, wchar_t *wide) {
  return MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, PATH_BYTES) > 0;
}

static bool widen_path(const char *path, wchar_t *wide) {
  if (!widen(path, wide)) return false;
  for (wchar_t *slash; (slash = wcschr(wide, L'/'));) *slash = L'\\';
  return true;
}

/* `length` is what the call that filled `wide` returned. */
static bool narrow(const wchar_t *wide, DWORD length, char *text) {
  if (length == 0 || length >= PATH_BYTES ||
      !WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, PATH_BYTES, NULL, NULL))
    return false;
  for (char *slash; (slash = strchr(text, '\\'));) *slash = '/';
  return true;
}

bool platform_variable(const char *name, char *value) {
  wchar_t key[PATH_BYTES], wide[PATH_BYTES];
  return widen(name, key) && narrow(wide, GetEnvironmentVariableW(key, wide, PATH_BYTES), value);
}

bool platform_real_path(const char *path, char *real) {
  wchar_t given[PATH_BYTES], wide[PATH_BYTES];
  return widen_path(path, given) &&
         narrow(wide, GetFullPathNameW(given, PATH_BYTES, wide, NULL), real);
}

static HMODULE this_library(DWORD flags) {
  HMODULE module = NULL;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | flags, (LPCWSTR)platform_java_folders,
                     &module);
  return module;
}

bool platform_library_path(char *path) {
  wchar_t wide[PATH_BYTES];
  return narrow(wide,
                GetModuleFileNameW(this_library(GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT), wide,
                                   PATH_BYTES),
                path);
}

FILE *platform_open_file(const char *path) {
  wchar_t wide[PATH_BYTES];
  return widen_path(path, wide) ? _wfopen(wide, L"rb") : NULL;
}

bool platform_visit_folder(const char *folder, Visitor visit) {
  char name[PATH_BYTES], path[PATH_BYTES];
  wchar_t pattern[PATH_BYTES];
  WIN32_FIND_DATAW entry;
  if (!path_join(path, folder, "*") || !widen_path(path, pattern)) return false;
  HANDLE listing = FindFirstFileW(pattern, &entry);
  if (listing == INVALID_HANDLE_VALUE) return false;
  bool done;
  do {
    done = narrow(entry.cFileName, 1, name) && name[0] != '.' && path_join(path, folder, name) &&
           visit(path);
  } while (!done && FindNextFileW(listing, &entry));
  FindClose(listing);
  return done;
}

void platform_run_program(const char *const *command, char *output, size_t size) {
  char line[PATH_BYTES];
  wchar_t wide[PATH_BYTES];
  size_t length = 0;
  for (; *command && length < sizeof line; command++)
    length += snprintf(line + length, sizeof line - length, "\"%s\" ", *command);
  output[0] = 0;
  HANDLE reading, writing;
  SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
  /* The pipe holds all that a version check prints, so it is read after the program has ended. */
  if (length >= sizeof line || !widen(line, wide) ||
      !CreatePipe(&reading, &writing, &inherited, 1 << 20))
    return;
  STARTUPINFOW startup = {.cb = sizeof startup,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdOutput = writing,
                          .hStdError = writing};
  PROCESS_INFORMATION child;
  if (CreateProcessW(NULL, wide, NULL, NULL, TRUE, CREATE_NO_WINDOW, NULL, NULL, &startup,
                     &child)) {
    if (WaitForSingleObject(child.hProcess, 10000) != WAIT_OBJECT_0)
      TerminateProcess(child.hProcess, 1);
    CloseHandle(child.hThread);
    CloseHandle(child.hProcess);
    DWORD left, got;
    while (PeekNamedPipe(reading, NULL, 0, NULL, &left, NULL) && left > 0) {
      if (!ReadFile(reading, output, (left - 1) % (DWORD)(size - 1) + 1, &got, NULL)) break;
      output[got] = 0;
    }
  }
  CloseHandle(writing);
  CloseHandle(reading);
}

void platform_pin_library(void) { this_library(GET_MODULE_HANDLE_EX_FLAG_PIN); }

void *platform_loaded_jvm(void) { return GetModuleHandleW(L"jvm.dll"); }

/* jvm.dll needs the C runtime that lies one folder above it. */
void *platform_load_library(const char *path) {
  char bin[PATH_BYTES];
  wchar_t wide[PATH_BYTES];
  snprintf(bin, sizeof bin, "%s", path);
  if (!path_up(bin) || !path_up(bin) || !widen_path(bin, wide)) return NULL;
  DLL_DIRECTORY_COOKIE added = AddDllDirectory(wide);
  HMODULE library =
      widen_path(path, wide) ? LoadLibraryExW(wide, NULL, LOAD_LIBRARY_SEARCH_DEFAULT_DIRS) : NULL;
  if (added) RemoveDllDirectory(added);
  return library;
}

void *platform_symbol(void *library, const char *name) {
  return (void *)GetProcAddress(library, name);
}

static SRWLOCK lock = SRWLOCK_INIT;

void platform_lock(void) { AcquireSRWLockExclusive(&lock); }

void platform_unlock(void) { ReleaseSRWLockExclusive(&lock); }

static HANDLE guest_done;

_Noreturn void platform_abandon_guest(void) {
  SetEvent(guest_done);
  for (;;) Sleep(INFINITE);
}

static DWORD WINAPI run_guest(void *work) {
  ((void (*)(void))work)();
  SetEvent(guest_done);
  return 0;
}

void platform_run_as_guest(void (*work)(void)) {
  char *locale = _strdup(setlocale(LC_ALL, NULL));
  if (!guest_done) guest_done = CreateEventW(NULL, FALSE, FALSE, NULL);
  HANDLE thread = guest_done ? CreateThread(NULL, 4 << 20, run_guest, (void *)work,
                                            STACK_SIZE_PARAM_IS_A_RESERVATION, NULL)
                             : NULL;
  if (thread) {
    WaitForSingleObject(guest_done, INFINITE);
    CloseHandle(thread);
  }
  if (locale) setlocale(LC_ALL, locale);
  free(locale);
}

/* The first call is the first guest's, and no other can come until that has returned. */
void platform_at_thread_exit(void (*leave)(void *unused)) {
  static DWORD slot = FLS_OUT_OF_INDEXES;
  if (slot == FLS_OUT_OF_INDEXES) slot = FlsAlloc(leave);
  if (slot != FLS_OUT_OF_INDEXES) FlsSetValue(slot, &slot);
}

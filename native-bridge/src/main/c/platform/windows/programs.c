#include "platform/programs.h"

#include "platform/windows/wide.h"

/* The pipe holds all that a version check prints, so it is read after the program has ended. */
enum { PIPE_BYTES = 1 << 20 };

static void read_last(HANDLE pipe, char *output, size_t size) {
  DWORD left, got;
  while (PeekNamedPipe(pipe, NULL, 0, NULL, &left, NULL) && left > 0 &&
         ReadFile(pipe, output, (left - 1) % (DWORD)(size - 1) + 1, &got, NULL))
    output[got] = 0;
}

bool program_run(const char *const *command, int seconds, char *output, size_t size) {
  wchar_t wide[PATH_BYTES];
  output[0] = 0;
  HANDLE reading, writing;
  SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
  if (!widen_command(command, wide) || !CreatePipe(&reading, &writing, &inherited, PIPE_BYTES))
    return true;
  STARTUPINFOW startup = {.cb = sizeof startup,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdOutput = writing,
                          .hStdError = writing};
  PROCESS_INFORMATION child;
  bool ended = true;
  if (CreateProcessW(NULL, wide, NULL, NULL, TRUE, CREATE_NO_WINDOW, NULL, NULL, &startup,
                     &child)) {
    ended = WaitForSingleObject(child.hProcess, 1000 * (DWORD)seconds) == WAIT_OBJECT_0;
    if (!ended) TerminateProcess(child.hProcess, 1);
    CloseHandle(child.hThread);
    CloseHandle(child.hProcess);
    read_last(reading, output, size);
  } else {
    snprintf(output, size, "Windows error %lu", GetLastError());
  }
  CloseHandle(writing);
  CloseHandle(reading);
  return ended;
}

void library_pin(void) {
  HMODULE module;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                     (LPCWSTR)library_pin, &module);
}

void *library_symbol(void *library, const char *name) {
  return (void *)GetProcAddress(library, name);
}

void *library_of_loaded_jvm(void) { return GetModuleHandleW(L"jvm.dll"); }

static HMODULE load(const char *path) {
  wchar_t wide[PATH_BYTES];
  return widen_path(path, wide) ? LoadLibraryExW(wide, NULL, LOAD_LIBRARY_SEARCH_DEFAULT_DIRS)
                                : NULL;
}

/* jvm.dll needs the C runtime that lies in bin, one folder above it. In a compressed runtime
   jimage.dll asks for zip.dll by name alone, which only works for java.exe or once it is loaded. */
void *library_load_jvm(const char *path, char *reason, size_t size) {
  char bin[PATH_BYTES], companion[PATH_BYTES];
  wchar_t wide[PATH_BYTES];
  snprintf(bin, sizeof bin, "%s", path);
  if (!path_up(bin) || !path_up(bin) || !widen_path(bin, wide)) return NULL;
  DLL_DIRECTORY_COOKIE added = AddDllDirectory(wide);
  HMODULE library = load(path);
  if (!library) snprintf(reason, size, "Windows error %lu", GetLastError());
  if (library && path_join(companion, bin, "zip.dll")) load(companion);
  if (added) RemoveDllDirectory(added);
  return library;
}

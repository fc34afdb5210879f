#include "platform/child.h"

#include <stdatomic.h>
#include <stdlib.h>

#include "platform/threads.h"
#include "platform/windows/wide.h"

/* After windows.h. */
#include <sddl.h>

enum { PIPE_BYTES = 1 << 16, ATTRIBUTE_BYTES = 256 };

struct Child {
  HANDLE job, process, input, output;
};

/* Java can map only a file. This one is its owner's alone, and goes with its last handle. */
static HANDLE create_private_file(char path[PATH_BYTES]) {
  static atomic_uint count;
  wchar_t wide[PATH_BYTES];
  char folder[PATH_BYTES], name[96];
  snprintf(name, sizeof name, "halfstep-view-%lu-%lu-%u", GetCurrentProcessId(), GetTickCount(),
           ++count);
  SECURITY_ATTRIBUTES security = {sizeof security, NULL, FALSE};
  if (!narrow_path(wide, GetTempPathW(PATH_BYTES, wide), folder) || !path_up(folder) ||
      !path_join(path, folder, name) || !widen_path(path, wide) ||
      !ConvertStringSecurityDescriptorToSecurityDescriptorW(L"D:P(A;;FA;;;OW)", SDDL_REVISION_1,
                                                            &security.lpSecurityDescriptor, NULL))
    return INVALID_HANDLE_VALUE;
  HANDLE file = CreateFileW(wide, GENERIC_READ | GENERIC_WRITE,
                            FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, &security,
                            CREATE_NEW, FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, NULL);
  LocalFree(security.lpSecurityDescriptor);
  return file;
}

bool shared_open(Shared *shared, size_t size) {
  HANDLE file = create_private_file(shared->path);
  if (file == INVALID_HANDLE_VALUE) return false;
  HANDLE mapping = CreateFileMappingW(file, NULL, PAGE_READWRITE, 0, (DWORD)size, NULL);
  shared->bytes = mapping ? MapViewOfFile(mapping, FILE_MAP_WRITE, 0, 0, size) : NULL;
  shared->size = size;
  shared->file = (intptr_t)file;
  if (mapping) CloseHandle(mapping);
  if (!shared->bytes) CloseHandle(file);
  return shared->bytes;
}

void shared_close(Shared *shared) {
  UnmapViewOfFile(shared->bytes);
  CloseHandle((HANDLE)shared->file);
}

static wchar_t *environment_with(const char *variable, const char *value) {
  char text[2 * PATH_BYTES];
  snprintf(text, sizeof text, "%s=%s", variable, value);
  wchar_t *all = GetEnvironmentStringsW(), *end = all;
  while (end && *end) end += wcslen(end) + 1;
  wchar_t *copy = all ? calloc(end - all + PATH_BYTES + 1, sizeof *copy) : NULL;
  if (copy && widen(text, copy)) {
    wchar_t *next = copy + wcslen(copy) + 1;
    for (wchar_t *setting = all; *setting; setting += wcslen(setting) + 1) {
      int length = 0;
      for (; length < 32 && setting[length]; length++) text[length] = (char)setting[length];
      text[length] = 0;
      if (!adds_java_options(text)) next = wcscpy(next, setting) + wcslen(setting) + 1;
    }
  }
  if (all) FreeEnvironmentStringsW(all);
  return copy;
}

/* It starts suspended, so that it is in the job before it can do anything. */
static HANDLE spawn(wchar_t *line, const wchar_t *folder, wchar_t *environment, HANDLE ends[2],
                    HANDLE job) {
  _Alignas(16) char attributes[ATTRIBUTE_BYTES];
  STARTUPINFOEXW startup = {{.cb = sizeof startup,
                             .dwFlags = STARTF_USESTDHANDLES | STARTF_FORCEOFFFEEDBACK,
                             .hStdInput = ends[0],
                             .hStdOutput = ends[1],
                             .hStdError = ends[1]},
                            (void *)attributes};
  if (!InitializeProcThreadAttributeList(startup.lpAttributeList, 1, 0,
                                         &(SIZE_T){sizeof attributes}))
    return NULL;
  for (int i = 0; i < 2; i++)
    SetHandleInformation(ends[i], HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  PROCESS_INFORMATION made = {0};
  if (UpdateProcThreadAttribute(startup.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, ends,
                                2 * sizeof *ends, NULL, NULL) &&
      CreateProcessW(NULL, line, NULL, NULL, TRUE,
                     CREATE_NO_WINDOW | CREATE_SUSPENDED | CREATE_UNICODE_ENVIRONMENT |
                         EXTENDED_STARTUPINFO_PRESENT,
                     environment, folder, &startup.StartupInfo, &made)) {
    AssignProcessToJobObject(job, made.hProcess);
    ResumeThread(made.hThread);
    CloseHandle(made.hThread);
  }
  DeleteProcThreadAttributeList(startup.lpAttributeList);
  return made.hProcess;
}

static void close_all(HANDLE *handles, int count) {
  for (int i = 0; i < count; i++) {
    if (handles[i]) CloseHandle(handles[i]);
  }
}

static void release(Child *child) {
  close_all((HANDLE[]){child->input, child->output, child->process, child->job}, 4);
  free(child);
}

Child *child_start(const char *const *command, const char *folder, const char *variable,
                   const Shared *shared) {
  wchar_t line[PATH_BYTES], place[PATH_BYTES];
  Child *child = calloc(1, sizeof *child);
  if (!child) return NULL;
  wchar_t *environment = environment_with(variable, shared->path);
  HANDLE ends[2] = {NULL, NULL};
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                     JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE};
  if (environment && widen_command(command, line) && widen_path(folder, place) &&
      (child->job = CreateJobObjectW(NULL, NULL)) &&
      SetInformationJobObject(child->job, JobObjectExtendedLimitInformation, &limits,
                              sizeof limits) &&
      CreatePipe(&ends[0], &child->input, NULL, PIPE_BYTES) &&
      CreatePipe(&child->output, &ends[1], NULL, PIPE_BYTES)) {
    SetNamedPipeHandleState(child->input, &(DWORD){PIPE_NOWAIT}, NULL, NULL);
    child->process = spawn(line, place, environment, ends, child->job);
  }
  close_all(ends, 2);
  free(environment);
  if (child->process) return child;
  release(child);
  return NULL;
}

void child_signal(Child *child) { WriteFile(child->input, "", 1, &(DWORD){0}, NULL); }

/* A pipe like this cannot be waited on. */
int child_listen(Child *child, double seconds, char *bytes, int room) {
  for (double end = seconds_now() + seconds;;) {
    DWORD length = 0;
    bool ended = WaitForSingleObject(child->process, 1) == WAIT_OBJECT_0;
    if (!PeekNamedPipe(child->output, NULL, 0, NULL, &length, NULL)) return -1;
    if (length > 0)
      return ReadFile(child->output, bytes, min(length, (DWORD)room), &length, NULL) ? (int)length
                                                                                     : -1;
    if (ended || seconds_now() >= end) return ended ? -1 : 0;
  }
}

static double seconds_of(FILETIME time) {
  return 1e-7 * (double)((uint64_t)time.dwHighDateTime << 32 | time.dwLowDateTime);
}

double child_cpu_seconds(Child *child) {
  FILETIME began, ended, kernel, user;
  bool known = GetProcessTimes(child->process, &began, &ended, &kernel, &user);
  return known ? seconds_of(kernel) + seconds_of(user) : 0;
}

void child_end(Child *child, double seconds) {
  CloseHandle(child->input);
  child->input = NULL;
  if (WaitForSingleObject(child->process, (DWORD)(1000 * seconds)) != WAIT_OBJECT_0)
    TerminateProcess(child->process, 1);
  release(child);
}

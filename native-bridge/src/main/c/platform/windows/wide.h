/* Between our UTF-8 with forward slashes and Windows' UTF-16. Buffers hold PATH_BYTES units. */
#ifndef HALFSTEP_WIDE_H
#define HALFSTEP_WIDE_H

#include <windows.h>

#include "platform/files.h"

static inline bool widen(const char *text, wchar_t *wide) {
  return MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, PATH_BYTES) > 0;
}

static inline bool widen_path(const char *path, wchar_t *wide) {
  if (!widen(path, wide)) return false;
  for (wchar_t *slash; (slash = wcschr(wide, L'/'));) *slash = L'\\';
  return true;
}

/* No word may hold a quotation mark or end in a backslash. */
static inline bool widen_command(const char *const *command, wchar_t *wide) {
  char line[PATH_BYTES] = "";
  size_t length = 0;
  for (; *command && length < sizeof line; command++)
    length += snprintf(line + length, sizeof line - length, "\"%s\" ", *command);
  return length < sizeof line && widen(line, wide);
}

/* `length` is what the call that filled `wide` returned. */
static inline bool narrow_path(const wchar_t *wide, DWORD length, char *text) {
  if (length == 0 || length >= PATH_BYTES ||
      !WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, PATH_BYTES, NULL, NULL))
    return false;
  for (char *slash; (slash = strchr(text, '\\'));) *slash = '/';
  return true;
}

#endif

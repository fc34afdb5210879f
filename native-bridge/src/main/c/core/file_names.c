#include "core/file_names.h"

void file_names_choose(FileNames *names, int key, const char *path, size_t length) {
  if (length >= PATH_BYTES) return;
  memcpy(names->waiting[key], path, length);
  names->waiting[key][length] = 0;
  names->is_waiting[key] = true;
}

void file_names_post(FileNames *names) {
  for (int key = 0; key < FILE_KEYS; key++) {
    if (!names->is_waiting[key] || names->chosen[key].is_full) continue;
    strcpy(names->chosen[key].text, names->waiting[key]);
    names->chosen[key].is_full = true;
    names->is_waiting[key] = false;
  }
}

/* A name that is no path is that of a factory file, which lies in a folder beside the library, or
   else that of a file in the user's folder. */
static void locate(int key, const char *name, char path[PATH_BYTES]) {
  static const struct { const char *folder, *extension, *initial; } kinds[] = {FILE_KINDS};
  char base[PATH_BYTES], real[PATH_BYTES];
  if (*name == '/') {
    strcpy(path, name);
    return;
  }
  if (path_of_this_library(base) && path_up(base) &&
      snprintf(path, PATH_BYTES, "%s/%s/%s%s", base, kinds[key].folder,
               *name ? name : kinds[key].initial, kinds[key].extension) < PATH_BYTES &&
      path_resolve(path, real))
    return;
  if (!*name || !path_of_settings(base) ||
      snprintf(path, PATH_BYTES, "%s/%s/%s", base, kinds[key].folder, name) >= PATH_BYTES)
    *path = 0;
}

/* A file begins with its name and a zero. */
static void tell(FileNames *names, Engine *engine, int key) {
  unsigned changes = engine->files[key].changes;
  bool due = atomic_fetch_and(&names->due, ~(1u << key)) >> key & 1;
  if (changes == names->told[key] && !due) return;
  Blob *file = blob_slot_get(&engine->files[key]);
  char name[PATH_BYTES];
  snprintf(name, sizeof name, "%.*s", (int)blob_length(file),
           file ? (const char *)file->bytes : "");
  blob_release(file);
  locate(key, name, names->playing[key].text);
  names->told[key] = changes;
  names->playing[key].is_full = true;
}

void file_names_tick(FileNames *names, Engine *engine) {
  for (int key = 0; key < FILE_KEYS; key++) {
    if (names->chosen[key].is_full) {
      engine_read(engine, key, names->chosen[key].text);
      names->chosen[key].is_full = false;
    }
    if (!names->playing[key].is_full) tell(names, engine, key);
  }
}

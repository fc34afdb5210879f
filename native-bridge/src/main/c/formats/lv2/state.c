/* The state is one chunk, with the same bytes as in the other formats. Only its files and the
   editor's state are taken from it, since the ports have the last word on the parameters. A state
   that was written by hand may name a path for each file instead. */
#include <stdlib.h>

#include "formats/lv2/plugin.h"

/* Frees a path that the host has mapped. Takes NULL. */
static void free_path(char *path, const LV2_Feature *const *features) {
  const LV2_State_Free_Path *freeing = lv2_feature(features, LV2_STATE__freePath);
  if (path && freeing) {
    freeing->free_path(freeing->handle, path);
  } else {
    free(path);
  }
}

/* Java reads a path only once the plug-in is active, and the file may be missing then. */
static LV2_State_Status save_unread_path(Lv2Instance *plugin, int key,
                                         LV2_State_Store_Function store, LV2_State_Handle state,
                                         const LV2_Feature *const *features) {
  Blob *unread = engine_unread_path(plugin->instance.engine, key);
  if (!unread) return LV2_STATE_SUCCESS;
  char absolute[PATH_BYTES];
  snprintf(absolute, sizeof absolute, "%.*s", (int)unread->length, (const char *)unread->bytes);
  blob_release(unread);
  const LV2_State_Map_Path *mapping = lv2_feature(features, LV2_STATE__mapPath);
  char *mapped = mapping ? mapping->abstract_path(mapping->handle, absolute) : NULL;
  const char *path = mapped ? mapped : absolute;
  LV2_State_Status status = store(state, plugin->ids.files[key], path, strlen(path) + 1,
                                  plugin->forge.Path, LV2_STATE_IS_POD | LV2_STATE_IS_PORTABLE);
  free_path(mapped, features);
  return status;
}

static LV2_State_Status save(LV2_Handle handle, LV2_State_Store_Function store,
                             LV2_State_Handle state, uint32_t flags,
                             const LV2_Feature *const *features) {
  Lv2Instance *plugin = handle;
  if (!plugin->ids.sound) return LV2_STATE_ERR_NO_FEATURE;
  /* The paths go first, so that one which is read meanwhile is in the chunk. */
  LV2_State_Status status = LV2_STATE_SUCCESS;
  for (int key = 0; key < FILE_KEYS && status == LV2_STATE_SUCCESS; key++)
    status = save_unread_path(plugin, key, store, state, features);
  if (status != LV2_STATE_SUCCESS) return status;
  Span span = {0};
  status = instance_save(&plugin->instance, stream_to_span(&span))
               ? store(state, plugin->ids.sound, span.bytes, span.length, plugin->forge.Chunk,
                       LV2_STATE_IS_POD | LV2_STATE_IS_PORTABLE)
               : LV2_STATE_ERR_NO_SPACE;
  free(span.bytes);
  return status;
}

static void read_path(Lv2Instance *plugin, int key, const char *stored,
                      const LV2_Feature *const *features) {
  const LV2_State_Map_Path *mapping = lv2_feature(features, LV2_STATE__mapPath);
  char *absolute = mapping && *stored ? mapping->absolute_path(mapping->handle, stored) : NULL;
  engine_read(plugin->instance.engine, key, absolute ? absolute : stored);
  free_path(absolute, features);
}

static LV2_State_Status restore(LV2_Handle handle, LV2_State_Retrieve_Function retrieve,
                                LV2_State_Handle state, uint32_t flags,
                                const LV2_Feature *const *features) {
  Lv2Instance *plugin = handle;
  if (!plugin->ids.sound) return LV2_STATE_ERR_NO_FEATURE;
  uint32_t type, its_flags;
  Span span = {0};
  span.bytes = (uint8_t *)retrieve(state, plugin->ids.sound, &span.length, &type, &its_flags);
  if (span.bytes && (type != plugin->forge.Chunk ||
                     !instance_load_files(&plugin->instance, stream_from_span(&span)))) {
    fputs("Halfstep: the saved sound is damaged, or from a newer Halfstep\n", stderr);
    return LV2_STATE_ERR_UNKNOWN;
  }
  /* What a state lacks is at its default. */
  for (int i = 0; !span.bytes && i < BLOBS; i++) instance_store_blob(&plugin->instance, i, NULL);
  for (int key = 0; key < FILE_KEYS; key++) {
    size_t length;
    const char *path = retrieve(state, plugin->ids.files[key], &length, &type, &its_flags);
    if (path && type == plugin->forge.Path && (length == 0 || path[length - 1] == 0))
      read_path(plugin, key, length ? path : "", features);
  }
  instance_note_load(&plugin->instance);
  return LV2_STATE_SUCCESS;
}

const LV2_State_Interface lv2_state = {save, restore};

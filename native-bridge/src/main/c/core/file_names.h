/* The sound's files by name, for a format whose host chooses them on the audio thread. Each name
   belongs to one side at a time, as its flag says. All zero is a valid start. */
#ifndef HALFSTEP_FILE_NAMES_H
#define HALFSTEP_FILE_NAMES_H

#include "jvm/engine.h"
#include "platform/files.h"

typedef struct {
  char text[PATH_BYTES];
  atomic_bool is_full; /* the writer sets it, and the reader clears it */
} Mailbox;

typedef struct {
  Mailbox chosen[FILE_KEYS], playing[FILE_KEYS];
  atomic_uint due; /* a bit for each file whose name is to be told, new or not */

  /* Audio thread. A path waits here until its mailbox is free. */
  char waiting[FILE_KEYS][PATH_BYTES];
  bool is_waiting[FILE_KEYS];

  /* The thread of the notices. */
  unsigned told[FILE_KEYS];
} FileNames;

/* Audio thread. An empty path stands for the default, and one that is too long is dropped. */
void file_names_choose(FileNames *names, int key, const char *path, size_t length);

/* Audio thread, once a block. */
void file_names_post(FileNames *names);

/* Has the engine read what was chosen, and fills in the absolute paths of what plays. Not the audio
 * thread.
 */
void file_names_tick(FileNames *names, Engine *engine);

#endif

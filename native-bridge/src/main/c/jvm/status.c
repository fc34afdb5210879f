#include "jvm/status.h"

#include "platform/files.h"

const char *const status_texts[STATUSES] = {
    [WORKING] = "OK",
    [ORDER_TWO] = "Ring and Korg35 run order 2",
    [NO_RUNTIME] = "No effect: Java 17 or later not found. Run halfstep doctor",
    [NO_START] = "No effect: Java did not start. Run halfstep doctor",
    [WRONG_JARS] = "No effect: jars missing or of another version. Run halfstep install",
    [JAVA_FAILED] = "No effect: an error in Java. Reload the plug-in",
    [STARTING] = "Java is starting; the effect will fade in",
    [NO_ROOM] = "No effect: too little memory for Java. Run halfstep doctor",
    [FILE_REFUSED] = "A file of this sound is not used; the editor says why",
    [OTHER_METHOD] = "Custom runs trapezoid or order 2 in place of this method",
    [SLOWED] = "Custom is too heavy for this factor, and the effect runs at a lower one",
    [TOO_HEAVY] = "Custom is too heavy for real time, and is left out; it can still be exported",
};

const char *const status_short_texts[STATUSES] = {
    [WORKING] = "OK",
    [ORDER_TWO] = "Ring and Korg35 run order 2",
    [NO_RUNTIME] = "No Java 17: run halfstep doctor",
    [NO_START] = "Java failed: run halfstep doctor",
    [WRONG_JARS] = "Wrong jars: run halfstep install",
    [JAVA_FAILED] = "Error in Java: reload the plug-in",
    [STARTING] = "Java is starting",
    [NO_ROOM] = "No memory: run halfstep doctor",
    [FILE_REFUSED] = "File refused: see the editor",
    [OTHER_METHOD] = "Custom runs another method",
    [SLOWED] = "Custom too heavy: factor lowered",
    [TOO_HEAVY] = "Custom too heavy: left out",
};

/* The file has the host on its first line, the status on its second, and then the detail. */
void status_record(Status status, const char *detail) {
  char host[PATH_BYTES], folder[PATH_BYTES], path[PATH_BYTES];
  fprintf(stderr, "Halfstep: %s\n%s\n", status_texts[status], detail);
  FILE *file = path_of_settings(folder) && path_join(path, folder, "last-failure.txt")
                   ? file_open(path, true)
                   : NULL;
  if (!file) return;
  fprintf(file, "%s\n%s\n%s\n", path_of_host(host) ? host : "a DAW", status_texts[status], detail);
  fclose(file);
}

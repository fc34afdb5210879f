#include "vst3/memo.h"

#include <string.h>

#include "platform/threads.h"

static Monitor monitor = MONITOR_INITIALIZER;

void memo_store(Memo *memo, const void *bytes, int length) {
  monitor_enter(&monitor);
  memcpy(memo->bytes, bytes, memo->length = length);
  monitor_leave(&monitor);
}

int memo_copy(Memo *memo, char bytes[MEMO_BYTES]) {
  monitor_enter(&monitor);
  int length = memo->length;
  memcpy(bytes, memo->bytes, length);
  monitor_leave(&monitor);
  return length;
}

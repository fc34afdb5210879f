/* How the effect is doing, and the record of the last failure. */
#ifndef HALFSTEP_STATUS_H
#define HALFSTEP_STATUS_H

/* The first six are the entries of the Status parameter, whose list is fixed for good. The rest are
   kinds of NO_START. `halfstep doctor` knows these numbers too. */
typedef enum {
  WORKING,
  ORDER_TWO,
  NO_RUNTIME,
  NO_START,
  WRONG_JARS,
  JAVA_FAILED,
  STARTING,
  NO_ROOM,
  STATUSES,
  LISTED_STATUSES = STARTING
} Status;

extern const char *const status_texts[STATUSES];

/* Of at most 33 characters. */
extern const char *const status_short_texts[STATUSES];

static inline Status status_listed(Status status) {
  return status < LISTED_STATUSES ? status : NO_START;
}

/* What more is known about a failure: a path, and what Java said. */
enum { DETAIL_BYTES = 8192 };

/* Tells the host's standard error, and leaves a file for `halfstep doctor`. Not the audio thread.
 */
void status_record(Status status, const char *detail);

#endif

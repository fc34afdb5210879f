/* The mouse and the keys on their way to the child. Any thread but audio's. */
#ifndef HALFSTEP_INPUTS_H
#define HALFSTEP_INPUTS_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

#include "exchange.h"

/* As Exchange.Input describes it. */
typedef struct {
  double kind, x, y, amount, key, shift;
} Input;

typedef struct {
  _Atomic WantedKeys wanted;
  atomic_int count;
  Input items[MOST_INPUTS];
  atomic_bool paste_is_due;
  char pasted[sizeof((Request *)0)->pasted]; /* the editor's thread */
} Inputs;

/* Drops it if there is no room. */
void inputs_add(Inputs *inputs, Input input);

/* Returns whether the panel wants a key. Any other is the host's. */
bool inputs_want(Inputs *inputs, Key key, uint32_t character);

/* Adds a key if it is wanted, and returns whether it was. */
bool inputs_offer_key(Inputs *inputs, Key key, uint32_t character, bool shift);

/* Adds a letter with Ctrl if it is wanted. Pasting is only noted, for the editor's thread to do. */
bool inputs_offer_command(Inputs *inputs, uint32_t letter);

/* Adds UTF-8 from the clipboard, as far as there is room. The editor's thread. */
void inputs_paste(Inputs *inputs, const char *text, size_t length);

/* Takes all out, and returns their number. */
int inputs_take(Inputs *inputs, Input items[MOST_INPUTS]);

#endif

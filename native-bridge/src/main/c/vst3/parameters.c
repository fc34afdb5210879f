#include "vst3/parameters.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "vst3/vst3.h"

#define STATUS_ID 91

static const char *const lamp[] = {"off", "on"};
static const char *const program_names[PROGRAMS] = {PROGRAM_NAMES};

const Parameter parameters[PARAMETERS] = {
    PARAMETER_ROWS,
    {UNSTABLE_ID, "Unstable", "", VST_READ_ONLY, 0, 0, 1, false, lamp},
    {STATUS_ID, "Status", "", VST_READ_ONLY | VST_LIST, 0, 0, LISTED_STATUSES - 1, false,
     status_texts},
    {PROGRAM_ID, "Program", "", VST_PROGRAM_CHANGE | VST_LIST, 0, 0, PROGRAMS - 1, false,
     program_names},
};

const double programs[PROGRAMS][EFFECT_PARAMETERS] = {PROGRAM_ROWS};

int parameter_index(uint32_t id) {
  for (int index = 0; index < PARAMETERS; index++) {
    if (parameters[index].id == id) return index;
  }
  return -1;
}

int parameter_listed_at(int place) {
  enum { OWN = PARAMETERS - EFFECT_PARAMETERS };
  if (place < FIRST_AFTER_PROGRAM) return place;
  return place < FIRST_AFTER_PROGRAM + OWN ? place - FIRST_AFTER_PROGRAM + UNSTABLE : place - OWN;
}

double clamp_position(double position) { return position > 1 ? 1 : position > 0 ? position : 0; }

double parameter_value(int index, double position) {
  const Parameter *p = &parameters[index];
  position = clamp_position(position);
  if (p->entries) return fmin(p->max, floor(position * (p->max + 1)));
  return p->logarithmic ? p->min * pow(p->max / p->min, position)
                        : p->min + position * (p->max - p->min);
}

double parameter_position(int index, double value) {
  const Parameter *p = &parameters[index];
  return clamp_position(p->logarithmic ? log(value / p->min) / log(p->max / p->min)
                                       : (value - p->min) / (p->max - p->min));
}

void write_text(uint16_t *text, const char *ascii, const char *suffix) {
  int length = 0;
  while (*ascii && length < VST_TEXT - 1) text[length++] = (uint8_t)*ascii++;
  while (*suffix && length < VST_TEXT - 1) text[length++] = (uint8_t)*suffix++;
  text[length] = 0;
}

void parameter_to_text(int index, double position, const char *suffix, uint16_t *text) {
  const Parameter *p = &parameters[index];
  double value = parameter_value(index, position);
  if (p->entries) {
    write_text(text, p->entries[(int)value], suffix);
    return;
  }
  /* Whole numbers only, because %f would follow the host's locale. */
  int decimals = p->logarithmic ? (value < 9.995 ? 2 : value < 99.95 ? 1 : 0) : p->max < 10 ? 2 : 1;
  long unit = decimals == 2 ? 100 : decimals == 1 ? 10 : 1;
  long count = lround(fabs(value) * (double)unit);
  char digits[48];
  int length =
      snprintf(digits, sizeof digits, "%s%ld", value < 0 && count ? "-" : "", count / unit);
  if (decimals) snprintf(digits + length, sizeof digits - length, ".%0*ld", decimals, count % unit);
  write_text(text, digits, suffix);
}

/* Lowers a letter, and turns the typographic minus and times into ASCII. */
static char fold(uint16_t c) {
  if (c == 0x2212) return '-';
  if (c == 0xD7) return 'x';
  return (char)(c >= 'A' && c <= 'Z' ? c + 32 : c < 128 ? c : '?');
}

/* Returns what follows a name at the start of folded text without spaces, or NULL. */
static const char *after(const char *typed, const char *name) {
  for (; *name; name++) {
    if (*name != ' ' && *typed++ != fold((uint8_t)*name)) return NULL;
  }
  return typed;
}

static bool read_number(const Parameter *p, const char *typed, double *value) {
  double sign = *typed == '-' ? -1 : 1, scale = 0;
  int digits = 0;
  *value = 0;
  for (typed += *typed == '-' || *typed == '+'; *typed; typed++) {
    if (*typed >= '0' && *typed <= '9') {
      *value = 10 * *value + (*typed - '0');
      scale *= 10;
      digits++;
    } else if ((*typed == '.' || *typed == ',') && scale == 0) {
      scale = 1;
    } else {
      break;
    }
  }
  bool kilo = strcmp(p->unit, "Hz") == 0 && *typed == 'k';
  *value *= sign * (kilo ? 1000 : 1) / (scale > 0 ? scale : 1);
  const char *rest = typed[kilo] ? after(typed + kilo, p->unit) : "";
  return digits > 0 && rest && !*rest;
}

bool parameter_from_text(int index, const uint16_t *text, double *position) {
  const Parameter *p = &parameters[index];
  char typed[VST_TEXT] = "";
  for (int i = 0, length = 0; i < VST_TEXT - 1 && text[i]; i++) {
    if (text[i] != ' ' && text[i] != 0xA0) typed[length++] = fold(text[i]);
  }
  double value = 0;
  if (p->entries) {
    for (; value <= p->max; value++) {
      const char *rest = after(typed, p->entries[(int)value]);
      if (rest && (!*rest || *rest == '(' || strcmp(rest, "x") == 0)) break;
    }
    if (value > p->max) return false;
  } else if (!read_number(p, typed, &value)) {
    return false;
  }
  *position = parameter_position(index, value);
  return true;
}

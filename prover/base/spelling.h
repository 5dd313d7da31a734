/* A message that advises an option lets its caller spell it, since a flag, a keyword and an entry
 * in a list of options all look different. */
#ifndef ATCERT_BASE_SPELLING_H
#define ATCERT_BASE_SPELLING_H

typedef struct {
    char text[64];
} spelled_t;

/* Options have their names in atcert.h. The value is "" to turn an option on that has no values,
 * and NULL to speak of the option itself. */
typedef spelled_t speller_t(const char *name, const char *value);

/* "the option format=pairs", "the option graph" */
speller_t spell_plainly;

#endif

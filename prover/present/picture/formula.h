/* Labels as mathematics. A label is parsed into glyphs, and every format is written from these. So
 * no part of a label ever reaches TeX as it was typed. */
#ifndef ATCERT_PICTURE_FORMULA_H
#define ATCERT_PICTURE_FORMULA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* In the text of a picture, a formula stands between these. UTF-8 has neither byte. */
#define FORMULA_START "\xfe"
#define FORMULA_END "\xff"

enum { MAX_GLYPHS = 48 };

/* A sign that TeX knows by a name. */
typedef struct {
    const char *name;
    uint32_t code;
    unsigned char byte; /* in PDF's font Symbol; for an accent, in WinAnsiEncoding */
    unsigned width;     /* in thousandths of an em */
} symbol_t;

typedef enum { LEVEL_BASE, LEVEL_SUB, LEVEL_SUPER } level_t;

typedef struct {
    char plain;             /* a letter, digit or punctuation mark, unless there is a symbol */
    const symbol_t *symbol; /* or NULL */
    const symbol_t *accent; /* or NULL */
    level_t level;
    double x, width; /* in ems, for the formats that TeX does not set */
} glyph_t;

typedef struct {
    glyph_t glyphs[MAX_GLYPHS];
    size_t count;
    double width; /* in ems */
} formula_t;

/* False unless the `length` bytes are a formula of the kind that docs/pictures.md describes. */
bool formula_parse(formula_t *formula, const char *text, size_t length);

/* If a marked formula starts the text, takes it off. */
bool take_formula(const char **text, formula_t *formula);

/* Removes the marks, which leaves each formula as it was typed. */
void unmark_formulas(char *text);

/* The letter or sign with this number in Unicode, or NULL. */
const symbol_t *symbol_of(uint32_t code);

bool glyph_is_italic(const glyph_t *glyph);

/* The size of its font, and how far it stands above the baseline, in ems. */
double glyph_size(const glyph_t *glyph);
double glyph_rise(const glyph_t *glyph);

#endif

/* The readings that a table can have, each with the grammar that its rows must fit. */
#ifndef ATCERT_READ_ASSEMBLE_READINGS_H
#define ATCERT_READ_ASSEMBLE_READINGS_H

#include "io/read/assemble/kind.h"

/* Of the readings that fit, the one that ranks highest is taken. Two of that rank stop the run. */
typedef enum {
    FIT_NONE,
    FIT_OTHER,   /* it is named beside the default, but never taken unasked */
    FIT_LOOSE,   /* it takes rows of almost any shape */
    FIT_PLAIN,   /* the rows have its shape */
    FIT_DEFAULT, /* the manual makes it the default for this shape */
    FIT_CHECKED, /* the rows bear each other out, as those of a rotation system do */
} fit_t;

/* The first rows of a file, at least one. */
typedef struct {
    const table_t *table;
    const marks_t *marks; /* of the first row */
    uint32_t vertices;    /* 0 if not stated */
    size_t width;         /* as by usual_width */
    bool graphs;          /* only graphs are wanted */
    bool z2;
    bool no_header;
} sample_t;

typedef struct {
    const char *name;
    format_t format;
    bool documented; /* it is named even where a checked reading wins */
    /* Fills in the kind's flags. */
    fit_t (*fits)(const sample_t *sample, kind_t *kind);
} table_reading_t;

enum { READING_COUNT = 12 };

extern const table_reading_t table_readings[READING_COUNT];

/* Whether all rows but one are those of a rotation system, or some are just missing. */
bool sample_is_damaged_rotations(const sample_t *sample, kind_t *kind);

#endif

/* How the lines of a plain text or CSV file are to be read. Its first lines settle that. */
#ifndef ATCERT_READ_FORMATS_LAYOUT_H
#define ATCERT_READ_FORMATS_LAYOUT_H

#include "io/read/assemble/kind.h"
#include "io/read/formats/lines.h"

typedef struct {
    kind_t kind;
    bool numbers; /* the rows hold no names */
    lines_t lines;
} layout_t;

/* Looks ahead, and moves past nothing but a header. */
bool layout_find(reading_t *reading, layout_t *layout);

#endif

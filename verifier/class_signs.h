/* "Signs" in spec/classes.md. */
#pragma once

#include "classes.h"

typedef struct {
    uint32_t vertices;
    text_t text; /* a sign for each triple */
} signs_t;

/*@ predicate signs_ok(signs_t signs) = text_ok(signs.text) && signs.text.line; */

/* Whether a tuple that the class forbids lies among these vertices, which increase. */
/*@ requires signs_ok(signs) && count <= MAX_COMPLETE && \valid_read(among + (0 .. count - 1));
    assigns \nothing; */
bool has_forbidden_tuple(signs_t signs, int kind, const uint32_t *among, uint32_t count);

/* The index of x in the rotation that the signs give to j. They have no forbidden tuple. */
/*@ requires signs_ok(signs); assigns \nothing; */
uint32_t place_by_signs(signs_t signs, uint32_t j, uint32_t x);

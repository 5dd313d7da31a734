/* Tells what a table with no key above it stands for. */
#ifndef ATCERT_READ_ASSEMBLE_KIND_H
#define ATCERT_READ_ASSEMBLE_KIND_H

#include "io/read/assemble/roster.h"
#include "io/read/text/row.h"

/* More than any graph has vertices or edges, so only crossing pairs go on beyond the sample. */
enum { SAMPLE_ROWS = MAX_GRAPH_EDGES + 2 };

typedef struct {
    format_t format;
    bool short_form;   /* edges have no dash, as in 02 */
    bool headed;       /* the first word of a row is its vertex, though no colon says so */
    bool wide;         /* a row may hold several edges of the one graph */
    bool sizes;        /* the first row is the numbers of vertices and edges */
    bool third_unused; /* of three columns */
    bool packed;       /* each character is an entry, as in "1: 234" */
    bool flat;         /* each row is a whole instance */
    doubt_t doubt;     /* for a fault, which may mean that the kind is wrong */
} kind_t;

/* Goes by the table's first rows and the first one's marks. `wanted` may be FORMAT_AUTO, and the
 * stated number of vertices 0. Fails where two readings are equally good. */
bool tell_kind(reading_t *reading, const table_t *table, const marks_t *marks, format_t wanted,
               uint32_t vertices, kind_t *kind);

/* The format that tell_kind would prefer, or FORMAT_AUTO if none fits. Leaves no trace. */
format_t fitting_format(const reading_t *reading, const table_t *table, const marks_t *marks,
                        format_t wanted, uint32_t vertices);

/* Whether more rows could still change the reading, or the sample would be too large. */
bool sample_wants_more(const table_t *table);

/* Of the rows' words, heads apart: what most of the first three agree on. */
size_t usual_width(const table_t *table);

#endif

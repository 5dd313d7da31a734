/* A tuple of two numbers may be a vertex, as in networkx's grids, but also a point or an edge. */
#ifndef ATCERT_READ_GRAPHS_TUPLES_H
#define ATCERT_READ_GRAPHS_TUPLES_H

#include "io/read/graphs/graphs.h"

/* What the text's first graph is like if its tuples are vertices. */
typedef struct {
    bool marked;     /* by networkx's comment, its EdgeView or an edge's attributes */
    size_t edges;    /* 0 unless the text fits the grammar, with one edge on each line */
    size_t crossing; /* edges that could also be crossing pairs, such as (0, 2) (1, 3) */
    bool twins;      /* some tuple, such as (1, 1), could be no edge of a simple graph */
} tuple_census_t;

/* Looks ahead, and moves past nothing. Unless `whole`, it ends at the first crossing pair. */
tuple_census_t count_tuples(text_t *text, bool whole);

extern const graph_format_t tuples_format;

#endif

/* Graphs that are given by a row for each vertex: adjacency lists and matrices. */
#ifndef ATCERT_READ_ASSEMBLE_ADJACENCY_H
#define ATCERT_READ_ASSEMBLE_ADJACENCY_H

#include "io/read/assemble/pairs.h"

/* How often the rows state each edge. */
typedef enum { LISTS_UNFIT, LISTS_MIXED, LISTS_ONCE, LISTS_TWICE } listing_t;

/* Some rows of a table. With `headed` each starts with its vertex; else its place tells that. */
typedef struct {
    const table_t *table;
    size_t first, count;
    bool headed;
} lists_t;

/* Rows with a loop, a repeated neighbour or a repeated head are unfit. */
listing_t lists_listing(lists_t lists, size_t *edges);

/* Whether every neighbour has a row of its own. */
bool lists_are_closed(lists_t lists);

bool lists_to_instance(reading_t *reading, lists_t lists, declared_t declared,
                       instance_t *instance);

/* Whether the first rows are a square of 0 and 1, or a symmetric one of weights. A triangle above
 * the diagonal needs its number of vertices stated. */
bool table_is_matrix(const table_t *table, uint32_t vertices);

bool matrix_to_instance(reading_t *reading, const table_t *table, declared_t declared,
                        instance_t *instance);

/* Lists the edges of a table that is lists or a matrix, and adds what it tells of the vertices. */
bool adjacency_to_edges(reading_t *reading, const table_t *table, declared_t *declared,
                        pairs_t *pairs);

#endif

/* The plain data that the reader makes and the checks examine.
 *
 * Every value has the line where it stands. A value whose key is not given is all zeros. */
#pragma once

#include "verdict.h"

/* L1. */
enum { MAX_COMPLETE = 400, MAX_POINTS = 1000, MAX_VERTICES = 50000, MAX_EDGES = 200000 };
enum { FORMAT_1_VERTICES = 2000, FORMAT_1_EDGES = 6000 };

/* The arc from-to. It is an edge if from < to. */
typedef struct {
    uint16_t from, to;
} arc_t;

typedef struct {
    size_t line;
    int64_t value;
} number_t;

/* A string. Its bytes are followed by a NUL, and hold none. */
typedef struct {
    size_t line;
    int length;
    const char *bytes;
} text_t;

/* One of several words, by its place among them. */
typedef struct {
    size_t line;
    int index;
    const char *name;
} word_t;

/* A list of vertices or other numbers, and a list of arcs. In a mapping each has a key. */
typedef struct {
    size_t line;
    arc_t key;
    int count;
    const int *at;
} numbers_t;

typedef struct {
    size_t line;
    arc_t key;
    int count;
    const arc_t *at;
} arcs_t;

/* Lists of numbers: a list of them, or a mapping in increasing order of its keys. */
typedef struct {
    size_t line;
    int count;
    const numbers_t *at;
} rows_t;

/* A mapping of edges to lists of arcs, in increasing order of its keys. */
typedef struct {
    size_t line;
    int count;
    const arcs_t *at;
    size_t entries; /* of all lists together */
} table_t;

/* Each coordinate is spelled as F11 says. */
typedef struct {
    text_t x, y;
} point_t;

typedef struct {
    size_t line;
    int count;
    const point_t *at;
} points_t;

typedef struct {
    size_t line;
    int n, m;
    /* All m edges, listed or not, in increasing order. The place of an edge is its number. */
    const arc_t *edges;
    size_t edges_line;     /* 0 if they are not listed */
    const int *first_edge; /* for v up to n: how many edges have a smaller end below v */
    const int *degree;
    table_t crossings;
    rows_t rotations;
    points_t points;
    text_t signs;
    number_t max_crossings;
    word_t class;
} instance_t;

/*@ assigns \nothing;
    ensures 0 <= from < 65536 && 0 <= to < 65536 ==> \result.from == from && \result.to == to; */
static inline arc_t arc_between(int from, int to) {
    return (arc_t){(uint16_t)from, (uint16_t)to};
}

/*@ assigns \nothing; ensures \result != 0 <==> arc.from > arc.to; */
static inline bool is_reversed(arc_t arc) {
    return arc.from > arc.to;
}

/*@ assigns \nothing;
    ensures \result.from == \min(arc.from, arc.to) && \result.to == \max(arc.from, arc.to); */
static inline arc_t edge_of(arc_t arc) {
    uint16_t smaller = arc.from < arc.to ? arc.from : arc.to;
    uint16_t greater = (uint16_t)(arc.from + arc.to - smaller);
    return (arc_t){smaller, greater};
}

/* Arcs compare as their ranks do. */
/*@ assigns \nothing; */
static inline uint32_t rank_of(arc_t arc) {
    return arc.from * 65536U + arc.to;
}

/*@ assigns \nothing; */
static inline bool same_arc(arc_t one, arc_t other) {
    return rank_of(one) == rank_of(other);
}

/*@ assigns \nothing; */
static inline bool precedes(arc_t one, arc_t other) {
    return rank_of(one) < rank_of(other);
}

/*@ assigns \nothing; */
static inline bool has_end(arc_t edge, int v) {
    return edge.from == v || edge.to == v;
}

/*@ assigns \nothing; */
static inline bool independent(arc_t edge, arc_t other) {
    return !has_end(edge, other.from) && !has_end(edge, other.to);
}

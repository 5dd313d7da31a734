/* On which side of each triangle the other vertices lie, 64 vertices at a time. The words are those
 * of spec/classes.md. Every K4 of the rotation system must be drawable. */
#ifndef ATCERT_CLASSES_SIDES_H
#define ATCERT_CLASSES_SIDES_H

#include "base/budget.h"
#include "model/rotations.h"

enum { MAX_SET_WORDS = (MAX_COMPLETE_VERTICES + 63) / 64 };

typedef struct {
    const rotations_t *rotations;
    uint32_t vertices;
    size_t words;      /* of a set of vertices */
    uint64_t *before;  /* for v and w, the set of vertices before w in the rotation of v */
    uint64_t *scratch; /* n^2 sets and 2 n^2 more words, for one test at a time */
    uint64_t all[MAX_SET_WORDS];
    const budget_t *budget; /* for the search of a monotone order; starts as NULL */
} sides_t;

/* How many words of room a system of n vertices needs. */
#define SIDES_ROOM(n) ((size_t)(n) * (n) * (2 * (((size_t)(n) + 63) / 64) + 2))

/* The rotations and the room must outlive the sides. */
void sides_prepare(sides_t *sides, const rotations_t *rotations, uint64_t *room);

/* One word of each of these sets, for a triangle (a, b, c). */
typedef struct {
    uint64_t others;    /* all vertices but its own */
    uint64_t corner[3]; /* those whose edge from a, from b and from c starts on the right */
    uint64_t right, left;
    uint64_t spoiling; /* those that make a crossing with the triangle */
} triangle_sets_t;

static inline uint64_t word_of_vertex(vertex_t v, size_t word) {
    return (uint64_t)(v / 64 == word) << v % 64;
}

/* The vertices from `from` up to `to`, without `to`, clockwise round v. May hold v as well. */
static inline uint64_t sides_wedge(const sides_t *sides, vertex_t v, vertex_t from, vertex_t to,
                                   size_t word) {
    const uint64_t *before = sides->before + (size_t)v * sides->vertices * sides->words + word;
    bool wraps =
        rotation_place(sides->rotations, v, to) < rotation_place(sides->rotations, v, from);
    return before[from * sides->words] ^ before[to * sides->words] ^ -(uint64_t)wraps;
}

static inline triangle_sets_t triangle_sets(const sides_t *sides, vertex_t a, vertex_t b,
                                            vertex_t c, size_t word) {
    uint64_t own = word_of_vertex(a, word) | word_of_vertex(b, word) | word_of_vertex(c, word);
    uint64_t others = sides->all[word] & ~own;
    uint64_t at_a = sides_wedge(sides, a, b, c, word) & others;
    uint64_t at_b = sides_wedge(sides, b, c, a, word) & others;
    uint64_t at_c = sides_wedge(sides, c, a, b, word) & others;
    uint64_t right = (at_a & at_b) | (at_b & at_c) | (at_c & at_a);
    return (triangle_sets_t){
        others, {at_a, at_b, at_c}, right, others & ~right, (at_a ^ at_b) | (at_b ^ at_c)};
}

/* The vertices d for which a-d crosses b-c. */
static inline uint64_t crossing_from_first(triangle_sets_t sets) {
    return (sets.corner[0] ^ sets.corner[1]) & (sets.corner[0] ^ sets.corner[2]);
}

typedef struct {
    bool right, left;
} spoilt_t;

static inline spoilt_t spoilt_sides(const sides_t *sides, vertex_t a, vertex_t b, vertex_t c) {
    uint64_t right = 0;
    uint64_t left = 0;
    for (size_t word = 0; word < sides->words; word++) {
        triangle_sets_t sets = triangle_sets(sides, a, b, c, word);
        right |= sets.spoiling & sets.right;
        left |= sets.spoiling & sets.left;
    }
    return (spoilt_t){right != 0, left != 0};
}

/* The number of edges that cross b-c. */
uint32_t sides_crossings_of_edge(const sides_t *sides, vertex_t b, vertex_t c);

#endif

/* The rotation systems that a complete list holds; see spec/complete-list.md. */
#pragma once

#include "guarantees.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* clang-format off */
#define ANY_SHORTS { *p | uint16_t *p } /* for contracts, as in guarantees.h */
/* clang-format on */

enum {
    LIST_VERTICES = 16,
    SPELLING_SIZE = LIST_VERTICES * LIST_VERTICES, /* of an item, with its final NUL */
    CANONICAL_SIZE = 256, /* room for the longest text, and for any index that a byte can hold */
};

typedef struct {
    int n;
    /* place[v][w] is the index of w in the rotation of v, from 0 to n-2. */
    uint8_t place[LIST_VERTICES][LIST_VERTICES];
} system_t;

/*@ predicate in_16(integer v) = 0 <= v < LIST_VERTICES;
    predicate all_in_16(integer a, integer b, integer c, integer d) =
        in_16(a) && in_16(b) && in_16(c) && in_16(d);
    predicate listed_ok(system_t *system) = \valid_read(system) && 1 <= system->n <= LIST_VERTICES;
*/

/* cw(v; a, b, c). Going round three places, two steps go up if they are in cyclic order, and one
 * if they are not. */
/*@ requires \valid_read(system) && all_in_16(v, a, b, c);
    assigns \nothing; ensures 0 <= \result <= 1; */
static inline bool clockwise(const system_t *system, int v, int a, int b, int c) {
    const uint8_t *place = system->place[v];
    return (place[a] < place[b]) + (place[b] < place[c]) + (place[c] < place[a]) == 2;
}

/* The sum of the three side bits of z against the triangle a, b, c. */
/*@ requires \valid_read(system) && all_in_16(a, b, c, z);
    assigns \nothing; ensures 0 <= \result <= 3; */
static inline int side_sum(const system_t *system, int a, int b, int c, int z) {
    return clockwise(system, a, b, z, c) + clockwise(system, b, c, z, a) +
           clockwise(system, c, a, z, b);
}

/* Lemma 1: four vertices have a crossing if the side bits are not all equal. */
/*@ requires \valid_read(system) && all_in_16(a, b, c, z); assigns \nothing; */
static inline bool has_crossing(const system_t *system, int a, int b, int c, int z) {
    int sum = side_sum(system, a, b, c, z);
    return sum == 1 || sum == 2;
}

typedef struct {
    uint16_t crossings; /* at most one for every four vertices, so 1820 */
    uint16_t load[LIST_VERTICES];
} loads_t;

/* Returns false if the text is not the spelling of a system on n vertices. */
/*@ requires \valid(system) && 1 <= n <= LIST_VERTICES && \valid_read(text + (0 .. length - 1));
    assigns *system, ANY_BYTES; ensures system->n == n; */
bool system_from_spelling(system_t *system, int n, const char *text, size_t length);
/*@ requires listed_ok(system) && \valid(text + (0 .. SPELLING_SIZE - 1));
    assigns text[0 .. SPELLING_SIZE - 1]; */
void system_spell(const system_t *system, char text[SPELLING_SIZE]);

/* Adds the crossings whose greatest vertex is z. */
/*@ requires \valid_read(system) && in_16(z) && \valid(loads); assigns ANY_SHORTS; */
void add_crossings_up_to(const system_t *system, int z, loads_t *loads);
/*@ requires listed_ok(system); assigns ANY_SHORTS; */
loads_t system_loads(const system_t *system);
/*@ requires \valid_read(loads); assigns \nothing; ensures 0 <= \result <= 65535; */
int greatest_load(const loads_t *loads);

/* The canonical text, without what all texts share: the rotation of 0, and the 0 with which each
 * other rotation starts. That leaves (n-1)(n-2) names. */
/*@ requires 1 <= n <= LIST_VERTICES; assigns \nothing; ensures \result <= CANONICAL_SIZE; */
size_t canonical_size(int n);
/*@ requires listed_ok(system) && \valid_read(loads);
    requires \valid(text + (0 .. CANONICAL_SIZE - 1)); assigns text[0 .. CANONICAL_SIZE - 1]; */
void canonical_text(const system_t *system, const loads_t *loads, uint8_t text[CANONICAL_SIZE]);

/* Negative, zero or positive, as the first text is less than, equal to or more than the other. */
/*@ requires \valid_read(one + (0 .. size - 1)) && \valid_read(other + (0 .. size - 1));
    assigns \nothing; */
int order_of_texts(const uint8_t *one, const uint8_t *other, size_t size);

/*@ requires \valid(to + (0 .. size - 1)) && \valid_read(from + (0 .. size - 1));
    assigns to[0 .. size - 1]; */
void copy_text(uint8_t *to, const uint8_t *from, size_t size);

/* The table of the drawable rotation systems of K5, made by the search of rule O6. */
#pragma once

#include "list_system.h"

/* The rotations of the first four vertices of a K5, each as three bits; see row_code. */
/*@ requires a < 8 && b < 8 && c < 8 && d < 8; assigns \nothing; ensures \result < 4096; */
static inline unsigned join_rows(unsigned a, unsigned b, unsigned c, unsigned d) {
    return a + 8 * b + 64 * c + 512 * d;
}

typedef struct {
    bool drawable[1 << 12][1 << 3]; /* by the first four rows, and the fifth */
    bool completable[1 << 12];      /* whether some fifth row gives a drawable K5 in the family */
} fives_t;

/* A class of spec/classes.md, or NO_FAMILY. */
typedef int family_t;
enum { NO_FAMILY = -1 };

/* The system must pass C3. */
/*@ requires listed_ok(system); assigns \nothing; */
bool in_family(const system_t *system, family_t family);

/* Fills in a table that is all zeros. */
/*@ requires \valid(fives); assigns ANY_FLAGS, ANY_LONGS; */
void make_fives(fives_t *fives, family_t family);

/* Rule C3. Returns 0 if it holds, and otherwise 4 or 5, with so many vertices in `found`. */
/*@ requires \valid_read(fives) && listed_ok(system) && \valid(found + (0 .. 4));
    requires \separated(found + (0 .. 4), &system->n); assigns found[0 .. 4]; */
int find_undrawable(const fives_t *fives, const system_t *system, int found[5]);

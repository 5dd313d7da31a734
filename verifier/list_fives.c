#include "list_fives.h"

#include "classes.h"
#include "search.h"

enum { SYSTEMS_OF_K5 = 6 * 6 * 6 * 6 * 6 };

bool in_family(const system_t *system, family_t family) {
    if (family == NO_FAMILY)
        return true;
    int n = system->n;
    uint32_t place[LIST_VERTICES * LIST_VERTICES] = {0};
    /*@ loop invariant 0 <= v; loop assigns v, place[0 .. 255]; */
    for (int v = 0; v < n; v++)
        /*@ loop invariant 0 <= w; loop assigns w, place[0 .. 255]; */
        for (int w = 0; w < n; w++)
            place[v * n + w] = system->place[v][w];
    return system_in_class(family, (places_t){(uint32_t)n, place});
}

/* The cyclic order of p, q, r and last at v, as three bits: how p, q, r compare, seen from last. */
/*@ requires \valid_read(system) && in_16(v) && all_in_16(p, q, r, last);
    assigns \nothing; ensures \result < 8; */
static unsigned row_code(const system_t *system, int v, int p, int q, int r, int last) {
    return (unsigned)(clockwise(system, v, last, p, q) + 2 * clockwise(system, v, last, p, r) +
                      4 * clockwise(system, v, last, q, r));
}

/* The rotations of a, b, c and d among themselves and z. */
/*@ requires \valid_read(system) && all_in_16(a, b, c, d) && in_16(z);
    assigns \nothing; ensures \result < 4096; */
static unsigned four_rows_code(const system_t *system, int a, int b, int c, int d, int z) {
    return join_rows(row_code(system, a, b, c, d, z), row_code(system, b, a, c, d, z),
                     row_code(system, c, a, b, d, z), row_code(system, d, a, b, c, z));
}

/* Each digit of the number, in base 6, picks one of the cyclic orders of four neighbours. */
/*@ requires 0 <= number; assigns \nothing; ensures \result.n == 5; */
static system_t numbered_k5(int number) {
    static const uint8_t places[6][4] = {{0, 1, 2, 3}, {0, 1, 3, 2}, {0, 2, 1, 3},
                                         {0, 2, 3, 1}, {0, 3, 1, 2}, {0, 3, 2, 1}};
    system_t system = {.n = 5};
    /*@ loop invariant 0 <= v && 0 <= number && system.n == 5; loop assigns v, number, system; */
    for (int v = 0; v < 5; v++) {
        /*@ loop invariant 0 <= i && system.n == 5; loop assigns i, system; */
        for (int i = 0; i < 4; i++)
            system.place[v][(v + 1 + i) % 5] = places[number % 6][i];
        number /= 6;
    }
    return system;
}

/*@ requires \valid_read(k5); assigns ANY_LONGS; */
static bool search_draws(const system_t *k5) {
    search_t search = {.n = 5, .has_rotations = true};
    /*@ loop invariant 0 <= v; loop assigns v, ANY_LONGS; */
    for (int v = 0; v < 5; v++)
        /*@ loop invariant 0 <= w; loop assigns w, ANY_LONGS; */
        for (int w = 0; w < 5; w++)
            search.place[v][w] = k5->place[v][w];
    search.visit = NULL; /* one drawing is enough */
    return search_drawings(&search);
}

void make_fives(fives_t *fives, family_t family) {
    /*@ loop invariant 0 <= number; loop assigns number, ANY_FLAGS, ANY_LONGS; */
    for (int number = 0; number < SYSTEMS_OF_K5; number++) {
        system_t k5 = numbered_k5(number);
        if (!search_draws(&k5))
            continue;
        unsigned rows = four_rows_code(&k5, 0, 1, 2, 3, 4);
        fives->drawable[rows][row_code(&k5, 4, 0, 1, 2, 3)] = true;
        if (in_family(&k5, family))
            fives->completable[rows] = true;
    }
}

/* Checks a < b < c < d by Lemma 1, and then with each later vertex by the table. */
/*@ requires \valid_read(fives) && listed_ok(system) && \valid(found + (0 .. 4));
    requires \separated(found + (0 .. 4), &system->n) && all_in_16(a, b, c, d);
    assigns found[0 .. 4]; */
static int find_undrawable_from(const fives_t *fives, const system_t *system, int a, int b, int c,
                                int d, int found[5]) {
    found[0] = a;
    found[1] = b;
    found[2] = c;
    found[3] = d;
    if (clockwise(system, d, a, b, c) != side_sum(system, a, b, c, d) % 2)
        return 4;
    /*@ loop invariant 0 <= e; loop assigns e, found[4]; */
    for (int e = d + 1; e < system->n; e++) {
        found[4] = e;
        unsigned rows = four_rows_code(system, a, b, c, d, e);
        if (!fives->drawable[rows][row_code(system, e, a, b, c, d)])
            return 5;
    }
    return 0;
}

int find_undrawable(const fives_t *fives, const system_t *system, int found[5]) {
    /*@ loop invariant 0 <= a; loop assigns a, found[0 .. 4]; */
    for (int a = 0; a < system->n; a++)
        /*@ loop invariant 0 <= b; loop assigns b, found[0 .. 4]; */
        for (int b = a + 1; b < system->n; b++)
            /*@ loop invariant 0 <= c; loop assigns c, found[0 .. 4]; */
            for (int c = b + 1; c < system->n; c++)
                /*@ loop invariant 0 <= d; loop assigns d, found[0 .. 4]; */
                for (int d = c + 1; d < system->n; d++) {
                    int count = find_undrawable_from(fives, system, a, b, c, d, found);
                    if (count > 0)
                        return count;
                }
    return 0;
}

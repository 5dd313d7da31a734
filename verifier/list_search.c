/* spec/complete-list.md describes this search, and proves that it drops no extension that counts.
 * The old vertices are 0 to z-1. Gap g of a vertex lies just before its neighbour in place g. */
#include "list_search.h"

enum { GAPS = LIST_VERTICES }; /* no vertex has more */

/* A sum of discords for each gap of each old vertex. It has fewer than 16 terms, each below 16. */
typedef struct {
    uint16_t at[LIST_VERTICES][GAPS];
} charges_t;

typedef struct {
    const next_list_t *next;
    const system_t *parent;
    loads_t parent_loads;
    int parent_greatest; /* load */
    int z, gaps;
    int most_discord; /* twice the crossings that z may add */
    /* discord[a][g][b][h] is d(a, g, b, h), for a < b. */
    uint8_t discord[LIST_VERTICES][GAPS][LIST_VERTICES][GAPS];
    /* The sum over w > u of the least d(u, g, w, h) for any gap h. */
    charges_t ahead;
    system_t child; /* the rows of the vertices whose gaps are chosen */
} extender_t;

/*@ predicate extender_ok(extender_t *e) =
        \valid(e) && \valid_read(e->parent) && in_16(e->z) && in_16(e->gaps) &&
        1 <= e->child.n <= LIST_VERTICES;

    predicate is_ready(extender_t *e) =
        extender_ok(e) && next_ok(e->next) && 0 <= e->parent_greatest <= 65535;
*/

/* Puts z into a gap of v, and starts the rotation there, so that z keeps the last place. */
/*@ requires extender_ok(extender) && in_16(v) && in_16(gap); assigns ANY_BYTES; */
static void choose_gap(extender_t *extender, int v, int gap) {
    /*@ loop invariant 0 <= w; loop assigns w, ANY_BYTES; */
    for (int w = 0; w < extender->z; w++) {
        int place = extender->parent->place[v][w] - gap;
        extender->child.place[v][w] = (uint8_t)(place < 0 ? place + extender->gaps : place);
    }
}

/* The discord of a and b, with the gaps that they have now. */
/*@ requires extender_ok(extender) && in_16(a) && in_16(b); assigns \nothing; */
static int present_discord(const extender_t *extender, int a, int b) {
    const system_t *child = &extender->child;
    int z = extender->z, discord = 0;
    /*@ loop invariant 0 <= discord <= c; loop assigns c, discord; */
    for (int c = 0; c < z; c++)
        if (c != a && c != b)
            discord += clockwise(child, a, b, z, c) != clockwise(child, b, c, z, a);
    return discord;
}

/* Fills in the discords of a gap of a with the later vertices, and their share of `ahead`. */
/*@ requires extender_ok(extender) && in_16(a) && in_16(g); assigns ANY_BYTES, ANY_SHORTS; */
static void study_gap(extender_t *extender, int a, int g) {
    choose_gap(extender, a, g);
    extender->ahead.at[a][g] = 0;
    /*@ loop invariant 0 <= b; loop assigns b, ANY_BYTES, ANY_SHORTS; */
    for (int b = a + 1; b < extender->z; b++) {
        int least = LIST_VERTICES;
        /*@ loop invariant 0 <= h && least <= LIST_VERTICES; loop assigns h, least, ANY_BYTES; */
        for (int h = 0; h < extender->gaps; h++) {
            choose_gap(extender, b, h);
            int discord = present_discord(extender, a, b);
            extender->discord[a][g][b][h] = (uint8_t)discord;
            if (discord < least)
                least = discord;
        }
        extender->ahead.at[a][g] = (uint16_t)(extender->ahead.at[a][g] + least);
    }
}

/* The row_code of v among p, q, r and z. As z is last, cw(v; z, p, q) says that p precedes q. */
/*@ requires \valid_read(extender) && all_in_16(v, p, q, r);
    assigns \nothing; ensures \result < 8; */
static inline unsigned child_row(const extender_t *extender, int v, int p, int q, int r) {
    const uint8_t *place = extender->child.place[v];
    return (unsigned)((place[p] < place[q]) + 2 * (place[p] < place[r]) +
                      4 * (place[q] < place[r]));
}

/* Case 1: whether v, z and any three vertices before v can still become a K5 of the table. */
/*@ requires is_ready(extender) && in_16(v); assigns \nothing; */
static bool fives_fit(const extender_t *extender, int v) {
    const bool *completable = extender->next->fives->completable;
    /*@ loop invariant 0 <= a; loop assigns a; */
    for (int a = 0; a < v; a++)
        /*@ loop invariant 0 <= b; loop assigns b; */
        for (int b = a + 1; b < v; b++)
            /*@ loop invariant 0 <= c; loop assigns c; */
            for (int c = b + 1; c < v; c++) {
                unsigned rows =
                    join_rows(child_row(extender, a, b, c, v), child_row(extender, b, a, c, v),
                              child_row(extender, c, a, b, v), child_row(extender, v, a, b, c));
                if (!completable[rows])
                    return false;
            }
    return true;
}

/* Adds, to the charges of the later vertices, their discords with this gap of v. Returns the second
 * part of the bound of Lemma 2. */
/*@ requires extender_ok(extender) && in_16(v) && in_16(gap);
    requires \valid_read(before) && \valid(after);
    assigns ANY_SHORTS; ensures 0 <= \result <= 65535 * LIST_VERTICES; */
static int charge_later(const extender_t *extender, int v, int gap, const charges_t *before,
                        charges_t *after) {
    int bound = 0;
    /*@ loop invariant 0 <= u <= LIST_VERTICES && 0 <= bound <= 65535 * u;
        loop assigns u, bound, ANY_SHORTS; */
    for (int u = v + 1; u < extender->z; u++) {
        int least = UINT16_MAX;
        /*@ loop invariant 0 <= g && 0 <= least <= 65535; loop assigns g, least, ANY_SHORTS; */
        for (int g = 0; g < extender->gaps; g++) {
            after->at[u][g] = (uint16_t)(before->at[u][g] + extender->discord[v][gap][u][g]);
            int charge = after->at[u][g] + extender->ahead.at[u][g];
            if (charge < least)
                least = charge;
        }
        bound += least;
    }
    return bound;
}

/* Lemma 1 fixes the rotation of z. It starts at 0, and the place of b counts who comes before b. */
/*@ requires \valid(child) && in_16(z); assigns ANY_BYTES; */
static void add_last_rotation(system_t *child, int z) {
    child->place[z][0] = 0;
    /*@ loop invariant 0 <= b; loop assigns b, ANY_BYTES; */
    for (int b = 1; b < z; b++) {
        int place = 1;
        /*@ loop invariant 0 <= place <= a; loop assigns a, place; */
        for (int a = 1; a < z; a++)
            if (a != b)
                place += side_sum(child, 0, a, b, z) % 2;
        child->place[z][b] = (uint8_t)place;
    }
}

/* With all gaps chosen: whether the child breaks C8. */
/*@ requires is_ready(extender); assigns ANY_BYTES, ANY_SHORTS; */
static bool child_is_missing(extender_t *extender) {
    system_t *child = &extender->child;
    loads_t loads = extender->parent_loads;
    add_crossings_up_to(child, extender->z, &loads);
    if (loads.load[extender->z] < greatest_load(&loads))
        return false;
    add_last_rotation(child, extender->z);
    uint8_t text[CANONICAL_SIZE];
    canonical_text(child, &loads, text);
    return !index_has(extender->next->index, text) && in_family(child, extender->next->family);
}

/* Tries all gaps for v and the vertices after it. `settled` is the sum of the discords among the
 * vertices before v, and `charges` has the sum of those between them and each later gap. */
/*@ requires is_ready(extender) && \valid_read(charges) && 0 <= v && 0 <= settled <= 65535 * v;
    assigns ANY_BYTES, ANY_SHORTS; */
static bool search_from(extender_t *extender, int v, int settled, const charges_t *charges) {
    if (v >= extender->z) /* z has the load settled / 2, and no old load has fallen */
        return settled >= 2 * extender->parent_greatest && child_is_missing(extender);
    charges_t later = {0};
    /*@ loop invariant 0 <= gap; loop assigns gap, ANY_BYTES, ANY_SHORTS; */
    for (int gap = 0; gap < extender->gaps; gap++) {
        int with_v = settled + charges->at[v][gap];
        if (with_v + charge_later(extender, v, gap, charges, &later) > extender->most_discord)
            continue; /* case 2 */
        choose_gap(extender, v, gap);
        if (fives_fit(extender, v) && search_from(extender, v + 1, with_v, &later))
            return true;
    }
    return false;
}

/* All zeros. It stands apart, as so large an initialiser would swamp the proof of its caller. */
/*@ assigns \nothing; */
static extender_t blank_extender(void) {
    return (extender_t){0};
}

bool find_missing(const next_list_t *next, const system_t *parent, system_t *missing) {
    extender_t extender = blank_extender();
    extender.next = next;
    extender.parent = parent;
    extender.z = parent->n;
    extender.gaps = parent->n - 1;
    extender.child.n = parent->n + 1;
    extender.parent_loads = system_loads(parent);
    extender.parent_greatest = greatest_load(&extender.parent_loads);
    extender.most_discord = 2 * (next->max_crossings - extender.parent_loads.crossings);
    /*@ loop invariant 0 <= v; loop assigns v, ANY_BYTES; */
    for (int v = 0; v < LIST_VERTICES; v++)
        extender.child.place[v][extender.z] = (uint8_t)extender.gaps;
    /*@ loop invariant 0 <= a; loop assigns a, ANY_BYTES, ANY_SHORTS; */
    for (int a = 0; a < extender.z; a++)
        /*@ loop invariant 0 <= g; loop assigns g, ANY_BYTES, ANY_SHORTS; */
        for (int g = 0; g < extender.gaps; g++)
            study_gap(&extender, a, g);
    const charges_t none = {0};
    bool found = search_from(&extender, 0, 0, &none);
    *missing = extender.child;
    return found;
}

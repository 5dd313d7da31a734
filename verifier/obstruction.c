/* The claim `not-realizable`, for a complete graph: the rules O. */
#include "certificate.h"
#include "search.h"

/* The place of v in a list, or -1. */
/*@ requires \valid_read(list.at + (0 .. list.count - 1));
    assigns \nothing; ensures \result == -1 || 0 <= \result < list.count; */
static int place_in(numbers_t list, int v) {
    /*@ loop invariant 0 <= i; loop assigns i; */
    for (int i = 0; i < list.count; i++)
        if (list.at[i] == v)
            return i;
    return -1;
}

/* O4: the triangles are two lists of three, which together hold each of the six vertices. */
/*@ requires rows_ok(triangles, MAX_VERTICES) && \valid_read(kept.at + (0 .. kept.count - 1));
    assigns \nothing; */
static bool check_triangles(const rows_t *triangles, numbers_t kept, verdict_t *verdict) {
    if (triangles->count != 2 || triangles->at[0].count != 3 || triangles->at[1].count != 3)
        return reject(verdict, "O4", kept.line, "the triangles are not two lists of three");
    /*@ loop invariant 0 <= i; loop assigns i; */
    for (int i = 0; i < kept.count; i++)
        if (place_in(triangles->at[0], kept.at[i]) < 0 &&
            place_in(triangles->at[1], kept.at[i]) < 0)
            return reject(verdict, "O4", kept.line, "vertex %d is in neither triangle", kept.at[i]);
    return true;
}

/*@ requires graph_ok(instance) && obstruction_ok(obstruction, instance->n);
    assigns \nothing; ensures \result ==> 4 <= obstruction->vertices.count <= 6; */
static bool check_shape(const instance_t *instance, const obstruction_t *obstruction,
                        verdict_t *verdict) {
    numbers_t kept = obstruction->vertices;
    int label = obstruction->label.index;
    /* O1: the vertices increase. */
    /*@ loop invariant 1 <= i; loop assigns i; */
    for (int i = 1; i < kept.count; i++)
        if (kept.at[i - 1] >= kept.at[i])
            return reject(verdict, "O1", kept.line, "the vertices do not increase: %d follows %d",
                          kept.at[i], kept.at[i - 1]);
    /* O2: the instance is of the kind that the case is for. */
    bool for_rotations = label == RS_K4 || label == RS_K5;
    if (for_rotations != (instance->rotations.line > 0))
        return reject(verdict, "O2", kept.line, "the case is for an instance with %s",
                      for_rotations ? "rotations" : "crossings");
    /* O3: there are as many vertices as the case says. */
    int size = 5;
    if (label == K4_CROSSINGS || label == RS_K4)
        size = 4;
    if (label == K6_NONORIENTABLE)
        size = 6;
    if (kept.count != size)
        return reject(verdict, "O3", kept.line, "the case is for %d vertices", size);
    /* O4: only one case has triangles. */
    if ((obstruction->triangles.line > 0) != (label == K6_NONORIENTABLE))
        return reject(verdict, "O4", kept.line,
                      "the case 1b-k6-nonorientable has triangles, and no other has");
    return label != K6_NONORIENTABLE || check_triangles(&obstruction->triangles, kept, verdict);
}

/* ---- The restriction ---- */

/*@ assigns \nothing;
    ensures \result != \null ==> \valid(\result) && \result->n == n && \result->visit == \null; */
static search_t *new_search(verdict_t *verdict, int n) {
    search_t *search = allocate(verdict, 1, sizeof *search);
    if (search)
        search->n = n;
    return search;
}

/* The edge's number in the search, or -1 if the restriction drops it. */
/*@ requires kept.count <= 6 && \valid_read(kept.at + (0 .. kept.count - 1));
    assigns \nothing; ensures \result < SEARCH_EDGES; */
static int restrict_edge(numbers_t kept, arc_t edge) {
    int a = place_in(kept, edge.from), b = place_in(kept, edge.to);
    return 0 <= a && a < b ? search_edge(a, b) : -1;
}

/* Whether the case speaks of the crossings of a kept edge: with triangles, only of their sides.
 * Two sides that cross are independent, so they are of different triangles. */
/*@ requires rows_ok(triangles, MAX_VERTICES); assigns \nothing; */
static bool is_counted(const rows_t *triangles, arc_t edge) {
    if (triangles->count == 0)
        return true;
    return (place_in(triangles->at[0], edge.from) < 0) == (place_in(triangles->at[0], edge.to) < 0);
}

/* Returns the number of crossings that the case speaks of. */
/*@ requires table_ok(crossings, MAX_VERTICES) && obstruction_ok(obstruction, MAX_VERTICES);
    requires obstruction->vertices.count <= 6 && \valid(restricted + (0 .. SEARCH_EDGES - 1));
    assigns ANY_WORDS; */
static int64_t restrict_crossings(const table_t *crossings, const obstruction_t *obstruction,
                                  uint32_t *restricted) {
    int64_t count = 0;
    /*@ loop invariant 0 <= k <= crossings->count && 0 <= count <= k * 2147483647;
        loop assigns k, count, ANY_WORDS; */
    for (int k = 0; k < crossings->count; k++) {
        arcs_t list = crossings->at[k];
        int e = restrict_edge(obstruction->vertices, list.key);
        if (e < 0)
            continue;
        /*@ loop invariant 0 <= i <= list.count && 0 <= count <= k * 2147483647 + i;
            loop assigns i, count, ANY_WORDS; */
        for (int i = 0; i < list.count; i++) {
            int f = restrict_edge(obstruction->vertices, list.at[i]);
            if (f < 0)
                continue;
            if (e < f)
                restricted[f] |= 1U << e;
            else
                restricted[e] |= 1U << f;
            if (is_counted(&obstruction->triangles, list.key) &&
                is_counted(&obstruction->triangles, list.at[i]))
                count++;
        }
    }
    return count;
}

/*@ assigns \nothing; */
static bool count_fits(int label, int64_t count) {
    if (label == K4_CROSSINGS)
        return count >= 2;
    return count % 2 == (label == K5_EVEN ? 0 : 1);
}

bool check_obstruction(const instance_t *instance, const obstruction_t *obstruction,
                       verdict_t *verdict) {
    if (!check_shape(instance, obstruction, verdict))
        return false;
    numbers_t kept = obstruction->vertices;
    search_t *search = new_search(verdict, kept.count);
    if (!search)
        return false;
    if (instance->rotations.line) {
        search->has_rotations = true;
        /*@ loop invariant 0 <= v; loop assigns v, ANY_LONGS; */
        for (int v = 0; v < kept.count; v++)
            /*@ loop invariant 0 <= w; loop assigns w, ANY_LONGS; */
            for (int w = 0; w < kept.count; w++)
                search->place[v][w] = place_in(instance->rotations.at[kept.at[v]], kept.at[w]);
    } else {
        search->has_crossings = true;
        int64_t count = restrict_crossings(&instance->crossings, obstruction, search->crossings);
        /* O5: the restriction has as many crossings as the case says. */
        if (!count_fits(obstruction->label.index, count))
            return reject(verdict, "O5", kept.line,
                          "the case %s does not fit a crossing count of %lld",
                          obstruction->label.name, (long long)count);
    }
    /* O6: the restriction has no simple drawing. */
    if (search_drawings(search))
        return reject(verdict, "O6", kept.line, "the %d vertices have a simple drawing",
                      kept.count);
    return true;
}

/*@ requires \valid_read(certificate) && is_checked(&certificate->instance);
    requires obstruction_ok(&certificate->obstruction, certificate->instance.n); */
bool check_not_realizable(const certificate_t *certificate, verdict_t *verdict) {
    const instance_t *instance = &certificate->instance;
    state(verdict, "vertices=%d", instance->n);
    if (instance->crossings.line)
        state(verdict, "crossings=%zu", instance->crossings.entries);
    state(verdict, "case=%s", certificate->obstruction.label.name);
    return check_obstruction(instance, &certificate->obstruction, verdict);
}

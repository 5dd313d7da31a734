#include "straight_line.h"

#ifndef ATCERT_GMP

#define NEEDS_GMP "coordinates need GMP: build with -DATCERT_GMP and -lgmp"

int64_t count_straight_crossings(const instance_t *instance, verdict_t *verdict) {
    reject(verdict, "L4", instance->points.line, NEEDS_GMP);
    return -1;
}

bool check_same_number(text_t own, text_t required, int v, verdict_t *verdict) {
    (void)required;
    return reject(verdict, "L4", own.line, "point %d: " NEEDS_GMP, v);
}

#else

#include "cells.h"
#include "keys.h"

#include <gmp.h>
#include <stdlib.h>

/* Whole coordinates of at most so many bits keep a determinant within 63. */
enum { SMALL_BITS = 30 };

typedef struct {
    mpz_t x, y, w; /* the point is (x / w, y / w), with w > 0 */
    bool small;
    uint64_t small_x, small_y; /* modulo 2^64 */
} exact_t;

typedef struct {
    mpq_t value;
    uint32_t vertex;
} coordinate_t;

typedef struct {
    mpz_t minor, determinant;
} registers_t;

typedef struct {
    const instance_t *instance;
    int n;
    exact_t *points;
    coordinate_t *xs, *ys;
    uint32_t *x_rank, *y_rank; /* of each vertex; these compare as the coordinates do */
    registers_t *registers;    /* room to compute in */
} plane_t;

/*@ predicate plane_ok(plane_t *p) =
        \valid_read(p) && graph_ok(p->instance) && has_points(p->instance) &&
        p->n == p->instance->n && \valid(p->points + (0 .. p->n - 1)) && \valid(p->registers) &&
        \valid(p->xs + (0 .. p->n - 1)) && \valid(p->ys + (0 .. p->n - 1)) &&
        \valid(p->x_rank + (0 .. p->n - 1)) && \valid(p->y_rank + (0 .. p->n - 1));

    predicate are_points(plane_t *p, integer a, integer b, integer c) =
        0 <= a < p->n && 0 <= b < p->n && 0 <= c < p->n;
*/

/* Null if memory is short. */
/*@ requires graph_ok(instance) && has_points(instance);
    assigns \nothing; ensures \result != \null ==> plane_ok(\result); */
static const plane_t *new_plane(const instance_t *instance, verdict_t *verdict) {
    int n = instance->n;
    plane_t *plane = allocate(verdict, 1, sizeof *plane);
    if (!plane)
        return NULL;
    *plane = (plane_t){.instance = instance,
                       .n = n,
                       .points = allocate(verdict, n, sizeof(exact_t)),
                       .xs = allocate(verdict, n, sizeof(coordinate_t)),
                       .ys = allocate(verdict, n, sizeof(coordinate_t)),
                       .x_rank = new_words(verdict, n),
                       .y_rank = new_words(verdict, n),
                       .registers = allocate(verdict, 1, sizeof(registers_t))};
    bool whole = plane->points && plane->xs && plane->ys && plane->x_rank && plane->y_rank &&
                 plane->registers;
    return whole ? plane : NULL;
}

/* ---- Exact arithmetic ---- */

/*@ requires \valid(number); assigns ANY_NUMBERS; */
static void make_number(mpq_ptr number, const char *text) {
    mpq_init(number);
    mpq_set_str(number, text, 10);
    mpq_canonicalize(number);
}

/*@ requires \valid(point) && \valid(x) && \valid(y); assigns SCRATCH, ANY_NUMBERS; */
static void make_point(exact_t *point, mpq_ptr x, mpq_ptr y) {
    mpz_init(point->x);
    mpz_init(point->y);
    mpz_init(point->w);
    mpz_mul(point->x, mpq_numref(x), mpq_denref(y));
    mpz_mul(point->y, mpq_numref(y), mpq_denref(x));
    mpz_mul(point->w, mpq_denref(x), mpq_denref(y));
    point->small = mpz_sizeinbase(point->w, 2) == 1 && mpz_sizeinbase(point->x, 2) <= SMALL_BITS &&
                   mpz_sizeinbase(point->y, 2) <= SMALL_BITS;
    point->small_x = (uint64_t)mpz_get_si(point->x);
    point->small_y = (uint64_t)mpz_get_si(point->y);
}

/*@ requires plane_ok(plane); assigns SCRATCH, ANY_NUMBERS; */
static void make_numbers(const plane_t *plane) {
    mpz_init(plane->registers->minor);
    mpz_init(plane->registers->determinant);
    const point_t *given = plane->instance->points.at;
    /*@ loop invariant 0 <= v; loop assigns v, SCRATCH, ANY_NUMBERS; */
    for (int v = 0; v < plane->n; v++) {
        coordinate_t *x = &plane->xs[v], *y = &plane->ys[v];
        x->vertex = y->vertex = (uint32_t)v;
        make_number(x->value, given[v].x.bytes);
        make_number(y->value, given[v].y.bytes);
        make_point(&plane->points[v], x->value, y->value);
    }
}

/*@ requires plane_ok(plane); assigns ANY_NUMBERS; */
static void clear_numbers(const plane_t *plane) {
    mpz_clear(plane->registers->minor);
    mpz_clear(plane->registers->determinant);
    /*@ loop invariant 0 <= v; loop assigns v, ANY_NUMBERS; */
    for (int v = 0; v < plane->n; v++) {
        exact_t *point = &plane->points[v];
        mpq_clear(plane->xs[v].value);
        mpq_clear(plane->ys[v].value);
        mpz_clear(point->x);
        mpz_clear(point->y);
        mpz_clear(point->w);
    }
}

/* Adds one term of the determinant with the rows p, q, r, expanded along the column of w. */
/*@ requires \valid(to) && \valid_read(p) && \valid_read(q) && \valid_read(r);
    assigns ANY_NUMBERS; */
static void add_term(registers_t *to, const exact_t *p, const exact_t *q, const exact_t *r) {
    mpz_mul(to->minor, q->x, r->y);
    mpz_submul(to->minor, q->y, r->x);
    mpz_addmul(to->determinant, p->w, to->minor);
}

/* 1 if c lies to the left of the line from a to b, -1 if to the right, and 0 if on it. */
/*@ requires plane_ok(plane) && are_points(plane, a, b, c); assigns ANY_NUMBERS;
    ensures -1 <= \result <= 1; */
static inline int side(const plane_t *plane, int a, int b, int c) {
    const exact_t *p = &plane->points[a], *q = &plane->points[b], *r = &plane->points[c];
    if (p->small && q->small && r->small) {
        int64_t determinant = (int64_t)((q->small_x - p->small_x) * (r->small_y - p->small_y) -
                                        (q->small_y - p->small_y) * (r->small_x - p->small_x));
        return (determinant > 0) - (determinant < 0);
    }
    registers_t *registers = plane->registers;
    mpz_set_ui(registers->determinant, 0);
    add_term(registers, p, q, r);
    add_term(registers, q, r, p);
    add_term(registers, r, p, q);
    return mpz_sgn(registers->determinant);
}

/* ---- Ranks ---- */

static int compare_coordinates(const void *left, const void *right) {
    return mpq_cmp(((const coordinate_t *)left)->value, ((const coordinate_t *)right)->value);
}

/*@ requires n >= 0 && \valid(axis + (0 .. n - 1)); assigns ANY_WORDS, ANY_NUMBERS; */
static void sort_axis(coordinate_t *axis, int n) {
    qsort(axis, (size_t)n, sizeof *axis, compare_coordinates);
}

/*@ requires n > 0 && \valid(axis + (0 .. n - 1)) && \valid(ranks + (0 .. n - 1));
    assigns ANY_WORDS, ANY_NUMBERS; */
static void rank_axis(coordinate_t *axis, uint32_t *ranks, int n) {
    sort_axis(axis, n);
    uint32_t rank = 0;
    /*@ loop invariant 0 <= i; loop assigns i, rank, ANY_WORDS; */
    for (int i = 0; i < n; i++) {
        if (i > 0 && !mpq_equal(axis[i - 1].value, axis[i].value))
            rank++;
        ranks[axis[i].vertex % (uint32_t)n] = rank; /* the remainder changes nothing */
    }
}

/* P1: the points are distinct. */
/*@ requires plane_ok(plane); assigns SCRATCH, ANY_NUMBERS; */
static bool check_distinct(const plane_t *plane, size_t line, verdict_t *verdict) {
    int n = plane->n;
    rank_axis(plane->xs, plane->x_rank, n);
    rank_axis(plane->ys, plane->y_rank, n);
    keys_t places = room_for_keys(verdict, (uint64_t)n);
    /*@ loop invariant 0 <= v && keys_ok(places); loop assigns v, places, ANY_KEYS; */
    for (int v = 0; v < n; v++)
        places = with_key(places, joined(plane->x_rank[v], plane->y_rank[v]));
    sort_keys(places);
    if (keys_repeat(places))
        return reject(verdict, "P1", line, "two vertices are at the same point");
    return places.at != NULL;
}

/* ---- A complete graph ---- */

/* Adds 1 to the entry of a table in row p and column q. */
/*@ requires 0 <= p < n && 0 <= q < n && n <= MAX_VERTICES && \valid(table + (0 .. n * n - 1));
    assigns ANY_WORDS; */
static inline void tally(uint32_t *table, int n, int p, int q) {
    table[cell(n, p, q)]++;
}

/* Fills the table with the number of points to the left of the line from each p to each q. */
/*@ requires plane_ok(plane) && \valid(left + (0 .. plane->n * plane->n - 1));
    assigns ANY_WORDS, ANY_NUMBERS; */
static bool count_sides(const plane_t *plane, uint32_t *left, size_t line, verdict_t *verdict) {
    int n = plane->n;
    /*@ loop invariant 0 <= p; loop assigns p, ANY_WORDS, ANY_NUMBERS; */
    for (int p = 0; p < n; p++)
        /*@ loop invariant 0 <= q; loop assigns q, ANY_WORDS, ANY_NUMBERS; */
        for (int q = p + 1; q < n; q++)
            /*@ loop invariant 0 <= r; loop assigns r, ANY_WORDS, ANY_NUMBERS; */
            for (int r = q + 1; r < n; r++) {
                int turn = side(plane, p, q, r);
                /* P2: of three points on a line, one lies inside the edge of the others. */
                if (turn == 0)
                    return reject(verdict, "P2", line, "three points lie on a line");
                int second = turn > 0 ? q : r, third = turn > 0 ? r : q;
                tally(left, n, p, second);
                tally(left, n, second, third);
                tally(left, n, third, p);
            }
    return true;
}

/* The specification derives this formula. */
/*@ requires plane_ok(plane); assigns ANY_WORDS, ANY_NUMBERS; */
static int64_t count_in_complete(const plane_t *plane, size_t line, verdict_t *verdict) {
    int64_t size = cells(plane->n);
    uint32_t *left = new_words(verdict, size);
    if (!left || !count_sides(plane, left, line, verdict))
        return -1;
    uint64_t sum = 0, n = (uint64_t)plane->n;
    /*@ loop invariant 0 <= i; loop assigns i, sum; */
    for (int64_t i = 0; i < size; i++)
        sum += (uint64_t)left[i] * ((uint64_t)left[i] - 1) / 2;
    return (int64_t)(sum - 3 * (n * (n - 1) * (n - 2) * (n - 3) / 24));
}

/* ---- Any graph ---- */

/* The least and the greatest rank on each axis. */
typedef struct {
    uint32_t left, right, bottom, top;
} box_t;

/*@ assigns \nothing; ensures IS_ARRAY(\result, count); */
static box_t *new_boxes(verdict_t *verdict, int64_t count) {
    return allocate(verdict, count, sizeof(box_t));
}

/*@ requires plane_ok(plane) && are_points(plane, a, b, b); assigns \nothing; */
static box_t box_of(const plane_t *plane, int a, int b) {
    uint32_t xa = plane->x_rank[a], xb = plane->x_rank[b];
    uint32_t ya = plane->y_rank[a], yb = plane->y_rank[b];
    return (box_t){xa < xb ? xa : xb, xa < xb ? xb : xa, ya < yb ? ya : yb, ya < yb ? yb : ya};
}

/*@ assigns \nothing; */
static inline bool boxes_meet(box_t one, box_t other) {
    return one.left <= other.right && other.left <= one.right && one.bottom <= other.top &&
           other.bottom <= one.top;
}

/* P2: no point lies on the line of an edge, within its box, unless it is an end. */
/*@ requires plane_ok(plane) && arc_ok(edge, plane->n); assigns ANY_NUMBERS; */
static bool check_edge_is_clear(const plane_t *plane, arc_t edge, size_t line, verdict_t *verdict) {
    box_t box = box_of(plane, edge.from, edge.to);
    /*@ loop invariant 0 <= v; loop assigns v, ANY_NUMBERS; */
    for (int v = 0; v < plane->n; v++)
        if (boxes_meet(box, box_of(plane, v, v)) && !has_end(edge, v) &&
            side(plane, edge.from, edge.to, v) == 0)
            return reject(verdict, "P2", line, "a point lies inside an edge");
    return true;
}

/* Whether the ends of f lie strictly on different sides of the line through e. */
/*@ requires plane_ok(plane) && arc_ok(e, plane->n) && arc_ok(f, plane->n); assigns ANY_NUMBERS; */
static inline bool separates(const plane_t *plane, arc_t e, arc_t f) {
    int side_of_from = side(plane, e.from, e.to, f.from);
    return side_of_from * side(plane, e.from, e.to, f.to) < 0;
}

/*@ requires plane_ok(plane); assigns ANY_WORDS, ANY_NUMBERS; */
static int64_t count_in_graph(const plane_t *plane, size_t line, verdict_t *verdict) {
    const arc_t *edges = plane->instance->edges;
    int m = plane->instance->m;
    box_t *boxes = new_boxes(verdict, m);
    if (!boxes)
        return -1;
    uint64_t count = 0;
    /*@ loop invariant 0 <= e; loop assigns e, count, ANY_WORDS, ANY_NUMBERS; */
    for (int e = 0; e < m; e++) {
        arc_t edge = edges[e];
        if (!check_edge_is_clear(plane, edge, line, verdict))
            return -1;
        box_t box = box_of(plane, edge.from, edge.to);
        boxes[e].left = box.left;
        boxes[e].right = box.right;
        boxes[e].bottom = box.bottom;
        boxes[e].top = box.top;
        /*@ loop invariant 0 <= f; loop assigns f, count, ANY_NUMBERS; */
        for (int f = 0; f < e; f++)
            if (boxes_meet(box, boxes[f]) && separates(plane, edge, edges[f]) &&
                separates(plane, edges[f], edge))
                count++;
    }
    return (int64_t)count;
}

int64_t count_straight_crossings(const instance_t *instance, verdict_t *verdict) {
    size_t line = instance->points.line;
    bool complete = 2 * (int64_t)instance->m == cells(instance->n) - instance->n;
    const plane_t *plane = new_plane(instance, verdict);
    if (!plane)
        return -1;
    make_numbers(plane);
    int64_t count = -1;
    if (check_distinct(plane, line, verdict))
        count = complete ? count_in_complete(plane, line, verdict)
                         : count_in_graph(plane, line, verdict);
    clear_numbers(plane);
    return count;
}

bool check_same_number(text_t own, text_t required, int v, verdict_t *verdict) {
    mpq_t one, other;
    make_number(one, own.bytes);
    make_number(other, required.bytes);
    bool same = mpq_equal(one, other);
    mpq_clear(one);
    mpq_clear(other);
    if (!same)
        return reject(verdict, "R1", own.line, "point %d: the required instance has it elsewhere",
                      v);
    return true;
}

#endif

#include "io/read/assemble/turns.h"

#include "base/memory.h"

#include <limits.h>
#include <math.h>

/* An exact sign costs the square of its three points' size in 64-bit words. */
#define MAX_WORK UINT64_C(50000000000)

/* A term is off by less than 12 units in the last of 53 bits: two for each of the four truncated
 * integers, and one for each operation. The sum adds five more. This is over 500 such units. */
#define DOUBT 0x1p-44

/* Beside a term, one this many bits smaller is far within the doubt. */
enum { NEGLIGIBLE_BITS = 62, TERMS = 6 };

/* fraction * 2^exponent, since coordinates leave the range of a double. */
typedef struct {
    double fraction; /* 0, or between 1/4 and 4 in size */
    long exponent;
} rough_t;

/* The point (x / scale, y / scale), with a positive scale. */
typedef struct turns_point {
    mpz_t x, y, scale;
    rough_t rough_x, rough_y;
} point_t;

bool turns_make(turns_t *turns, uint32_t count, fault_t *fault) {
    *turns = (turns_t){.points = allocate(count, sizeof *turns->points, fault)};
    turns->count = turns->points ? count : 0;
    for (point_t *point = turns->points; turns->points && point < turns->points + count; point++)
        mpz_inits(point->x, point->y, point->scale, NULL);
    return turns->points != NULL;
}

static rough_t rough(const mpq_t value) {
    long above = 0;
    long below = 0;
    double numerator = mpz_get_d_2exp(&above, mpq_numref(value));
    double denominator = mpz_get_d_2exp(&below, mpq_denref(value));
    return (rough_t){numerator / denominator, above - below};
}

void turns_place(turns_t *turns, vertex_t v, const mpq_t x, const mpq_t y) {
    point_t *point = &turns->points[v];
    mpz_mul(point->x, mpq_numref(x), mpq_denref(y));
    mpz_mul(point->y, mpq_numref(y), mpq_denref(x));
    mpz_mul(point->scale, mpq_denref(x), mpq_denref(y));
    point->rough_x = rough(x);
    point->rough_y = rough(y);
}

/* The sign of the sum, or 0 if it is in doubt. */
static int rough_sign(const rough_t *terms, size_t count) {
    long top = LONG_MIN;
    double sum = 0;
    double size = 0;
    for (size_t i = 0; i < count; i++)
        if (terms[i].fraction != 0 && terms[i].exponent > top)
            top = terms[i].exponent;
    for (size_t i = 0; i < count; i++)
        if (terms[i].fraction != 0 && top - terms[i].exponent <= NEGLIGIBLE_BITS) {
            double term = terms[i].fraction / (double)(UINT64_C(1) << (top - terms[i].exponent));
            sum += term;
            size += fabs(term);
        }
    return fabs(sum) > DOUBT * size ? (sum > 0) - (sum < 0) : 0;
}

/* Adds factor * (a * b - c * d) to the sum. */
static void add_minor(mpz_t sum, const mpz_t factor, const mpz_t a, const mpz_t b, const mpz_t c,
                      const mpz_t d) {
    mpz_t minor;
    mpz_init(minor);
    mpz_mul(minor, a, b);
    mpz_submul(minor, c, d);
    mpz_addmul(sum, factor, minor);
    mpz_clear(minor);
}

bool turns_is_below(const turns_t *turns, vertex_t v, vertex_t w) {
    const point_t *p = &turns->points[v];
    const point_t *q = &turns->points[w];
    int sign = rough_sign((rough_t[]){p->rough_y, {-q->rough_y.fraction, q->rough_y.exponent}}, 2);
    if (sign != 0)
        return sign < 0;
    mpz_t difference;
    mpz_init(difference);
    mpz_mul(difference, p->y, q->scale);
    mpz_submul(difference, q->y, p->scale);
    if (mpz_sgn(difference) == 0) {
        mpz_mul(difference, p->x, q->scale);
        mpz_submul(difference, q->x, p->scale);
    }
    sign = mpz_sgn(difference);
    mpz_clear(difference);
    return sign < 0;
}

static rough_t product(double sign, rough_t a, rough_t b) {
    return (rough_t){sign * a.fraction * b.fraction, a.exponent + b.exponent};
}

static int exact_sign(turns_t *turns, const point_t *const corners[3]) {
    uint64_t bits = 0;
    mpz_t sum;
    mpz_init(sum);
    for (size_t i = 0; i < 3; i++) {
        const point_t *p = corners[i];
        const point_t *q = corners[(i + 1) % 3];
        add_minor(sum, corners[(i + 2) % 3]->scale, p->x, q->y, p->y, q->x);
        bits += mpz_sizeinbase(p->x, 2) + mpz_sizeinbase(p->y, 2) + mpz_sizeinbase(p->scale, 2);
    }
    int sign = mpz_sgn(sum);
    mpz_clear(sum);
    turns->work += (bits / 64) * (bits / 64);
    return sign;
}

int turns_sign(turns_t *turns, vertex_t a, vertex_t b, vertex_t c) {
    const point_t *const corners[3] = {&turns->points[a], &turns->points[b], &turns->points[c]};
    rough_t terms[TERMS];
    for (size_t i = 0; i < 3; i++) {
        const point_t *p = corners[i];
        const point_t *q = corners[(i + 1) % 3];
        terms[2 * i] = product(1, p->rough_x, q->rough_y);
        terms[2 * i + 1] = product(-1, p->rough_y, q->rough_x);
    }
    int sign = rough_sign(terms, TERMS);
    return sign != 0 ? sign : exact_sign(turns, corners);
}

bool turns_exhausted(const turns_t *turns) {
    return turns->work > MAX_WORK;
}

void turns_free(turns_t *turns) {
    for (uint32_t v = 0; v < turns->count; v++)
        mpz_clears(turns->points[v].x, turns->points[v].y, turns->points[v].scale, NULL);
    free(turns->points);
    *turns = (turns_t){0};
}

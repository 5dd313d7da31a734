#include "class_signs.h"

/*@ assigns \nothing; */
static uint32_t pair_count(uint32_t n) {
    return n * (n - 1) / 2;
}

/*@ assigns \nothing; */
static uint32_t triple_count(uint32_t n) {
    return n * (n - 1) * (n - 2) / 6;
}

/* For i < j < k. It is found by counting the triples that come later: those with a greater i, those
 * with this i and a greater j, and those with this i and j and a greater k. */
/*@ requires signs_ok(signs); assigns \nothing; */
static char sign(signs_t signs, uint32_t i, uint32_t j, uint32_t k) {
    uint32_t last = signs.vertices - 1;
    uint32_t later = triple_count(last - i) + pair_count(last - j) + (last - k);
    uint32_t length = (uint32_t)signs.text.length, place = length - 1 - later;
    /* The minimum changes nothing, but makes the bound plain. */
    return signs.text.bytes[place < length ? place : length];
}

/*@ requires signs_ok(signs); assigns \nothing; */
static bool is_forbidden_4_tuple(signs_t signs, int kind, triangle_t t, uint32_t d) {
    char abc = sign(signs, t.a, t.b, t.c);
    char abd = sign(signs, t.a, t.b, d);
    char acd = sign(signs, t.a, t.c, d);
    char bcd = sign(signs, t.b, t.c, d);
    if ((abc != abd) + (abd != acd) + (acd != bcd) <= 1)
        return false;
    /* Of the tuples with more changes, just +--+ and -++- have equal signs in the middle. */
    return kind == PSEUDOLINEAR || abd != acd;
}

/* Whether a, b and c start a forbidden 5-tuple, with d and e among the `later` vertices. */
/*@ requires signs_ok(signs) && \valid_read(later + (0 .. count - 1)); assigns \nothing; */
static bool starts_forbidden_5_tuple(signs_t signs, triangle_t t, const uint32_t *later,
                                     uint32_t count) {
    /*@ loop assigns j; */
    for (uint32_t j = 0; j < count; j++) {
        uint32_t e = later[j];
        char abe = sign(signs, t.a, t.b, e);
        if (sign(signs, t.a, t.c, e) == abe)
            continue;
        /*@ loop assigns i; */
        for (uint32_t i = 0; i < j; i++)
            if (sign(signs, t.a, later[i], e) == abe && sign(signs, t.b, t.c, later[i]) == abe)
                return true;
    }
    return false;
}

bool has_forbidden_tuple(signs_t signs, int kind, const uint32_t *among, uint32_t count) {
    /*@ loop invariant at.a < at.b < at.c; loop assigns at; */
    for (triangle_t at = FIRST_TRIANGLE; at.c < count; at = next_triangle(at)) {
        triangle_t t = {among[at.a], among[at.b], among[at.c]};
        const uint32_t *later = among + at.c + 1;
        uint32_t later_count = count - at.c - 1;
        /*@ loop assigns i; */
        for (uint32_t i = 0; i < later_count; i++)
            if (is_forbidden_4_tuple(signs, kind, t, later[i]))
                return true;
        if (kind == MONOTONE && starts_forbidden_5_tuple(signs, t, later, later_count))
            return true;
    }
    return false;
}

/* Whether x comes before y in the rotation of j. */
/*@ requires signs_ok(signs); assigns \nothing; */
static bool comes_first(signs_t signs, uint32_t j, uint32_t x, uint32_t y) {
    if ((x > j) != (y > j))
        return x > j;
    uint32_t low = x < y ? x : y;
    uint32_t high = x < y ? y : x;
    bool low_is_first = (j < low ? sign(signs, j, low, high) : sign(signs, low, high, j)) == '-';
    return low_is_first == (x == low);
}

uint32_t place_by_signs(signs_t signs, uint32_t j, uint32_t x) {
    uint32_t place = 0;
    /*@ loop assigns y, place; */
    for (uint32_t y = 0; y < signs.vertices; y++)
        if (y != j && y != x && comes_first(signs, j, y, x))
            place++;
    return place;
}

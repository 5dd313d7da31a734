/* The first vertex and its top edge fix the outer face, and with it the orientation of every
 * triangle. What is left to find is an order in which these orientations, read as signs, give back
 * the rotations. */
#include "questions/classes/order.h"

#include "base/invariant.h"

#include <string.h>

static bool is_above(const rotations_t *rotations, const left_to_right_t *plane, vertex_t x,
                     vertex_t y) {
    uint32_t of_x = rotation_place(rotations, plane->order[0], x);
    uint32_t of_y = rotation_place(rotations, plane->order[0], y);
    return (plane->top <= of_x) + (of_x < of_y) + (of_y < plane->top) == 2;
}

bool turns_right(const rotations_t *rotations, const left_to_right_t *plane, vertex_t a, vertex_t b,
                 vertex_t c) {
    vertex_t first = plane->order[0];
    if (a == first)
        return is_above(rotations, plane, b, c);
    if (b == first)
        return is_above(rotations, plane, c, a);
    if (c == first)
        return is_above(rotations, plane, a, b);
    int on_the_right = sees_clockwise(rotations, a, b, first, c) +
                       sees_clockwise(rotations, b, c, first, a) +
                       sees_clockwise(rotations, c, a, first, b);
    return on_the_right < 2;
}

/* In a pseudolinear drawing only the outer side of a triangle is spoilt. So a vertex of the outer
 * face lies on every spoilt side, or on its triangle. Returns whether there is such a vertex. */
static bool find_outer_vertices(const sides_t *sides, uint64_t *outer) {
    memcpy(outer, sides->all, sizeof sides->all);
    for (vertex_t c = sides->vertices; c-- > 2;)
        for (vertex_t b = 1; b < c; b++)
            for (vertex_t a = 0; a < b; a++) {
                spoilt_t spoilt = spoilt_sides(sides, a, b, c);
                uint64_t any = 0;
                for (size_t word = 0; word < sides->words; word++) {
                    triangle_sets_t sets = triangle_sets(sides, a, b, c, word);
                    outer[word] &= ~(spoilt.right ? sets.left : 0);
                    outer[word] &= ~(spoilt.left ? sets.right : 0);
                    any |= outer[word];
                }
                if (!any)
                    return false;
            }
    return true;
}

/* The same for the triangles at v, which narrow down its top edge. Returns the other end of that
 * edge, or the number of vertices. */
static size_t find_top(const sides_t *sides, vertex_t v) {
    uint64_t tops[MAX_SET_WORDS];
    memcpy(tops, sides->all, sizeof tops);
    bits_flip(tops, v);
    for (vertex_t x = 0; x < sides->vertices; x++)
        for (vertex_t y = 0; y < sides->vertices; y++) {
            if (x == v || y == v || x == y || !spoilt_sides(sides, v, x, y).right)
                continue;
            for (size_t word = 0; word < sides->words; word++)
                tops[word] &= (sides_wedge(sides, v, x, y, word) & ~word_of_vertex(x, word)) |
                              word_of_vertex(y, word);
        }
    return bits_next(tops, 0, sides->vertices);
}

/* No search is needed: a pseudoline that turns about an outer vertex passes over the drawing, and
 * meets the others in the order of its rotation. */
bool find_pseudolinear_order(const sides_t *sides, left_to_right_t *found) {
    uint32_t n = sides->vertices;
    found->order[0] = 0;
    found->top = 0;
    uint64_t outer[MAX_SET_WORDS];
    if (n == 1 || !find_outer_vertices(sides, outer))
        return n == 1;
    for (vertex_t v = 0; v < n; v++) {
        size_t top = bits_get(outer, v) ? find_top(sides, v) : n;
        if (top == n)
            continue;
        found->order[0] = v;
        found->top = rotation_place(sides->rotations, v, (vertex_t)top);
        for (uint32_t i = 0; i + 1 < n; i++)
            found->order[i + 1] = rotation_of(sides->rotations, v)[(found->top + i) % (n - 1)];
        return true;
    }
    return false;
}

typedef struct {
    const sides_t *sides;
    left_to_right_t *plane;
    uint64_t *fans;      /* n for each vertex; see measure_fans */
    uint64_t *dead_ends; /* see slot_of */
    uint64_t placed[MAX_SET_WORDS];
    uint16_t most_below[MAX_COMPLETE_VERTICES],
        most_above[MAX_COMPLETE_VERTICES]; /* see bound_fans */
    uint64_t attempt;                      /* numbers the outer corners from 1 */
} search_t;

/* A place in a rotation that is less than one turn too far. */
static uint32_t wrap(uint32_t place, uint32_t length) {
    INVARIANT(place < 2 * length);
    return place < length ? place : place - length;
}

/* One word of the set of all y for which j, x, y turn right, where none of them is `first`. The
 * K4 on these four is drawable, so the rotation at y follows from the other three. */
static uint64_t right_turns(const sides_t *sides, vertex_t first, vertex_t j, vertex_t x,
                            size_t word) {
    triangle_sets_t sets = triangle_sets(sides, j, x, first, word);
    uint64_t disagree = sets.corner[0] ^ sets.corner[1];
    return (sets.corner[0] & sets.corner[1]) | (disagree & ~sets.corner[2]);
}

/* A fan is a run of edges in j's rotation that all turn right in pairs. This finds the longest from
 * each place, but leaves out the pairs with the first vertex, which alone depend on the top edge.
 */
static void measure_fans(const sides_t *sides, vertex_t first, vertex_t j, uint64_t *fans) {
    const vertex_t *row = rotation_of(sides->rotations, j);
    uint32_t length = sides->vertices - 1;
    uint32_t shortest = 0;
    for (uint32_t i = 0; i < length; i++) {
        uint64_t allowed[MAX_SET_WORDS];
        for (size_t word = 0; word < sides->words; word++)
            allowed[word] = row[i] == first ? sides->all[word]
                                            : right_turns(sides, first, j, row[i], word) |
                                                  word_of_vertex(first, word);
        uint32_t end = i + 1;
        while (end < i + length && bits_get(allowed, row[wrap(end, length)]))
            end++;
        fans[i] = end - i;
        shortest = fans[i] < fans[shortest] ? i : shortest;
    }
    /* A fan is at most one longer than that from the next place. The shortest is right already. */
    for (uint32_t step = 1, next = shortest; step < length; step++) {
        uint32_t i = next > 0 ? next - 1 : length - 1;
        if (fans[i] > fans[next] + 1)
            fans[i] = fans[next] + 1;
        next = i;
    }
}

/* The edges of every other vertex form a fan to the left and a fan to the right. Most vertices fail
 * this test, which spares the search from all their corners. */
static bool can_be_first(const search_t *search, vertex_t first) {
    uint32_t n = search->sides->vertices;
    for (vertex_t j = 0; j < n; j++) {
        if (j == first)
            continue;
        uint64_t *fans = search->fans + (size_t)j * n;
        measure_fans(search->sides, first, j, fans);
        bool two_fans = false;
        for (uint32_t i = 0; !two_fans && i < n - 1; i++)
            two_fans = fans[i] + fans[wrap(i + (uint32_t)fans[i], n - 1)] >= n - 1;
        if (!two_fans)
            return false;
    }
    return true;
}

/* Whether `count` edges of j can be those to the left, and the others those to the right. The
 * former start `below` places before the edge to the first vertex, and include it. */
static bool has_fans(const search_t *search, vertex_t j, uint32_t below, uint32_t count) {
    const rotations_t *rotations = search->sides->rotations;
    const uint64_t *fans = search->fans + (size_t)j * rotations->vertices;
    uint32_t length = rotations->vertices - 1;
    uint32_t bottom =
        wrap(rotation_place(rotations, j, search->plane->order[0]) + length - below, length);
    return below <= search->most_below[j] && count <= below + 1 + search->most_above[j] &&
           count <= fans[bottom] && length - count <= fans[wrap(bottom + count, length)];
}

/* Finds how far j's fan to the left can reach on each side of the edge to the first vertex, and
 * returns whether j has two fans within these bounds. A part of a fan is a fan, so from each bottom
 * edge only the longest needs a try. */
static bool bound_fans(search_t *search, vertex_t j) {
    const rotations_t *rotations = search->sides->rotations;
    const vertex_t *row = rotation_of(rotations, j);
    uint32_t length = rotations->vertices - 1;
    uint32_t place = rotation_place(rotations, j, search->plane->order[0]);
    uint32_t below = 0;
    uint32_t above = 0;
    while (below + 1 < length &&
           is_above(rotations, search->plane, j, row[wrap(place + length - below - 1, length)]))
        below++;
    while (above + 1 < length &&
           is_above(rotations, search->plane, row[wrap(place + above + 1, length)], j))
        above++;
    search->most_below[j] = (uint16_t)below;
    search->most_above[j] = (uint16_t)above;
    for (uint32_t i = 0; i <= below; i++) {
        uint64_t longest =
            search->fans[(size_t)j * rotations->vertices + wrap(place + length - i, length)];
        if (longest > i &&
            has_fans(search, j, i, longest < i + 1 + above ? (uint32_t)longest : i + 1 + above))
            return true;
    }
    return false;
}

static bool can_be_top(search_t *search) {
    for (vertex_t j = 0; j < search->sides->vertices; j++)
        if (j != search->plane->order[0] && !bound_fans(search, j))
            return false;
    return true;
}

/* The edges to the vertices that are placed must form one run. The last vertex has no edge to the
 * right, so its run may start anywhere. */
static bool can_follow(const search_t *search, uint32_t placed, vertex_t j) {
    const rotations_t *rotations = search->sides->rotations;
    const vertex_t *row = rotation_of(rotations, j);
    uint32_t length = rotations->vertices - 1;
    uint32_t below = 0;
    if (placed == length) {
        while (below < length && !has_fans(search, j, below, length))
            below++;
        return below < length;
    }
    uint32_t place = rotation_place(rotations, j, search->plane->order[0]);
    while (bits_get(search->placed, row[wrap(place + length - below - 1, length)]))
        below++;
    if (!has_fans(search, j, below, placed))
        return false;
    for (uint32_t above = 1; below + above < placed; above++)
        if (!bits_get(search->placed, row[wrap(place + above, length)]))
            return false;
    return true;
}

/* Dead ends are kept in a table of n^2 slots, each an attempt and a set. A set may push out
 * another, which costs time and never changes the answer. */
static uint64_t *slot_of(const search_t *search) {
    const sides_t *sides = search->sides;
    uint64_t hash = 0;
    for (size_t word = 0; word < sides->words; word++)
        hash = (hash ^ hash >> 32 ^ search->placed[word]) * UINT64_C(0x9E3779B97F4A7C15);
    size_t slot = (hash >> 32) * sides->vertices * sides->vertices >> 32;
    return search->dead_ends + slot * (sides->words + 1);
}

static bool place_rest(search_t *search, uint32_t placed) {
    uint32_t n = search->sides->vertices;
    if (placed == n)
        return true;
    size_t size = search->sides->words * sizeof(uint64_t);
    uint64_t *slot = slot_of(search);
    if ((slot[0] == search->attempt && memcmp(slot + 1, search->placed, size) == 0) ||
        budget_spent(search->sides->budget))
        return false;
    for (vertex_t j = 0; j < n; j++) {
        if (bits_get(search->placed, j) || !can_follow(search, placed, j))
            continue;
        search->plane->order[placed] = j;
        bits_flip(search->placed, j);
        if (place_rest(search, placed + 1))
            return true;
        bits_flip(search->placed, j);
    }
    slot[0] = search->attempt;
    memcpy(slot + 1, search->placed, size);
    return false;
}

bool find_monotone_order(const sides_t *sides, left_to_right_t *found) {
    if (find_pseudolinear_order(sides, found))
        return true;
    uint32_t n = sides->vertices;
    search_t search = {.sides = sides,
                       .plane = found,
                       .fans = sides->scratch,
                       .dead_ends = sides->scratch + (size_t)n * n};
    memset(search.dead_ends, 0, (size_t)n * n * (sides->words + 1) * sizeof(uint64_t));
    /* Turned by half a circle, a drawing starts with its last vertex. So one need not be tried. */
    for (vertex_t first = 0; first + 1 < n && !budget_spent(sides->budget); first++) {
        if (!can_be_first(&search, first))
            continue;
        found->order[0] = first;
        bits_flip(search.placed, first);
        for (found->top = 0; found->top + 1 < n; found->top++) {
            search.attempt++;
            if (can_be_top(&search) && place_rest(&search, 1))
                return true;
        }
        bits_flip(search.placed, first);
    }
    return false;
}

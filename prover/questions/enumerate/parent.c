#include "questions/enumerate/parent.h"

#include "base/bits.h"

#include <string.h>

static void count_crossing(parent_t *parent, unsigned a, unsigned d, unsigned b, unsigned c,
                           bool crossed) {
    parent->edge_crossings[a][d] += crossed;
    parent->edge_crossings[d][a] += crossed;
    parent->edge_crossings[b][c] += crossed;
    parent->edge_crossings[c][b] += crossed;
}

/* The edges from v to the triangle start on the side where v lies, but for one that crosses it. */
static bool study_k4(parent_t *parent, unsigned a, unsigned b, unsigned c, unsigned v) {
    const system_t *system = &parent->system;
    bool at_a = system_clockwise(system, a, b, v, c), at_b = system_clockwise(system, b, c, v, a),
         at_c = system_clockwise(system, c, a, v, b), inner = at_a + at_b + at_c >= 2;
    triangles_t *spoilt = inner ? &parent->inner_spoilt : &parent->outer_spoilt;
    bits_set_if(spoilt->words, parent->triangle[a][b][c], at_a != at_b || at_b != at_c);
    if (v > c) {
        count_crossing(parent, a, v, b, c, at_a != inner);
        count_crossing(parent, b, v, c, a, at_b != inner);
        count_crossing(parent, c, v, a, b, at_c != inner);
    }
    return inner;
}

static void study_angle(parent_t *parent, unsigned triangle, unsigned v, unsigned a, unsigned b) {
    parent->triangle[v][a][b] = parent->triangle[v][b][a] = (uint8_t)triangle;
    bits_set(parent->at_vertex[v].words, triangle);
    for (unsigned gap = 0; gap + 1 < parent->system.vertices; gap++) {
        bool inner = gap_between(&parent->system, v, gap, a, b);
        bits_set_if(parent->corner[v][gap].words, triangle, inner);
        parent->wedges[v][gap][a][b] = inner;
        parent->wedges[v][gap][b][a] = !inner;
    }
}

void parent_study(parent_t *parent, const system_t *system) {
    memset(parent, 0, sizeof *parent);
    parent->system = *system;
    unsigned n = system->vertices, triangle = 0;
    triangles_t around[MAX_PARENT] = {0};
    for (unsigned a = 0; a < n; a++)
        for (unsigned b = a + 1; b < n; b++)
            for (unsigned c = b + 1; c < n; c++, triangle++) {
                study_angle(parent, triangle, a, b, c);
                study_angle(parent, triangle, b, c, a);
                study_angle(parent, triangle, c, a, b);
                for (unsigned v = 0; v < n; v++)
                    if (v != a && v != b && v != c)
                        bits_set_if(around[v].words, triangle, study_k4(parent, a, b, c, v));
            }
    for (unsigned v = 0; v < n; v++) {
        parent->load += parent->edge_crossings[v];
        for (unsigned gap = 0; gap + 1 < n; gap++)
            for (unsigned i = 0; i < TRIANGLE_WORDS; i++)
                parent->corner[v][gap].words[i] |= around[v].words[i];
    }
}

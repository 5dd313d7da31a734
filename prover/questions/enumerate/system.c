#include "questions/enumerate/system.h"

#include "base/invariant.h"

static void put(system_t *system, unsigned v, unsigned place, unsigned w) {
    system->order[v][place] = (uint8_t)w;
    system->place[v][w] = (uint8_t)place;
}

void system_smallest(system_t *system, unsigned vertices) {
    *system = (system_t){.vertices = vertices};
    for (unsigned v = 0; v < vertices; v++)
        for (unsigned i = 0; i + 1 < vertices; i++)
            put(system, v, i, i + (i >= v));
}

/* Whether the new vertex sees 0, a, b clockwise: a drawable K4 has even parity. */
static bool precedes(const system_t *parent, gaps_t gaps, unsigned a, unsigned b) {
    return gap_between(parent, 0, gap_at(gaps, 0), a, b) ^
           gap_between(parent, a, gap_at(gaps, a), b, 0) ^
           gap_between(parent, b, gap_at(gaps, b), 0, a);
}

void system_extend(system_t *extended, const system_t *parent, const child_t *child) {
    unsigned last = parent->vertices;
    INVARIANT(last <= MAX_PARENT);
    extended->vertices = last + 1;
    extended->crossings = child->crossings;
    for (unsigned v = 0; v < last; v++) {
        unsigned gap = gap_at(child->gaps, v);
        for (unsigned i = 0; i + 1 < last; i++)
            put(extended, v, i + (i > gap), parent->order[v][i]);
        put(extended, v, gap + 1, last);
    }
    unsigned earlier[MAX_PARENT] = {0};
    put(extended, last, 0, 0);
    for (unsigned a = 1; a < last; a++) {
        for (unsigned b = a + 1; b < last; b++) {
            bool first = precedes(parent, child->gaps, a, b);
            earlier[b] += first;
            earlier[a] += !first;
        }
        put(extended, last, earlier[a] + 1, a);
    }
}

void system_export(const system_t *system, rotations_t *rotations) {
    INVARIANT(rotations->vertices == system->vertices);
    for (vertex_t v = 0; v < system->vertices; v++)
        for (unsigned i = 0; i + 1 < system->vertices; i++)
            rotation_of(rotations, v)[i] = system->order[v][i];
    rotations_index(rotations);
}

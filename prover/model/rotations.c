#include "model/rotations.h"

#include "base/invariant.h"
#include "base/memory.h"

#include <string.h>

/* Both tables share one block. */
static size_t entry_count(uint32_t n) {
    return (size_t)n * (2 * n - 1);
}

bool rotations_make(rotations_t *rotations, uint32_t vertices, fault_t *fault) {
    *rotations = (rotations_t){0};
    if (!check_complete_size(vertices, fault))
        return false;
    vertex_t *block = allocate(entry_count(vertices), sizeof *block, fault);
    if (!block)
        return false;
    *rotations = (rotations_t){vertices, block, block + vertices * (vertices - 1), NULL};
    return true;
}

static bool make_sparse(rotations_t *rotations, uint32_t vertices, uint32_t arcs, fault_t *fault) {
    *rotations = (rotations_t){0};
    vertex_t *block = allocate((size_t)arcs + vertices + 1, sizeof *block, fault);
    if (!block)
        return false;
    *rotations = (rotations_t){vertices, block, NULL, block + arcs};
    return true;
}

/* Each row is filled from its end, which leaves `first` at its start. */
static void list_neighbours(rotations_t *rotations, const graph_t *graph) {
    uint32_t *first = rotations->first;
    for (edge_t e = 0; e < graph->edges; e++) {
        first[graph->ends[e].a]++;
        first[graph->ends[e].b]++;
    }
    for (vertex_t v = 0; v < graph->vertices; v++)
        first[v + 1] += first[v];
    for (edge_t e = graph->edges; e-- > 0;) {
        ends_t ends = graph->ends[e];
        rotations->order[--first[ends.a]] = ends.b;
        rotations->order[--first[ends.b]] = ends.a;
    }
}

bool rotations_make_for(rotations_t *rotations, const graph_t *graph, fault_t *fault) {
    uint32_t n = graph->vertices;
    if (!graph_is_complete(graph)) {
        if (!make_sparse(rotations, n, 2 * graph->edges, fault))
            return false;
        list_neighbours(rotations, graph);
        return true;
    }
    if (!rotations_make(rotations, n, fault))
        return false;
    for (vertex_t v = 0; v < n; v++)
        for (uint32_t i = 0; i + 1 < n; i++)
            rotation_of(rotations, v)[i] = i < v ? i : i + 1;
    rotations_index(rotations);
    return true;
}

void rotations_index(rotations_t *rotations) {
    uint32_t n = rotations->vertices;
    for (vertex_t v = 0; rotations->place && v < n; v++) {
        const vertex_t *row = rotation_of(rotations, v);
        for (uint32_t i = 0; i + 1 < n; i++)
            rotations->place[v * n + row[i]] = i;
    }
}

bool rotations_copy(rotations_t *copy, const rotations_t *rotations, fault_t *fault) {
    uint32_t n = rotations->vertices;
    uint32_t arcs = rotation_start(rotations, n);
    if (!(rotations->first ? make_sparse(copy, n, arcs, fault) : rotations_make(copy, n, fault)))
        return false;
    size_t entries = rotations->first ? (size_t)arcs + n + 1 : entry_count(n);
    memcpy(copy->order, rotations->order, entries * sizeof *copy->order);
    return true;
}

void rotations_free(rotations_t *rotations) {
    free(rotations->order);
    *rotations = (rotations_t){0};
}

void rotations_mirror(rotations_t *rotations) {
    for (vertex_t v = 0; v < rotations->vertices; v++) {
        vertex_t *row = rotation_of(rotations, v);
        uint32_t degree = rotation_degree(rotations, v);
        for (uint32_t i = 0; i < degree / 2; i++) {
            vertex_t kept = row[i];
            row[i] = row[degree - 1 - i];
            row[degree - 1 - i] = kept;
        }
    }
    rotations_index(rotations);
}

bool rotations_restrict(rotations_t *part, const rotations_t *whole, const vertex_t *kept,
                        uint32_t count, fault_t *fault) {
    INVARIANT(whole->place);
    if (!rotations_make(part, count, fault))
        return false;
    vertex_t renamed[MAX_COMPLETE_VERTICES];
    for (vertex_t v = 0; v < whole->vertices; v++)
        renamed[v] = count;
    for (vertex_t v = 0; v < count; v++)
        renamed[kept[v]] = v;
    vertex_t *next = part->order;
    for (vertex_t v = 0; v < count; v++) {
        const vertex_t *row = rotation_of(whole, kept[v]);
        for (uint32_t i = 0; i + 1 < whole->vertices; i++)
            if (renamed[row[i]] < count)
                *next++ = renamed[row[i]];
    }
    INVARIANT(next == part->order + (size_t)count * (count - 1));
    rotations_index(part);
    return true;
}

/* Adds the crossings of the K4s on a < b < c and a greater vertex. Returns the first such vertex
 * whose K4 is undrawable, or n. */
static vertex_t add_crossings(const rotations_t *rotations, pair_set_t *crossings, vertex_t a,
                              vertex_t b, vertex_t c) {
    uint32_t n = rotations->vertices;
    for (vertex_t d = c + 1; d < n; d++) {
        if (!k4_drawable(rotations, a, b, c, d))
            return d;
        if (rotations_cross(rotations, a, d, b, c))
            pair_set_add(crossings, complete_edge(n, a, d), complete_edge(n, b, c));
        else if (rotations_cross(rotations, b, d, c, a))
            pair_set_add(crossings, complete_edge(n, a, c), complete_edge(n, b, d));
        else if (rotations_cross(rotations, c, d, a, b))
            pair_set_add(crossings, complete_edge(n, a, b), complete_edge(n, c, d));
    }
    return n;
}

bool rotations_crossings(const rotations_t *rotations, pair_set_t *crossings,
                         vertex_t undrawable[4], fault_t *fault) {
    uint32_t n = rotations->vertices;
    INVARIANT(rotations->place);
    if (!pair_set_make(crossings, n * (n - 1) / 2, fault))
        return false;
    for (vertex_t a = 0; a < n; a++)
        for (vertex_t b = a + 1; b < n; b++)
            for (vertex_t c = b + 1; c < n; c++) {
                vertex_t d = add_crossings(rotations, crossings, a, b, c);
                if (d == n)
                    continue;
                memcpy(undrawable, (vertex_t[]){a, b, c, d}, 4 * sizeof *undrawable);
                pair_set_free(crossings);
                return FAIL(fault, FAULT_INPUT, "the rotations contain an undrawable K4");
            }
    return true;
}

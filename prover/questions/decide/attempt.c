#include "questions/decide/attempt.h"

#include "base/memory.h"
#include "questions/decide/chords.h"
#include "questions/decide/orient.h"

static conflict_t undrawable_k4_at_zero(const rotations_t *rotations) {
    uint32_t n = rotations->vertices;
    for (vertex_t a = 1; a < n; a++)
        for (vertex_t b = a + 1; b < n; b++)
            for (vertex_t c = b + 1; c < n; c++)
                if (!k4_drawable(rotations, 0, a, b, c))
                    return (conflict_t){true, 3, {a, b, c}};
    return (conflict_t){0};
}

/* Sets mark[f] to e for the edges f that e meets. Returns one that it may not meet, or NO_EDGE. */
static edge_t mark_met(const graph_t *graph, const drawing_t *drawing, edge_t e, edge_t *mark) {
    ends_t ends = graph->ends[e];
    for (vertex_t v = 0; v < graph->vertices; v++) {
        mark[v == ends.a ? e : complete_edge(graph->vertices, ends.a, v)] = e;
        mark[v == ends.b ? e : complete_edge(graph->vertices, ends.b, v)] = e;
    }
    for (size_t i = drawing->first[e], stop = drawing->first[e + 1]; i < stop; i++) {
        edge_t f = arc_edge(drawing->met[i]);
        if (mark[f] == e)
            return f;
        mark[f] = e;
    }
    return NO_EDGE;
}

/* A greater edge that crosses e in just one of the instance and the drawing, or NO_EDGE. */
static edge_t find_difference(const pair_set_t *crossings, const drawing_t *drawing, edge_t e,
                              const edge_t *mark) {
    const uint64_t *row = pair_set_row(crossings, e);
    size_t surplus = 0;
    for (size_t i = drawing->first[e]; i < drawing->first[e + 1]; i++)
        surplus += arc_edge(drawing->met[i]) > e;
    for (size_t word = e / 64; word < bits_words(crossings->edges); word++)
        for (uint64_t rest = row[word]; rest; rest &= rest - 1, surplus--)
            if (mark[64 * word + bits_lowest(rest)] != e)
                return (edge_t)(64 * word + bits_lowest(rest));
    for (size_t i = drawing->first[e]; surplus && i < drawing->first[e + 1]; i++)
        if (!pair_set_has(crossings, e, arc_edge(drawing->met[i])))
            return arc_edge(drawing->met[i]);
    return NO_EDGE;
}

static bool compare(const instance_t *instance, const drawing_t *drawing, conflict_t *conflict,
                    fault_t *fault) {
    const graph_t *graph = &instance->graph;
    edge_t *mark = allocate(graph->edges, sizeof *mark, fault);
    if (!mark)
        return false;
    for (edge_t e = 0; e < graph->edges; e++)
        mark[e] = NO_EDGE;
    for (edge_t e = 0; e < graph->edges && !conflict->found; e++) {
        edge_t f = mark_met(graph, drawing, e, mark);
        if (f == NO_EDGE && !instance_has_rotations(instance))
            f = find_difference(&instance->crossings, drawing, e, mark);
        if (f != NO_EDGE)
            *conflict = (conflict_t){
                true, 4, {graph->ends[e].a, graph->ends[e].b, graph->ends[f].a, graph->ends[f].b}};
    }
    free(mark);
    return true;
}

static bool draw_rotations(const instance_t *instance, drawing_t *drawing, conflict_t *conflict,
                           fault_t *fault) {
    *conflict = undrawable_k4_at_zero(&drawing->rotations);
    if (conflict->found)
        return true;
    disk_t disk;
    bool done = disk_cut(&disk, &drawing->rotations, fault) && disk_arrange(&disk, fault) &&
                cross_chords(drawing, &disk, fault);
    disk_free(&disk);
    conflict->found = !drawing->met;
    return done && (conflict->found || compare(instance, drawing, conflict, fault));
}

bool attempt_drawing(const instance_t *instance, drawing_t *drawing, conflict_t *conflict,
                     fault_t *fault) {
    *drawing = (drawing_t){0};
    bool done = (instance_has_rotations(instance)
                     ? rotations_copy(&drawing->rotations, &instance->rotations, fault)
                     : orient(&drawing->rotations, instance, fault)) &&
                draw_rotations(instance, drawing, conflict, fault);
    if (!done || conflict->found)
        drawing_free(drawing);
    return done;
}

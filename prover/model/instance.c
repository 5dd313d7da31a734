#include "model/instance.h"

#include "base/memory.h"
#include "model/names.h"

static bool keep_if(bool made, instance_t *instance) {
    if (!made)
        instance_free(instance);
    return made;
}

bool instance_make_complete(instance_t *instance, uint32_t vertices, fault_t *fault) {
    *instance = (instance_t){0};
    return keep_if(graph_make_complete(&instance->graph, vertices, fault) &&
                       pair_set_make(&instance->crossings, instance->graph.edges, fault),
                   instance);
}

bool instance_make_graph(instance_t *instance, uint32_t vertices, const ends_t *edges, size_t count,
                         fault_t *fault) {
    *instance = (instance_t){0};
    return keep_if(graph_make(&instance->graph, vertices, edges, count, fault) &&
                       pair_set_make_for(&instance->crossings, &instance->graph, fault),
                   instance);
}

bool instance_make_rotations(instance_t *instance, uint32_t vertices, fault_t *fault) {
    *instance = (instance_t){0};
    return keep_if(graph_make_complete(&instance->graph, vertices, fault) &&
                       rotations_make(&instance->rotations, vertices, fault),
                   instance);
}

bool instance_make_points(instance_t *instance, uint32_t vertices, fault_t *fault) {
    *instance = (instance_t){0};
    return keep_if(graph_make_on_points(&instance->graph, vertices, fault) &&
                       pair_set_make_sparse(&instance->crossings, instance->graph.edges, fault),
                   instance);
}

void instance_free(instance_t *instance) {
    geometry_free(&instance->geometry);
    free(instance->meta.name);
    free_texts(instance->meta.labels, instance->graph.vertices);
    free_texts(instance->meta.points, 2 * (size_t)instance->graph.vertices);
    signs_free(&instance->signs);
    rotations_free(&instance->rotations);
    pair_set_free(&instance->crossings);
    graph_free(&instance->graph);
    *instance = (instance_t){0};
}

bool instance_to_crossings(instance_t *instance, fault_t *fault) {
    vertex_t k4[4];
    if (instance_has_signs(instance))
        return FAIL(fault, FAULT_INPUT, "this claim is about signs, and not about crossing pairs");
    if (!instance_has_rotations(instance))
        return true;
    if (rotations_crossings(&instance->rotations, &instance->crossings, k4, fault)) {
        rotations_free(&instance->rotations);
        return true;
    }
    if (fault->kind != FAULT_INPUT)
        return false;
    return FAIL(fault, FAULT_INPUT,
                "the rotations of the vertices %s form an undrawable K4, so this rotation system "
                "has no crossing pairs, and is not realizable",
                vertex_list_name(instance, k4, 4).text);
}

bool instance_signs_to_rotations(instance_t *instance, fault_t *fault) {
    sign_tuple_t tuple = signs_forbidden_tuple(&instance->signs, CLASS_MONOTONE);
    if (tuple.size)
        return FAIL(fault, FAULT_INPUT,
                    "no simple monotone drawing has the signs of the vertices %s; ask for the "
                    "class monotone to certify that",
                    vertex_list_name(instance, tuple.vertices, tuple.size).text);
    if (!signs_rotations(&instance->rotations, &instance->signs, NULL, fault))
        return false;
    signs_free(&instance->signs);
    pair_set_free(&instance->crossings);
    return true;
}

/* Looks up each pair of the part, which suits a few vertices of a complete graph. */
static bool restrict_crossings(instance_t *part, const instance_t *whole, const vertex_t *kept,
                               fault_t *fault) {
    const graph_t *graph = &part->graph;
    edge_t *original = allocate(graph->edges, sizeof *original, fault);
    if (!original)
        return false;
    for (edge_t e = 0; e < graph->edges; e++)
        original[e] =
            graph_find_edge(&whole->graph, kept[graph->ends[e].a], kept[graph->ends[e].b]);
    for (edge_t e = 0; e < graph->edges; e++) {
        uint64_t *row = pair_set_row(&part->crossings, e);
        for (edge_t f = e + 1; f < graph->edges; f++)
            bits_set_if(row, f, pair_set_has(&whole->crossings, original[e], original[f]));
    }
    free(original);
    return true;
}

/* The vertices of the whole under their new numbers. One that is left out gets `count`. */
static vertex_t *renaming(const graph_t *whole, const vertex_t *kept, uint32_t count,
                          fault_t *fault) {
    vertex_t *renamed = allocate(whole->vertices, sizeof *renamed, fault);
    for (vertex_t v = 0; renamed && v < whole->vertices; v++)
        renamed[v] = count;
    for (vertex_t v = 0; renamed && v < count; v++)
        renamed[kept[v]] = v;
    return renamed;
}

static bool restrict_graph(instance_t *part, const graph_t *whole, const vertex_t *renamed,
                           uint32_t count, fault_t *fault) {
    ends_t *edges = allocate(whole->edges, sizeof *edges, fault);
    if (!edges)
        return false;
    size_t found = 0;
    for (edge_t e = 0; e < whole->edges; e++) {
        ends_t ends = {renamed[whole->ends[e].a], renamed[whole->ends[e].b]};
        if (ends.a < count && ends.b < count)
            edges[found++] = ends;
    }
    bool made = instance_make_graph(part, count, edges, found, fault);
    free(edges);
    return made;
}

static edge_t renamed_edge(const graph_t *part, const vertex_t *renamed, ends_t ends) {
    return graph_find_edge(part, renamed[ends.a], renamed[ends.b]);
}

/* Goes through the crossings of the whole, which suits a sparse graph. */
static bool carry_crossings(instance_t *part, const instance_t *whole, const vertex_t *renamed,
                            fault_t *fault) {
    const graph_t *graph = &whole->graph;
    for (edge_t e = 0; e < graph->edges; e++) {
        edge_t new_e = renamed_edge(&part->graph, renamed, graph->ends[e]);
        if (new_e == NO_EDGE)
            continue;
        for (edge_t f = e; (f = pair_set_next(&whole->crossings, e, f)) < graph->edges;) {
            edge_t new_f = renamed_edge(&part->graph, renamed, graph->ends[f]);
            if (new_f != NO_EDGE && !pair_set_insert(&part->crossings, new_e, new_f, fault))
                return false;
        }
    }
    return true;
}

bool instance_restrict(instance_t *part, const instance_t *whole, const vertex_t *kept,
                       uint32_t count, fault_t *fault) {
    *part = (instance_t){0};
    if (instance_has_signs(whole))
        return keep_if(instance_make_complete(part, count, fault) &&
                           signs_restrict(&part->signs, &whole->signs, kept, count, fault),
                       part);
    if (instance_has_rotations(whole))
        return keep_if(
            graph_make_complete(&part->graph, count, fault) &&
                rotations_restrict(&part->rotations, &whole->rotations, kept, count, fault),
            part);
    if (graph_is_complete(&whole->graph))
        return keep_if(instance_make_complete(part, count, fault) &&
                           restrict_crossings(part, whole, kept, fault),
                       part);
    vertex_t *renamed = renaming(&whole->graph, kept, count, fault);
    bool made = renamed && restrict_graph(part, &whole->graph, renamed, count, fault) &&
                carry_crossings(part, whole, renamed, fault);
    free(renamed);
    return keep_if(made, part);
}

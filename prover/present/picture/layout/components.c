/* A chain of extra edges joins the components, each in its largest face. The joined drawing is laid
 * out and checked, and then the chain is left out. */
#include "present/picture/layout/components.h"

#include "base/memory.h"

#include <string.h>

/* Where the chain meets a component: at a vertex, just before its edge to `before`. */
typedef struct {
    vertex_t vertex, before;
    uint32_t face_size;
} anchor_t;

typedef struct {
    const map_t *map;
    anchor_t *anchors;
    uint32_t count;
    instance_t instance; /* has only the joined graph */
    drawing_t drawing;
    selection_t outer;
    map_t joined;
    curves_t curves;
} chain_t;

static bool find_anchors(chain_t *chain, fault_t *fault) {
    const map_t *map = chain->map;
    faces_t faces;
    bool ok = faces_make(&faces, map, fault);
    for (vertex_t v = 0; v < map->graph->vertices; v++)
        chain->anchors[v] = (anchor_t){v, v, 0};
    for (dart_t dart = 0; ok && dart < 2 * map->stop_count; dart++) {
        vertex_t v = dart_node(map, dart);
        if (!dart_exists(map, dart) || is_crossing(map, v))
            continue;
        ends_t ends = map->graph->ends[map->stops[dart_stop(dart)].edge];
        uint32_t size = faces.first[faces.left_of[dart] + 1] - faces.first[faces.left_of[dart]];
        anchor_t *anchor = &chain->anchors[map->component[v]];
        if (size > anchor->face_size)
            *anchor = (anchor_t){v, ends.a == v ? ends.b : ends.a, size};
    }
    for (vertex_t v = 0; v < map->graph->vertices; v++)
        if (map->component[v] == v)
            chain->anchors[chain->count++] = chain->anchors[v];
    faces_free(&faces);
    return ok;
}

static bool join_graph(chain_t *chain, fault_t *fault) {
    const graph_t *graph = chain->map->graph;
    ends_t *ends = allocate(graph->edges + chain->count, sizeof *ends, fault);
    if (!ends)
        return false;
    size_t count = 0;
    for (edge_t e = 0; e < graph->edges; e++)
        ends[count++] = graph->ends[e];
    for (uint32_t i = 1; i < chain->count; i++)
        ends[count++] = (ends_t){chain->anchors[i - 1].vertex, chain->anchors[i].vertex};
    bool ok = graph_make(&chain->instance.graph, graph->vertices, ends, count, fault);
    free(ends);
    return ok;
}

static edge_t joined_edge(const chain_t *chain, edge_t e) {
    ends_t ends = chain->map->graph->ends[e];
    return graph_find_edge(&chain->instance.graph, ends.a, ends.b);
}

static void join_rotations(chain_t *chain) {
    const rotations_t *old = chain->map->rotations;
    rotations_t *rotations = &chain->drawing.rotations;
    for (vertex_t v = 0; v < old->vertices; v++)
        for (uint32_t i = 0; i < rotation_degree(old, v); i++)
            rotation_of(rotations, v)[i] = rotation_of(old, v)[i];
    for (uint32_t i = 0; i < chain->count; i++) {
        anchor_t anchor = chain->anchors[i];
        uint32_t degree = rotation_degree(old, anchor.vertex);
        uint32_t start = degree > 0 ? place_in_rotation(old, anchor.vertex, anchor.before) : 0;
        vertex_t *row = rotation_of(rotations, anchor.vertex);
        for (uint32_t k = 0; k < degree; k++)
            *row++ = rotation_of(old, anchor.vertex)[(start + k) % degree];
        if (i > 0)
            *row++ = chain->anchors[i - 1].vertex;
        if (i + 1 < chain->count)
            *row = chain->anchors[i + 1].vertex;
    }
    rotations_index(rotations);
}

static void join_orders(chain_t *chain, const drawing_t *old, const selection_t *outer) {
    drawing_t *drawing = &chain->drawing;
    edge_t edges = chain->map->graph->edges;
    for (edge_t e = 0; e < edges; e++) {
        drawing->first[joined_edge(chain, e) + 1] = old->first[e + 1] - old->first[e];
        chain->outer.edges[joined_edge(chain, e)] = outer->edges[e];
    }
    for (edge_t e = 0; e < chain->instance.graph.edges; e++)
        drawing->first[e + 1] += drawing->first[e];
    for (size_t i = 0; i < old->first[edges]; i++)
        drawing->met[i] = 2 * joined_edge(chain, arc_edge(old->met[i])) + old->met[i] % 2;
}

static bool copy_curves(curves_t *curves, const chain_t *chain, fault_t *fault) {
    const graph_t *graph = chain->map->graph;
    memcpy(curves->vertices, chain->curves.vertices, graph->vertices * sizeof *curves->vertices);
    for (edge_t e = 0; e < graph->edges; e++) {
        const size_t *first = chain->curves.first + joined_edge(chain, e);
        for (size_t i = first[0]; i < first[1]; i++)
            if (!curves_extend(curves, e, chain->curves.spots[i], fault))
                return false;
    }
    return true;
}

bool lay_out_components(curves_t *curves, map_t *map, const drawing_t *drawing,
                        const layout_options_t *options, fault_t *fault) {
    if (graph_is_complete(map->graph))
        return lay_out(curves, map, options, fault);
    chain_t chain = {.map = map, .outer = *options->outer};
    const graph_t *graph = &chain.instance.graph;
    layout_options_t joined_options = *options;
    joined_options.outer = &chain.outer;
    chain.outer.edges = NULL;
    bool ok = (chain.anchors = allocate(map->graph->vertices, sizeof(anchor_t), fault)) &&
              find_anchors(&chain, fault) && join_graph(&chain, fault) &&
              drawing_make(&chain.drawing, graph, map->nodes - graph->vertices, fault) &&
              (chain.outer.edges = allocate(graph->edges, sizeof(bool), fault));
    if (ok) {
        join_rotations(&chain);
        join_orders(&chain, drawing, options->outer);
    }
    ok = ok && map_make(&chain.joined, &chain.instance, &chain.drawing, fault) &&
         curves_make(&chain.curves, graph, fault) &&
         lay_out(&chain.curves, &chain.joined, &joined_options, fault) &&
         copy_curves(curves, &chain, fault);
    curves_free(&chain.curves);
    map_free(&chain.joined);
    free(chain.anchors);
    free(chain.outer.edges);
    drawing_free(&chain.drawing);
    instance_free(&chain.instance);
    return ok;
}

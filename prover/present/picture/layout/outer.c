/* A K4 with a crossing can be drawn straight only if the outer face lies on the empty side of its
 * uncrossed 4-cycle. A walk through the faces changes sides whenever it passes an edge of the
 * cycle.
 */
#include "present/picture/layout/outer.h"

#include "base/memory.h"

typedef struct {
    const map_t *map;
    faces_t faces;
    uint32_t *first, *framed; /* for each edge, the crossings whose 4-cycle has it */
    bool *bent;               /* each node: the walk is on the crossing's side of its cycle */
    bool *offset;             /* each node: what the first walk had wrong in `bent` */
    uint32_t bent_count;
    uint32_t *costs; /* each face: bent_count there */
    bool *seen;      /* each face */
    dart_t *trail;   /* the darts by which the walk has entered the faces on its way back */
} walk_t;

static void list_cycle(const map_t *map, const stop_t *stop, edge_t cycle[4]) {
    ends_t e = map->graph->ends[stop->edge];
    ends_t f = map->graph->ends[arc_edge(stop->met)];
    for (int i = 0; i < 4; i++)
        cycle[i] = complete_edge(map->graph->vertices, i / 2 ? e.a : e.b, i % 2 ? f.a : f.b);
}

/* A counting sort: one pass counts, and one fills each list from its end. */
static void index_cycles(walk_t *walk) {
    const map_t *map = walk->map;
    for (int pass = 0; pass < 2; pass++) {
        for (uint32_t s = 0; s < map->stop_count; s++) {
            const stop_t *stop = &map->stops[s];
            if (!is_crossing(map, stop->node) || stop->twin < s)
                continue;
            edge_t cycle[4];
            list_cycle(map, stop, cycle);
            for (int i = 0; i < 4; i++)
                if (pass == 0)
                    walk->first[cycle[i]]++;
                else
                    walk->framed[--walk->first[cycle[i]]] = stop->node;
        }
        for (edge_t e = 0; pass == 0 && e < map->graph->edges; e++)
            walk->first[e + 1] += walk->first[e];
    }
}

static void toggle(walk_t *walk, uint32_t node) {
    walk->bent[node] = !walk->bent[node];
    walk->bent_count = walk->bent[node] ? walk->bent_count + 1 : walk->bent_count - 1;
}

static void pass_over(walk_t *walk, dart_t dart) {
    edge_t e = walk->map->stops[dart_stop(dart)].edge;
    for (uint32_t i = walk->first[e]; i < walk->first[e + 1]; i++)
        toggle(walk, walk->framed[i]);
}

/* A face at a crossing is on that crossing's side. */
static void visit(walk_t *walk, uint32_t face) {
    walk->seen[face] = true;
    walk->costs[face] = walk->bent_count;
    for (uint32_t i = walk->faces.first[face]; i < walk->faces.first[face + 1]; i++) {
        uint32_t node = dart_node(walk->map, walk->faces.darts[i]);
        walk->offset[node] = is_crossing(walk->map, node) && !walk->bent[node];
    }
}

/* Depth first, from face 0 and back to it. */
static void walk_faces(walk_t *walk) {
    const faces_t *faces = &walk->faces;
    for (uint32_t f = 0; f < faces->count; f++)
        walk->seen[f] = false;
    visit(walk, 0);
    for (uint32_t depth = 0;;) {
        uint32_t face = depth > 0 ? faces->left_of[walk->trail[depth - 1]] : 0;
        uint32_t i = faces->first[face];
        uint32_t end = faces->first[face + 1];
        while (i < end && walk->seen[faces->left_of[dart_reverse(faces->darts[i])]])
            i++;
        if (i < end) {
            walk->trail[depth] = dart_reverse(faces->darts[i]);
            pass_over(walk, walk->trail[depth]);
            visit(walk, faces->left_of[walk->trail[depth++]]);
        } else if (depth > 0) {
            pass_over(walk, walk->trail[--depth]);
        } else {
            return;
        }
    }
}

static void count_bent_k4s(walk_t *walk) {
    index_cycles(walk);
    walk_faces(walk);
    for (uint32_t node = 0; node < walk->map->nodes; node++)
        if (walk->offset[node])
            toggle(walk, node);
    walk_faces(walk);
}

static uint32_t count_set(const bool *flags, uint32_t count) {
    uint32_t set = 0;
    for (uint32_t i = 0; i < count; i++)
        set += flags[i];
    return set;
}

/* Whether the face has had this side's edge, or else its node, on an earlier side. */
static bool is_repeat(const walk_t *walk, uint32_t face, uint32_t side, bool of_edge) {
    const stop_t *stop = &walk->map->stops[dart_stop(walk->faces.darts[side])];
    for (uint32_t i = walk->faces.first[face]; i < side; i++) {
        const stop_t *earlier = &walk->map->stops[dart_stop(walk->faces.darts[i])];
        if (of_edge ? earlier->edge == stop->edge : earlier->node == stop->node)
            return true;
    }
    return false;
}

static bool pick(const walk_t *walk, const selection_t *wanted, dart_t *outer) {
    const map_t *map = walk->map;
    const faces_t *faces = &walk->faces;
    uint32_t needed = count_set(wanted->vertices, map->graph->vertices) +
                      count_set(wanted->edges, map->graph->edges);
    int64_t best = INT64_MAX;
    for (uint32_t f = 0; f < faces->count; f++) {
        uint32_t touched = 0;
        int64_t cost = (int64_t)walk->costs[f] << 24; /* ties: more vertices, then more sides */
        for (uint32_t i = faces->first[f]; i < faces->first[f + 1]; i++) {
            const stop_t *stop = &map->stops[dart_stop(faces->darts[i])];
            bool at_vertex = !is_crossing(map, stop->node);
            touched += wanted->edges[stop->edge] && !is_repeat(walk, f, i, true);
            touched += at_vertex && wanted->vertices[stop->node] && !is_repeat(walk, f, i, false);
            cost -= at_vertex ? 1 << 12 : 1;
        }
        if (touched >= needed && cost < best) {
            best = cost;
            *outer = faces->darts[faces->first[f]];
        }
    }
    return best < INT64_MAX;
}

bool choose_outer_face(map_t *map, const selection_t *wanted, fault_t *fault) {
    walk_t walk = {.map = map};
    bool ok = faces_make(&walk.faces, map, fault) &&
              (walk.first = allocate(map->graph->edges + 1, sizeof *walk.first, fault)) &&
              (walk.framed = allocate(4 * map->nodes, sizeof *walk.framed, fault)) &&
              (walk.bent = allocate(map->nodes, sizeof *walk.bent, fault)) &&
              (walk.offset = allocate(map->nodes, sizeof *walk.offset, fault)) &&
              (walk.costs = allocate(walk.faces.count, sizeof *walk.costs, fault)) &&
              (walk.seen = allocate(walk.faces.count, sizeof *walk.seen, fault)) &&
              (walk.trail = allocate(walk.faces.count, sizeof *walk.trail, fault));
    if (ok) {
        if (graph_is_complete(map->graph))
            count_bent_k4s(&walk);
        ok = pick(&walk, wanted, &map->outer) ||
             FAIL(fault, FAULT_INPUT, "%s: no face of the drawing touches all of these",
                  wanted->what);
    }
    faces_free(&walk.faces);
    void *arrays[] = {walk.first, walk.framed, walk.bent, walk.offset,
                      walk.costs, walk.seen,   walk.trail};
    for (size_t i = 0; i < COUNT_OF(arrays); i++)
        free(arrays[i]);
    return ok;
}

/* The figure of a refutation: its edges as chords of a circle, with the crossings that are asked of
 * them. A Kuratowski subdivision has a colour for each path. */
#include "base/memory.h"
#include "claims/refuted/refuted.h"
#include "model/names.h"
#include "present/picture/audit.h"
#include "present/picture/figure/sketch.h"

enum { MAX_LISTED = 40, MAX_SKETCHED_EDGES = 1000 };

typedef struct {
    vertex_t vertices[2 * MAX_SKETCHED_EDGES];
    uint32_t count;
} circle_t;

static void place(circle_t *circle, vertex_t v) {
    for (uint32_t i = 0; i < circle->count; i++)
        if (circle->vertices[i] == v)
            return;
    circle->vertices[circle->count++] = v;
}

/* Follows a cycle through all branch vertices, by its paths' numbers in spec/refutation.md. The
 * inner vertices of each other path come before the branch vertex at which it starts. */
static void place_subdivision(circle_t *circle, const step_t *subdivision) {
    static const uint32_t k5[] = {0, 4, 7, 9, 3};
    static const uint32_t k33[] = {0, 3, 4, 7, 8, 2};
    bool complete = subdivision->path_count == MAX_PATHS;
    const uint32_t *nodes = subdivision->nodes;
    const uint32_t *start = subdivision->path_start;
    unsigned on_cycle = 0;
    for (uint32_t k = 0; k < (complete ? 5 : 6); k++)
        on_cycle |= 1U << (complete ? k5 : k33)[k];
    for (uint32_t k = 0; k < (complete ? 5 : 6); k++) {
        uint32_t p = (complete ? k5 : k33)[k];
        bool backwards = complete ? k == 4 : k % 2;
        vertex_t branch = nodes[backwards ? start[p + 1] - 1 : start[p]];
        for (uint32_t q = 0; q < subdivision->path_count; q++)
            if (!(on_cycle >> q & 1) && nodes[start[q]] == branch)
                for (uint32_t i = start[q + 1] - 2; i > start[q]; i--)
                    place(circle, nodes[i]);
        for (uint32_t i = 0; i + 1 < start[p + 1] - start[p]; i++)
            place(circle, nodes[backwards ? start[p + 1] - 1 - i : start[p] + i]);
    }
}

static void sketch_subdivision(const sketch_t *sketch, const step_t *subdivision) {
    const figure_t *figure = sketch->figure;
    const uint32_t *nodes = subdivision->nodes;
    for (uint32_t p = 0; p < subdivision->path_count; p++)
        for (uint32_t i = subdivision->path_start[p] + 1; i < subdivision->path_start[p + 1]; i++)
            sketch_edge(sketch, graph_find_edge(&figure->instance->graph, nodes[i - 1], nodes[i]),
                        edge_pen(1.1, palette_colour(figure, p % PALETTE_SIZE)));
}

static void sketch_core(sketch_t *sketch, const core_t *core) {
    const instance_t *instance = sketch->figure->instance;
    const ends_t *ends = instance->graph.ends;
    for (const edge_t *e = core->edges; e < core->edges + core->edge_count; e++)
        sketch_edge(sketch, *e, edge_pen(1.1, palette_colour(sketch->figure, 0)));
    for (const edge_t *e = core->edges; e < core->edges + core->edge_count; e++)
        for (const edge_t *f = core->edges; f < e; f++)
            if (independent(ends[*f], ends[*e]))
                sketch_pair(sketch, ends[*f], ends[*e], pair_set_has(&instance->crossings, *f, *e),
                            false);
}

static void add_notes(const sketch_t *sketch, const core_t *core, const step_t *subdivision,
                      size_t first) {
    const ends_t *ends = sketch->figure->instance->graph.ends;
    notes_t notes = notes_start(sketch->figure, first, "Not realizable");
    if (subdivision) {
        notes_say(&notes,
                  "A Kuratowski subdivision of %s. In every drawing, two of its paths without a "
                  "common end cross, but the instance has no such crossing.",
                  subdivided_graph(subdivision));
        return;
    }
    notes_say(&notes,
              "No simple drawing of these %u edges has exactly these crossings:", core->edge_count);
    for (size_t i = 0; i < core->pair_count && i < MAX_LISTED; i++)
        notes_list_pair(&notes, ends[core->pairs[i].e], ends[core->pairs[i].f], false);
    if (core->pair_count == 0)
        notes_say(&notes, "none.");
    if (core->pair_count > MAX_LISTED)
        notes_say(&notes, "and %zu more.", core->pair_count - MAX_LISTED);
    sketch_legend(sketch, &notes);
}

static void figure_core(const figure_t *figure, const core_t *core, const step_t *subdivision) {
    size_t first = figure->scene->item_count;
    circle_t circle = {.count = 0};
    if (subdivision)
        place_subdivision(&circle, subdivision);
    for (uint32_t i = 0; i < core->edge_count; i++) {
        place(&circle, figure->instance->graph.ends[core->edges[i]].a);
        place(&circle, figure->instance->graph.ends[core->edges[i]].b);
    }
    sketch_t sketch;
    sketch_start(&sketch, figure, circle.vertices, circle.count);
    if (subdivision)
        sketch_subdivision(&sketch, subdivision);
    else
        sketch_core(&sketch, core);
    sketch_vertices(&sketch);
    if (!figure->brief)
        add_notes(&sketch, core, subdivision, first);
}

uint64_t refuted_weigh(const instance_t *instance, const proof_t *proof) {
    core_t core;
    fault_t fault; /* the picture will run out of memory too, and say so */
    uint64_t weight =
        core_make(&core, instance, proof, &fault) ? core.edge_count + core.pair_count : 0;
    core_free(&core);
    return weight;
}

bool refuted_picture(const figure_t *figure, const proof_t *proof, fault_t *fault) {
    facts_t facts;
    core_t core = {0};
    bool done = audit_facts(&facts, figure->instance, proof, NULL, fault) &&
                core_make(&core, figure->instance, proof, fault) &&
                (core.edge_count <= MAX_SKETCHED_EDGES ||
                 FAIL(fault, FAULT_RESOURCE,
                      "the refutation's %u edges are past the limit of %d for a picture",
                      core.edge_count, MAX_SKETCHED_EDGES));
    if (done)
        figure_core(figure, &core, refutation_subdivision(proof_refutation(proof)));
    core_free(&core);
    return done;
}

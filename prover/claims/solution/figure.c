/* The figure of a Z2 solution: the base drawing, with a lasso for each switch. */
#include "claims/solution/solution.h"
#include "model/names.h"
#include "present/picture/audit.h"
#include "present/picture/figure/sketch.h"
#include "present/picture/layout/exact.h"

#include <inttypes.h>
#include <stdio.h>

enum { MAX_LISTED = 30, MAX_LOOPS = 4, LOOP_STEPS = 32 };

/* Points in strictly convex position have exactly the crossings of the base drawing. They go round
 * once, so it is enough that every corner turns the same way. */
static bool is_convex(const sketch_t *sketch) {
    uint32_t n = sketch->count;
    for (vertex_t v = 0; n > 2 && v < n; v++) {
        int64_t turn =
            spot_turn(spot_at(sketch_place(sketch, v)), spot_at(sketch_place(sketch, (v + 1) % n)),
                      spot_at(sketch_place(sketch, (v + 2) % n)));
        if (sketch->figure->options->mirror ? turn >= 0 : turn <= 0)
            return false;
    }
    return true;
}

static void add_lasso(const sketch_t *sketch, vector_t from, vector_t around, double radius,
                      pen_t pen) {
    scene_t *scene = sketch->figure->scene;
    spot_t loop[LOOP_STEPS + 1];
    for (int i = 0; i <= LOOP_STEPS; i++)
        loop[i] = spot_at(moved(around, radius, heading(2 * M_PI * i / (double)LOOP_STEPS)));
    pen.width = 0.9;
    pen.role = PEN_SWITCH;
    scene_add(scene, (item_t){ITEM_LINE, .count = LOOP_STEPS + 1, .pen = pen}, loop);
    scene_disc(scene, spot_at(from), 1, pen, pen.colour);
    pen.dash = DASHED;
    sketch_tie(sketch, from, between(around, from, radius / distance(around, from)), pen);
}

static vertex_t next_switch(const facts_t *facts, edge_t e, vertex_t from) {
    return (vertex_t)bits_next(solution_row(&facts->proof->solution, e), from,
                               facts->instance->graph.vertices);
}

/* Switched edges get a colour, which their lassos share. */
static void add_edges(const sketch_t *sketch, const facts_t *facts, double vertex_radius) {
    const graph_t *graph = &facts->instance->graph;
    uint32_t loops[MAX_SMALL_VERTICES] = {0};
    uint32_t switched = 0;
    for (edge_t e = 0; e < graph->edges; e++)
        if (next_switch(facts, e, 0) == graph->vertices)
            sketch_edge(sketch, e, edge_pen(0.8, MUTED));
    for (edge_t e = 0; e < graph->edges; e++) {
        vertex_t v = next_switch(facts, e, 0);
        if (v == graph->vertices)
            continue;
        pen_t pen =
            sketch_edge(sketch, e, edge_pen(1.6, palette_colour(sketch->figure, switched++)));
        vector_t a = sketch_place(sketch, graph->ends[e].a);
        vector_t b = sketch_place(sketch, graph->ends[e].b);
        for (; v < graph->vertices; v = next_switch(facts, e, v + 1)) {
            vector_t around = sketch_place(sketch, v);
            add_lasso(sketch, between(a, b, 0.25 + 0.5 * nearest_share(around, a, b)), around,
                      vertex_radius + 2.5 + 2 * (loops[v]++ % MAX_LOOPS), pen);
        }
    }
}

static void add_notes(const sketch_t *sketch, const facts_t *facts, size_t first) {
    const instance_t *instance = facts->instance;
    uint64_t switches = facts->solution.switches;
    uint64_t listed = 0;
    notes_t notes = notes_start(sketch->figure, first, "Z2-realizable");
    if (switches == 0) {
        notes_say(&notes, "The base drawing needs no switch.");
        return;
    }
    notes_say(
        &notes,
        "The base drawing, with %" PRIu64 " switch%s. Pull each edge along its dashed line and "
        "over the vertex in the loop. Then the independent pairs that cross oddly are exactly "
        "those of the instance.",
        switches, switches == 1 ? "" : "es");
    notes_say(&notes, "The switches:");
    for (edge_t e = 0; e < instance->graph.edges; e++)
        for (vertex_t v = next_switch(facts, e, 0);
             v < instance->graph.vertices && listed < MAX_LISTED;
             v = next_switch(facts, e, v + 1), listed++) {
            char entry[3 * sizeof(name_t)];
            snprintf(entry, sizeof entry, "%s over %s", edge_name(instance, e).text,
                     vertex_name(instance, v).text);
            notes_list(&notes, entry, false);
        }
    if (listed < switches)
        notes_say(&notes, "and %" PRIu64 " more.", switches - listed);
}

/* For an independent odd crossing number, whose instance has the odd pairs as its crossings. */
static void add_odd_pairs(const sketch_t *sketch, size_t first) {
    const instance_t *instance = sketch->figure->instance;
    const pair_set_t *odd = &instance->crossings;
    line_t heading = {""};
    line_add_count(&heading, pair_set_count(odd), "independent pair crosses oddly",
                   "independent pairs cross oddly");
    notes_t notes = notes_start(sketch->figure, first, heading.text);
    notes_say(&notes, "Pull each edge along its dashed lines and over the vertices in the loops. "
                      "Then only these independent pairs cross oddly:");
    uint64_t listed = 0;
    for (edge_t e = 0; e < odd->edges; e++)
        for (edge_t f = e; listed < MAX_LISTED && (f = pair_set_next(odd, e, f)) < odd->edges;
             listed++)
            notes_list_pair(&notes, instance->graph.ends[e], instance->graph.ends[f], false);
    if (listed == 0)
        notes_say(&notes, "none.");
    if (listed < pair_set_count(odd))
        notes_say(&notes, "and %" PRIu64 " more.", pair_set_count(odd) - listed);
}

static bool figure_solution(const figure_t *figure, const facts_t *facts, fault_t *fault) {
    size_t first = figure->scene->item_count;
    uint32_t n = figure->instance->graph.vertices;
    vertex_t order[MAX_SMALL_VERTICES];
    for (vertex_t v = 0; v < n; v++)
        order[v] = v;
    sketch_t sketch;
    sketch_start(&sketch, figure, order, n);
    if (!is_convex(&sketch))
        return FAIL_INTERNAL(fault, "the base drawing is not convex");
    sketch.drawing = ++figure->scene->drawings;
    add_edges(&sketch, facts, sketch_vertices(&sketch));
    if (!figure->brief && figure->marks_crossings)
        add_odd_pairs(&sketch, first);
    else if (!figure->brief)
        add_notes(&sketch, facts, first);
    return true;
}

/* Stops counting once the limit is passed. */
uint64_t solution_weigh(const instance_t *instance, const proof_t *proof) {
    const graph_t *graph = &instance->graph;
    const solution_t *solution = &proof->solution;
    uint64_t weight = 0;
    for (edge_t e = 0; e < graph->edges; e++) {
        for (edge_t f = e + 1; f < graph->edges && graph->ends[f].a < graph->ends[e].b; f++)
            weight += base_crosses(graph->ends[e], graph->ends[f]);
        for (size_t i = 0; i < solution->row_words; i++)
            weight += bits_count(solution_row(solution, e)[i]);
        if (weight > MAX_PICTURE_CROSSINGS)
            break;
    }
    return weight;
}

bool solution_picture(const figure_t *figure, const proof_t *proof, fault_t *fault) {
    facts_t facts;
    return audit_facts(&facts, figure->instance, proof, NULL, fault) &&
           audit_solution(figure->instance, &proof->solution, fault) &&
           figure_solution(figure, &facts, fault);
}

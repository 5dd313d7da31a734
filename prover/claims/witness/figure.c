/* The figure of a parity witness: its edges in the base drawing, with its pairs marked. */
#include "base/memory.h"
#include "claims/witness/witness.h"
#include "model/names.h"
#include "present/picture/audit.h"
#include "present/picture/figure/sketch.h"

#include <stdio.h>

enum { MAX_LISTED = 40 };

static void say_reason(notes_t *notes, const facts_t *facts) {
    const witness_t *witness = &facts->proof->witness;
    const witness_facts_t *found = &facts->witness;
    size_t asked = found->in_instance;
    if (witness->label == CASE_EVEN_K5)
        notes_say(notes,
                  "Of the 15 independent pairs of this K5, %zu must cross oddly, but in every "
                  "drawing an odd number do.",
                  asked);
    else if (witness->label == CASE_ODD_2K3)
        notes_say(notes,
                  "Of the 9 pairs between the triangles (%s) and (%s), %zu must cross oddly, but "
                  "two closed curves cross an even number of times.",
                  vertex_list_name(facts->instance, found->vertices, 3).text,
                  vertex_list_name(facts->instance, found->vertices + 3, 3).text, asked);
    else
        notes_say(notes,
                  "Of the %zu pairs of the witness, %zu must cross oddly. In the base drawing %zu "
                  "do, and no switch changes the parity of that number.",
                  witness->count, asked, found->in_base);
}

static void add_notes(const sketch_t *sketch, const facts_t *facts, size_t first) {
    const instance_t *instance = facts->instance;
    const witness_t *witness = &facts->proof->witness;
    char text[80];
    snprintf(text, sizeof text, "Not Z2-realizable: %s",
             witness_case_names[facts->proof->witness.label]);
    notes_t notes = notes_start(sketch->figure, first, text);
    say_reason(&notes, facts);
    notes_say(&notes, "The pairs, bold if they must cross oddly:");
    for (size_t i = 0; i < witness->count && i < MAX_LISTED; i++) {
        pair_t pair = witness->pairs[i];
        notes_list_pair(&notes, instance->graph.ends[pair.e], instance->graph.ends[pair.f],
                        pair_set_has(&instance->crossings, pair.e, pair.f));
    }
    if (witness->count > MAX_LISTED)
        notes_say(&notes, "and %zu more.", witness->count - MAX_LISTED);
    sketch_legend(sketch, &notes);
}

static void sketch_witness(sketch_t *sketch, const facts_t *facts, bool *drawn) {
    const instance_t *instance = facts->instance;
    const witness_t *witness = &facts->proof->witness;
    const ends_t *ends = instance->graph.ends;
    for (size_t i = 0; i < 2 * witness->count; i++) {
        edge_t e = i % 2 ? witness->pairs[i / 2].f : witness->pairs[i / 2].e;
        pen_t pen = witness->label == CASE_ODD_2K3
                        ? triangle_pen(sketch->figure, facts->witness.vertices, ends[e])
                        : edge_pen(1.1, palette_colour(sketch->figure, 0));
        if (!drawn[e])
            sketch_edge(sketch, e, pen);
        drawn[e] = true;
    }
    for (const pair_t *pair = witness->pairs; pair < witness->pairs + witness->count; pair++)
        sketch_pair(sketch, ends[pair->e], ends[pair->f],
                    pair_set_has(&instance->crossings, pair->e, pair->f), false);
    sketch_vertices(sketch);
}

static bool figure_witness(const figure_t *figure, const facts_t *facts, fault_t *fault) {
    const graph_t *graph = &figure->instance->graph;
    size_t first = figure->scene->item_count;
    bool *drawn = allocate(graph->edges, sizeof *drawn, fault);
    if (!drawn)
        return false;
    vertex_t order[MAX_SMALL_VERTICES];
    uint32_t count = 0;
    for (vertex_t v = 0; v < graph->vertices; v++)
        if (bits_get(facts->witness.vertex_set, v))
            order[count++] = v;
    sketch_t sketch;
    sketch_start(&sketch, figure, order, count);
    sketch_witness(&sketch, facts, drawn);
    if (!figure->brief)
        add_notes(&sketch, facts, first);
    free(drawn);
    return true;
}

uint64_t witness_weigh(const instance_t *instance, const proof_t *proof) {
    (void)instance;
    return proof->witness.count;
}

bool witness_picture(const figure_t *figure, const proof_t *proof, fault_t *fault) {
    facts_t facts;
    return audit_facts(&facts, figure->instance, proof, NULL, fault) &&
           figure_witness(figure, &facts, fault);
}

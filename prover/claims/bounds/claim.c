#include "claims/bounds/bounds.h"
#include "claims/solution/solution.h"
#include "io/write/parts.h"
#include "io/write/refutation.h"
#include "present/picture/audit.h"
#include "present/picture/figure/figure.h"

#include <inttypes.h>

static void emit_row(emitter_t *out, const char *before, const vertex_t *vertices, size_t count) {
    emit_raw(out, before);
    for (size_t i = 0; i < count; i++) {
        emit_raw(out, i > 0 ? ", " : "[");
        emit_raw_integer(out, vertices[i]);
    }
    emit_raw(out, "]");
}

static bool emit_part(emitter_t *out, const bound_part_t *part, fault_t *fault) {
    emit_raw(out, "\n  - lower: ");
    emit_raw_integer(out, part->lower);
    emit_row(out, "\n    vertices: ", part->vertices, part->graph.vertices);
    for (edge_t e = 0; e < part->graph.edges; e++)
        emit_row(out, e > 0 ? ", " : "\n    paths: [", part->nodes + part->first[e],
                 part->first[e + 1] - part->first[e]);
    emit_raw(out, "]");
    return emit_refutation(out, &part->graph, &part->refutation, 4, fault);
}

bool bounds_write(emitter_t *out, const instance_t *instance, const proof_t *proof,
                  fault_t *fault) {
    const bounds_t *bounds = proof_bounds(proof);
    emit_mapping(out, "instance");
    emit_graph(out, &instance->graph);
    emit_mapping_end(out);
    fprintf(emit_key(out, "bounds"), "{lower: %" PRIu64 ", upper: %" PRIu64 "}", bounds->lower,
            bounds->upper);
    if (is_odd_claim(proof))
        emit_solution(out, &instance->graph, &proof->solution);
    else
        emit_drawing(out, &instance->graph, &proof->drawing);
    if (bounds->part_count > 0)
        emit_raw(out, "\nrefutation:\n  parts:");
    for (size_t i = 0; i < bounds->part_count; i++)
        if (!emit_part(out, &bounds->parts[i], fault))
            return false;
    return true;
}

void bounds_summarize(const instance_t *instance, const proof_t *proof, verdict_t *verdict) {
    (void)instance;
    const bounds_t *bounds = proof_bounds(proof);
    verdict->open = bounds->lower < bounds->upper;
    verdict->crossing_number = bounds->upper;
}

void bounds_describe(const instance_t *instance, const proof_t *proof, line_t *line) {
    (void)instance;
    const bounds_t *bounds = proof_bounds(proof);
    if (bounds->lower == bounds->upper)
        line_add(line, "; exactly %" PRIu64, bounds->upper);
    else
        line_add(line, "; at least %" PRIu64 " and at most %" PRIu64 ", not settled", bounds->lower,
                 bounds->upper);
}

void bounds_verdict(const instance_t *instance, const proof_t *proof, line_t *line) {
    line_add(line, " vertices=%u edges=%u lower=%" PRIu64 " upper=%" PRIu64,
             instance->graph.vertices, instance->graph.edges, proof_bounds(proof)->lower,
             proof_bounds(proof)->upper);
}

uint64_t bounds_weigh(const instance_t *instance, const proof_t *proof) {
    return is_odd_claim(proof) ? solution_weigh(instance, proof)
                               : proof->drawing.first[instance->graph.edges] / 2;
}

/* The picture is that of the upper bound, as a proof about its own crossings. */
bool bounds_picture(const figure_t *figure, const proof_t *proof, fault_t *fault) {
    instance_t crossed = {.graph = figure->instance->graph, .meta = figure->instance->meta};
    figure_t shown = *figure;
    shown.instance = &crossed;
    shown.marks_crossings = true;
    proof_t solved = {.claim = CLAIM_Z2_REALIZABLE, .solution = proof->solution};
    facts_t facts;
    bool done = audit_facts(&facts, figure->instance, proof, NULL, fault) &&
                upper_pairs(&crossed.crossings, &crossed.graph, proof, fault) &&
                (is_odd_claim(proof) ? solution_picture(&shown, &solved, fault)
                                     : audit_drawing(&crossed, &proof->drawing, fault) &&
                                           figure_drawing(&shown, &proof->drawing, NULL, fault));
    pair_set_free(&crossed.crossings);
    return done;
}

const claim_row_t bounds_claim = {
    .name = "crossing-number",
    .version = 2,
    .sparse_version = 2,
    .subject = SUBJECT_GRAPH,
    .keys = "bounds drawing",
    .optional_keys = "refutation",
    .shows_drawing = true,
    .weight_unit = "crossings",
    .number_name = "crossing number",
    CLAIM_FUNCTIONS(bounds),
};

const claim_row_t odd_bounds_claim = {
    .name = "independent-odd-crossing-number",
    .version = 2,
    .sparse_version = 2,
    .subject = SUBJECT_GRAPH,
    .keys = "bounds solution",
    .optional_keys = "refutation",
    .z2 = true,
    .weight_unit = "or more crossings and switches",
    .number_name = "independent odd crossing number",
    CLAIM_FUNCTIONS(bounds),
};

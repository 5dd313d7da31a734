/* The claim `in-class`. Its proof is a drawing, or signs from left to right. */
#include "questions/classes/member.h"
#include "base/memory.h"
#include "claims/classes/classes.h"
#include "claims/realizable/realizable.h"
#include "io/read/formats/sections.h"
#include "io/read/formats/signs.h"
#include "io/write/parts.h"
#include "present/explain/explain.h"
#include "present/explain/page.h"
#include "present/picture/audit.h"
#include "present/picture/figure/figure.h"

static bool has_drawing(const proof_t *proof) {
    return !class_has_signs(((const class_proof_t *)proof->data)->kind);
}

bool in_class_write(emitter_t *out, const instance_t *instance, const proof_t *proof,
                    fault_t *fault) {
    const class_proof_t *data = proof->data;
    emit_word(out, "class", class_names[data->kind]);
    if (has_drawing(proof))
        return realizable_write(out, instance, proof, fault);
    emit_instance(out, instance);
    if (!instance_has_signs(instance)) {
        emit_mapping(out, "sweep");
        emit_vertices(out, "order", data->sweep.order, instance->graph.vertices);
        emit_signs(out, &data->sweep.signs);
        emit_mapping_end(out);
    }
    return true;
}

static bool read_sweep(node_t sweep, const graph_t *graph, class_proof_t *data) {
    if (!node_expect_keys(sweep, "sweep", "order signs", NULL) ||
        !node_vertices(node_get(sweep, "order"), graph, data->sweep.order, graph->vertices))
        return false;
    bool seen[MAX_COMPLETE_VERTICES] = {false};
    for (uint32_t i = 0; i < graph->vertices; i++) {
        if (seen[data->sweep.order[i]])
            return REFUSE_NODE(sweep, "the `order` has %u twice", data->sweep.order[i]);
        seen[data->sweep.order[i]] = true;
    }
    shown_t room;
    node_t signs = node_get(sweep, "signs");
    return signs_from_word(sweep.tape->reading, node_word(signs, &room), signs.line,
                           graph->vertices, &data->sweep.signs);
}

bool in_class_read(sections_t *sections, instance_t *instance, proof_t *proof, fault_t *fault) {
    class_proof_t *data = read_class(sections, instance, proof, fault);
    if (!data)
        return false;
    node_t sweep = sections_get(sections, "sweep");
    bool needs_sweep = !has_drawing(proof) && !instance_has_signs(instance);
    if (node_exists(sweep) != needs_sweep ||
        node_exists(sections_get(sections, "drawing")) != has_drawing(proof))
        return FAIL(fault, FAULT_INPUT, "this claim takes %s; is the certificate cut off?",
                    needs_sweep          ? "a `sweep`, and no `drawing`"
                    : has_drawing(proof) ? "a `drawing`, and no `sweep`"
                                         : "no proof section");
    if (has_drawing(proof))
        return realizable_read(sections, instance, proof, fault);
    return !needs_sweep || read_sweep(sweep, &instance->graph, data);
}

void in_class_summarize(const instance_t *instance, const proof_t *proof, verdict_t *verdict) {
    (void)instance;
    verdict->label = class_names[((const class_proof_t *)proof->data)->kind];
}

void in_class_describe(const instance_t *instance, const proof_t *proof, line_t *line) {
    line_add(line, "; %s", verdict_of(instance, proof).label);
}

void in_class_verdict(const instance_t *instance, const proof_t *proof, line_t *line) {
    line_add(line, " class=%s vertices=%u", verdict_of(instance, proof).label,
             instance->graph.vertices);
}

static bool same_rotations(const rotations_t *one, const rotations_t *other) {
    uint32_t length = one->vertices - 1;
    for (vertex_t v = 0; v <= length; v++)
        for (uint32_t i = 0; i < length; i++) {
            uint32_t shift = rotation_place(other, v, rotation_of(one, v)[0]);
            if (rotation_of(one, v)[i] != rotation_of(other, v)[(i + shift) % length])
                return false;
        }
    return true;
}

static bool gather_sweep(facts_t *facts, const class_proof_t *data, fault_t *fault) {
    const instance_t *instance = facts->instance;
    if (signs_forbidden_tuple(signs_of_proof(instance, data), data->kind).size)
        facts->flaw = "its signs have a forbidden tuple";
    if (facts->flaw || instance_has_signs(instance))
        return true;
    rotations_t rotations;
    pair_set_t crossings = {0};
    vertex_t undrawable[4];
    bool by_rotations = instance_has_rotations(instance);
    bool done = signs_rotations(&rotations, &data->sweep.signs, data->sweep.order, fault) &&
                (by_rotations || rotations_crossings(&rotations, &crossings, undrawable, fault));
    if (done && !(by_rotations ? same_rotations(&rotations, &instance->rotations)
                               : pair_set_equal(&crossings, &instance->crossings)))
        facts->flaw = "its sweep is not a drawing of its instance";
    pair_set_free(&crossings);
    rotations_free(&rotations);
    return done;
}

bool in_class_gather(facts_t *facts, const catalogue_t *catalogue, fault_t *fault) {
    const class_proof_t *data = facts->proof->data;
    if (!has_drawing(facts->proof))
        return gather_sweep(facts, data, fault);
    const rotations_t *rotations = &facts->proof->drawing.rotations;
    if (catalogue && !realizable_gather(facts, catalogue, fault))
        return false;
    uint64_t *room = allocate(SIDES_ROOM(rotations->vertices), sizeof *room, fault);
    if (!room)
        return false;
    sides_t sides;
    left_to_right_t unused;
    sides_prepare(&sides, rotations, room);
    if (!facts->flaw && !sides_in_class(&sides, data->kind, &unused))
        facts->flaw = "its drawing fails the test of the class";
    free(room);
    return true;
}

void in_class_state(page_t *page, const facts_t *facts) {
    say_class_claim(page, facts);
}

void in_class_explain(page_t *page, const facts_t *facts) {
    const instance_t *instance = facts->instance;
    const class_proof_t *data = facts->proof->data;
    if (has_drawing(facts->proof)) {
        realizable_explain(page, facts);
        paragraph(page);
        say(page,
            "Class. The rotations of this drawing pass the test for %s drawings, which looks at "
            "each triangle and at the sides on which the other vertices lie.",
            class_names[data->kind]);
        return;
    }
    paragraph(page);
    say(page, "Evidence. Put the vertices from left to right in the order ");
    for (uint32_t i = 0; i < instance->graph.vertices; i++)
        say(page, "%s%s", i > 0 ? ", " : "",
            vertex_words(page, instance_has_signs(instance) ? i : data->sweep.order[i]).text);
    say(page,
        ". For any three, a sign tells whether the middle one lies above or below the edge "
        "between the others. These signs have no forbidden tuple, so by a theorem of Balko, Fulek "
        "and Kynčl they belong to a %s drawing.",
        class_names[data->kind]);
    if (!instance_has_signs(instance))
        say(page, " The signs fix its rotations and crossings, and these agree with the instance.");
}

void in_class_json(FILE *file, const facts_t *facts) {
    const class_proof_t *data = facts->proof->data;
    json_text(file, "class", class_names[data->kind]);
    if (has_drawing(facts->proof))
        realizable_json(file, facts);
    else if (!instance_has_signs(facts->instance))
        json_vertices(file, ",\"order\":", data->sweep.order, facts->instance->graph.vertices);
}

/* Four vertices have a crossing if an even number of their signs are '+'. */
uint64_t in_class_weigh(const instance_t *instance, const proof_t *proof) {
    if (has_drawing(proof))
        return realizable_weigh(instance, proof);
    const signs_t *signs = signs_of_proof(instance, proof->data);
    uint64_t crossings = 0;
    for (vertex_t a = 0; a < signs->vertices; a++)
        for (vertex_t b = a + 1; b < signs->vertices; b++)
            for (vertex_t c = b + 1; c < signs->vertices; c++)
                for (vertex_t d = c + 1; d < signs->vertices; d++)
                    crossings += (sign_of(signs, a, b, c) == sign_of(signs, a, b, d)) ==
                                 (sign_of(signs, a, c, d) == sign_of(signs, b, c, d));
    return crossings;
}

bool in_class_picture(const figure_t *figure, const proof_t *proof, fault_t *fault) {
    const instance_t *instance = figure->instance;
    const class_proof_t *data = proof->data;
    facts_t facts;
    if (!audit_facts(&facts, instance, proof, NULL, fault))
        return false;
    if (has_drawing(proof))
        return realizable_picture(figure, proof, fault);
    if (figure->options->outer && !figure->on_sheet)
        return FAIL(fault, FAULT_INPUT, "the signs of a %s drawing fix its outer face",
                    class_names[data->kind]);
    return figure_signs(figure, signs_of_proof(instance, data),
                        instance_has_signs(instance) ? NULL : data->sweep.order, fault);
}

const claim_row_t in_class_claim = {
    .name = "in-class",
    .version = 2,
    .sparse_version = 2,
    .subject = SUBJECT_AT_GRAPH,
    .keys = "class",
    .optional_keys = "drawing sweep",
    .signs = true,
    .shows_drawing = true,
    .weight_unit = "crossings",
    CLAIM_FUNCTIONS(in_class),
};

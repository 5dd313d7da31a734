/* The claim `not-in-class`. Its proof is a part that is outside the class, or an obstruction. */
#include "base/memory.h"
#include "claims/classes/classes.h"
#include "claims/obstruction/obstruction.h"
#include "claims/realizable/realizable.h"
#include "io/read/formats/sections.h"
#include "io/write/parts.h"
#include "present/explain/explain.h"
#include "present/explain/page.h"
#include "present/picture/audit.h"
#include "present/picture/figure/notes.h"
#include "questions/decide/decide.h"

static bool has_part(const proof_t *proof) {
    return ((const class_proof_t *)proof->data)->part.size > 0;
}

bool not_in_class_write(emitter_t *out, const instance_t *instance, const proof_t *proof,
                        fault_t *fault) {
    const class_proof_t *data = proof->data;
    emit_word(out, "class", class_names[data->kind]);
    if (!has_part(proof))
        return obstruction_write(out, instance, proof, fault);
    uint32_t size = data->part.size;
    emit_instance(out, instance);
    emit_mapping(out, "part");
    emit_vertices(out, "vertices", data->part.vertices, size);
    if (data->part.rotations.order) {
        vertex_t cells[MAX_PART * MAX_PART];
        for (uint32_t i = 0; i < size * (size - 1); i++)
            cells[i] = data->part.vertices[data->part.rotations.order[i]];
        emit_rows(out, "rotations", cells, size, size - 1);
    }
    emit_mapping_end(out);
    return true;
}

/* The rotations of a part are left to the verifier: here its crossings give them. */
static bool read_part(node_t part, const graph_t *graph, class_proof_t *data) {
    if (!node_expect_keys(part, "part", "vertices", "rotations"))
        return false;
    node_t list = node_get(part, "vertices");
    if (node_count(list) < 4 || node_count(list) > MAX_PART)
        return REFUSE_NODE(part, "the part lacks a list of 4 to %d `vertices`", MAX_PART);
    data->part.size = (uint32_t)node_count(list);
    if (!node_vertices(list, graph, data->part.vertices, data->part.size))
        return false;
    for (uint32_t i = 1; i < data->part.size; i++)
        if (data->part.vertices[i - 1] >= data->part.vertices[i])
            return REFUSE_NODE(part, "the part lacks `vertices` in increasing order");
    return true;
}

bool not_in_class_read(sections_t *sections, instance_t *instance, proof_t *proof, fault_t *fault) {
    class_proof_t *data = read_class(sections, instance, proof, fault);
    if (!data)
        return false;
    node_t part = sections_get(sections, "part");
    if (node_exists(part) == node_exists(sections_get(sections, "obstruction")) ||
        (instance_has_signs(instance) && !node_exists(part)))
        return FAIL(fault, FAULT_INPUT,
                    "this claim takes a `part`, or for crossings and rotations an `obstruction` "
                    "in its place; is the certificate cut off?");
    return node_exists(part) ? read_part(part, &instance->graph, data)
                             : obstruction_read(sections, instance, proof, fault);
}

void not_in_class_summarize(const instance_t *instance, const proof_t *proof, verdict_t *verdict) {
    in_class_summarize(instance, proof, verdict);
}

static line_t part_names(const instance_t *instance, const class_proof_t *data) {
    line_t line = {""};
    for (uint32_t i = 0; i < data->part.size; i++)
        line_add(&line, "%s%s", i > 0 ? ", " : "",
                 vertex_name(instance, data->part.vertices[i]).text);
    return line;
}

void not_in_class_describe(const instance_t *instance, const proof_t *proof, line_t *line) {
    const class_proof_t *data = proof->data;
    if (has_part(proof))
        line_add(line, "; not %s on the vertices %s", class_names[data->kind],
                 part_names(instance, data).text);
    else
        obstruction_describe(instance, proof, line);
}

void not_in_class_verdict(const instance_t *instance, const proof_t *proof, line_t *line) {
    in_class_verdict(instance, proof, line);
    if (!has_part(proof))
        line_add(line, " case=%s", obstruction_case_names[proof->obstruction.label]);
}

/* The part as an instance of its own, whose labels are the names of its vertices. The caller frees
 * it even on failure. */
static bool make_part(instance_t *part, const instance_t *whole, const class_proof_t *data,
                      fault_t *fault) {
    if (!instance_restrict(part, whole, data->part.vertices, data->part.size, fault) ||
        !(part->meta.labels = allocate(data->part.size, sizeof *part->meta.labels, fault)))
        return false;
    for (uint32_t i = 0; i < data->part.size; i++) {
        name_t name = vertex_name(whole, data->part.vertices[i]);
        if (!(part->meta.labels[i] = copy_text(name.text, strlen(name.text), fault)))
            return false;
    }
    return true;
}

bool not_in_class_gather(facts_t *facts, const catalogue_t *catalogue, fault_t *fault) {
    const class_proof_t *data = facts->proof->data;
    if (!has_part(facts->proof))
        return obstruction_gather(facts, catalogue, fault);
    instance_t part;
    proof_t proof = {0};
    bool done = make_part(&part, facts->instance, data, fault) &&
                decide_class(&part, data->kind, &proof, fault);
    if (done && proof.claim == CLAIM_IN_CLASS)
        facts->flaw = "its part is in the class";
    proof_free(&proof);
    instance_free(&part);
    return done;
}

void not_in_class_state(page_t *page, const facts_t *facts) {
    say_class_claim(page, facts);
}

static const char *reason(const instance_t *instance, drawing_class_t kind) {
    static const char *const reasons[CLASS_COUNT] = {
        [CLASS_CONVEX] = "On each side of one of their triangles lies a vertex with an edge that "
                         "crosses the triangle.",
        [CLASS_H_CONVEX] = "One of their triangles has no convex side, or the only convex sides of "
                           "two triangles on one edge hold each other's third vertex.",
        [CLASS_GENERALIZED_TWISTED] =
            "They hold a K4 without a crossing, a convex pentagon, or the one K6 that has only "
            "twisted K5s and is not generalized twisted.",
        [CLASS_CROSSING_MAXIMAL] = "They hold a K4 without a crossing.",
        [CLASS_MONOTONE] = "Whichever of them is leftmost, with whichever edge on top, no order of "
                           "the others from left to right gives their rotations.",
        [CLASS_PSEUDOLINEAR] = "Whichever face at one of them is the outer one, some triangle "
                               "encloses a vertex with an edge that crosses the triangle.",
    };
    return instance_has_signs(instance)
               ? "Their signs hold a tuple that Balko, Fulek and Kynčl show to be forbidden."
               : reasons[kind];
}

void not_in_class_explain(page_t *page, const facts_t *facts) {
    const class_proof_t *data = facts->proof->data;
    paragraph(page);
    if (!has_part(facts->proof)) {
        say(page, "The instance has no simple drawing at all.");
        obstruction_explain(page, facts);
        return;
    }
    say(page,
        "Evidence. Deleting vertices keeps a drawing in its class, and the vertices %s alone are "
        "not %s. %s",
        part_names(&page->named, data).text, class_names[data->kind],
        reason(facts->instance, data->kind));
}

void not_in_class_json(FILE *file, const facts_t *facts) {
    const class_proof_t *data = facts->proof->data;
    json_text(file, "class", class_names[data->kind]);
    if (has_part(facts->proof))
        json_vertices(file, ",\"part\":", data->part.vertices, data->part.size);
    else
        obstruction_json(file, facts);
}

/* At most one crossing on four vertices. */
uint64_t not_in_class_weigh(const instance_t *instance, const proof_t *proof) {
    uint32_t size = ((const class_proof_t *)proof->data)->part.size;
    return has_part(proof) ? triple_count(size) * (size - 3) / 4
                           : obstruction_weigh(instance, proof);
}

static bool draw_part(const figure_t *figure, fault_t *fault) {
    const instance_t *part = figure->instance;
    if (instance_has_signs(part))
        return figure_signs(figure, &part->signs, NULL, fault);
    proof_t proof = {0};
    bool done = decide_simple(part, &proof, fault) &&
                claim_row(proof.claim)->picture(figure, &proof, fault);
    proof_free(&proof);
    return done;
}

bool not_in_class_picture(const figure_t *figure, const proof_t *proof, fault_t *fault) {
    const class_proof_t *data = proof->data;
    if (!has_part(proof))
        return obstruction_picture(figure, proof, fault);
    facts_t facts;
    instance_t part = {0};
    size_t first = figure->scene->item_count;
    figure_t of_part = {0};
    bool done = audit_facts(&facts, figure->instance, proof, NULL, fault) &&
                make_part(&part, figure->instance, data, fault) &&
                figure_of_part(&of_part, figure, &part, data->part.vertices, fault) &&
                draw_part(&of_part, fault);
    figure_free(&of_part);
    if (done && !figure->brief) {
        line_t heading = {""};
        line_add(&heading, "Not %s", class_names[data->kind]);
        notes_t notes = notes_start(figure, first, heading.text);
        notes_say(&notes, "These %u of the %u vertices are outside the class. %s", data->part.size,
                  figure->instance->graph.vertices, reason(figure->instance, data->kind));
    }
    instance_free(&part);
    return done;
}

const claim_row_t not_in_class_claim = {
    .name = "not-in-class",
    .version = 2,
    .sparse_version = 2,
    .subject = SUBJECT_AT_GRAPH,
    .keys = "class",
    .optional_keys = "part obstruction",
    .signs = true,
    .negative = true,
    .weight_unit = "sets of four vertices",
    CLAIM_FUNCTIONS(not_in_class),
};

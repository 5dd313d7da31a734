#include "io/write/write.h"

#include "base/invariant.h"
#include "io/write/parts.h"
#include "model/claim.h"

static void emit_dense_row(emitter_t *out, const pair_set_t *crossings, edge_t e) {
    const uint64_t *row = pair_set_row(crossings, e);
    for (size_t word = e / 64; word < bits_words(crossings->edges); word++) {
        arc_t arcs[64];
        size_t count = 0;
        for (uint64_t rest = row[word]; rest; rest &= rest - 1)
            arcs[count++] = 2 * (edge_t)(64 * word + bits_lowest(rest));
        emit_arcs_under(out, e, arcs, count);
    }
}

static void emit_sparse_row(emitter_t *out, const pair_list_t *list, edge_t e) {
    for (uint32_t i = 0; i < list->count; i++)
        emit_arcs_under(out, e, &(arc_t){2 * list->partners[i]}, 1);
}

void emit_crossings(emitter_t *out, const pair_set_t *crossings) {
    emit_mapping(out, "crossings");
    for (edge_t e = 0; e < crossings->edges; e++)
        if (crossings->lists)
            emit_sparse_row(out, &crossings->lists[e], e);
        else
            emit_dense_row(out, crossings, e);
    emit_mapping_end(out);
}

void emit_graph(emitter_t *out, const graph_t *graph) {
    emit_number(out, "vertices", graph->vertices);
    if (!graph_is_complete(graph))
        emit_edges(out, "edges");
}

void emit_signs(emitter_t *out, const signs_t *signs) {
    write_quoted(emit_key(out, "signs"), signs->text);
}

static void emit_instance_keys(emitter_t *out, const instance_t *instance) {
    emit_graph(out, &instance->graph);
    if (instance_has_signs(instance))
        emit_signs(out, &instance->signs);
    else if (instance_has_rotations(instance))
        emit_rotations(out, &instance->rotations);
    else
        emit_crossings(out, &instance->crossings);
}

static void write_texts(FILE *file, char *const *texts, size_t count) {
    fputc('[', file);
    for (size_t i = 0; i < count; i++) {
        fputs(i > 0 ? ", " : "", file);
        write_quoted(file, texts[i]);
    }
    fputc(']', file);
}

void emit_points(emitter_t *out, char *const *points, uint32_t vertices) {
    FILE *file = emit_key(out, "points");
    for (vertex_t v = 0; v < vertices; v++) {
        fputs(v > 0 ? ", " : "[", file);
        write_texts(file, points + 2 * v, 2);
    }
    fputc(']', file);
}

static void emit_bends(emitter_t *out, const graph_t *graph, const geometry_t *geometry) {
    FILE *file = emit_key(out, "bends");
    const char *before = "[";
    for (edge_t e = 0; e < graph->edges; e++)
        for (size_t i = 0; i < geometry_bend_count(geometry, e); i++) {
            char *const *bend = geometry_bend(geometry, e, i);
            fprintf(file, "%s[%u-%u, \"%s\", \"%s\"]", before, graph->ends[e].a, graph->ends[e].b,
                    bend[0], bend[1]);
            before = ", ";
        }
    fputc(']', file);
}

static void emit_meta(emitter_t *out, const instance_t *instance, bool with_points) {
    const meta_t *meta = &instance->meta;
    uint32_t vertices = instance->graph.vertices;
    with_points = with_points && meta->points;
    if (!meta->name && !meta->labels && !with_points)
        return;
    emit_mapping(out, "meta");
    if (meta->name)
        write_quoted(emit_key(out, "name"), meta->name);
    if (meta->labels)
        write_texts(emit_key(out, "labels"), meta->labels, vertices);
    if (with_points)
        emit_points(out, meta->points, vertices);
    if (with_points && instance->geometry.bend_count > 0)
        emit_bends(out, &instance->graph, &instance->geometry);
    emit_mapping_end(out);
}

void emit_instance(emitter_t *out, const instance_t *instance) {
    emit_mapping(out, "instance");
    emit_instance_keys(out, instance);
    emit_mapping_end(out);
}

void emit_drawing(emitter_t *out, const graph_t *graph, const drawing_t *drawing) {
    emit_mapping(out, "drawing");
    emit_rotations(out, &drawing->rotations);
    emit_mapping(out, "orders");
    for (edge_t e = 0; e < graph->edges; e++)
        emit_arcs_under(out, e, drawing->met + drawing->first[e],
                        drawing->first[e + 1] - drawing->first[e]);
    emit_mapping_end(out);
    emit_mapping_end(out);
}

void emit_solution(emitter_t *out, const graph_t *graph, const solution_t *solution) {
    emit_mapping(out, "solution");
    for (edge_t e = 0; e < graph->edges; e++) {
        const uint64_t *row = solution_row(solution, e);
        for (size_t v = 0; (v = bits_next(row, v, graph->vertices)) < graph->vertices; v++)
            emit_vertex_under(out, e, (vertex_t)v);
    }
    emit_mapping_end(out);
}

bool write_certificate(FILE *file, const instance_t *instance, const proof_t *proof,
                       fault_t *fault) {
    emitter_t *out = emitter_open(file, &instance->graph, SYNTAX_YAML, fault);
    if (!out)
        return false;
    const claim_row_t *row = claim_row(proof->claim);
    INVARIANT(!row->streamed);
    emit_word(out, "format", certificate_version(instance, proof) == 1 ? "atcert/1" : "atcert/2");
    emit_word(out, "claim", row->name);
    emit_meta(out, instance, row->subject != SUBJECT_POINTS);
    bool written = row->write(out, instance, proof, fault);
    emitter_close(out);
    return written;
}

static bool write_instance_as(FILE *file, const instance_t *instance, spelling_t syntax,
                              fault_t *fault) {
    emitter_t *out = emitter_open(file, &instance->graph, syntax, fault);
    if (!out)
        return false;
    emit_instance_keys(out, instance);
    emitter_close(out);
    return true;
}

bool write_instance(FILE *file, const instance_t *instance, fault_t *fault) {
    return write_instance_as(file, instance, SYNTAX_YAML, fault);
}

bool write_subject(FILE *file, const instance_t *instance, const proof_t *proof, fault_t *fault) {
    subject_kind_t subject = claim_row(proof->claim)->subject;
    if (subject == SUBJECT_AT_GRAPH)
        return write_instance(file, instance, fault);
    emitter_t *out = emitter_open(file, &instance->graph, SYNTAX_YAML, fault);
    if (!out)
        return false;
    emit_graph(out, &instance->graph);
    if (subject == SUBJECT_POINTS)
        emit_points(out,
                    instance->geometry.points ? instance->geometry.points : instance->meta.points,
                    instance->graph.vertices);
    emitter_close(out);
    return true;
}

bool write_instance_line(FILE *file, const instance_t *instance, fault_t *fault) {
    return write_instance_as(file, instance, SYNTAX_JSON, fault);
}

bool write_json_line(FILE *file, const instance_t *instance, fault_t *fault) {
    if (!instance_has_rotations(instance))
        return write_instance_line(file, instance, fault);
    write_rotation_line(file, &instance->rotations);
    return true;
}

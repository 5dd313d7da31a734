/* The lists of vertices that an instance or a proof holds. */
#include "api/objects.h"
#include "model/refuted.h"
#include "questions/classes/classes.h"

#include <stdlib.h>

/* The caller's array, and how long the list has grown. */
typedef struct {
    unsigned *vertices;
    size_t room, length;
} list_t;

static list_t list_in(unsigned *vertices, size_t room) {
    return (list_t){vertices, room, 0};
}

static void add(list_t *list, const vertex_t *vertices, size_t count) {
    for (size_t i = 0; i < count; i++, list->length++)
        if (list->length < list->room)
            list->vertices[list->length] = vertices[i];
}

static void add_ends(list_t *list, ends_t ends) {
    add(list, (vertex_t[]){ends.a, ends.b}, 2);
}

static size_t give_rotation(const rotations_t *rotations, vertex_t v, list_t list) {
    if (v < rotations->vertices)
        add(&list, rotation_of(rotations, v), rotation_degree(rotations, v));
    return list.length;
}

size_t atcert_instance_edges(const atcert_instance *instance, unsigned *vertices, size_t room) {
    const graph_t *graph = &instance->instance.graph;
    list_t list = list_in(vertices, room);
    for (edge_t e = 0; e < graph->edges; e++)
        add_ends(&list, graph->ends[e]);
    return list.length;
}

size_t atcert_instance_crossings(const atcert_instance *instance, unsigned *vertices, size_t room) {
    const pair_set_t *crossings = &instance->instance.crossings;
    list_t list = list_in(vertices, room);
    for (edge_t e = 0; e < crossings->edges; e++)
        for (edge_t f = e; (f = pair_set_next(crossings, e, f)) < crossings->edges;) {
            add_ends(&list, instance->instance.graph.ends[e]);
            add_ends(&list, instance->instance.graph.ends[f]);
        }
    return list.length;
}

size_t atcert_instance_rotation(const atcert_instance *instance, unsigned v, unsigned *vertices,
                                size_t room) {
    return give_rotation(&instance->instance.rotations, v, list_in(vertices, room));
}

size_t atcert_drawing_rotation(const atcert_certificate *certificate, unsigned v,
                               unsigned *vertices, size_t room) {
    return give_rotation(&certificate->proof.drawing.rotations, v, list_in(vertices, room));
}

size_t atcert_drawing_order(const atcert_certificate *certificate, unsigned a, unsigned b,
                            unsigned *vertices, size_t room) {
    const graph_t *graph = &certificate->subject.instance.graph;
    const drawing_t *drawing = &certificate->proof.drawing;
    edge_t e = graph_find_edge(graph, a, b);
    if (!certificate->proof.drawing.first || e == NO_EDGE)
        return 0;
    const arc_t *met = drawing->met + drawing->first[e];
    size_t count = drawing->first[e + 1] - drawing->first[e];
    list_t list = list_in(vertices, room);
    for (size_t i = 0; i < count; i++)
        add_ends(&list, arc_ends(graph, a < b ? met[i] : met[count - 1 - i] ^ 1));
    return list.length;
}

size_t atcert_refutation_edges(const atcert_certificate *certificate, unsigned *vertices,
                               size_t room) {
    const graph_t *graph = &certificate->subject.instance.graph;
    if (certificate->proof.claim != CLAIM_REFUTED)
        return 0;
    bool *used = refutation_edges(proof_refutation(&certificate->proof), graph, api_fault());
    list_t list = list_in(vertices, room);
    for (edge_t e = 0; used && e < graph->edges; e++)
        if (used[e])
            add_ends(&list, graph->ends[e]);
    free(used);
    return list.length;
}

size_t atcert_obstruction_vertices(const atcert_certificate *certificate, unsigned *vertices,
                                   size_t room) {
    list_t list = list_in(vertices, room);
    add(&list, certificate->proof.obstruction.vertices, certificate->proof.obstruction.size);
    return list.length;
}

size_t atcert_obstruction_triangles(const atcert_certificate *certificate, unsigned *vertices,
                                    size_t room) {
    const obstruction_t *obstruction = &certificate->proof.obstruction;
    list_t list = list_in(vertices, room);
    for (int i = 0; obstruction->label == CASE_K6_NONORIENTABLE && i < 2; i++)
        add(&list, obstruction->triangles[i], 3);
    return list.length;
}

size_t atcert_solution_switches(const atcert_certificate *certificate, unsigned a, unsigned b,
                                unsigned *vertices, size_t room) {
    const graph_t *graph = &certificate->subject.instance.graph;
    edge_t e = graph_find_edge(graph, a, b);
    if (!certificate->proof.solution.switches || e == NO_EDGE)
        return 0;
    list_t list = list_in(vertices, room);
    for (vertex_t v = 0; v < graph->vertices; v++)
        if (bits_get(solution_row(&certificate->proof.solution, e), v))
            add(&list, &v, 1);
    return list.length;
}

size_t atcert_witness_pairs(const atcert_certificate *certificate, unsigned *vertices,
                            size_t room) {
    const witness_t *witness = &certificate->proof.witness;
    list_t list = list_in(vertices, room);
    for (size_t i = 0; i < witness->count; i++) {
        add_ends(&list, certificate->subject.instance.graph.ends[witness->pairs[i].e]);
        add_ends(&list, certificate->subject.instance.graph.ends[witness->pairs[i].f]);
    }
    return list.length;
}

size_t atcert_class_order(const atcert_certificate *certificate, unsigned *vertices, size_t room) {
    const instance_t *instance = &certificate->subject.instance;
    const class_proof_t *data = certificate->proof.data;
    if (certificate->proof.claim != CLAIM_IN_CLASS || !class_has_signs(data->kind))
        return 0;
    list_t list = list_in(vertices, room);
    for (vertex_t v = 0; v < instance->graph.vertices; v++)
        add(&list, instance_has_signs(instance) ? &v : &data->sweep.order[v], 1);
    return list.length;
}

size_t atcert_class_part(const atcert_certificate *certificate, unsigned *vertices, size_t room) {
    const class_proof_t *data = certificate->proof.data;
    list_t list = list_in(vertices, room);
    if (certificate->proof.claim == CLAIM_NOT_IN_CLASS)
        add(&list, data->part.vertices, data->part.size);
    return list.length;
}

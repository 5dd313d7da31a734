/* Reads the rotations and the orders of crossings off a drawing with bends. */
#include "questions/drawn/drawn.h"

#include "base/invariant.h"
#include "base/memory.h"
#include "model/names.h"
#include "questions/drawn/segments.h"

#include <string.h>

/* The two ways in which an edge leaves one of its inner points. */
typedef struct {
    ray_t back, on;
} passage_t;

typedef struct {
    segments_t segments;
    instance_t *instance;
    contact_t *contacts;
    size_t count, capacity;
} tracing_t;

static edge_t edge_at(const tracing_t *tracing, const contact_t *contact, int side) {
    return tracing->segments.segments[contact->segment[side]].edge;
}

static passage_t passage_at(const tracing_t *tracing, const contact_t *contact, int side) {
    const segment_t *segment = &tracing->segments.segments[contact->segment[side]];
    ray_t arriving = contact->at_start[side] ? segment[-1].ray : segment->ray;
    return (passage_t){{arriving.to, arriving.from}, segment->ray};
}

/* Whether the ray lies anticlockwise after the way on and before the way back. */
static bool is_left(plane_t *plane, passage_t passage, ray_t ray) {
    return (plane_compare_angles(plane, passage.on, ray) < 0) +
               (plane_compare_angles(plane, ray, passage.back) < 0) +
               (plane_compare_angles(plane, passage.back, passage.on) < 0) ==
           2;
}

/* Why the contact is no crossing of a simple drawing, or NULL. */
static const char *defect_of(tracing_t *tracing, const contact_t *contact, edge_t e, edge_t f) {
    plane_t *plane = &tracing->segments.plane;
    const instance_t *instance = tracing->instance;
    if (contact->overlap)
        return "run along each other";
    passage_t one = passage_at(tracing, contact, 0);
    passage_t other = passage_at(tracing, contact, 1);
    if (is_left(plane, one, other.back) == is_left(plane, one, other.on))
        return "touch without crossing";
    if (!independent(instance->graph.ends[e], instance->graph.ends[f]))
        return "share an end and also cross";
    return pair_set_has(&instance->crossings, e, f) ? "meet twice" : NULL;
}

static bool add_contact(const contact_t *contact, void *context, fault_t *fault) {
    tracing_t *tracing = context;
    instance_t *instance = tracing->instance;
    edge_t e = edge_at(tracing, contact, 0);
    edge_t f = edge_at(tracing, contact, 1);
    if (e == f)
        return FAIL(fault, FAULT_INPUT, "the drawing is not simple: the edge %s meets itself",
                    edge_name(instance, e).text);
    const char *defect = defect_of(tracing, contact, e, f);
    if (defect)
        return FAIL(fault, FAULT_INPUT, "the drawing is not simple: the edges %s and %s %s",
                    edge_name(instance, e < f ? e : f).text,
                    edge_name(instance, e < f ? f : e).text, defect);
    contact_t *contacts =
        reserve(tracing->contacts, &tracing->capacity, tracing->count + 1, sizeof *contacts, fault);
    if (!contacts)
        return false;
    tracing->contacts = contacts;
    contacts[tracing->count++] = *contact;
    return pair_set_insert(&instance->crossings, e, f, fault);
}

/* A crossing, as one of its edges passes it. */
typedef struct {
    plane_t *plane;
    uint32_t segment;
    mpq_t fraction; /* of the segment */
    passage_t own, other;
    arc_t arc;
} stop_t;

static bool back_is_first(plane_t *plane, passage_t passage) {
    return plane_compare_angles(plane, passage.back, passage.on) < 0;
}

static ray_t first_ray(plane_t *plane, passage_t passage) {
    return back_is_first(plane, passage) ? passage.back : passage.on;
}

/* Where k edges cross in one point, the k rays of least angle belong to different edges. Move the
 * edges apart like tangents of a parabola: each, if it comes in along its first ray, then meets the
 * others in the order of their first rays. */
static int compare_stops(const void *one, const void *other) {
    const stop_t *a = one;
    const stop_t *b = other;
    if (a->segment != b->segment)
        return a->segment < b->segment ? -1 : 1;
    int order = mpq_cmp(a->fraction, b->fraction);
    if (order != 0)
        return order;
    plane_t *plane = a->plane;
    order = plane_compare_angles(plane, first_ray(plane, a->other), first_ray(plane, b->other));
    return back_is_first(plane, a->own) ? order : -order;
}

/* `entry` is twice the number of a contact, plus the edge's side of it. */
static void make_stop(tracing_t *tracing, size_t entry, stop_t *stop) {
    const contact_t *contact = &tracing->contacts[entry / 2];
    int side = (int)(entry % 2);
    stop->plane = &tracing->segments.plane;
    stop->segment = contact->segment[side];
    stop->own = passage_at(tracing, contact, side);
    stop->other = passage_at(tracing, contact, !side);
    stop->arc =
        2 * edge_at(tracing, contact, !side) + is_left(stop->plane, stop->own, stop->other.on);
    mpq_init(stop->fraction);
    if (!contact->at_start[side])
        plane_cut(stop->plane, stop->own.on, stop->other.on, stop->fraction);
}

static bool order_edge(tracing_t *tracing, const size_t *entries, size_t count, arc_t *met,
                       fault_t *fault) {
    stop_t *stops = allocate(count, sizeof *stops, fault);
    if (!stops)
        return false;
    for (size_t i = 0; i < count; i++)
        make_stop(tracing, entries[i], &stops[i]);
    qsort(stops, count, sizeof *stops, compare_stops);
    for (size_t i = 0; i < count; i++) {
        met[i] = stops[i].arc;
        mpq_clear(stops[i].fraction);
    }
    free(stops);
    return true;
}

static bool find_orders(tracing_t *tracing, drawing_t *drawing, fault_t *fault) {
    uint32_t edges = tracing->instance->graph.edges;
    size_t *first = drawing->first;
    size_t *entries = allocate(2 * tracing->count, sizeof *entries, fault);
    if (!entries)
        return false;
    for (size_t i = 0; i < 2 * tracing->count; i++)
        first[edge_at(tracing, &tracing->contacts[i / 2], (int)(i % 2))]++;
    for (edge_t e = 0; e < edges; e++)
        first[e + 1] += first[e];
    for (size_t i = 0; i < 2 * tracing->count; i++)
        entries[--first[edge_at(tracing, &tracing->contacts[i / 2], (int)(i % 2))]] = i;
    INVARIANT(first[0] == 0 && first[edges] == 2 * tracing->count);
    bool done = true;
    for (edge_t e = 0; done && e < edges; e++)
        done = order_edge(tracing, entries + first[e], first[e + 1] - first[e],
                          drawing->met + first[e], fault);
    free(entries);
    return done;
}

typedef struct {
    plane_t *plane;
    ray_t ray;
    vertex_t neighbour;
} departure_t;

static int compare_clockwise(const void *one, const void *other) {
    const departure_t *a = one;
    const departure_t *b = other;
    return -plane_compare_angles(a->plane, a->ray, b->ray);
}

static ray_t ray_towards(const segments_t *segments, vertex_t v, vertex_t w) {
    edge_t e = graph_find_edge(&segments->instance->graph, v, w);
    if (v < w)
        return segments->segments[segments->first[e]].ray;
    return (ray_t){v, segments->segments[segments->first[e + 1] - 1].ray.from};
}

static bool find_rotations(segments_t *segments, rotations_t *rotations, fault_t *fault) {
    departure_t *star = allocate(rotations->vertices, sizeof *star, fault);
    if (!star)
        return false;
    for (vertex_t v = 0; v < rotations->vertices; v++) {
        vertex_t *row = rotation_of(rotations, v);
        uint32_t degree = rotation_degree(rotations, v);
        for (uint32_t i = 0; i < degree; i++)
            star[i] = (departure_t){&segments->plane, ray_towards(segments, v, row[i]), row[i]};
        qsort(star, degree, sizeof *star, compare_clockwise);
        for (uint32_t i = 0; i < degree; i++)
            row[i] = star[i].neighbour;
    }
    rotations_index(rotations);
    free(star);
    return true;
}

/* Puts the file's own points into the meta, so that a picture can show them. */
static bool keep_points(instance_t *instance, fault_t *fault) {
    char *const *points = instance->geometry.points;
    size_t count = 2 * (size_t)instance->graph.vertices;
    if (!points)
        return true;
    free_texts(instance->meta.points, count);
    char **copies = instance->meta.points = allocate(count, sizeof *copies, fault);
    for (size_t i = 0; copies && i < count; i++)
        if (!(copies[i] = copy_text(points[i], strlen(points[i]), fault)))
            return false;
    return copies != NULL;
}

bool certify_drawn(instance_t *instance, proof_t *proof, fault_t *fault) {
    const graph_t *graph = &instance->graph;
    *proof = (proof_t){.claim = CLAIM_REALIZABLE};
    if (!check_coordinates(instance, false, fault) ||
        (graph_is_complete(graph) && !check_complete_size(graph->vertices, fault)))
        return false;
    rotations_free(&instance->rotations);
    pair_set_free(&instance->crossings);
    tracing_t tracing = {.instance = instance};
    bool done = segments_make(&tracing.segments, instance, instance_points(instance),
                              &instance->geometry, fault) &&
                pair_set_make_for(&instance->crossings, graph, fault) &&
                segments_visit(&tracing.segments, add_contact, &tracing, fault) &&
                drawing_make(&proof->drawing, graph, tracing.count, fault) &&
                find_rotations(&tracing.segments, &proof->drawing.rotations, fault) &&
                find_orders(&tracing, &proof->drawing, fault);
    segments_free(&tracing.segments);
    free(tracing.contacts);
    return done && keep_points(instance, fault);
}

/* Instances with coordinates. */
#include "api/objects.h"
#include "base/memory.h"
#include "io/read/assemble/coordinate.h"
#include "io/read/assemble/points.h"
#include "model/names.h"

#include <string.h>

/* The x and y of each point in lowest terms, or NULL. */
static char **parse_points(const char *const *coordinates, size_t points, fault_t *fault) {
    char **texts = allocate(points, 2 * sizeof *texts, fault);
    bool done = texts != NULL;
    mpq_t value;
    mpq_init(value);
    for (size_t i = 0; done && i < 2 * points; i++)
        done = coordinate_parse(value, word_of(coordinates[i]), fault) &&
               (texts[i] = coordinate_text(value, fault));
    mpq_clear(value);
    if (!done)
        free_texts(texts, 2 * points);
    return done ? texts : NULL;
}

atcert_status atcert_instance_points(unsigned vertices, const char *const *coordinates,
                                     atcert_instance **instance) {
    fault_t *fault = api_fault();
    *instance = allocate(1, sizeof **instance, fault);
    instance_t *set = *instance ? &(*instance)->instance : NULL;
    bool made = set && instance_make_points(set, vertices, fault) &&
                (set->meta.points = parse_points(coordinates, vertices, fault));
    return api_finish_instance(instance, made);
}

/* Only instance_make_points gives a complete graph a sparse set of crossings. */
bool api_is_point_set(const instance_t *instance) {
    return instance->meta.points && graph_is_complete(&instance->graph) &&
           instance->crossings.lists;
}

atcert_status atcert_instance_place(atcert_instance *instance, const char *const *coordinates) {
    if (!atcert_instance_lists_crossings(instance))
        return api_status(FAIL(api_fault(), FAULT_INPUT, "only a graph can be placed"));
    uint32_t vertices = instance->instance.graph.vertices;
    char **points = parse_points(coordinates, vertices, api_fault());
    if (points) {
        geometry_free(&instance->instance.geometry);
        instance->instance.geometry = (geometry_t){.vertices = vertices, .points = points};
    }
    return api_status(points != NULL);
}

/* Makes room for more bends, and changes nothing else. */
static bool reserve_bends(geometry_t *geometry, size_t edges, size_t count, fault_t *fault) {
    size_t capacity = geometry->bend_count;
    char **bends =
        reserve(geometry->bends, &capacity, geometry->bend_count + count, 2 * sizeof *bends, fault);
    if (!bends)
        return false;
    geometry->bends = bends;
    if (!geometry->first_bend)
        geometry->first_bend = allocate(edges + 1, sizeof *geometry->first_bend, fault);
    return geometry->first_bend != NULL;
}

/* Takes over the texts of the points. An edge's bends are kept from its lesser end on. */
static void insert_bends(instance_t *instance, edge_t e, char *const *points, size_t count,
                         bool backwards) {
    geometry_t *geometry = &instance->geometry;
    char **gap = geometry->bends + 2 * geometry->first_bend[e];
    size_t later = geometry->bend_count - geometry->first_bend[e];
    memmove(gap + 2 * count, gap, 2 * later * sizeof *gap);
    for (size_t i = 0; i < count; i++)
        memcpy(gap + 2 * i, points + 2 * (backwards ? count - 1 - i : i), 2 * sizeof *gap);
    for (edge_t f = e + 1; f <= instance->graph.edges; f++)
        geometry->first_bend[f] += count;
    geometry->bend_count += count;
}

static bool bend(instance_t *instance, ends_t ends, const char *const *coordinates, size_t count,
                 fault_t *fault) {
    if (!instance->geometry.points)
        return FAIL(fault, FAULT_INPUT, "only the edges of a placed graph can bend");
    edge_t e = api_find_edge(instance, ends.a, ends.b, fault);
    if (e == NO_EDGE)
        return false;
    if (geometry_bend_count(&instance->geometry, e) > 0)
        return FAIL(fault, FAULT_INPUT, "the edge %s has bends already",
                    edge_name(instance, e).text);
    if (count == 0)
        return true;
    char **points = parse_points(coordinates, count, fault);
    if (!points || !reserve_bends(&instance->geometry, instance->graph.edges, count, fault)) {
        free_texts(points, 2 * count);
        return false;
    }
    insert_bends(instance, e, points, count, ends.a > ends.b);
    free(points);
    return true;
}

atcert_status atcert_instance_bend(atcert_instance *instance, unsigned a, unsigned b,
                                   const char *const *coordinates, size_t count) {
    return api_status(bend(&instance->instance, (ends_t){a, b}, coordinates, count, api_fault()));
}

static bool tabulate(table_t *table, char *const *texts, size_t rows, size_t width,
                     fault_t *fault) {
    for (size_t i = 0; i < rows * width; i++)
        if ((i % width == 0 && !table_add_row(table, 0, fault)) ||
            !table_add_word(table, word_of(texts[i]), fault))
            return false;
    return true;
}

/* The reader knows how to go round a point. Its message names the points by the labels, if any. */
static bool read_rotations(instance_t *instance, char *const *labels, fault_t *fault) {
    uint32_t n = instance->graph.vertices;
    reading_t reading = {.fault = fault};
    table_t points = {0};
    table_t names = {0};
    instance_t drawn = {0};
    bool done = tabulate(&points, instance->meta.points, n, 2, fault) &&
                (!labels || tabulate(&names, labels, n, 1, fault)) &&
                points_from_table(&reading, &points, &(declared_t){.names = labels ? &names : NULL},
                                  &drawn) &&
                rotations_copy(&instance->rotations, &drawn.rotations, fault);
    if (done)
        pair_set_free(&instance->crossings);
    instance_free(&drawn);
    table_free(&names);
    table_free(&points);
    return done;
}

/* The reader refuses some labels, so it gets them only to word a failure that is certain. */
static bool rotations_of_points(instance_t *instance, fault_t *fault) {
    char *const *labels = instance->meta.labels;
    return read_rotations(instance, NULL, fault) ||
           (labels && fault->kind == FAULT_INPUT && read_rotations(instance, labels, fault));
}

bool api_derive_rotations(instance_t *instance, fault_t *fault) {
    if (instance_has_signs(instance))
        return instance_signs_to_rotations(instance, fault);
    return !api_is_point_set(instance) || rotations_of_points(instance, fault);
}

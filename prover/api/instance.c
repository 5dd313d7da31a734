#include "api/objects.h"
#include "base/memory.h"
#include "io/read/text/word.h"
#include "model/names.h"
#include "questions/drawn/drawn.h"

#include <string.h>

static bool start(atcert_instance **instance) {
    *instance = allocate(1, sizeof **instance, api_fault());
    return *instance != NULL;
}

atcert_status api_finish_instance(atcert_instance **instance, bool made) {
    if (!made) {
        atcert_instance_free(*instance);
        *instance = NULL;
    }
    return api_status(made);
}

atcert_status atcert_instance_complete(unsigned vertices, atcert_instance **instance) {
    bool made =
        start(instance) && instance_make_complete(&(*instance)->instance, vertices, api_fault());
    return api_finish_instance(instance, made);
}

atcert_status atcert_instance_graph(unsigned vertices, const unsigned *ends, size_t edges,
                                    atcert_instance **instance) {
    ends_t *list = start(instance) ? allocate(edges, sizeof *list, api_fault()) : NULL;
    for (size_t i = 0; list && i < edges; i++)
        list[i] = (ends_t){ends[2 * i], ends[2 * i + 1]};
    bool made =
        list && instance_make_graph(&(*instance)->instance, vertices, list, edges, api_fault());
    free(list);
    return api_finish_instance(instance, made);
}

static bool copy_rotations(rotations_t *rotations, const unsigned *next) {
    uint32_t n = rotations->vertices;
    for (vertex_t v = 0; v < n; v++) {
        bool seen[MAX_COMPLETE_VERTICES] = {false};
        for (uint32_t i = 0; i + 1 < n; i++, next++) {
            if (*next >= n || *next == v || seen[*next])
                return FAIL(api_fault(), FAULT_INPUT,
                            "the rotation of %u must list every other vertex once, but has %u at "
                            "index %u",
                            v, *next, i);
            seen[*next] = true;
            rotation_of(rotations, v)[i] = *next;
        }
    }
    rotations_index(rotations);
    return true;
}

atcert_status atcert_instance_rotations(unsigned vertices, const unsigned *rotations,
                                        atcert_instance **instance) {
    bool made = start(instance) &&
                instance_make_rotations(&(*instance)->instance, vertices, api_fault()) &&
                copy_rotations(&(*instance)->instance.rotations, rotations);
    return api_finish_instance(instance, made);
}

static bool make_signs(instance_t *instance, unsigned vertices, const char *signs, fault_t *fault) {
    size_t length = strlen(signs);
    if (strspn(signs, "+-") < length)
        return FAIL(fault, FAULT_INPUT, "the sign at index %zu is neither + nor -",
                    strspn(signs, "+-"));
    if (!instance_make_complete(instance, vertices, fault))
        return false;
    if (length != triple_count(vertices))
        return FAIL(fault, FAULT_INPUT, "there are %zu signs, but %u vertices have %zu triples",
                    length, vertices, triple_count(vertices));
    if (!signs_make(&instance->signs, vertices, fault))
        return false;
    memcpy(instance->signs.text, signs, length);
    return true;
}

atcert_status atcert_instance_signs(unsigned vertices, const char *signs,
                                    atcert_instance **instance) {
    bool made = start(instance) && make_signs(&(*instance)->instance, vertices, signs, api_fault());
    return api_finish_instance(instance, made);
}

atcert_status atcert_instance_set_labels(atcert_instance *instance, const char *const *labels) {
    uint32_t n = instance->instance.graph.vertices;
    for (vertex_t v = 0; v < n; v++)
        if (!word_is_utf8(word_of(labels[v])))
            return api_status(FAIL(api_fault(), FAULT_INPUT, "the label of %u is not UTF-8", v));
    char **copy = api_copy_texts(labels, n, api_fault());
    if (copy) {
        free_texts(instance->instance.meta.labels, n);
        instance->instance.meta.labels = copy;
    }
    return api_status(copy != NULL);
}

atcert_status atcert_instance_set_name(atcert_instance *instance, const char *name) {
    if (!word_is_utf8(word_of(name)))
        return api_status(FAIL(api_fault(), FAULT_INPUT, "the name is not UTF-8"));
    char *copy = copy_text(name, strlen(name), api_fault());
    if (copy) {
        free(instance->instance.meta.name);
        instance->instance.meta.name = copy;
    }
    return api_status(copy != NULL);
}

edge_t api_find_edge(const instance_t *instance, vertex_t a, vertex_t b, fault_t *fault) {
    edge_t e = graph_find_edge(&instance->graph, a, b);
    if (a >= instance->graph.vertices || b >= instance->graph.vertices)
        fault_set(fault, FAULT_INPUT, "%u-%u is no edge of the graph", a, b);
    else if (e == NO_EDGE)
        fault_set(fault, FAULT_INPUT, "%s-%s is no edge of the graph",
                  vertex_name(instance, a).text, vertex_name(instance, b).text);
    return e;
}

static bool add_crossing(instance_t *instance, ends_t one, ends_t other, fault_t *fault) {
    if (instance_has_rotations(instance))
        return FAIL(fault, FAULT_INPUT, "the rotations of this instance fix its crossings");
    if (instance_has_signs(instance) || api_is_point_set(instance))
        return FAIL(fault, FAULT_INPUT, "the signs or points of this instance fix its crossings");
    edge_t e = api_find_edge(instance, one.a, one.b, fault);
    edge_t f = e == NO_EDGE ? NO_EDGE : api_find_edge(instance, other.a, other.b, fault);
    if (f == NO_EDGE)
        return false;
    if (!independent(one, other))
        return FAIL(fault, FAULT_INPUT, "the edges %s and %s share an end",
                    edge_name(instance, e).text, edge_name(instance, f).text);
    return pair_set_insert(&instance->crossings, e, f, fault);
}

atcert_status atcert_instance_add_crossing(atcert_instance *instance, unsigned a, unsigned b,
                                           unsigned c, unsigned d) {
    return api_status(
        add_crossing(&instance->instance, (ends_t){a, b}, (ends_t){c, d}, api_fault()));
}

void atcert_instance_free(atcert_instance *instance) {
    if (instance)
        instance_free(&instance->instance);
    free(instance);
}

unsigned atcert_instance_vertices(const atcert_instance *instance) {
    return instance->instance.graph.vertices;
}

const char *atcert_instance_name(const atcert_instance *instance) {
    return instance->instance.meta.name;
}

const char *atcert_instance_label(const atcert_instance *instance, unsigned v) {
    char *const *labels = instance->instance.meta.labels;
    return labels && v < instance->instance.graph.vertices ? labels[v] : NULL;
}

const char *atcert_instance_sign_text(const atcert_instance *instance) {
    return instance->instance.signs.text;
}

const char *atcert_instance_coordinate(const atcert_instance *instance, unsigned v, unsigned axis) {
    char *const *points = instance_points(&instance->instance);
    bool exists = points && v < instance->instance.graph.vertices && axis < 2;
    return exists ? points[2 * v + axis] : NULL;
}

int atcert_instance_lists_crossings(const atcert_instance *instance) {
    const instance_t *held = &instance->instance;
    return !instance_has_rotations(held) && !instance_has_signs(held) && !api_is_point_set(held);
}

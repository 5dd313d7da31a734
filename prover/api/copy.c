/* A certificate outlives the instance that it was asked about, so it gets a whole copy. */
#include "api/objects.h"
#include "base/memory.h"

#include <string.h>

char **api_copy_texts(const char *const *texts, size_t count, fault_t *fault) {
    char **copy = allocate(count, sizeof *copy, fault);
    for (size_t i = 0; copy && i < count; i++) {
        copy[i] = copy_text(texts[i], strlen(texts[i]), fault);
        if (!copy[i]) {
            free_texts(copy, i);
            return NULL;
        }
    }
    return copy;
}

/* These two copy what may be NULL. */
static bool copy_one(char **copy, const char *text, fault_t *fault) {
    *copy = text ? copy_text(text, strlen(text), fault) : NULL;
    return *copy || !text;
}

static bool copy_many(char ***copy, char *const *texts, size_t count, fault_t *fault) {
    *copy = texts ? api_copy_texts((const char *const *)texts, count, fault) : NULL;
    return *copy || !texts;
}

static bool copy_meta(meta_t *copy, const meta_t *meta, size_t vertices, fault_t *fault) {
    return copy_one(&copy->name, meta->name, fault) &&
           copy_many(&copy->labels, meta->labels, vertices, fault) &&
           copy_many(&copy->points, meta->points, 2 * vertices, fault);
}

static bool copy_geometry(geometry_t *copy, const geometry_t *geometry, size_t edges,
                          fault_t *fault) {
    *copy = (geometry_t){.vertices = geometry->vertices, .bend_count = geometry->bend_count};
    if (geometry->first_bend) {
        copy->first_bend = allocate(edges + 1, sizeof *copy->first_bend, fault);
        if (!copy->first_bend)
            return false;
        memcpy(copy->first_bend, geometry->first_bend, (edges + 1) * sizeof *copy->first_bend);
    }
    return copy_many(&copy->points, geometry->points, 2 * (size_t)geometry->vertices, fault) &&
           copy_many(&copy->bends, geometry->bends, 2 * geometry->bend_count, fault) &&
           copy_one(&copy->obstacle, geometry->obstacle, fault);
}

bool api_copy_instance(instance_t *copy, const instance_t *instance, fault_t *fault) {
    const graph_t *graph = &instance->graph;
    copy->signs.vertices = instance->signs.vertices;
    return graph_copy(&copy->graph, graph, fault) &&
           (instance_has_rotations(instance)
                ? rotations_copy(&copy->rotations, &instance->rotations, fault)
                : pair_set_copy(&copy->crossings, &instance->crossings, fault)) &&
           copy_one(&copy->signs.text, instance->signs.text, fault) &&
           copy_meta(&copy->meta, &instance->meta, graph->vertices, fault) &&
           copy_geometry(&copy->geometry, &instance->geometry, graph->edges, fault);
}

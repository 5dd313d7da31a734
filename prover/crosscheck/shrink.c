#include "crosscheck/shrink.h"

#include "base/memory.h"
#include "model/names.h"

#include <string.h>

bool shrinker_next(shrinker_t *shrinker, const instance_t *instance, uint32_t min_vertices) {
    const graph_t *graph = &instance->graph;
    for (;;) {
        uint32_t size = shrinker->on_edges ? graph->edges : graph->vertices;
        uint32_t least = !shrinker->on_edges ? min_vertices : graph_is_complete(graph) ? size : 1;
        uint32_t spare = size > least ? size - least : 0;
        if (shrinker->length == 0) {
            if (shrinker->passes++ == 2)
                return false;
            shrinker->length = size / 2;
        }
        if (shrinker->length > spare)
            shrinker->length = spare;
        if (shrinker->length > 0 && shrinker->start < size)
            return true;
        shrinker->start = 0;
        shrinker->length /= 2;
        if (shrinker->length == 0)
            shrinker->on_edges = !shrinker->on_edges;
    }
}

void shrinker_tell(shrinker_t *shrinker, bool taken) {
    if (taken)
        shrinker->passes = 0;
    else
        shrinker->start += shrinker->length;
}

/* Lists the numbers below `size` that are outside the run, and counts them. */
static uint32_t list_kept(uint32_t *kept, uint32_t size, uint32_t start, uint32_t length) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < size; i++)
        if (i < start || i >= start + length)
            kept[count++] = i;
    return count;
}

static bool drop_edges(const shrinker_t *shrinker, instance_t *part, const instance_t *whole,
                       fault_t *fault) {
    edge_t kept[MAX_SMALL_EDGES];
    ends_t ends[MAX_SMALL_EDGES] = {0};
    uint32_t count = list_kept(kept, whole->graph.edges, shrinker->start, shrinker->length);
    for (edge_t e = 0; e < count; e++)
        ends[e] = whole->graph.ends[kept[e]];
    if (!instance_make_graph(part, whole->graph.vertices, ends, count, fault))
        return false;
    for (edge_t e = 0; e < count; e++)
        for (edge_t f = e + 1; f < count; f++)
            if (pair_set_has(&whole->crossings, kept[e], kept[f]))
                pair_set_add(&part->crossings, e, f);
    return true;
}

static bool label_part(instance_t *part, const instance_t *whole, const vertex_t *kept,
                       uint32_t count, fault_t *fault) {
    char **labels = part->meta.labels = allocate(count, sizeof *labels, fault);
    for (vertex_t v = 0; labels && v < count; v++) {
        name_t name = vertex_name(whole, kept[v]);
        labels[v] = copy_text(name.text, strlen(name.text), fault);
        if (!labels[v])
            return false;
    }
    return labels != NULL;
}

bool shrinker_part(const shrinker_t *shrinker, instance_t *part, const instance_t *whole,
                   fault_t *fault) {
    vertex_t kept[MAX_SMALL_VERTICES] = {0};
    uint32_t count = list_kept(kept, whole->graph.vertices, shrinker->start,
                               shrinker->on_edges ? 0 : shrinker->length);
    if (!(shrinker->on_edges ? drop_edges(shrinker, part, whole, fault)
                             : instance_restrict(part, whole, kept, count, fault)))
        return false;
    if (label_part(part, whole, kept, count, fault))
        return true;
    instance_free(part);
    return false;
}

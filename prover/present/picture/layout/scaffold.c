/* Each side of a face gets a post, which is tied to both ends of that side and to the next post.
 * The posts of an inner face are also tied to a hub, and those of the outer face are pinned on a
 * circle. That is a triangulation with no double links, so Tutte's theorem applies. */
#include "present/picture/layout/scaffold.h"

#include "base/memory.h"
#include "present/picture/layout/sparse.h"

#include <string.h>

static const double SHORTEST_SEGMENT = 1e-5;

typedef struct {
    sparse_t *system;
    vector_t *places; /* of the nodes, the posts and the hubs */
    uint32_t first_pinned, pinned_count;
} scaffold_t;

static bool is_pinned(const scaffold_t *scaffold, uint32_t u) {
    return u >= scaffold->first_pinned && u < scaffold->first_pinned + scaffold->pinned_count;
}

/* Only the second may be pinned. */
static void tie(const scaffold_t *scaffold, uint32_t u, uint32_t v, double strength) {
    sparse_add(scaffold->system, u, u, strength);
    if (is_pinned(scaffold, v)) {
        scaffold->places[u] = moved(scaffold->places[u], strength, scaffold->places[v]);
        return;
    }
    sparse_add(scaffold->system, v, v, strength);
    sparse_add(scaffold->system, u, v, -strength);
}

static void tie_face(const scaffold_t *scaffold, const map_t *map, const faces_t *faces,
                     uint32_t face) {
    uint32_t first_post = map->nodes + faces->first[face];
    uint32_t sides = faces->first[face + 1] - faces->first[face];
    uint32_t hub = map->nodes + faces->first[faces->count] + face;
    bool outer = is_pinned(scaffold, first_post);
    if (outer)
        sparse_add(scaffold->system, hub, hub, 1);
    for (uint32_t i = 0; i < sides; i++) {
        dart_t dart = faces->darts[faces->first[face] + i];
        uint32_t post = first_post + i;
        uint32_t tail = dart_node(map, dart);
        uint32_t head = dart_node(map, dart_reverse(dart));
        if (outer) {
            scaffold->places[post] = times(sqrt(map->nodes), heading(2 * M_PI * i / sides));
            sparse_add(scaffold->system, post, post, 1);
        } else {
            tie(scaffold, post, first_post + (i + 1) % sides, 1);
            /* A stronger hub would draw a long path in the face into one point. */
            tie(scaffold, post, hub, 9.0 / sides / sides);
        }
        tie(scaffold, tail, post, 1);
        tie(scaffold, head, post, 1);
        tie(scaffold, tail, head, 0.5);
    }
}

static bool is_crushed(const map_t *map, const vector_t *places) {
    for (uint32_t s = 0; s < map->stop_count; s++)
        if (starts_segment(map, s) &&
            distance(places[map->stops[s].node], places[map->stops[s + 1].node]) < SHORTEST_SEGMENT)
            return true;
    return false;
}

bool scaffold_layout(const map_t *map, const faces_t *faces, vector_t *places, bool *crushed,
                     fault_t *fault) {
    uint32_t outer = faces->left_of[map->outer];
    uint32_t size = map->nodes + faces->first[faces->count] + faces->count;
    scaffold_t scaffold = {.first_pinned = map->nodes + faces->first[outer],
                           .pinned_count = faces->first[outer + 1] - faces->first[outer]};
    bool ok = (scaffold.places = allocate(size, sizeof *places, fault)) &&
              (scaffold.system = sparse_make(size, fault));
    for (uint32_t face = 0; ok && face < faces->count; face++)
        tie_face(&scaffold, map, faces, face);
    ok = ok && sparse_factor(scaffold.system, fault);
    if (ok) {
        sparse_solve(scaffold.system, scaffold.places);
        memcpy(places, scaffold.places, map->nodes * sizeof *places);
        *crushed = is_crushed(map, places);
    }
    sparse_free(scaffold.system);
    free(scaffold.places);
    return ok;
}

/* The map is filled up to the triangulation of scaffold.c, with a post for each side of a face and
 * a hub for each face. Peeling that from the top splits its inner edges into three trees. A node's
 * paths to their roots cut the triangles into three regions, and the numbers of triangles in these
 * are its barycentric coordinates. */
#include "present/picture/layout/grid.h"

#include "base/invariant.h"
#include "base/memory.h"

enum { LEFT, RIGHT, TOP, TREES };

typedef struct {
    uint32_t first,
        degree; /* its neighbours, in the order of a turn from left over down to right */
    enum { BURIED, EXPOSED, PEELED } state;
    uint32_t chords;         /* its edges to exposed nodes that are not beside it */
    uint32_t parent[TREES];  /* while it is exposed, LEFT and RIGHT are the nodes beside it */
    uint32_t subtree[TREES]; /* the number of nodes below it in each tree, and itself */
    uint32_t depth[TREES];   /* the number of nodes on its path to each root */
    uint32_t hanging[TREES][TREES]; /* [i][k]: the sum of subtree[k] along its path in tree i */
} knot_t;

typedef struct {
    uint32_t count, listed;
    knot_t *knots; /* the map's nodes, the posts and the hubs */
    uint32_t *neighbours;
    uint32_t roots[TREES];
    uint32_t *order; /* of peeling */
    uint32_t *ready; /* a stack that holds every exposed node without chords, and some others */
    uint32_t ready_count;
} mesh_t;

static void list_neighbour(mesh_t *mesh, uint32_t node, uint32_t neighbour) {
    if (mesh->knots[node].degree++ == 0)
        mesh->knots[node].first = mesh->listed;
    mesh->neighbours[mesh->listed++] = neighbour;
}

/* The side of the same face that comes `steps` later; a side is an index in faces->darts. */
static uint32_t side_after(const faces_t *faces, uint32_t side, int steps) {
    const uint32_t *first = faces->first + faces->left_of[faces->darts[side]];
    int sides = (int)(first[1] - first[0]);
    return first[0] + (uint32_t)(((int)(side - first[0]) + sides + steps) % sides);
}

static void list_star(mesh_t *mesh, const map_t *map, const faces_t *faces, const uint32_t *side_of,
                      dart_t start) {
    uint32_t node = dart_node(map, start);
    dart_t dart = start;
    do {
        uint32_t before = side_after(faces, side_of[dart], -1);
        list_neighbour(mesh, node, dart_node(map, dart_reverse(dart)));
        list_neighbour(mesh, node, map->nodes + side_of[dart]);
        list_neighbour(mesh, node, map->nodes + before);
        dart = dart_reverse(faces->darts[before]);
    } while (dart != start);
}

static void triangulate(mesh_t *mesh, const map_t *map, const faces_t *faces, uint32_t *side_of) {
    uint32_t sides = faces->first[faces->count];
    uint32_t posts = map->nodes;
    uint32_t hubs = posts + sides;
    for (uint32_t side = 0; side < sides; side++) {
        side_of[faces->darts[side]] = side;
        list_neighbour(mesh, hubs + faces->left_of[faces->darts[side]], posts + side);
    }
    for (uint32_t side = 0; side < sides; side++) {
        dart_t dart = faces->darts[side];
        list_neighbour(mesh, posts + side, dart_node(map, dart));
        list_neighbour(mesh, posts + side, dart_node(map, dart_reverse(dart)));
        list_neighbour(mesh, posts + side, posts + side_after(faces, side, 1));
        list_neighbour(mesh, posts + side, hubs + faces->left_of[dart]);
        list_neighbour(mesh, posts + side, posts + side_after(faces, side, -1));
        if (mesh->knots[dart_node(map, dart)].degree == 0)
            list_star(mesh, map, faces, side_of, dart);
    }
    INVARIANT(mesh->listed == 6 * mesh->count - 12);
    uint32_t outer = faces->left_of[map->outer];
    mesh->roots[RIGHT] = posts + faces->first[outer];
    mesh->roots[LEFT] = posts + faces->first[outer] + 1;
    mesh->roots[TOP] = hubs + outer;
}

static void expose(mesh_t *mesh, uint32_t node) {
    knot_t *knot = &mesh->knots[node];
    knot->state = EXPOSED;
    for (uint32_t i = knot->first; i < knot->first + knot->degree; i++) {
        uint32_t other = mesh->neighbours[i];
        if (mesh->knots[other].state == EXPOSED && other != knot->parent[LEFT] &&
            other != knot->parent[RIGHT]) {
            knot->chords++;
            mesh->knots[other].chords++;
        }
    }
    mesh->ready[mesh->ready_count++] = node;
}

/* The neighbours between its left and its right one take its place. If there are none, the chord
 * between these two is one no longer. */
static void peel(mesh_t *mesh, uint32_t node) {
    knot_t *knots = mesh->knots;
    const uint32_t *ring = mesh->neighbours + knots[node].first;
    uint32_t left = knots[node].parent[LEFT];
    uint32_t right = knots[node].parent[RIGHT];
    uint32_t i = 0;
    while (ring[i] != left)
        i++;
    knots[node].state = PEELED;
    for (; ring[i] != right; i = (i + 1) % knots[node].degree) {
        uint32_t next = ring[(i + 1) % knots[node].degree];
        knots[ring[i]].parent[RIGHT] = next;
        knots[next].parent[LEFT] = ring[i];
    }
    for (uint32_t below = knots[left].parent[RIGHT]; below != right;
         below = knots[below].parent[RIGHT]) {
        knots[below].parent[TOP] = node;
        expose(mesh, below);
    }
    for (int side = LEFT; knots[left].parent[RIGHT] == right && side <= RIGHT; side++)
        if (--knots[knots[node].parent[side]].chords == 0)
            mesh->ready[mesh->ready_count++] = knots[node].parent[side];
}

static void peel_all(mesh_t *mesh) {
    const uint32_t *roots = mesh->roots;
    for (int side = LEFT; side <= RIGHT; side++) {
        mesh->knots[roots[side]].state = EXPOSED;
        mesh->knots[roots[side]].chords = 2; /* so that it is never ready */
        mesh->knots[roots[TOP]].parent[side] = roots[side];
    }
    expose(mesh, roots[TOP]);
    uint32_t peeled = 0;
    while (mesh->ready_count > 0) {
        uint32_t node = mesh->ready[--mesh->ready_count];
        if (mesh->knots[node].state == EXPOSED && mesh->knots[node].chords == 0) {
            mesh->order[peeled++] = node;
            peel(mesh, node);
        }
    }
    INVARIANT(peeled == mesh->count - 2);
}

/* The i-th of the inner nodes, in an order that has each after its parent in the tree. */
static knot_t *from_root(const mesh_t *mesh, int tree, uint32_t i) {
    return &mesh->knots[mesh->order[tree == TOP ? 1 + i : mesh->count - 3 - i]];
}

static void count_along_trees(const mesh_t *mesh) {
    uint32_t inner = mesh->count - TREES;
    for (int tree = 0; tree < TREES; tree++)
        for (uint32_t i = inner; i-- > 0;) {
            knot_t *knot = from_root(mesh, tree, i);
            mesh->knots[knot->parent[tree]].subtree[tree] += ++knot->subtree[tree];
        }
    for (int tree = 0; tree < TREES; tree++) {
        knot_t *root = &mesh->knots[mesh->roots[tree]];
        root->depth[tree] = 1;
        for (int k = 0; k < TREES; k++)
            root->hanging[tree][k] = 1;
        for (uint32_t i = 0; i < inner; i++) {
            knot_t *knot = from_root(mesh, tree, i);
            const knot_t *parent = &mesh->knots[knot->parent[tree]];
            knot->depth[tree] = parent->depth[tree] + 1;
            for (int k = 0; k < TREES; k++)
                knot->hanging[tree][k] = parent->hanging[tree][k] + knot->subtree[k];
        }
    }
}

/* Every node of the region opposite a root hangs, in that root's tree, from one of the two paths
 * that bound it. Euler's formula then gives the triangles. */
static uint32_t triangles_opposite(const knot_t *knot, int tree) {
    int one = (tree + 1) % TREES;
    int other = (tree + 2) % TREES;
    uint32_t nodes = knot->hanging[one][tree] + knot->hanging[other][tree] - knot->subtree[tree];
    uint32_t boundary = knot->depth[one] + knot->depth[other] - 1;
    return 2 * nodes - boundary - 2;
}

bool grid_layout(const map_t *map, const faces_t *faces, vector_t *places, fault_t *fault) {
    mesh_t mesh = {.count = map->nodes + faces->first[faces->count] + faces->count};
    uint32_t *side_of = allocate(2 * map->stop_count, sizeof *side_of, fault);
    bool ok = side_of && (mesh.knots = allocate(mesh.count, sizeof *mesh.knots, fault)) &&
              (mesh.neighbours = allocate(6 * mesh.count, sizeof *mesh.neighbours, fault)) &&
              (mesh.order = allocate(mesh.count, sizeof *mesh.order, fault)) &&
              (mesh.ready = allocate(3 * mesh.count, sizeof *mesh.ready, fault));
    if (ok) {
        triangulate(&mesh, map, faces, side_of);
        peel_all(&mesh);
        count_along_trees(&mesh);
    }
    for (uint32_t node = 0; ok && node < map->nodes; node++) {
        double top = triangles_opposite(&mesh.knots[node], TOP);
        places[node] =
            (vector_t){2.0 * triangles_opposite(&mesh.knots[node], RIGHT) + top, -2 * top};
    }
    free(side_of);
    free(mesh.knots);
    free(mesh.neighbours);
    free(mesh.order);
    free(mesh.ready);
    return ok;
}

bool grid_curves(curves_t *curves, const map_t *map, const vector_t *places, double size,
                 fault_t *fault) {
    box_t box = EMPTY_BOX;
    for (uint32_t node = 0; node < map->nodes; node++)
        box_include(&box, places[node]);
    double extent = greater(box.high.x - box.low.x, box.high.y - box.low.y);
    double ticks = greater(1, floor(size * TICKS_PER_POINT / extent));
    curves->count = 0;
    for (const stop_t *stop = map->stops; stop < map->stops + map->stop_count; stop++) {
        vector_t place = times(ticks, minus(places[stop->node], box.low));
        spot_t spot = {.x = (int32_t)place.x, .y = (int32_t)place.y};
        if (!is_crossing(map, stop->node))
            curves->vertices[stop->node] = spot;
        if (!curves_extend(curves, stop->edge, spot, fault))
            return false;
    }
    return true;
}

/* Once the new vertex has a cell, the gap at an old vertex v fixes a route: the new edge to v
 * crosses a-b exactly if gap and cell are on different sides of the triangle v, a, b. Routes make a
 * drawing exactly if none ends in a barred gap and no two cross the same triangle. Their crossings
 * then add up, so a choice that cannot make the new vertex canonical is dropped early. */
#include "questions/enumerate/children.h"

#include "base/bits.h"
#include "base/invariant.h"
#include "base/memory.h"
#include "questions/enumerate/convex.h"
#include "questions/enumerate/symmetry.h"

enum { TOTAL = 15, BATCH = 64 };

/* One route, or the sum of several to different vertices. Lane v counts the crossings that are not
 * on an edge of v, and lane TOTAL all of them. The new vertex has at least as many crossings as v
 * once lane v reaches the load that v had in the parent. */
typedef struct {
    lanes_t counts;
    triangles_t crossed;
    gaps_t gaps;
} routes_t;

/* The routes to one old vertex, and the counts that can still lead to a child once it has one. */
typedef struct {
    routes_t routes[MAX_GAPS];
    unsigned count;
    lanes_t most;    /* in each lane */
    unsigned fewest; /* crossings */
    lanes_t low, high;
    routes_t sums[BATCH + MAX_GAPS];
} level_t;

struct search {
    parent_t parent;
    group_t group;
    cells_t *cells;
    const cell_t *cell;
    range_t added; /* crossings */
    bool convex;
    children_t *children;
    level_t levels[MAX_PARENT];            /* by vertex */
    level_t *order[MAX_PARENT];            /* by depth */
    lanes_t lengths[MAX_PARENT][MAX_GAPS]; /* the crossings of each route, in every lane */
};

search_t *search_make(fault_t *fault) {
    search_t *search = allocate(1, sizeof *search, fault);
    if (!search)
        return NULL;
    search->cells = cells_make(fault);
    if (search->cells)
        return search;
    free(search);
    return NULL;
}

void search_free(search_t *search) {
    if (search)
        cells_free(search->cells);
    free(search);
}

/* The crossings of each edge of an old vertex, in the child. */
static lanes_t crossings_at(const search_t *search, gaps_t gaps, unsigned v) {
    const parent_t *parent = &search->parent;
    unsigned last = parent->system.vertices;
    lanes_t crossings = parent->edge_crossings[v];
    for (unsigned w = 0; w < last; w++)
        crossings += parent->wedges[w][gap_at(gaps, w)][v] ^ search->cell->sides[w][v];
    return crossings + (lanes_only(last) & search->lengths[v][gap_at(gaps, v)]);
}

/* Among the vertices with the greatest load, the canonical ones have the greatest hash of their
 * edges, each taken as its crossings and how far its other end trails in load, and among those the
 * least view. Returns the size of the new vertex's orbit if it is canonical, and otherwise 0.
 */
static unsigned break_tie(const search_t *search, const child_t *child, lanes_t trailing,
                          unsigned rivals) {
    unsigned last = search->parent.system.vertices, equals = 0;
    lanes_t crossings = {0};
    for (unsigned v = 0; v < last; v++)
        crossings |= lanes_only(v) & search->lengths[v][gap_at(child->gaps, v)];
    uint16_t own = lanes_hash(crossings, trailing);
    for (; rivals; rivals &= rivals - 1) {
        unsigned v = bits_lowest(rivals);
        uint16_t other = lanes_hash(crossings_at(search, child->gaps, v), trailing);
        if (other > own)
            return 0;
        equals |= (unsigned)(other == own) << v;
    }
    if (!equals)
        return 1;
    system_t system;
    system_extend(&system, &search->parent.system, child);
    return last_vertex_orbit(&system, equals);
}

static bool keep_canonical(search_t *search, const routes_t *sums, size_t count, fault_t *fault) {
    const parent_t *parent = &search->parent;
    children_t *children = search->children;
    child_t *items = reserve(children->items, &children->capacity, children->count + count,
                             sizeof *items, fault);
    if (!items)
        return false;
    children->items = items;
    unsigned last = parent->system.vertices;
    for (const routes_t *sum = sums; sum < sums + count; sum++) {
        if (search->convex && spoils_new_triangle(parent, search->cell, sum->gaps))
            continue;
        child_t child = {sum->gaps, (uint16_t)(parent->system.crossings + sum->counts[TOTAL]), 0};
        lanes_t trailing = sum->counts - parent->load;
        unsigned rivals = lanes_set((lanes_t)(trailing == 0) & lanes_before(last));
        unsigned symmetries = 1;
        if (search->group.count > 1)
            symmetries = group_keeping(&search->group, &parent->system, child.gaps);
        if (rivals && symmetries)
            symmetries *= break_tie(search, &child, trailing, rivals);
        child.symmetries = (uint16_t)symmetries;
        items[children->count] = child;
        children->count += symmetries > 0;
    }
    return true;
}

/* Goes breadth first within a batch: a loop that writes every sum and keeps only some has no branch
 * to mispredict. */
static bool add_routes(search_t *search, unsigned depth, const routes_t *sums, size_t count,
                       fault_t *fault) {
    if (depth == search->parent.system.vertices)
        return keep_canonical(search, sums, count, fault);
    level_t *level = search->order[depth];
    const lanes_t low = level->low, span = level->high - level->low;
    const routes_t *end = level->routes + level->count;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const routes_t sum = sums[i];
        for (const routes_t *route = level->routes; route < end; route++) {
            routes_t *next = &level->sums[kept];
            uint64_t clash = 0;
            for (unsigned w = 0; w < TRIANGLE_WORDS; w++) {
                clash |= sum.crossed.words[w] & route->crossed.words[w];
                next->crossed.words[w] = sum.crossed.words[w] | route->crossed.words[w];
            }
            next->gaps = sum.gaps | route->gaps;
            next->counts = sum.counts + route->counts;
            kept += !clash & !lanes_any(lanes_above(next->counts - low, span));
        }
        if (kept >= BATCH || (kept > 0 && i + 1 == count)) {
            if (!add_routes(search, depth + 1, level->sums, kept, fault))
                return false;
            kept = 0;
        }
    }
    return true;
}

static void find_routes(search_t *search, unsigned v, level_t *level) {
    const parent_t *parent = &search->parent;
    const cell_t *cell = search->cell;
    unsigned n = parent->system.vertices;
    lanes_t others = (lanes_before(n) & ~lanes_only(v)) | lanes_only(TOTAL);
    level->count = 0;
    level->most = (lanes_t){0};
    level->fewest = UINT8_MAX;
    unsigned gaps = ~gap_set_at(&cell->barred, v) & ((1U << (n - 1)) - 1);
    for (; gaps; gaps &= gaps - 1) {
        unsigned gap = bits_lowest(gaps);
        if (search->convex && spoils_old_triangle(parent, cell, v, gap))
            continue;
        routes_t *route = &level->routes[level->count++];
        lanes_t on_edges = {0};
        for (unsigned w = 0; w < n; w++)
            on_edges += parent->wedges[v][gap][w] ^ cell->sides[v][w];
        uint8_t length = lanes_sum(on_edges) / 2;
        search->lengths[v][gap] = length + (lanes_t){0};
        route->counts = (length - on_edges) & others;
        route->gaps = only_gap(v, gap);
        for (unsigned w = 0; w < TRIANGLE_WORDS; w++)
            route->crossed.words[w] = (parent->corner[v][gap].words[w] ^ cell->inner.words[w]) &
                                      parent->at_vertex[v].words[w];
        level->most = lanes_max(level->most, route->counts);
        level->fewest = length < level->fewest ? length : level->fewest;
    }
}

/* Vertices that are near the cell and have few routes go first, which keeps the search narrow. */
static void order_levels(search_t *search) {
    unsigned n = search->parent.system.vertices;
    lanes_t keys = {0}, ranks = {0};
    for (unsigned v = 0; v < n; v++)
        keys |= lanes_only(v) & (uint8_t)(search->levels[v].count + search->levels[v].fewest);
    for (unsigned v = 0; v < n; v++) {
        lanes_t later = (lanes_t)(keys == keys[v]) & ~lanes_before(v + 1);
        ranks += (later | (lanes_t)(keys > keys[v])) & 1;
    }
    for (unsigned v = 0; v < n; v++)
        search->order[ranks[v]] = &search->levels[v];
}

static bool search_cell(const cell_t *cell, void *context, fault_t *fault) {
    search_t *search = context;
    search->cell = cell;
    unsigned n = search->parent.system.vertices, fewest = 0;
    for (unsigned v = 0; v < n; v++) {
        find_routes(search, v, &search->levels[v]);
        fewest += search->levels[v].fewest;
        if (search->levels[v].count == 0 || fewest > search->added.max)
            return true;
    }
    order_levels(search);
    lanes_t low = search->parent.load, high = ~(lanes_t){0};
    low[TOTAL] = (uint8_t)search->added.min;
    high[TOTAL] = (uint8_t)search->added.max;
    for (unsigned depth = n; depth-- > 0;) {
        level_t *level = search->order[depth];
        level->low = low;
        level->high = high;
        low = lanes_excess(low, level->most);
        high -= lanes_only(TOTAL) & (uint8_t)level->fewest;
    }
    const routes_t none = {0};
    return lanes_any(low) || add_routes(search, 0, &none, 1, fault);
}

bool children_find(children_t *children, search_t *search, const system_t *parent,
                   range_t crossings, bool convex, fault_t *fault) {
    INVARIANT(parent->vertices >= 3 && parent->vertices <= MAX_PARENT);
    unsigned n = parent->vertices, old = parent->crossings, most = n * (n - 1) * (n - 2) / 6;
    if (crossings.min > crossings.max || crossings.max < old || crossings.min > old + most)
        return true;
    search->added.min = crossings.min > old ? crossings.min - old : 0;
    search->added.max = crossings.max - old < most ? crossings.max - old : most;
    search->children = children;
    search->convex = convex;
    parent_study(&search->parent, parent);
    group_find(&search->group, parent);
    return cells_visit(search->cells, &search->parent, search_cell, search, fault);
}

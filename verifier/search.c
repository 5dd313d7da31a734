/* The search of O6; spec/soundness.md says why it misses no drawing. `next` leads round a face,
 * and a dart also stands for the corner that follows it in its face. Each branch of the search
 * works on its own copy of the map, so there is nothing to undo. */
#include "search.h"

/* K6 has 15 edges and 45 independent pairs, so at most 15 + 2 * 45 segments and 210 darts.
 * There is room for a dart of every number that a byte can hold. */
enum { MAX_DARTS = 256, CROSSING = SEARCH_VERTICES };

typedef struct {
    uint8_t next, reverse;
    uint8_t node; /* where it arrives: a vertex, or CROSSING */
    uint8_t a, b; /* the ends of its edge */
} dart_t;

typedef struct {
    uint8_t count;
    dart_t darts[MAX_DARTS];
    unsigned crossings[SEARCH_EDGES];
} map_t;

/* A vertex as an index of a table. The remainder changes nothing, but makes the bound plain. */
/*@ assigns \nothing; ensures 0 <= \result < SEARCH_VERTICES; */
static int as_index(int vertex) {
    return (int)((unsigned)vertex % SEARCH_VERTICES);
}

/* Adds a segment of a-b from a corner to a new point, and returns the dart that arrives there. */
/*@ requires \valid(map); assigns *map; */
static uint8_t extend(map_t *map, uint8_t corner, uint8_t a, uint8_t b) {
    uint8_t out = map->count++, back = map->count++;
    map->darts[out] = (dart_t){back, back, b, a, b};
    map->darts[back] = (dart_t){map->darts[corner].next, out, map->darts[corner].node, a, b};
    map->darts[corner].next = out;
    return out;
}

/* Moves the loose end that extend() left into a corner of the same face. */
/*@ requires \valid(map); assigns *map; */
static void attach(map_t *map, uint8_t out, uint8_t corner) {
    map->darts[out].node = map->darts[corner].node;
    map->darts[out].next = map->darts[corner].next;
    map->darts[corner].next = map->darts[out].reverse;
}

/* Ends a dart at a crossing halfway, and returns the new dart that goes on from there. */
/*@ requires \valid(map); assigns *map; */
static uint8_t halve(map_t *map, uint8_t dart) {
    uint8_t rest = map->count++;
    map->darts[rest] = map->darts[dart];
    map->darts[dart].next = rest;
    map->darts[dart].node = CROSSING;
    return rest;
}

/* Cuts the segment of a dart in two. The dart is then the corner on this side of the cut, and the
 * result is the corner on the far side. */
/*@ requires \valid(map); assigns *map; */
static uint8_t cut(map_t *map, uint8_t dart) {
    uint8_t reverse = map->darts[dart].reverse;
    uint8_t rest = halve(map, dart), reverse_rest = halve(map, reverse);
    map->darts[reverse].reverse = rest;
    map->darts[dart].reverse = reverse_rest;
    return reverse;
}

/* Whether this is a corner of v from which the edge to w may leave. */
/*@ requires search_ok(search) && \valid_read(map) && 0 <= v < search->n && 0 <= w < search->n;
    assigns \nothing; */
static bool fits(const search_t *search, const map_t *map, uint8_t corner, int v, int w) {
    const dart_t *in = &map->darts[corner], *out = &map->darts[in->next];
    if (in->node != v)
        return false;
    if (!search->has_rotations)
        return true;
    int64_t before = search->place[v][as_index(in->a + in->b - v)];
    int64_t here = search->place[v][w];
    int64_t after = search->place[v][as_index(out->a + out->b - v)];
    /* Three places are in cyclic order if, going round them, just one step goes down. */
    return before == after || (before < here) + (here < after) + (after < before) == 2;
}

/*@ requires search_ok(search) && \valid_read(map) && a < b < search->n; assigns \nothing; */
static bool draw_after(const search_t *search, const map_t *map, uint8_t a, uint8_t b);

/*@ requires search_ok(search) && \valid_read(map) && a < b < search->n; assigns \nothing; */
static bool route(const search_t *search, const map_t *map, uint8_t corner, uint8_t a, uint8_t b);

/* The three ways to go on with the edge a-b from a corner. This one is for the first edge to b. */
/*@ requires search_ok(search) && \valid_read(map) && a < b < search->n; assigns \nothing; */
static bool end_freely(const search_t *search, const map_t *map, uint8_t corner, uint8_t a,
                       uint8_t b) {
    map_t child = *map;
    extend(&child, corner, a, b);
    return draw_after(search, &child, a, b);
}

/*@ requires search_ok(search) && \valid_read(map) && a < b < search->n; assigns \nothing; */
static bool end_in(const search_t *search, const map_t *map, uint8_t corner, uint8_t a, uint8_t b,
                   uint8_t corner_of_b) {
    map_t child = *map;
    attach(&child, extend(&child, corner, a, b), corner_of_b);
    return draw_after(search, &child, a, b);
}

/*@ requires search_ok(search) && \valid_read(map) && a < b < search->n; assigns \nothing; */
static bool cross(const search_t *search, const map_t *map, uint8_t corner, uint8_t a, uint8_t b,
                  uint8_t dart, unsigned bit_of_edge) {
    map_t child = *map;
    uint8_t beyond = cut(&child, dart);
    attach(&child, extend(&child, corner, a, b), dart);
    child.crossings[search_edge(a, b)] |= bit_of_edge;
    return route(search, &child, beyond, a, b);
}

/* Tries each of them, all round the face. */
static bool route(const search_t *search, const map_t *map, uint8_t corner, uint8_t a, uint8_t b) {
    int edge = search_edge(a, b);
    unsigned crossed = map->crossings[edge];
    unsigned allowed = (search->has_crossings ? search->crossings[edge] : ~0U) & ~crossed;
    bool may_end = !search->has_crossings || crossed == search->crossings[edge];
    if (may_end && a == 0 && end_freely(search, map, corner, a, b))
        return true;
    uint8_t dart = corner;
    /*@ loop assigns dart; */
    do {
        if (may_end && fits(search, map, dart, b, a) && end_in(search, map, corner, a, b, dart))
            return true;
        /* Cross c-d, if it is allowed and shares no end with a-b. */
        int c = as_index(map->darts[dart].a), d = as_index(map->darts[dart].b);
        unsigned bit = 1U << search_edge(c, d);
        bool shares_an_end = ((1U << a | 1U << b) & (1U << c | 1U << d)) != 0;
        if ((allowed & bit) && !shares_an_end && cross(search, map, corner, a, b, dart, bit))
            return true;
        dart = map->darts[dart].next;
    } while (dart != corner);
    return false;
}

/* Tries every way to draw the edges that come after a-b. */
static bool draw_after(const search_t *search, const map_t *map, uint8_t a, uint8_t b) {
    if (++a == b) {
        a = 0;
        b++;
    }
    if (b == search->n)
        return !search->visit || search->visit(map->crossings);
    /*@ loop assigns corner; */
    for (uint8_t corner = 0; corner < map->count; corner++)
        if (fits(search, map, corner, a, b) && route(search, map, corner, a, b))
            return true;
    return false;
}

bool search_drawings(const search_t *search) {
    const map_t first_edge = {.count = 2, .darts = {{1, 1, 1, 0, 1}, {0, 0, 0, 0, 1}}};
    return draw_after(search, &first_edge, 0, 1);
}

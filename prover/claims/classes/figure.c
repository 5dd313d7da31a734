/* The picture of signs: the vertices on a horizontal line, and the edges as wires from left to
 * right.
 *
 * Two wires change places only when the next vertex forces them to, so they cross as seldom as in
 * any drawing with these signs. Above and below each vertex they are stacked evenly. Straight lines
 * between these stacks would be right, and they are rounded as far as that changes no crossing. */
#include "base/memory.h"
#include "claims/classes/classes.h"
#include "model/names.h"
#include "present/picture/figure/style.h"

#include <string.h>

enum { STEPS = 16 }; /* from one vertex to the next */

typedef struct {
    const signs_t *signs;
    double step;      /* between two vertices; negative in a mirror */
    double gap;       /* between two wires */
    double clearance; /* above and below a vertex */
    uint32_t count;
    ends_t *wires, *spare; /* those between the current vertex and the next, from the top */
    spot_t *spots;         /* for each edge, its spot at every step */
} loom_t;

static spot_t *spots_of(const loom_t *loom, ends_t wire) {
    uint32_t n = loom->signs->vertices;
    return loom->spots + (size_t)complete_edge(n, wire.a, wire.b) * n * STEPS;
}

static bool passes_above(const loom_t *loom, ends_t wire, vertex_t v) {
    return wire.b != v && sign_of(loom->signs, wire.a, v, wire.b) == '+';
}

static bool passes_below(const loom_t *loom, ends_t wire, vertex_t v) {
    return wire.b != v && sign_of(loom->signs, wire.a, v, wire.b) == '-';
}

/* Moves the wires above v to the top, or those below it to the bottom, and keeps all other orders.
 * Returns the size of the upper group. */
static uint32_t sort_wires(loom_t *loom, vertex_t v, bool lift) {
    uint32_t upper = 0;
    uint32_t lower = 0;
    for (uint32_t i = 0; i < loom->count; i++) {
        ends_t wire = loom->wires[i];
        if (lift ? passes_above(loom, wire, v) : !passes_below(loom, wire, v))
            loom->wires[upper++] = wire;
        else
            loom->spare[lower++] = wire;
    }
    memcpy(loom->wires + upper, loom->spare, lower * sizeof *loom->wires);
    return upper;
}

/* The wires from `first` to before `end` meet in v, and the others keep their distance. Gaps that
 * shrink outwards keep three wires from crossing in one point. */
static void stack_wires(const loom_t *loom, vertex_t v, uint32_t first, uint32_t end) {
    for (uint32_t i = 0; i < loom->count; i++) {
        double y = i < first  ? -loom->clearance - pow(first - 1 - i, 0.93) * loom->gap
                   : i >= end ? loom->clearance + pow(i - end, 0.93) * loom->gap
                              : 0;
        spots_of(loom, loom->wires[i])[v * STEPS] = spot_at((vector_t){v * loom->step, y});
    }
}

/* Replaces the wires that end in v, from `first` to before `end`, by those that start there. */
static void start_wires(loom_t *loom, vertex_t v, uint32_t first, uint32_t end) {
    uint32_t starting = loom->signs->vertices - 1 - v;
    ends_t *fan = loom->wires + first;
    memmove(fan + starting, loom->wires + end, (loom->count - end) * sizeof *fan);
    loom->count += starting - (end - first);
    for (uint32_t added = 0; added < starting; added++) {
        vertex_t w = v + 1 + added;
        uint32_t i = added;
        for (; i > 0 && sign_of(loom->signs, v, fan[i - 1].b, w) == '+'; i--)
            fan[i] = fan[i - 1];
        fan[i] = (ends_t){v, w};
    }
}

static void weave(loom_t *loom) {
    uint32_t n = loom->signs->vertices;
    uint32_t first = 0;
    uint32_t end = 0;
    for (vertex_t v = 0; v + 1 < n; v++) {
        start_wires(loom, v, first, end);
        stack_wires(loom, v, first, first + n - 1 - v);
        first = sort_wires(loom, v + 1, true);
        end = sort_wires(loom, v + 1, false);
        stack_wires(loom, v + 1, first, end);
    }
}

/* The second difference of the wire's heights at a vertex; at an end, that of the next vertex. */
static double bend_at(const loom_t *loom, ends_t wire, vertex_t v) {
    if (wire.b - wire.a < 2)
        return 0;
    const spot_t *spot = spots_of(loom, wire) + STEPS * (v + (v == wire.a) - (v == wire.b));
    return spot[-STEPS].y - 2.0 * spot->y + spot[STEPS].y;
}

static bool is_taken(const loom_t *loom, uint32_t wires, size_t index, int32_t y) {
    for (uint32_t i = 0; i < wires; i++)
        if (spots_of(loom, loom->wires[i])[index].y == y)
            return true;
    return false;
}

/* Fills in the steps after v with a Catmull-Rom spline, of which `roundness` is kept. No two wires
 * share a spot there. */
static void sample_wires(const loom_t *loom, vertex_t v, double roundness) {
    for (uint32_t i = 0; i < loom->count; i++) {
        ends_t wire = loom->wires[i];
        spot_t *spots = spots_of(loom, wire) + v * STEPS;
        for (uint32_t k = 1; k < STEPS; k++) {
            double t = k / (double)STEPS;
            double bend = (1 - t) * bend_at(loom, wire, v) + t * bend_at(loom, wire, v + 1);
            spots[k] = spot_at(between(spot_place(spots[0]), spot_place(spots[STEPS]), t));
            spots[k].y -= (int32_t)lround(roundness * t * (1 - t) * bend / 2);
            while (is_taken(loom, i, v * STEPS + k, spots[k].y))
                spots[k].y++;
        }
    }
}

/* All wires have their corners at the same x, so this is exact. Two that change places must do so
 * once, and two with a common end not at all. */
static bool meet_rightly(const spot_t *one, const spot_t *other) {
    int changes = 0;
    int first = one[0].y == other[0].y;
    int last = STEPS - (one[STEPS].y == other[STEPS].y);
    for (int k = first; k < last; k++)
        changes += (one[k].y < other[k].y) != (one[k + 1].y < other[k + 1].y);
    return changes <= (first == 0 && last == STEPS);
}

static bool all_meet_rightly(const loom_t *loom, vertex_t v) {
    for (uint32_t i = 0; i < loom->count; i++)
        for (uint32_t k = 0; k < i; k++)
            if (!meet_rightly(spots_of(loom, loom->wires[i]) + v * STEPS,
                              spots_of(loom, loom->wires[k]) + v * STEPS))
                return false;
    return true;
}

static bool round_wires(loom_t *loom, vertex_t v, fault_t *fault) {
    enum { LEVELS = 10 };
    loom->count = 0;
    for (vertex_t a = 0; a <= v; a++)
        for (vertex_t b = v + 1; b < loom->signs->vertices; b++)
            loom->wires[loom->count++] = (ends_t){a, b};
    for (int level = LEVELS; level >= 0; level--) {
        sample_wires(loom, v, level / (double)LEVELS);
        if (all_meet_rightly(loom, v))
            return true;
    }
    return FAIL_INTERNAL(fault, "no wires passed the exact check");
}

static void add_wire(const figure_t *figure, const loom_t *loom, ends_t wire, ends_t named) {
    uint32_t n = loom->signs->vertices;
    edge_t e = complete_edge(n, named.a, named.b);
    name_t name = edge_name(figure->instance, e);
    pen_t pen =
        edge_pen(n <= 8 ? 1.2 : 0.8, palette_colour(figure, complete_edge(n, wire.a, wire.b)));
    spot_t *spots = spots_of(loom, wire) + wire.a * STEPS;
    size_t count = (wire.b - wire.a) * STEPS + 1;
    for (size_t i = 0; named.a > named.b && i < count / 2; i++) {
        spot_t left = spots[i];
        spots[i] = spots[count - 1 - i];
        spots[count - 1 - i] = left;
    }
    scene_add(figure->scene,
              (item_t){ITEM_LINE, .count = count, .text = name.text,
                       .pen = highlighted(figure, e, pen), .drawing = figure->scene->drawings,
                       .ends = figure->instance->graph.ends[e]},
              spots);
}

bool figure_signs(const figure_t *figure, const signs_t *signs, const vertex_t *names,
                  fault_t *fault) {
    uint32_t n = signs->vertices;
    size_t edges = figure->instance->graph.edges;
    double width = lesser(1.4 * figure->size, figure->page_width * figure->zoom - FRINGE);
    loom_t loom = {.signs = signs,
                   .step = (figure->options->mirror ? -width : width) / greater(1, n - 1),
                   .gap = lesser(width / 20, 2.6 * width / (n * n)),
                   .clearance = 1.8 * VERTEX_RADIUS * magnification(figure)};
    loom.wires = allocate(2 * edges, sizeof *loom.wires, fault);
    loom.spots = loom.wires ? allocate(edges * n * STEPS, sizeof *loom.spots, fault) : NULL;
    if (!loom.spots) {
        free(loom.wires);
        return false;
    }
    loom.spare = loom.wires + edges;
    weave(&loom);
    bool ok = true;
    for (vertex_t v = 0; ok && v + 1 < n; v++)
        ok = round_wires(&loom, v, fault);
    figure->scene->drawings++;
    for (vertex_t a = 0; ok && a < n; a++)
        for (vertex_t b = a + 1; b < n; b++)
            add_wire(figure, &loom, (ends_t){a, b},
                     names ? (ends_t){names[a], names[b]} : (ends_t){a, b});
    vertex_look_t look =
        choose_vertex_look(figure, n, lesser(0.6 * loom.clearance, fabs(loom.step) / 4));
    for (vertex_t v = 0; v < n; v++)
        add_vertex(figure, names ? names[v] : v, spot_at((vector_t){v * loom.step, 0}), look,
                   (vector_t){0, -1});
    free(loom.wires);
    free(loom.spots);
    return ok;
}

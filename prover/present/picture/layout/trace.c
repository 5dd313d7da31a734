#include "present/picture/layout/trace.h"

#include "base/memory.h"

enum { SAMPLES_PER_PIECE = 16, MAX_CANDIDATES = 100, LONG_OUTLINE = 2000 };

/* A joint on the page, with the natural cubic spline through it. */
typedef struct {
    vector_t place;
    vector_t bend; /* the second derivative, by chord length */
    double span;   /* to the next knot */
    double pivot;
} knot_t;

typedef struct {
    curves_t *curves;
    const net_t *net;
    vector_t across; /* the direction of the net that becomes the page's x */
    double scale;
    tracing_t tracing;
    knot_t *knots;
    vector_t *samples;
} tracer_t;

static vector_t turned(vector_t place, vector_t across) {
    return (vector_t){dot(across, place), cross(across, place)};
}

static box_t outline_box(const net_t *net, vector_t across) {
    uint32_t outer = net->faces->left_of[net->map->outer];
    box_t box = EMPTY_BOX;
    for (uint32_t i = net->ring_first[outer]; i < net->ring_first[outer + 1]; i++)
        box_include(&box, turned(net->places[net->rings[i].joint], across));
    return box;
}

/* Puts two vertices side by side at the bottom, the farther apart and the lower the better. */
static vector_t choose_across(const net_t *net) {
    uint32_t most = net->longest_ring > LONG_OUTLINE ? MAX_CANDIDATES / 10 : MAX_CANDIDATES;
    uint32_t n = net->map->graph->vertices < most ? net->map->graph->vertices : most;
    vector_t best = {1, 0};
    double best_score = -INFINITY;
    for (vertex_t a = 0; a < n; a++)
        for (vertex_t b = 0; b < n; b++) {
            if (a == b)
                continue;
            double length = distance(net->places[a], net->places[b]);
            vector_t across = times(1 / length, minus(net->places[b], net->places[a]));
            box_t box = outline_box(net, across);
            double below = box.high.y - turned(net->places[a], across).y;
            double score = 0.3 * length - below - 0.5 * (box.high.y - box.low.y);
            if (score > best_score) {
                best_score = score;
                best = across;
            }
        }
    return best;
}

static vector_t on_page(const tracer_t *tracer, uint32_t joint) {
    const vector_t *places = tracer->net->places;
    return times(tracer->scale, turned(minus(places[joint], places[0]), tracer->across));
}

/* Solves the tridiagonal system for the bends, which are zero at both ends. */
static void fit_spline(knot_t *knots, uint32_t pieces) {
    for (uint32_t i = 0; i < pieces; i++)
        knots[i].span = distance(knots[i].place, knots[i + 1].place);
    for (uint32_t i = 1; i < pieces; i++) {
        const knot_t *before = &knots[i - 1];
        knot_t *knot = &knots[i];
        vector_t in = times(1 / before->span, minus(knot->place, before->place));
        vector_t out = times(1 / knot->span, minus(knots[i + 1].place, knot->place));
        double carried = i > 1 ? before->span / before->pivot : 0;
        knot->pivot = 2 * (before->span + knot->span) - carried * before->span;
        knot->bend = moved(times(6, minus(out, in)), -carried, before->bend);
    }
    for (uint32_t i = pieces - 1; i > 0; i--)
        knots[i].bend =
            times(1 / knots[i].pivot, moved(knots[i].bend, -knots[i].span, knots[i + 1].bend));
}

static vector_t spline_at(const knot_t *knot, double t) {
    double u = 1 - t;
    vector_t sag = moved(times(u * u * u - u, knot[0].bend), t * t * t - t, knot[1].bend);
    return moved(between(knot[0].place, knot[1].place, t), knot->span * knot->span / 6, sag);
}

/* Douglas and Peucker's simplification. Adds the samples that it keeps, but not the first. */
static bool simplify(const tracer_t *tracer, edge_t e, size_t first, size_t last, fault_t *fault) {
    const vector_t *samples = tracer->samples;
    size_t farthest = first;
    double most = tracer->tracing.tolerance;
    for (size_t i = first + 1; i < last; i++) {
        double off = segment_distance(samples[i], samples[first], samples[last]);
        if (off > most) {
            most = off;
            farthest = i;
        }
    }
    if (farthest == first)
        return curves_extend(tracer->curves, e, spot_at(samples[last]), fault);
    return simplify(tracer, e, first, farthest, fault) &&
           simplify(tracer, e, farthest, last, fault);
}

/* No sample is a knot, so that two edges do not both have a corner where they cross. */
static bool trace_edge(const tracer_t *tracer, edge_t e, fault_t *fault) {
    const net_t *net = tracer->net;
    uint32_t start = net_edge_start(net, e);
    uint32_t pieces = net_edge_start(net, e + 1) - start - 1;
    for (uint32_t i = 0; i <= pieces; i++)
        tracer->knots[i] = (knot_t){.place = on_page(tracer, net->path[start + i])};
    fit_spline(tracer->knots, pieces);
    for (uint32_t i = 0; i <= pieces; i++)
        tracer->knots[i].bend = times(tracer->tracing.roundness, tracer->knots[i].bend);
    size_t count = 0;
    tracer->samples[count++] = tracer->knots[0].place;
    for (uint32_t i = 0; i < pieces; i++)
        for (int k = 0; k < SAMPLES_PER_PIECE; k++)
            tracer->samples[count++] =
                spline_at(tracer->knots + i, (k + 0.5) / (double)SAMPLES_PER_PIECE);
    tracer->samples[count] = tracer->knots[pieces].place;
    return curves_extend(tracer->curves, e, spot_at(tracer->samples[0]), fault) &&
           simplify(tracer, e, 0, count, fault);
}

bool trace_curves(curves_t *curves, const net_t *net, double size, tracing_t tracing,
                  fault_t *fault) {
    const graph_t *graph = net->map->graph;
    tracer_t tracer = {curves, net, choose_across(net), .tracing = tracing};
    box_t box = outline_box(net, tracer.across);
    tracer.scale = size / greater(box.high.x - box.low.x, box.high.y - box.low.y);
    size_t longest = 0;
    for (edge_t e = 0; e < graph->edges; e++)
        if (net_edge_start(net, e + 1) - net_edge_start(net, e) > longest)
            longest = net_edge_start(net, e + 1) - net_edge_start(net, e);
    bool ok = (tracer.knots = allocate(longest, sizeof(knot_t), fault)) &&
              (tracer.samples = allocate(longest * SAMPLES_PER_PIECE, sizeof(vector_t), fault));
    curves->count = 0;
    for (vertex_t v = 0; v < graph->vertices; v++)
        curves->vertices[v] = spot_at(on_page(&tracer, v));
    for (edge_t e = 0; ok && e < graph->edges; e++)
        ok = trace_edge(&tracer, e, fault);
    free(tracer.knots);
    free(tracer.samples);
    return ok;
}

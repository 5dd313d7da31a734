/* The figure of a simple drawing. */
#include "base/memory.h"
#include "model/names.h"
#include "present/picture/figure/marks.h"
#include "present/picture/figure/style.h"
#include "present/picture/layout/components.h"
#include "present/picture/layout/points.h"
#include "present/picture/layout/room.h"
#include "questions/drawn/drawn.h"

enum { MOST_COMPARED_NEIGHBOURS = 128 };

static const double CROWDED = 0.5; /* the points on paper within which a vertex seems to touch */

/* The eye loses an edge among others of its colour: those that it crosses, and even more those that
 * run beside it. These are its neighbours in a rotation, or in the order along a third edge. */
static uint32_t least_confusing_colour(const map_t *map, const uint32_t *colours, edge_t e) {
    uint32_t confusion[PALETTE_SIZE + 1] = {0}; /* the last is for edges with no colour yet */
    for (uint32_t s = map->first[e] + 1; s + 1 < map->first[e + 1]; s++) {
        const stop_t *twin = &map->stops[map->stops[s].twin];
        confusion[colours[twin->edge]] += 3;
        for (const stop_t *beside = twin - 1; beside <= twin + 1; beside += 2)
            if (is_crossing(map, beside->node))
                confusion[colours[arc_edge(beside->met)]] += 4;
    }
    for (arc_t arc = 2 * e; arc < 2 * e + 2; arc++) {
        ends_t ends = arc_ends(map->graph, arc);
        uint32_t place = place_in_rotation(map->rotations, ends.a, ends.b);
        uint32_t degree = rotation_degree(map->rotations, ends.a);
        for (uint32_t i = 1; i < degree && i < MOST_COMPARED_NEIGHBOURS; i++) {
            vertex_t w = rotation_of(map->rotations, ends.a)[(place + i) % degree];
            confusion[colours[graph_find_edge(map->graph, ends.a, w)]] +=
                i == 1 || i + 1 == degree ? 8 : 1;
        }
    }
    uint32_t best = e % PALETTE_SIZE;
    for (uint32_t colour = 0; colour < PALETTE_SIZE; colour++)
        if (confusion[colour] < confusion[best])
            best = colour;
    return best;
}

/* In a graph that is not complete, colour is kept for the edges that cross. */
static bool is_plain(const map_t *map, edge_t e) {
    return map->nodes == map->graph->vertices ||
           (!graph_is_complete(map->graph) && map->first[e + 1] == map->first[e] + 2);
}

static bool add_edges(const figure_t *figure, const map_t *map, const curves_t *curves,
                      const pen_t *pens, fault_t *fault) {
    const graph_t *graph = map->graph;
    uint32_t *colours = allocate(graph->edges, sizeof *colours, fault);
    if (!colours)
        return false;
    for (edge_t e = 0; e < graph->edges; e++)
        colours[e] = PALETTE_SIZE;
    for (uint32_t i = 0; map->nodes > graph->vertices && i < 3 * graph->edges; i++)
        colours[i % graph->edges] = least_confusing_colour(map, colours, i % graph->edges);
    double width =
        (graph->vertices <= 8 ? 1.2 : 0.9) * (figure->options->black_and_white ? 0.7 : 1);
    figure->scene->drawings++;
    for (uint32_t i = 0; i < 2 * graph->edges; i++) { /* the bold ones last, on top */
        edge_t e = i % graph->edges;
        name_t name = edge_name(figure->instance, e);
        pen_t pen = edge_pen(width, is_plain(map, e) ? BLACK : palette_colour(figure, colours[e]));
        pen = pens ? pens[e] : highlighted(figure, e, pen);
        item_t line = {ITEM_LINE,
                       .count = curves->first[e + 1] - curves->first[e],
                       .text = name.text,
                       .pen = pen,
                       .drawing = figure->scene->drawings,
                       .ends = graph->ends[e]};
        if ((pen.width > width) == (i >= graph->edges))
            scene_add(figure->scene, line, curves->spots + curves->first[e]);
    }
    free(colours);
    return true;
}

/* The direction that is farthest from all edges at v. */
static vector_t widest_gap(const map_t *map, const curves_t *curves, vertex_t v) {
    const int directions = 72;
    vector_t best = {0, -1};
    double least = INFINITY;
    for (int i = 0; i < directions; i++) {
        vector_t direction = heading(2 * M_PI * i / directions);
        double nearest = -1;
        for (uint32_t k = 0; k < rotation_degree(map->rotations, v); k++) {
            vertex_t w = rotation_of(map->rotations, v)[k];
            edge_t e = graph_find_edge(map->graph, v, w);
            spot_t next = curves->spots[v < w ? curves->first[e] + 1 : curves->first[e + 1] - 2];
            vector_t way = minus(spot_place(next), spot_place(curves->vertices[v]));
            nearest = greater(nearest, dot(direction, way) / greater(norm(way), 1e-9));
        }
        if (nearest < least) {
            least = nearest;
            best = direction;
        }
    }
    return best;
}

static void add_vertices(const figure_t *figure, const map_t *map, const curves_t *curves,
                         double room) {
    vertex_look_t look = choose_vertex_look(figure, map->graph->vertices, room - 2);
    for (vertex_t v = 0; v < map->graph->vertices; v++)
        add_vertex(figure, v, curves->vertices[v], look,
                   look.labels == LABELS_BESIDE ? widest_gap(map, curves, v) : (vector_t){0});
}

static bool suggest_ignoring(const picture_options_t *options, fault_t *fault) {
    fault_t cause = *fault;
    return FAIL(fault, cause.kind, "%s; %s draws it without them", cause.message,
                options->names.ignore_points);
}

/* Points stand for a complete graph, but any other graph has a meaning without them. So there they
 * give way to the options that need a layout, and to a drawing that they do not make. */
static bool try_points(const figure_t *figure, const drawing_t *drawing, curves_t *curves,
                       bool *placed, fault_t *fault) {
    const picture_options_t *options = figure->options;
    bool complete = graph_is_complete(&figure->instance->graph);
    if (!instance_points(figure->instance) || options->ignore_points)
        return true;
    if (options->outer || options->keep_orders)
        return !complete || FAIL(fault, FAULT_INPUT, "a point set takes %s only with %s",
                                 options->outer ? options->names.outer : options->names.keep_orders,
                                 options->names.ignore_points);
    *placed = place_points(curves, figure->instance, drawing, figure->size, options->mirror,
                           figure->scene, fault);
    if (*placed)
        return true;
    if (complete || fault->kind != FAULT_INPUT)
        return suggest_ignoring(options, fault);
    give_advice(figure->advice, ADVICE_UNUSED_POINTS, "%s, so it is laid out anew", fault->message);
    return true;
}

static bool find_curves(const figure_t *figure, map_t *map, const drawing_t *drawing,
                        curves_t *curves, fault_t *fault) {
    const picture_options_t *options = figure->options;
    layout_options_t layout = {figure->size,    &figure->outer,    options->keep_orders,
                               options->budget, options->progress, options->context};
    if (!lay_out_components(curves, map, drawing, &layout, fault))
        return false;
    for (size_t i = 0; options->mirror && i < curves->count; i++)
        curves->spots[i].x *= -1;
    for (vertex_t v = 0; options->mirror && v < map->graph->vertices; v++)
        curves->vertices[v].x *= -1;
    return true;
}

bool figure_drawing(const figure_t *figure, const drawing_t *drawing, const pen_t *pens,
                    fault_t *fault) {
    map_t map;
    curves_t curves = {0};
    bool at_points = false;
    double room = 0;
    bool ok = map_make(&map, figure->instance, drawing, fault) &&
              curves_make(&curves, map.graph, fault) &&
              try_points(figure, drawing, &curves, &at_points, fault) &&
              (at_points || find_curves(figure, &map, drawing, &curves, fault)) &&
              measure_room(&curves, map.graph, &room, fault) &&
              add_edges(figure, &map, &curves, pens, fault);
    if (ok && at_points && room < CROWDED * figure->zoom)
        give_advice(
            figure->advice, ADVICE_CROWDED_POINTS,
            "the points are too crowded to read: a vertex seems to touch an edge or another "
            "vertex; %s lays the same drawing out with more room",
            figure->options->names.ignore_points);
    if (ok && figure->marks_crossings)
        mark_crossings(figure, &curves);
    if (ok)
        add_vertices(figure, &map, &curves, room);
    curves_free(&curves);
    map_free(&map);
    return ok;
}

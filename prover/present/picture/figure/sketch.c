#include "present/picture/figure/sketch.h"

#include "model/names.h"
#include "present/picture/figure/marks.h"
#include "present/picture/layout/circle.h"

enum { MARK_WANTED = 1, MARK_UNWANTED = 2, MARK_MISSING = 4 };

static const double LEAST_SPACING = 21; /* of the vertices */

void sketch_start(sketch_t *sketch, const figure_t *figure, const vertex_t *order, uint32_t count) {
    double size = greater(figure->size, count * LEAST_SPACING / M_PI);
    *sketch = (sketch_t){&sketch->enlarged, order, count, .radius = size / 2, .enlarged = *figure};
    sketch->enlarged.size = size;
    sketch->enlarged.zoom = zoom_for(size, figure->page_width);
    for (uint32_t i = 0; i < count; i++)
        if (order[i] < MAX_SMALL_VERTICES)
            sketch->rank[order[i]] = i;
}

static uint32_t rank_of(const sketch_t *sketch, vertex_t v) {
    if (v < MAX_SMALL_VERTICES)
        return sketch->rank[v];
    uint32_t rank = 0;
    while (sketch->order[rank] != v)
        rank++;
    return rank;
}

vector_t sketch_place(const sketch_t *sketch, vertex_t v) {
    vector_t place = times(sketch->radius, circle_place(rank_of(sketch, v), sketch->count));
    return (vector_t){sketch->figure->options->mirror ? -place.x : place.x, place.y};
}

static ends_t ranks(const sketch_t *sketch, ends_t edge) {
    uint32_t a = rank_of(sketch, edge.a);
    uint32_t b = rank_of(sketch, edge.b);
    return a < b ? (ends_t){a, b} : (ends_t){b, a};
}

bool sketch_crosses(const sketch_t *sketch, ends_t e, ends_t f) {
    return base_crosses(ranks(sketch, e), ranks(sketch, f));
}

pen_t sketch_edge(const sketch_t *sketch, edge_t e, pen_t pen) {
    const figure_t *figure = sketch->figure;
    ends_t ends = figure->instance->graph.ends[e];
    name_t name = edge_name(figure->instance, e);
    item_t line = {ITEM_LINE,
                   .count = 2,
                   .text = name.text,
                   .pen = highlighted(figure, e, pen),
                   .drawing = sketch->drawing,
                   .ends = ends};
    scene_add(
        figure->scene, line,
        (spot_t[]){spot_at(sketch_place(sketch, ends.a)), spot_at(sketch_place(sketch, ends.b))});
    return line.pen;
}

void sketch_tie(const sketch_t *sketch, vector_t from, vector_t to, pen_t pen) {
    enum { STEPS = 12 };
    vector_t sideways = {from.y - to.y, to.x - from.x};
    double bulge = dot(sideways, plus(from, to)) > 0 ? -0.45 : 0.45; /* towards the centre */
    spot_t spots[STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
        double t = i / (double)STEPS;
        spots[i] = spot_at(moved(between(from, to, t), bulge * t * (1 - t), sideways));
    }
    scene_add(sketch->figure->scene, (item_t){ITEM_LINE, .count = STEPS + 1, .pen = pen}, spots);
}

static void mark_crossing(const sketch_t *sketch, vector_t at, vector_t one, vector_t other,
                          bool wanted, bool minor) {
    if (wanted)
        shade_crossing(sketch->figure, at, minor ? 3.5 : 5);
    else
        strike_crossing(sketch->figure, at, minor ? 2.8 : 4, one, other);
}

static void mark_missing(const sketch_t *sketch, vector_t from, vector_t to, bool minor) {
    pen_t pen = {minor ? 0.9 : 1.2, minor ? GREY : BLACK, DOTTED, PEN_MISSING};
    sketch_tie(sketch, from, to, pen);
    pen.dash = SOLID;
    scene_disc(sketch->figure->scene, spot_at(from), pen.width / 2, pen, pen.colour);
    scene_disc(sketch->figure->scene, spot_at(to), pen.width / 2, pen, pen.colour);
}

/* A point of a-b on the side of `towards`, clear of the ends and of the crossings of a polygon. */
static vector_t anchor(vector_t a, vector_t b, vector_t towards) {
    return between(a, b, 0.18 + 0.64 * nearest_share(towards, a, b));
}

void sketch_pair(sketch_t *sketch, ends_t e, ends_t f, bool must_cross, bool minor) {
    vector_t a = sketch_place(sketch, e.a);
    vector_t b = sketch_place(sketch, e.b);
    vector_t c = sketch_place(sketch, f.a);
    vector_t d = sketch_place(sketch, f.b);
    if (sketch_crosses(sketch, e, f)) {
        double share = cross(minus(c, a), minus(d, c)) / cross(minus(b, a), minus(d, c));
        mark_crossing(sketch, between(a, b, share), minus(b, a), minus(d, c), must_cross, minor);
        sketch->marks_used |= must_cross ? MARK_WANTED : MARK_UNWANTED;
    } else if (must_cross) {
        mark_missing(sketch, anchor(a, b, between(c, d, 0.5)), anchor(c, d, between(a, b, 0.5)),
                     minor);
        sketch->marks_used |= MARK_MISSING;
    }
}

double sketch_vertices(const sketch_t *sketch) {
    /* A disc must stay clear of the chord between its neighbours, in a polygon that has it. */
    double spacing = 2 * M_PI * sketch->radius / greater(sketch->count, 3);
    double room = lesser(0.35 * spacing, spacing * spacing / (2.5 * sketch->radius));
    vertex_look_t look = choose_vertex_look(sketch->figure, sketch->count, room);
    for (uint32_t i = 0; i < sketch->count; i++) {
        vector_t place = sketch_place(sketch, sketch->order[i]);
        add_vertex(sketch->figure, sketch->order[i], spot_at(place), look, place);
    }
    return look.radius;
}

static void add_key(const sketch_t *sketch, vector_t middle, bool wanted) {
    const vector_t ways[] = {{6, 0}, {0, 5}};
    for (int i = 0; i < 2; i++)
        scene_segment(sketch->figure->scene, minus(middle, ways[i]), plus(middle, ways[i]),
                      edge_pen(0.8, MUTED));
    mark_crossing(sketch, middle, ways[0], ways[1], wanted, false);
}

void sketch_legend(const sketch_t *sketch, notes_t *notes) {
    if (sketch->marks_used)
        notes_say(notes, "The straight sketch does not meet the demands:");
    if (sketch->marks_used & MARK_WANTED)
        add_key(sketch, notes_key(notes, "these edges cross, as they must"), true);
    if (sketch->marks_used & MARK_UNWANTED)
        add_key(sketch, notes_key(notes, "these cross, but must not"), false);
    if (sketch->marks_used & MARK_MISSING) {
        vector_t middle = notes_key(notes, "these must cross, but do not");
        mark_missing(sketch, plus(middle, (vector_t){-8, 0}), plus(middle, (vector_t){8, 0}),
                     false);
    }
}

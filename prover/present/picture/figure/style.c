#include "present/picture/figure/style.h"

#include "model/names.h"

enum { ALWAYS_LABELLED = 80 }; /* vertices */

static const double LEAST_DISC = 4.2;    /* the radius on paper below which a label is too small */
static const double MOST_COVERED = 0.08; /* the share of a figure that labels may cover */

double magnification(const figure_t *figure) {
    return greater(1, 0.85 * figure->zoom);
}

colour_t palette_colour(const figure_t *figure, uint32_t index) {
    /* Okabe and Ito's colours for colour-blind readers, less their yellow, which fades on white. */
    static const colour_t palette[PALETTE_SIZE] = {0x0072b2, 0xd55e00, 0x009e73, 0xe69f00,
                                                   0xcc79a7, 0x56b4e9, 0x000000};
    return figure->options->black_and_white ? BLACK : palette[index % PALETTE_SIZE];
}

pen_t triangle_pen(const figure_t *figure, const vertex_t triangles[6], ends_t edge) {
    uint32_t inside[2] = {0};
    for (int i = 0; i < 6; i++)
        inside[i / 3] += triangles[i] == edge.a || triangles[i] == edge.b;
    if (inside[0] < 2 && inside[1] < 2)
        return edge_pen(0.8, MUTED);
    bool second = inside[1] == 2;
    return (pen_t){2, palette_colour(figure, second),
                   second && figure->options->black_and_white ? DASHED : SOLID, PEN_EDGE};
}

pen_t highlighted(const figure_t *figure, edge_t e, pen_t pen) {
    const selection_t *chosen = &figure->highlight;
    ends_t ends = figure->instance->graph.ends[e];
    if (!chosen->any)
        return pen;
    if (chosen->edges[e] || chosen->vertices[ends.a] || chosen->vertices[ends.b])
        return (pen_t){pen.width + 1.2, pen.colour, pen.dash, PEN_HIGHLIGHT};
    return (pen_t){lesser(pen.width, 0.8), PALE, pen.dash, PEN_FADED};
}

/* Labels grow with a large figure, which is seen from farther away. */
static double usual_radius(const figure_t *figure) {
    return greater(VERTEX_RADIUS * magnification(figure), lesser(figure->size / 80, 12));
}

static double font_size(const figure_t *figure, double radius) {
    return 1.28 * lesser(radius, usual_radius(figure));
}

static double side_font_size(const figure_t *figure) {
    return 1.15 * usual_radius(figure);
}

vertex_look_t choose_vertex_look(const figure_t *figure, uint32_t count, double room) {
    const instance_t *instance = figure->instance;
    double usual = usual_radius(figure);
    double ems = 0;
    for (vertex_t v = 0; v < instance->graph.vertices; v++)
        ems = greater(ems, text_width(vertex_name(instance, v).text, 1));
    double wanted = greater(usual, 0.64 * ems * font_size(figure, usual));
    double radius = lesser(wanted, room);
    if (radius >= LEAST_DISC * figure->zoom && wanted <= 1.6 * usual &&
        ems * font_size(figure, radius) < 1.7 * radius)
        return (vertex_look_t){radius, LABELS_INSIDE};
    double spacing = figure->size / sqrt(count);
    double dot_radius = lesser(greater(room + 1, 0.2 * usual), lesser(0.33 * usual, spacing / 8));
    double label_area = lesser(ems, 3) * side_font_size(figure) * side_font_size(figure);
    if (count <= ALWAYS_LABELLED || label_area < MOST_COVERED * spacing * spacing)
        return (vertex_look_t){dot_radius, LABELS_BESIDE};
    give_advice(figure->advice, ADVICE_NO_LABELS,
                "the labels of %u vertices would cover the picture and are left out; a greater "
                "value of %s makes "
                "room for them",
                count, figure->options->names.width);
    return (vertex_look_t){dot_radius, LABELS_LEFT_OUT};
}

static void centre_label(const figure_t *figure, vertex_t v, vector_t middle, font_t font) {
    font.centred = true;
    font.role = FONT_LABEL;
    scene_text(figure->scene, (vector_t){middle.x, middle.y + 0.35 * font.size}, font,
               vertex_name(figure->instance, v).text);
}

void add_label(const figure_t *figure, vertex_t v, vector_t beside, vector_t outwards) {
    font_t font = {.size = side_font_size(figure), .backed = true};
    double width = text_width(vertex_name(figure->instance, v).text, font.size);
    vector_t reach = {outwards.x * (width / 2 + 0.45 * font.size), outwards.y * 0.95 * font.size};
    double stretch = 1 / greater(fabs(outwards.x), fabs(outwards.y));
    centre_label(figure, v, moved(beside, stretch, reach), font);
}

void add_vertex(const figure_t *figure, vertex_t v, spot_t spot, vertex_look_t look,
                vector_t outwards) {
    bool inside = look.labels == LABELS_INSIDE;
    bool chosen = figure->highlight.any && figure->highlight.vertices[v];
    scene_disc(figure->scene, spot, look.radius,
               (pen_t){inside ? 0.8 : 0.2, BLACK, SOLID, PEN_VERTEX},
               inside && !chosen ? WHITE : BLACK);
    if (inside)
        centre_label(
            figure, v, spot_place(spot),
            (font_t){font_size(figure, look.radius), chosen ? WHITE : BLACK, .bold = chosen});
    else if (look.labels == LABELS_BESIDE)
        add_label(figure, v, spot_place(spot), outwards);
}

/* The figure of an obstruction: a sketch, the reason, and for six vertices their six 5-subsets. */
#include "claims/obstruction/obstruction.h"
#include "model/names.h"
#include "present/picture/audit.h"
#include "present/picture/figure/sketch.h"
#include "present/picture/layout/circle.h"
#include "questions/decide/decide.h"

#include <stdio.h>
#include <string.h>

enum { SUBSET_SIZE = 128, SUBSET_GUTTER = 8, SPOKE_LENGTH = 17 };

static bool has_triangles(const facts_t *facts) {
    return facts->obstruction.argument.kind == ARGUMENT_ODD_TRIANGLES;
}

static pen_t pen_of(const figure_t *figure, const facts_t *facts, ends_t edge) {
    if (has_triangles(facts))
        return triangle_pen(figure, facts->obstruction.argument.vertices, edge);
    return edge_pen(1.1, palette_colour(figure, 0));
}

/* With two triangles, only the pairs between them matter to the argument. */
static bool is_minor(const figure_t *figure, const facts_t *facts, ends_t e, ends_t f) {
    return has_triangles(facts) &&
           lesser(pen_of(figure, facts, e).width, pen_of(figure, facts, f).width) < 1;
}

static bool must_cross(const facts_t *facts, ends_t e, ends_t f) {
    return instance_crosses(facts->instance, e.a, e.b, f.a, f.b);
}

/* Lists the independent pairs of edges among the obstruction's vertices. */
static crossing_list_t all_pairs(const obstruction_t *obstruction) {
    crossing_list_t list = {0};
    const vertex_t *v = obstruction->vertices;
    for (uint32_t a = 0; a < obstruction->size; a++)
        for (uint32_t b = a + 1; b < obstruction->size; b++)
            for (uint32_t c = a + 1; c < obstruction->size; c++)
                for (uint32_t d = c + 1; d < obstruction->size; d++)
                    if (b != c && b != d)
                        list.pairs[list.count++] = (crossing_t){{v[a], v[b]}, {v[c], v[d]}};
    return list;
}

/* The `number`-th order of the vertices that keeps the first in its place. */
static void unrank_order(const obstruction_t *obstruction, uint32_t number, vertex_t order[6]) {
    memcpy(order, obstruction->vertices, sizeof obstruction->vertices);
    for (uint32_t i = 1; i < obstruction->size; i++) {
        uint32_t choices = obstruction->size - i;
        vertex_t chosen = order[i + number % choices];
        order[i + number % choices] = order[i];
        order[i] = chosen;
        number /= choices;
    }
}

/* Takes the order around the circle that needs the fewest marks, above all the fewest ties. */
static void choose_order(const figure_t *figure, const facts_t *facts, vertex_t order[6]) {
    const obstruction_t *obstruction = &facts->proof->obstruction;
    crossing_list_t list = all_pairs(obstruction);
    uint32_t best = 0;
    uint32_t least = UINT32_MAX;
    for (uint32_t number = 0; number < 120; number++) {
        sketch_t sketch;
        unrank_order(obstruction, number, order);
        sketch_start(&sketch, figure, order, obstruction->size);
        uint32_t cost = 0;
        for (const crossing_t *x = list.pairs; x < list.pairs + list.count; x++)
            if (sketch_crosses(&sketch, x->e, x->f) != must_cross(facts, x->e, x->f))
                cost += must_cross(facts, x->e, x->f) ? 3 : 1;
        if (cost < least) {
            least = cost;
            best = number;
        }
    }
    unrank_order(obstruction, best, order);
}

static void sketch_crossings(sketch_t *sketch, const facts_t *facts) {
    const figure_t *figure = sketch->figure;
    for (uint32_t i = 0; i < sketch->count; i++)
        for (uint32_t j = 0; j < i; j++) {
            ends_t edge = {sketch->order[i], sketch->order[j]};
            sketch_edge(sketch, complete_edge(figure->instance->graph.vertices, edge.a, edge.b),
                        pen_of(figure, facts, edge));
        }
    crossing_list_t list = all_pairs(&facts->proof->obstruction);
    for (const crossing_t *x = list.pairs; x < list.pairs + list.count; x++)
        sketch_pair(sketch, x->e, x->f, must_cross(facts, x->e, x->f),
                    is_minor(figure, facts, x->e, x->f));
    sketch_vertices(sketch);
}

/* A vertex with the start of each edge, in the order of its rotation. */
static void add_star(const sketch_t *sketch, vertex_t v, vertex_look_t look) {
    const figure_t *figure = sketch->figure;
    const rotations_t *rotations = &figure->instance->rotations;
    vector_t centre = times(0.8, sketch_place(sketch, v));
    for (uint32_t i = 0; i < sketch->count; i++) {
        vertex_t w = sketch->order[i];
        uint32_t rank = 0;
        if (w == v)
            continue;
        for (const vertex_t *u = sketch->order; u < sketch->order + sketch->count; u++)
            rank += *u != v && rotation_place(rotations, v, *u) < rotation_place(rotations, v, w);
        vector_t way = circle_place(rank, sketch->count - 1);
        way.x *= figure->options->mirror ? -1 : 1;
        edge_t e = complete_edge(rotations->vertices, v, w);
        scene_segment(figure->scene, centre, moved(centre, SPOKE_LENGTH, way),
                      highlighted(figure, e, edge_pen(1.1, palette_colour(figure, 0))));
        add_label(figure, w, moved(centre, SPOKE_LENGTH - 2, way), way);
    }
    add_vertex(figure, v, spot_at(centre), look, (vector_t){0, 1});
}

/* Long labels push the stars apart. */
static void sketch_rotations(sketch_t *sketch) {
    const instance_t *instance = sketch->figure->instance;
    for (uint32_t i = 0; i < sketch->count; i++) {
        double width = text_width(vertex_name(instance, sketch->order[i]).text, 8);
        sketch->radius = greater(sketch->radius, 2.3 * (SPOKE_LENGTH + 6 + width));
    }
    for (uint32_t i = 0; i < sketch->count; i++)
        add_star(sketch, sketch->order[i],
                 choose_vertex_look(sketch->figure, sketch->count, VERTEX_RADIUS));
}

static void say_reason(notes_t *notes, const facts_t *facts) {
    const instance_t *instance = facts->instance;
    const argument_t *argument = &facts->obstruction.argument;
    const vertex_t *v = argument->vertices;
    uint32_t count = argument->crossings.count;
    if (argument->kind == ARGUMENT_K4_CROSSINGS)
        notes_say(notes, "The K4 on %s must have %u crossings, but a K4 has at most one.",
                  vertex_list_name(instance, v, 4).text, count);
    else if (argument->kind == ARGUMENT_K4_ROTATIONS)
        notes_say(notes, "In a K4, the rotations at %s force the opposite rotation at %s.",
                  vertex_list_name(instance, v, 3).text, vertex_name(instance, v[3]).text);
    else if (argument->kind == ARGUMENT_EVEN_K5)
        notes_say(notes, "This K5 must have %u crossings, but every K5 has an odd number.", count);
    else if (argument->kind == ARGUMENT_NO_FACE)
        notes_say(notes, "No face of the K4 on %s can hold %s with the crossings of its edges.",
                  vertex_list_name(instance, v, 4).text, vertex_name(instance, v[4]).text);
    else
        notes_say(
            notes,
            "The triangles (%s) and (%s) must have %u crossing%s, but two closed curves cross an "
            "even number of times.",
            vertex_list_name(instance, v, 3).text, vertex_list_name(instance, v + 3, 3).text, count,
            count == 1 ? "" : "s");
}

static void add_notes(const sketch_t *sketch, const facts_t *facts, size_t first) {
    const crossing_list_t *list = &facts->obstruction.crossings;
    char heading[80];
    snprintf(heading, sizeof heading, "No simple drawing: %s",
             obstruction_case_names[facts->proof->obstruction.label]);
    notes_t notes = notes_start(sketch->figure, first, heading);
    say_reason(&notes, facts);
    if (list->count > 0)
        notes_say(&notes, "%s%s:",
                  instance_has_rotations(facts->instance) ? "These rotations make these pairs cross"
                                                          : "The pairs that must cross",
                  has_triangles(facts) ? ", bold between the triangles" : "");
    for (const crossing_t *x = list->pairs; x < list->pairs + list->count; x++)
        notes_list_pair(&notes, x->e, x->f,
                        has_triangles(facts) && !is_minor(sketch->figure, facts, x->e, x->f));
    sketch_legend(sketch, &notes);
}

/* Three to a row, unless that would make them too small. */
static uint32_t subset_columns(const figure_t *figure) {
    return figure->page_width < 0.9 * ARTICLE_WIDTH ? 2 : 3;
}

static double subset_size(const figure_t *figure) {
    return lesser(floor(figure->page_width * figure->zoom / subset_columns(figure)) - FRINGE,
                  SUBSET_SIZE);
}

/* The part borrows the whole's names for its vertices, and its pens. */
static bool draw_subset(const figure_t *whole, const facts_t *facts, const vertex_t kept[5],
                        instance_t part, const drawing_t *drawing, fault_t *fault) {
    name_t names[5];
    char *labels[5];
    pen_t pens[10];
    for (uint32_t i = 0; i < 5; i++) {
        names[i] = vertex_name(whole->instance, kept[i]);
        labels[i] = names[i].text;
    }
    for (edge_t e = 0; e < 10; e++) {
        ends_t edge = {kept[part.graph.ends[e].a], kept[part.graph.ends[e].b]};
        pens[e] = highlighted(whole, complete_edge(whole->instance->graph.vertices, edge.a, edge.b),
                              pen_of(whole, facts, edge));
    }
    part.meta.labels = labels;
    picture_options_t options = {.mirror = whole->options->mirror};
    figure_t figure;
    bool ok = figure_of_part(&figure, whole, &part, kept, fault);
    figure.options = &options;
    figure.size = subset_size(whole);
    ok = ok && figure_drawing(&figure, drawing, pens, fault);
    figure_free(&figure);
    return ok;
}

/* An obstruction need not be minimal, so a subset may have no drawing either. */
static bool add_subset(const figure_t *figure, const facts_t *facts, uint32_t dropped,
                       fault_t *fault) {
    const vertex_t *vertices = facts->proof->obstruction.vertices;
    scene_t *scene = figure->scene;
    size_t first = scene->item_count;
    vertex_t kept[5];
    for (uint32_t i = 0; i < 5; i++)
        kept[i] = vertices[i + (i >= dropped)];
    instance_t part = {0};
    proof_t proof = {0};
    bool ok = instance_restrict(&part, figure->instance, kept, 5, fault) &&
              decide_simple(&part, &proof, fault);
    bool drawable = !claim_row(proof.claim)->negative;
    ok = ok && (!drawable || draw_subset(figure, facts, kept, part, &proof.drawing, fault));
    char caption[2 * sizeof(name_t)];
    snprintf(caption, sizeof caption, "without %s%s",
             vertex_name(figure->instance, vertices[dropped]).text,
             drawable ? "" : ": still no drawing");
    box_t box = scene_bounds(scene, first, scene->item_count);
    scene_text(scene, (vector_t){(box.low.x + box.high.x) / 2, box.high.y + 13},
               (font_t){.size = 9 * magnification(figure), .centred = true, .role = FONT_CAPTION},
               caption);
    proof_free(&proof);
    instance_free(&part);
    return ok;
}

static bool add_subsets(const figure_t *figure, const facts_t *facts, size_t first,
                        fault_t *fault) {
    scene_t *scene = figure->scene;
    box_t above = scene_bounds(scene, first, scene->item_count);
    size_t starts[7] = {scene->item_count};
    for (uint32_t i = 0; i < 6; i++) {
        if (!add_subset(figure, facts, i, fault))
            return false;
        starts[i + 1] = scene->item_count;
    }
    scene_arrange(scene, starts, 6, subset_columns(figure),
                  (vector_t){above.low.x, above.high.y + 12}, SUBSET_GUTTER);
    return true;
}

static bool figure_obstruction(const figure_t *figure, const facts_t *facts, fault_t *fault) {
    const obstruction_t *obstruction = &facts->proof->obstruction;
    size_t first = figure->scene->item_count;
    sketch_t sketch;
    vertex_t order[6];
    if (instance_has_rotations(figure->instance)) {
        sketch_start(&sketch, figure, obstruction->vertices, obstruction->size);
        sketch_rotations(&sketch);
    } else {
        choose_order(figure, facts, order);
        sketch_start(&sketch, figure, order, obstruction->size);
        sketch_crossings(&sketch, facts);
    }
    if (figure->brief)
        return true;
    add_notes(&sketch, facts, first);
    return obstruction->size < 6 || add_subsets(figure, facts, first, fault);
}

uint64_t obstruction_weigh(const instance_t *instance, const proof_t *proof) {
    (void)instance;
    (void)proof;
    return 0;
}

bool obstruction_picture(const figure_t *figure, const proof_t *proof, fault_t *fault) {
    catalogue_t catalogue = {0};
    facts_t facts;
    bool drawn = catalogue_make(&catalogue, fault) &&
                 audit_facts(&facts, figure->instance, proof, &catalogue, fault) &&
                 figure_obstruction(figure, &facts, fault);
    catalogue_free(&catalogue);
    return drawn;
}

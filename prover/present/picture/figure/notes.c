#include "present/picture/figure/notes.h"

#include "model/names.h"
#include "present/picture/paragraph.h"

#include <stdarg.h>
#include <stdio.h>

static const double FONT_SIZE = 9, PAGE_MARGINS = 10;

/* In ems. */
static const double LINE_HEIGHT = 1.35, GAP = 0.55, GUTTER = 1.6, LEAST_COLUMN = 15;

static double column_width(const notes_t *notes) {
    return notes->right - notes->corner.x;
}

/* Takes the whole width once the next line is below the sketch. */
static void widen(notes_t *notes) {
    if (notes->corner.y >= notes->sketch.high.y + GAP * notes->font_size)
        notes->corner.x = notes->left;
}

static void write_paragraph(notes_t *notes, font_t font, const char *text) {
    widen(notes);
    notes->corner.y =
        add_paragraph(notes->figure->scene, notes->corner, column_width(notes), font, text);
}

notes_t notes_start(const figure_t *figure, size_t first, const char *heading) {
    box_t box = scene_bounds(figure->scene, first, figure->scene->item_count);
    double room = figure->page_width - PAGE_MARGINS;
    double width = greater(room, box.high.x - box.low.x);
    double em = FONT_SIZE * greater(1, 0.9 * width / room);
    notes_t notes = {figure,    box,
                     box.low.x, box.low.x + width,
                     em,        .corner = {box.high.x + GUTTER * em, box.low.y}};
    if (column_width(&notes) < LEAST_COLUMN * em) {
        notes.left = (box.low.x + box.high.x - width) / 2;
        notes.right = notes.left + width;
        notes.corner.y = box.high.y + em;
    }
    write_paragraph(&notes, (font_t){.size = 1.1 * em, .bold = true, .role = FONT_HEADING},
                    heading);
    if (figure->instance->meta.name)
        write_paragraph(&notes, (font_t){.size = em, .colour = GREY}, figure->instance->meta.name);
    return notes;
}

static void end_row(notes_t *notes) {
    notes->corner.y += notes->list_x > 0 ? LINE_HEIGHT * notes->font_size : 0;
    notes->list_x = 0;
}

void notes_say(notes_t *notes, const char *format, ...) {
    char text[8 * sizeof(name_t)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    end_row(notes);
    notes->list_step = 0;
    notes->corner.y += GAP * notes->font_size;
    write_paragraph(notes, (font_t){.size = notes->font_size}, text);
}

/* The first entry decides how wide the columns are. */
void notes_list(notes_t *notes, const char *entry, bool bold) {
    double em = notes->font_size;
    double needed = 1.1 * text_width(entry, em) + 0.3 * em;
    if (notes->list_step == 0)
        notes->list_step = needed + 0.6 * em;
    if (notes->list_x + needed > column_width(notes))
        end_row(notes);
    scene_text(notes->figure->scene, plus(notes->corner, (vector_t){notes->list_x, em}),
               (font_t){.size = em, .bold = bold}, entry);
    notes->list_x += notes->list_step * ceil(needed / notes->list_step);
}

void notes_list_pair(notes_t *notes, ends_t e, ends_t f, bool bold) {
    const instance_t *instance = notes->figure->instance;
    char entry[3 * sizeof(name_t)];
    snprintf(entry, sizeof entry, "%s \u00d7 %s",
             edge_name(instance, graph_find_edge(&instance->graph, e.a, e.b)).text,
             edge_name(instance, graph_find_edge(&instance->graph, f.a, f.b)).text);
    notes_list(notes, entry, bold);
}

vector_t notes_key(notes_t *notes, const char *meaning) {
    end_row(notes);
    double em = notes->font_size;
    vector_t corner = notes->corner;
    notes->corner.y = add_paragraph(notes->figure->scene, plus(corner, (vector_t){2.6 * em, 0}),
                                    column_width(notes) - 2.6 * em, (font_t){.size = em}, meaning);
    return plus(corner, (vector_t){em, 0.68 * em});
}

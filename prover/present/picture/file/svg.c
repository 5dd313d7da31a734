#include "base/invariant.h"
#include "present/picture/file/file.h"
#include "present/picture/file/text.h"

#include <string.h>

static void put_pen(FILE *file, pen_t pen) {
    fprintf(file, " stroke=\"#%06x\" stroke-width=\"%.3g\"", pen.colour, pen.width);
    if (pen.dash != SOLID)
        fprintf(file, " stroke-dasharray=\"%.3g %.3g\"", dash_pattern(pen).x, dash_pattern(pen).y);
}

/* The pen is on a group, so that the copies of put_pointer_target can have another. */
static void put_line(void *context, const item_t *item) {
    const canvas_t *canvas = context;
    FILE *file = canvas->file;
    fputs("<g", file);
    put_pen(file, item->pen);
    fputs("><polyline", file);
    if (item->text)
        fprintf(file, " id=\"e%td\"", item - canvas->scene->items);
    if (item->drawing)
        fprintf(file, " class=\"edge\" data-drawing=\"%u\" data-ends=\"%u %u\"", item->drawing,
                item->ends.a, item->ends.b);
    fputs(" points=\"", file);
    for (size_t i = 0; i < item->count; i++)
        put_spot(file, canvas->scene->spots[item->first + i], ",",
                 i + 1 < item->count ? " " : "\"");
    fputs("/></g>\n", file);
}

/* SVG cannot reorder what it paints. So each edge has two copies above all edges, a wide white one
 * and a bold one, which have no stroke until they are pointed at. */
static void put_pointer_target(FILE *file, const scene_t *scene, const item_t *item) {
    fprintf(file, "<g class=\"target\" color=\"#%06x\"><title>",
            item->pen.colour == PALE ? BLACK : item->pen.colour);
    put_xml(file, item->text);
    fprintf(file,
            "</title><use xlink:href=\"#e%td\" stroke-width=\"%.3g\"/>"
            "<use xlink:href=\"#e%td\" stroke-width=\"%.3g\"/></g>\n",
            item - scene->items, 3 + 2 * item->pen.width, item - scene->items,
            1.5 + item->pen.width);
}

static void put_disc(void *context, const item_t *item) {
    const canvas_t *canvas = context;
    FILE *file = canvas->file;
    fprintf(file, "<circle%s cx=\"", item->pen.role == PEN_CROSSING ? " class=\"crossing\"" : "");
    put_spot(file, canvas->scene->spots[item->first], "\" cy=\"", "\"");
    fprintf(file, " r=\"%.3g\" fill=\"#%06x\"", item->radius, item->fill);
    put_pen(file, item->pen);
    fputs("/>\n", file);
}

/* Each glyph moves on from where the one before has ended. Returns the way back to the baseline
 * after the formula, for the text that follows. */
static vector_t put_formula(FILE *file, const formula_t *formula, double size, vector_t back) {
    vector_t end = times(-1 / size, back);
    for (const glyph_t *glyph = formula->glyphs; glyph < formula->glyphs + formula->count;
         glyph++) {
        vector_t start = {glyph->x, -glyph_rise(glyph)};
        fprintf(file,
                "<tspan font-family=\"'Times New Roman', Times, serif\"%s font-size=\"%.3g\""
                " dx=\"%.2f\" dy=\"%.2f\">&#%u;",
                glyph_is_italic(glyph) ? " font-style=\"italic\"" : "", glyph_size(glyph) * size,
                size * (start.x - end.x), size * (start.y - end.y),
                glyph->symbol ? glyph->symbol->code : (unsigned char)glyph->plain);
        if (glyph->accent)
            fprintf(file, "&#%u;", glyph->accent->code);
        fputs("</tspan>", file);
        end = (vector_t){start.x + glyph->width, start.y};
    }
    return times(size, (vector_t){formula->width - end.x, -end.y});
}

static void put_content(FILE *file, const char *text, double size) {
    vector_t back = {0};
    while (*text) {
        formula_t formula;
        if (take_formula(&text, &formula)) {
            back = put_formula(file, &formula, size, back);
            continue;
        }
        bool returns = norm(back) > 0;
        if (returns)
            fprintf(file, "<tspan dx=\"%.2f\" dy=\"%.2f\">", back.x, back.y);
        do
            put_xml_character(file, take_character(&text));
        while (*text && *text != *FORMULA_START);
        fputs(returns ? "</tspan>" : "", file);
        back = (vector_t){0};
    }
}

/* A backing is the same text in white with a wide outline, which every renderer can do. */
static void put_text(void *context, const item_t *item) {
    const canvas_t *canvas = context;
    FILE *file = canvas->file;
    font_t font = item->font;
    for (int backing = font.backed; backing >= 0; backing--) {
        fprintf(file, "<text%s x=\"",
                strchr(item->text, *FORMULA_START) ? " xml:space=\"preserve\"" : "");
        put_spot(file, canvas->scene->spots[item->first], "\" y=\"", "\"");
        fprintf(file, " font-size=\"%.3g\" fill=\"#%06x\"%s%s", font.size, font.colour,
                font.centred ? " text-anchor=\"middle\"" : "",
                font.bold ? " font-weight=\"bold\"" : "");
        if (backing)
            fprintf(file, " stroke=\"#ffffff\" stroke-width=\"%.3g\" aria-hidden=\"true\"",
                    0.3 * font.size);
        fputc('>', file);
        put_content(file, item->text, font.size);
        fputs("</text>\n", file);
    }
}

void write_svg(FILE *file, const scene_t *scene) {
    INVARIANT(scene->page_count == 1);
    painter_t painter = {&(canvas_t){file, scene}, put_line, put_disc, put_text};
    fprintf(file,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
            " width=\"%.2fpt\" height=\"%.2fpt\" viewBox=\"0 0 %.2f %.2f\""
            " font-family=\"Helvetica, Arial, sans-serif\""
            " stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
            "<style>.target{pointer-events:stroke}.target:hover use{stroke:#fff}"
            ".target:hover use+use{stroke:currentColor}</style>\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"#ffffff\"/>\n<g fill=\"none\">\n",
            scene->width * scene->scale, scene->height * scene->scale, scene->width, scene->height);
    paint_layer(scene, scene->pages, LAYER_SHADE, &painter);
    paint_layer(scene, scene->pages, LAYER_EDGES, &painter);
    for (const item_t *item = scene->items; item < scene->items + scene->item_count; item++)
        if (item->kind == ITEM_LINE && item->text)
            put_pointer_target(file, scene, item);
    paint_layer(scene, scene->pages, LAYER_MARKS, &painter);
    fputs("</g>\n", file);
    paint_layer(scene, scene->pages, LAYER_VERTICES, &painter);
    fputs("</svg>\n", file);
}

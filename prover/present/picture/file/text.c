#include "present/picture/file/text.h"

#include "base/latex.h"
#include "base/printable.h"

#include <string.h>

enum { TIMES_SIGN = 0xd7 };

void paint_layer(const scene_t *scene, const scene_page_t *page, layer_t layer,
                 const painter_t *painter) {
    for (const item_t *item = scene->items + page->first; item < scene->items + page->end; item++) {
        if (item_layer(item) != layer)
            continue;
        if (item->kind == ITEM_LINE)
            painter->line(painter->context, item);
        else if (item->kind == ITEM_DISC)
            painter->disc(painter->context, item);
        else
            painter->text(painter->context, item);
    }
}

void paint_page(const scene_t *scene, const scene_page_t *page, const painter_t *painter) {
    for (int layer = 0; layer < LAYERS; layer++)
        paint_layer(scene, page, (layer_t)layer, painter);
}

static void put_coordinate(FILE *file, int32_t ticks, const char *tail, const char *after) {
    fprintf(file, "%d.%03d%s%s", ticks / TICKS_PER_POINT, ticks % TICKS_PER_POINT, tail ? tail : "",
            after);
}

void put_spot(FILE *file, spot_t spot, const char *after_x, const char *after_y) {
    put_coordinate(file, spot.x, spot.x_tail, after_x);
    put_coordinate(file, spot.y, spot.y_tail, after_y);
}

rgb_t rgb_text(colour_t colour) {
    rgb_t rgb;
    snprintf(rgb.text, sizeof rgb.text, "%.3g %.3g %.3g", (colour >> 16 & 255) / 255.0,
             (colour >> 8 & 255) / 255.0, (colour & 255) / 255.0);
    return rgb;
}

vector_t dash_pattern(pen_t pen) {
    return times(pen.width, pen.dash == DASHED ? (vector_t){3, 2.5} : (vector_t){0.1, 2.2});
}

character_t take_character(const char **text) {
    character_t next = {.bytes = *text};
    next.length = (int)printable_character(*text, &next.code);
    *text += next.length > 0 ? next.length : 1;
    if (next.length == 0 || next.code == 0xfffe || next.code == 0xffff)
        return (character_t){'?', 1, "?"};
    return next;
}

/* By name, because Ipe reads no numbered entities. */
void put_xml_character(FILE *file, character_t character) {
    if (character.code == '<')
        fputs("&lt;", file);
    else if (character.code == '>')
        fputs("&gt;", file);
    else if (character.code == '&')
        fputs("&amp;", file);
    else
        fprintf(file, "%.*s", character.length, character.bytes);
}

void put_xml(FILE *file, const char *text) {
    while (*text)
        if (*text == *FORMULA_START || *text == *FORMULA_END)
            text++;
        else
            put_xml_character(file, take_character(&text));
}

/* pdfLaTeX stops at a character that it does not know, so it gets the character's number. Of those
 * that it knows, the default font encoding lacks some, such as the ogonek. */
const char latex_definitions[] =
    "\\providecommand{\\atcertchar}[2]{\\ifdefined\\Umathchar#2\\else"
    "\\ifcsname u8:\\detokenize{#2}\\endcsname{\\fontencoding{T1}\\selectfont#2}"
    "\\else[U+#1]\\fi\\fi}";

void put_latex_font(FILE *file, font_t font) {
    fprintf(file, "\\fontsize{%.3g}{%.3g}\\sffamily%s\\selectfont", font.size, font.size,
            font.bold ? "\\bfseries" : "");
}

static void put_latex_glyph(FILE *file, const glyph_t *glyph) {
    if (glyph->accent)
        fprintf(file, "\\%s{", glyph->accent->name);
    if (glyph->symbol && glyph->symbol->name)
        fprintf(file, "\\%s ", glyph->symbol->name);
    else
        fputc(glyph->plain, file);
    if (glyph->accent)
        fputc('}', file);
}

static void put_latex_formula(FILE *file, const formula_t *formula) {
    static const char *const openers[] = {
        [LEVEL_BASE] = "", [LEVEL_SUB] = "_{", [LEVEL_SUPER] = "^{"};
    level_t level = LEVEL_BASE;
    fputc('$', file);
    for (const glyph_t *glyph = formula->glyphs; glyph < formula->glyphs + formula->count;
         glyph++) {
        if (glyph->level != level)
            fprintf(file, "%s%s", level == LEVEL_BASE ? "" : "}", openers[glyph->level]);
        level = glyph->level;
        put_latex_glyph(file, glyph);
    }
    fputs(level == LEVEL_BASE ? "$" : "}$", file);
}

void put_latex(FILE *file, const char *text, bool in_xml) {
    while (*text) {
        formula_t formula;
        uint32_t code = 0;
        size_t length = printable_character(text, &code);
        if (take_formula(&text, &formula)) {
            put_latex_formula(file, &formula);
        } else if (length > 0 && code == TIMES_SIGN) {
            fputs("$\\times$", file);
            text += length;
        } else if (in_xml) {
            put_xml(file, take_latex_character(&text).text);
        } else {
            fputs(take_latex_character(&text).text, file);
        }
    }
}

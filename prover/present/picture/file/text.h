/* What the formats spell alike. */
#ifndef ATCERT_PICTURE_FILE_TEXT_H
#define ATCERT_PICTURE_FILE_TEXT_H

#include "present/picture/formula.h"
#include "present/picture/scene.h"

#include <stdio.h>

/* The context of the painters of SVG, TikZ and Ipe. */
typedef struct {
    FILE *file;
    const scene_t *scene;
} canvas_t;

typedef struct {
    void *context;
    void (*line)(void *context, const item_t *item);
    void (*disc)(void *context, const item_t *item);
    void (*text)(void *context, const item_t *item);
} painter_t;

/* Paints one layer after another. */
void paint_page(const scene_t *scene, const scene_page_t *page, const painter_t *painter);
void paint_layer(const scene_t *scene, const scene_page_t *page, layer_t layer,
                 const painter_t *painter);

/* The exact x and y in points, which are not negative, each followed by a string. */
void put_spot(FILE *file, spot_t spot, const char *after_x, const char *after_y);

typedef struct {
    char text[36];
} rgb_t;

/* Three numbers from 0 to 1. */
rgb_t rgb_text(colour_t colour);

/* The lengths of a dash and of the gap after it. */
vector_t dash_pattern(pen_t pen);

typedef struct {
    uint32_t code;
    int length;
    const char *bytes;
} character_t;

/* Takes the next character off the text. One that XML or TeX cannot hold becomes '?'. */
character_t take_character(const char **text);

void put_xml_character(FILE *file, character_t character);

/* UTF-8 text, so that XML reads it as text. A formula stands as it was typed. */
void put_xml(FILE *file, const char *text);

/* Defines the one command that put_latex needs. */
extern const char latex_definitions[];

/* LaTeX that selects the font. */
void put_latex_font(FILE *file, font_t font);

/* LaTeX that sets text as text and formulas as mathematics, perhaps as the content of XML. */
void put_latex(FILE *file, const char *text, bool in_xml);

#endif

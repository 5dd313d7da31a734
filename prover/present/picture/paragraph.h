/* The room that text takes, and its breaking into lines. */
#ifndef ATCERT_PICTURE_PARAGRAPH_H
#define ATCERT_PICTURE_PARAGRAPH_H

#include "present/picture/scene.h"

/* An estimate that is wide enough for common fonts. */
double text_width(const char *text, double size);

/* Breaks the text into lines of at most `width`, below `top_left`. Returns the y below them. */
double add_paragraph(scene_t *scene, vector_t top_left, double width, font_t font,
                     const char *text);

#endif

/* The text beside a sketch. */
#ifndef ATCERT_PICTURE_FIGURE_NOTES_H
#define ATCERT_PICTURE_FIGURE_NOTES_H

#include "present/picture/figure/figure.h"

/* A column of text that starts to the right of all items from `first` on, if the page has room for
 * it there, and widens below them. */
typedef struct {
    const figure_t *figure;
    box_t sketch;
    double left, right; /* of the page */
    double font_size;
    vector_t corner;  /* of the next line */
    double list_x;    /* how far the current row of a list is filled */
    double list_step; /* the width of the list's columns */
} notes_t;

notes_t notes_start(const figure_t *figure, size_t first, const char *heading);
void notes_say(notes_t *notes, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Adds an entry to a table that ends at the next notes_say. */
void notes_list(notes_t *notes, const char *entry, bool bold);
void notes_list_pair(notes_t *notes, ends_t e, ends_t f, bool bold);

/* Adds a line of a legend, and returns the middle of the room for its symbol. */
vector_t notes_key(notes_t *notes, const char *meaning);

#endif

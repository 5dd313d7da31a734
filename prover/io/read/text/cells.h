/* The rows of a delimited file, with quoting as in CSV. */
#ifndef ATCERT_READ_TEXT_CELLS_H
#define ATCERT_READ_TEXT_CELLS_H

#include "io/read/text/row.h"

#define DELIMITERS "\t;|,"

/* A place in a line. Start with the line and its delimiter; a space stands for any run of them. */
typedef struct {
    word_t rest;
    word_t cell;       /* without its quotes and the spaces around it */
    const char *fault; /* or NULL */
    char delimiter;
    bool quoted;
    bool ended;
    bool in_quotes; /* the line ended there */
} cells_t;

/* Moves to the next cell. False after the last. A comment starts at a marker between spaces. */
bool cells_next(cells_t *cells);

/* Adds the cell to the last row as one word, whatever it holds. */
bool cells_add_whole(const cells_t *cells, table_t *table, marks_t *marks, fault_t *fault);

/* As row_split, for the cells from number `first` to before `end`. A cell is one name, unless it
 * holds only numbers and symbols, as in "0 2" or "(a, b)". */
bool cells_split(table_t *table, cells_t cells, size_t first, size_t end, size_t line,
                 bool decimal_commas, marks_t *marks, fault_t *fault);

/* The cells up to the last one that is not empty. */
size_t cells_count(word_t line, char delimiter);

/* Whether two or more cells are not empty. */
bool line_is_delimited(word_t line, char delimiter);

/* The delimiter that parts the line into cells of one value each, or 0. */
char delimiter_of_row(word_t line);

#endif

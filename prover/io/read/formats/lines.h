/* The lines of a plain text or CSV file: what each of them is, and the rules that hold across them.
 * The first row fixes the delimiter or the separators of all others. */
#ifndef ATCERT_READ_FORMATS_LINES_H
#define ATCERT_READ_FORMATS_LINES_H

#include "io/read/formats/header.h"

/* How the first row is written. A zeroed value waits for that row. */
typedef struct {
    bool settled;
    bool after_sizes; /* a row that may be the numbers of vertices and edges has settled nothing */
    char delimiter;   /* 0 if the file is not delimited */
    unsigned separators; /* those that a row may use in its place, as in marks_t */
    size_t margin;
} style_t;

typedef struct {
    header_t header;
    style_t style;
    bool decimal_commas;
    bool gaps;         /* empty cells are passed over */
    bool lone_numbers; /* a number alone on its line is a row, unless it is the first */
    bool packed;       /* a row is the digits of a matrix, with nothing between them */
    bool counted;      /* such a matrix has its number of vertices above it */
} lines_t;

typedef enum { LINE_BLANK, LINE_COMMENT, LINE_MARKER, LINE_COUNT, LINE_DATA } line_role_t;

typedef struct {
    line_role_t role;
    uint32_t count; /* for LINE_COUNT */
    bool named;     /* it was written "n=5", and not just "5" */
    marks_t marks;
} line_t;

/* As text_whole_line, but a quoted cell may hold line ends. `*count` is the number of lines. */
bool lines_peek(text_t *text, const lines_t *lines, size_t offset, word_t *line, size_t *count);

/* Adds a row to the table if the line is data. `first`: no line of the instance came before. */
bool lines_split(reading_t *reading, lines_t *lines, word_t text, size_t number, bool first,
                 table_t *table, line_t *line);

/* Refuses a row that has left the grammar. */
bool lines_check(reading_t *reading, const lines_t *lines, const line_t *line, word_t text,
                 size_t number);

#endif

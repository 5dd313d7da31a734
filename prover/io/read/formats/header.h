/* What a table's header row says: what the rows are, and which columns hold them. */
#ifndef ATCERT_READ_FORMATS_HEADER_H
#define ATCERT_READ_FORMATS_HEADER_H

#include "io/read/reading.h"
#include "io/read/text/row.h"

enum { MAX_PICKS = 4 };

/* A zeroed header says nothing. */
typedef struct {
    char delimiter; /* a comma, a semicolon, a bar or a tab; 0 for spaces */
    size_t columns;
    bool indexed;      /* the rows start with an index, for which the header has no column */
    size_t first, end; /* the others are a data frame's index, or remarks; 0 and 0 for all */
    format_t format;   /* points, pairs or edges, if their columns are named */
    size_t picks[MAX_PICKS], pick_count; /* then these: perhaps a name, and x and y; or the ends */
    size_t set_column;     /* it tells which instance a row belongs to; there may be none */
    shown_t set_name, set; /* its name and its first value */
} header_t;

/* Also notes the columns that are not used. */
void header_read(reading_t *reading, header_t *header);

/* The same for columns that have these names, one to a row. */
void header_of_names(reading_t *reading, const table_t *names, header_t *header);

/* Takes a row's cell in the set column. Rows of several instances must not pass for one. */
bool header_check_set(reading_t *reading, header_t *header, word_t cell, size_t line);

/* Whether a line that looks like a comment is a row whose name starts with #. */
bool header_claims(const header_t *header, word_t line);

/* The file's delimiter: the header's, if the first row bears it out, or else the row's own. 0 if
 * the file is not delimited. */
char header_delimiter(const header_t *header, word_t first_row);

/* As row_split, for a line below the header; by cells, unless the delimiter is 0. */
bool header_split(reading_t *reading, header_t *header, char delimiter, word_t text, size_t line,
                  bool decimal_commas, table_t *table, marks_t *marks);

#endif

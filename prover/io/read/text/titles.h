/* Tells titles and header rows from data. A damaged first row must never pass for one. */
#ifndef ATCERT_READ_TEXT_TITLES_H
#define ATCERT_READ_TEXT_TITLES_H

#include "io/read/text/table.h"

#define SOURCE_COLUMNS "source from u src start tail node1 node_1 vertex1 origin"
#define TARGET_COLUMNS "target to v dst dest destination end head node2 node_2 vertex2"

/* Whether a line has the marks of a format, and so is no title: an edge, a brace, a tag, or an
 * equals sign with a bracket. */
bool line_has_marks(word_t line);

/* Whether it is a line of a LaTeX or Markdown table that holds no row. */
bool line_is_table_rule(word_t line);

/* The number in "K5", "n=5" or "5 vertices" somewhere in the line, or 0. */
uint32_t line_mentions_vertices(word_t line);

/* Whether the row is numbers or edges of numbers, perhaps with one name. */
bool row_is_numbers(const table_t *table, size_t row);

/* Whether the row is a title, in a table of numbers. It must have a long word, or else no number or
 * edge. It must not start with two numbers, nor end with them if the next line has as many. */
bool row_is_title(const table_t *table, size_t row);

/* Whether the row has a long word, and neither numbers nor edges. */
bool row_is_sentence(const table_t *table, size_t row);

/* Whether the row has no number. */
bool row_is_words(const table_t *table, size_t row);

/* The last row that names columns in words that we know, or the number of rows. */
size_t find_header(const table_t *table);

/* How many of the first rows are titles, in a table whose data is names. A title is not as wide as
 * the last row, and has long words, none of which comes again. */
size_t titles_above_names(const table_t *table);

#endif

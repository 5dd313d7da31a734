/* The grammar of a row, as people type one and as papers print it:
 *
 *     row   = [word ":"] list [attributes] [comment]
 *     list  = item {(blank | separator | cross) item} [separator]
 *     item  = word | "(" list ")" | "[" list "]" | "{" list "}" | quoted list
 *     word  = text {dash text} | quoted name
 *
 * The separators of a list are all the same, apart perhaps from the first, or two of them part it
 * into groups of one size, as in "0 2, 1 3". The innermost brackets hold equally many words. */
#ifndef ATCERT_READ_TEXT_ROW_H
#define ATCERT_READ_TEXT_ROW_H

#include "io/read/text/table.h"

#define SEPARATORS " ,;|&"

/* What the punctuation of a line says. */
typedef struct {
    const char *fault;   /* where the line first leaves the grammar, or NULL */
    size_t groups;       /* innermost pairs of brackets */
    size_t twins;        /* pairs of brackets around exactly two groups */
    size_t group_words;  /* in each group */
    size_t depth;        /* of the deepest brackets */
    size_t crosses;      /* signs between two edges that cross */
    size_t edge_words;   /* before the first of them: 1 or 2 */
    size_t margin;       /* empty cells before the first value */
    size_t padding;      /* and after the last, in a delimited file */
    size_t gap;          /* the column, from 1, of the first empty cell between two values; or 0 */
    unsigned separators; /* outside brackets: a bit for each of SEPARATORS */
    bool braces, semicolons;
    bool attributes;   /* a mapping of them followed two words, as networkx writes an edge */
    bool compound;     /* a cell without quotes holds several words */
    bool unclosed;     /* the line ends inside brackets */
    bool continued;    /* the line ends with a comma */
    bool lone_numbers; /* for a whole table: a number alone on its line is a row */
} marks_t;

/* Adds a row, which may be empty. It has all the line's words even if the marks have a fault. With
 * `decimal_commas`, a comma between digits is no separator. */
bool row_split(table_t *table, word_t text, size_t line, bool decimal_commas, marks_t *marks,
               fault_t *fault);

/* The same for a part of a line, whose words and marks are added to those of the last row. */
bool row_extend(table_t *table, word_t text, bool decimal_commas, marks_t *marks, fault_t *fault);

/* After the last part. Writes "a x b, c" out as the pairs a b and a c. */
bool row_finish(table_t *table, marks_t *marks, fault_t *fault);

/* Whether it is spelled like the edge "0-2" or "a-c", and not like a number. */
bool word_is_dashed(word_t word);

/* Whether it is more than a number or a symbol such as v12: two letters follow each other. */
bool word_is_spelled_out(word_t word);

/* Keeps the first fault. */
static inline void mark_fault(marks_t *marks, const char *fault) {
    marks->fault = marks->fault ? marks->fault : fault;
}

#endif

/* The graph formats as one reader among the others. */
#ifndef ATCERT_READ_GRAPHS_SYNTAX_H
#define ATCERT_READ_GRAPHS_SYNTAX_H

#include "io/read/reading.h"

extern const syntax_t graph_files_syntax;

/* Whether the options, the signature or the file's name select a graph format, which then is the
 * reading's. Call it before the text is decoded, and again afterwards. */
bool find_graph_format(reading_t *reading);

/* Sets the reading's graph format if the text is edges between tuples such as (0, 1), and a graph
 * is asked for. Fails if it is not, and they can be no crossing pairs either. */
bool find_tuples(reading_t *reading);

#endif

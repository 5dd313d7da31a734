/* What the readers of all graph formats share. */
#ifndef ATCERT_READ_GRAPHS_STATE_H
#define ATCERT_READ_GRAPHS_STATE_H

#include "base/memory.h"
#include "io/read/graphs/builder.h"
#include "io/read/graphs/notes.h"
#include "io/read/graphs/scan.h"
#include "io/read/graphs/sketch.h"

struct graph_reader {
    const graph_format_t *format;
    graph_options_t options;
    text_t *text;
    size_t bytes; /* passed since the last graph ended */
    fault_t *fault;
    size_t fault_line; /* 0 for the line where the graph starts */
    builder_t builder;
    sketch_t sketch;
    notes_t notes;
    void *state; /* the format's own */
};

/* For `return STOP(...)`: unreadable input at a line. */
#define STOP(reader, line, ...) \
    ((reader)->fault_line = (line), FAIL((reader)->fault, FAULT_INPUT, __VA_ARGS__))

/* The same for input past a stated limit. */
#define STOP_AT_LIMIT(reader, line, ...) \
    ((reader)->fault_line = (line), FAIL((reader)->fault, FAULT_RESOURCE, __VA_ARGS__))

/* Says what the format's grammar wants here, and quotes what stands there instead. */
void report_unexpected(graph_reader_t *reader, size_t line, const char *wanted, word_t found);
#define UNEXPECTED(reader, line, wanted, found) \
    (report_unexpected(reader, line, wanted, found), false)

/* The format's state, zeroed at the first call; or NULL. */
void *format_state(graph_reader_t *reader, size_t size);

extern const graph_format_t graphml_format, gml_format, dot_format, dimacs_format,
    matrix_market_format, tgf_format, leda_format, planar_code_format, plantri_ascii_format,
    node_link_format, ipe_format, multiline_format;

#endif

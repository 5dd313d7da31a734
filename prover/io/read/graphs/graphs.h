/* The graph formats that say what they are: GraphML, GML, DOT and the like. */
#ifndef ATCERT_READ_GRAPHS_GRAPHS_H
#define ATCERT_READ_GRAPHS_GRAPHS_H

#include "io/read/text/text.h"
#include "model/instance.h"

typedef struct graph_reader graph_reader_t;

typedef struct {
    const char *name;       /* as a value of the option "format" */
    const char *title;      /* in prose */
    const char *extensions; /* in lower case, with spaces between */
    bool binary;            /* the text must not be decoded */
    /* Whether the text starts as only this format does. Looks ahead, and moves past nothing. */
    bool (*has_signature)(text_t *text);
    /* Hands the next graph to the reader's builder. At the end it starts none. */
    bool (*read)(graph_reader_t *reader);
    void (*release)(void *state); /* what the format's state holds; may be NULL */
} graph_format_t;

enum { GRAPH_FORMAT_COUNT = 13 };

/* Ends with NULL. */
extern const graph_format_t *const graph_formats[GRAPH_FORMAT_COUNT + 1];

/* Each of these three returns NULL if there is no such format. */
const graph_format_t *graph_format_named(const char *name);

/* A final ".gz" is passed over. */
const graph_format_t *graph_format_of_path(const char *path);

/* Tries the binary formats before text_decode, and the others after it. */
const graph_format_t *graph_format_of_text(text_t *text);

typedef struct {
    uint32_t vertices; /* if not 0, every graph must have so many */
    bool drawing;      /* the caller will use the coordinates, so no note calls them ignored */
} graph_options_t;

typedef struct {
    instance_t instance; /* a graph without crossings; it has no vertex at the end of the file */
    bool only_points;    /* Ipe marks without a line: a point set, in the instance's geometry */
    size_t line;         /* of the graph's start or of the fault; 0 in a binary file */
} graph_record_t;

/* The text must outlast the reader. Returns NULL on a fault. */
graph_reader_t *graph_reader_open(const graph_format_t *format, text_t *text,
                                  const graph_options_t *options, fault_t *fault);

/* A fault ends the file. If the text has failed, its fault is the real cause. */
bool graph_reader_next(graph_reader_t *reader, graph_record_t *record, fault_t *fault);

/* What has been read and dropped so far: "GraphML, 2 loops dropped, not used: weight". */
const char *graph_reader_description(graph_reader_t *reader);

void graph_reader_close(graph_reader_t *reader);

#endif

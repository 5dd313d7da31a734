/* A document of nested lists and mappings, as a sequence of events. */
#ifndef ATCERT_READ_TREE_EVENTS_H
#define ATCERT_READ_TREE_EVENTS_H

#include "io/read/reading.h"
#include "io/read/tree/aliases.h"

#include <yaml.h>

enum { MAX_NESTING = 32 };

typedef struct {
    char closer; /* a bracket; ';' for a row of a matrix; a line end for assignments */
    bool is_map, wants_value;
    bool fresh;          /* no item has come */
    bool printed;        /* a tuple, a set or a row of a matrix, which YAML does not have */
    bool matrix;         /* its items are rows without brackets */
    bool commas, spaced; /* what has parted its items */
    unsigned calls;      /* that are open around the current item */
} level_t;

/* For a document in brackets. */
typedef struct {
    level_t levels[MAX_NESTING + 1];
    char opening[12]; /* a line that starts so is the next document; may be empty */
    size_t first_line;
    bool yaml_follows;
    char *quoted;
    size_t quoted_length, quoted_capacity;
} flow_t;

/* For what libyaml reads: a document without brackets around it, or a part of one that has them. */
typedef struct {
    yaml_parser_t parser;
    yaml_event_t event;
    bool open, mid_line;
    size_t first_line;
    size_t fed;          /* bytes since the last event */
    const char *prefix;  /* opens the part again for libyaml; NULL for a whole document */
    unsigned part_depth; /* of the part, or 0 */
    size_t ahead; /* bytes of the part that libyaml has been shown, but the text has not passed */
} block_t;

typedef struct {
    reading_t *reading;
    event_kind_t kind;
    word_t word; /* lasts until the next event; empty unless the kind is EVENT_WORD */
    size_t line;
    unsigned depth; /* of the lists and mappings that are open */
    bool braces;    /* a list of this document was written as a set, {0, 2} */
    bool broken;    /* the syntax is at fault, and the document has no more events */
    bool is_flow;
    flow_t flow;
    block_t block;
    aliases_t aliases;
} events_t;

/* Moves past blank lines, comments and markers to the next document. False at the end. */
bool events_find(events_t *events);

/* Reads the first event of the document that was found. */
bool events_start(events_t *events);

bool events_next(events_t *events);

/* Moves to the next item of a list or mapping. False at its end, and on a fault: see `broken`. */
static inline bool events_item(events_t *events) {
    return events_next(events) && events->kind != EVENT_CLOSE;
}

/* Reads on until only `depth` lists and mappings are open. */
bool events_leave(events_t *events, unsigned depth);

/* Passes over the value that the current event starts. */
static inline bool events_skip(events_t *events) {
    return events->kind == EVENT_WORD || events_leave(events, events->depth - 1);
}

/* Fails, saying that `what` was expected, unless the current event is of this kind. */
bool events_expect(events_t *events, event_kind_t kind, const char *what);

/* Passes over what a fault has left of the document. */
void events_abandon(events_t *events);

void events_free(events_t *events);

/* Whether this line is a comment that, to YAML, ends before the line does. */
bool comment_hides_yaml(text_t *text);

/* Whether "---", "..." or the fence of a Markdown block starts `offset` bytes ahead. */
bool at_marker(text_t *text, size_t offset);

#endif

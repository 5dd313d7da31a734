/* What all readers of one file share, and the interface that each of them offers. */
#ifndef ATCERT_READ_READING_H
#define ATCERT_READ_READING_H

#include "io/read/graphs/graphs.h"
#include "io/read/read.h"
#include "io/read/text/text.h"

/* What the description of a file is made of: first what it holds, then how that was read. */
typedef enum {
    SAW_CERTIFICATES,
    SAW_FRAMES,
    SAW_PAIRS,
    SAW_ROTATIONS,
    SAW_FINGERPRINTS,
    SAW_GRAZ,
    SAW_LIDICKY,
    SAW_SIGNS,
    SAW_POINTS,
    SAW_ORDER_TYPES_8,
    SAW_ORDER_TYPES_16,
    SAW_EDGES,
    SAW_COMPLETE,
    SAW_ADJACENCY,
    SAW_MATRIX,
    SAW_GRAPH6,
    SAW_SPARSE6,
    SAW_ZERO_BASED,
    SAW_ONE_BASED,
    SAW_NAMES,
    SAW_CASE_TWINS,
    SAW_SHORT_EDGES,
    SAW_DECIMAL_COMMAS,
    SAW_COUNT_COLUMN,
    SAW_LEADING_COUNT,
    SAW_SIZE_ROW,
    SAW_UNKNOWN_KEYS,
    SAW_LOOPS,
    SAW_COUNT
} remark_t;

_Static_assert(SAW_COUNT <= 32, "the remarks share one word");

enum { MAX_WARNINGS = 8, WARNING_SIZE = 256 };

typedef struct {
    text_t text;
    const char *path;
    read_options_t options;
    format_t format;
    const graph_format_t *graph_format; /* NULL unless it is one of graphs/ */
    fault_t *fault;
    size_t fault_line;                      /* 0 for the line where the instance starts */
    bool lost;                              /* after this fault the next instance cannot be found */
    uint32_t remarks;                       /* a bit for each remark_t */
    uint32_t least_inferred, most_inferred; /* numbers of vertices that the input did not state */
    size_t title_lines;
    char header[1024];        /* the last of them */
    uint32_t titled_vertices; /* a number of vertices that a title or a comment mentions */
    char unused[160];         /* the columns and keys that were dropped */
    char warnings[MAX_WARNINGS][WARNING_SIZE];
    size_t warning_count;
    const char *graph_description; /* by a reader of graphs/, in place of the remarks */
} reading_t;

/* A reader. Its state starts zeroed. */
typedef struct {
    size_t state_size;
    /* Leaves the record empty if the input has ended. After a fault it has moved on, unless it
     * sets `lost`; the caller frees the record. */
    bool (*next)(reading_t *reading, void *state, record_t *record);
    void (*release)(void *state); /* may be NULL */
} syntax_t;

/* For `return REFUSE(...)`: unreadable input at a line. */
#define REFUSE(reading, line, ...) \
    ((reading)->fault_line = (line), FAIL((reading)->fault, FAULT_INPUT, __VA_ARGS__))

/* The same for input past a stated limit. */
#define REFUSE_SIZE(reading, line, ...) \
    ((reading)->fault_line = (line), FAIL((reading)->fault, FAULT_RESOURCE, __VA_ARGS__))

static inline void remark(reading_t *reading, remark_t what) {
    reading->remarks |= UINT32_C(1) << what;
}

void remark_inferred(reading_t *reading, uint32_t vertices);

/* Names something that is dropped, such as the "column" of a name, which may be empty. */
void remark_unused(reading_t *reading, const char *what, word_t name);

/* Names another reading of the file. A warning is given once. */
void warn(reading_t *reading, const char *format, ...) __attribute__((format(printf, 2, 3)));

static inline bool format_is_for_graphs(format_t format) {
    return format == FORMAT_EDGES || (format >= FORMAT_ADJACENCY && format <= FORMAT_EDGE_LINES);
}

/* Whether only graphs are wanted. */
static inline bool wants_graphs(const reading_t *reading) {
    return reading->options.graph || format_is_for_graphs(reading->format);
}

spelled_t spell_option(const reading_t *reading, const char *name, const char *value);

/* For an argument of a message: an option as the caller's user writes it. See speller_t. */
#define SPELL(reading, name, value) (spell_option(reading, name, value).text)

/* What else a table may be, if it turns out to be faulty. */
typedef enum {
    MAYBE_NOTHING,
    MAYBE_POINTS,
    MAYBE_PAIRS,
    MAYBE_ADJACENCY,
    MAYBE_EDGES_NOT_POINTS,
    MAYBE_POINTS_NOT_EDGES,
} doubt_t;

/* Adds to the fault's message how to ask for that reading. Returns false. */
bool advise(reading_t *reading, doubt_t doubt);

void describe(const reading_t *reading, char *description, size_t size);

#endif

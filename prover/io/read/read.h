/* Reads a stream of instances in any supported format, which it tells from the content. */
#ifndef ATCERT_READ_READ_H
#define ATCERT_READ_READ_H

#include "base/spelling.h"
#include "model/proof.h"

/* The values of the option "format". */
typedef enum {
    FORMAT_AUTO,
    FORMAT_YAML,
    FORMAT_PAIRS,
    FORMAT_ROTATIONS,
    FORMAT_FINGERPRINTS,
    FORMAT_SIGNS,
    FORMAT_POINTS,
    FORMAT_B08,
    FORMAT_B16,
    FORMAT_EDGES,
    FORMAT_GRAPH6,
    FORMAT_SPARSE6,
    FORMAT_ADJACENCY,  /* each row starts with its vertex */
    FORMAT_NEIGHBOURS, /* row i lists the neighbours of vertex i */
    FORMAT_MATRIX,
    FORMAT_EDGE_LIST,  /* one graph, however many edges a line has */
    FORMAT_EDGE_LINES, /* a graph on each line */
    FORMAT_COUNT
} format_t;

extern const char *const format_names[FORMAT_COUNT];

/* What a blank line does in a plain list of points, pairs or edges. */
typedef enum { BLANKS_UNSAID, BLANKS_SPLIT, BLANKS_IGNORE } blanks_t;

/* Whether the first row of a table is a header. */
typedef enum { HEADER_UNSAID, HEADER_PRESENT, HEADER_ABSENT } header_choice_t;

typedef struct {
    const char *format; /* NULL to detect it */
    uint32_t vertices;  /* 0 to take the number from the input */
    bool z2;            /* the question is Z2-realizability, so a bare graph is meant as one */
    bool keep_proofs;   /* keep a certificate's proof, and not just its instance */
    bool outline_lists; /* a complete list is one record, whose proof has a list_outline_t */
    blanks_t blank_lines;
    bool graph;       /* the file holds graphs: rows are edges, adjacency lists or a matrix */
    bool coordinates; /* a point set stays K_n with meta.points: no rotations, and no checks */
    bool signs;       /* signs stay signs, and do not become the rotations of their drawing */
    header_choice_t header;
    speller_t *spell; /* for the options that messages advise; NULL for spell_plainly */
} read_options_t;

typedef struct {
    instance_t instance;
    bool has_proof;
    proof_t proof;    /* its vertices and edges are the instance's; nothing else is checked */
    const char *file; /* for messages; lasts as long as the path given to reader_open */
    size_t line;      /* where the instance starts; 0 in a binary file */
} record_t;

typedef enum {
    READ_RECORD,
    READ_END,
    READ_BAD_RECORD, /* a fault, after which reading can go on */
    READ_FAILED,     /* a fault that ends the file */
} read_status_t;

typedef struct reader reader_t;

/* The path "-" is standard input. Returns NULL on a fault. Every fault names its file and line. */
reader_t *reader_open(const char *path, const read_options_t *options, fault_t *fault);

/* Reads bytes, which must outlast the reader, as if they were a file of this name. */
reader_t *reader_open_memory(const char *name, const void *data, size_t size,
                             const read_options_t *options, fault_t *fault);

/* What messages call the file at this path. */
const char *input_name(const char *path);

/* After READ_RECORD the caller owns the record. */
read_status_t reader_next(reader_t *reader, record_t *record, fault_t *fault);

/* What the file was taken for, and what was inferred: "rotation lists, 0-based". */
const char *reader_description(const reader_t *reader);

/* The next warning that has not been given yet, or NULL. Each names another reading of the file. */
const char *reader_warning(reader_t *reader);

/* Whether this is a value of the option "format". */
bool format_is_known(const char *name);

/* The bytes of the file that have been read, which may be a buffer ahead of the records. */
uint64_t reader_position(const reader_t *reader);

void reader_close(reader_t *reader);
void record_free(record_t *record);

#endif

/* All that the program knows of a claim is one row of a table. The modules that write, read,
 * explain and draw call through the row, and the claim's folder in claims/ fills it in. */
#ifndef ATCERT_MODEL_CLAIM_H
#define ATCERT_MODEL_CLAIM_H

#include "base/line.h"
#include "model/proof.h"

#include <stdio.h>

struct catalogue;
struct emitter;
struct facts;
struct figure;
struct page;
struct sections;

/* What the `instance` of a certificate holds, beside `vertices`. */
typedef enum {
    SUBJECT_AT_GRAPH, /* crossings or rotations, and perhaps edges */
    SUBJECT_GRAPH,    /* perhaps edges */
    SUBJECT_POINTS,   /* points, and perhaps edges */
    SUBJECT_SIZE      /* only the claim's own keys */
} subject_kind_t;

#define NOT_COUNTED UINT64_MAX

/* What a table or a count of many certificates needs of one. */
typedef struct {
    claim_t claim;
    uint64_t crossings; /* as the verifier counts them, or NOT_COUNTED */
    const char *label;  /* its case, in text that lasts, or NULL */
    bool open;          /* it is true, but a search ended before the question was settled */

    uint64_t crossing_number; /* the upper bound, in a claim about a graph alone */
} verdict_t;

typedef struct {
    const char *name;
    unsigned version;        /* the first format, atcert/N, that has it for a complete graph */
    unsigned sparse_version; /* the same for other graphs */
    subject_kind_t subject;
    const char *keys;          /* those that it needs beside the instance, with spaces between */
    const char *optional_keys; /* the others, and its own keys in the instance; may be NULL */
    bool negative;             /* it says that no drawing of some kind exists */
    bool z2;                   /* it is about the parities of crossings */
    bool signs;                /* its instance may be a string of signs */
    const char *uncrossed;     /* what it means if nothing crosses, such as "planar", or NULL */
    bool shows_drawing;        /* its picture is a drawing that is laid out, with an outer face */
    const char *weight_unit;   /* what `weigh` counts, in the plural */
    const char *number_name;   /* what it bounds, in a claim about a graph alone */

    /* It is too long to hold, so its proof has only an outline, and its row has no `write`, `read`,
     * `weigh` or `picture`. It is written as it is found, archived as a copy of its file, and drawn
     * as the stream of its items. */
    bool streamed;

    /* Writes all that follows `meta`, the instance too. */
    bool (*write)(struct emitter *out, const instance_t *instance, const proof_t *proof,
                  fault_t *fault);

    /* Fills in the proof, and checks only that its vertices and edges are the instance's. The
     * caller frees the proof even on failure. */
    bool (*read)(struct sections *sections, instance_t *instance, proof_t *proof, fault_t *fault);

    /* From here on the proof may be false in any other way. */

    /* Changes a verdict that starts as open = false, NOT_COUNTED and no label. It must be cheap. */
    void (*summarize)(const instance_t *instance, const proof_t *proof, verdict_t *verdict);

    /* Goes on with a note that has named the claim and its sizes: "; 3 pairs". */
    void (*describe)(const instance_t *instance, const proof_t *proof, line_t *line);

    /* Goes on with the verifier's line after "VALID NAME": " vertices=4 crossings=1". */
    void (*verdict)(const instance_t *instance, const proof_t *proof, line_t *line);

    /* Finds the facts, or sets their `flaw`. */
    bool (*gather)(struct facts *facts, const struct catalogue *catalogue, fault_t *fault);

    /* The claim as a sentence. */
    void (*state)(struct page *page, const struct facts *facts);

    /* These two get only facts without a flaw. They give paragraphs, and members of a JSON object
     * with a comma before each. */
    void (*explain)(struct page *page, const struct facts *facts);
    void (*json)(FILE *file, const struct facts *facts);

    /* How much its picture would show. */
    uint64_t (*weigh)(const instance_t *instance, const proof_t *proof);

    /* Adds its figure, or refuses a false proof. */
    bool (*picture)(const struct figure *figure, const proof_t *proof, fault_t *fault);
} claim_row_t;

/* Ends the definition of a row, so that the compiler names each function that is missing. */
#define CLAIM_FUNCTIONS(name)                                                             \
    CLAIM_WORDS(name), .write = name##_write, .read = name##_read, .weigh = name##_weigh, \
                       .picture = name##_picture

/* The same for a claim that is streamed. */
#define CLAIM_WORDS(name)                                                                  \
    .summarize = name##_summarize, .describe = name##_describe, .verdict = name##_verdict, \
    .gather = name##_gather, .state = name##_state, .explain = name##_explain, .json = name##_json

/* Their prototypes, for the header of a claim's folder. */
#define DECLARE_CLAIM(name)                                                                      \
    extern const claim_row_t name##_claim;                                                       \
    bool name##_write(struct emitter *out, const instance_t *instance, const proof_t *proof,     \
                      fault_t *fault);                                                           \
    bool name##_read(struct sections *sections, instance_t *instance, proof_t *proof,            \
                     fault_t *fault);                                                            \
    void name##_summarize(const instance_t *instance, const proof_t *proof, verdict_t *verdict); \
    void name##_describe(const instance_t *instance, const proof_t *proof, line_t *line);        \
    void name##_verdict(const instance_t *instance, const proof_t *proof, line_t *line);         \
    bool name##_gather(struct facts *facts, const struct catalogue *catalogue, fault_t *fault);  \
    void name##_state(struct page *page, const struct facts *facts);                             \
    void name##_explain(struct page *page, const struct facts *facts);                           \
    void name##_json(FILE *file, const struct facts *facts);                                     \
    uint64_t name##_weigh(const instance_t *instance, const proof_t *proof);                     \
    bool name##_picture(const struct figure *figure, const proof_t *proof, fault_t *fault)

/* The rest is defined in claims/table.c. */

/* The claim must be decided. */
const claim_row_t *claim_row(claim_t claim);

verdict_t verdict_of(const instance_t *instance, const proof_t *proof);

/* What the verifier says if the certificate is true: "VALID realizable vertices=4 crossings=1". */
line_t verdict_line(const instance_t *instance, const proof_t *proof);

/* The N of the first format, atcert/N, that can hold the certificate. */
unsigned certificate_version(const instance_t *instance, const proof_t *proof);

#endif

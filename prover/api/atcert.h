/* libatcert decides whether a graph can be drawn with given crossings, and certifies the answer.
 *
 * Build an instance, decide it, then read the proof or write it for atcert-verify to recheck.
 * Vertices are numbered from 0. The specification of the format defines the terms.
 *
 * No function prints or exits, but for an abort on a broken invariant or when a solver or GMP runs
 * out of memory. Any may be called from any thread; an object can be shared as long as no thread
 * changes or frees it. Pointers must not be NULL unless that is said. */
#ifndef ATCERT_H
#define ATCERT_H

#include <stddef.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct atcert_instance atcert_instance;
typedef struct atcert_certificate atcert_certificate;
typedef struct atcert_budget atcert_budget;
typedef struct atcert_reader atcert_reader;

/* The values up to 4 are the exit codes of the program atcert. */
typedef enum {
    ATCERT_OK = 0,
    ATCERT_BAD_INPUT = 2,
    ATCERT_NO_RESOURCE = 3,    /* a stated limit, memory, or a failed write */
    ATCERT_INTERNAL_ERROR = 4, /* a bug in the library */
    ATCERT_STOPPED = 5         /* the budget ran out; only from a function that takes one */
} atcert_status;

typedef enum {
    ATCERT_SIMPLE = 0, /* Has this graph a simple drawing with these crossings or rotations? */
    ATCERT_Z2 = 1,    /* Has this graph a drawing where just these independent pairs cross oddly? */
    ATCERT_DRAWN = 2, /* Which simple drawing do these coordinates and bends make? */
    ATCERT_STRAIGHT = 3,   /* How many pairs of straight edges between these points cross? */
    ATCERT_FEWEST = 4,     /* What is the crossing number of this graph? */
    ATCERT_FEWEST_ODD = 5, /* What is its independent odd crossing number? */
    ATCERT_CLASS = 6       /* Is some drawing of this complete graph in a given class? */
} atcert_question;

typedef enum {
    ATCERT_REALIZABLE = 0,
    ATCERT_NOT_REALIZABLE = 1,
    ATCERT_Z2_REALIZABLE = 2,
    ATCERT_NOT_Z2_REALIZABLE = 3,
    ATCERT_CROSSING_NUMBER = 4,
    ATCERT_INDEPENDENT_ODD_CROSSING_NUMBER = 5,
    ATCERT_STRAIGHT_LINE = 6,
    ATCERT_COMPLETE_LIST = 7,
    ATCERT_IN_CLASS = 8,
    ATCERT_NOT_IN_CLASS = 9
} atcert_claim;

/* Such as "1.0.0". */
const char *atcert_version(void);

/* Why this thread's last failed call failed. The text lasts until its next failure. */
const char *atcert_error(void);

/* Budgets end a long call. Wherever one is taken, NULL means no limit. */

/* Allows so many seconds from now on, or any time for 0. On failure, sets *budget to NULL. */
atcert_status atcert_budget_new(double seconds, atcert_budget **budget);

/* Spends the budget at once. It is safe in a signal handler, and while other threads use it. */
void atcert_budget_stop(atcert_budget *budget);

/* Accepts NULL. */
void atcert_budget_free(atcert_budget *budget);

/* Instances. On failure, each of these five sets *instance to NULL. */

/* K_n with no crossings yet, for n from 1 to 400. */
atcert_status atcert_instance_complete(unsigned vertices, atcert_instance **instance);

/* A graph with no crossings yet. `ends` holds two vertices for each edge; a repeated edge counts
 * once. Unless it is complete, it has at most 50,000 vertices and 200,000 edges; for ATCERT_Z2,
 * 2,000 and 6,000. */
atcert_status atcert_instance_graph(unsigned vertices, const unsigned *ends, size_t edges,
                                    atcert_instance **instance);

/* A rotation system of K_n. `rotations` holds n rows of n - 1: the other vertices, clockwise. */
atcert_status atcert_instance_rotations(unsigned vertices, const unsigned *rotations,
                                        atcert_instance **instance);

/* K_n with straight edges between points. `coordinates` holds x and y of each vertex as exact text:
 * "-12", "0.25", "1e-3" or "7/10". ATCERT_STRAIGHT takes up to 1,000 points. For the questions that
 * are not about coordinates, the points stand for their rotations and no three may be collinear. */
atcert_status atcert_instance_points(unsigned vertices, const char *const *coordinates,
                                     atcert_instance **instance);

/* K_n from left to right, with '+' or '-' for each triple of vertices in lexicographic order. The
 * classes monotone and pseudolinear keep that order; otherwise the signs stand for rotations. */
atcert_status atcert_instance_signs(unsigned vertices, const char *signs,
                                    atcert_instance **instance);

/* Names each vertex in UTF-8, for messages, explanations, pictures and the certificate's `meta`. */
atcert_status atcert_instance_set_labels(atcert_instance *instance, const char *const *labels);

/* Names the instance in the same way. */
atcert_status atcert_instance_set_name(atcert_instance *instance, const char *name);

/* Places the vertices of a graph, for ATCERT_DRAWN and ATCERT_STRAIGHT. Its edges become straight.
 */
atcert_status atcert_instance_place(atcert_instance *instance, const char *const *coordinates);

/* Lets the straight edge a-b of a placed graph pass through `count` points, on its way from a. */
atcert_status atcert_instance_bend(atcert_instance *instance, unsigned a, unsigned b,
                                   const char *const *coordinates, size_t count);

/* Lets the independent edges a-b and c-d cross. A repeat changes nothing. Not for rotations, a
 * point set or signs. */
atcert_status atcert_instance_add_crossing(atcert_instance *instance, unsigned a, unsigned b,
                                           unsigned c, unsigned d);

/* Accepts NULL. */
void atcert_instance_free(atcert_instance *instance);

/* What an instance holds. Texts last until it is changed or freed, and are NULL if it has no such
 * thing. Lists are given as for the proofs below. */

unsigned atcert_instance_vertices(const atcert_instance *instance);
const char *atcert_instance_name(const atcert_instance *instance);
const char *atcert_instance_label(const atcert_instance *instance, unsigned v);
const char *atcert_instance_sign_text(const atcert_instance *instance);

/* An integer or a fraction in lowest terms. The axis is 0 for x and 1 for y. */
const char *atcert_instance_coordinate(const atcert_instance *instance, unsigned v, unsigned axis);

/* Two vertices for each edge. */
size_t atcert_instance_edges(const atcert_instance *instance, unsigned *vertices, size_t room);

/* Whether it is given by its crossing pairs, and not by rotations, a point set or signs. */
int atcert_instance_lists_crossings(const atcert_instance *instance);

/* Four vertices for each of those pairs. */
size_t atcert_instance_crossings(const atcert_instance *instance, unsigned *vertices, size_t room);

/* The rotation of v, if the instance is given by rotations. */
size_t atcert_instance_rotation(const atcert_instance *instance, unsigned v, unsigned *vertices,
                                size_t room);

/* Questions. */

/* Returns ATCERT_OK whatever the verdict; on failure, sets *certificate to NULL. The certificate
 * has its own copy of the instance.
 *
 * `class_name` is NULL unless the question is ATCERT_CLASS. Then it is "convex", "h-convex",
 * "generalized-twisted", "crossing-maximal", "monotone" or "pseudolinear".
 *
 * The budget bounds the searches: for a graph that is not complete, for the class monotone, and for
 * a crossing number. The last then gives the best bounds so far, and the others ATCERT_STOPPED. */
atcert_status atcert_ask(const atcert_instance *instance, atcert_question question,
                         const char *class_name, const atcert_budget *budget,
                         atcert_certificate **certificate);

/* Short forms of atcert_ask. With 0 seconds there is no limit. */
atcert_status atcert_decide(const atcert_instance *instance, atcert_question question,
                            atcert_certificate **certificate);
atcert_status atcert_decide_class(const atcert_instance *instance, const char *name,
                                  atcert_certificate **certificate);
atcert_status atcert_crossing_number(const atcert_instance *instance, int independent_odd,
                                     double seconds, atcert_certificate **certificate);

/* These two ask ATCERT_STRAIGHT and ATCERT_DRAWN of a graph that they make and place. `ends` is as
 * for atcert_instance_graph, or NULL for a complete graph. */
atcert_status atcert_certify_straight(unsigned vertices, const char *const *coordinates,
                                      const unsigned *ends, size_t edges,
                                      atcert_certificate **certificate);
atcert_status atcert_certify_drawn(unsigned vertices, const char *const *coordinates,
                                   const unsigned *ends, size_t edges,
                                   atcert_certificate **certificate);

/* What all drawings of a complete graph with given crossings or rotations share. */
typedef struct {
    int realizable;   /* if not, all else is 0 */
    unsigned classes; /* bit i stands for atcert_class_name(i) */
    unsigned long long crossings;
    unsigned uncrossed_edges;
    unsigned empty_triangles; /* with no vertex on at least one side */
    unsigned symmetries;      /* relabellings that keep or mirror the rotations */
} atcert_profile;

/* This certifies nothing. */
atcert_status atcert_classify(const atcert_instance *instance, const atcert_budget *budget,
                              atcert_profile *profile);

/* NULL from the first index past the last class. */
const char *atcert_class_name(unsigned index);

/* Certificates. */

/* It lasts as long as the certificate. */
const atcert_instance *atcert_certificate_instance(const atcert_certificate *certificate);

/* As spelled in a certificate, such as "not-realizable"; NULL if there is no such claim. */
const char *atcert_claim_name(atcert_claim claim);

atcert_claim atcert_certificate_claim(const atcert_certificate *certificate);

/* The case of an obstruction or a witness, such as "1a-k5-even", or the class of a claim about
 * one; NULL for the other claims. */
const char *atcert_certificate_case(const atcert_certificate *certificate);

/* Writes one YAML document, and flushes the file. Several in a row form a stream. */
atcert_status atcert_certificate_write(const atcert_certificate *certificate, FILE *file);

/* Accepts NULL. */
void atcert_certificate_free(atcert_certificate *certificate);

/* The number of crossings that a certificate speaks of, or -1 if it has none to count. */
long long atcert_certificate_crossings(const atcert_certificate *certificate);

/* Fails unless the certificate is about a crossing number. */
atcert_status atcert_certificate_bounds(const atcert_certificate *certificate, size_t *lower,
                                        size_t *upper);

/* Texts. Each function gives `length` bytes and a NUL, or on failure NULL. */

typedef struct {
    char *bytes;
    size_t length;
} atcert_text;

/* Leaves the text empty. */
void atcert_text_free(atcert_text *text);

typedef enum {
    ATCERT_YAML = 0,        /* as from atcert_certificate_write */
    ATCERT_EXPLANATION = 1, /* the claim and its reasons, in paragraphs */
    ATCERT_FACTS = 2        /* the same as a line of JSON, in the format atcert-explain/1 */
} atcert_form;

atcert_status atcert_certificate_text(const atcert_certificate *certificate, atcert_form form,
                                      atcert_text *text);

/* `options` holds a name and then its value for each option, and ends with NULL. The names and
 * values are those of `atcert draw`, without the dashes: "to", "outer", "highlight", "style" and
 * "width", and with any value "mirror", "keep-orders", "ignore-points", "figure-only" and
 * "math-labels". `advice` gets a line for each way in which the picture could be better.
 *
 * Messages name an option as "the option width". With "spelling" set to "python" instead of "c",
 * they name the keywords of the Python package. */
atcert_status atcert_certificate_picture(const atcert_certificate *certificate,
                                         const char *const *options, const atcert_budget *budget,
                                         atcert_text *picture, atcert_text *advice);

/* The simple drawings of K_n, for n up to 12: one for each class up to relabelling and mirroring.
 */

/* A negative `max_crossings` and a `class_name` of NULL set no condition. */
typedef struct {
    unsigned vertices;
    long min_crossings, max_crossings;
    const char *class_name;
    unsigned threads; /* 0 for one on each core */
} atcert_scope;

/* Gets n rows of n - 1, which last until it returns. Any result but 0 ends the enumeration. */
typedef int (*atcert_visitor)(const unsigned *rotations, void *context);

/* Visits the drawings on the caller's thread, in an order that does not depend on the threads, and
 * counts them. `visit` may be NULL. If it ends the enumeration, this returns ATCERT_STOPPED. */
atcert_status atcert_enumerate(const atcert_scope *scope, const atcert_budget *budget,
                               atcert_visitor visit, void *context, unsigned long long *count);

/* A complete-list certificate. It cannot state a `min_crossings`, so that must be 0. */
atcert_status atcert_complete_list_text(const atcert_scope *scope, const atcert_budget *budget,
                                        atcert_text *text);

/* The same, written as it is found, with one thread. After a failure the file may hold a part. */
atcert_status atcert_complete_list_write(unsigned vertices, long max_crossings,
                                         const char *class_name, FILE *file);

/* Reading, in every format that the program atcert reads. */

/* `options` is as for a picture. The names are "format", "vertices", "blank-lines", "spelling" and,
 * with any value, "graph", "header", "no-header", "z2", and "drawn" to keep coordinates and bends.
 * If `data` is NULL this reads the file at `path`. Otherwise it reads `size` bytes, which must
 * outlast the reader, and messages call them `path`. On failure, sets *reader to NULL. */
atcert_status atcert_reader_open(const char *path, const void *data, size_t size,
                                 const char *const *options, atcert_reader **reader);

/* Gives the next instance, or NULL at the end or on failure. A certificate stands for its instance,
 * and a complete list for its drawings. After a failure, reading goes on with the next instance if
 * that can be found. */
atcert_status atcert_read_instance(atcert_reader *reader, atcert_instance **instance);

/* The same for certificates; a reader gives only one of the two kinds. Nothing is verified. Of a
 * complete list only the outline is kept, which can be explained but not written or drawn. */
atcert_status atcert_read_certificate(atcert_reader *reader, atcert_certificate **certificate);

/* The line on which the last of them starts, or 0 in a binary file. */
size_t atcert_reader_line(const atcert_reader *reader);

/* What the file is taken for so far: "rotation systems, 0-based". It lasts until the next read. */
const char *atcert_reader_description(const atcert_reader *reader);

/* The next warning that has not been given yet, or NULL. Each names another reading of the file. */
const char *atcert_reader_warning(atcert_reader *reader);

/* Accepts NULL. */
void atcert_reader_close(atcert_reader *reader);

/* Proofs. Each of these gives a list of vertices: it returns the length, and stores as many of them
 * as `room` allows. With a room of 0, `vertices` may be NULL. The list is empty if the certificate
 * has another claim, or the graph has no such vertex or edge. */

/* A claim with a drawing, which is ATCERT_REALIZABLE, ATCERT_CROSSING_NUMBER, or ATCERT_IN_CLASS
 * for a class other than monotone and pseudolinear: the neighbours, clockwise round v. */
size_t atcert_drawing_rotation(const atcert_certificate *certificate, unsigned v,
                               unsigned *vertices, size_t room);

/* The same claims: the edges met on the way from a to b, each as its left and its right end. */
size_t atcert_drawing_order(const atcert_certificate *certificate, unsigned a, unsigned b,
                            unsigned *vertices, size_t room);

/* ATCERT_NOT_REALIZABLE, for a graph that is not complete: the ends of the edges that the
 * refutation speaks of, which alone cannot be drawn. With no crossings they form a Kuratowski
 * subdivision. The list is also empty if memory runs out. */
size_t atcert_refutation_edges(const atcert_certificate *certificate, unsigned *vertices,
                               size_t room);

/* The same claim for a complete graph: four to six vertices that cannot be drawn, increasing. */
size_t atcert_obstruction_vertices(const atcert_certificate *certificate, unsigned *vertices,
                                   size_t room);

/* The case "1b-k6-nonorientable": two triangles that cross oddly, one after the other. */
size_t atcert_obstruction_triangles(const atcert_certificate *certificate, unsigned *vertices,
                                    size_t room);

/* ATCERT_Z2_REALIZABLE and the independent odd crossing number: the vertices that the edge a-b is
 * switched over. */
size_t atcert_solution_switches(const atcert_certificate *certificate, unsigned a, unsigned b,
                                unsigned *vertices, size_t room);

/* ATCERT_NOT_Z2_REALIZABLE: the pairs of edges, as four vertices each. */
size_t atcert_witness_pairs(const atcert_certificate *certificate, unsigned *vertices, size_t room);

/* ATCERT_IN_CLASS, for monotone and pseudolinear: the vertices from left to right. */
size_t atcert_class_order(const atcert_certificate *certificate, unsigned *vertices, size_t room);

/* ATCERT_NOT_IN_CLASS: some vertices that alone are not in the class, increasing. If the instance
 * has no drawing at all, this list is empty and the certificate has an obstruction. */
size_t atcert_class_part(const atcert_certificate *certificate, unsigned *vertices, size_t room);

#ifdef __cplusplus
}
#endif

#endif

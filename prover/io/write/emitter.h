/* Writes nested mappings as block YAML or as one line of JSON. It is buffered and spells each
 * number once, since a certificate can have billions of entries. */
#ifndef ATCERT_WRITE_EMITTER_H
#define ATCERT_WRITE_EMITTER_H

#include "model/proof.h"

#include <stdio.h>

typedef enum { SYNTAX_YAML, SYNTAX_JSON } spelling_t;
typedef struct emitter emitter_t;

/* Starts a document, which is a mapping, about this graph. Returns NULL on a fault. */
emitter_t *emitter_open(FILE *file, const graph_t *graph, spelling_t syntax, fault_t *fault);

/* Ends the document, and frees the emitter. */
void emitter_close(emitter_t *out);

/* The entries in between form the value of the key. */
void emit_mapping(emitter_t *out, const char *key);
void emit_mapping_end(emitter_t *out);

/* Each writes one entry. A word needs no quotes in YAML. */
void emit_word(emitter_t *out, const char *key, const char *word);
void emit_number(emitter_t *out, const char *key, uint64_t number);
void emit_vertices(emitter_t *out, const char *key, const vertex_t *vertices, size_t count);
void emit_rows(emitter_t *out, const char *key, const vertex_t *cells, size_t rows, size_t width);
void emit_rotations(emitter_t *out, const rotations_t *rotations);
void emit_edges(emitter_t *out, const char *key);

/* These fill a mapping from edges to lists. Keys come in order, and one with no item is left out.
 */
void emit_arcs_under(emitter_t *out, edge_t key, const arc_t *arcs, size_t count);
void emit_vertex_under(emitter_t *out, edge_t key, vertex_t vertex);

/* Writes a key, and hands over the file so that the caller can write its value. */
FILE *emit_key(emitter_t *out, const char *key);

/* For YAML alone: these write text and numbers as they stand. */
void emit_raw(emitter_t *out, const char *text);
void emit_raw_integer(emitter_t *out, int64_t integer);

#endif

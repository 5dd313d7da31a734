#include "io/write/emitter.h"

#include "base/memory.h"

#include <string.h>

/* One step puts fewer than SLACK bytes past BUFFER_SIZE. */
enum { BUFFER_SIZE = 1 << 16, SLACK = 64, WIDEST_FLOW_ROW = 4 };

_Static_assert(MAX_GRAPH_VERTICES < 100000, "a numeral has at most five digits");

/* Copied whole, which is faster than copying `length` bytes. */
typedef struct {
    char text[7];
    uint8_t length;
} piece_t;

typedef struct {
    piece_t quote, comma, colon;
} punctuation_t;

static const punctuation_t punctuations[] = {
    [SYNTAX_YAML] = {{"", 0}, {", ", 2}, {": ", 2}},
    [SYNTAX_JSON] = {{"\"", 1}, {",", 1}, {"\":", 2}},
};

struct emitter {
    FILE *file;
    const graph_t *graph;
    bool json;
    punctuation_t marks;
    unsigned depth;
    bool empty;  /* the innermost mapping has no entry yet */
    edge_t list; /* the key whose list is open, or NO_EDGE */
    char *at;
    char buffer[BUFFER_SIZE + SLACK];
    piece_t numerals[]; /* of each vertex */
};

static void flush(emitter_t *out) {
    if (!ferror(out->file))
        fwrite(out->buffer, 1, (size_t)(out->at - out->buffer), out->file);
    out->at = out->buffer;
}

static char *room(emitter_t *out) {
    if (out->at >= out->buffer + BUFFER_SIZE)
        flush(out);
    return out->at;
}

static void put_text(emitter_t *out, const char *text) {
    for (; *text; text++) {
        *room(out) = *text;
        out->at++;
    }
}

static char *append(char *at, const piece_t *piece) {
    size_t length = piece->length;
    memcpy(at, piece, sizeof *piece);
    return at + length;
}

static void put(emitter_t *out, const piece_t *piece) {
    out->at = append(room(out), piece);
}

static char *append_ends(char *at, const emitter_t *out, ends_t ends) {
    at = append(at, &out->numerals[ends.a]);
    *at++ = '-';
    return append(at, &out->numerals[ends.b]);
}

static void put_arc(emitter_t *out, arc_t arc, bool comma) {
    char *at = comma ? append(room(out), &out->marks.comma) : room(out);
    if (out->json)
        *at++ = '"';
    at = append_ends(at, out, arc_ends(out->graph, arc));
    if (out->json)
        *at++ = '"';
    out->at = at;
}

static void put_number(emitter_t *out, uint64_t number) {
    char digits[24] = "";
    char *first = digits + sizeof digits - 1;
    do {
        *--first = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    put_text(out, first);
}

static void put_vertices(emitter_t *out, const vertex_t *vertices, size_t count) {
    put_text(out, "[");
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            put(out, &out->marks.comma);
        put(out, &out->numerals[vertices[i]]);
    }
    put_text(out, "]");
}

static void new_line(emitter_t *out, unsigned depth) {
    put_text(out, "\n");
    while (depth-- > 0)
        put_text(out, "  ");
}

static void close_list(emitter_t *out) {
    if (out->list != NO_EDGE)
        put_text(out, "]");
    out->list = NO_EDGE;
}

static void start_entry(emitter_t *out) {
    close_list(out);
    if (out->json)
        put_text(out, out->empty ? "\"" : ",\"");
    else
        new_line(out, out->depth);
    out->empty = false;
}

/* YAML has no space after the colon if the value starts on the next line. */
static void put_key(emitter_t *out, const char *key, bool block) {
    start_entry(out);
    put_text(out, key);
    put(out, block && !out->json ? &(piece_t){":", 1} : &out->marks.colon);
}

/* Opens the list of this key, unless it is open. Returns whether it was. */
static bool continue_list(emitter_t *out, edge_t key) {
    if (out->list == key)
        return true;
    start_entry(out);
    out->at = append(append_ends(room(out), out, out->graph->ends[key]), &out->marks.colon);
    put_text(out, "[");
    out->list = key;
    return false;
}

static piece_t numeral(uint32_t number) {
    piece_t piece = {.length = 1};
    for (uint32_t rest = number; rest > 9; rest /= 10)
        piece.length++;
    for (size_t i = piece.length; i-- > 0; number /= 10)
        piece.text[i] = (char)('0' + number % 10);
    return piece;
}

emitter_t *emitter_open(FILE *file, const graph_t *graph, spelling_t syntax, fault_t *fault) {
    /* Zeroing the buffer would take longer than writing a small certificate. */
    emitter_t *out = allocate_raw(sizeof *out + graph->vertices * sizeof(piece_t), fault);
    if (!out)
        return NULL;
    out->file = file;
    out->graph = graph;
    out->json = syntax == SYNTAX_JSON;
    out->marks = punctuations[syntax];
    out->depth = 0;
    out->empty = true;
    out->list = NO_EDGE;
    out->at = out->buffer;
    for (uint32_t number = 0; number < graph->vertices; number++)
        out->numerals[number] = numeral(number);
    put_text(out, out->json ? "{" : "---");
    return out;
}

void emitter_close(emitter_t *out) {
    put_text(out, out->json ? "}\n" : "\n");
    flush(out);
    free(out);
}

void emit_mapping(emitter_t *out, const char *key) {
    put_key(out, key, true);
    put_text(out, out->json ? "{" : "");
    out->depth++;
    out->empty = true;
}

void emit_mapping_end(emitter_t *out) {
    close_list(out);
    put_text(out, out->json ? "}" : out->empty ? " {}" : "");
    out->depth--;
    out->empty = false;
}

void emit_word(emitter_t *out, const char *key, const char *word) {
    put_key(out, key, false);
    put(out, &out->marks.quote);
    put_text(out, word);
    put(out, &out->marks.quote);
}

void emit_number(emitter_t *out, const char *key, uint64_t number) {
    put_key(out, key, false);
    put_number(out, number);
}

void emit_vertices(emitter_t *out, const char *key, const vertex_t *vertices, size_t count) {
    put_key(out, key, false);
    put_vertices(out, vertices, count);
}

static void put_row(emitter_t *out, bool block, size_t row, const vertex_t *cells, size_t width) {
    if (block) {
        new_line(out, out->depth + 1);
        put_text(out, "- ");
    } else if (row > 0) {
        put(out, &out->marks.comma);
    }
    put_vertices(out, cells, width);
}

void emit_rows(emitter_t *out, const char *key, const vertex_t *cells, size_t rows, size_t width) {
    bool block = !out->json && width > WIDEST_FLOW_ROW;
    put_key(out, key, block);
    put_text(out, block ? "" : "[");
    for (size_t row = 0; row < rows; row++)
        put_row(out, block, row, cells + row * width, width);
    put_text(out, block ? "" : "]");
}

void emit_rotations(emitter_t *out, const rotations_t *rotations) {
    bool block = !out->json && rotations->vertices - 1 > WIDEST_FLOW_ROW;
    put_key(out, "rotations", block);
    put_text(out, block ? "" : "[");
    for (vertex_t v = 0; v < rotations->vertices; v++)
        put_row(out, block, v, rotation_of(rotations, v), rotation_degree(rotations, v));
    put_text(out, block ? "" : "]");
}

void emit_edges(emitter_t *out, const char *key) {
    put_key(out, key, false);
    put_text(out, "[");
    for (edge_t e = 0; e < out->graph->edges; e++)
        put_arc(out, 2 * e, e > 0);
    put_text(out, "]");
}

void emit_arcs_under(emitter_t *out, edge_t key, const arc_t *arcs, size_t count) {
    if (count > 0)
        put_arc(out, arcs[0], continue_list(out, key));
    for (size_t i = 1; i < count; i++)
        put_arc(out, arcs[i], true);
}

void emit_vertex_under(emitter_t *out, edge_t key, vertex_t vertex) {
    if (continue_list(out, key))
        put(out, &out->marks.comma);
    put(out, &out->numerals[vertex]);
}

FILE *emit_key(emitter_t *out, const char *key) {
    put_key(out, key, false);
    flush(out);
    return out->file;
}

void emit_raw(emitter_t *out, const char *text) {
    put_text(out, text);
}

void emit_raw_integer(emitter_t *out, int64_t integer) {
    put_text(out, integer < 0 ? "-" : "");
    put_number(out, integer < 0 ? 0 - (uint64_t)integer : (uint64_t)integer);
}

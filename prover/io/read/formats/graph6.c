/* graph6 and sparse6, as Brendan McKay's description of nauty's formats defines them. */
#include "base/memory.h"
#include "io/read/assemble/roster.h"
#include "io/read/formats/formats.h"

#include <inttypes.h>

enum { BIAS = 63, LONG_SIZE = 126 };

typedef struct {
    uint32_t vertices; /* of the last graph, which an incremental line builds on; or 0 */
    ends_t *edges;     /* of that graph, each with a < b */
    size_t count, capacity;
} graphs_t;

static size_t code_span(word_t line) {
    size_t count = 0;
    while (count < line.length && line.text[count] >= BIAS && line.text[count] <= LONG_SIZE)
        count++;
    return count;
}

static uint64_t bits_at(word_t code, uint64_t first, unsigned count) {
    uint64_t value = 0;
    for (uint64_t bit = first; bit < first + count; bit++)
        value = value << 1 | ((unsigned)(code.text[bit / 6] - BIAS) >> (5 - bit % 6) & 1);
    return value;
}

static bool take_size(word_t *code, uint64_t *n) {
    size_t marks = word_starts(*code, "~~") ? 2 : word_starts(*code, "~");
    size_t length = marks ? 4 * marks : 1;
    if (code->length < length)
        return false;
    *n = bits_at(*code, 6 * marks, (unsigned)(6 * (length - marks)));
    *code = word_after(*code, length);
    return true;
}

static word_t without_header(word_t line) {
    static const char *const headers[] = {">>graph6<<", ">>sparse6<<", ">>digraph6<<"};
    for (size_t i = 0; line.length > 0 && line.text[0] == '>' && i < COUNT_OF(headers); i++)
        if (word_starts(line, headers[i]))
            return word_after(line, strlen(headers[i]));
    return line;
}

static bool padding_is_clear(word_t code, uint64_t used) {
    return bits_at(code, used, (unsigned)(6 * code.length - used)) == 0;
}

bool line_like_graph6(word_t line, bool strictly) {
    bool marked = word_starts(line, ":") || word_starts(line, "&");
    word_t code = word_after(line, marked);
    uint64_t n = 0;
    if (without_header(line).length < line.length)
        return true;
    if (code.length == 0 || code_span(code) < code.length)
        return false;
    if (!strictly || marked || !take_size(&code, &n) || n >= BIAS)
        return true;
    uint64_t bits = n * (n - 1) / 2;
    return code.length == (bits + 5) / 6 && padding_is_clear(code, bits);
}

static bool start_graph(reading_t *reading, graphs_t *graphs, word_t *code) {
    uint64_t n = 0;
    if (!take_size(code, &n))
        return REFUSE(reading, 0, "the line is cut off in its number of vertices");
    if (n == 0) {
        warn(reading,
             "a graph without any vertex is read as one vertex, as no certificate has fewer");
        n = 1;
    }
    if (!check_vertex_count(reading, n, 0))
        return false;
    if (reading->options.vertices && reading->options.vertices != n)
        return REFUSE(reading, 0, "the graph has %" PRIu64 " vertices, but %s says %u", n,
                      SPELL(reading, "vertices", NULL), reading->options.vertices);
    graphs->count = 0;
    graphs->vertices = (uint32_t)n;
    return true;
}

/* An incremental line may name every edge of two graphs. */
static bool add_edge(reading_t *reading, graphs_t *graphs, vertex_t a, vertex_t b) {
    if (graphs->count == graphs->capacity) {
        if (graphs->count >= 3 * (size_t)MAX_GRAPH_EDGES)
            return REFUSE_SIZE(reading, 0, "the graph is past the limit of %d edges",
                               MAX_GRAPH_EDGES);
        ends_t *edges = reserve(graphs->edges, &graphs->capacity, graphs->count + 1, sizeof *edges,
                                reading->fault);
        if (!edges)
            return false;
        graphs->edges = edges;
    }
    graphs->edges[graphs->count++] = (ends_t){a, b};
    return true;
}

static int compare_edges(const void *left, const void *right) {
    const ends_t *e = left;
    const ends_t *f = right;
    return e->a != f->a ? (int)e->a - (int)f->a : (int)e->b - (int)f->b;
}

/* Leaves each edge once; with `cancel`, only those that stand an odd number of times. */
static void merge_edges(graphs_t *graphs, bool cancel) {
    size_t kept = 0;
    if (graphs->count > 0)
        qsort(graphs->edges, graphs->count, sizeof *graphs->edges, compare_edges);
    for (size_t i = 0; i < graphs->count; i++)
        if (kept == 0 || compare_edges(&graphs->edges[kept - 1], &graphs->edges[i]) != 0)
            graphs->edges[kept++] = graphs->edges[i];
        else if (cancel)
            kept--;
    graphs->count = kept;
}

static bool read_dense(reading_t *reading, graphs_t *graphs, word_t code) {
    uint32_t n = graphs->vertices;
    size_t wanted = (n * (n - 1) / 2 + 5) / 6;
    if (code.length != wanted)
        return REFUSE(
            reading, 0,
            "the graph6 line is %s: the edges of %u vertices take %zu characters, not %zu",
            code.length < wanted ? "cut off" : "too long", n, wanted, code.length);
    for (vertex_t a = 0; a < n; a++)
        for (vertex_t b = a + 1; b < n; b++)
            if (bits_at(code, b * (b - 1) / 2 + a, 1) && !add_edge(reading, graphs, a, b))
                return false;
    return padding_is_clear(code, n * (n - 1) / 2) ||
           REFUSE(reading, 0, "the graph6 line is damaged: its padding bits are not 0");
}

/* sparse6 states no length. A cut shows only where what is left is no padding: fewer than six bits,
 * all 1, but for a first 0 where n is a power of two. */
static bool is_padding(word_t code, uint64_t from, uint32_t n) {
    uint64_t left = 6 * code.length - from;
    unsigned spared = left > 0 && (n & (n - 1)) == 0;
    unsigned ones = (unsigned)left - spared;
    return left < 6 && bits_at(code, from + spared, ones) == (1U << ones) - 1;
}

static bool read_sparse(reading_t *reading, graphs_t *graphs, word_t code, bool incremental) {
    uint32_t n = graphs->vertices;
    unsigned k = 0;
    while ((n - 1) >> k)
        k++;
    uint64_t at = 0;
    for (uint64_t v = 0; at + 1 + k <= 6 * code.length; at += 1 + k) {
        uint64_t x = bits_at(code, at + 1, k);
        v += bits_at(code, at, 1);
        if (v >= n || x >= n)
            break;
        if (x == v)
            remark(reading, SAW_LOOPS);
        else if (x > v)
            v = x;
        else if (!add_edge(reading, graphs, (vertex_t)x, (vertex_t)v))
            return false;
    }
    merge_edges(graphs, incremental);
    return is_padding(code, at, n) || REFUSE(reading, 0, "the sparse6 line is cut off or damaged");
}

static bool read_line(reading_t *reading, graphs_t *graphs, word_t line) {
    char mark = line.text[0];
    bool sparse = mark == ':' || mark == ';';
    word_t code = word_after(line, sparse);
    if (mark == '&')
        return REFUSE(reading, 0, "this is digraph6, but graphs must be undirected");
    if (code_span(code) < code.length)
        return REFUSE(reading, 0, "character %zu of '%s' cannot occur in graph6 or sparse6",
                      code_span(code) + sparse + 1, shown(line).text);
    remark(reading, sparse ? SAW_SPARSE6 : SAW_GRAPH6);
    if (mark == ';')
        return graphs->vertices > 0
                   ? read_sparse(reading, graphs, code, true)
                   : REFUSE(reading, 0, "an incremental sparse6 line needs a graph before it");
    return start_graph(reading, graphs, &code) &&
           (sparse ? read_sparse(reading, graphs, code, false) : read_dense(reading, graphs, code));
}

static bool next_graph(reading_t *reading, void *state, record_t *record) {
    graphs_t *graphs = state;
    word_t line = word_of("");
    bool fine = true;
    while (line.length == 0 && text_find_content(&reading->text, &line)) {
        line = without_header(line);
        record->line = reading->text.line;
        fine =
            line.length == 0 || (read_line(reading, graphs, line) &&
                                 instance_make_graph(&record->instance, graphs->vertices,
                                                     graphs->edges, graphs->count, reading->fault));
        text_skip_line(&reading->text);
    }
    if (!fine)
        graphs->vertices = 0;
    return fine;
}

static void release_graphs(void *state) {
    graphs_t *graphs = state;
    free(graphs->edges);
}

const syntax_t graph6_syntax = {sizeof(graphs_t), next_graph, release_graphs};

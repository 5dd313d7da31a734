/* The mapping `instance`: the rules I1 and L1, and the graph in the form that the checks use. */
#include "reader.h"

#include <stdlib.h>
#include <string.h>

/* L1, for the vertices of any graph. */
static void limit_vertices(reader_t *reader, int64_t n) {
    if (reader->format == 1 && n > FORMAT_1_VERTICES)
        refuse(reader, "L1", "the limit is 2000 vertices, 400 if complete");
    if (n > MAX_VERTICES)
        refuse(reader, "L1", "the limit is 50000 vertices");
}

static int read_size(reader_t *reader) {
    int64_t n = read_number(reader).value;
    /* I1: n is at least 1. */
    if (n < 1)
        refuse(reader, "I1", "a graph has at least one vertex");
    limit_vertices(reader, n);
    return reader->stopped ? 0 : (int)n;
}

mapping_t read_instance(reader_t *reader, instance_t *instance) {
    mapping_t keys = open_mapping(reader);
    *instance = (instance_t){.line = keys.line};
    while (next_key(reader, &keys)) {
        if (take_key(reader, &keys, "vertices"))
            instance->n = read_size(reader);
        if (take_key(reader, &keys, "edges")) {
            arcs_t edges = read_arcs(reader, read_edge);
            instance->edges_line = edges.line;
            instance->m = edges.count;
            instance->edges = edges.at;
        }
        if (take_key(reader, &keys, "crossings"))
            instance->crossings = read_table(reader, read_edge);
        if (take_key(reader, &keys, "rotations"))
            instance->rotations = read_rows(reader, read_vertex);
        if (reader->format != 1)
            read_format_2_instance_key(reader, &keys, instance);
    }
    require_key(reader, &keys, "vertices");
    return keys;
}

/* L1. In atcert/2, a complete graph that lists its edges may also count as any other graph. */
static void limit_graph(reader_t *reader, const instance_t *instance) {
    int n = instance->n, most = instance->points.line ? MAX_POINTS : MAX_COMPLETE;
    bool complete = !instance->edges_line || instance->m == (int64_t)n * (n - 1) / 2;
    limit_vertices(reader, n);
    if (complete && n <= most)
        return;
    if (!instance->edges_line || (complete && reader->format == 1))
        refuse(reader, "L1", "the limit for a complete graph is %d vertices", most);
    most = reader->format == 1 ? FORMAT_1_EDGES : MAX_EDGES;
    if (instance->m > most)
        refuse(reader, "L1", "the limit is %d edges, unless complete", most);
}

static int compare_edges(const void *one, const void *other) {
    arc_t a = *(const arc_t *)one, b = *(const arc_t *)other;
    return precedes(b, a) - precedes(a, b);
}

/* Fills in the edges in increasing order, and what is counted from them. */
static bool build_graph(instance_t *instance, verdict_t *verdict) {
    int n = instance->n, m = instance->edges_line ? instance->m : n * (n - 1) / 2;
    arc_t *edges = allocate(verdict, m, sizeof *edges);
    int *first_edge = allocate(verdict, n + 1, sizeof *first_edge);
    int *degree = allocate(verdict, n, sizeof *degree);
    if (!edges || !first_edge || !degree)
        return false;
    if (instance->edges_line) {
        for (int e = 0; e < m; e++)
            edges[e] = instance->edges[e];
        qsort(edges, (size_t)m, sizeof *edges, compare_edges);
    } else {
        for (int a = 0, e = 0; a < n; a++)
            for (int b = a + 1; b < n; b++)
                edges[e++] = arc_between(a, b);
    }
    for (int e = 0; e < m; e++) {
        first_edge[edges[e].from + 1]++;
        degree[edges[e].from]++;
        degree[edges[e].to]++;
    }
    for (int v = 0; v < n; v++)
        first_edge[v + 1] += first_edge[v];
    instance->m = m;
    instance->edges = edges;
    instance->first_edge = first_edge;
    instance->degree = degree;
    return true;
}

void complete_instance(reader_t *reader, instance_t *instance) {
    size_t line = reader->line;
    reader->line = instance->line;
    limit_graph(reader, instance);
    reader->line = line;
    close_document(reader, instance->n);
    if (!reader->stopped && !build_graph(instance, reader->verdict))
        reader->stopped = true;
}

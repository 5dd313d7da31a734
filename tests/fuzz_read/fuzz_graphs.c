/* Feeds the readers of graph formats any bytes; the last one picks the format. Beyond not crashing,
 * a fault must have a message, and a graph and its geometry must be well-formed. */
#include "io/read/graphs/graphs.h"
#include "settings.h"

static void check_record(const graph_record_t *record) {
    const graph_t *graph = &record->instance.graph;
    const geometry_t *geometry = &record->instance.geometry;
    size_t bends = 0;
    for (edge_t e = 0; e < graph->edges; e++) {
        CHECK(graph->ends[e].a < graph->ends[e].b && graph->ends[e].b < graph->vertices);
        bends += geometry_bend_count(geometry, e);
    }
    CHECK(bends == geometry->bend_count);
    CHECK(geometry->points || (bends == 0 && !record->only_points));
    for (size_t i = 0; geometry->points && i < 2 * (size_t)graph->vertices; i++)
        CHECK(geometry->points[i][0]);
    for (vertex_t v = 0; record->instance.meta.labels && v < graph->vertices; v++)
        CHECK(word_is_utf8(word_of(record->instance.meta.labels[v])));
}

static void read_all(const graph_format_t *format, text_t *text) {
    fault_t fault = {0};
    graph_record_t record;
    graph_reader_t *reader = graph_reader_open(format, text, &(graph_options_t){0}, &fault);
    bool fine = true;
    while ((fine = graph_reader_next(reader, &record, &fault)) && record.instance.graph.vertices) {
        check_record(&record);
        CHECK(graph_reader_description(reader)[0]);
        instance_free(&record.instance);
    }
    CHECK(fine || fault.message[0]);
    graph_reader_close(reader);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fault_t fault;
    text_t text;
    if (size == 0)
        return 0;
    const graph_format_t *format = graph_format_named(chosen_format(data[size - 1]));
    text_open(&text, bytes_open_memory(data, size - 1, &fault));
    if (!format->binary)
        text_decode(&text);
    /* The answer does not matter here, but this looks at the bytes too. */
    (void)format->has_signature(&text);
    read_all(format, &text);
    text_close(&text);
    return 0;
}

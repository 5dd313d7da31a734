#include "io/read/graphs/syntax.h"

#include "io/read/assemble/points.h"
#include "io/read/assemble/rotation_table.h"
#include "io/read/assemble/table_instance.h"
#include "io/read/graphs/tuples.h"

enum { TITLE_LINES = 4 };

/* A graph file under a title must not pass for a table. Its own reader will quote the title. Only
 * what has arrived is searched, so that a pipe of other lines is not held up. TGF and plantri's
 * lines are too much like other rows to be searched for. */
static const graph_format_t *format_below_title(const text_t *text) {
    text_t view = *text;
    view.ended = true;
    for (int i = 0; text->decoding && i < TITLE_LINES; i++) {
        text_skip_line(&view);
        const graph_format_t *format =
            is_one_of(text_peek(&view, 0), " \t") ? NULL : graph_format_of_text(&view);
        if (format && word_among(word_of(format->name), "graphml gml dot dimacs mtx leda ipe"))
            return format;
    }
    return NULL;
}

bool find_graph_format(reading_t *reading) {
    const graph_format_t *format = reading->graph_format;
    if (!format && (reading->format == FORMAT_AUTO || reading->format == FORMAT_EDGES))
        format = graph_format_of_text(&reading->text);
    if (!format && reading->format == FORMAT_AUTO)
        format = graph_format_of_path(reading->path);
    if (!format && reading->format == FORMAT_AUTO)
        format = format_below_title(&reading->text);
    if (!format || format->binary == reading->text.decoding)
        return false;
    reading->graph_format = format;
    return true;
}

bool find_tuples(reading_t *reading) {
    bool graph = reading->options.graph;
    tuple_census_t census = {0};
    if (reading->format == FORMAT_AUTO)
        census = count_tuples(&reading->text, graph);
    if (graph && !census.marked && census.edges > 0 && census.crossing == census.edges)
        warn_of_tuples(reading);
    /* One faulty crossing pair is more likely a slip. */
    if (!census.marked && census.edges - census.crossing < (census.edges > 1 && graph ? 1U : 2U))
        return true;
    if (!census.marked && !graph && !(reading->options.z2 && census.crossing == 0))
        return REFUSE(reading, reading->text.line,
                      "these pairs of tuples are no crossing pairs; if each is an edge between "
                      "vertices such as (0, 1), pass %s",
                      SPELL(reading, "graph", ""));
    if (!census.marked && !census.twins)
        warn(reading,
             "read as edges between tuples, not as graphs of two edges each (for those, pass %s)",
             SPELL(reading, "format", "edges"));
    reading->graph_format = &tuples_format;
    return true;
}

/* Replaces a graph without edges by the complete graph on its points. */
static bool make_point_set(reading_t *reading, record_t *record) {
    instance_t marks = record->instance;
    table_t table = {0};
    bool fine = true;
    record->instance = (instance_t){0};
    for (size_t i = 0; fine && i < 2 * (size_t)marks.graph.vertices; i++)
        fine = (i % 2 == 1 || table_add_row(&table, record->line, reading->fault)) &&
               table_add_word(&table, word_of(marks.geometry.points[i]), reading->fault);
    fine = fine && points_from_table(reading, &table, &(declared_t){0}, &record->instance);
    record->instance.meta.name = marks.meta.name;
    marks.meta.name = NULL;
    table_free(&table);
    instance_free(&marks);
    return fine;
}

/* Makes a row of each list in "4 bcd,acd,abd,abc". False unless they are those of a complete
 * graph, in the order of its vertices. */
static bool split_complete_lists(word_t line, size_t number, table_t *table) {
    size_t digits = word_span(line, "0123456789");
    word_t lists = word_trim(word_after(line, digits));
    uint32_t n = 0;
    fault_t ignored;
    bool fits = word_number((word_t){line.text, digits}, &n) && n > 3 && n <= 'z' - 'a' + 1 &&
                lists.length + 1 == (size_t)n * n;
    for (uint32_t v = 0; fits && v < n; v++) {
        word_t list = {lists.text + (size_t)v * n, n - 1};
        fits = (v == 0 || list.text[-1] == ',') && table_add_row(table, number, &ignored) &&
               table_add_characters(table, list, &ignored);
        for (uint32_t w = 0; w < n; w++)
            fits = fits && word_has(list, (char)('a' + w)) == (w != v);
    }
    return fits;
}

/* Where a drawing is asked about, plantri's lists of a complete graph are its rotations. Leaves the
 * instance empty for any other line. */
static bool take_plantri_rotations(reading_t *reading, record_t *record) {
    table_t table = {0};
    word_t line;
    bool fine = true;
    if (text_find_content(&reading->text, &line) &&
        split_complete_lists(line, reading->text.line, &table)) {
        record->line = reading->text.line;
        text_skip_line(&reading->text);
        remark(reading, SAW_ROTATIONS);
        warn(reading,
             "the lists of a complete graph are read as its rotations (for the graph "
             "alone, pass %s)",
             SPELL(reading, "graph", ""));
        fine = rotations_from_table(
            reading, &table, &(declared_t){.count = reading->options.vertices}, &record->instance);
    }
    table_free(&table);
    return fine;
}

static bool next_graph(reading_t *reading, void *state, record_t *record) {
    bool rotations = strcmp(reading->graph_format->name, "plantri-ascii") == 0 &&
                     !wants_graphs(reading) && !reading->options.z2;
    if (rotations && !take_plantri_rotations(reading, record))
        return false;
    if (record->instance.graph.vertices > 0)
        return true;
    graph_reader_t **reader = state;
    graph_options_t options = {reading->options.vertices, reading->options.coordinates};
    graph_record_t graph = {0};
    if (!*reader)
        *reader =
            graph_reader_open(reading->graph_format, &reading->text, &options, reading->fault);
    reading->lost = !*reader || !graph_reader_next(*reader, &graph, reading->fault);
    record->instance = graph.instance;
    record->line = graph.line;
    if (reading->lost)
        return false;
    reading->graph_description = graph_reader_description(*reader);
    return !graph.only_points || make_point_set(reading, record);
}

static void release(void *state) {
    graph_reader_close(*(graph_reader_t **)state);
}

const syntax_t graph_files_syntax = {sizeof(graph_reader_t *), next_graph, release};

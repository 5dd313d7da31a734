#include "io/read/assemble/table_instance.h"

#include "io/read/assemble/adjacency.h"
#include "io/read/assemble/pairs.h"
#include "io/read/assemble/points.h"
#include "io/read/assemble/rotation_table.h"
#include "io/read/assemble/shapes.h"

static bool take_sizes(reading_t *reading, const table_t *table, const kind_t *kind,
                       declared_t *declared) {
    uint32_t n = 0;
    uint32_t m = 0;
    if (!row_is_sizes(table, 0, &n, &m))
        return REFUSE(reading, table->rows[0].line,
                      "expected the numbers of vertices and edges, but found '%s'",
                      row_shown(table, 0).text);
    bool edges = kind->format == FORMAT_EDGES;
    if (edges && past_sized_edges(table, 0, kind->third_unused) != table->row_count)
        return REFUSE(reading, table->rows[0].line,
                      "%u vertices and %u edges are announced, but others follow", n, m);
    remark(reading, SAW_SIZE_ROW);
    if (edges && m != n && m > 0 && reading->options.header != HEADER_PRESENT &&
        rows_have_width(table, table->row_count, 2))
        warn(reading,
             "the first row is read as the numbers of vertices and edges, not as an edge "
             "(for that, pass %s)",
             SPELL(reading, "no-header", ""));
    declared->count = declared->count ? declared->count : n;
    return check_vertex_count(reading, n, table->rows[0].line);
}

static bool edges_from_table(reading_t *reading, const table_t *table, const kind_t *kind,
                             declared_t declared, instance_t *instance) {
    pairs_t pairs = {.lists_edges = true};
    declared.any_numbers = true;
    remark(reading, SAW_EDGES);
    if (kind->short_form)
        remark(reading, SAW_SHORT_EDGES);
    bool fine = true;
    for (size_t row = kind->sizes; fine && row < table->row_count; row++)
        fine = pairs_add_edges(reading, &pairs, table, row, kind->flat || kind->wide || kind->sizes,
                               kind->short_form);
    fine = fine && pairs_finish(reading, &pairs, &declared, instance);
    pairs_free(&pairs);
    return fine;
}

static bool drop_third_column(reading_t *reading, table_t *table, size_t first) {
    remark_unused(reading, "the third column", word_of(""));
    for (row_t *row = table->rows + first; row < table->rows + table->row_count; row++) {
        if (row->count != 3)
            return REFUSE(reading, row->line, "the rows have 3 entries, but this one has %zu",
                          row->count);
        row->count = 2;
    }
    return true;
}

static bool unpack_rows(table_t *table, fault_t *fault) {
    table_t unpacked = {0};
    bool fine = true;
    for (size_t row = 0; fine && row < table->row_count; row++) {
        fine = table_add_row(&unpacked, table->rows[row].line, fault);
        for (size_t i = 0; fine && i < table->rows[row].count; i++)
            fine = table_add_characters(&unpacked, table_word(table, row, i), fault);
        if (fine)
            table_last_row(&unpacked)->headed = table->rows[row].headed;
    }
    table_free(table);
    *table = unpacked;
    return fine;
}

void warn_of_tuples(reading_t *reading) {
    warn(reading, "tuples such as (0, 1) are read as edges (for vertices, pass %s)",
         SPELL(reading, "format", "tuples"));
}

static bool reshape(reading_t *reading, table_t *table, const kind_t *kind) {
    for (size_t row = 0; kind->headed && row < table->row_count; row++)
        table->rows[row].headed = table->rows[row].count > 0;
    if (kind->packed)
        return unpack_rows(table, reading->fault);
    if (kind->third_unused && kind->format == FORMAT_EDGES &&
        first_column_counts(table, table->row_count) && column_is(table, 2, word_is_whole))
        warn(reading, "the third column is read as weights (if the first is an index, put a header "
                      "that names the columns index, source and target above the rows)");
    if (kind->flat && kind->format == FORMAT_EDGE_LINES && table->cell_count == 4 &&
        every_word(table, word_is_whole))
        warn_of_tuples(reading);
    if (kind->third_unused)
        return drop_third_column(reading, table, kind->sizes);
    if (!kind->flat || table->row_count == 0 ||
        (kind->format != FORMAT_POINTS && kind->format != FORMAT_ROTATIONS))
        return true;
    size_t n = kind->format == FORMAT_POINTS ? 3 : flat_vertices(table);
    return n > 0 ? table_regroup(table, n - 1, reading->fault)
                 : REFUSE(reading, 0, "%zu entries are not n rotations of n - 1 each",
                          table->rows[0].count);
}

static bool make(reading_t *reading, const table_t *table, const kind_t *kind,
                 const declared_t *declared, instance_t *instance) {
    switch (kind->format) {
    case FORMAT_POINTS:
        return points_from_table(reading, table, declared, instance);
    case FORMAT_ROTATIONS:
        remark(reading, SAW_ROTATIONS);
        return rotations_from_table(reading, table, declared, instance);
    case FORMAT_MATRIX:
        return matrix_to_instance(reading, table, *declared, instance);
    case FORMAT_ADJACENCY:
    case FORMAT_NEIGHBOURS:
        return lists_to_instance(reading,
                                 (lists_t){table, kind->sizes, table->row_count - kind->sizes,
                                           kind->format == FORMAT_ADJACENCY},
                                 *declared, instance);
    default:
        return edges_from_table(reading, table, kind, *declared, instance);
    }
}

bool table_to_instance(reading_t *reading, table_t *table, const kind_t *kind,
                       const declared_t *declared, instance_t *instance) {
    declared_t sized = *declared;
    if (kind->sizes && (table->row_count == 0 || !take_sizes(reading, table, kind, &sized)))
        return table->row_count == 0 && REFUSE(reading, 0, "this graph has no rows");
    return (reshape(reading, table, kind) && make(reading, table, kind, &sized, instance)) ||
           advise(reading, kind->doubt);
}

#include "io/read/assemble/readings.h"

#include "io/read/assemble/adjacency.h"
#include "io/read/assemble/pairs.h"
#include "io/read/assemble/rotation_table.h"
#include "io/read/assemble/shapes.h"

static bool wants_graph(const sample_t *sample) {
    return sample->graphs || sample->z2;
}

static fit_t fits_rotations(const sample_t *sample, kind_t *kind) {
    const table_t *table = sample->table;
    size_t n = sample->width + 1;
    if (table->rows[0].headed) {
        size_t edges = 0;
        n = sample->vertices ? sample->vertices : n;
        kind->packed = sample->width == 1 && rows_are_packed_rotations(table);
        return kind->packed ||
                       (lists_listing((lists_t){table, 0, n, true}, &edges) == LISTS_TWICE &&
                        edges == n * (n - 1) / 2 && rows_have_width(table, n, n))
                   ? FIT_CHECKED
                   : FIT_NONE;
    }
    if (rows_like_rotations(table, 0, n, false) == n) {
        bool alone = table->row_count == n || rows_like_rotations(table, n, n, false) == n;
        bool stated = sample->vertices == 0 || sample->vertices == n;
        return n > 5 || n == 4 || (n == 5 && table->row_count > 9) || (alone && stated)
                   ? FIT_CHECKED
                   : FIT_NONE;
    }
    if (n > 3 && rows_are_named_rotations(table, n, false))
        return n == 5 && !rows_lack_names_in_order(table) ? FIT_OTHER : FIT_CHECKED;
    kind->headed = n > 4 && ((first_column_counts(table, n - 1) &&
                              rows_like_rotations(table, 0, n - 1, true) == n - 1) ||
                             rows_are_named_rotations(table, n - 1, true));
    n = flat_vertices(table);
    kind->flat = !kind->headed && n > 3 && words_like_rotations(table, n) + 1 >= n;
    return kind->headed || kind->flat ? FIT_CHECKED : FIT_NONE;
}

bool sample_is_damaged_rotations(const sample_t *sample, kind_t *kind) {
    const table_t *table = sample->table;
    size_t n = sample->width + 1;
    size_t present = table->row_count < n ? table->row_count : n;
    size_t fitting = table->rows[0].headed ? 0 : rows_like_rotations(table, 0, n, false);
    *kind = (kind_t){.format = FORMAT_ROTATIONS};
    if (n == 3) {
        kind->doubt = MAYBE_POINTS;
        return fitting == 2 && table->row_count == 3 && !sample->z2;
    }
    kind->doubt = n == 5 ? MAYBE_PAIRS : MAYBE_NOTHING;
    return n == 5 ? fitting >= 4 && (table->row_count <= 5 || sample->vertices == 5)
                  : n > 3 && fitting >= 2 && fitting + 1 >= present;
}

static fit_t fits_pairs(const sample_t *sample, kind_t *kind) {
    const table_t *table = sample->table;
    const marks_t *marks = sample->marks;
    if (marks->crosses > 0) {
        kind->short_form = marks->edge_words == 1;
        return FIT_CHECKED;
    }
    if (row_is_dashed(table, 0)) {
        size_t count = table->rows[0].count;
        bool pairs =
            table->rows[0].headed || count == 2 || (count > 2 && words_pair_up(table, count));
        return pairs ? FIT_DEFAULT : FIT_NONE;
    }
    if (marks->twins > 0 && sample->width == 4 * marks->twins)
        return FIT_PLAIN;
    return sample->width == 4 && !table->rows[0].headed && rows_have_distinct_words(table)
               ? FIT_PLAIN
               : FIT_NONE;
}

static bool in_twos(const sample_t *sample) {
    size_t count = sample->table->rows[0].count;
    return !sample->table->rows[0].headed &&
           (sample->width == 2 || (count > 1 && count == 2 * sample->marks->groups));
}

/* "02 13" can be nothing else, but "13 24" is also a point or an edge. */
static fit_t fits_short_pairs(const sample_t *sample, kind_t *kind) {
    const table_t *table = sample->table;
    kind->short_form = true;
    if (!in_twos(sample) || sample->marks->crosses > 0 || !rows_like_short_pairs(table))
        return FIT_NONE;
    bool letters = !is_digit(table_cell(table, 0).text[0]);
    bool as_printed = sample->marks->braces && every_word(table, word_is_rising_edge);
    return as_printed || some_word(table, word_is_padded) || (letters && !sample->z2) ? FIT_CHECKED
                                                                                      : FIT_DEFAULT;
}

static fit_t fits_points(const sample_t *sample, kind_t *kind) {
    const table_t *table = sample->table;
    if (table->rows[0].headed)
        return sample->width == 2 && column_is(table, 1, word_is_numeric) &&
                       column_is(table, 2, word_is_numeric)
                   ? (sample->z2 && every_word(table, word_is_whole) ? FIT_OTHER : FIT_LOOSE)
                   : FIT_NONE;
    if (sample->width == 3) {
        bool named = column_is(table, 0, word_is_name);
        kind->headed = named || first_column_counts(table, table->row_count);
        kind->third_unused = !kind->headed;
        bool fits =
            column_is(table, 1, word_is_numeric) && rows_have_width(table, table->row_count, 3) &&
            (kind->headed ? column_is(table, 2, word_is_numeric) : third_column_is_a_tag(table));
        bool edges =
            sample->z2 && column_is(table, 0, word_is_whole) && column_is(table, 1, word_is_whole);
        return !fits ? FIT_NONE : edges ? FIT_OTHER : FIT_PLAIN;
    }
    if (!in_twos(sample) || sample->marks->twins > 0 || sample->marks->attributes ||
        !every_word(table, word_is_numeric) || some_word(table, word_is_dashed))
        return FIT_NONE;
    kind->flat = sample->width > 2;
    /* Nobody asks about two points; (0, 2), (1, 3) is a crossing pair. */
    if (sample->width == 4 && every_word(table, word_is_whole) && rows_have_distinct_words(table))
        return FIT_OTHER;
    if (!every_word(table, word_is_whole))
        return FIT_DEFAULT;
    kind->doubt = MAYBE_EDGES_NOT_POINTS;
    return !sample->z2 || numbers_are_scattered(table) ? FIT_DEFAULT : FIT_OTHER;
}

static fit_t fits_edges(const sample_t *sample, kind_t *kind) {
    const table_t *table = sample->table;
    if (table->rows[0].headed || sample->marks->crosses > 0)
        return FIT_NONE;
    if (sample->width == 1)
        return row_is_dashed(table, 0) ? FIT_DEFAULT : FIT_NONE;
    bool names = column_is(table, 0, word_is_name) && column_is(table, 1, word_is_name);
    if (!names && !(column_is(table, 0, word_is_whole) && column_is(table, 1, word_is_whole)))
        return FIT_NONE;
    if (sample->width == 3) {
        kind->third_unused = true;
        bool tagged =
            column_is(table, 2, word_is_none) || (!names && column_is(table, 2, word_is_name));
        if (!rows_have_width(table, table->row_count, 3) ||
            !(tagged || column_is(table, 2, word_is_numeric)))
            return FIT_NONE;
        return wants_graph(sample) || names || column_is(table, 2, word_is_none) ? FIT_LOOSE
                                                                                 : FIT_OTHER;
    }
    if (sample->width != 2 || row_is_dashed(table, 0) ||
        !rows_have_width(table, table->row_count, 2))
        return FIT_NONE;
    if (names || sample->graphs || sample->marks->attributes)
        return sample->marks->attributes ? FIT_CHECKED : FIT_DEFAULT;
    kind->doubt = MAYBE_POINTS_NOT_EDGES;
    if (numbers_are_scattered(table))
        return sample->z2 ? FIT_OTHER : FIT_NONE;
    return sample->z2 ? FIT_DEFAULT : FIT_OTHER;
}

static fit_t fits_neighbours(const sample_t *sample, kind_t *kind);

/* A row "n m", and then m edges; perhaps again and again. */
static fit_t fits_sized_edges(const sample_t *sample, kind_t *kind) {
    const table_t *table = sample->table;
    if (sample->no_header || sample->vertices > 0 || table->row_count < 2)
        return FIT_NONE;
    /* Adjacency lists name each edge twice, so as edges they would be too few. */
    if (fits_neighbours(sample, &(kind_t){0}) == FIT_CHECKED)
        return FIT_NONE;
    kind->sizes = true;
    kind->third_unused = table->rows[1].count == 3 && !row_is_dashed(table, 1);
    size_t row = 0;
    while (row < table->row_count) {
        row = past_sized_edges(table, row, kind->third_unused);
        if (row == 0)
            return FIT_NONE;
    }
    return wants_graph(sample) || !rows_have_width(table, table->row_count, 2) ? FIT_CHECKED
                                                                               : FIT_NONE;
}

/* Several edges on a line, where a line is a graph or a part of one. */
static fit_t fits_wide_edges(const sample_t *sample) {
    const table_t *table = sample->table;
    const marks_t *marks = sample->marks;
    size_t count = table->rows[0].count;
    bool path =
        sample->z2 && count == 4 && table->row_count == 1 && !rows_have_distinct_words(table);
    if (table->rows[0].headed || marks->crosses > 0 ||
        (marks->twins > 0 && !sample->graphs && !path))
        return FIT_NONE;
    if (row_is_dashed(table, 0))
        return count < 2 ? FIT_NONE : sample->graphs || count > 2 ? FIT_PLAIN : FIT_NONE;
    if (count < 4 || !rows_are_edges_in_twos(table) || (marks->groups > 1 && !in_twos(sample)))
        return FIT_NONE;
    if (marks->groups > 1)
        return wants_graph(sample) || word_is_name(table_cell(table, 0)) ? FIT_DEFAULT : FIT_OTHER;
    if (count == 4)
        return sample->graphs ? FIT_LOOSE : FIT_NONE;
    return wants_graph(sample) || row_could_be_connected(table, 0) ? FIT_LOOSE : FIT_NONE;
}

static fit_t fits_edge_lines(const sample_t *sample, kind_t *kind) {
    kind->flat = true;
    return fits_wide_edges(sample);
}

static fit_t fits_edge_list(const sample_t *sample, kind_t *kind) {
    fit_t fit = sample->table->row_count > 1 ? fits_wide_edges(sample) : FIT_NONE;
    bool punctuated = row_is_dashed(sample->table, 0) || sample->marks->groups > 1;
    kind->wide = true;
    if (sample->marks->continued && fit > FIT_OTHER)
        return fit + 1;
    return punctuated || fit == FIT_NONE ? fit : FIT_OTHER;
}

/* {12, 13, 23} */
static fit_t fits_short_edges(const sample_t *sample, kind_t *kind) {
    const table_t *table = sample->table;
    kind->short_form = kind->wide = true;
    if (sample->width == 2 || table->cell_count < 3 || sample->marks->groups > 1 ||
        table->rows[0].headed || !every_word(table, word_is_rising_edge) ||
        distinct_words(table, 0, table->cell_count) < table->cell_count)
        return FIT_NONE;
    return sample->width != 4 || sample->marks->braces || sample->graphs ? FIT_PLAIN : FIT_OTHER;
}

static fit_t fits_lists(const sample_t *sample, kind_t *kind, bool headed) {
    const table_t *table = sample->table;
    bool colons = table->rows[0].headed;
    uint32_t n = 0;
    uint32_t m = 0;
    size_t edges = 0;
    if ((colons && !headed) || sample->marks->crosses > 0 || row_is_dashed(table, 0))
        return FIT_NONE;
    kind->sizes = !sample->no_header && row_is_sizes(table, 0, &n, &m) && n > 1 &&
                  lists_listing((lists_t){table, 1, n, headed}, &edges) == LISTS_TWICE &&
                  edges == m;
    if (kind->sizes)
        return FIT_CHECKED;
    size_t count = sample->vertices && sample->vertices < table->row_count && !headed
                       ? sample->vertices
                       : table->row_count;
    listing_t listing = lists_listing((lists_t){table, 0, count, headed}, &edges);
    if (listing == LISTS_UNFIT || (count < 2 && !colons) ||
        (headed && !colons && rows_have_width(table, count, 2)))
        return FIT_NONE;
    bool only_words = edges == 0 && headed && !colons;
    if (listing == LISTS_TWICE && (only_words || edges == count * (count - 1) / 2) &&
        !wants_graph(sample))
        return FIT_NONE;
    if (listing == LISTS_TWICE)
        return colons ? FIT_DEFAULT : FIT_PLAIN;
    if (!wants_graph(sample) || (!sample->graphs && (listing == LISTS_MIXED || !headed)))
        return FIT_NONE;
    if (headed && (colons || lists_are_closed((lists_t){table, 0, count, true})))
        return FIT_LOOSE;
    /* An edge list with one bad row must not pass for this. */
    return sample->width == 2 && !sample->marks->groups ? FIT_NONE : FIT_OTHER;
}

static fit_t fits_adjacency(const sample_t *sample, kind_t *kind) {
    return fits_lists(sample, kind, true);
}

static fit_t fits_neighbours(const sample_t *sample, kind_t *kind) {
    return fits_lists(sample, kind, false);
}

static fit_t fits_matrix(const sample_t *sample, kind_t *kind) {
    (void)kind;
    if (sample->marks->groups > 1 || !table_is_matrix(sample->table, sample->vertices))
        return FIT_NONE;
    return every_word(sample->table, word_is_bit) ? FIT_CHECKED : FIT_PLAIN;
}

const table_reading_t table_readings[READING_COUNT] = {
    {"rotations", FORMAT_ROTATIONS, true, fits_rotations},
    {"crossing pairs", FORMAT_PAIRS, true, fits_pairs},
    {"edges that cross, written without a dash", FORMAT_PAIRS, false, fits_short_pairs},
    {"points", FORMAT_POINTS, true, fits_points},
    {"edges", FORMAT_EDGES, false, fits_edges},
    {"edges below their counts", FORMAT_EDGES, false, fits_sized_edges},
    {"edges written without a dash", FORMAT_EDGES, false, fits_short_edges},
    {"a graph on each line", FORMAT_EDGE_LINES, false, fits_edge_lines},
    {"the edges of one graph", FORMAT_EDGE_LIST, false, fits_edge_list},
    {"adjacency lists that start with their vertex", FORMAT_ADJACENCY, true, fits_adjacency},
    {"adjacency lists in the order of the vertices", FORMAT_NEIGHBOURS, true, fits_neighbours},
    {"an adjacency matrix", FORMAT_MATRIX, false, fits_matrix},
};

#include "io/read/assemble/adjacency.h"

#include "io/read/assemble/pairs.h"
#include "io/read/assemble/shapes.h"

#include <stdio.h>

typedef struct {
    char text[16];
} numeral_t;

static word_t spell(numeral_t *numeral, size_t number) {
    snprintf(numeral->text, sizeof numeral->text, "%u", (unsigned)number);
    return word_of(numeral->text);
}

/* Whether every row ends with -1, or with a 0 that is no vertex, as the planarity suite writes. */
static bool has_terminators(lists_t lists) {
    bool minus = true;
    bool zero = lists.headed;
    for (size_t row = lists.first; row < lists.first + lists.count; row++) {
        size_t count = lists.table->rows[row].count;
        if (count == 0)
            return false;
        word_t last = table_word(lists.table, row, count - 1);
        minus = minus && word_is(last, "-1");
        zero = zero && word_is(last, "0") && !word_is(table_word(lists.table, row, 0), "0");
    }
    return minus || zero;
}

/* The number of the first row's vertex, where rows have no heads. */
static size_t base_of(lists_t lists) {
    uint32_t number = 0;
    for (size_t row = lists.first; row < lists.first + lists.count; row++)
        for (size_t i = 0; i < lists.table->rows[row].count; i++)
            if (word_number(table_word(lists.table, row, i), &number) && number == lists.count)
                return 1;
    return 0;
}

typedef struct {
    hash_table_t names, arcs;
    fault_t fault;
} census_t;

/* The vertices of the rows get the first numbers. */
static bool enter_owners(census_t *census, lists_t lists) {
    size_t base = lists.headed ? 0 : base_of(lists);
    for (size_t place = 0; place < lists.count; place++) {
        numeral_t numeral;
        uint32_t v = 0;
        if (lists.headed && lists.table->rows[lists.first + place].count == 0)
            return false;
        word_t name = lists.headed ? table_word(lists.table, lists.first + place, 0)
                                   : spell(&numeral, base + place);
        if (!hash_table_enter(&census->names, name.text, name.length, &v, &census->fault) ||
            v != place)
            return false;
    }
    return true;
}

static bool enter_arcs(census_t *census, lists_t lists, size_t *returning) {
    size_t terminators = has_terminators(lists);
    for (uint32_t v = 0; v < lists.count; v++) {
        size_t row = lists.first + v;
        for (size_t i = lists.headed; i + terminators < lists.table->rows[row].count; i++) {
            word_t name = table_word(lists.table, row, i);
            uint32_t w = 0;
            uint32_t number = 0;
            uint32_t known = census->arcs.count;
            if ((word_is_numeric(name) && !word_number(name, &number)) ||
                !hash_table_enter(&census->names, name.text, name.length, &w, &census->fault) ||
                w == v || (!lists.headed && w >= lists.count) ||
                !hash_table_enter(&census->arcs, (uint32_t[]){v, w}, 2 * sizeof v, &number,
                                  &census->fault) ||
                number != known)
                return false;
            *returning +=
                hash_table_find(&census->arcs, (uint32_t[]){w, v}, 2 * sizeof v) != NO_KEY;
        }
    }
    return true;
}

listing_t lists_listing(lists_t lists, size_t *edges) {
    census_t census = {0};
    size_t returning = 0;
    bool fits = lists.count > 0 && lists.count <= MAX_GRAPH_VERTICES &&
                lists.first + lists.count <= lists.table->row_count &&
                enter_owners(&census, lists) && enter_arcs(&census, lists, &returning);
    *edges = census.arcs.count - returning;
    hash_table_free(&census.names);
    hash_table_free(&census.arcs);
    if (!fits)
        return LISTS_UNFIT;
    if (returning == *edges)
        return LISTS_TWICE;
    return returning == 0 ? LISTS_ONCE : LISTS_MIXED;
}

bool lists_are_closed(lists_t lists) {
    census_t census = {0};
    size_t returning = 0;
    bool closed = enter_owners(&census, lists) && enter_arcs(&census, lists, &returning) &&
                  census.names.count == lists.count;
    hash_table_free(&census.names);
    hash_table_free(&census.arcs);
    return closed;
}

/* The vertex of a row without a head: its number, or the name in that place of a list. */
static word_t owner(numeral_t *numeral, const table_t *names, size_t base, size_t place) {
    return names && place < names->row_count ? table_cell(names, place)
                                             : spell(numeral, base + place);
}

static bool add_lists(reading_t *reading, lists_t lists, const table_t *names, pairs_t *pairs) {
    size_t base = lists.headed ? 0 : base_of(lists);
    size_t terminators = has_terminators(lists);
    for (size_t row = lists.first; row < lists.first + lists.count; row++) {
        const row_t *words = &lists.table->rows[row];
        numeral_t numeral;
        slot_t slot = 0;
        if (lists.headed && words->count == 0)
            return REFUSE(reading, words->line, "this adjacency list lacks its vertex");
        word_t ends[2] = {lists.headed ? table_word(lists.table, row, 0)
                                       : owner(&numeral, names, base, row - lists.first)};
        if (!roster_enter(reading, &pairs->roster, ends[0], words->line, &slot))
            return false;
        for (size_t i = lists.headed; i + terminators < words->count; i++) {
            ends[1] = table_word(lists.table, row, i);
            if (!pairs_list_edge(reading, pairs, ends, words->line))
                return false;
        }
    }
    return true;
}

static bool lists_to_edges(reading_t *reading, lists_t lists, declared_t *declared,
                           pairs_t *pairs) {
    remark(reading, SAW_ADJACENCY);
    if (!lists.headed && declared->count > 0 && declared->count != lists.count)
        return REFUSE(reading, 0, "%u vertices need %u adjacency lists, but there are %zu",
                      declared->count, declared->count, lists.count);
    declared->count = lists.headed ? declared->count : (uint32_t)lists.count;
    declared->any_numbers = lists.headed;
    return add_lists(reading, lists, declared->names, pairs);
}

bool lists_to_instance(reading_t *reading, lists_t lists, declared_t declared,
                       instance_t *instance) {
    pairs_t pairs = {.lists_edges = true};
    bool fine = lists_to_edges(reading, lists, &declared, &pairs) &&
                pairs_finish(reading, &pairs, &declared, instance);
    pairs_free(&pairs);
    return fine;
}

static bool is_zero(word_t word) {
    uint32_t number = 0;
    return word_number(word, &number) && number == 0;
}

static bool is_triangle(const table_t *table, uint32_t vertices) {
    return vertices > 2 && table->rows[0].count + 1 == vertices;
}

bool table_is_matrix(const table_t *table, uint32_t vertices) {
    bool triangle = is_triangle(table, vertices);
    size_t size = table->rows[0].count;
    if (size < 3U - triangle || size > table->row_count ||
        (vertices > 0 && vertices != size + triangle))
        return false;
    for (size_t row = 0; row < size; row++)
        if (table->rows[row].headed || table->rows[row].count != (triangle ? size - row : size))
            return false;
    bool bits = true;
    bool weights = !triangle;
    for (size_t row = 0; row < size && (bits || weights); row++)
        for (size_t i = 0; i < table->rows[row].count; i++) {
            word_t word = table_word(table, row, i);
            bits = bits && word_is_bit(word);
            weights = weights && word_is_numeric(word) && (i != row || is_zero(word)) &&
                      word_equal(word, table_word(table, i, row));
        }
    return bits || weights;
}

static bool add_matrix_row(reading_t *reading, const table_t *table, size_t row, size_t first,
                           const table_t *names, pairs_t *pairs) {
    size_t line = table->rows[row].line;
    for (size_t i = 0; i < table->rows[row].count; i++) {
        word_t word = table_word(table, row, i);
        numeral_t ends[2];
        if (is_zero(word))
            continue;
        if (!word_is_numeric(word))
            return REFUSE(reading, line, "'%s' is no entry of a matrix", shown(word).text);
        if (!word_is_bit(word))
            remark_unused(reading, "weights", word_of(""));
        if (!pairs_list_edge(
                reading, pairs,
                (word_t[]){owner(&ends[0], names, 0, row), owner(&ends[1], names, 0, first + i)},
                line))
            return false;
    }
    return true;
}

static bool matrix_to_edges(reading_t *reading, const table_t *table, declared_t *declared,
                            pairs_t *pairs) {
    bool triangle = table->row_count > 0 && is_triangle(table, declared->count);
    size_t n = declared->count ? declared->count : table->row_count;
    remark(reading, SAW_MATRIX);
    bool fine =
        table->row_count + triangle == n ||
        REFUSE(reading, 0, "a matrix of %zu vertices cannot have %zu rows", n, table->row_count);
    for (size_t row = 0; fine && row < table->row_count; row++) {
        size_t first = triangle ? row + 1 : 0;
        fine = table->rows[row].count + first == n
                   ? add_matrix_row(reading, table, row, first, declared->names, pairs)
                   : REFUSE(reading, table->rows[row].line,
                            "this row of a matrix with %zu rows has %zu entries", table->row_count,
                            table->rows[row].count);
    }
    declared->count = (uint32_t)n;
    declared->from_zero = true;
    return fine;
}

bool matrix_to_instance(reading_t *reading, const table_t *table, declared_t declared,
                        instance_t *instance) {
    pairs_t pairs = {.lists_edges = true};
    bool fine = matrix_to_edges(reading, table, &declared, &pairs) &&
                pairs_finish(reading, &pairs, &declared, instance);
    pairs_free(&pairs);
    return fine;
}

bool adjacency_to_edges(reading_t *reading, const table_t *table, declared_t *declared,
                        pairs_t *pairs) {
    size_t n = table->row_count;
    size_t edges = 0;
    lists_t lists = {table, 0, n, n > 0 && table->rows[0].headed};
    if (!check_vertex_count(reading, n, 0))
        return false;
    /* Without a loop, no vertex has n neighbours. */
    if (n > 0 && !lists.headed && rows_have_width(table, n, n))
        return matrix_to_edges(reading, table, declared, pairs);
    if (n > 0 && !lists.headed && !declared->names && lists_listing(lists, &edges) == LISTS_UNFIT)
        return REFUSE(
            reading, table->rows[0].line,
            "`adjacency` must be a square matrix, or a list of neighbours for each vertex "
            "in turn, without loops or repeats; edges belong under `edges`");
    return lists_to_edges(reading, lists, declared, pairs);
}

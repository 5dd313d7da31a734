#include "io/read/formats/first_row.h"

#include "io/read/assemble/shapes.h"

/* Copies all rows but the first. */
static bool copy_rest(table_t *rest, const table_t *table, fault_t *fault) {
    table_t view = *table;
    view.rows++;
    view.row_count--;
    return table_copy(rest, &view, fault);
}

/* pandas names the columns 0, 1, 2 and so on, unless it is told better. */
static bool counts_columns(const table_t *table) {
    uint32_t number = 0;
    for (size_t i = 0; i < table->rows[0].count; i++)
        if (word_has(table_cell(table, i), '.') || !word_number(table_cell(table, i), &number) ||
            number != i)
            return false;
    return true;
}

static bool has_decimal_point(word_t word) {
    return word_has(word, '.');
}

static size_t letters_of(word_t word) {
    size_t count = 0;
    while (count < word.length && !is_digit(word.text[count]))
        count++;
    return count;
}

/* Whether each of the first row's names has as many letters as some name below, as v1 and v7 do. */
static bool is_spelled_like(const table_t *table, const table_t *rest) {
    for (size_t i = 0; i < table->rows[0].count; i++) {
        size_t later = 0;
        while (later < rest->cell_count &&
               letters_of(table_cell(rest, later)) != letters_of(table_cell(table, i)))
            later++;
        if (later == rest->cell_count)
            return false;
    }
    return true;
}

/* Whether the first row is names that occur in no other row. */
static bool stands_apart(const table_t *table, const table_t *rest) {
    size_t count = table->rows[0].count;
    for (size_t i = 0; i < count; i++)
        if (!word_is_name(table_cell(table, i)) || word_is_dashed(table_cell(table, i)))
            return false;
    return distinct_words(table, 0, table->cell_count) ==
           count + distinct_words(rest, 0, rest->cell_count);
}

static first_row_t either(reading_t *reading, const table_t *table, const char *other) {
    (void)REFUSE(reading, table->rows[0].line,
                 "the first row, '%s', may be %s or data; pass %s or %s", row_shown(table, 0).text,
                 other, SPELL(reading, "header", ""), SPELL(reading, "no-header", ""));
    return FIRST_EITHER;
}

static first_row_t data_by_default(reading_t *reading, const table_t *table) {
    warn(reading, "the first row, '%s', is read as data, not as a header (for that, pass %s)",
         row_shown(table, 0).text, SPELL(reading, "header", ""));
    return FIRST_DATA;
}

/* The first row is 0, 1, 2 and so on. With spaces between them it is more likely to be typed. */
static first_row_t judge_numbers(reading_t *reading, const table_t *table, const table_t *rest,
                                 const marks_t *marks, bool delimited, format_t wanted) {
    format_t whole = fitting_format(reading, table, marks, wanted, 0);
    if (table->rows[0].count + 1 == table->rows[1].count ||
        (marks->margin == 1 && 2 * table->rows[0].count + 1 == table->rows[1].count))
        return marks->margin == 1 || (first_column_counts(rest, rest->row_count) &&
                                      (delimited || whole == FORMAT_AUTO))
                   ? FIRST_HEADER
                   : FIRST_DATA;
    format_t without = fitting_format(reading, rest, marks, wanted, 0);
    bool ambiguous = whole == FORMAT_PAIRS || whole == FORMAT_POINTS;
    /* A cell may hold an edge. */
    bool doubled = whole == FORMAT_AUTO && 2 * table->rows[0].count == table->rows[1].count;
    if ((table->rows[0].count != table->rows[1].count && !doubled) || without == FORMAT_AUTO ||
        whole == FORMAT_ROTATIONS)
        return FIRST_DATA;
    if (without == FORMAT_ROTATIONS || without == FORMAT_MATRIX ||
        (delimited && (whole == FORMAT_AUTO || every_word(rest, has_decimal_point))))
        return FIRST_HEADER;
    if (!delimited)
        return ambiguous ? data_by_default(reading, table) : FIRST_DATA;
    /* Most sorted edge lists start with 0,1. */
    return ambiguous ? either(reading, table, "a header") : data_by_default(reading, table);
}

/* Whether the first row is the numbers of vertices and edges of the rows below it. */
static bool counts_edges(const table_t *table) {
    return table->row_count > 1 && rows_have_width(table, table->row_count, 2) &&
           past_sized_edges(table, 0, false) == table->row_count;
}

/* Whether the rows start with the words of the first row, as those of a labelled matrix do. */
static bool labels_matrix(const table_t *table, const table_t *rest) {
    size_t n = table->rows[0].count;
    bool same = rest->row_count == n && rows_have_width(rest, n, n + 1);
    for (size_t i = 0; same && i < n; i++)
        same = word_equal(table_cell(table, i), table_word(rest, i, 0));
    return same;
}

static first_row_t judge(reading_t *reading, const table_t *table, const table_t *rest,
                         const marks_t *marks, bool delimited, format_t wanted) {
    uint32_t n = 0;
    uint32_t dimension = 0;
    if (marks->margin == 1 && labels_matrix(table, rest))
        return FIRST_HEADER;
    if (table->rows[0].count > 1 && counts_columns(table))
        return judge_numbers(reading, table, rest, marks, delimited, wanted);
    if (row_is_sizes(table, 0, &n, &dimension) && dimension == 2 && n == rest->row_count && n > 2 &&
        fitting_format(reading, table, marks, wanted, 0) == FORMAT_POINTS) {
        if (!every_word(rest, word_is_whole))
            return either(reading, table, "the number of points and their dimension,");
        return data_by_default(reading, table);
    }
    if (!stands_apart(table, rest) || rows_like_short_pairs(table))
        return FIRST_DATA;
    if (word_is(word_of(row_shown(table, 0).text), "a b c d") && delimited &&
        !is_one_of(table_cell(rest, 0).text[0], "efghijklmnopqrstuvwxyz"))
        return FIRST_HEADER;
    return is_spelled_like(table, rest) && table->rows[0].count == 2
               ? data_by_default(reading, table)
               : either(reading, table, "a title, a header");
}

first_row_t judge_first_row(reading_t *reading, const table_t *sample, const marks_t *marks,
                            bool delimited, format_t wanted) {
    header_choice_t choice = reading->options.header;
    /* Counts stay a row, since each later graph of the file has such a row too. */
    if (choice == HEADER_PRESENT && sample->row_count > 0)
        return counts_edges(sample) &&
                       fitting_format(reading, sample, marks, wanted, 0) == FORMAT_EDGES
                   ? FIRST_DATA
                   : FIRST_HEADER;
    if (choice == HEADER_ABSENT || sample->row_count < 2 || sample->rows[0].headed ||
        marks->groups > 0 || marks->crosses > 0 || marks->attributes)
        return FIRST_DATA;
    table_t rest = {0};
    first_row_t verdict = copy_rest(&rest, sample, reading->fault)
                              ? judge(reading, sample, &rest, marks, delimited, wanted)
                              : FIRST_EITHER;
    table_free(&rest);
    return verdict;
}

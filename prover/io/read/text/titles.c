#include "io/read/text/titles.h"

#include "io/read/text/row.h"

static bool starts_like_number(word_t word) {
    word = word_after(word, word_span(word, "+-."));
    /* The second kind are the full-width digits of East Asian keyboards. */
    return (word.length > 0 && is_digit(word.text[0])) ||
           (word.length > 2 && word_starts(word, "\xef\xbc") && (word.text[2] & 0xf0) == 0x90);
}

/* Words of three letters or more, but not what programs print for a missing number. */
static bool is_long_word(word_t word) {
    size_t letters = 0;
    while (letters < word.length &&
           (is_letter(word.text[letters]) || (unsigned char)word.text[letters] >= 0x80))
        letters++;
    return letters >= 3 && !starts_like_number(word) &&
           !word_among(word, "nan inf infinity null none");
}

static size_t count_in_row(const table_t *table, size_t row, bool (*test)(word_t)) {
    size_t count = 0;
    for (size_t i = 0; i < table->rows[row].count; i++)
        count += test(table_word(table, row, i));
    return count;
}

bool line_has_marks(word_t line) {
    for (size_t i = 0; i + 1 < line.length; i++) {
        word_t rest = word_after(line, i);
        bool rule = i > 0 && line.text[i - 1] == '-';
        if ((word_starts(rest, "--") && i > 0 && !rule && rest.length > 2 && rest.text[2] != '-') ||
            word_starts(rest, "->") || word_starts(rest, "[[") || word_starts(rest, "([") ||
            (rest.text[0] == '<' && (is_letter(rest.text[1]) || is_one_of(rest.text[1], "?!/"))) ||
            (rest.text[0] == '=' && word_span(word_trim(word_after(rest, 1)), "([{") > 0))
            return true;
    }
    return word_has(line, '{') && !line_is_table_rule(line);
}

bool line_is_table_rule(word_t line) {
    if (!word_starts(line, "\\"))
        return line.length > 3 && word_span(line, "-+|: ") == line.length && word_has(line, '|');
    return word_starts(line, "\\begin{") || word_starts(line, "\\end{") ||
           word_among(line, "\\hline \\toprule \\midrule \\bottomrule \\centering");
}

uint32_t line_mentions_vertices(word_t line) {
    for (size_t at = 0; at < line.length; at++) {
        word_t digits = {line.text + at, word_span(word_after(line, at), "0123456789")};
        word_t before = word_trim((word_t){line.text, at});
        word_t after = word_trim(word_after(line, at + digits.length));
        uint32_t number = 0;
        if (!word_number(digits, &number))
            continue;
        bool stated = before.length > 0 && is_one_of(before.text[before.length - 1], "=:_");
        before = word_trim((word_t){before.text, before.length - stated});
        size_t start = before.length;
        while (start > 0 && is_letter(before.text[start - 1]))
            start--;
        word_t name = word_after(before, start);
        if (word_is(name, "K") || word_among(name, "n vertices nodes order") ||
            word_starts(after, "vertices") || word_starts(after, "nodes"))
            return number;
        at += digits.length;
    }
    return 0;
}

/* A number, or an edge of two; a date is neither. */
static bool is_value(word_t word) {
    size_t marks = 0;
    for (size_t i = 1; i < word.length; i++)
        marks += is_one_of(word.text[i], "-/.") && (word.text[i - 1] | 32) != 'e';
    return marks < 2 && starts_like_number(word);
}

bool row_is_numbers(const table_t *table, size_t row) {
    size_t count = table->rows[row].count;
    size_t values = count_in_row(table, row, is_value);
    if (count == 2 && word_among(table_word(table, row, 0), "n vertices"))
        return values == 1;
    return values > 0 && (values == count || (values >= 2 && values + 1 == count));
}

bool row_is_words(const table_t *table, size_t row) {
    return count_in_row(table, row, starts_like_number) == 0;
}

bool row_is_sentence(const table_t *table, size_t row) {
    return row_is_words(table, row) && count_in_row(table, row, is_long_word) > 0 &&
           count_in_row(table, row, word_is_dashed) == 0;
}

static bool has_two_values_at(const table_t *table, size_t row, size_t column) {
    return is_value(table_word(table, row, column)) && is_value(table_word(table, row, column + 1));
}

bool row_is_title(const table_t *table, size_t row) {
    const row_t *words = &table->rows[row];
    if (count_in_row(table, row, is_long_word) == 0)
        return count_in_row(table, row, is_value) == 0 &&
               count_in_row(table, row, word_is_dashed) < words->count;
    if (words->count < 3)
        return true;
    bool like_next =
        row + 1 < table->row_count && words[1].line == words->line + 1 &&
        count_in_row(table, row, is_value) == count_in_row(table, row + 1, is_value) &&
        count_in_row(table, row, starts_like_number) == count_in_row(table, row, is_value);
    return !has_two_values_at(table, row, 0) &&
           !(like_next && has_two_values_at(table, row, words->count - 2));
}

static bool is_column_name(word_t word) {
    return word_among(word, "x y u v source target from to weight edge edge1 edge2 edge_1 edge_2 "
                            "first second crosses crossings vertex rotation fingerprint node1 "
                            "node2 vertex1 vertex2") ||
           word_among(word, SOURCE_COLUMNS) || word_among(word, TARGET_COLUMNS);
}

/* Whether one of the row's words that pass the test stands in a later row too. */
static bool recurs(const table_t *table, size_t row, bool (*test)(word_t)) {
    size_t end = table->rows[row].first + table->rows[row].count;
    for (size_t i = table->rows[row].first; i < end; i++)
        for (size_t later = end; later < table->cell_count && test(table_cell(table, i)); later++)
            if (word_equal(table_cell(table, i), table_cell(table, later)))
                return true;
    return false;
}

size_t find_header(const table_t *table) {
    for (size_t row = table->row_count; row-- > 0;) {
        size_t known = count_in_row(table, row, is_column_name);
        size_t count = table->rows[row].count;
        bool above_numbers = row_is_numbers(table, table->row_count - 1);
        /* Among names, an edge from x to y is followed by others at x or at y. */
        bool plain_names =
            !above_numbers && table->row_count > 1 && count_in_row(table, row, is_long_word) == 0;
        if ((known >= 2 || (known == 1 && count == 1)) && row_is_words(table, row) &&
            !table->rows[row].headed && !recurs(table, row, is_column_name) &&
            (above_numbers || 2 * known >= count) && !(plain_names && (row > 0 || count > 2)))
            return row;
    }
    return table->row_count;
}

size_t titles_above_names(const table_t *table) {
    size_t row = 0;
    while (row + 1 < table->row_count && table->rows[row].count != table_last_row(table)->count &&
           !table->rows[row].headed && count_in_row(table, row, is_long_word) > 0 &&
           !word_is_dashed(table_word(table, row, 0)) && !recurs(table, row, is_long_word))
        row++;
    return row;
}

#include "io/read/text/cells.h"

#include "io/read/text/tokens.h"

static bool is_blank(const cells_t *cells, size_t at) {
    char c = cells->rest.text[at];
    return c == ' ' || (c == '\t' && cells->delimiter != '\t');
}

static bool comment_starts(word_t text, size_t at) {
    size_t end = at + word_span(word_after(text, at), "#%/");
    return end > at && word_is_comment(word_after(text, at)) &&
           (end == text.length || text.text[end] == ' ');
}

/* Where the delimiter, a comment or the line's end comes. */
static size_t cell_end(const cells_t *cells, size_t at) {
    word_t text = cells->rest;
    while (at < text.length && text.text[at] != cells->delimiter &&
           !(at > 0 && text.text[at - 1] == ' ' && comment_starts(text, at)))
        at++;
    return at;
}

bool cells_next(cells_t *cells) {
    if (cells->ended)
        return false;
    size_t start = 0;
    while (start < cells->rest.length && is_blank(cells, start))
        start++;
    word_t after = word_after(cells->rest, start);
    token_t quoted = {.kind = TOKEN_WORD};
    if (word_starts(after, "\""))
        quoted = row_token(&after, false);
    cells->quoted = quoted.kind == TOKEN_QUOTED;
    cells->in_quotes = quoted.kind == TOKEN_OPEN_QUOTE;
    start = cells->rest.length - after.length;
    size_t end = cells->in_quotes ? cells->rest.length : cell_end(cells, start);
    word_t plain = word_trim((word_t){after.text, end - start});
    if (cells->in_quotes)
        cells->fault = "quotes are not closed";
    else if (cells->quoted && plain.length > 0)
        cells->fault = "something follows a cell's closing quote";
    cells->cell = cells->quoted ? word_trim(quoted.text) : plain;
    cells->ended = end == cells->rest.length || cells->rest.text[end] != cells->delimiter;
    cells->rest = word_after(cells->rest, end + !cells->ended);
    return true;
}

static bool may_hold_comment(word_t cell) {
    for (size_t at = 1; at < cell.length; at++)
        if (cell.text[at - 1] == ' ' && word_is_comment(word_after(cell, at)))
            return true;
    return false;
}

bool cells_add_whole(const cells_t *cells, table_t *table, marks_t *marks, fault_t *fault) {
    word_t cell = cells->cell;
    if (!cells->quoted && may_hold_comment(cell))
        mark_fault(marks, "a comment may start within a cell; put a space after its mark, or the "
                          "cell in quotes");
    /* A coordinate's minus may be a typeset one. */
    bool minus = word_starts(cell, "\u2212") || word_starts(cell, "\u2013");
    bool fine = table_add_word(table, word_of(minus ? "-" : ""), fault);
    cell = word_after(cell, minus ? strlen("\u2212") : 0);
    while (fine && cell.length > 0) {
        const char *quote = cells->quoted ? memchr(cell.text, '"', cell.length) : NULL;
        size_t length = quote ? (size_t)(quote - cell.text) + 1 : cell.length;
        fine = table_extend_word(table, (word_t){cell.text, length}, fault);
        cell = word_after(cell, length + (quote != NULL));
    }
    return fine;
}

static bool is_digits(word_t cell) {
    size_t at = 0;
    while (at < cell.length && is_digit(cell.text[at]))
        at++;
    return at == cell.length;
}

/* The cell was split by the grammar of rows, and gave the words from `first` on. */
static bool is_one_name(const cells_t *cells, const table_t *table, size_t first,
                        const marks_t *marks) {
    word_t cell = cells->cell;
    if (is_one_of(cell.text[0], "([{") || marks->crosses > 0)
        return false;
    bool spelled_out = cells->quoted && is_letter(cell.text[0]);
    for (size_t i = first; i < table->cell_count; i++)
        spelled_out = spelled_out || word_is_spelled_out(table_cell(table, i));
    return spelled_out && (table->cell_count > first + 1 || marks->fault || may_hold_comment(cell));
}

static bool add_cell(table_t *table, const cells_t *cells, bool decimal_commas, marks_t *marks,
                     fault_t *fault) {
    if (is_digits(cells->cell))
        return table_add_word(table, cells->cell, fault);
    size_t first = table->cell_count;
    row_t row = *table_last_row(table);
    marks_t parsed = *marks;
    if (!row_extend(table, cells->cell, decimal_commas, &parsed, fault))
        return false;
    if (!is_one_name(cells, table, first, &parsed)) {
        parsed.compound |= !cells->quoted && table->cell_count > first + 1;
        *marks = parsed;
        return true;
    }
    table->cell_count = first;
    *table_last_row(table) = row;
    return cells_add_whole(cells, table, marks, fault);
}

bool cells_split(table_t *table, cells_t cells, size_t first, size_t end, size_t line,
                 bool decimal_commas, marks_t *marks, fault_t *fault) {
    size_t empty = 0;  /* cells since the last value */
    size_t filled = 0; /* cells with a value */
    size_t size = 0;   /* the words of the last one */
    *marks = (marks_t){.semicolons = cells.delimiter == ';'};
    if (!table_add_row(table, line, fault))
        return false;
    for (size_t column = 0; cells_next(&cells); column++) {
        size_t before = table->cell_count;
        if (column < first || column >= end)
            continue;
        if (cells.cell.length == 0) {
            empty++;
            continue;
        }
        if (!cells.quoted && word_is_comment(cells.cell) && filled > 0)
            break;
        if (!add_cell(table, &cells, decimal_commas, marks, fault))
            return false;
        if (filled == 0)
            marks->margin = empty;
        else if (empty > 0 && marks->gap == 0)
            marks->gap = column - empty + 1;
        /* The first cell may be the vertex of those that follow. */
        if (filled > 0 && table->cell_count - before != size && (filled > 1 || size > 1))
            mark_fault(marks, "its cells hold different numbers of values");
        size = table->cell_count - before;
        empty = 0;
        filled++;
    }
    marks->padding = empty;
    marks->continued = cells.delimiter == ',' && empty == 1;
    mark_fault(marks, cells.fault);
    return row_finish(table, marks, fault);
}

size_t cells_count(word_t line, char delimiter) {
    cells_t cells = {.rest = line, .delimiter = delimiter};
    size_t count = 0;
    for (size_t column = 1; cells_next(&cells); column++)
        count = cells.cell.length > 0 ? column : count;
    return count;
}

bool line_is_delimited(word_t line, char delimiter) {
    cells_t cells = {.rest = line, .delimiter = delimiter};
    size_t filled = 0;
    while (filled < 2 && cells_next(&cells))
        filled += cells.cell.length > 0;
    return filled == 2;
}

char delimiter_of_row(word_t line) {
    table_t table = {0};
    marks_t marks;
    fault_t ignored;
    char found = 0;
    bool typed = !row_split(&table, line, 0, false, &marks, &ignored) ||
                 (!marks.fault && (marks.groups > 0 || marks.crosses > 0 || marks.attributes)) ||
                 (table.rows[0].headed && line.text[0] != '"');
    for (const char *delimiter = DELIMITERS; *delimiter && !typed && !found; delimiter++) {
        cells_t cells = {.rest = line, .delimiter = *delimiter};
        table_clear(&table);
        if (line_is_delimited(line, *delimiter) &&
            cells_split(&table, cells, 0, SIZE_MAX, 0, true, &marks, &ignored) && !marks.compound &&
            !marks.unclosed)
            found = *delimiter;
    }
    table_free(&table);
    return found;
}

#include "io/read/formats/lines.h"

#include "io/read/text/cells.h"
#include "io/read/text/titles.h"

enum { MAX_CELL_LINES = 100, ONLY_BLANKS = 1 };

static bool ends_in_quotes(word_t line, char delimiter) {
    cells_t cells = {.rest = line, .delimiter = delimiter};
    while (cells_next(&cells))
        continue;
    return cells.in_quotes;
}

bool lines_peek(text_t *text, const lines_t *lines, size_t offset, word_t *line, size_t *count) {
    char delimiter = lines->style.settled ? lines->style.delimiter : lines->header.delimiter;
    *count = 1;
    if (!text_whole_line(text, offset, line))
        return false;
    if (!delimiter || !word_has(*line, '"') || line_content(*line).length == 0)
        return true;
    word_t next;
    while (*count < MAX_CELL_LINES && line->length < MAX_LINE_BYTES &&
           ends_in_quotes(*line, delimiter)) {
        bool more = text_whole_line(text, offset + line->length + 1, &next);
        line->text = text_window(text).text + offset;
        if (!more)
            break;
        line->length += next.length + 1;
        ++*count;
    }
    return true;
}

/* "n=5", "number of vertices: 5" or "5 vertices" */
static bool states_vertices(const table_t *table, const row_t *row, uint32_t *count) {
    static const char nouns[] = "n vertices nodes num_vertices n_vertices";
    if (row->count != 2 && row->count != 4)
        return false;
    word_t first = table_cell(table, row->first);
    word_t last = table_cell(table, row->first + row->count - 1);
    if (word_span(first, "0123456789") > 0)
        return row->count == 2 && last.length > 0 && !is_digit(last.text[0]) &&
               word_among(last, "vertices nodes") && word_number(first, count);
    return word_among(table_cell(table, row->first + row->count - 2), nouns) &&
           (row->count == 2 || word_among(first, "number")) && word_number(last, count);
}

static line_role_t role_of(const lines_t *lines, const table_t *table, bool first, line_t *line) {
    const row_t *row = table_last_row(table);
    line->named = states_vertices(table, row, &line->count);
    if (row->count == 0)
        return line->marks.fault ? LINE_DATA : LINE_BLANK;
    bool lone = row->count == 1 && !row->headed && !line->marks.fault && !line->marks.margin &&
                word_number(table_cell(table, row->first), &line->count);
    bool counts = !lines->lone_numbers || (first && line->count > 1);
    return line->named || (lone && counts) ? LINE_COUNT : LINE_DATA;
}

static bool is_plain(const table_t *table, const marks_t *marks) {
    return marks->groups == 0 && marks->crosses == 0 && !table_last_row(table)->headed;
}

/* The table's last row is the file's first. */
static void settle_style(style_t *style, const table_t *table, const marks_t *marks,
                         char delimiter) {
    const row_t *row = table_last_row(table);
    style->margin = marks->margin;
    if (row->count < 2)
        return;
    if (!delimiter && !style->after_sizes && row->count == 2 && marks->separators == ONLY_BLANKS &&
        word_is_numeric(table_cell(table, row->first))) {
        style->after_sizes = true;
        return;
    }
    style->settled = true;
    style->delimiter = delimiter;
    if (delimiter)
        style->separators = 0;
    else
        style->separators = is_plain(table, marks) ? marks->separators : ~0U;
}

/* Between numbers and symbols, spaces and tabs are alike. */
static void check_style(const style_t *style, const table_t *table, marks_t *marks) {
    unsigned allowed = style->separators;
    if (style->delimiter == '\t' && marks->separators &&
        !word_is_spelled_out(table_cell(table, table_last_row(table)->first)))
        allowed = ONLY_BLANKS;
    if (is_plain(table, marks) && (marks->separators & ~allowed))
        mark_fault(marks, "its values are not parted as those of the first row are, and a file has "
                          "one delimiter");
}

static bool split_row(reading_t *reading, lines_t *lines, word_t text, word_t content,
                      size_t number, bool first, table_t *table, line_t *line) {
    style_t *style = &lines->style;
    header_t *header = &lines->header;
    char delimiter = style->settled ? style->delimiter : header_delimiter(header, content);
    /* Trimming would take an empty first cell away. */
    if ((delimiter == '\t' || header->delimiter == '\t') && text.text[0] == '\t')
        content = text;
    bool named_columns = header->pick_count > 0 || header->end > 0;
    bool by_cells = delimiter &&
                    (named_columns ? word_has(content, delimiter) && cells_count(content, delimiter)
                                   : line_is_delimited(content, delimiter));
    if (!header_split(reading, header, by_cells ? delimiter : '\0', content, number,
                      lines->decimal_commas, table, &line->marks))
        return false;
    line->role = role_of(lines, table, first, line);
    if (line->role != LINE_DATA)
        table_drop_row(table);
    else if (!style->settled)
        settle_style(style, table, &line->marks, delimiter);
    else if (!by_cells)
        check_style(style, table, &line->marks);
    return true;
}

/* "---", or the line that nauty's showg puts above each graph. */
static bool is_marker(word_t content) {
    return word_is(content, "---") ||
           (word_starts(content, "Graph ") &&
            word_starts(word_after(content, 6 + word_span(word_after(content, 6), "0123456789")),
                        ", order "));
}

bool lines_split(reading_t *reading, lines_t *lines, word_t text, size_t number, bool first,
                 table_t *table, line_t *line) {
    word_t content = line_content(text);
    if (content.length == 0 && header_claims(&lines->header, text))
        content = text;
    *line = (line_t){.role = word_trim(text).length > 0 ? LINE_COMMENT : LINE_BLANK};
    if (content.length == 0 || line_is_table_rule(content))
        return true;
    if (content.length > 3 && word_starts(content, "---") &&
        word_span(content, "-+ ") == content.length)
        return true;
    if (is_marker(content)) {
        line->role = LINE_MARKER;
        return true;
    }
    if (lines->packed && word_span(content, "01") == content.length && !(first && lines->counted)) {
        line->role = LINE_DATA;
        return table_add_row(table, number, reading->fault) &&
               table_add_characters(table, content, reading->fault);
    }
    return split_row(reading, lines, text, content, number, first, table, line);
}

/* "#tag,other" */
static bool comment_is_like_a_row(const lines_t *lines, word_t text) {
    char delimiter = lines->style.settled ? lines->style.delimiter : lines->header.delimiter;
    return delimiter && text.length > 1 && is_one_of(text.text[0], "#%") &&
           (is_letter(text.text[1]) || is_digit(text.text[1])) &&
           line_is_delimited(text, delimiter);
}

bool lines_check(reading_t *reading, const lines_t *lines, const line_t *line, word_t text,
                 size_t number) {
    const marks_t *marks = &line->marks;
    if (line->role == LINE_COMMENT && comment_is_like_a_row(lines, text))
        warn(reading, "rows that start with # or %% are read as comments (for a name that starts "
                      "so, put it in quotes)");
    if (line->role != LINE_DATA)
        return true;
    if (marks->fault)
        return REFUSE(reading, number, "'%s' is not understood: %s", shown(word_trim(text)).text,
                      marks->fault);
    size_t margin = marks->margin < lines->style.margin ? marks->margin : lines->style.margin;
    bool gap = marks->gap > 0 || marks->margin != lines->style.margin;
    if (marks->attributes)
        remark_unused(reading, "the edges' attributes", word_of(""));
    if (gap || (margin > 0 && lines->style.delimiter != '|'))
        remark_unused(reading, "empty cells", word_of(""));
    bool aligned = lines->style.delimiter == '\t';
    if (gap && aligned && !lines->gaps)
        warn(reading,
             "several tabs in a row are read as one, not as empty cells (if values are "
             "missing there, fill them in; if not, %s ends this warning)",
             SPELL(reading, "format", NULL));
    return !gap || lines->gaps || aligned ||
           REFUSE(reading, number,
                  "column %zu is empty %s; if no value is missing there, say with %s what the rows "
                  "are",
                  marks->gap ? marks->gap : margin + 1,
                  marks->gap || marks->margin > margin ? "in this row" : "in the first row only",
                  SPELL(reading, "format", NULL));
}

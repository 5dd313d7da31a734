#include "io/read/formats/layout.h"

#include "io/read/assemble/shapes.h"
#include "io/read/formats/first_row.h"
#include "io/read/text/titles.h"

#include <stdio.h>

enum { SAMPLE_BYTES = 16 << 20 };

typedef struct {
    table_t table;
    marks_t marks; /* of the first row */
    uint32_t vertices;
    bool cut_by_number; /* a number alone on its line ended the sample, or began it */
    bool edges_below;   /* a later row is several tuples, as a printed list of edges is */
    size_t fault_line;  /* of the first row that leaves the grammar, or 0 */
    fault_t fault;
} sample_t;

static bool ends_sample(const reading_t *reading, const lines_t *lines, const sample_t *sample,
                        const line_t *line) {
    if (sample->table.row_count == 0)
        return false;
    if (line->role == LINE_BLANK)
        return reading->options.blank_lines == BLANKS_SPLIT;
    return line->role == LINE_COUNT || line->role == LINE_MARKER ||
           (lines->lone_numbers && sample->table.row_count == sample->vertices);
}

/* A faulty row stays in the sample, and is refused when its instance is read. Its fault is kept
 * in case the rows then fit no reading. */
static void note_fault(const reading_t *reading, const lines_t *lines, const line_t *line,
                       word_t text, size_t number, sample_t *sample) {
    const table_t *table = &sample->table;
    if (sample->fault_line > 0 || line->role != LINE_DATA ||
        !(line->marks.fault || line->marks.gap || line->marks.margin != lines->style.margin) ||
        (row_is_numbers(table, 0) && row_is_title(table, table->row_count - 1)))
        return;
    reading_t trial = {.options = reading->options, .fault = &sample->fault};
    if (!lines_check(&trial, lines, line, text, number))
        sample->fault_line = number;
}

/* The rows of the first instance that has any. */
static bool take_sample(reading_t *reading, lines_t *lines, sample_t *sample) {
    table_t *table = &sample->table;
    size_t number = reading->text.line;
    size_t count = 0;
    bool first = true;
    word_t text;
    table_clear(table);
    *sample = (sample_t){.table = *table};
    lines->style = (style_t){0};
    for (size_t offset = 0; offset < SAMPLE_BYTES && sample_wants_more(table) &&
                            lines_peek(&reading->text, lines, offset, &text, &count);
         offset += text.length + 1, number += count) {
        line_t line;
        if (!lines_split(reading, lines, text, number, first, table, &line))
            return false;
        note_fault(reading, lines, &line, text, number, sample);
        sample->cut_by_number |= line.role == LINE_COUNT && !line.named && !first;
        first = first && line.role != LINE_COUNT && line.role != LINE_DATA;
        if (line.role == LINE_DATA && table->row_count == 1)
            sample->marks = line.marks;
        sample->edges_below |= line.role == LINE_DATA && line.marks.groups > 1;
        if (ends_sample(reading, lines, sample, &line))
            break;
        if (line.role == LINE_COUNT && (sample->vertices == 0 || line.named))
            sample->vertices = line.count;
    }
    sample->marks.lone_numbers = lines->lone_numbers;
    return true;
}

/* Whether "0,2" could be an edge. */
static bool comma_edge(word_t word, uint32_t ends[2]) {
    size_t comma = word_span(word, "0123456789");
    return comma + 1 < word.length && word.text[comma] == ',' &&
           (word.text[comma + 1] != '0' || comma + 2 == word.length) &&
           word_number((word_t){word.text, comma}, &ends[0]) &&
           word_number(word_after(word, comma + 1), &ends[1]) && ends[0] != ends[1] &&
           ends[0] <= MAX_COMPLETE_VERTICES && ends[1] <= MAX_COMPLETE_VERTICES;
}

static bool like_thousands(word_t word) {
    word = word_after(word, word_span(word, "+-"));
    size_t mark = word_span(word, "0123456789");
    return mark > 0 && mark <= 3 && word.length == mark + 4 && word.text[0] != '0' &&
           word_span(word_after(word, mark + 1), "0123456789") == 3;
}

static bool is_decimal(word_t word) {
    const char *comma = memchr(word.text, ',', word.length);
    return word_is_numeric(word) &&
           !(comma && word_has(word_after(word, (size_t)(comma - word.text) + 1), ','));
}

/* The numbers that have a comma, or those that have a point. */
typedef struct {
    size_t count, thousands; /* in all, and with three digits after the mark */
    word_t example;
    size_t line;
} marked_t;

typedef struct {
    size_t points, pairs, edge_like; /* rows that can be read so */
    marked_t commas, dots;
} tally_t;

static void tally_word(marked_t *marked, word_t word, size_t line) {
    if (marked->count++ == 0) {
        marked->example = word;
        marked->line = line;
    }
    marked->thousands += like_thousands(word);
}

static void tally_row(tally_t *tally, const table_t *table, size_t row) {
    size_t count = table->rows[row].count;
    if (count != 2 && count != 3)
        return;
    word_t words[2] = {table_word(table, row, count - 2), table_word(table, row, count - 1)};
    uint32_t ends[4];
    if (!is_decimal(words[0]) || !is_decimal(words[1]) || (count == 2 && table->rows[row].headed))
        return;
    tally->points++;
    if (count == 2 && comma_edge(words[0], ends) && comma_edge(words[1], ends + 2)) {
        tally->edge_like++;
        tally->pairs += independent((ends_t){ends[0], ends[1]}, (ends_t){ends[2], ends[3]});
    }
    for (size_t i = 0; i < 2; i++)
        if (word_has(words[i], ',') || word_has(words[i], '.'))
            tally_word(word_has(words[i], ',') ? &tally->commas : &tally->dots, words[i],
                       table->rows[row].line);
}

/* If every number has the mark, either reading gives the same drawing. */
static bool check_thousands(reading_t *reading, const marked_t *marked, size_t numbers) {
    if (reading->format == FORMAT_POINTS || marked->count == 0 || marked->count == numbers ||
        marked->thousands < marked->count)
        return true;
    return REFUSE(reading, marked->line,
                  "the mark in '%s' may part decimals or thousands; pass %s for "
                  "decimals, or write the numbers without it",
                  shown(marked->example).text, SPELL(reading, "format", "points"));
}

/* The sample was split with decimal commas. Decides whether that was right. */
static bool judge_commas(reading_t *reading, lines_t *lines, const sample_t *sample,
                         format_t wanted) {
    size_t rows = sample->table.row_count;
    tally_t tally = {0};
    for (size_t row = 0; row < rows; row++)
        tally_row(&tally, &sample->table, row);
    bool points = 2 * tally.points > rows && sample->marks.groups < 2 && sample->marks.crosses == 0;
    lines->decimal_commas = points && tally.commas.count > 0;
    if (points && (lines->decimal_commas || lines->style.delimiter == ';') &&
        !check_thousands(reading, &tally.dots, 2 * rows))
        return false;
    if (!lines->decimal_commas)
        return true;
    if (wanted == FORMAT_AUTO && tally.edge_like == rows && tally.pairs + 1 >= rows)
        return REFUSE(reading, tally.commas.line,
                      "'%s' may be an edge or a number with a decimal comma; pass %s or %s",
                      shown(tally.commas.example).text, SPELL(reading, "format", "pairs"),
                      SPELL(reading, "format", "points"));
    remark(reading, SAW_DECIMAL_COMMAS);
    return check_thousands(reading, &tally.commas, 2 * rows);
}

static bool sample_rows(reading_t *reading, lines_t *lines, sample_t *sample, format_t wanted) {
    lines->decimal_commas = (wanted == FORMAT_AUTO || wanted == FORMAT_POINTS) &&
                            !wants_graphs(reading) && !lines->packed &&
                            lines->header.format != FORMAT_EDGES;
    if (lines->decimal_commas &&
        !(take_sample(reading, lines, sample) && judge_commas(reading, lines, sample, wanted)))
        return false;
    return lines->decimal_commas || take_sample(reading, lines, sample);
}

/* Any two or four words would otherwise be an instance. */
static bool check_not_prose(reading_t *reading, const sample_t *sample, format_t wanted) {
    const table_t *table = &sample->table;
    if (wanted != FORMAT_AUTO || table->row_count != 1 || sample->vertices > 0 ||
        reading->title_lines > 0 || sample->marks.groups > 0 || !row_is_sentence(table, 0))
        return true;
    return REFUSE(reading, table->rows[0].line,
                  "this line of words is in no known format; if they name vertices, pass %s or %s",
                  SPELL(reading, "format", "pairs"), SPELL(reading, "format", "edges"));
}

/* Rows of a matrix without separators: the first two lines of digits tell them from numbers. */
static void find_packing(reading_t *reading, lines_t *lines) {
    size_t lengths[3] = {0};
    size_t found = 0;
    uint32_t n = 0;
    word_t text;
    for (size_t offset = 0;
         found < 3 && offset < MAX_LINE_BYTES && text_whole_line(&reading->text, offset, &text);
         offset += text.length + 1) {
        word_t content = line_content(text);
        if (content.length == 0)
            continue;
        if (found == 0 && (content.text[0] == '0' || !word_number(content, &n)))
            n = 0;
        if (word_span(content, "01") < content.length && (found > 0 || n == 0))
            return;
        lengths[found++] = content.length;
    }
    lines->counted = n > 2 && (lengths[1] == n || lengths[1] + 1 == n);
    lines->packed = found == 3 && (lines->counted || (lengths[0] > 2 && lengths[0] == lengths[1]));
}

static format_t wanted_format(const reading_t *reading, const lines_t *lines) {
    return reading->format == FORMAT_AUTO ? lines->header.format : reading->format;
}

static bool settle_header(reading_t *reading, lines_t *lines, sample_t *sample) {
    const table_t *table = &sample->table;
    bool has_one = lines->header.columns > 1 && table->row_count > 0 &&
                   (lines->header.pick_count > 0 || lines->header.end > 0 ||
                    (lines->header.columns == table->rows[0].count &&
                     lines->header.delimiter == lines->style.delimiter));
    if (has_one || (sample->vertices > 0 && reading->options.header != HEADER_PRESENT))
        return true;
    first_row_t first = judge_first_row(reading, table, &sample->marks, lines->style.delimiter,
                                        wanted_format(reading, lines));
    if (first != FIRST_HEADER)
        return first == FIRST_DATA;
    word_t text = word_of("");
    while (line_content(text).length == 0 && text_whole_line(&reading->text, 0, &text)) {
        snprintf(reading->header, sizeof reading->header, "%.*s", (int)text.length, text.text);
        text = word_of(reading->header);
        text_skip_line(&reading->text);
    }
    reading->title_lines++;
    header_read(reading, &lines->header);
    return sample_rows(reading, lines, sample, wanted_format(reading, lines));
}

/* Between spaces, the header shows no empty name for the index that pandas or R prints. */
static bool settle_index(reading_t *reading, lines_t *lines, sample_t *sample) {
    const table_t *table = &sample->table;
    header_t *header = &lines->header;
    word_t names = word_trim(word_of(reading->header));
    bool is_header = header->pick_count > 0 || word_starts(names, "0 ") ||
                     reading->options.header == HEADER_PRESENT;
    if (!is_header || header->delimiter || lines->style.delimiter || header->columns < 2 ||
        !rows_have_width(table, table->row_count, header->columns + 1) ||
        !first_column_counts(table, table->row_count))
        return true;
    header->indexed = true;
    remark_unused(reading, "the index column", word_of(""));
    return sample_rows(reading, lines, sample, wanted_format(reading, lines));
}

/* A number alone on its line counts vertices, unless the rows are then adjacency lists. */
static bool settle_lone_numbers(reading_t *reading, lines_t *lines, sample_t *sample) {
    format_t wanted = wanted_format(reading, lines);
    bool asked = wanted == FORMAT_ADJACENCY || wanted == FORMAT_NEIGHBOURS;
    bool whole = sample->vertices > 0 && sample->table.row_count >= sample->vertices;
    if (lines->decimal_commas || (!asked && (!sample->cut_by_number || whole)))
        return true;
    lines->lone_numbers = true;
    if (!take_sample(reading, lines, sample))
        return false;
    lines->lone_numbers = asked || fitting_format(reading, &sample->table, &sample->marks, wanted,
                                                  sample->vertices) != FORMAT_AUTO;
    return lines->lone_numbers || take_sample(reading, lines, sample);
}

/* What is left of pairs without their last column must not pass for points. */
static bool check_last_column(reading_t *reading, const lines_t *lines, const sample_t *sample) {
    const header_t *header = &lines->header;
    const table_t *table = &sample->table;
    if (lines->gaps || sample->marks.padding == 0 || header->pick_count > 0 || header->end > 0 ||
        header->delimiter != lines->style.delimiter || header->columns <= table->rows[0].count ||
        !rows_have_width(table, table->row_count, table->rows[0].count))
        return true;
    return REFUSE(reading, table->rows[0].line,
                  "the header's last column is empty in every row; if no value is missing there, "
                  "say with %s what the rows are",
                  SPELL(reading, "format", NULL));
}

/* What print(G.nodes) gives must not pass for a graph of its own. */
static bool check_same_brackets(reading_t *reading, const kind_t *kind, const sample_t *sample) {
    return kind->format != FORMAT_EDGE_LINES || sample->marks.groups != 1 ||
           sample->marks.group_words <= 2 || !sample->edges_below ||
           REFUSE(reading, sample->table.rows[0].line,
                  "this list is not written as the lists of edges below it are; if it names the "
                  "vertices, write "
                  "'vertices = ' before it and 'edges = ' before the next");
}

static bool settle_kind(reading_t *reading, layout_t *layout, const sample_t *sample) {
    lines_t *lines = &layout->lines;
    const table_t *table = &sample->table;
    format_t wanted = wanted_format(reading, lines);
    bool fine =
        check_not_prose(reading, sample, wanted) &&
        tell_kind(reading, table, &sample->marks, lines->decimal_commas ? FORMAT_POINTS : wanted,
                  sample->vertices, &layout->kind);
    /* Under a header, a wide row is a fault and not a whole instance. */
    if (lines->header.format != FORMAT_AUTO)
        layout->kind = (kind_t){.format = lines->header.format};
    /* No value can be missing from a rotation or an edge such as 0-2 without an error. */
    lines->gaps = lines->gaps || layout->kind.format == FORMAT_ROTATIONS ||
                  (table->row_count > 0 && row_is_dashed(table, 0));
    /* Else a first row that lacks its first value would be blamed for its width. */
    bool shifted = sample->marks.margin > 0 && !lines->gaps;
    if (sample->fault_line == 0 || (fine && !shifted))
        return fine && check_last_column(reading, lines, sample) &&
               check_same_brackets(reading, &layout->kind, sample);
    *reading->fault = sample->fault;
    reading->fault_line = sample->fault_line;
    return false;
}

bool layout_find(reading_t *reading, layout_t *layout) {
    lines_t *lines = &layout->lines;
    sample_t sample = {0};
    lines->gaps = reading->format != FORMAT_AUTO;
    header_read(reading, &lines->header);
    find_packing(reading, lines);
    bool fine = sample_rows(reading, lines, &sample, wanted_format(reading, lines)) &&
                settle_header(reading, lines, &sample) && settle_index(reading, lines, &sample) &&
                settle_lone_numbers(reading, lines, &sample) &&
                settle_kind(reading, layout, &sample);
    lines->header.set = (shown_t){""};
    lines->style = (style_t){0};
    layout->numbers = sample.table.cell_count > 0 && word_is_numeric(table_cell(&sample.table, 0));
    table_free(&sample.table);
    return fine;
}

/* Plain text and CSV: a rotation, a point, a crossing pair or an edge on each line. */
#include "io/read/assemble/pairs.h"
#include "io/read/assemble/shapes.h"
#include "io/read/assemble/table_instance.h"
#include "io/read/formats/formats.h"
#include "io/read/formats/layout.h"
#include "io/read/text/titles.h"

typedef struct {
    reading_t *reading;
    layout_t layout;
    bool started;
    bool counted;    /* some instance began with its number of vertices */
    bool unfinished; /* a fault has left rows of the last instance unread */
    table_t table;
} rows_t;

/* The instance that is being read. */
typedef struct {
    declared_t declared;
    line_t heading; /* its role is LINE_COUNT if the instance began so */
    size_t first_line, rows;
    size_t first_block, block_start; /* in rows; blank lines part the blocks */
    bool ended;
    bool has_edge_count; /* a second number stood below the first */
    uint32_t edge_count;
    bool numbered_blocks; /* the second stands under a comment such as "# drawing 2" */
} progress_t;

/* Two equal blocks of points are more likely two sets than one with a gap. */
static bool end_block(rows_t *rows, progress_t *progress) {
    reading_t *reading = rows->reading;
    size_t size = progress->rows - progress->block_start;
    bool second = progress->first_block > 0 && progress->block_start == progress->first_block;
    if (progress->first_block == 0)
        progress->first_block = size;
    progress->block_start = progress->rows;
    if (!second || size == 0 || progress->heading.role == LINE_COUNT ||
        rows->layout.kind.format == FORMAT_ROTATIONS || rows->layout.kind.sizes ||
        reading->options.blank_lines == BLANKS_IGNORE)
        return true;
    warn(reading, "read as one instance across blank lines (for several, pass %s)",
         SPELL(reading, "blank-lines", "split"));
    reading->lost = progress->numbered_blocks ||
                    (rows->layout.kind.format == FORMAT_POINTS && size >= 3 &&
                     size == progress->first_block && reading->options.vertices == 0);
    return !reading->lost ||
           REFUSE(reading, progress->first_line,
                  "the blank lines here may part instances or lie within one; pass %s or %s",
                  SPELL(reading, "blank-lines", "split"), SPELL(reading, "blank-lines", "ignore"));
}

/* The first block's comment has been passed with the titles, so a 2 above the second tells. */
static void note_comment(rows_t *rows, progress_t *progress, word_t text) {
    text = word_trim(text);
    bool second = text.length > 2 && word_is(word_after(text, text.length - 2), " 2");
    if (second && progress->rows > 0 && progress->block_start == progress->rows &&
        progress->first_block == progress->rows && rows->layout.kind.format != FORMAT_ROTATIONS)
        progress->numbered_blocks = true;
}

static bool take_heading(rows_t *rows, progress_t *progress, const line_t *line, size_t number) {
    format_t format = rows->layout.kind.format;
    if (!line->named && (format == FORMAT_PAIRS || format == FORMAT_EDGES))
        remark(rows->reading, SAW_LEADING_COUNT);
    rows->counted = true;
    progress->heading = *line;
    progress->first_line = number;
    if (progress->declared.count == 0)
        progress->declared.count = line->count;
    if (line->count == 0)
        return REFUSE(rows->reading, number, "the number of vertices must be at least 1");
    return check_vertex_count(rows->reading, line->count, number);
}

static uint64_t row_sum(const table_t *table, size_t row) {
    uint64_t sum = 0;
    uint32_t number = 0;
    for (size_t i = 0; i < table->rows[row].count; i++)
        sum += word_number(table_word(table, row, i), &number) ? number : 0;
    return sum;
}

/* After a blank line, a second rotation of the first vertex shows that rows were missing. */
static bool starts_over(const rows_t *rows, const progress_t *progress) {
    const table_t *table = &rows->table;
    return rows->layout.kind.format == FORMAT_ROTATIONS && !rows->layout.kind.headed &&
           table->row_count > 1 && progress->block_start == progress->rows &&
           !table->rows[0].headed && row_sum(table, 0) > 0 &&
           row_sum(table, 0) == row_sum(table, table->row_count - 1);
}

/* Whether the line is the m of an edge list that has n and m on lines of their own. */
static bool counts_edges(const rows_t *rows, const progress_t *progress, const line_t *line) {
    return rows->layout.kind.format == FORMAT_EDGES && progress->heading.role == LINE_COUNT &&
           !progress->heading.named && !line->named && progress->rows == 0 &&
           !progress->has_edge_count;
}

static bool ends_instance(const rows_t *rows, const progress_t *progress, const line_t *line) {
    if (line->role == LINE_DATA)
        return starts_over(rows, progress);
    if (line->role == LINE_BLANK)
        return progress->rows > 0 && rows->reading->options.blank_lines == BLANKS_SPLIT;
    format_t format = rows->layout.kind.format;
    bool listed = format == FORMAT_PAIRS || format_is_for_graphs(format);
    return progress->first_line > 0 &&
           (line->role == LINE_MARKER ||
            (line->role == LINE_COUNT && !counts_edges(rows, progress, line) &&
             (rows->counted || (line->named && !listed))));
}

static bool take_count(rows_t *rows, progress_t *progress, const line_t *line, size_t number) {
    if (progress->first_line == 0)
        return take_heading(rows, progress, line, number);
    if (counts_edges(rows, progress, line)) {
        progress->has_edge_count = true;
        progress->edge_count = line->count;
        return true;
    }
    rows->reading->lost = line->named;
    if (line->named)
        return REFUSE(rows->reading, number,
                      "n=%u may belong to the rows above or start another instance; move it above "
                      "them, or put a line --- before it",
                      line->count);
    return REFUSE(rows->reading, number, "the number %u stands alone; is a value missing?",
                  line->count);
}

/* "Drawing 2" can be passed over only where the count of rows shows that none is due. */
static bool is_title(const rows_t *rows, const progress_t *progress) {
    format_t format = rows->layout.kind.format;
    size_t row = rows->table.row_count - 1;
    bool full = progress->heading.role == LINE_COUNT && progress->rows == progress->heading.count;
    return rows->layout.numbers &&
           (format == FORMAT_ROTATIONS || format == FORMAT_MATRIX || rows->layout.kind.sizes
                ? full || progress->first_line == 0
                : full && format == FORMAT_POINTS) &&
           row_is_title(&rows->table, row) && !row_is_numbers(&rows->table, row);
}

static bool check_line(rows_t *rows, const line_t *line, word_t text, size_t number) {
    return lines_check(rows->reading, &rows->layout.lines, line, text, number) &&
           (line->role != LINE_DATA || line->marks.group_words != 1 ||
            rows->layout.kind.format != FORMAT_POINTS ||
            REFUSE(rows->reading, number,
                   "a coordinate stands in brackets; write a negative one as -2"));
}

/* Reads one line, unless it belongs to the next instance. */
static bool read_line(rows_t *rows, progress_t *progress, line_t *line) {
    reading_t *reading = rows->reading;
    lines_t *lines = &rows->layout.lines;
    size_t number = reading->text.line;
    size_t count = 0;
    word_t text;
    *line = (line_t){.role = LINE_COMMENT};
    progress->ended = !lines_peek(&reading->text, lines, 0, &text, &count);
    bool fine = progress->ended || lines_split(reading, lines, text, number,
                                               progress->first_line == 0, &rows->table, line);
    if (fine && !progress->ended && line->role == LINE_COMMENT)
        note_comment(rows, progress, text);
    if (fine && line->role == LINE_DATA && is_title(rows, progress)) {
        table_drop_row(&rows->table);
        reading->title_lines++;
        line->role = LINE_COMMENT;
    }
    fine = fine && (progress->ended || check_line(rows, line, text, number));
    progress->ended = progress->ended || (fine && ends_instance(rows, progress, line));
    if (progress->ended && line->role == LINE_DATA)
        table_drop_row(&rows->table);
    if (progress->ended)
        return end_block(rows, progress);
    for (; count > 0; count--)
        text_skip_line(&reading->text);
    if (!fine || line->role == LINE_BLANK)
        return fine && end_block(rows, progress);
    if (line->role == LINE_COUNT)
        return take_count(rows, progress, line, number);
    if (line->role == LINE_DATA && progress->rows++ == 0 && progress->first_line == 0)
        progress->first_line = number;
    return true;
}

static bool has_all_rows(const rows_t *rows, const progress_t *progress, const line_t *line) {
    const kind_t *kind = &rows->layout.kind;
    const table_t *table = &rows->table;
    if (line->role != LINE_DATA)
        return false;
    if (kind->flat)
        return !(line->marks.continued && line->marks.groups > 0);
    uint32_t n = 0;
    uint32_t m = 0;
    if (kind->sizes && row_is_sizes(table, 0, &n, &m))
        return kind->format != FORMAT_EDGES ? progress->rows > n
               : kind->third_unused ||
                       (progress->rows > 1 && row_is_dashed(table, 1) && table->rows[1].count == 1)
                   ? progress->rows > m
                   : table->cell_count >= 2 + 2 * (size_t)m;
    if (kind->packed)
        return progress->rows > table_cell(table, table->rows[0].count > 1).length;
    if (kind->format == FORMAT_MATRIX)
        return progress->rows == table->rows[0].count;
    if (rows->layout.lines.lone_numbers && progress->heading.role == LINE_COUNT)
        return progress->rows == progress->heading.count;
    return kind->format == FORMAT_ROTATIONS && progress->heading.role != LINE_COUNT &&
           progress->rows > 2 && progress->rows > usual_width(&rows->table) - kind->headed;
}

static bool gather_table(rows_t *rows, progress_t *progress, instance_t *instance) {
    line_t line = {0};
    while (!progress->ended && !has_all_rows(rows, progress, &line))
        if (!read_line(rows, progress, &line))
            return false;
    progress->ended = true;
    if (progress->has_edge_count && progress->edge_count != progress->rows)
        return REFUSE(rows->reading, progress->first_line,
                      "%u vertices and %u edges are announced, but there are %zu rows; for a graph "
                      "without edges, write n=%u",
                      progress->heading.count, progress->edge_count, progress->rows,
                      progress->heading.count);
    return progress->first_line == 0 ||
           table_to_instance(rows->reading, &rows->table, &rows->layout.kind, &progress->declared,
                             instance);
}

static bool gather_pairs(rows_t *rows, progress_t *progress, pairs_t *pairs) {
    reading_t *reading = rows->reading;
    for (line_t line; !progress->ended; table_clear(&rows->table)) {
        if (!read_line(rows, progress, &line))
            return false;
        if (line.role != LINE_DATA)
            continue;
        if (progress->rows == 1 && !pairs_expect(reading, pairs, progress->declared.count))
            return false;
        bool short_form =
            line.marks.crosses > 0 ? line.marks.edge_words == 1 : rows->layout.kind.short_form;
        if (!pairs_add_row(reading, pairs, &rows->table, 0, short_form))
            return advise(reading, rows->layout.kind.doubt);
    }
    return progress->first_line == 0 || progress->rows > 0 || progress->heading.named ||
           reading->format == FORMAT_PAIRS ||
           REFUSE(reading, 0,
                  "nothing follows the number %u; for a graph with no crossings, write "
                  "n=%u",
                  progress->heading.count, progress->heading.count);
}

/* A number above the pairs that is also their count may not be meant as n. */
static bool check_count(rows_t *rows, const progress_t *progress, const pairs_t *pairs) {
    const line_t *heading = &progress->heading;
    return heading->role != LINE_COUNT || heading->named || heading->count != progress->rows ||
           rows->reading->options.vertices > 0 || pairs_use_all(pairs, heading->count) ||
           REFUSE(rows->reading, progress->first_line,
                  "the first number, %u, may count the vertices or the pairs; write n=%u, or pass "
                  "%s with the number of vertices",
                  heading->count, heading->count, SPELL(rows->reading, "vertices", NULL));
}

static bool read_pairs(rows_t *rows, progress_t *progress, instance_t *instance) {
    pairs_t pairs = {0};
    remark(rows->reading, SAW_PAIRS);
    bool fine = gather_pairs(rows, progress, &pairs) && check_count(rows, progress, &pairs) &&
                (progress->first_line == 0 ||
                 pairs_finish(rows->reading, &pairs, &progress->declared, instance));
    pairs_free(&pairs);
    return fine;
}

/* What is left of a bad instance must not pass for a good one. */
static void skip_rest(rows_t *rows) {
    progress_t progress = {.first_line = 1, .rows = 1};
    for (line_t line; !progress.ended; table_clear(&rows->table))
        (void)read_line(rows, &progress, &line);
    rows->reading->fault_line = 0;
}

static bool next_rows(reading_t *reading, void *state, record_t *record) {
    rows_t *rows = state;
    progress_t progress = {.declared.count = reading->options.vertices};
    rows->reading = reading;
    reading->lost = !rows->started && !layout_find(reading, &rows->layout);
    rows->started = true;
    if (reading->lost)
        return false;
    if (rows->unfinished)
        skip_rest(rows);
    table_clear(&rows->table);
    bool fine = rows->layout.kind.format == FORMAT_PAIRS
                    ? read_pairs(rows, &progress, &record->instance)
                    : gather_table(rows, &progress, &record->instance);
    record->line = progress.first_line;
    rows->unfinished = !progress.ended;
    return fine;
}

static void release_rows(void *state) {
    table_free(&((rows_t *)state)->table);
}

const syntax_t rows_syntax = {sizeof(rows_t), next_rows, release_rows};

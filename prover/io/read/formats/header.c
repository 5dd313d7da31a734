#include "io/read/formats/header.h"

#include "base/memory.h"
#include "io/read/text/cells.h"
#include "io/read/text/titles.h"

/* The names of the columns. They fit, since a header has no more bytes than this. */
typedef struct {
    word_t names[sizeof((reading_t){0}.header)];
    size_t count;
} columns_t;

static void find_columns(const reading_t *reading, char delimiter, columns_t *columns) {
    cells_t cells = {.rest = word_of(reading->header), .delimiter = delimiter ? delimiter : ' '};
    size_t count = cells_count(cells.rest, cells.delimiter);
    columns->count = 0;
    while (columns->count < count && cells_next(&cells))
        columns->names[columns->count++] = cells.cell;
}

static size_t find_column(const columns_t *columns, const char *names) {
    size_t column = 0;
    while (column < columns->count && !word_among(columns->names[column], names))
        column++;
    return column;
}

static bool pick(const columns_t *columns, header_t *header, const char *names) {
    size_t column = find_column(columns, names);
    if (column < columns->count)
        header->picks[header->pick_count++] = column;
    return column < columns->count;
}

static format_t find_picks(const columns_t *columns, header_t *header, bool graphs) {
    size_t none = columns->count;
    bool letters = true;
    for (size_t column = 0; column < none; column++)
        letters = letters && columns->names[column].length == 1;
    /* With no delimiter, the words may be a title's; and u, v, x, y are a crossing pair. */
    if ((letters && none == 4) || (none > 3 && !header->delimiter))
        return FORMAT_AUTO;
    if (!graphs && find_column(columns, "e") == none && pick(columns, header, "a") &&
        pick(columns, header, "b") && pick(columns, header, "c") && pick(columns, header, "d"))
        return FORMAT_PAIRS;
    header->pick_count = 0;
    if (find_column(columns, "source2 target2 u2 v2 from2 to2 source_2 target_2") == none &&
        pick(columns, header, SOURCE_COLUMNS) && pick(columns, header, TARGET_COLUMNS))
        return FORMAT_EDGES;
    header->pick_count = 0;
    (void)pick(columns, header, "name label id vertex point node");
    if (!graphs && pick(columns, header, "x") && pick(columns, header, "y") &&
        find_column(columns, "z") == none)
        return FORMAT_POINTS;
    header->pick_count = 0;
    return FORMAT_AUTO;
}

static void name_unused(reading_t *reading, const columns_t *columns, const header_t *header) {
    for (size_t column = 0; column < columns->count; column++) {
        bool used = header->pick_count == 0 &&
                    (header->end == 0 || (column >= header->first && column < header->end));
        for (size_t i = 0; i < header->pick_count; i++)
            used = used || header->picks[i] == column;
        word_t name = columns->names[column];
        if (!used)
            remark_unused(reading, name.length > 0 ? "column" : "the index column", name);
    }
}

static char find_delimiter(word_t line) {
    for (const char *delimiter = DELIMITERS; *delimiter; delimiter++)
        if (cells_count(line, *delimiter) > 1)
            return *delimiter;
    return 0;
}

static void read_columns(reading_t *reading, const columns_t *columns, header_t *header) {
    header->columns = header->set_column = columns->count;
    if (columns->count < 2)
        return;
    header->format = find_picks(columns, header, wants_graphs(reading));
    if (reading->format != FORMAT_AUTO && reading->format != header->format) {
        header->format = FORMAT_AUTO;
        header->pick_count = 0;
    }
    if (header->pick_count > 0)
        header->set_column = find_column(columns, "set set_id drawing instance graph graph_id");
    if (header->set_column < columns->count)
        header->set_name = shown(columns->names[header->set_column]);
    word_t corner = columns->names[0];
    size_t first = header->delimiter && (corner.length == 0 || word_is(corner, "Unnamed: 0") ||
                                         word_among(corner, "index"));
    size_t end = find_column(columns, "remark remarks comment comments note notes description");
    if (header->delimiter && first < end && (first > 0 || end < columns->count)) {
        header->first = first;
        header->end = end < columns->count ? end : SIZE_MAX;
    }
    name_unused(reading, columns, header);
}

void header_read(reading_t *reading, header_t *header) {
    columns_t columns;
    *header = (header_t){.delimiter = find_delimiter(word_of(reading->header))};
    find_columns(reading, header->delimiter, &columns);
    read_columns(reading, &columns, header);
}

void header_of_names(reading_t *reading, const table_t *names, header_t *header) {
    columns_t columns;
    *header =
        (header_t){.delimiter = ',', .columns = names->cell_count, .set_column = names->cell_count};
    if (names->cell_count > COUNT_OF(columns.names))
        return;
    for (columns.count = 0; columns.count < names->cell_count; columns.count++)
        columns.names[columns.count] = table_cell(names, columns.count);
    read_columns(reading, &columns, header);
}

bool header_claims(const header_t *header, word_t line) {
    return header->pick_count == 3 && header->picks[0] == 0 && line.length > 1 &&
           line.text[0] == '#' && line.text[1] != ' ' && line.text[1] != header->delimiter &&
           cells_count(line, header->delimiter) == header->columns;
}

char header_delimiter(const header_t *header, word_t first_row) {
    bool names_columns = header->pick_count > 0 || header->end > 0;
    if (header->delimiter && word_has(first_row, header->delimiter) &&
        !is_one_of(first_row.text[0], "([{") &&
        (names_columns || cells_count(first_row, header->delimiter) == header->columns))
        return header->delimiter;
    return delimiter_of_row(first_row);
}

bool header_check_set(reading_t *reading, header_t *header, word_t cell, size_t line) {
    shown_t set = shown(cell);
    if (!header->set.text[0])
        header->set = set;
    return strcmp(set.text, header->set.text) == 0 ||
           REFUSE(reading, line,
                  "the column '%s' changes from %s to %s, so these rows may be several instances; "
                  "put a line --- between them, and remove or rename the column",
                  header->set_name.text, header->set.text, set.text);
}

static bool add_picks(reading_t *reading, header_t *header, cells_t cells, size_t line,
                      table_t *table, marks_t *marks) {
    cells_t picked[MAX_PICKS];
    size_t found = 0;
    size_t count = 0;
    for (size_t column = 0; cells_next(&cells); column++) {
        count = cells.cell.length > 0 ? column + 1 : count;
        for (size_t i = 0; i < header->pick_count; i++)
            if (header->picks[i] == column) {
                picked[i] = cells;
                found++;
            }
        if (column == header->set_column && column < header->columns &&
            !header_check_set(reading, header, cells.cell, line))
            return false;
    }
    if (cells.fault)
        return REFUSE(reading, line, "%s", cells.fault);
    if (count > header->columns || found < header->pick_count)
        return REFUSE(reading, line, "the header has %zu columns, but this row has %zu",
                      header->columns, count);
    if (header->pick_count == 3 && word_among(picked[0].cell, "total sum"))
        return REFUSE(reading, line, "this row looks like a total, not a point; remove it");
    *marks = (marks_t){0};
    bool fine = table_add_row(table, line, reading->fault);
    for (size_t i = 0; fine && i < header->pick_count; i++)
        fine = cells_add_whole(&picked[i], table, marks, reading->fault);
    if (fine)
        table_last_row(table)->headed = header->pick_count == 3;
    return fine;
}

/* For a row that has its words already. */
static void keep_picks(const header_t *header, table_t *table) {
    row_t *row = table_last_row(table);
    cell_t picked[MAX_PICKS];
    for (size_t i = 0; i < header->pick_count; i++)
        picked[i] = table->cells[row->first + header->picks[i]];
    memcpy(table->cells + row->first, picked, header->pick_count * sizeof *picked);
    row->count = header->pick_count;
    row->headed = header->pick_count == 3;
    table->cell_count = row->first + row->count;
}

bool header_split(reading_t *reading, header_t *header, char delimiter, word_t text, size_t line,
                  bool decimal_commas, table_t *table, marks_t *marks) {
    cells_t cells = {.rest = text, .delimiter = delimiter};
    if (delimiter && header->pick_count > 0)
        return add_picks(reading, header, cells, line, table, marks);
    if (delimiter)
        return cells_split(table, cells, header->first, header->end ? header->end : SIZE_MAX, line,
                           decimal_commas, marks, reading->fault);
    if (!row_split(table, text, line, decimal_commas, marks, reading->fault))
        return false;
    row_t *row = table_last_row(table);
    if (header->indexed && row->count > 1) {
        memmove(table->cells + row->first, table->cells + row->first + 1,
                --row->count * sizeof(cell_t));
        table->cell_count--;
    }
    if (header->pick_count > 0 && row->count == header->columns)
        keep_picks(header, table);
    return true;
}

/* A stream of data frames. Each means what the same frame means as CSV with a header. */
#include "io/read/assemble/adjacency.h"
#include "io/read/assemble/pairs.h"
#include "io/read/assemble/shapes.h"
#include "io/read/assemble/table_instance.h"
#include "io/read/formats/formats.h"
#include "io/read/formats/frame.h"
#include "io/read/formats/header.h"
#include "io/read/graphs/json.h"

static format_t named_format(const reading_t *reading, const table_t *names) {
    fault_t ignored;
    reading_t trial = {.options = reading->options, .format = reading->format, .fault = &ignored};
    header_t header;
    header_of_names(&trial, names, &header);
    return header.format;
}

/* pandas numbers the rows and columns that have no names. */
static bool counts_from_zero(const table_t *names) {
    uint32_t number = 0;
    for (size_t i = 0; i < names->cell_count; i++)
        if (!word_number(table_cell(names, i), &number) || number != i)
            return false;
    return true;
}

static bool holds_several(word_t word) {
    return word_has(word, ' ') || word_has(word, ',');
}

static bool is_matrix(const frame_t *frame) {
    bool same = frame->index.cell_count == frame->columns.cell_count;
    for (size_t i = 0; same && i < frame->index.cell_count; i++)
        same = word_equal(table_cell(&frame->index, i), table_cell(&frame->columns, i));
    return same && table_is_matrix(&frame->values, 0);
}

/* What the rows are if no column says so, or FORMAT_AUTO. Each must be a part of one instance. */
static format_t unnamed_format(const reading_t *reading, const frame_t *frame) {
    if (!every_word(&frame->index, word_is_whole) || some_word(&frame->values, holds_several) ||
        !(counts_from_zero(&frame->columns) || every_word(&frame->columns, word_is_name)))
        return FORMAT_AUTO;
    size_t width = frame->columns.cell_count;
    format_t format = fitting_format(reading, &frame->values, &(marks_t){0}, reading->format, 0);
    bool fits = format == FORMAT_ROTATIONS || format == FORMAT_PAIRS ||
                ((format == FORMAT_POINTS || format == FORMAT_EDGES) && width <= 3);
    return fits ? format : FORMAT_AUTO;
}

/* In {a: {b: value}}, pandas puts the columns outside by default, and the rows if it is asked. */
static bool orient(reading_t *reading, frame_t *frame) {
    if (frame->form == FRAME_OF_LISTS ||
        (frame->form == FRAME_OF_MAPPINGS && named_format(reading, &frame->index) != FORMAT_AUTO))
        return frame_transpose(frame, reading->fault);
    if (frame->form != FRAME_OF_MAPPINGS || named_format(reading, &frame->columns) != FORMAT_AUTO ||
        is_matrix(frame))
        return true;
    format_t by_rows = unnamed_format(reading, frame);
    if (!frame_transpose(frame, reading->fault))
        return false;
    format_t by_columns = unnamed_format(reading, frame);
    if (by_rows == FORMAT_AUTO && by_columns == FORMAT_AUTO)
        return REFUSE(reading, 0,
                      "neither the rows nor the columns of this data frame are in a known format; "
                      "name the columns x and y, source and target, or a, b, c and d");
    if (by_rows == by_columns)
        return REFUSE(reading, 0,
                      "the outer keys of this data frame may be its columns or its rows; write it "
                      "with orient=\"split\"");
    if (by_rows != FORMAT_AUTO && by_columns != FORMAT_AUTO)
        return REFUSE(reading, 0,
                      "the outer keys of this data frame may be its columns or its rows; pass %s "
                      "for columns or %s for rows",
                      SPELL(reading, "format", format_names[by_columns]),
                      SPELL(reading, "format", format_names[by_rows]));
    if (by_columns != FORMAT_AUTO)
        return true;
    if (reading->format == FORMAT_AUTO)
        warn(reading, "the outer keys are read as rows, as with orient=\"index\", since they fit "
                      "no format as columns");
    return frame_transpose(frame, reading->fault);
}

static bool add_cell(reading_t *reading, const frame_t *frame, size_t row, size_t column,
                     table_t *table) {
    word_t value = table_word(&frame->values, row, column);
    if (value.length == 0 || word_is(value, "null") || word_is(value, "None") ||
        word_is(value, "nan"))
        return REFUSE(reading, frame->values.rows[row].line,
                      "row %zu of the data frame has no value in the column '%s'", row + 1,
                      shown(table_cell(&frame->columns, column)).text);
    return table_add_word(table, value, reading->fault);
}

/* An index of names names the points, unless a column does. */
static bool pick_columns(reading_t *reading, const frame_t *frame, header_t *header,
                         table_t *table) {
    const table_t *values = &frame->values;
    size_t end = header->end > 0 && header->end < header->columns ? header->end : header->columns;
    size_t count = header->pick_count > 0 ? header->pick_count : end - header->first;
    bool indexed =
        header->format == FORMAT_POINTS && count == 2 && some_word(&frame->index, word_is_name);
    if (!indexed && frame->index.row_count > 0 && !is_matrix(frame))
        remark_unused(reading, "the index", word_of(""));
    for (size_t row = 0; row < values->row_count; row++) {
        size_t line = values->rows[row].line;
        if (!table_add_row(table, line, reading->fault) ||
            (indexed && !table_add_word(table, table_cell(&frame->index, row), reading->fault)) ||
            (header->set_column < header->columns &&
             !header_check_set(reading, header, table_word(values, row, header->set_column), line)))
            return false;
        table_last_row(table)->headed = indexed || header->pick_count == 3;
        for (size_t i = 0; i < count; i++)
            if (!add_cell(reading, frame, row,
                          header->pick_count > 0 ? header->picks[i] : header->first + i, table))
                return false;
    }
    return true;
}

static bool make_pairs(reading_t *reading, const table_t *table, const kind_t *kind,
                       const declared_t *declared, instance_t *instance) {
    pairs_t pairs = {0};
    remark(reading, SAW_PAIRS);
    bool fine = pairs_expect(reading, &pairs, declared->count);
    for (size_t row = 0; fine && row < table->row_count; row++)
        fine = pairs_add_row(reading, &pairs, table, row, kind->short_form);
    fine = fine && pairs_finish(reading, &pairs, declared, instance);
    pairs_free(&pairs);
    return fine;
}

static bool make_instance(reading_t *reading, const frame_t *frame, table_t *table,
                          instance_t *instance) {
    declared_t declared = {.count = reading->options.vertices};
    bool matrix =
        is_matrix(frame) && (reading->format == FORMAT_AUTO || reading->format == FORMAT_MATRIX);
    if (matrix)
        return matrix_to_instance(reading, &frame->values, declared, instance) &&
               (counts_from_zero(&frame->index) ||
                label_from_list(reading, &frame->index, instance));
    header_t header;
    header_of_names(reading, &frame->columns, &header);
    kind_t kind = {.format = header.format};
    if (!pick_columns(reading, frame, &header, table))
        return false;
    /* No row of a frame is the numbers of vertices and edges. */
    reading->options.header = HEADER_ABSENT;
    if (kind.format == FORMAT_AUTO &&
        !tell_kind(reading, table, &(marks_t){0}, reading->format, declared.count, &kind))
        return false;
    if (kind.flat && table->row_count > 1)
        return REFUSE(reading, 0,
                      "each row of this data frame may be a whole instance; write it as CSV");
    return kind.format == FORMAT_PAIRS
               ? make_pairs(reading, table, &kind, &declared, instance)
               : table_to_instance(reading, table, &kind, &declared, instance);
}

static bool next_frame(reading_t *reading, void *state, record_t *record) {
    events_t *events = state;
    events->reading = reading;
    if (reading->format == FORMAT_YAML)
        reading->format = FORMAT_AUTO;
    if (!events_find(events))
        return true;
    frame_t frame = {0};
    table_t table = {0};
    record->line = reading->text.line;
    remark(reading, SAW_FRAMES);
    reading->lost = !events_start(events) || !frame_read(events, &frame) ||
                    (frame.form == FRAME_OF_LINES && !frame_read_lines(events, &frame));
    bool fine = !reading->lost && orient(reading, &frame) &&
                make_instance(reading, &frame, &table, &record->instance);
    frame_free(&frame);
    table_free(&table);
    return fine;
}

static void release(void *state) {
    events_free(state);
}

const syntax_t frames_syntax = {sizeof(events_t), next_frame, release};

static bool is_abcd(const table_t *columns) {
    bool same = columns->cell_count == 4;
    for (size_t i = 0; same && i < 4; i++)
        same = word_equal(table_cell(columns, i), (word_t){&"abcd"[i], 1});
    return same;
}

/* The reader of documents has forms that look the same, and they stay its own. */
static bool is_only_a_frame(const reading_t *reading, const frame_t *frame) {
    format_t inner = named_format(reading, &frame->columns);
    format_t outer = named_format(reading, &frame->index);
    switch (frame->form) {
    case FRAME_OF_MAPPINGS: /* not the named points {a: {x: 0, y: 0}, ...} */
        return frame->index.cell_count > 1 && inner != FORMAT_POINTS;
    case FRAME_OF_LISTS: /* not the points {x: [0, 0], y: [4, 0], ...}, nor {u: [v], v: [u]} */
        return outer == FORMAT_POINTS
                   ? frame->values.rows[0].count > 2 && !reading->options.z2
                   : outer == FORMAT_EDGES && table_cell(&frame->index, 0).length > 1;
    case FRAME_OF_RECORDS: /* not a list of instances such as {0-2: 1-3} or {0: "1 2 3", ...} */
        return frame->columns.cell_count > 1 &&
               !word_among(table_cell(&frame->columns, 0), "x y source from") &&
               (inner == FORMAT_POINTS || inner == FORMAT_EDGES ||
                !(some_word(&frame->values, holds_several) ||
                  some_word(&frame->columns, word_is_dashed)));
    case FRAME_OF_LINES: /* not the rotations {u: v, v: u} or {x: y z, y: x z, z: x y} */
        return (inner != FORMAT_AUTO || is_abcd(&frame->columns)) &&
               !some_word(&frame->values, holds_several) &&
               (some_word(&frame->values, word_is_numeric) ||
                (inner == FORMAT_EDGES && table_cell(&frame->columns, 0).length > 1));
    default:
        return true;
    }
}

/* Brings the first document into the window, as far as a signature may look. True if it goes on. */
static bool look_through(text_t *text) {
    brackets_t brackets = {0};
    size_t at = 0;
    do
        brackets_pass(&brackets, ahead(text, at++));
    while (brackets.depth > 0 && ahead(text, at) != TEXT_END);
    return at >= MAX_SIGNATURE_BYTES;
}

bool starts_frame(reading_t *reading) {
    text_t *text = &reading->text;
    size_t at = text_peek(text, 0) == '[';
    ahead_spaces(text, &at);
    if (text_peek(text, at) != '{')
        return false;
    bool is_long = look_through(text);
    fault_t ignored;
    reading_t trial = {
        .text = *text, .options = reading->options, .format = reading->format, .fault = &ignored};
    events_t events = {.reading = &trial};
    frame_t frame = {0};
    trial.text.ended = true;
    bool fits = events_find(&events) && events_start(&events) && frame_read(&events, &frame);
    /* A long frame need only fit as far as the window goes. */
    fits = fits || (is_long && frame.values.cell_count > 0 &&
                    text->end - trial.text.start < MAX_NAME_BYTES);
    trial.format = reading->format == FORMAT_YAML ? FORMAT_AUTO : reading->format;
    fits = fits && is_only_a_frame(&trial, &frame);
    events_free(&events);
    frame_free(&frame);
    return fits;
}

#include "io/read/formats/frame.h"

#include "io/read/formats/formats.h"
#include "io/read/formats/lists.h"

static bool refuse_form(events_t *events) {
    return !events->broken &&
           REFUSE(events->reading, events->line,
                  "a data frame needs the same columns in each row, and one value in each cell");
}

static bool add_value(events_t *events, table_t *table) {
    return events->kind == EVENT_WORD ? table_add_word(table, events->word, events->reading->fault)
                                      : refuse_form(events);
}

/* A mapping with a key of an instance is no frame, but points may have names. */
static bool add_key(events_t *events, table_t *keys) {
    if (key_is_known(events->word) && !word_among(events->word, "name"))
        return refuse_form(events);
    return table_add_row(keys, events->line, events->reading->fault) && add_value(events, keys);
}

/* The first row names the columns, if it is a mapping. */
static bool read_values(events_t *events, frame_t *frame, event_kind_t kind) {
    table_t *values = &frame->values;
    const table_t *columns = &frame->columns;
    if (events->kind != kind)
        return refuse_form(events);
    if (!table_add_row(values, events->line, events->reading->fault))
        return false;
    for (size_t i = 0; events_item(events); i++) {
        if (kind == EVENT_MAP && values->row_count == 1 && !add_key(events, &frame->columns))
            return false;
        if (kind == EVENT_MAP &&
            (i >= columns->cell_count || !word_equal(events->word, table_cell(columns, i)) ||
             !events_next(events)))
            return refuse_form(events);
        if (!add_value(events, values))
            return false;
    }
    return (!events->broken && table_last_row(values)->count == values->rows[0].count) ||
           refuse_form(events);
}

static bool read_list_of_rows(events_t *events, frame_t *frame, event_kind_t kind) {
    if (events->kind != EVENT_LIST)
        return refuse_form(events);
    while (events_item(events))
        if (!read_values(events, frame, kind))
            return false;
    return !events->broken;
}

/* From the first key on. */
static bool read_parts(events_t *events, frame_t *frame) {
    bool schema = false;
    frame->form = FRAME_WITH_DATA;
    do {
        shown_t key = shown(events->word);
        table_t *part = strcmp(key.text, "columns") == 0 ? &frame->columns
                        : strcmp(key.text, "index") == 0 ? &frame->index
                        : strcmp(key.text, "data") == 0  ? &frame->values
                                                         : NULL;
        if ((part ? part->row_count > 0 : strcmp(key.text, "schema") != 0) || !events_next(events))
            return refuse_form(events);
        schema = schema || !part;
        if (!(!part ? events_skip(events)
              : part != &frame->values
                  ? read_names(events, part)
                  : read_list_of_rows(events, frame, schema ? EVENT_MAP : EVENT_LIST)))
            return false;
    } while (events_item(events));
    return !events->broken;
}

static bool read_keyed_value(events_t *events, frame_t *frame) {
    if (frame->form == FRAME_OF_LINES)
        return table_add_row(&frame->values, events->line, events->reading->fault) &&
               add_value(events, &frame->values);
    return read_values(events, frame, frame->form == FRAME_OF_LISTS ? EVENT_LIST : EVENT_MAP);
}

/* From the first key on. */
static bool read_keyed_rows(events_t *events, frame_t *frame) {
    do {
        if (!add_key(events, &frame->index) || !events_next(events))
            return false;
        if (frame->index.row_count == 1)
            frame->form = events->kind == EVENT_MAP    ? FRAME_OF_MAPPINGS
                          : events->kind == EVENT_LIST ? FRAME_OF_LISTS
                                                       : FRAME_OF_LINES;
        if (!read_keyed_value(events, frame))
            return false;
    } while (events_item(events));
    /* The keys of a line are its columns. */
    return !events->broken &&
           (frame->form != FRAME_OF_LINES || frame_transpose(frame, events->reading->fault));
}

bool frame_read(events_t *events, frame_t *frame) {
    const table_t *values = &frame->values;
    frame->form = FRAME_OF_RECORDS;
    if (events->kind != EVENT_MAP) {
        if (!read_list_of_rows(events, frame, EVENT_MAP))
            return false;
    } else if (!events_item(events)) {
        return refuse_form(events);
    } else if (!(word_among(events->word, "columns data schema")
                     ? read_parts(events, frame)
                     : read_keyed_rows(events, frame))) {
        return false;
    }
    return (values->cell_count > 0 &&
            (frame->form == FRAME_OF_LISTS || frame->columns.row_count == values->rows[0].count) &&
            (frame->index.row_count == 0 || frame->index.row_count == values->row_count)) ||
           refuse_form(events);
}

bool frame_read_lines(events_t *events, frame_t *frame) {
    while (events_find(events) && events->is_flow)
        if (!events_start(events) || !read_values(events, frame, EVENT_MAP))
            return false;
    return true;
}

bool frame_transpose(frame_t *frame, fault_t *fault) {
    const table_t *values = &frame->values;
    table_t turned = {0};
    bool fine = true;
    for (size_t column = 0; fine && column < values->rows[0].count; column++) {
        fine = table_add_row(&turned, values->rows[0].line, fault);
        for (size_t row = 0; fine && row < values->row_count; row++)
            fine = table_add_word(&turned, table_word(values, row, column), fault);
    }
    table_free(&frame->values);
    *frame =
        (frame_t){frame->form, .columns = frame->index, .index = frame->columns, .values = turned};
    return fine;
}

void frame_free(frame_t *frame) {
    table_free(&frame->columns);
    table_free(&frame->index);
    table_free(&frame->values);
}

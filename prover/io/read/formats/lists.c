#include "io/read/formats/lists.h"

#include "io/read/assemble/kind.h"
#include "io/read/assemble/shapes.h"

static bool add_word(events_t *events, table_t *table, const char *what) {
    return events_expect(events, EVENT_WORD, what) &&
           table_add_word(table, events->word, events->reading->fault);
}

static bool read_two(events_t *events, table_t *table) {
    for (size_t end = 0; end < 2; end++)
        if (!events_next(events) || !add_word(events, table, "an edge's two ends"))
            return false;
    return events_next(events) && events_expect(events, EVENT_CLOSE, "only two ends of an edge");
}

static bool skip_attributes(events_t *events) {
    remark_unused(events->reading, "the edges' attributes", word_of(""));
    return events_skip(events);
}

/* Two ends, and perhaps a weight, a label or a mapping of attributes. */
static bool read_listed_edge(events_t *events, table_t *table) {
    for (size_t end = 0; end < 2; end++)
        if (!events_next(events) || !add_word(events, table, "an edge's two ends"))
            return false;
    return events_next(events) &&
           (events->kind == EVENT_CLOSE || (skip_attributes(events) && events_next(events))) &&
           events_expect(events, EVENT_CLOSE, "only two ends of an edge");
}

/* networkx's dict of dicts: the keys are the neighbours. The current event is the first. */
static bool read_neighbour_keys(events_t *events, table_t *table) {
    for (bool more = events->kind != EVENT_CLOSE; more; more = events_item(events))
        if (!add_word(events, table, "a vertex") || !events_next(events) ||
            !events_expect(events, EVENT_MAP, "an edge's attributes") || !skip_attributes(events))
            return false;
    return !events->broken;
}

/* The current event is the first key. The fields may come in any order. */
static bool read_fields(events_t *events, table_t *table, table_t *fields) {
    static const char *const keys[] = {"name label id ", "x source from ", "y target to "};
    fault_t *fault = events->reading->fault;
    size_t found[3] = {0};
    if (!table_add_row(fields, events->line, fault))
        return false;
    for (bool more = events->kind != EVENT_CLOSE; more; more = events_item(events)) {
        size_t field = 0;
        while (field < 3 && !word_among(events->word, keys[field]))
            field++;
        if (field == 3)
            remark_unused(events->reading, "key", events->word);
        if (!events_skip(events) || !events_next(events) ||
            !(field < 3 ? add_word(events, fields, "a number or a name") : events_skip(events)))
            return false;
        if (field < 3)
            found[field] = fields->cell_count;
    }
    if (!events->broken && !(found[1] && found[2]))
        return REFUSE(events->reading, fields->rows[0].line,
                      "expected a list, or a point with the keys x and y");
    bool fine = !events->broken;
    if (found[0] && table_last_row(table)->count > 0)
        remark_unused(events->reading, "the names beside the keys", word_of(""));
    for (size_t field = found[0] && !table_last_row(table)->headed ? 0 : 1; field < 3; field++) {
        fine = fine && table_add_word(table, table_cell(fields, found[field] - 1), fault);
        table_last_row(table)->headed |= field == 0;
    }
    return fine;
}

bool read_row_entries(events_t *events, table_t *table) {
    for (bool more = events->kind != EVENT_CLOSE; more; more = events_item(events)) {
        bool attributes = events->kind == EVENT_MAP && table_last_row(table)->count == 2;
        if (!(attributes                   ? skip_attributes(events)
              : events->kind == EVENT_LIST ? read_two(events, table)
                                           : add_word(events, table, "a number or a name")))
            return false;
    }
    return !events->broken;
}

/* Adds to the table's last row. */
static bool read_words(events_t *events, table_t *table) {
    fault_t *fault = events->reading->fault;
    if (events->kind == EVENT_LIST)
        return events_next(events) && read_row_entries(events, table);
    table_t words = {0};
    marks_t marks;
    bool fine = true;
    if (events->kind == EVENT_MAP) {
        bool headed = table_last_row(table)->count == 1;
        fine = events_next(events) && (headed && !word_among(events->word, "x y name label id")
                                           ? read_neighbour_keys(events, table)
                                           : read_fields(events, table, &words));
    } else {
        fine = row_split(&words, events->word, events->line, false, &marks, fault);
        if (fine && marks.fault)
            fine = REFUSE(events->reading, events->line, "'%s' is not understood: %s",
                          shown(events->word).text, marks.fault);
        for (size_t i = 0; fine && i < words.cell_count; i++)
            fine = table_add_word(table, table_cell(&words, i), fault);
    }
    table_free(&words);
    return fine;
}

bool read_row(events_t *events, table_t *table) {
    return table_add_row(table, events->line, events->reading->fault) && read_words(events, table);
}

bool read_point_keys(events_t *events, table_t *table) {
    table_t fields = {0};
    bool fine = table_add_row(table, events->line, events->reading->fault) &&
                read_fields(events, table, &fields);
    table_free(&fields);
    return fine;
}

bool read_row_items(events_t *events, table_t *table) {
    for (bool more = events->kind != EVENT_CLOSE; more; more = events_item(events))
        if (!read_row(events, table))
            return false;
    return !events->broken;
}

bool read_headed_rows(events_t *events, table_t *table) {
    for (bool more = events->kind != EVENT_CLOSE; more; more = events_item(events)) {
        if (!table_add_row(table, events->line, events->reading->fault) ||
            !add_word(events, table, "a vertex"))
            return false;
        table_last_row(table)->headed = true;
        if (!events_next(events))
            return false;
        /* A record of a data frame must not pass for adjacency lists. */
        if (events->is_flow && word_is_numeric(events->word) && !word_has(events->word, ',') &&
            table->row_count == 1 && events->word.length < 3)
            return REFUSE(
                events->reading, events->line,
                "expected a list for each key, but found '%s'; if this is a row of a data "
                "frame, name its columns x and y, source and target, or a, b, c and d",
                shown(events->word).text);
        if (!read_words(events, table))
            return false;
    }
    return !events->broken;
}

bool read_rows(events_t *events, table_t *table) {
    if (events->kind == EVENT_MAP)
        return events_next(events) && read_headed_rows(events, table);
    return events_expect(events, EVENT_LIST, "a list") && events_next(events) &&
           read_row_items(events, table);
}

bool read_names(events_t *events, table_t *table) {
    if (!events_expect(events, EVENT_LIST, "a list of names"))
        return false;
    while (events_item(events))
        if (!table_add_row(table, events->line, events->reading->fault) ||
            !add_word(events, table, "a name"))
            return false;
    return !events->broken;
}

/* Reads one edge as a row of its two ends. */
static bool read_edge(events_t *events, table_t *table, bool short_form) {
    fault_t *fault = events->reading->fault;
    word_t ends[2];
    if (!table_add_row(table, events->line, fault))
        return false;
    if (events->kind == EVENT_LIST)
        return read_two(events, table);
    if (events->kind == EVENT_MAP) {
        table_last_row(table)->headed = true; /* so that an edge's own name is left out */
        return read_words(events, table);
    }
    if (!split_edge(events->word, short_form, ends))
        return REFUSE(events->reading, events->line, "'%s' is no edge; write it as 0-2 or [0, 2]",
                      shown(events->word).text);
    if (ends[0].length + ends[1].length == events->word.length)
        remark(events->reading, SAW_SHORT_EDGES);
    return table_add_word(table, ends[0], fault) && table_add_word(table, ends[1], fault);
}

static bool mention_row(events_t *events, pairs_t *pairs, const table_t *table, size_t row,
                        uint32_t *edge) {
    word_t ends[2] = {table_word(table, row, 0), table_word(table, row, 1)};
    return pairs_mention(events->reading, pairs, ends, table->rows[row].line, edge);
}

bool read_edges(events_t *events, pairs_t *pairs) {
    table_t table = {0};
    pairs->lists_edges = true;
    bool fine = events_expect(events, EVENT_LIST, "a list of edges");
    while (fine && events_item(events)) {
        table_clear(&table);
        fine = (events->kind == EVENT_LIST
                    ? table_add_row(&table, events->line, events->reading->fault) &&
                          read_listed_edge(events, &table)
                    : read_edge(events, &table, !is_digit(events->word.text[0]))) &&
               pairs_list_edge(events->reading, pairs,
                               (word_t[]){table_cell(&table, 0), table_cell(&table, 1)},
                               table.rows[0].line);
    }
    table_free(&table);
    return fine && !events->broken;
}

/* The table's one row is the key. */
static bool read_partner(events_t *events, pairs_t *pairs, table_t *table, bool short_form) {
    uint32_t e = 0;
    uint32_t f = 0;
    if (!read_edge(events, table, short_form) || !mention_row(events, pairs, table, 0, &e) ||
        !mention_row(events, pairs, table, 1, &f))
        return false;
    table_drop_row(table);
    return pairs_cross(events->reading, pairs, e, f, events->line);
}

static bool read_crossing_key(events_t *events, pairs_t *pairs, table_t *table) {
    ends_t key = {0};
    ends_t partner = {0};
    word_t ends[2];
    uint32_t edge = 0;
    bool plain = plain_edge(events->word, &key) && pairs_is_direct(pairs, key);
    bool short_form = events->kind == EVENT_WORD && !split_edge(events->word, false, ends);
    table_clear(table);
    if (!read_edge(events, table, true) ||
        !(plain || mention_row(events, pairs, table, 0, &edge)) || !events_next(events))
        return false;
    if (events->word.length > 0)
        return read_partner(events, pairs, table, short_form);
    if (events->kind == EVENT_MAP && events_next(events) && events->kind == EVENT_CLOSE)
        return true;
    if (events->broken || !events_expect(events, EVENT_LIST, "a list of edges"))
        return false;
    while (events_item(events))
        if (!(plain && plain_edge(events->word, &partner) &&
              pairs_add_direct(pairs, key, partner)) &&
            !read_partner(events, pairs, table, short_form))
            return false;
    return !events->broken;
}

bool read_crossing_keys(events_t *events, pairs_t *pairs) {
    table_t table = {0};
    bool fine = true;
    for (bool more = events->kind != EVENT_CLOSE; more; more = fine && events_item(events))
        fine = read_crossing_key(events, pairs, &table);
    table_free(&table);
    return fine && !events->broken;
}

/* Whether the whole list is one pair: [0-2, 1-3], [[0, 2], [1, 3]] or [0, 2, 1, 3]. */
static bool is_one_pair(const table_t *table, const pairs_t *pairs) {
    if (table->row_count == 2 && table->cell_count == 4)
        return table->rows[0].count == 2 && !word_is_dashed(table_cell(table, 0)) &&
               (pairs->expected > 10 || !rows_like_short_pairs(table));
    return table->row_count == table->cell_count &&
           (table->row_count == 2 ||
            (table->row_count == 4 && !word_is_dashed(table_cell(table, 0))));
}

bool read_pair_items(events_t *events, unsigned depth, table_t *table, pairs_t *pairs) {
    reading_t *reading = events->reading;
    while (table->row_count < 5 && events->depth >= depth && events_item(events))
        if (!read_row(events, table))
            return false;
    if (is_one_pair(table, pairs) && !table_regroup(table, table->cell_count, reading->fault))
        return false;
    for (size_t row = 0; !events->broken && row < table->row_count; row++)
        if (!pairs_add_row(reading, pairs, table, row, false))
            return false;
    while (events->depth >= depth && events_item(events)) {
        table_clear(table);
        if (!read_row(events, table) || !pairs_add_row(reading, pairs, table, 0, false))
            return false;
    }
    return !events->broken;
}

bool read_crossings(events_t *events, pairs_t *pairs) {
    if (events->kind == EVENT_MAP)
        return events_next(events) && read_crossing_keys(events, pairs);
    table_t table = {0};
    bool fine = events_expect(events, EVENT_LIST, "a list of crossing pairs") &&
                read_pair_items(events, events->depth, &table, pairs);
    table_free(&table);
    return fine;
}

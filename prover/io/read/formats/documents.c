/* A stream of documents, each an instance or a list of them. */
#include "base/memory.h"
#include "io/read/assemble/table_instance.h"
#include "io/read/formats/complete_list.h"
#include "io/read/formats/formats.h"
#include "io/read/formats/lists.h"
#include "io/read/formats/mapping.h"

enum { LOOKED_BYTES = 1 << 14 };

typedef struct {
    events_t events;
    mapping_t outer;     /* the keys before a list of instances */
    unsigned list_depth; /* of that list; 0 outside one */
    node_t kept_item;    /* the next of a complete list that `outer` keeps; else absent */
    bool unfinished;     /* a fault has left the last instance half read */
    bool had_rotations;  /* then a damaged K3 or K5 is not taken for points or pairs */
    table_t table;
} documents_t;

static format_t wanted_format(const documents_t *documents) {
    format_t format = documents->events.reading->format;
    if (documents->outer.many == FORMAT_POINTS || documents->outer.many == FORMAT_ROTATIONS)
        return documents->outer.many;
    return format == FORMAT_YAML ? FORMAT_AUTO : format;
}

/* With no table, the current event is the first key of a mapping from edges. */
static bool finish_pairs(documents_t *documents, unsigned depth, table_t *table, record_t *record) {
    events_t *events = &documents->events;
    declared_t declared = mapping_declared(events->reading, &documents->outer);
    pairs_t pairs = {0};
    remark(events->reading, SAW_PAIRS);
    bool fine = pairs_expect(events->reading, &pairs, declared.count) &&
                (table ? read_pair_items(events, depth, table, &pairs)
                       : read_crossing_keys(events, &pairs)) &&
                pairs_finish(events->reading, &pairs, &declared, &record->instance);
    pairs_free(&pairs);
    return fine;
}

static void warn_of_one_pair(reading_t *reading, const table_t *table, const kind_t *kind) {
    if (kind->format == FORMAT_POINTS && table->rows[0].headed)
        warn(reading, "two keys with two numbers each are read as points (for a crossing pair, "
                      "write [[0, 2], [1, 3]])");
    if (kind->format == FORMAT_EDGES && table->cell_count == 2)
        warn(reading, "two edges are read as a graph (for a crossing pair, pass %s)",
             SPELL(reading, "format", "pairs"));
}

/* The table holds the first rows of the list at `depth`, or all of them. */
static bool finish_rows(documents_t *documents, unsigned depth, record_t *record) {
    events_t *events = &documents->events;
    reading_t *reading = events->reading;
    table_t *table = &documents->table;
    declared_t declared = mapping_declared(reading, &documents->outer);
    marks_t marks = {.braces = events->braces, .groups = 1};
    format_t wanted = wanted_format(documents);
    kind_t kind;
    while (sample_wants_more(table) && events->depth >= depth && events_item(events))
        if (!read_row(events, table))
            return false;
    size_t width = table->row_count > 0 ? usual_width(table) : 0;
    if (wanted == FORMAT_AUTO && documents->had_rotations &&
        (width == 4 || (width == 2 && table->row_count <= 3)))
        wanted = FORMAT_ROTATIONS;
    if (events->broken || !tell_kind(reading, table, &marks, wanted, declared.count, &kind))
        return false;
    /* Nobody asks about two points; [[0, 2], [1, 3]] is a crossing pair. */
    bool one_pair = wanted == FORMAT_AUTO && kind.format == FORMAT_POINTS &&
                    kind.doubt != MAYBE_NOTHING && table->row_count == 2 &&
                    !reading->options.coordinates;
    if (wanted == FORMAT_AUTO && table->row_count == 2 && !wants_graphs(reading))
        warn_of_one_pair(reading, table, &kind);
    if (kind.format == FORMAT_PAIRS || one_pair)
        return finish_pairs(documents, depth, table, record);
    if (events->depth >= depth && !(events_next(events) && read_row_items(events, table)))
        return false;
    documents->had_rotations = kind.format == FORMAT_ROTATIONS;
    if (kind.format == FORMAT_EDGE_LINES && table->row_count > 1)
        return REFUSE(reading, 0,
                      "these lists may be adjacency lists or a graph each; pass %s, or give "
                      "each graph as a list of edges",
                      SPELL(reading, "format", "neighbours"));
    kind.flat = kind.flat && table->row_count == 1;
    return table_to_instance(reading, table, &kind, &declared, &record->instance);
}

/* The text that follows the current event, as far as it has been read. */
static word_t text_ahead(const events_t *events) {
    const yaml_parser_t *parser = &events->block.parser;
    if (events->is_flow)
        return text_window(&events->reading->text);
    return (word_t){(const char *)parser->buffer.pointer,
                    (size_t)(parser->buffer.last - parser->buffer.pointer)};
}

/* Whether a mapping whose first key is this name has a key for each vertex. It then has no key
 * that holds an instance's data, and the name is a symbol such as v1 or comes again. */
static bool name_is_a_vertex(const events_t *events, word_t name, bool symbol) {
    word_t ahead = text_ahead(events);
    bool again = false;
    ahead.length = ahead.length < LOOKED_BYTES ? ahead.length : LOOKED_BYTES;
    while (ahead.length > 0 && !(symbol && ahead.text[0] == '}')) {
        word_t word = {ahead.text, 0};
        while (word.length < ahead.length &&
               (is_letter(word.text[word.length]) || is_one_of(word.text[word.length], "_-")))
            word.length++;
        again = again ||
                (ahead.length > name.length && word_equal((word_t){ahead.text, name.length}, name));
        ahead = word_after(ahead, word.length > 0 ? word.length : 1);
        if (word.length > 1 && word_starts(word_after(ahead, word_span(ahead, "\"'")), ":") &&
            field_of_key(word) < KEY_META)
            return false;
    }
    return symbol || again;
}

/* Takes over the mapping. */
static bool start_kept_list(documents_t *documents, const mapping_t *mapping, record_t *record) {
    reading_t *reading = documents->events.reading;
    mapping_t *outer = &documents->outer;
    node_t item;
    mapping_free(outer);
    *outer = *mapping;
    bool fine = enter_kept_lists(&outer->lists, outer->count, &outer->outline, &item);
    if (fine && !reading->options.outline_lists && node_exists(item)) {
        documents->kept_item = item;
        return true;
    }
    fine = fine && (!reading->options.outline_lists || mapping_finish(reading, outer, record));
    mapping_free(outer);
    return fine;
}

static bool read_kept(documents_t *documents, record_t *record) {
    node_t item = documents->kept_item;
    record->line = item.line;
    documents->kept_item = node_next(item);
    bool fine = read_kept_item(item, documents->outer.count, &record->instance);
    if (!node_exists(documents->kept_item))
        mapping_free(&documents->outer);
    return fine;
}

/* The current event is the first key. */
static bool read_mapping(documents_t *documents, record_t *record) {
    events_t *events = &documents->events;
    word_t key = events->word;
    word_t ends[2];
    unsigned depth = events->depth;
    if (!key_is_known(key) && key.length > 0) {
        bool named = is_letter(key.text[0]) || (unsigned char)key.text[0] >= 0x80;
        bool edge = split_edge(key, false, ends) && (!named || ends[1].length <= 3) &&
                    !(named && word_has(key, ' ') && word_is_spelled_out(key));
        bool ours = named && !name_is_a_vertex(events, key, edge || !word_is_spelled_out(key));
        if (!ours && edge)
            return finish_pairs(documents, depth, NULL, record);
        if (!ours && (named || is_digit(key.text[0])))
            return read_headed_rows(events, &documents->table) &&
                   finish_rows(documents, depth, record);
    }
    mapping_t mapping = {0};
    bool fine = mapping_read(events, &mapping);
    if (fine && mapping.many != FORMAT_AUTO) {
        documents->outer = mapping;
        documents->list_depth = events->depth;
        return true;
    }
    if (fine && mapping.is_complete_list && mapping.lists.count > 0)
        return start_kept_list(documents, &mapping, record);
    fine = fine && mapping_finish(events->reading, &mapping, record);
    mapping_free(&mapping);
    return fine;
}

/* The current event is the start of the instance. */
static bool read_instance(documents_t *documents, record_t *record) {
    events_t *events = &documents->events;
    if (events->kind == EVENT_MAP)
        return events_next(events) && read_mapping(documents, record);
    return events_expect(events, EVENT_LIST, "an instance, as a list or a mapping") &&
           finish_rows(documents, events->depth, record);
}

/* In a list of lists of lists, the first item tells crossing pairs from whole instances. */
static bool read_deep_list(documents_t *documents, record_t *record) {
    events_t *events = &documents->events;
    table_t *table = &documents->table;
    format_t wanted = wanted_format(documents);
    size_t line = events->line;
    if (!read_row_items(events, table))
        return false;
    if (table->row_count == 2 && table->cell_count == 4 && table->rows[0].count == 2 &&
        !word_is_dashed(table_cell(table, 0)) && !wants_graphs(events->reading) &&
        (wanted == FORMAT_AUTO || wanted == FORMAT_PAIRS))
        return table_regroup(table, 4, events->reading->fault) &&
               finish_pairs(documents, 1, table, record);
    if (table->row_count == 2 && table->cell_count == 4 && wants_graphs(events->reading))
        warn_of_tuples(events->reading);
    documents->list_depth = 1;
    record->line = line;
    return finish_rows(documents, 2, record);
}

/* The current event starts a list's first item, itself a list. */
static bool read_list_of_lists(documents_t *documents, record_t *record) {
    events_t *events = &documents->events;
    if (!events_next(events))
        return false;
    if (events->kind == EVENT_LIST)
        return read_deep_list(documents, record);
    return table_add_row(&documents->table, events->line, events->reading->fault) &&
           read_row_entries(events, &documents->table) && finish_rows(documents, 1, record);
}

/* [{"source": 0, "target": 1}, ...], from its first key on. */
static bool read_edge_records(documents_t *documents, record_t *record) {
    events_t *events = &documents->events;
    table_t *table = &documents->table;
    declared_t declared = mapping_declared(events->reading, &documents->outer);
    if (!read_point_keys(events, table) || !events_next(events) || !read_row_items(events, table))
        return false;
    /* An edge's own name was taken for the head of its row. */
    for (row_t *row = table->rows; row < table->rows + table->row_count; row++)
        *row = (row_t){row->first + row->headed, row->count - row->headed, row->line, false};
    return table_to_instance(events->reading, table, &(kind_t){.format = FORMAT_EDGES}, &declared,
                             &record->instance);
}

/* The current event starts a list's first item, which is a point, an edge or a whole instance. */
static bool read_list_of_mappings(documents_t *documents, record_t *record) {
    events_t *events = &documents->events;
    size_t line = events->line;
    if (!events_next(events))
        return false;
    if (word_among(events->word, "x y") ||
        (wanted_format(documents) == FORMAT_POINTS && word_among(events->word, "name label id")))
        return read_point_keys(events, &documents->table) && finish_rows(documents, 1, record);
    if (word_among(events->word, "source from") && name_is_a_vertex(events, events->word, true))
        return read_edge_records(documents, record);
    documents->list_depth = 1;
    record->line = line;
    return read_mapping(documents, record);
}

static bool read_document(documents_t *documents, record_t *record) {
    events_t *events = &documents->events;
    if (!events_start(events))
        return false;
    if (events->kind != EVENT_LIST)
        return read_instance(documents, record);
    if (!events_next(events))
        return false;
    if (events->kind == EVENT_LIST)
        return read_list_of_lists(documents, record);
    if (events->kind == EVENT_MAP)
        return read_list_of_mappings(documents, record);
    return (events->kind == EVENT_CLOSE || read_row(events, &documents->table)) &&
           finish_rows(documents, 1, record);
}

static void leave_list(documents_t *documents) {
    documents->list_depth = 0;
    mapping_free(&documents->outer);
}

/* Leaves the record empty at the list's end. */
static bool read_listed(documents_t *documents, record_t *record) {
    events_t *events = &documents->events;
    bool spelled = documents->outer.is_complete_list;
    if (events_item(events)) {
        record->line = events->line;
        if (spelled)
            return read_list_item(events, documents->outer.count, &record->instance);
        return read_instance(documents, record) &&
               meta_give(&documents->outer.meta, &record->instance, events->reading->fault);
    }
    leave_list(documents);
    return !events->broken && (!spelled || leave_last_list(events)) &&
           (events->depth == 0 || mapping_read_rest(events));
}

/* Done only when asked for more, since a caller that stops at a fault should stop at once. */
static bool recover(documents_t *documents) {
    events_t *events = &documents->events;
    bool was_broken = events->broken;
    documents->unfinished = false;
    if (node_exists(documents->kept_item))
        return true;
    if (documents->list_depth > 0 && events_leave(events, documents->list_depth))
        return true;
    if (documents->list_depth > 0 && !was_broken)
        return false;
    leave_list(documents);
    events_abandon(events);
    return true;
}

/* May end with no instance: at the start or the end of a list of them. */
static bool advance(documents_t *documents, record_t *record, bool *ended) {
    events_t *events = &documents->events;
    reading_t *reading = events->reading;
    table_clear(&documents->table);
    if (node_exists(documents->kept_item))
        return read_kept(documents, record);
    if (documents->list_depth > 0)
        return read_listed(documents, record);
    *ended = !events_find(events);
    record->line = *ended ? 0 : reading->text.line;
    format_t wanted = wanted_format(documents);
    /* The first document goes the long way, which warns of other readings. */
    if (!*ended && documents->had_rotations &&
        (wanted == FORMAT_AUTO || wanted == FORMAT_ROTATIONS) &&
        !take_rotation_line(reading, &record->instance))
        return false;
    if (record->instance.graph.vertices == 0)
        return *ended || read_document(documents, record);
    documents->had_rotations = events->is_flow = true;
    return true;
}

static bool next_document(reading_t *reading, void *state, record_t *record) {
    documents_t *documents = state;
    documents->events.reading = reading;
    bool fine = !documents->unfinished || recover(documents);
    for (bool ended = false; fine && !ended && record->instance.graph.vertices == 0;)
        fine = advance(documents, record, &ended);
    documents->unfinished = !fine;
    return fine;
}

static void release_documents(void *state) {
    documents_t *documents = state;
    events_free(&documents->events);
    mapping_free(&documents->outer);
    table_free(&documents->table);
}

const syntax_t documents_syntax = {sizeof(documents_t), next_document, release_documents};

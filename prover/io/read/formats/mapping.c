#include "io/read/formats/mapping.h"

#include "base/memory.h"
#include "base/suggest.h"
#include "io/read/formats/complete_list.h"
#include "io/read/formats/formats.h"
#include "io/read/formats/lists.h"
#include "io/read/text/row.h"

declared_t mapping_declared(const reading_t *reading, const mapping_t *mapping) {
    bool certificate = mapping_has(mapping, KEY_CLAIM);
    return (declared_t){.count = reading->options.vertices && !certificate
                                     ? reading->options.vertices
                                     : mapping->count,
                        .names = mapping->names.row_count ? &mapping->names : NULL,
                        .from_zero = certificate,
                        .any_numbers = mapping_has(mapping, KEY_EDGES) && mapping->count == 0};
}

static bool read_vertices(events_t *events, mapping_t *mapping) {
    if (events->kind == EVENT_LIST)
        return read_names(events, &mapping->names);
    if (!word_number(events->word, &mapping->count) || mapping->count == 0)
        return REFUSE(events->reading, events->line,
                      "`vertices` must be a whole number from 1 or a list of names, not '%s'",
                      shown(events->word).text);
    return check_vertex_count(events->reading, mapping->count, events->line);
}

static bool read_format(events_t *events) {
    if (word_starts(events->word, "atcert") && !word_among(events->word, "atcert/1 atcert/2"))
        return REFUSE(events->reading, events->line,
                      "the format is '%s', but only atcert/1 and atcert/2 are known",
                      shown(events->word).text);
    return events_skip(events);
}

static bool read_data(events_t *events, mapping_t *mapping, field_t key) {
    reading_t *reading = events->reading;
    uint32_t count = 0;
    if (key == KEY_CROSSINGS && word_number(events->word, &count)) {
        remark(reading, SAW_COUNT_COLUMN);
        return true;
    }
    field_t other = mapping_first_of(mapping, KEY_CROSSINGS, KEY_POINTS);
    if (other != KEY_UNKNOWN && reading->format == field_format(other))
        return events_skip(events);
    if (other != KEY_UNKNOWN && reading->format != field_format(key))
        return REFUSE(reading, events->line,
                      "both `%s` and `%s` are given; pass %s or %s to choose", field_name(other),
                      field_name(key), SPELL(reading, "format", format_names[field_format(other)]),
                      SPELL(reading, "format", format_names[field_format(key)]));
    mapping->seen = (mapping->seen & ~(1U << other)) | 1U << key;
    table_clear(&mapping->rows);
    if (key != KEY_CROSSINGS)
        return read_rows(events, &mapping->rows);
    return pairs_expect(reading, &mapping->pairs, mapping_declared(reading, mapping).count) &&
           read_crossings(events, &mapping->pairs);
}

static bool read_signs(events_t *events, mapping_t *mapping) {
    fault_t *fault = events->reading->fault;
    return events_expect(events, EVENT_WORD, "a string of signs") &&
           table_add_row(&mapping->signs, events->line, fault) &&
           table_add_word(&mapping->signs, events->word, fault);
}

static bool read_inner(events_t *events, mapping_t *mapping) {
    mapping->in_instance = true;
    bool fine = events_expect(events, EVENT_MAP, "the instance as a mapping") &&
                events_next(events) && mapping_read(events, mapping);
    mapping->in_instance = false;
    return fine;
}

static bool read_value(events_t *events, mapping_t *mapping, field_t key) {
    if (key <= KEY_POINTS)
        return read_data(events, mapping, key);
    if ((key == KEY_ADJACENCY && mapping_has(mapping, KEY_EDGES)) ||
        (key == KEY_EDGES && mapping_has(mapping, KEY_ADJACENCY)))
        return REFUSE(
            events->reading, events->line,
            "both `adjacency` and `edges` are given; remove one, or move it under `meta`");
    mapping->seen |= 1U << key;
    switch (key) {
    case KEY_ADJACENCY:
        mapping->pairs.lists_edges = true;
        return read_rows(events, &mapping->adjacency);
    case KEY_SIGNS:
        return read_signs(events, mapping);
    case KEY_EDGES:
        return read_edges(events, &mapping->pairs);
    case KEY_VERTICES:
        return read_vertices(events, mapping);
    case KEY_LABELS:
        return read_names(events, &mapping->labels);
    case KEY_INSTANCE:
        return read_inner(events, mapping);
    case KEY_FORMAT:
        return read_format(events);
    case KEY_CLAIM:
        mapping->is_complete_list = word_is(events->word, "complete-list");
        if (mapping->is_complete_list)
            return true;
        return sections_read_claim(events, &mapping->sections);
    case KEY_META:
        return meta_read(events, &mapping->meta);
    case KEY_NAME:
        return meta_read_name(events, &mapping->meta);
    default:
        mapping->many = key == KEY_INSTANCES    ? FORMAT_YAML
                        : key == KEY_POINT_SETS ? FORMAT_POINTS
                                                : FORMAT_ROTATIONS;
        return events_expect(events, EVENT_LIST, "a list of instances");
    }
}

/* Passes over the rest of the value at `depth`, and notes if it holds what could be edges: words
 * like 0-2, or a list inside it. */
static bool search_for_edges(events_t *events, mapping_t *mapping, shown_t key, unsigned depth) {
    bool listed = false;
    for (ends_t ends; events->depth >= depth;) {
        listed = listed || (events->kind == EVENT_LIST && events->depth > depth);
        if (plain_edge(events->word, &ends) || word_among(events->word, "source") ||
            (events->word.length == 3 && word_is_dashed(events->word)) ||
            (listed && events->depth > depth && events->kind == EVENT_WORD))
            mapping->data_key = key;
        if (!events_next(events))
            return false;
    }
    return true;
}

/* Passing over a mistyped key would change the instance. */
static bool skip_unknown(events_t *events, mapping_t *mapping) {
    if (sections_know(events->word))
        return sections_add(events, &mapping->sections);
    shown_t key = shown(events->word);
    suggestion_t suggestion = {.typed = key.text};
    for (field_t known = KEY_CROSSINGS; known <= KEY_ROTATION_SYSTEMS; known++)
        suggestion_offer(&suggestion, field_name(known));
    bool label = word_is(events->word, "label");
    if (suggestion.best && suggestion.best[0] == key.text[0] && !label)
        return REFUSE(events->reading, events->line, "the key '%s' is unknown; did you mean '%s'?",
                      key.text, suggestion.best);
    if (!events_skip(events) || !events_next(events))
        return false;
    unsigned depth = events->depth;
    if (strcmp(key.text, "order") == 0 && word_is_numeric(events->word) &&
        !mapping_has(mapping, KEY_VERTICES))
        return read_value(events, mapping, KEY_VERTICES);
    bool is_map = events->kind == EVENT_MAP;
    bool is_word = events->kind == EVENT_WORD;
    if (!is_word && !events_next(events))
        return false;
    if (is_map && field_of_key(events->word) <= KEY_EDGES &&
        mapping_first_of(mapping, KEY_CROSSINGS, KEY_POINTS) == KEY_UNKNOWN)
        return mapping_read(events, mapping);
    if (!is_word && !mapping->unknown_key.text[0])
        mapping->unknown_key = key;
    remark(events->reading, SAW_UNKNOWN_KEYS);
    remark_unused(events->reading, "key", word_of(key.text));
    return is_word || search_for_edges(events, mapping, key, depth);
}

/* Whether the key is one of the claim complete-list, or can be as the claim is yet to come. */
static bool is_list_key(const events_t *events, const mapping_t *mapping) {
    if (mapping->is_complete_list)
        return word_among(events->word, "lists max-crossings class");
    return !mapping_has(mapping, KEY_CLAIM) &&
           (mapping->in_instance ? word_among(events->word, "max-crossings class")
                                 : events->depth == 1 && word_is(events->word, "lists"));
}

/* The lists are read as a stream, and kept only if they come before the claim or the instance. */
static bool read_list_key(events_t *events, mapping_t *mapping) {
    if (!word_is(events->word, "lists"))
        return read_list_condition(events, &mapping->outline.conditions);
    if (mapping->lists.count > 0)
        return REFUSE(events->reading, events->line, "the key `lists` is repeated");
    if (!mapping->is_complete_list || !mapping_has(mapping, KEY_INSTANCE))
        return events_next(events) && tape_record(&mapping->lists, events);
    if (events->depth != 1 || mapping_first_of(mapping, KEY_CROSSINGS, KEY_EDGES) != KEY_UNKNOWN)
        return REFUSE(events->reading, events->line,
                      "`lists` must be the only data of its document");
    if (events->reading->options.outline_lists)
        return events_next(events) && read_list_lengths(events, mapping->count, &mapping->outline);
    mapping->many = FORMAT_ROTATIONS;
    return events_next(events) && enter_last_list(events, mapping->count);
}

bool mapping_read(events_t *events, mapping_t *mapping) {
    for (bool more = events->kind != EVENT_CLOSE; more; more = events_item(events)) {
        if (is_list_key(events, mapping)) {
            if (!read_list_key(events, mapping))
                return false;
            if (mapping->many != FORMAT_AUTO)
                return true;
            continue;
        }
        field_t key = field_of_key(events->word);
        if (key != KEY_UNKNOWN && mapping_has(mapping, key))
            return REFUSE(events->reading, events->line,
                          "the key `%s` is repeated; put a line of --- between two instances",
                          field_name(key));
        if (!(key == KEY_UNKNOWN ? skip_unknown(events, mapping)
                                 : events_next(events) && read_value(events, mapping, key)))
            return false;
        if (mapping->many != FORMAT_AUTO)
            return (events->depth == 2 &&
                    mapping_first_of(mapping, KEY_CROSSINGS, KEY_EDGES) == KEY_UNKNOWN) ||
                   REFUSE(events->reading, events->line,
                          "a list of instances must be the only data of its document");
    }
    return !events->broken;
}

bool mapping_read_rest(events_t *events) {
    while (events_item(events)) {
        field_t key = field_of_key(events->word);
        if (key <= KEY_POINT_SETS && key != KEY_VERTICES && key != KEY_LABELS)
            return REFUSE(events->reading, events->line, "the key `%s` follows a list of instances",
                          field_name(key));
        if (!events_skip(events) || !events_next(events) || !events_skip(events))
            return false;
    }
    return !events->broken;
}

void mapping_free(mapping_t *mapping) {
    table_free(&mapping->names);
    table_free(&mapping->labels);
    table_free(&mapping->rows);
    table_free(&mapping->signs);
    table_free(&mapping->adjacency);
    tape_free(&mapping->lists);
    pairs_free(&mapping->pairs);
    meta_text_free(&mapping->meta);
    sections_free(&mapping->sections);
    *mapping = (mapping_t){0};
}

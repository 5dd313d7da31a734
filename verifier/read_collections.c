/* Mappings and lists: the rules F3 to F6, and L2. */
#include "reader.h"

#include <stdlib.h>
#include <string.h>

bool has_more(reader_t *reader) {
    next_event(reader);
    yaml_event_type_t type = reader->event.type;
    return !reader->stopped && type != YAML_MAPPING_END_EVENT && type != YAML_SEQUENCE_END_EVENT;
}

/* ---- Mappings with fixed keys ---- */

/* F3: the value is a mapping. */
void expect_mapping(reader_t *reader) {
    if (reader->event.type != YAML_MAPPING_START_EVENT)
        refuse(reader, "F3", "\"%s\" must be a mapping", reader->key);
}

mapping_t open_mapping(reader_t *reader) {
    expect_mapping(reader);
    return (mapping_t){.line = reader->key_line, .name = reader->key};
}

bool next_key(reader_t *reader, mapping_t *mapping) {
    /* F4: a mapping has no key but those that its reader takes. */
    if (mapping->untaken)
        refuse(reader, "F4", "unknown key \"%s\" in \"%s\"", shown(reader), mapping->name);
    mapping->untaken = has_more(reader);
    reader->key = mapping->name;
    return mapping->untaken;
}

bool is_among(const char *key, const char *const *keys) {
    for (; *keys; keys++)
        if (strcmp(*keys, key) == 0)
            return true;
    return false;
}

bool take_key(reader_t *reader, mapping_t *mapping, const char *key) {
    if (!mapping->untaken || !is_word(reader, key, "key"))
        return false;
    /* F5: no key stands twice. So MAX_KEYS is enough for all keys that a reader knows, one
     * repeated key and a null. */
    if (is_among(key, mapping->keys))
        refuse(reader, "F5", "key \"%s\" stands twice", key);
    mapping->keys[mapping->count] = reader->key = key;
    mapping->lines[mapping->count] = reader->key_line = reader->line;
    mapping->count++;
    mapping->untaken = false;
    next_event(reader);
    return true;
}

/* F6: every required key is there. */
void require_key(reader_t *reader, const mapping_t *mapping, const char *key) {
    if (!is_among(key, mapping->keys)) {
        reader->line = mapping->line;
        refuse(reader, "F6", "key \"%s\" is missing", key);
    }
}

/* Skips what is in the list or mapping that the reader has just entered, at some depth. */
static void skip_contents(reader_t *reader, int depth) {
    const yaml_event_t *event = &reader->event;
    /* L2. Only here is the depth up to the input. */
    if (depth > MAX_DEPTH)
        refuse(reader, "L2", "lists and mappings nest more than 32 deep");
    bool in_brackets = event->type == YAML_MAPPING_START_EVENT &&
                       event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
    for (bool is_key = true; has_more(reader); is_key = !is_key) {
        if (event->type != YAML_SCALAR_EVENT) {
            skip_contents(reader, depth + 1);
            continue;
        }
        bool is_empty = event->start_mark.index == event->end_mark.index;
        /* F1: a ? in brackets has a key. Without one, libyaml would overlook the next token. */
        if (in_brackets && is_key && is_empty)
            refuse(reader, "F1", "not YAML: a ? in brackets has no key");
    }
}

void skip_mapping(reader_t *reader) {
    expect_mapping(reader);
    skip_contents(reader, 2); /* inside the certificate's own mapping */
}

/* ---- Lists ---- */

/* F3: the value is a list. */
list_t open_list(reader_t *reader, size_t item_size) {
    if (reader->event.type != YAML_SEQUENCE_START_EVENT)
        refuse(reader, "F3", "expected a list in \"%s\"", reader->key);
    return (list_t){.line = reader->key_line, .item_size = item_size};
}

static void set_capacity(reader_t *reader, list_t *list, int64_t capacity) {
    void *items = resize(reader->verdict, list->items, capacity, list->item_size);
    if (items) {
        list->items = items;
        list->capacity = capacity;
    } else {
        reader->stopped = true;
    }
}

void *next_item(reader_t *reader, list_t *list) {
    bool more = has_more(reader);
    if (more && list->count == list->capacity)
        set_capacity(reader, list, 2 * list->capacity + 16);
    if (!more && list->count > 16)
        set_capacity(reader, list, list->count); /* gives back what is unused */
    if (!more || reader->stopped)
        return NULL;
    reader->key_line = reader->line;
    return (char *)list->items + list->item_size * (size_t)list->count++;
}

numbers_t read_numbers(reader_t *reader, int (*read_item)(reader_t *)) {
    list_t list = open_list(reader, sizeof(int));
    int *item;
    while ((item = next_item(reader, &list)))
        *item = read_item(reader);
    return (numbers_t){.line = list.line, .count = list.count, .at = list.items};
}

arcs_t read_arcs(reader_t *reader, arc_t (*read_item)(reader_t *)) {
    list_t list = open_list(reader, sizeof(arc_t));
    arc_t *item;
    while ((item = next_item(reader, &list)))
        *item = read_item(reader);
    return (arcs_t){.line = list.line, .count = list.count, .at = list.items};
}

rows_t read_rows(reader_t *reader, int (*read_item)(reader_t *)) {
    list_t list = open_list(reader, sizeof(numbers_t));
    numbers_t *row;
    while ((row = next_item(reader, &list)))
        *row = read_numbers(reader, read_item);
    return (rows_t){list.line, list.count, list.items};
}

/* ---- Mappings keyed by edges ---- */

static int compare_lists(const void *one, const void *other) {
    arc_t a = ((const arcs_t *)one)->key, b = ((const arcs_t *)other)->key;
    return precedes(b, a) - precedes(a, b);
}

/* F5: no key stands twice. A key with too large a vertex is left to F10. */
void check_next_key(reader_t *reader, arc_t previous, arc_t key, size_t line) {
    if (same_arc(previous, key) && key.to < MAX_VERTICES) {
        reader->line = line;
        refuse(reader, "F5", "key %d-%d stands twice", key.from, key.to);
    }
}

table_t read_table(reader_t *reader, arc_t (*read_item)(reader_t *)) {
    expect_mapping(reader);
    list_t list = {.line = reader->key_line, .item_size = sizeof(arcs_t)};
    size_t entries = 0;
    arcs_t *row;
    while ((row = next_item(reader, &list))) {
        arc_t key = read_edge(reader);
        next_event(reader);
        *row = read_arcs(reader, read_item);
        row->key = key;
        entries += (size_t)row->count;
    }
    arcs_t *rows = list.items;
    if (list.count > 1)
        qsort(rows, (size_t)list.count, sizeof *rows, compare_lists);
    for (int i = 1; i < list.count; i++)
        check_next_key(reader, rows[i - 1].key, rows[i].key, rows[i].line);
    return (table_t){list.line, list.count, rows, entries};
}

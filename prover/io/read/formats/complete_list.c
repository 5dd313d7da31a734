#include "io/read/formats/complete_list.h"

#include "base/memory.h"

static bool count_items(events_t *events, uint64_t *count) {
    for (*count = 0; events_item(events); ++*count)
        if (!events_expect(events, EVENT_WORD, "a rotation system, as a string"))
            return false;
    return !events->broken;
}

static bool check_size(reading_t *reading, uint32_t vertices, size_t line) {
    return (vertices > 0 && vertices <= MAX_ITEM_VERTICES) ||
           REFUSE(reading, line, "`lists` need an `instance` with 1 to %d `vertices`",
                  MAX_ITEM_VERTICES);
}

/* Goes to the start of the last list, and counts the items of those before. */
static bool count_to_last_list(events_t *events, uint32_t vertices, uint64_t *lengths) {
    if (!check_size(events->reading, vertices, events->line) ||
        !events_expect(events, EVENT_LIST, "a list of lists"))
        return false;
    for (uint32_t k = 1; k <= vertices; k++) {
        if (!events_item(events))
            return !events->broken &&
                   REFUSE(events->reading, events->line,
                          "the list for K%u is missing; is the certificate cut off?", k);
        if (!events_expect(events, EVENT_LIST, "a list of rotation systems") ||
            (k < vertices && !count_items(events, &lengths[k])))
            return false;
    }
    remark(events->reading, SAW_CERTIFICATES);
    remark(events->reading, SAW_ROTATIONS);
    return true;
}

bool enter_last_list(events_t *events, uint32_t vertices) {
    uint64_t unused[MAX_ITEM_VERTICES + 1];
    return count_to_last_list(events, vertices, unused);
}

static bool parse_item(reading_t *reading, word_t item, size_t line, uint32_t vertices,
                       instance_t *instance) {
    if (!instance_make_rotations(instance, vertices, reading->fault))
        return false;
    if (list_item_parse(&instance->rotations, item.text, item.length))
        return true;
    instance_free(instance);
    return REFUSE(reading, line, "'%s' spells no rotation system of K%u", shown(item).text,
                  vertices);
}

bool read_list_item(events_t *events, uint32_t vertices, instance_t *instance) {
    return events_expect(events, EVENT_WORD, "a rotation system, as a string") &&
           parse_item(events->reading, events->word, events->line, vertices, instance);
}

bool enter_kept_lists(tape_t *tape, uint32_t vertices, list_outline_t *outline, node_t *item) {
    node_t lists = tape_root(tape, 0);
    if (!check_size(tape->reading, vertices, lists.line) || !node_expect_list(lists, "lists"))
        return false;
    if (node_count(lists) != vertices)
        return REFUSE_NODE(lists, "there are %zu `lists` for %u `vertices`", node_count(lists),
                           vertices);
    node_t list = node_first(lists);
    for (uint32_t k = 1; k <= vertices; k++, list = node_next(list)) {
        if (!node_expect_list(list, "rotation systems"))
            return false;
        outline->lengths[k] = node_count(list);
        *item = node_first(list);
    }
    outline->conditions.vertices = vertices;
    remark(tape->reading, SAW_CERTIFICATES);
    remark(tape->reading, SAW_ROTATIONS);
    return true;
}

bool read_kept_item(node_t item, uint32_t vertices, instance_t *instance) {
    shown_t room;
    if (node_is_list(item) || node_is_mapping(item))
        return REFUSE_NODE(item, "expected a rotation system, as a string");
    return parse_item(item.tape->reading, node_word(item, &room), item.line, vertices, instance);
}

bool leave_last_list(events_t *events) {
    if (events_item(events))
        return REFUSE(events->reading, events->line, "there are more `lists` than `vertices`");
    return !events->broken;
}

bool read_list_condition(events_t *events, list_conditions_t *conditions) {
    bool is_class = word_is(events->word, "class");
    if (!events_next(events))
        return false;
    if (!is_class) {
        conditions->has_max_crossings = true;
        return word_number(events->word, &conditions->max_crossings) ||
               REFUSE(events->reading, events->line,
                      "`max-crossings` must be a whole number, not '%s'", shown(events->word).text);
    }
    conditions->has_class = true;
    for (conditions->kind = 0; conditions->kind < CLASS_COUNT; conditions->kind++)
        if (word_is(events->word, class_names[conditions->kind]))
            return true;
    return REFUSE(events->reading, events->line, "'%s' is no class of drawings",
                  shown(events->word).text);
}

bool read_list_lengths(events_t *events, uint32_t vertices, list_outline_t *outline) {
    outline->conditions.vertices = vertices;
    return count_to_last_list(events, vertices, outline->lengths) &&
           count_items(events, &outline->lengths[vertices]) && leave_last_list(events);
}

bool finish_list_outline(reading_t *reading, const list_outline_t *outline, record_t *record) {
    if (outline->conditions.vertices == 0)
        return REFUSE(reading, 0, "the claim complete-list needs its `lists`");
    list_outline_t *copy = allocate(1, sizeof *copy, reading->fault);
    if (!copy)
        return false;
    *copy = *outline;
    record->proof = (proof_t){.claim = CLAIM_COMPLETE_LIST, .data = copy, .free_data = free};
    record->has_proof = true;
    return instance_make_complete(&record->instance, copy->conditions.vertices, reading->fault);
}

/* The section `lists`. There may be millions of items, so their spellings share one array. */
#include "claims.h"

#include <string.h>

typedef struct {
    size_t items, item_capacity, bytes, byte_capacity;
} usage_t;

/* Returns an array with room for `needed` elements, or null. */
static void *with_room(reader_t *reader, void *array, size_t *capacity, size_t needed,
                       size_t size) {
    if (needed < *capacity)
        return array;
    *capacity = needed + needed / 2 + 64;
    return resize(reader->verdict, array, (int64_t)*capacity, size);
}

static void read_item(reader_t *reader, complete_list_t *claim, usage_t *used) {
    /* F3: an item is a string. */
    const yaml_event_t *event = &reader->event;
    expect_string(reader);
    if (reader->stopped)
        return;
    size_t length = event->data.scalar.length;
    claim->items =
        with_room(reader, claim->items, &used->item_capacity, used->items, sizeof *claim->items);
    claim->spellings =
        with_room(reader, claim->spellings, &used->byte_capacity, used->bytes + length, 1);
    if (!claim->items || !claim->spellings) {
        reader->stopped = true;
        return;
    }
    claim->items[used->items++] = (list_item_t){used->bytes, length, reader->line};
    memcpy(claim->spellings + used->bytes, event->data.scalar.value, length);
    used->bytes += length;
}

complete_list_t read_lists(reader_t *reader) {
    complete_list_t claim = {.line = reader->key_line};
    usage_t used = {0};
    list_t lists = open_list(reader, sizeof(item_range_t));
    item_range_t *range;
    while ((range = next_item(reader, &lists))) {
        *range = (item_range_t){.first = used.items, .line = open_list(reader, 0).line};
        while (has_more(reader))
            read_item(reader, &claim, &used);
        range->count = used.items - range->first;
    }
    claim.lists = lists.items;
    claim.list_count = (size_t)lists.count;
    return claim;
}

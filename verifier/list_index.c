#include "list_index.h"

#include <stdlib.h>

/* At least half of the slots stay free, so every probe ends. */
bool new_index(index_t *index, int n, size_t count) {
    index->size = canonical_size(n);
    index->texts = calloc(count + 1, index->size + 1);
    index->slot_count = 2 * count + 1;
    index->slots = calloc(index->slot_count, sizeof *index->slots);
    return index->texts && index->slots;
}

void free_index(index_t *index) {
    free(index->texts);
    free(index->slots);
}

uint8_t *index_text(const index_t *index, size_t item) {
    /*@ assert 0 <= item * index->size <= item * CANONICAL_SIZE; */
    /*@ assert item * index->size + index->size <= items_in(index) * index->size; */
    return index->texts + item * index->size;
}

/* The slot that holds this text, or else the free one where it belongs. The hash, which is FNV-1a,
 * only says where to start looking. */
/*@ requires index_ok(index) && \valid_read(text + (0 .. index->size - 1));
    assigns \nothing; ensures \result < index->slot_count; */
static size_t slot_of(const index_t *index, const uint8_t *text) {
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    /*@ loop assigns i, hash; */
    for (size_t i = 0; i < index->size; i++)
        hash = (hash ^ text[i]) * UINT64_C(0x100000001b3);
    size_t slot = (size_t)(hash % index->slot_count);
    /*@ loop invariant slot < index->slot_count; loop assigns slot; */
    while (index->slots[slot] != 0 &&
           order_of_texts(index_text(index, index->slots[slot] - 1), text, index->size) != 0)
        slot = (slot + 1) % index->slot_count;
    return slot;
}

size_t index_enter(index_t *index, size_t item) {
    size_t slot = slot_of(index, index_text(index, item));
    if (index->slots[slot] == 0)
        index->slots[slot] = (uint32_t)item + 1;
    return index->slots[slot] - 1;
}

bool index_has(const index_t *index, const uint8_t *text) {
    return index->slots[slot_of(index, text)] != 0;
}

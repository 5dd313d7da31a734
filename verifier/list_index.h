/* The canonical texts of a list, with a hash table to find them. */
#pragma once

#include "list_system.h"

typedef struct {
    size_t size;    /* of each text */
    uint8_t *texts; /* of the items, in their order */
    size_t slot_count;
    uint32_t *slots; /* an item's number plus 1, or 0 in a free slot */
} index_t;

/*@ logic integer items_in(index_t *index) = index->slot_count / 2;

    predicate index_ok(index_t *index) =
        \valid_read(index) && index->size <= CANONICAL_SIZE && 1 <= index->slot_count < 1LL << 32 &&
        \valid(index->texts + (0 .. items_in(index) * index->size - 1)) &&
        \valid(index->slots + (0 .. index->slot_count - 1)) &&
        \forall integer s; 0 <= s < index->slot_count ==> index->slots[s] <= items_in(index);
*/

/* Makes room for up to INT_MAX systems on n vertices. Returns false if memory runs out. */
/*@ requires \valid(index) && 1 <= n <= LIST_VERTICES && count <= 2147483647;
    assigns index->size, index->texts, index->slot_count, index->slots;
    ensures \result ==> index_ok(index) && items_in(index) == count; */
bool new_index(index_t *index, int n, size_t count);
/*@ assigns \nothing; */
void free_index(index_t *index);

/*@ requires index_ok(index) && item < items_in(index);
    assigns \nothing; ensures \valid(\result + (0 .. index->size - 1)); */
uint8_t *index_text(const index_t *index, size_t item);

/* Enters an item whose text is filled in. Returns the first entered item with the same text. */
/*@ requires index_ok(index) && item < items_in(index);
    assigns ANY_WORDS; ensures index_ok(index); */
size_t index_enter(index_t *index, size_t item);
/*@ requires index_ok(index) && \valid_read(text + (0 .. index->size - 1)); assigns \nothing; */
bool index_has(const index_t *index, const uint8_t *text);

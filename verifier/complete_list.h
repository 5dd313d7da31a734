/* The claim `complete-list`: the rules C of spec/complete-list.md, on plain data. */
#pragma once

#include "list_fives.h"
#include "parallel.h"

enum { MAX_LISTED_CROSSINGS = 1000000 };

typedef struct {
    size_t start, length; /* of its spelling, within `spellings` */
    size_t line;
} list_item_t;

typedef struct {
    size_t first, count; /* of its items, within `items` */
    size_t line;
} item_range_t;

typedef struct {
    size_t line; /* of the key `lists` */
    size_t list_count;
    item_range_t *lists;
    list_item_t *items;
    char *spellings;
} complete_list_t;

/* What the instance says of the last list. */
typedef struct {
    int vertices;
    bool has_max_crossings;
    int max_crossings;
    family_t family;
} conditions_t;

/*@ predicate lists_ok(complete_list_t *c) =
        \valid_read(c) && \valid_read(c->lists + (0 .. c->list_count - 1)) &&
        \forall integer k; 0 <= k < c->list_count ==>
            0 <= c->lists[k].count <= 2147483647 && 0 <= c->lists[k].first <= 2147483647 &&
            \forall integer i; c->lists[k].first <= i < c->lists[k].first + c->lists[k].count ==>
                \valid_read(c->items + i) &&
                \valid_read(c->spellings + c->items[i].start + (0 .. c->items[i].length - 1));

    predicate conditions_ok(conditions_t c) =
        1 <= c.vertices <= LIST_VERTICES && 0 <= c.max_crossings <= MAX_LISTED_CROSSINGS;
*/

typedef struct {
    const char *rule;
    size_t line;
    char text[SPELLING_SIZE + 64];
} list_fault_t;

/* Returns whether the claim is valid. If not, the fault names a rule C, or L3. */
/*@ requires lists_ok(claim) && conditions_ok(conditions);
    assigns ANY_BYTES, ANY_WORDS, ANY_FLAGS, ANY_LONGS, ANY_SHORTS;
    ensures \result ==> claim->list_count == conditions.vertices; */
bool check_complete_list(const complete_list_t *claim, conditions_t conditions,
                         const workers_t *workers, list_fault_t *fault);

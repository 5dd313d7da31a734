/* One list of a `complete-list`, its two tests, and how threads run them. */
#pragma once

#include "complete_list.h"
#include "list_search.h"

/* List k, and what it is held against. */
typedef struct {
    const complete_list_t *claim;
    int k;
    next_list_t list;
} level_t;

/*@ predicate has_list(complete_list_t *claim, integer k) =
        lists_ok(claim) && 1 <= k <= LIST_VERTICES && k <= claim->list_count;

    predicate has_item(complete_list_t *claim, integer k, integer number) =
        has_list(claim, k) && number < claim->lists[k - 1].count;

    predicate level_ok(level_t *level) =
        \valid_read(level) && has_list(level->claim, level->k) && next_ok(&level->list) &&
        items_in(level->list.index) == level->claim->lists[level->k - 1].count;
*/

/* complete_list.c. */

/*@ requires level_ok(level) && has_item(level->claim, level->k, number);
    assigns ANY_BYTES, ANY_SHORTS; */
bool check_item(const level_t *level, size_t number, list_fault_t *fault);

/*@ requires level_ok(level) && has_item(level->claim, level->k - 1, number);
    assigns ANY_BYTES, ANY_SHORTS; */
bool check_parent(const level_t *level, size_t number, list_fault_t *fault);

/* list_threads.c. */

/* The first number below `count` for which check_item() fails, or `count`. */
/*@ requires level_ok(level) && count == level->claim->lists[level->k - 1].count;
    assigns ANY_BYTES, ANY_SHORTS; */
size_t threads_on_items(const level_t *level, const workers_t *workers, size_t count);

/* Likewise for check_parent(). */
/*@ requires level_ok(level) && level->k > 1 && count == level->claim->lists[level->k - 2].count;
    assigns ANY_BYTES, ANY_SHORTS; */
size_t threads_on_parents(const level_t *level, const workers_t *workers, size_t count);

/* Describes a broken rule. Always returns false. */
/*@ assigns \nothing; ensures \result == 0; */
__attribute__((format(printf, 4, 5))) bool broken(list_fault_t *fault, const char *rule,
                                                  size_t line, const char *format, ...);

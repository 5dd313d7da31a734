/* The lists are checked from the smallest up: first each item, then the list against the one
 * before. Threads only find out where the first fault is; that test is run again to describe it. */
#include "complete_list.h"

#include "list_level.h"

/* K(k). Without `max-crossings` it is more than any system has. */
/*@ requires conditions_ok(conditions);
    assigns \nothing; ensures 0 <= \result <= MAX_LISTED_CROSSINGS; */
static int crossings_allowed(conditions_t conditions, int k) {
    if (!conditions.has_max_crossings)
        return MAX_LISTED_CROSSINGS;
    int allowed = conditions.max_crossings;
    /*@ loop invariant size <= LIST_VERTICES && 0 <= allowed <= MAX_LISTED_CROSSINGS;
        loop assigns size, allowed; */
    for (int size = conditions.vertices; size > k && size > 4; size--) {
        /*@ assert 0 <= allowed * (size - 4) <= MAX_LISTED_CROSSINGS * (size - 4); */
        allowed = allowed * (size - 4) / size;
    }
    return allowed;
}

/*@ requires has_item(claim, k, number); assigns \nothing; ensures \valid_read(\result);
    ensures \valid_read(claim->spellings + \result->start + (0 .. \result->length - 1)); */
static const list_item_t *item_of(const complete_list_t *claim, int k, size_t number) {
    return &claim->items[claim->lists[k - 1].first + number];
}

/*@ requires has_item(claim, k, number) && \valid(system);
    assigns *system, ANY_BYTES; ensures system->n == k; */
static bool read_system(const complete_list_t *claim, int k, size_t number, system_t *system) {
    const list_item_t *item = item_of(claim, k, number);
    return system_from_spelling(system, k, claim->spellings + item->start, item->length);
}

/* The rules C2 to C5. An item that passes leaves its canonical text in its place in the index. */
bool check_item(const level_t *level, size_t number, list_fault_t *fault) {
    int k = level->k;
    size_t line = item_of(level->claim, k, number)->line;
    system_t system;
    if (!read_system(level->claim, k, number, &system))
        return broken(fault, "C2", line, "item %zu of list %d is not a rotation system of K%d",
                      number + 1, k, k);
    int v[5] = {0};
    int undrawable = find_undrawable(level->list.fives, &system, v);
    if (undrawable == 4)
        return broken(fault, "C3", line, "item %zu of list %d has no drawing on %d, %d, %d, %d",
                      number + 1, k, v[0], v[1], v[2], v[3]);
    if (undrawable == 5)
        return broken(fault, "C3", line, "item %zu of list %d has no drawing on %d, %d, %d, %d, %d",
                      number + 1, k, v[0], v[1], v[2], v[3], v[4]);
    loads_t loads = system_loads(&system);
    if (loads.crossings > level->list.max_crossings)
        return broken(fault, "C4", line, "item %zu of list %d has %d crossings, more than %d",
                      number + 1, k, loads.crossings, level->list.max_crossings);
    if (!in_family(&system, level->list.family))
        return broken(fault, "C5", line, "item %zu of list %d is not in the class", number + 1, k);
    uint8_t text[CANONICAL_SIZE];
    canonical_text(&system, &loads, text);
    copy_text(index_text(level->list.index, number), text, level->list.index->size);
    return true;
}

/* Rule C8, for one item of list k-1. That list has passed all rules. */
bool check_parent(const level_t *level, size_t number, list_fault_t *fault) {
    system_t parent, missing;
    read_system(level->claim, level->k - 1, number, &parent);
    if (!find_missing(&level->list, &parent, &missing))
        return true;
    char spelling[SPELLING_SIZE];
    system_spell(&missing, spelling);
    return broken(fault, "C8", level->claim->lists[level->k - 1].line,
                  "list %d lacks the class of \"%s\"", level->k, spelling);
}

/*@ requires level_ok(level) && index == level->list.index;
    assigns ANY_BYTES, ANY_WORDS, ANY_SHORTS; */
static bool check_level(const level_t *level, index_t *index, const workers_t *workers,
                        list_fault_t *fault) {
    int k = level->k;
    const item_range_t *list = &level->claim->lists[k - 1];
    size_t failure = threads_on_items(level, workers, list->count);
    if (failure < list->count) {
        check_item(level, failure, fault);
        return false;
    }
    /*@ loop invariant index_ok(index); loop assigns number, ANY_WORDS; */
    for (size_t number = 0; number < list->count; number++) {
        size_t first = index_enter(index, number);
        if (first != number)
            return broken(fault, "C6", item_of(level->claim, k, number)->line,
                          "items %zu and %zu of list %d are in one class", first + 1, number + 1,
                          k);
    }
    if (k <= 3 && list->count == 0)
        return broken(fault, "C7", list->line, "list %d is empty", k);
    if (k <= 3)
        return true;

    size_t parents = level->claim->lists[k - 2].count;
    failure = threads_on_parents(level, workers, parents);
    if (failure < parents) {
        check_parent(level, failure, fault);
        return false;
    }
    return true;
}

bool check_complete_list(const complete_list_t *claim, conditions_t conditions,
                         const workers_t *workers, list_fault_t *fault) {
    if (claim->list_count != (size_t)conditions.vertices)
        return broken(fault, "C1", claim->line, "there are %zu lists for %d vertices",
                      claim->list_count, conditions.vertices);
    fives_t fives = {0};
    make_fives(&fives, conditions.family);
    bool valid = true;
    /*@ loop invariant 1 <= k; loop assigns k, valid, ANY_BYTES, ANY_WORDS, ANY_SHORTS; */
    for (int k = 1; valid && k <= conditions.vertices; k++) {
        index_t index = {0};
        level_t level = {
            claim, k, {&fives, conditions.family, crossings_allowed(conditions, k), &index}};
        if (new_index(&index, k, claim->lists[k - 1].count))
            valid = check_level(&level, &index, workers, fault);
        else
            valid = broken(fault, "L3", claim->lists[k - 1].line, "out of memory");
        free_index(&index);
    }
    return valid;
}

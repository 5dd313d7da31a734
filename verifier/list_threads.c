/* Hands the tests of a list to the threads, and writes their messages. No rule is decided here. */
#include "list_level.h"

#include <stdarg.h>

bool broken(list_fault_t *fault, const char *rule, size_t line, const char *format, ...) {
    fault->rule = rule;
    fault->line = line;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fault->text, sizeof fault->text, format, arguments);
    va_end(arguments);
    return false;
}

static bool item_passes(const void *level, size_t number) {
    list_fault_t unused;
    return check_item(level, number, &unused);
}

static bool parent_passes(const void *level, size_t number) {
    list_fault_t unused;
    return check_parent(level, number, &unused);
}

size_t threads_on_items(const level_t *level, const workers_t *workers, size_t count) {
    char activity[64];
    snprintf(activity, sizeof activity, "checking the items of list %d", level->k);
    return first_failure(workers, activity, count, item_passes, level);
}

size_t threads_on_parents(const level_t *level, const workers_t *workers, size_t count) {
    char activity[64];
    snprintf(activity, sizeof activity, "extending the items of list %d", level->k - 1);
    return first_failure(workers, activity, count, parent_passes, level);
}

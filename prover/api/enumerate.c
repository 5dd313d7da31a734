/* The drawings of K_n. They can be too many to keep, so they are passed on as they are found. */
#include "api/objects.h"

#include "base/system.h"
#include "io/write/list.h"
#include "questions/enumerate/conditions.h"

enum { MAX_THREADS = 1024 };

static bool check_scope(const atcert_scope *scope, fault_t *fault) {
    if (scope->vertices < 1)
        return FAIL(fault, FAULT_INPUT, "a graph has at least one vertex");
    if (scope->vertices > MAX_ENUMERATED)
        return FAIL(fault, FAULT_RESOURCE, "enumeration is limited to %d vertices", MAX_ENUMERATED);
    if (scope->min_crossings > MAX_STATED_CROSSINGS || scope->max_crossings > MAX_STATED_CROSSINGS)
        return FAIL(fault, FAULT_RESOURCE, "a bound is limited to %d crossings",
                    MAX_STATED_CROSSINGS);
    if (scope->threads > MAX_THREADS)
        return FAIL(fault, FAULT_RESOURCE, "there can be at most %d threads", MAX_THREADS);
    if (scope->max_crossings >= 0 && scope->min_crossings > scope->max_crossings)
        return FAIL(fault, FAULT_INPUT, "the least number of crossings is above the greatest");
    return true;
}

static bool find_conditions(const atcert_scope *scope, list_conditions_t *conditions,
                            fault_t *fault) {
    *conditions = (list_conditions_t){.vertices = scope->vertices,
                                      .has_max_crossings = scope->max_crossings >= 0,
                                      .max_crossings = (uint32_t)scope->max_crossings,
                                      .has_class = scope->class_name != NULL};
    return check_scope(scope, fault) &&
           (!scope->class_name || class_from_name(scope->class_name, &conditions->kind, fault));
}

static unsigned threads_of(const atcert_scope *scope) {
    return scope->threads > 0 ? scope->threads : system_cores();
}

typedef struct {
    atcert_visitor visit;
    void *context;
    bool ended;
} visit_t;

static bool visit_class(const rotations_t *rotations, void *context, fault_t *fault) {
    visit_t *visit = context;
    visit->ended = visit->visit(rotations->order, visit->context) != 0;
    return !visit->ended || FAIL(fault, FAULT_RESOURCE, "the visitor has ended the enumeration");
}

atcert_status atcert_enumerate(const atcert_scope *scope, const atcert_budget *budget,
                               atcert_visitor visit, void *context, unsigned long long *count) {
    list_conditions_t conditions;
    *count = 0;
    if (!find_conditions(scope, &conditions, api_fault()))
        return api_status(false);
    budget_t left = api_budget(budget);
    visit_t visiting = {visit, context, false};
    enumeration_t enumeration =
        enumeration_of_list(&conditions, scope->vertices, threads_of(scope));
    if (scope->min_crossings > (long)enumeration.scope.min_crossings)
        enumeration.scope.min_crossings = (uint32_t)scope->min_crossings;
    enumeration.budget = &left;
    enumeration.visit = visit ? visit_class : NULL;
    enumeration.context = &visiting;
    tally_t tally = {0};
    bool done = enumerate(&enumeration, &tally, api_fault());
    *count = tally.classes;
    return visiting.ended ? ATCERT_STOPPED : api_status_within(done, &left);
}

static bool write_class(const rotations_t *rotations, void *context, fault_t *fault) {
    list_writer_t *writer = context;
    write_list_system(writer, rotations);
    return api_check_written(writer->file, fault);
}

static bool write_lists(const atcert_scope *scope, const budget_t *budget, FILE *file,
                        fault_t *fault) {
    list_conditions_t conditions;
    if (!find_conditions(scope, &conditions, fault))
        return false;
    if (scope->min_crossings > 0)
        return FAIL(fault, FAULT_INPUT, "a complete list cannot state a least number of crossings");
    list_writer_t writer = {.file = file};
    write_list_claim(file, &conditions);
    for (uint32_t k = 1; k <= conditions.vertices; k++) {
        enumeration_t enumeration = enumeration_of_list(&conditions, k, threads_of(scope));
        enumeration.budget = budget;
        enumeration.visit = write_class;
        enumeration.context = &writer;
        tally_t tally;
        if (!enumerate(&enumeration, &tally, fault))
            return false;
        write_list_end(&writer);
    }
    fflush(file);
    return api_check_written(file, fault);
}

atcert_status atcert_complete_list_text(const atcert_scope *scope, const atcert_budget *budget,
                                        atcert_text *text) {
    budget_t left = api_budget(budget);
    buffer_t buffer;
    bool done =
        buffer_open(&buffer, api_fault()) && write_lists(scope, &left, buffer.file, api_fault());
    return api_status_within(api_finish_text(&buffer, done, text), &left);
}

atcert_status atcert_complete_list_write(unsigned vertices, long max_crossings,
                                         const char *class_name, FILE *file) {
    atcert_scope scope = {vertices, 0, max_crossings, class_name, 1};
    return api_status(write_lists(&scope, NULL, file, api_fault()));
}

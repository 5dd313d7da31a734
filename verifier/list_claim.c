/* The claim `complete-list`: its limits and its VALID line. */
#include "certificate.h"

/*@ requires \valid_read(certificate) && lists_ok(&certificate->lists);
    requires 1 <= certificate->instance.n && 0 <= certificate->instance.max_crossings.value; */
bool check_list_claim(const certificate_t *certificate, verdict_t *verdict) {
    const instance_t *instance = &certificate->instance;
    /* L1. */
    if (instance->n > LIST_VERTICES)
        return reject(verdict, "L1", instance->line, "the limit for a list is 16 vertices");
    if (instance->max_crossings.value > MAX_LISTED_CROSSINGS)
        return reject(verdict, "L1", instance->max_crossings.line, "the limit is 1000000");

    const complete_list_t *claim = &certificate->lists;
    conditions_t conditions = {.vertices = instance->n,
                               .has_max_crossings = instance->max_crossings.line > 0,
                               .max_crossings = (int)instance->max_crossings.value,
                               .family = instance->class.line ? instance->class.index : NO_FAMILY};
    list_fault_t fault = {0};
    if (!check_complete_list(claim, conditions, &certificate->workers, &fault))
        return reject(verdict, fault.rule, fault.line, "%s", fault.text);

    state(verdict, "vertices=%d classes=%zu", instance->n, claim->lists[instance->n - 1].count);
    if (conditions.has_max_crossings)
        state(verdict, "max-crossings=%d", conditions.max_crossings);
    if (instance->class.line)
        state(verdict, "class=%s", instance->class.name);
    return true;
}

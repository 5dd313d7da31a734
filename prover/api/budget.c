#include "api/objects.h"
#include "base/memory.h"

atcert_status atcert_budget_new(double seconds, atcert_budget **budget) {
    *budget = NULL;
    if (!(seconds >= 0))
        return api_status(FAIL(api_fault(), FAULT_INPUT, "the seconds must be 0 or more"));
    atcert_budget *made = allocate(1, sizeof *made, api_fault());
    if (made) {
        made->budget.stop = &made->stop;
        budget_start(&made->budget, seconds);
    }
    *budget = made;
    return api_status(made != NULL);
}

void atcert_budget_stop(atcert_budget *budget) {
    atomic_store(&budget->stop, true);
}

void atcert_budget_free(atcert_budget *budget) {
    free(budget);
}

budget_t api_budget(const atcert_budget *budget) {
    return budget ? budget->budget : (budget_t){0};
}

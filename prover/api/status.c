#include "api/objects.h"

_Static_assert((int)ATCERT_BAD_INPUT == FAULT_INPUT && (int)ATCERT_NO_RESOURCE == FAULT_RESOURCE &&
                   (int)ATCERT_INTERNAL_ERROR == FAULT_INTERNAL,
               "a status is the kind of its fault");

static _Thread_local fault_t last_fault;

fault_t *api_fault(void) {
    return &last_fault;
}

atcert_status api_status(bool done) {
    return done ? ATCERT_OK : (atcert_status)last_fault.kind;
}

atcert_status api_status_within(bool done, const budget_t *budget) {
    if (done || last_fault.kind != FAULT_RESOURCE || !budget_spent(budget))
        return api_status(done);
    fault_set(&last_fault, FAULT_RESOURCE, "the time ran out before there was an answer");
    return ATCERT_STOPPED;
}

const char *atcert_error(void) {
    return last_fault.message;
}

const char *atcert_version(void) {
    return ATCERT_VERSION;
}

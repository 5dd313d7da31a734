/* What the opaque types of atcert.h hold. */
#ifndef ATCERT_API_OBJECTS_H
#define ATCERT_API_OBJECTS_H

#pragma GCC visibility push(default)
#include "api/atcert.h"
#pragma GCC visibility pop

#include "base/budget.h"
#include "base/buffer.h"
#include "base/spelling.h"
#include "model/claim.h"

struct atcert_instance {
    instance_t instance;
};

struct atcert_certificate {
    atcert_instance subject;
    proof_t proof;
    char *file; /* where it was read, or NULL */
    size_t line;
};

struct atcert_budget {
    budget_t budget;
    atomic_bool stop;
};

/* This thread's fault, which atcert_error() shows. */
fault_t *api_fault(void);

/* ATCERT_OK, or the kind of this thread's fault. */
atcert_status api_status(bool done);

/* The same, but ATCERT_STOPPED for a call that has failed because its budget is spent. */
atcert_status api_status_within(bool done, const budget_t *budget);

/* The budget to pass on. For NULL it has no limit. */
budget_t api_budget(const atcert_budget *budget);

/* Closes the buffer, which may have failed to open, and if all is well gives its bytes away. */
bool api_finish_text(buffer_t *buffer, bool done, atcert_text *text);

/* Fails if a write to the file has failed. */
bool api_check_written(FILE *file, fault_t *fault);

/* Refuses a list of options with a name that is not among the `known`, which end with NULL. */
bool api_check_options(const char *const *options, const char *const *known, fault_t *fault);

/* The last value for this name, or NULL. */
const char *api_option(const char *const *options, const char *name);

/* Finds that value among the choices. Without one, *index stays as it is. */
bool api_option_choice(const char *const *options, const char *name, const char *const *choices,
                       size_t count, size_t *index, fault_t *fault);

/* What the option "spelling" asks for. */
bool api_option_speller(const char *const *options, speller_t **spell, fault_t *fault);

/* Hands the instance to the caller if it is `made`, and else frees it. */
atcert_status api_finish_instance(atcert_instance **instance, bool made);

/* The caller frees the copy even on failure. */
bool api_copy_instance(instance_t *copy, const instance_t *instance, fault_t *fault);

/* Copies `count` texts into a new array, or returns NULL. */
char **api_copy_texts(const char *const *texts, size_t count, fault_t *fault);

/* As graph_find_edge, but NO_EDGE comes with a fault. */
edge_t api_find_edge(const instance_t *instance, vertex_t a, vertex_t b, fault_t *fault);

/* Whether the instance is a complete graph that is given by its points alone. */
bool api_is_point_set(const instance_t *instance);

/* Gives a point set or signs the rotations of their drawing, and leaves other instances alone. */
bool api_derive_rotations(instance_t *instance, fault_t *fault);

#endif

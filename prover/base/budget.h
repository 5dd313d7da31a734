/* The time that one search may take, and its way to say how far it is. */
#ifndef ATCERT_BASE_BUDGET_H
#define ATCERT_BASE_BUDGET_H

#include <stdatomic.h>
#include <stdbool.h>

/* A zeroed budget has no limit. Every function also takes NULL for that. */
typedef struct {
    double deadline;         /* on a monotonic clock, or 0 */
    const atomic_bool *stop; /* ends the search early once it is set; may be NULL */
    void (*listener)(const char *state, void *context); /* may be NULL */
    void *context;
} budget_t;

/* Allows so many seconds from now on. With 0 there is no limit. */
void budget_start(budget_t *budget, double seconds);

/* Whether someone has set `stop`, and so is waiting for the search to end. */
bool budget_stopped(const budget_t *budget);

/* Whether the search must end now, for that reason or for lack of time. It costs one look at the
 * clock. */
bool budget_spent(const budget_t *budget);

/* Tells the listener where the search stands, in a few words: "lower 5, upper 8". */
void budget_report(const budget_t *budget, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif

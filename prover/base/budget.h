/* The time that one search may take, and its way to say how far it is. */
#ifndef ATCERT_BASE_BUDGET_H
#define ATCERT_BASE_BUDGET_H

#include <stdatomic.h>
#include <stdbool.h>

/* A zeroed budget has no limit. Every function also takes NULL for that. */
typedef struct {
    double deadline;         /* on a monotonic clock, or 0 */
    const atomic_bool *stop; /* ends the search early once it is set; may be NULL */
    /* Is asked, often and on the thread that began the search, whether to end it. After one yes it
     * must keep saying yes. May be NULL. */
    bool (*should_stop)(void *context);
    void (*listener)(const char *state, void *context); /* may be NULL */
    void *context;                                      /* of both callbacks */
} budget_t;

/* Allows so many seconds from now on. With 0 there is no limit. */
void budget_start(budget_t *budget, double seconds);

/* Whether the search must end now. It costs one look at the clock, and one call of `should_stop`.
 */
bool budget_spent(const budget_t *budget);

/* Tells the listener where the search stands, in a few words: "lower 5, upper 8". */
void budget_report(const budget_t *budget, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif

#include "base/budget.h"

#include <stdarg.h>
#include <stdio.h>
#include <time.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

void budget_start(budget_t *budget, double seconds) {
    if (budget)
        budget->deadline = seconds > 0 ? now() + seconds : 0;
}

bool budget_stopped(const budget_t *budget) {
    return budget && budget->stop && atomic_load(budget->stop);
}

bool budget_spent(const budget_t *budget) {
    return budget_stopped(budget) || (budget && budget->deadline > 0 && now() >= budget->deadline);
}

void budget_report(const budget_t *budget, const char *format, ...) {
    if (!budget || !budget->listener)
        return;
    char state[128];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(state, sizeof state, format, arguments);
    va_end(arguments);
    budget->listener(state, budget->context);
}

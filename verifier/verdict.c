#include "verdict.h"

#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

/* Each array is preceded by a link, and the links form a ring through the verdict. */
typedef struct link {
    struct link *previous, *next;
} link_t;

struct verdict {
    const char *rule; /* null while no rule is broken */
    const char *advice;
    size_t line;
    char message[400], facts[256];
    link_t ring;
};

bool reject(verdict_t *verdict, const char *rule, size_t line, const char *message, ...) {
    if (verdict->rule)
        return false;
    verdict->rule = rule;
    verdict->line = line;
    va_list arguments;
    va_start(arguments, message);
    vsnprintf(verdict->message, sizeof verdict->message, message, arguments);
    va_end(arguments);
    return false;
}

void advise(verdict_t *verdict, const char *advice) {
    if (!verdict->advice)
        verdict->advice = advice;
}

void state(verdict_t *verdict, const char *facts, ...) {
    size_t used = strlen(verdict->facts);
    used += (size_t)snprintf(verdict->facts + used, sizeof verdict->facts - used, " ");
    va_list arguments;
    va_start(arguments, facts);
    vsnprintf(verdict->facts + used, sizeof verdict->facts - used, facts, arguments);
    va_end(arguments);
}

const char *facts_of(const verdict_t *verdict) {
    return verdict->facts;
}

int outcome_of(const verdict_t *verdict) {
    const char *rule = verdict->rule;
    if (!rule)
        return ALL_VALID;
    if (rule[0] == 'L')
        return PAST_LIMIT;
    if (rule[0] == 'F' || rule[0] == 'I' || strcmp(rule, "R2") == 0 || strcmp(rule, "R3") == 0)
        return MALFORMED;
    return SOME_REJECTED;
}

void report(const verdict_t *verdict, const char *file, FILE *out, FILE *err) {
    if (outcome_of(verdict) == SOME_REJECTED)
        fprintf(out, "REJECTED %s: %s\n", verdict->rule, verdict->message);
    fflush(out);
    fprintf(err, "atcert-verify: %s:%zu: %s: %s\n", file, verdict->line, verdict->rule,
            verdict->message);
    if (verdict->advice)
        fprintf(err, "atcert-verify: %s\n", verdict->advice);
}

/* ---- Memory ---- */

void *resize(verdict_t *verdict, void *array, int64_t count, size_t size) {
    link_t *old = array ? (link_t *)array - 1 : NULL, *link = NULL;
    if ((uint64_t)count <= INT_MAX && (uint64_t)count * size <= SIZE_MAX / 2)
        link = realloc(old, sizeof *link + (size_t)count * size);
    if (!link) {
        reject(verdict, "L3", 1, "out of memory");
        return NULL;
    }
    if (!array)
        *link = (link_t){&verdict->ring, verdict->ring.next};
    link->previous->next = link;
    link->next->previous = link;
    return link + 1;
}

void *allocate(verdict_t *verdict, int64_t count, size_t size) {
    void *array = resize(verdict, NULL, count, size);
    return array ? memset(array, 0, (size_t)count * size) : NULL;
}

uint32_t *new_words(verdict_t *verdict, int64_t count) {
    return allocate(verdict, count, sizeof(uint32_t));
}

verdict_t *create_verdict(void) {
    verdict_t *verdict = malloc(sizeof *verdict);
    if (verdict)
        *verdict = (verdict_t){.ring = {&verdict->ring, &verdict->ring}};
    return verdict;
}

const void *newest_array(const verdict_t *verdict) {
    return verdict->ring.next;
}

void free_arrays_after(verdict_t *verdict, const void *newest) {
    link_t *link = verdict->ring.next;
    while (link != newest) {
        link_t *next = link->next;
        free(link);
        link = next;
    }
    verdict->ring.next = link;
    link->previous = &verdict->ring;
}

void clear_verdict(verdict_t *verdict) {
    free_arrays_after(verdict, &verdict->ring);
    *verdict = (verdict_t){.ring = {&verdict->ring, &verdict->ring}};
}

void destroy_verdict(verdict_t *verdict) {
    clear_verdict(verdict);
    free(verdict);
}

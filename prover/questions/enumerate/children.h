/* One step of canonical augmentation: the classes of K_{n+1} that belong to one class of K_n. A
 * class belongs to what is left without its canonical vertex, which is one with the most crossings
 * on its edges. */
#ifndef ATCERT_ENUMERATE_CHILDREN_H
#define ATCERT_ENUMERATE_CHILDREN_H

#include "questions/enumerate/system.h"

typedef struct {
    unsigned min, max;
} range_t;

typedef struct {
    child_t *items; /* release with free() */
    size_t count, capacity;
} children_t;

/* Room for children_find, for one thread at a time. */
typedef struct search search_t;

search_t *search_make(fault_t *fault);
void search_free(search_t *search);

/* Appends the children whose crossings are in the range. The parent has 3 to MAX_PARENT vertices.
 * With `convex`, those that are not convex are left out. */
bool children_find(children_t *children, search_t *search, const system_t *parent,
                   range_t crossings, bool convex, fault_t *fault);

#endif

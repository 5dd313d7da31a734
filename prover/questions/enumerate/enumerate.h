/* The simple drawings of K_n, one rotation system to a class under relabelling and mirroring. */
#ifndef ATCERT_ENUMERATE_ENUMERATE_H
#define ATCERT_ENUMERATE_ENUMERATE_H

#include "base/budget.h"
#include "model/rotations.h"

enum {
    MAX_ENUMERATED = 12,            /* vertices */
    MAX_ENUMERATED_CROSSINGS = 495, /* one in each K4 */
    MAX_SYMMETRIES = 2 * MAX_ENUMERATED * (MAX_ENUMERATED - 1),
};

/* Which classes to find. */
typedef struct {
    uint32_t vertices; /* from 1 to MAX_ENUMERATED */
    uint32_t min_crossings, max_crossings;
    uint64_t shard, shards;
} scope_t;

/* What was found. */
typedef struct {
    uint64_t classes;
    uint64_t by_crossings[MAX_ENUMERATED_CROSSINGS + 1];
    uint64_t by_symmetries[MAX_SYMMETRIES + 1]; /* relabellings that keep or mirror the rotations */
    uint64_t split; /* a hash of the work that was dealt out, the same in all shards of a run */
} tally_t;

/* The rotations last until the visitor returns. Returning false, with a fault, ends the run. */
typedef bool class_visitor_t(const rotations_t *rotations, void *context, fault_t *fault);

/* A test on drawable systems that stays true when a vertex is deleted, and holds for K3. Row v
 * starts at order + v * stride. It is called from several threads. */
typedef struct {
    bool (*holds)(unsigned vertices, const uint8_t *order, size_t stride, const void *context);
    const void *context;
    bool convex; /* it holds only for convex drawings, so the search may drop the others early */
} filter_t;

typedef struct {
    scope_t scope;
    filter_t filter; /* zeroed, it keeps every class */
    unsigned threads;
    const budget_t *budget; /* may be NULL; once it is spent, the run fails with FAULT_RESOURCE */
    class_visitor_t *visit; /* may be NULL */
    void (*progress)(uint64_t classes, double fraction); /* may be NULL */
    void *context;
} enumeration_t;

/* Every class of K_n, in one shard. */
scope_t scope_whole(uint32_t vertices);

/* The most crossings that K_{n-1} has after K_n, with at most so many, loses a vertex with the most
 * of them. Each crossing has four vertices, so that vertex takes at least 4/n of them away. */
static inline uint32_t parent_crossings(uint32_t crossings, uint32_t n) {
    return n > 4 ? crossings * (n - 4) / n : 0;
}

/* Calls back on the caller's thread, in an order that does not depend on the number of threads. */
bool enumerate(const enumeration_t *enumeration, tally_t *tally, fault_t *fault);

/* Visits every class of K_n, with no further thread. */
bool enumerate_classes(uint32_t vertices, class_visitor_t *visit, void *context, fault_t *fault);

#endif

/* The classes and the usual statistics of a drawing of K_n, without proofs. */
#ifndef ATCERT_CLASSES_PROFILE_H
#define ATCERT_CLASSES_PROFILE_H

#include "base/budget.h"
#include "model/class.h"
#include "model/instance.h"

/* All drawings of an instance have the same profile. If there is none, all else is zero. */
typedef struct {
    bool drawable;
    bool in_class[CLASS_COUNT];
    uint64_t crossings;
    uint32_t uncrossed_edges;
    uint32_t empty_triangles; /* with no vertex on at least one side */
    uint32_t symmetries;      /* relabellings that keep or mirror the rotations */
} profile_t;

/* The instance has crossings or rotations. Fails if its graph is not complete. */
bool profile_instance(const instance_t *instance, profile_t *profile, fault_t *fault);

/* The same, but it fails with FAULT_RESOURCE if the budget, which may be NULL, runs out. */
bool profile_instance_within(const instance_t *instance, const budget_t *budget, profile_t *profile,
                             fault_t *fault);

#endif

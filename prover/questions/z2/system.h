/* The equations of the switches, one for each independent pair, for any subgraph of one instance.
 *
 * The pairs with an edge of a depth-first forest are eliminated first. What stays free is a side
 * for each back edge, and a fork for each forest edge together with another edge at its upper end.
 * Each pair of back edges then has one side and one fork in its equation, or no unknown at all.
 * docs/methods/z2.md says why. */
#ifndef ATCERT_Z2_SYSTEM_H
#define ATCERT_Z2_SYSTEM_H

#include "model/proof.h"
#include "questions/z2/forest.h"
#include "questions/z2/sides.h"

/* The first equation with a fork in it, which eliminates it: fork = sum + side[f]. */
typedef struct {
    uint16_t e, f; /* back edges; both 0 while there is no equation */
    bool sum;
} fork_t;

typedef struct {
    const graph_t *graph;
    uint64_t *wrong; /* for each edge, those with which the base drawing has the wrong parity */
    forest_t forest;
    size_t row_words;
    uint64_t *switches; /* sets of nodes: a row for each node's edge, then for each back edge */
    side_t *sides;
    fork_t *forks;
    size_t fork_capacity;
    uint32_t *first_fork; /* of each node's edge; add the place of the other edge */
    uint32_t *turns;      /* of each node, seen from one back edge */
    uint8_t *marks;       /* of each back edge */
    link_t conflict;      /* the equation that failed */
} system_t;

/* The caller frees it even on failure. */
bool system_make(system_t *system, const instance_t *instance, fault_t *fault);
void system_free(system_t *system);

bool system_eliminate(system_t *system, const subgraph_t *part, bool *solvable, fault_t *fault);

/* After an elimination of the whole graph that found it solvable. */
bool system_solution(system_t *system, solution_t *solution, fault_t *fault);

/* After an elimination that failed: lists the forest and the back edges that the contradiction
 * comes from, which fail by themselves. Returns their number. */
uint32_t system_core(system_t *system, edge_t *edges);

#endif

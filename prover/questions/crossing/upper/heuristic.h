/* Looks for a simple drawing with few crossings of a 2-connected graph. It starts from a planar
 * subgraph, routes the other edges through it, and then moves one vertex or edge at a time. */
#ifndef ATCERT_CROSSING_HEURISTIC_H
#define ATCERT_CROSSING_HEURISTIC_H

#include "base/budget.h"
#include "questions/crossing/upper/route.h"

enum { MAX_EDGES_TO_ROUTE = 2000 };

typedef struct {
    const graph_t *graph;
    sheet_t best; /* always simple */
    sheet_t current, spare;
    router_t router;
    planarity_t test;
    uint64_t moves_left; /* before the next fresh start */
    uint64_t run_length;
    uint32_t starts;
    uint64_t work_allowed;
    edge_t *edges; /* room for all edges, as are the next three */
    ends_t *links;
    uint32_t *marks;
    arc_t *star;
    budget_t grace; /* what is left for the first drawing after an interrupt */
    bool abandoned; /* that ran out, and there is no drawing */
} heuristic_t;

/* Makes a first drawing, which has no crossing if the graph is planar. Refuses a graph if it finds
 * no planar subgraph that lacks at most MAX_EDGES_TO_ROUTE edges. The caller frees the heuristic
 * even on failure. When the budget is spent, the drawing is finished but not improved. */
bool heuristic_start(heuristic_t *heuristic, const graph_t *graph, const budget_t *budget,
                     fault_t *fault);

void heuristic_free(heuristic_t *heuristic);

/* Goes on for about `work` visits of a dart, or until the best drawing has `enough` crossings. */
bool heuristic_improve(heuristic_t *heuristic, uint64_t work, uint32_t enough,
                       const budget_t *budget, fault_t *fault);

/* Takes a drawing that was found elsewhere. */
bool heuristic_offer(heuristic_t *heuristic, const planarization_t *map,
                     const planarity_t *embedding, fault_t *fault);

#endif

#include "questions/crossing/upper/heuristic.h"

#include "base/invariant.h"
#include "base/memory.h"

#include <string.h>

/* A run is a multiple of this many moves for each vertex, and cools from the first heat to 0. */
enum { MOVES_PER_VERTEX = 8 };
static const double FIRST_HEAT = 0.12;

static const double GRACE_SECONDS = 5;

void heuristic_free(heuristic_t *heuristic) {
    sheet_free(&heuristic->best);
    sheet_free(&heuristic->current);
    sheet_free(&heuristic->spare);
    router_free(&heuristic->router);
    planarity_free(&heuristic->test);
    free(heuristic->edges);
    free(heuristic->links);
    free(heuristic->marks);
    free(heuristic->star);
    *heuristic = (heuristic_t){0};
}

/* Without a first drawing there are no bounds to give. So that one goes on when the time is up, and
 * for a little while after an interrupt. A later one ends with the budget. */
static bool gives_up(heuristic_t *heuristic, const budget_t *budget) {
    if (heuristic->starts > 1)
        return budget_spent(budget);
    if (heuristic->grace.deadline == 0 && budget_stopped(budget))
        budget_start(&heuristic->grace, GRACE_SECONDS);
    heuristic->abandoned = budget_spent(&heuristic->grace);
    return heuristic->abandoned;
}

/* Counts the subdivision's edges in `marks`, and returns the link that has been counted most. An
 * edge that spoils a nearly planar graph lies in every subdivision. */
static uint32_t usual_suspect(heuristic_t *heuristic) {
    const subdivision_t *subdivision = &heuristic->test.subdivision;
    uint32_t suspect = 0;
    uint64_t most = 0;
    for (uint32_t p = 0; p < subdivision->path_count; p++)
        for (uint32_t i = 0; i < subdivision->paths[p].length; i++) {
            uint32_t link = dart_link(subdivision->paths[p].darts[i]);
            uint64_t score = (uint64_t)++heuristic->marks[heuristic->edges[link]] << 32 |
                             random_below(&heuristic->router.random, UINT32_MAX);
            if (score > most) {
                most = score;
                suspect = link;
            }
        }
    return suspect;
}

/* Moves edges to the end of `edges` until the first *count are planar, too many have gone, or the
 * budget is spent. Each lies on a cycle when it goes, so the rest stays connected. */
static bool find_planar_subgraph(heuristic_t *heuristic, const budget_t *budget, uint32_t *count,
                                 fault_t *fault) {
    const graph_t *graph = heuristic->graph;
    for (edge_t e = 0; e < graph->edges; e++) {
        heuristic->edges[e] = e;
        heuristic->links[e] = graph->ends[e];
        heuristic->marks[e] = 0;
    }
    for (*count = graph->edges; graph->edges - *count <= MAX_EDGES_TO_ROUTE; --*count) {
        if (!planarity_test(&heuristic->test, graph->vertices, heuristic->links, *count,
                            &heuristic->router.random, fault))
            return false;
        heuristic->router.work += 32 * (uint64_t)*count;
        if (heuristic->test.planar || gives_up(heuristic, budget))
            break;
        uint32_t link = usual_suspect(heuristic);
        edge_t suspect = heuristic->edges[link];
        heuristic->edges[link] = heuristic->edges[*count - 1];
        heuristic->links[link] = heuristic->links[*count - 1];
        heuristic->edges[*count - 1] = suspect;
    }
    return true;
}

static bool move_edge(heuristic_t *heuristic, edge_t e, fault_t *fault) {
    sheet_remove(&heuristic->current, sheet_first_dart(&heuristic->current, e));
    return route_edge(&heuristic->router, &heuristic->current, e, fault);
}

static bool is_crossed(const sheet_t *sheet, edge_t e) {
    return ends_at_crossing(sheet, sheet_first_dart(sheet, e));
}

/* Leaves the current drawing as it is if no planar subgraph turns up. Once the budget is spent, the
 * edges are drawn but not improved. */
static bool start_afresh(heuristic_t *heuristic, const budget_t *budget, fault_t *fault) {
    const graph_t *graph = heuristic->graph;
    /* The lengths of the runs are the ruler sequence 1, 2, 1, 4, 1, 2, 1, 8, ... */
    heuristic->starts++;
    heuristic->moves_left = heuristic->run_length = (uint64_t)MOVES_PER_VERTEX * graph->vertices
                                                    << bits_lowest(heuristic->starts);
    uint32_t count = 0;
    if (!find_planar_subgraph(heuristic, budget, &count, fault))
        return false;
    if (!heuristic->test.planar)
        return true;
    bool done =
        sheet_load_subgraph(&heuristic->current, heuristic->edges, count, &heuristic->test, fault);
    for (uint32_t i = count; done && i < graph->edges; i++) {
        if (heuristic->starts == 1 && gives_up(heuristic, budget))
            return true;
        done = route_edge(&heuristic->router, &heuristic->current, heuristic->edges[i], fault);
    }
    for (edge_t e = 0; done && heuristic->current.crossings > 0 && e < graph->edges; e++)
        done = !is_crossed(&heuristic->current, e) || budget_spent(budget) ||
               move_edge(heuristic, e, fault);
    return done;
}

/* An edge that has two points in common with e, or NO_EDGE. */
static edge_t met_twice(heuristic_t *heuristic, edge_t e) {
    const sheet_t *sheet = &heuristic->current;
    const ends_t *ends = sheet->graph->ends;
    for (dart_t dart = sheet_first_dart(sheet, e); ends_at_crossing(sheet, dart);
         dart = straight_on(sheet, dart)) {
        edge_t f = arc_edge(arc_met(sheet, dart));
        if (heuristic->marks[f] == e || !independent(ends[e], ends[f]))
            return f;
        heuristic->marks[f] = e;
    }
    return NO_EDGE;
}

/* Between two common points, the edge with more crossings there can follow the other, which saves a
 * crossing. So one of the two has a better route. */
static bool untangle(heuristic_t *heuristic, edge_t e, edge_t f, fault_t *fault) {
    uint32_t before = heuristic->current.crossings;
    if (!sheet_copy(&heuristic->spare, &heuristic->current, fault) ||
        !move_edge(heuristic, e, fault))
        return false;
    if (heuristic->current.crossings == before &&
        (!sheet_copy(&heuristic->current, &heuristic->spare, fault) ||
         !move_edge(heuristic, f, fault)))
        return false;
    INVARIANT(heuristic->current.crossings < before);
    return true;
}

static bool keep_current(heuristic_t *heuristic, fault_t *fault) {
    uint32_t edges = heuristic->graph->edges;
    for (bool simple = heuristic->current.crossings == 0; !simple;) {
        simple = true;
        memset(heuristic->marks, 0xff, edges * sizeof *heuristic->marks);
        for (edge_t e = 0; e < edges; e++) {
            edge_t f = met_twice(heuristic, e);
            if (f != NO_EDGE && !untangle(heuristic, e, f, fault))
                return false;
            simple = simple && f == NO_EDGE;
        }
    }
    return sheet_copy(&heuristic->best, &heuristic->current, fault);
}

bool heuristic_start(heuristic_t *heuristic, const graph_t *graph, const budget_t *budget,
                     fault_t *fault) {
    *heuristic = (heuristic_t){.graph = graph};
    bool hopeless = graph->edges > 3 * graph->vertices + MAX_EDGES_TO_ROUTE;
    if (!sheet_make(&heuristic->best, graph, fault) ||
        !sheet_make(&heuristic->current, graph, fault) ||
        !sheet_make(&heuristic->spare, graph, fault) ||
        !(heuristic->edges = allocate(graph->edges, sizeof *heuristic->edges, fault)) ||
        !(heuristic->links = allocate(graph->edges, sizeof *heuristic->links, fault)) ||
        !(heuristic->marks = allocate(graph->edges, sizeof *heuristic->marks, fault)) ||
        !(heuristic->star = allocate(graph->edges, sizeof *heuristic->star, fault)) ||
        (!hopeless && !start_afresh(heuristic, budget, fault)))
        return false;
    if (heuristic->abandoned)
        return true;
    if (!heuristic->test.planar)
        return FAIL(fault, FAULT_RESOURCE,
                    "the graph is too far from planar: a block stays non-planar after %d of its "
                    "edges are taken out, which is the limit for crossing numbers",
                    MAX_EDGES_TO_ROUTE);
    heuristic->work_allowed = heuristic->router.work;
    return keep_current(heuristic, fault);
}

static bool move_vertex(heuristic_t *heuristic, vertex_t v, double heat, fault_t *fault) {
    sheet_t *sheet = &heuristic->current;
    uint32_t count = 0;
    while (sheet->at_vertex[v] != NO_DART) {
        uint32_t place = random_below(&heuristic->router.random, count + 1);
        heuristic->star[count++] = heuristic->star[place];
        heuristic->star[place] = sheet->darts[sheet->at_vertex[v]].arc;
        sheet_remove(sheet, sheet->at_vertex[v]);
    }
    return route_vertex(&heuristic->router, sheet, heuristic->star, count, heat, fault);
}

/* Prefers the ends of crossed edges, which are few in a nearly planar graph. */
static vertex_t choose_vertex(heuristic_t *heuristic) {
    const sheet_t *sheet = &heuristic->current;
    random_t *random = &heuristic->router.random;
    if (random_below(random, 2) == 0)
        return random_below(random, sheet->graph->vertices);
    for (;;) {
        const dart_entry_t *dart = &sheet->darts[random_below(random, sheet->dart_count)];
        if (dart->arc != NO_ARC && dart->tail == AT_CROSSING)
            return arc_ends(sheet->graph, dart->arc).b;
    }
}

bool heuristic_improve(heuristic_t *heuristic, uint64_t work, uint32_t enough,
                       const budget_t *budget, fault_t *fault) {
    heuristic->work_allowed += work;
    while (heuristic->router.work < heuristic->work_allowed && heuristic->best.crossings > enough &&
           !budget_spent(budget)) {
        double heat = FIRST_HEAT * (double)heuristic->moves_left / (double)heuristic->run_length;
        if (!(heuristic->moves_left-- == 0
                  ? start_afresh(heuristic, budget, fault)
                  : move_vertex(heuristic, choose_vertex(heuristic), heat, fault)))
            return false;
        if (heuristic->current.crossings < heuristic->best.crossings &&
            !keep_current(heuristic, fault))
            return false;
    }
    return true;
}

bool heuristic_offer(heuristic_t *heuristic, const planarization_t *map,
                     const planarity_t *embedding, fault_t *fault) {
    return map->crossing_count >= heuristic->best.crossings ||
           (sheet_load(&heuristic->current, map, embedding, fault) &&
            keep_current(heuristic, fault));
}

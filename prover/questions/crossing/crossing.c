#include "questions/crossing/crossing.h"

#include "base/invariant.h"
#include "base/memory.h"
#include "questions/crossing/blocks.h"
#include "questions/crossing/lift.h"
#include "questions/crossing/lower/search.h"

#include <inttypes.h>

/* The heuristic's work, in visits of a dart, on a block that is too large to search. */
enum { WORK_ON_LARGE_BLOCK = 200000000, MAX_SUBDIVISIONS = 100 };

typedef struct {
    const graph_t *graph;
    search_plan_t plan;
    bounds_t *bounds;
    block_t *blocks;
    size_t count;
    bool abandoned; /* a block has no drawing */
} job_t;

/* Adjacent edges may cross oddly for free, and their halves may not. So for the independent odd
 * crossing number, a vertex of degree 2 can matter. */
static bool draw_blocks(job_t *job, fault_t *fault) {
    blocks_t found;
    bool done = blocks_find(&found, job->graph, fault) &&
                (job->blocks = allocate(found.count, sizeof *job->blocks, fault));
    for (uint32_t i = 0; done && !job->abandoned && i < found.count; i++) {
        uint32_t size = found.first[i + 1] - found.first[i];
        if (size == 1)
            continue;
        block_t *block = &job->blocks[job->count++];
        done =
            bound_part_make(&block->part, job->graph, found.edges + found.first[i], size,
                            !job->plan.odd, fault) &&
            heuristic_start(&block->upper.heuristic, &block->part.graph, job->plan.budget, fault);
        job->bounds->upper += upper_bound(&block->upper);
        job->abandoned = block->upper.heuristic.abandoned;
    }
    blocks_free(&found);
    return done;
}

/* Adds the part that these edges form, a subdivision of K5 or K3,3. */
static bool add_subdivision(job_t *job, const edge_t *edges, uint32_t count, fault_t *fault) {
    block_t block = {0};
    search_plan_t plan = {.odd = job->plan.odd};
    bool done = bound_part_make(&block.part, job->graph, edges, count, true, fault) &&
                heuristic_start(&block.upper.heuristic, &block.part.graph, NULL, fault) &&
                search_part(&block.part, &block.upper, &plan, fault) &&
                bounds_add_part(job->bounds, &block.part, fault);
    job->bounds->lower += done;
    heuristic_free(&block.upper.heuristic);
    pair_set_free(&block.upper.odd_pairs);
    bound_part_free(&block.part);
    return done;
}

/* Lists the graph's edges on the subdivision, and takes its links out of the list. */
static uint32_t take_subdivision(const job_t *job, const bound_part_t *part,
                                 const planarity_t *test, ends_t *links, uint32_t *link_count,
                                 edge_t *edges) {
    uint32_t count = 0;
    for (uint32_t p = 0; p < test->subdivision.path_count; p++)
        for (uint32_t i = 0; i < test->subdivision.paths[p].length; i++) {
            ends_t *link = &links[dart_link(test->subdivision.paths[p].darts[i])];
            edge_t e = graph_find_edge(&part->graph, link->a, link->b);
            for (size_t k = 0; part->first[e] + k + 1 < part->first[e + 1]; k++)
                edges[count++] = path_edge(job->graph, part, e, k);
            link->a = link->b;
        }
    uint32_t kept = 0;
    for (uint32_t i = 0; i < *link_count; i++)
        if (links[i].a != links[i].b)
            links[kept++] = links[i];
    *link_count = kept;
    return count;
}

/* Subdivisions that share no edge have a crossing each. */
static bool pack_subdivisions(job_t *job, const bound_part_t *part, fault_t *fault) {
    graph_t rest = {0};
    planarity_t test = {0};
    edge_t *edges = allocate(part->first[part->graph.edges], sizeof *edges, fault);
    bool done = edges && graph_copy(&rest, &part->graph, fault);
    for (uint32_t i = 0; done && i < MAX_SUBDIVISIONS; i++) {
        done = planarity_test(&test, rest.vertices, rest.ends, rest.edges, NULL, fault);
        if (!done || test.planar || (i > 0 && budget_spent(job->plan.budget)))
            break;
        uint32_t count = take_subdivision(job, part, &test, rest.ends, &rest.edges, edges);
        done = add_subdivision(job, edges, count, fault);
    }
    planarity_free(&test);
    graph_free(&rest);
    free(edges);
    return done;
}

static bool settle_block(job_t *job, block_t *block, fault_t *fault) {
    bounds_t *bounds = job->bounds;
    job->plan.other_lower = bounds->lower;
    job->plan.other_upper = bounds->upper - upper_bound(&block->upper);
    bool done = false;
    if (block->part.graph.edges <= MAX_SEARCH_EDGES) {
        done = search_part(&block->part, &block->upper, &job->plan, fault);
        bounds->lower += block->part.lower;
    } else if (pack_subdivisions(job, &block->part, fault)) {
        budget_report(job->plan.budget, "lower %" PRIu64 ", upper %" PRIu64, bounds->lower,
                      bounds->upper);
        done = heuristic_improve(&block->upper.heuristic, WORK_ON_LARGE_BLOCK,
                                 (uint32_t)(bounds->lower - job->plan.other_lower),
                                 job->plan.budget, fault);
    }
    bounds->upper = job->plan.other_upper + upper_bound(&block->upper);
    INVARIANT(!done || bounds->lower <= bounds->upper);
    return done;
}

/* Small blocks go first, so that a hard one does not take their time. */
static bool settle_blocks(job_t *job, fault_t *fault) {
    for (uint32_t size = 1; size <= MAX_GRAPH_EDGES; size *= 2)
        for (size_t i = 0; i < job->count; i++) {
            block_t *block = &job->blocks[i];
            if (block->part.graph.edges / size == 1 && upper_bound(&block->upper) > 0 &&
                !settle_block(job, block, fault))
                return false;
        }
    return true;
}

bool bound_crossing_number(const graph_t *graph, bool odd, const budget_t *budget, proof_t *proof,
                           fault_t *fault) {
    *proof = (proof_t){.claim = odd ? CLAIM_ODD_CROSSING_NUMBER : CLAIM_CROSSING_NUMBER};
    job_t job = {.graph = graph, .plan = {.odd = odd, .budget = budget}};
    bool done = (!odd || check_small_graph(graph, "the independent odd crossing number", fault)) &&
                (job.bounds = bounds_make(proof, fault)) && draw_blocks(&job, fault) &&
                (job.abandoned ||
                 (settle_blocks(&job, fault) &&
                  (odd ? lift_solution(&proof->solution, graph, job.blocks, job.count, fault)
                       : lift_drawing(&proof->drawing, graph, job.blocks, job.count, fault))));
    for (size_t i = 0; i < job.count; i++) {
        block_t *block = &job.blocks[i];
        done = done && (block->part.lower == 0 || bounds_add_part(job.bounds, &block->part, fault));
        heuristic_free(&block->upper.heuristic);
        pair_set_free(&block->upper.odd_pairs);
        bound_part_free(&block->part);
    }
    free(job.blocks);
    if (!done || job.abandoned)
        proof_free(proof);
    if (job.abandoned)
        proof->claim = CLAIM_UNDECIDED;
    return done;
}

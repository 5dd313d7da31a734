#include "questions/z2/forest.h"

#include "base/invariant.h"
#include "base/memory.h"

bool forest_make(forest_t *forest, const graph_t *graph, fault_t *fault) {
    *forest = (forest_t){
        .nodes = allocate(graph->vertices, sizeof *forest->nodes, fault),
        .backs = allocate(graph->edges, sizeof *forest->backs, fault),
        .node_of = allocate(graph->vertices, sizeof *forest->node_of, fault),
        .back_of = allocate(graph->edges, sizeof *forest->back_of, fault),
    };
    return forest->nodes && forest->backs && forest->node_of && forest->back_of;
}

void forest_free(forest_t *forest) {
    free(forest->nodes);
    free(forest->backs);
    free(forest->node_of);
    free(forest->back_of);
    *forest = (forest_t){0};
}

static uint32_t add_node(forest_t *forest, node_t node) {
    INVARIANT(forest->node_of[node.vertex] == NO_NODE);
    forest->node_of[node.vertex] = forest->node_count;
    forest->nodes[forest->node_count] = node;
    return forest->node_count++;
}

static void grow_tree(forest_t *forest, const subgraph_t *part, vertex_t root) {
    uint32_t at = add_node(forest, (node_t){.vertex = root, .parent = NO_NODE, .edge = NO_EDGE});
    while (at != NO_NODE) {
        node_t *node = &forest->nodes[at];
        if (node->seen == part->degree[node->vertex]) {
            node->end = forest->node_count;
            at = node->parent;
            continue;
        }
        uint32_t place = node->seen++;
        edge_t e = subgraph_edges_at(part, node->vertex)[place];
        vertex_t next = other_end(part->graph, e, node->vertex);
        if (forest->node_of[next] == NO_NODE)
            at =
                add_node(forest, (node_t){.vertex = next, .parent = at, .edge = e, .place = place});
    }
}

/* Each back edge is met first at its top, then at its bottom. */
static void list_back_edges(forest_t *forest, const subgraph_t *part) {
    for (uint32_t v = 0; v < forest->node_count; v++) {
        const node_t *node = &forest->nodes[v];
        for (uint32_t place = 0; place < part->degree[node->vertex]; place++) {
            edge_t e = subgraph_edges_at(part, node->vertex)[place];
            uint32_t other = forest->node_of[other_end(part->graph, e, node->vertex)];
            if (e == node->edge || e == forest->nodes[other].edge)
                continue;
            if (other < v) {
                forest->backs[forest->back_of[e]].bottom_place = place;
                continue;
            }
            /* In a depth-first forest, every other edge leads to a descendant. */
            INVARIANT(other < node->end);
            forest->back_of[e] = forest->back_count;
            forest->backs[forest->back_count++] =
                (back_edge_t){.edge = e, .top = v, .bottom = other, .top_place = place};
        }
    }
}

void forest_grow(forest_t *forest, const subgraph_t *part) {
    forest->node_count = forest->back_count = 0;
    for (vertex_t v = 0; v < part->graph->vertices; v++)
        forest->node_of[v] = NO_NODE;
    for (uint32_t i = 0; i < part->count; i++) {
        vertex_t v = part->graph->ends[part->edges[i]].a;
        if (forest->node_of[v] == NO_NODE)
            grow_tree(forest, part, v);
    }
    list_back_edges(forest, part);
}

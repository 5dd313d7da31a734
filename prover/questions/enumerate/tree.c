#include "questions/enumerate/tree.h"

#include "base/invariant.h"

#include <stdlib.h>

/* The canonical vertex takes away at most one crossing for each triangle of the parent. */
static range_t parent_range(range_t range, unsigned n) {
    unsigned triangles = (n - 1) * (n - 2) * (n - 3) / 6;
    return (range_t){range.min > triangles ? range.min - triangles : 0,
                     parent_crossings(range.max, n)};
}

bool tree_open(tree_t *tree, const enumeration_t *enumeration, fault_t *fault) {
    const scope_t *scope = &enumeration->scope;
    uint32_t most = scope_whole(scope->vertices).max_crossings;
    *tree = (tree_t){
        .filter = enumeration->filter, .budget = enumeration->budget, .search = search_make(fault)};
    tree->crossings[scope->vertices] =
        (range_t){scope->min_crossings, scope->max_crossings < most ? scope->max_crossings : most};
    for (unsigned n = scope->vertices; n > ROOT_VERTICES; n--)
        tree->crossings[n - 1] = parent_range(tree->crossings[n], n);
    return tree->search != NULL;
}

void tree_close(tree_t *tree) {
    search_free(tree->search);
}

bool tree_children(const tree_t *tree, search_t *search, const system_t *node, children_t *children,
                   fault_t *fault) {
    size_t kept = children->count;
    if (!children_find(children, search, node, tree->crossings[node->vertices + 1],
                       tree->filter.convex, fault))
        return false;
    if (!tree->filter.holds)
        return true;
    system_t child = {0};
    for (size_t i = kept; i < children->count; i++) {
        system_extend(&child, node, &children->items[i]);
        if (tree->filter.holds(child.vertices, (const uint8_t *)child.order, sizeof *child.order,
                               tree->filter.context))
            children->items[kept++] = children->items[i];
    }
    children->count = kept;
    return true;
}

bool tree_walk(tree_t *tree, const system_t *top, walk_t *walk, fault_t *fault) {
    INVARIANT(top->vertices <= walk->vertices);
    if (budget_spent(tree->budget))
        return FAIL(fault, FAULT_RESOURCE, "the enumeration was cut short");
    if (top->vertices == walk->vertices)
        return !walk->visit || walk->visit(top, walk->context, fault);
    unsigned vertices = top->vertices + 1;
    bool chooses = walk->choose && vertices == walk->vertices;
    children_t children = {0};
    bool ok = tree_children(tree, tree->search, top, &children, fault);
    system_t node = {0};
    for (size_t i = 0; ok && !walk->stopped && i < children.count; i++) {
        choice_t choice = chooses ? walk->choose(&children.items[i], walk->context) : NODE_VISIT;
        walk->stopped = choice == NODE_STOP;
        if (choice == NODE_VISIT) {
            system_extend(&node, top, &children.items[i]);
            ok = tree_walk(tree, &node, walk, fault);
        }
    }
    free(children.items);
    return ok;
}

static choice_t count_down(const child_t *node, void *context) {
    (void)node;
    uint64_t *left = context;
    return --*left > 0 ? NODE_SKIP : NODE_STOP;
}

bool tree_count(tree_t *tree, unsigned vertices, uint64_t limit, uint64_t *count, fault_t *fault) {
    system_t root;
    system_smallest(&root, ROOT_VERTICES);
    uint64_t left = limit;
    walk_t walk = {.vertices = vertices, .choose = count_down, .context = &left};
    bool ok = tree_walk(tree, &root, &walk, fault);
    *count = limit - left;
    return ok;
}

/* The tree in which every class hangs under its parent, cut down to what can lead into a scope. */
#ifndef ATCERT_ENUMERATE_TREE_H
#define ATCERT_ENUMERATE_TREE_H

#include "questions/enumerate/children.h"

enum { ROOT_VERTICES = 3 };

typedef struct {
    range_t crossings[MAX_ENUMERATED + 1]; /* by the number of vertices */
    filter_t filter;
    const budget_t *budget;
    search_t *search;
} tree_t;

typedef enum { NODE_VISIT, NODE_SKIP, NODE_STOP } choice_t;

/* A walk, depth first, over the nodes that have so many vertices. A visit may start another. */
typedef struct {
    unsigned vertices;
    choice_t (*choose)(const child_t *node, void *context);             /* NULL visits all */
    bool (*visit)(const system_t *node, void *context, fault_t *fault); /* may be NULL */
    void *context;
    bool stopped;
} walk_t;

bool tree_open(tree_t *tree, const enumeration_t *enumeration, fault_t *fault);
void tree_close(tree_t *tree);

/* Appends the children of a node, with the help of a search that no other thread is using. */
bool tree_children(const tree_t *tree, search_t *search, const system_t *node, children_t *children,
                   fault_t *fault);

/* Keeps to what is under `top`. If that has enough vertices itself, it is visited unasked. */
bool tree_walk(tree_t *tree, const system_t *top, walk_t *walk, fault_t *fault);

/* Counts, up to a limit, the nodes with so many vertices, which must be more than the root has. */
bool tree_count(tree_t *tree, unsigned vertices, uint64_t limit, uint64_t *count, fault_t *fault);

#endif

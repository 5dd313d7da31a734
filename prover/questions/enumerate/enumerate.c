/* The caller's thread walks the tree down to the parents of the wanted classes, and workers find
 * their children, which is nearly all of the work. Shards take turns at the nodes of one level. */
#include "questions/enumerate/enumerate.h"

#include "base/invariant.h"
#include "base/memory.h"
#include "base/pipeline.h"
#include "questions/enumerate/tree.h"

#include <stdatomic.h>
#include <string.h>

enum {
    WIDE_LEVEL = 100000,   /* so many nodes are enough to deal out; the next level is too costly */
    NODES_PER_SHARD = 500, /* so many even out the sizes of their subtrees */
    TASK_PARENTS = 16,
    LARGE_FAMILIES = 10, /* from so many vertices on, one parent is task enough */
};

typedef struct {
    system_t parents[TASK_PARENTS];
    size_t ends[TASK_PARENTS]; /* of each parent's children */
    size_t count;
    children_t children;
    double fraction; /* of the run that is done with this task */
    bool ok;
    fault_t fault;
} task_t;

typedef struct {
    const enumeration_t *enumeration;
    const scope_t *scope;
    tally_t *tally;
    tree_t tree;
    pipeline_t *pipeline;
    task_t *task;              /* being filled */
    search_t *_Atomic *spares; /* a slot for each thread */
    rotations_t rotations;
    unsigned level;        /* the vertices of the nodes that are dealt, or else of the parents */
    uint64_t width, nodes; /* of that level: all, and those passed */
    bool deals_classes;    /* shards take turns at the classes, as that level is too narrow */
    uint64_t turn;         /* the shard that gets what is dealt next */
} run_t;

scope_t scope_whole(uint32_t vertices) {
    uint32_t n = vertices, k4s = n < 4 ? 0 : n * (n - 1) * (n - 2) * (n - 3) / 24;
    return (scope_t){.vertices = n, .max_crossings = k4s, .shards = 1};
}

/* Returns whether it is this shard's turn. The mark tells what is dealt from anything else. */
static bool deal(run_t *run, uint64_t mark) {
    uint64_t mixed = (run->tally->split + mark + 1) * UINT64_C(0x9e3779b97f4a7c15);
    run->tally->split = mixed ^ mixed >> 29;
    bool ours = run->turn == run->scope->shard;
    run->turn = run->turn + 1 == run->scope->shards ? 0 : run->turn + 1;
    return ours;
}

static void count_class(tally_t *tally, const child_t *child) {
    INVARIANT(child->crossings <= MAX_ENUMERATED_CROSSINGS && child->symmetries <= MAX_SYMMETRIES);
    tally->classes++;
    tally->by_crossings[child->crossings]++;
    tally->by_symmetries[child->symmetries]++;
}

static bool visit_class(run_t *run, const system_t *system, fault_t *fault) {
    system_export(system, &run->rotations);
    return run->enumeration->visit(&run->rotations, run->enumeration->context, fault);
}

/* Making a search anew for each task would spend a quarter of some runs on page faults. */
static search_t *take_search(const run_t *run, fault_t *fault) {
    for (unsigned i = 0; i < run->enumeration->threads; i++) {
        search_t *spare = atomic_exchange(&run->spares[i], NULL);
        if (spare)
            return spare;
    }
    return search_make(fault);
}

static void return_search(const run_t *run, search_t *search) {
    for (unsigned i = 0; search && i < run->enumeration->threads; i++)
        search = atomic_exchange(&run->spares[i], search);
    search_free(search);
}

static void find_children(void *argument, void *context) {
    task_t *task = argument;
    const run_t *run = context;
    search_t *search = take_search(run, &task->fault);
    task->ok = search != NULL;
    for (size_t i = 0; task->ok && i < task->count; i++) {
        task->ok =
            tree_children(&run->tree, search, &task->parents[i], &task->children, &task->fault);
        task->ends[i] = task->children.count;
    }
    return_search(run, search);
}

static bool deliver_children(void *argument, void *context, fault_t *fault) {
    const task_t *task = argument;
    run_t *run = context;
    if (!task->ok) {
        *fault = task->fault;
        return false;
    }
    system_t system = {0};
    for (size_t parent = 0, i = 0; parent < task->count; parent++)
        for (; i < task->ends[parent]; i++) {
            const child_t *child = &task->children.items[i];
            if (run->deals_classes && !deal(run, child->gaps))
                continue;
            count_class(run->tally, child);
            if (!run->enumeration->visit)
                continue;
            system_extend(&system, &task->parents[parent], child);
            if (!visit_class(run, &system, fault))
                return false;
        }
    if (run->enumeration->progress)
        run->enumeration->progress(run->tally->classes, task->fraction);
    return true;
}

static void release_task(void *argument) {
    task_t *task = argument;
    if (task)
        free(task->children.items);
    free(task);
}

static bool submit_task(run_t *run, fault_t *fault) {
    task_t *task = run->task;
    run->task = NULL;
    task->fraction = (double)run->nodes / (double)run->width;
    return pipeline_submit(run->pipeline, task, fault);
}

static bool queue_parent(const system_t *parent, void *context, fault_t *fault) {
    run_t *run = context;
    if (!run->task)
        run->task = allocate(1, sizeof *run->task, fault);
    if (!run->task)
        return false;
    run->task->parents[run->task->count++] = *parent;
    bool full = run->task->count == TASK_PARENTS || run->scope->vertices >= LARGE_FAMILIES;
    return !full || submit_task(run, fault);
}

static choice_t deal_node(const child_t *node, void *context) {
    run_t *run = context;
    run->nodes++;
    return run->deals_classes || deal(run, node->gaps) ? NODE_VISIT : NODE_SKIP;
}

static bool queue_subtree(const system_t *node, void *context, fault_t *fault) {
    run_t *run = context;
    walk_t walk = {.vertices = run->scope->vertices - 1, .visit = queue_parent, .context = run};
    return tree_walk(&run->tree, node, &walk, fault);
}

/* Every shard walks the whole tree down to the level that is dealt, so that one is the first with
 * enough nodes. Only the progress needs to know just how many it has. */
static bool choose_level(run_t *run, fault_t *fault) {
    run->level = ROOT_VERTICES;
    run->width = 1;
    uint64_t limit = run->enumeration->progress ? UINT64_MAX : WIDE_LEVEL;
    while (run->level + 1 < run->scope->vertices && run->width > 0 && run->width < WIDE_LEVEL)
        if (!tree_count(&run->tree, ++run->level, limit, &run->width, fault))
            return false;
    run->deals_classes =
        run->width < WIDE_LEVEL && run->width / NODES_PER_SHARD < run->scope->shards;
    return true;
}

static bool walk_tree(run_t *run, fault_t *fault) {
    pipeline_plan_t plan = {.threads = run->enumeration->threads,
                            .context = run,
                            .work = find_children,
                            .deliver = deliver_children,
                            .release = release_task};
    run->spares = allocate(plan.threads, sizeof *run->spares, fault);
    run->pipeline = run->spares ? pipeline_open(&plan, fault) : NULL;
    system_t root;
    system_smallest(&root, ROOT_VERTICES);
    walk_t walk = {
        .vertices = run->level, .choose = deal_node, .visit = queue_subtree, .context = run};
    bool ok = run->pipeline && tree_walk(&run->tree, &root, &walk, fault) &&
              (!run->task || submit_task(run, fault)) && pipeline_drain(run->pipeline, fault);
    pipeline_close(run->pipeline);
    release_task(run->task);
    for (unsigned i = 0; run->spares && i < plan.threads; i++)
        search_free(run->spares[i]);
    free(run->spares);
    return ok;
}

/* Up to three vertices there is one class, and every relabelling keeps it. */
static bool enumerate_smallest(run_t *run, fault_t *fault) {
    if (run->scope->min_crossings > 0 || !deal(run, 0))
        return true;
    system_t system;
    system_smallest(&system, run->scope->vertices);
    child_t only = {.symmetries = 1};
    for (unsigned n = 2; n <= system.vertices; n++)
        only.symmetries = (uint16_t)(only.symmetries * n);
    count_class(run->tally, &only);
    return !run->enumeration->visit || visit_class(run, &system, fault);
}

bool enumerate(const enumeration_t *enumeration, tally_t *tally, fault_t *fault) {
    const scope_t *scope = &enumeration->scope;
    if (scope->vertices < 1 || scope->shard >= scope->shards)
        return FAIL(fault, FAULT_INPUT, "an enumeration needs a vertex, and a shard that exists");
    if (scope->vertices > MAX_ENUMERATED)
        return FAIL(fault, FAULT_RESOURCE, "enumeration is limited to %d vertices", MAX_ENUMERATED);
    memset(tally, 0, sizeof *tally);
    run_t run = {.enumeration = enumeration, .scope = scope, .tally = tally};
    if (!rotations_make(&run.rotations, scope->vertices, fault))
        return false;
    bool ok = scope->vertices <= ROOT_VERTICES
                  ? enumerate_smallest(&run, fault)
                  : tree_open(&run.tree, enumeration, fault) && choose_level(&run, fault) &&
                        (run.width == 0 || walk_tree(&run, fault));
    tree_close(&run.tree);
    rotations_free(&run.rotations);
    return ok;
}

bool enumerate_classes(uint32_t vertices, class_visitor_t *visit, void *context, fault_t *fault) {
    enumeration_t enumeration = {
        .scope = scope_whole(vertices), .threads = 1, .visit = visit, .context = context};
    tally_t tally;
    return enumerate(&enumeration, &tally, fault);
}

#include "questions/crossing/lower/tree.h"

#include "base/invariant.h"
#include "base/memory.h"

#define NO_COLUMN UINT32_MAX

static bool push(numbers_t *numbers, uint32_t number, fault_t *fault) {
    uint32_t *items =
        reserve(numbers->items, &numbers->capacity, numbers->count + 1, sizeof *items, fault);
    if (!items)
        return false;
    numbers->items = items;
    items[numbers->count++] = number;
    return true;
}

void tree_free(tree_t *tree) {
    refutation_free(&tree->refutation);
    free(tree->decisions.items);
    free(tree->falsified.items);
    free(tree->learnt.items);
    group_free(&tree->group);
    *tree = (tree_t){0};
}

static void release(tree_t *tree, numbers_t *columns, size_t kept) {
    while (columns->count > kept)
        tree->program->columns[columns->items[--columns->count]].fixing = COLUMN_FREE;
}

void tree_restart(tree_t *tree, uint32_t most) {
    release(tree, &tree->falsified, 0);
    refutation_free(&tree->refutation);
    tree->learnt.count = tree->literal_count = 0;
    tree->most = most;
    for (size_t i = 0; i < tree->program->pool.count; i++)
        tree->program->pool.items[i]->step = NO_STEP;
}

void tree_undo(tree_t *tree, size_t falsified, size_t learnt) {
    INVARIANT(tree->decisions.count > 0 && falsified <= tree->falsified.count);
    release(tree, &tree->decisions, tree->decisions.count - 1);
    release(tree, &tree->falsified, falsified);
    tree->learnt.count = learnt;
}

bool tree_add_step(tree_t *tree, const step_t *step, uint32_t *number, fault_t *fault) {
    *number = (uint32_t)tree->refutation.count;
    tree->literal_count += step->clause_size + step->atom_count + step->use_count;
    return refutation_add(&tree->refutation, step, fault);
}

static bool falsify(tree_t *tree, uint32_t index, uint32_t step, uint32_t symmetry,
                    fault_t *fault) {
    column_t *column = &tree->program->columns[index];
    column->fixing = COLUMN_FALSE;
    column->reason = step;
    column->symmetry = symmetry;
    column->step = symmetry == 0 ? step : NO_STEP;
    return push(&tree->falsified, index, fault) && program_list(tree->program, index, fault);
}

static uint32_t image_column(const tree_t *tree, literal_t literal, uint32_t symmetry) {
    const edge_t *images = tree->group.images + (size_t)symmetry * tree->program->graph->edges;
    atom_edges_t pair = literal_edges(literal);
    return cross_column(tree->program, images[pair.e], images[pair.f]);
}

/* The one free atom of the clause's image, if all its others are decided. */
static uint32_t forced_column(const tree_t *tree, const step_t *step, uint32_t symmetry) {
    uint32_t forced = NO_COLUMN;
    for (uint32_t i = 0; i < step->clause_size; i++) {
        uint32_t column = image_column(tree, step->clause[i], symmetry);
        uint8_t fixing = tree->program->columns[column].fixing;
        if (fixing == COLUMN_FALSE || (fixing == COLUMN_FREE && forced != NO_COLUMN))
            return NO_COLUMN;
        forced = fixing == COLUMN_FREE ? column : forced;
    }
    return forced;
}

static bool apply_images(tree_t *tree, uint32_t number, fault_t *fault) {
    const step_t *step = tree->refutation.steps[number];
    for (uint32_t i = 0; i < step->clause_size; i++)
        if (literal_edges(step->clause[i]).g != NO_EDGE)
            return true;
    for (uint32_t symmetry = 1; symmetry < tree->group.maps.count; symmetry++) {
        uint32_t column = forced_column(tree, step, symmetry);
        if (column != NO_COLUMN && !falsify(tree, column, number, symmetry, fault))
            return false;
    }
    return true;
}

bool tree_decide(tree_t *tree, uint32_t column, fault_t *fault) {
    if (!tree->group.images && !group_make(&tree->group, tree->program->graph, fault))
        return false;
    INVARIANT(tree->program->columns[column].fixing == COLUMN_FREE);
    tree->program->columns[column].fixing = COLUMN_TRUE;
    bool done = push(&tree->decisions, column, fault);
    for (size_t i = 0; done && i < tree->learnt.count; i++)
        done = apply_images(tree, tree->learnt.items[i], fault);
    return done;
}

bool tree_learn(tree_t *tree, uint32_t step, uint32_t column, fault_t *fault) {
    return falsify(tree, column, step, 0, fault) && push(&tree->learnt, step, fault) &&
           apply_images(tree, step, fault);
}

bool tree_reason(tree_t *tree, uint32_t index, uint32_t *number, fault_t *fault) {
    column_t *column = &tree->program->columns[index];
    *number = column->step;
    if (column->step != NO_STEP)
        return true;
    INVARIANT(column->fixing == COLUMN_FALSE && column->symmetry > 0);
    const step_t *source = tree->refutation.steps[column->reason];
    literal_t *clause = allocate(source->clause_size, sizeof *clause, fault);
    if (!clause)
        return false;
    for (uint32_t i = 0; i < source->clause_size; i++)
        clause[i] = literal_not(
            column_atom(tree->program, image_column(tree, source->clause[i], column->symmetry)));
    qsort(clause, source->clause_size, sizeof *clause, compare_literals);
    step_t step = {.reason = REASON_SYMMETRY,
                   .clause_size = source->clause_size,
                   .clause = clause,
                   .use_count = 1,
                   .uses = &column->reason,
                   .map_size = tree->program->graph->vertices,
                   .map = hash_table_key(&tree->group.maps, column->symmetry, NULL)};
    bool done = tree_add_step(tree, &step, number, fault);
    column->step = *number;
    free(clause);
    return done;
}

#include "model/refutation.h"

#include "base/invariant.h"
#include "base/memory.h"

#include <string.h>

const char *const reason_names[REASON_COUNT] = {
    [REASON_ORDER] = "order",   [REASON_KURATOWSKI] = "kuratowski",
    [REASON_PARITY] = "parity", [REASON_UNITS] = "units",
    [REASON_SUM] = "sum",       [REASON_SYMMETRY] = "symmetry"};

/* Copies an array to *room, and moves that past it. */
static void *pack(char **room, const void *items, size_t bytes) {
    if (bytes == 0)
        return NULL;
    void *copy = memcpy(*room, items, bytes);
    *room += bytes;
    return copy;
}

static step_t *copy_step(const step_t *step, fault_t *fault) {
    size_t clause = step->clause_size * sizeof *step->clause;
    size_t atoms = step->atom_count * sizeof *step->atoms;
    size_t crossings = step->crossing_count * sizeof *step->crossings;
    size_t nodes = step->path_start[step->path_count] * sizeof *step->nodes;
    size_t uses = step->use_count * sizeof *step->uses;
    size_t weights = step->reason == REASON_SUM ? uses : 0;
    size_t map = step->map_size * sizeof *step->map;
    step_t *copy = allocate_raw(
        sizeof *step + clause + atoms + crossings + nodes + uses + weights + map, fault);
    if (!copy)
        return NULL;
    *copy = *step;
    /* The literals come first, as they need the widest alignment. */
    char *room = (char *)(copy + 1);
    copy->clause = pack(&room, step->clause, clause);
    copy->atoms = pack(&room, step->atoms, atoms);
    copy->crossings = pack(&room, step->crossings, crossings);
    copy->nodes = pack(&room, step->nodes, nodes);
    copy->uses = pack(&room, step->uses, uses);
    copy->weights = pack(&room, step->weights, weights);
    copy->map = pack(&room, step->map, map);
    return copy;
}

bool refutation_add(refutation_t *refutation, const step_t *step, fault_t *fault) {
    step_t **steps = reserve(refutation->steps, &refutation->capacity, refutation->count + 1,
                             sizeof(step_t *), fault);
    if (!steps)
        return false;
    refutation->steps = steps;
    if (!(steps[refutation->count] = copy_step(step, fault)))
        return false;
    refutation->count++;
    return true;
}

/* Sets needed[i] for the steps that `last` rests on, and returns their greatest number of uses. */
static uint32_t mark_needed(const refutation_t *refutation, size_t last, uint32_t *needed) {
    INVARIANT(last < refutation->count);
    uint32_t most_uses = 0;
    needed[last] = true;
    for (size_t i = last + 1; i-- > 0;) {
        const step_t *step = refutation->steps[i];
        if (!needed[i])
            continue;
        for (uint32_t k = 0; k < step->use_count; k++) {
            INVARIANT(step->uses[k] < i);
            needed[step->uses[k]] = true;
        }
        if (step->use_count > most_uses)
            most_uses = step->use_count;
    }
    return most_uses;
}

bool refutation_trim(refutation_t *trimmed, const refutation_t *refutation, size_t last,
                     fault_t *fault) {
    *trimmed = (refutation_t){0};
    uint32_t *needed = allocate(2 * (last + 1), sizeof *needed, fault);
    if (!needed)
        return false;
    uint32_t *new_number = needed + last + 1;
    uint32_t *uses = allocate(mark_needed(refutation, last, needed), sizeof *uses, fault);
    bool done = uses != NULL;
    for (size_t i = 0; done && i <= last; i++) {
        if (!needed[i])
            continue;
        step_t step = *refutation->steps[i];
        for (uint32_t k = 0; k < step.use_count; k++)
            uses[k] = new_number[step.uses[k]];
        step.uses = uses;
        new_number[i] = (uint32_t)trimmed->count;
        done = refutation_add(trimmed, &step, fault);
    }
    free(uses);
    free(needed);
    if (!done)
        refutation_free(trimmed);
    return done;
}

int compare_literals(const void *a, const void *b) {
    literal_t x = *(const literal_t *)a;
    literal_t y = *(const literal_t *)b;
    return (x > y) - (x < y);
}

literal_t *refutation_atoms(const refutation_t *refutation, size_t *count, fault_t *fault) {
    size_t total = 0;
    for (size_t i = 0; i < refutation->count; i++) {
        const step_t *step = refutation->steps[i];
        total += (size_t)step->clause_size + step->atom_count + step->crossing_count;
    }
    literal_t *atoms = allocate(total, sizeof *atoms, fault);
    if (!atoms)
        return NULL;
    size_t end = 0;
    for (size_t i = 0; i < refutation->count; i++) {
        const step_t *step = refutation->steps[i];
        for (uint32_t k = 0; k < step->clause_size; k++)
            atoms[end++] = literal_atom(step->clause[k]);
        for (uint32_t k = 0; k < step->atom_count; k++)
            atoms[end++] = step->atoms[k];
        for (uint32_t k = 0; k < step->crossing_count; k++)
            atoms[end++] = atom_cross(step->crossings[k].e, step->crossings[k].f);
    }
    qsort(atoms, total, sizeof *atoms, compare_literals);
    *count = 0;
    for (size_t i = 0; i < total; i++)
        if (*count == 0 || atoms[i] != atoms[*count - 1])
            atoms[(*count)++] = atoms[i];
    return atoms;
}

void refutation_free(refutation_t *refutation) {
    for (size_t i = 0; i < refutation->count; i++)
        free(refutation->steps[i]);
    free(refutation->steps);
    *refutation = (refutation_t){0};
}

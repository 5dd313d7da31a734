/* The rules I. */
#include "instance.h"

int edge_number(const instance_t *instance, arc_t arc) {
    arc_t edge = edge_of(arc);
    int low = instance->first_edge[edge.from], high = instance->first_edge[edge.from + 1];
    /* The first probe is where the edge stands in a complete graph. */
    int probe = low + (edge.to - edge.from - 1);
    /*@ loop invariant 0 <= low && high <= instance->m; loop assigns low, high, probe; */
    while (low < high) {
        if (probe < low || probe >= high)
            probe = low + (high - low) / 2;
        if (instance->edges[probe].to == edge.to)
            return probe;
        if (instance->edges[probe].to < edge.to)
            low = probe + 1;
        else
            high = probe;
    }
    return instance->m;
}

int find_key(const table_t *table, arc_t edge) {
    int low = 0, high = table->count;
    /*@ loop invariant 0 <= low && high <= table->count; loop assigns low, high; */
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (same_arc(table->at[middle].key, edge))
            return middle;
        if (precedes(table->at[middle].key, edge))
            low = middle + 1;
        else
            high = middle;
    }
    return table->count;
}

arcs_t list_at(const table_t *table, int place) {
    return place < table->count ? table->at[place] : (arcs_t){0};
}

bool check_rotations(const instance_t *instance, const rows_t *rotations, bool complete,
                     const char *rule, verdict_t *verdict) {
    int n = instance->n;
    if (rotations->count != n)
        return reject(verdict, rule, rotations->line, "%d vertices have %d rotations", n,
                      rotations->count);
    uint32_t *seen_by = new_words(verdict, n); /* 1 + the last vertex whose list had this one */
    if (!seen_by)
        return false;
    /*@ loop invariant 0 <= v <= n;
        loop invariant \forall integer u; complete && 0 <= u < v ==> rotations->at[u].count == n -
       1; loop assigns v, ANY_WORDS; */
    for (int v = 0; v < n; v++) {
        numbers_t list = rotations->at[v];
        if (list.count != (complete ? n - 1 : instance->degree[v]))
            return reject(verdict, rule, list.line, "the rotation of %d has length %d", v,
                          list.count);
        /*@ loop invariant 0 <= i; loop assigns i, ANY_WORDS; */
        for (int i = 0; i < list.count; i++) {
            int w = list.at[i];
            if (w == v)
                return reject(verdict, rule, list.line, "the rotation of %d has %d itself", v, v);
            if (seen_by[w] == (uint32_t)v + 1)
                return reject(verdict, rule, list.line, "the rotation of %d has %d twice", v, w);
            if (!complete && edge_number(instance, arc_between(v, w)) == instance->m)
                return reject(verdict, rule, list.line,
                              "the rotation of %d has %d, which is no neighbour", v, w);
            seen_by[w] = (uint32_t)v + 1;
        }
    }
    return true;
}

bool check_pairs(const instance_t *instance, const table_t *pairs, pair_rules_t rules,
                 verdict_t *verdict) {
    uint32_t *seen_by = new_words(verdict, instance->m); /* 1 + the last list with this edge */
    if (!seen_by)
        return false;
    /*@ loop invariant 0 <= k; loop assigns k, ANY_WORDS; */
    for (int k = 0; k < pairs->count; k++) {
        arcs_t list = pairs->at[k];
        arc_t e = list.key;
        /* I5, W1: every key and entry is an edge of the graph. */
        if (edge_number(instance, e) == instance->m)
            return reject(verdict, rules.in_graph, list.line, "key %d-%d is not an edge", e.from,
                          e.to);
        /*@ loop invariant 0 <= i; loop assigns i, ANY_WORDS; */
        for (int i = 0; i < list.count; i++) {
            arc_t f = list.at[i];
            int number = edge_number(instance, f);
            if (number == instance->m)
                return reject(verdict, rules.in_graph, list.line,
                              "%d-%d is not an edge of the graph", f.from, f.to);
            /* I6, W2: each entry is independent of its key. */
            if (!independent(e, f))
                return reject(verdict, rules.independent, list.line, "%d-%d is adjacent to %d-%d",
                              e.from, e.to, f.from, f.to);
            /* I7, W3: each entry is greater than its key. */
            if (!precedes(e, f))
                return reject(verdict, rules.greater, list.line,
                              "%d-%d stands under the greater %d-%d", f.from, f.to, e.from, e.to);
            /* I8, W4: no list has an entry twice. */
            if (seen_by[number] == (uint32_t)k + 1)
                return reject(verdict, rules.once, list.line, "%d-%d lists %d-%d twice", e.from,
                              e.to, f.from, f.to);
            seen_by[number] = (uint32_t)k + 1;
        }
    }
    return true;
}

bool check_instance(const instance_t *instance, verdict_t *verdict) {
    /* I2: the drawing is given in no more than one form. */
    int forms = (instance->crossings.line > 0) + (instance->rotations.line > 0) +
                (instance->points.line > 0) + (instance->signs.line > 0);
    if (forms > 1)
        return reject(verdict, "I2", instance->line,
                      "an instance has only one of crossings, rotations, points and signs");
    /* I4: no edge is listed twice. */
    /*@ loop invariant 1 <= e; loop assigns e; */
    for (int e = 1; e < instance->m; e++)
        if (same_arc(instance->edges[e - 1], instance->edges[e]))
            return reject(verdict, "I4", instance->edges_line, "edge %d-%d is listed twice",
                          instance->edges[e].from, instance->edges[e].to);
    /* I10: there is a point for each vertex. */
    if (instance->points.line && instance->points.count != instance->n)
        return reject(verdict, "I10", instance->points.line, "%d vertices have %d points",
                      instance->n, instance->points.count);
    /* I11: `signs` has a + or a - for each triple of vertices. */
    if (instance->signs.line && !check_signs(instance->signs, instance->n, "I11", verdict))
        return false;
    /* I9: list v of `rotations` has every vertex but v exactly once. */
    if (instance->rotations.line)
        return check_rotations(instance, &instance->rotations, true, "I9", verdict);
    return check_pairs(instance, &instance->crossings, (pair_rules_t){"I5", "I6", "I7", "I8"},
                       verdict);
}

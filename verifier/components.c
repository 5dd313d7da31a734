/* The components of a map, for D8. A complete graph has one, and needs none of this. */
#include "drawing.h"

typedef struct {
    int n;
    uint32_t *step;
} forest_t;

/*@ predicate is_forest(forest_t forest) =
        \valid(forest.step + (0 .. forest.n - 1)) &&
        \forall integer v; 0 <= v < forest.n ==> 0 <= forest.step[v] <= v; */

/* The vertices form a forest, in which v has the parent v - step[v]. A root has the step 0. */
/*@ requires is_forest(forest) && 0 <= v < forest.n;
    assigns ANY_WORDS; ensures is_forest(forest) && 0 <= \result < forest.n; */
static int root_of(forest_t forest, int v) {
    uint32_t *step = forest.step;
    /*@ loop invariant is_forest(forest) && 0 <= v < forest.n; loop assigns v, ANY_WORDS; */
    while (step[v] > 0) {
        step[v] += step[v - (int)step[v]]; /* skips the parent from now on */
        v -= (int)step[v];
    }
    return v;
}

/*@ requires is_forest(forest) && 0 <= v < forest.n && 0 <= w < forest.n;
    assigns ANY_WORDS; ensures is_forest(forest); */
static void join(forest_t forest, int v, int w) {
    int one = root_of(forest, v), other = root_of(forest, w);
    if (one < other)
        forest.step[other] = (uint32_t)(other - one);
    else
        forest.step[one] = (uint32_t)(one - other);
}

int count_components(const instance_t *instance, const table_t *orders, verdict_t *verdict) {
    forest_t forest = {instance->n, new_words(verdict, instance->n)};
    if (!forest.step)
        return -1;
    /*@ loop invariant 0 <= e && is_forest(forest); loop assigns e, ANY_WORDS; */
    for (int e = 0; e < instance->m; e++)
        join(forest, instance->edges[e].from, instance->edges[e].to);
    /*@ loop invariant 0 <= k && is_forest(forest); loop assigns k, ANY_WORDS; */
    for (int k = 0; k < orders->count; k++)
        /*@ loop invariant 0 <= i && is_forest(forest); loop assigns i, ANY_WORDS; */
        for (int i = 0; i < orders->at[k].count; i++)
            join(forest, orders->at[k].key.from, orders->at[k].at[i].from);
    int components = 0;
    /*@ loop invariant 0 <= components <= v <= instance->n; loop assigns v, components; */
    for (int v = 0; v < instance->n; v++)
        if (forest.step[v] == 0)
            components++;
    return components;
}

/* The claim `z2-realizable`: the rules S.
 *
 * The sum of S4 is found for one edge e at a time, and for all greater edges f at once. Each term
 * that is 1 flips the parity of its f, so the pairs on which all terms are 0 cost nothing. */
#include "certificate.h"
#include "switches.h"

/* An index has a set of edges at each vertex. Its sorted keys join a vertex with an edge's number.
 */
typedef struct {
    const instance_t *instance;
    keys_t ends;     /* an index of the edges that end at the vertex */
    keys_t switches; /* and one of the edges that are switched over it */
    uint32_t *odd;   /* odd[f] is e + 1 if the sum of e and f is odd so far */
} sums_t;

/*@ predicate sums_ok(sums_t sums) = instance_ok(sums.instance) && keys_ok(sums.ends) &&
        keys_ok(sums.switches) && \valid(sums.odd + (0 .. sums.instance->m)); */

/*@ requires graph_ok(instance) && rows_ok(solution, instance->n);
    assigns ANY_WORDS; */
static bool check_switches(const instance_t *instance, const rows_t *solution, verdict_t *verdict) {
    uint32_t *seen_by = new_words(verdict, instance->n); /* 1 + the last list with this vertex */
    if (!seen_by)
        return false;
    /*@ loop invariant 0 <= k; loop assigns k, ANY_WORDS; */
    for (int k = 0; k < solution->count; k++) {
        numbers_t list = solution->at[k];
        arc_t e = list.key;
        /* S1: every key is an edge of the graph. */
        if (edge_number(instance, e) == instance->m)
            return reject(verdict, "S1", list.line, "key %d-%d is not an edge", e.from, e.to);
        /*@ loop invariant 0 <= i; loop assigns i, ANY_WORDS; */
        for (int i = 0; i < list.count; i++) {
            int v = list.at[i];
            /* S2: no list has an end of its own key. */
            if (has_end(e, v))
                return reject(verdict, "S2", list.line, "%d-%d is switched over its end %d", e.from,
                              e.to, v);
            /* S3: no list has a vertex twice. */
            if (seen_by[v] == (uint32_t)k + 1)
                return reject(verdict, "S3", list.line, "%d-%d is switched over %d twice", e.from,
                              e.to, v);
            seen_by[v] = (uint32_t)k + 1;
        }
    }
    return true;
}

/*@ requires graph_ok(instance); assigns ANY_KEYS; ensures keys_ok(\result); */
static keys_t index_ends(const instance_t *instance, verdict_t *verdict) {
    keys_t index = room_for_keys(verdict, 2 * (uint64_t)instance->m);
    /*@ loop invariant 0 <= e && keys_ok(index); loop assigns e, index, ANY_KEYS; */
    for (int e = 0; e < instance->m; e++) {
        arc_t edge = instance->edges[e];
        index = with_key(index, joined(edge.from, (uint32_t)e));
        index = with_key(index, joined(edge.to, (uint32_t)e));
    }
    sort_keys(index);
    return index;
}

/*@ requires graph_ok(instance) && rows_ok(solution, instance->n);
    assigns ANY_KEYS; ensures keys_ok(\result); */
static keys_t index_switches(const instance_t *instance, const rows_t *solution,
                             verdict_t *verdict) {
    keys_t index = room_for_keys(verdict, entries_of(*solution));
    /*@ loop invariant 0 <= k && keys_ok(index); loop assigns k, index, ANY_KEYS; */
    for (int k = 0; k < solution->count; k++) {
        numbers_t list = solution->at[k];
        int e = edge_number(instance, list.key);
        /*@ loop invariant 0 <= i && keys_ok(index); loop assigns i, index, ANY_KEYS; */
        for (int i = 0; i < list.count; i++)
            index = with_key(index, joined((uint32_t)list.at[i], (uint32_t)e));
    }
    sort_keys(index);
    return index;
}

/* Adds 1 to the sum of e and f, if they are independent. Returns the change in the odd sums. */
/*@ requires sums_ok(sums) && 0 <= e < sums.instance->m && 0 <= f < sums.instance->m;
    assigns ANY_WORDS; ensures -1 <= \result <= 1; */
static inline int flip(sums_t sums, int e, int f) {
    if (!independent(sums.instance->edges[e], sums.instance->edges[f]))
        return 0;
    bool was_odd = sums.odd[f] == (uint32_t)e + 1;
    sums.odd[f] = was_odd ? 0 : (uint32_t)e + 1;
    return was_odd ? -1 : 1;
}

/* Flips each edge greater than e that the index has at v. */
/*@ requires sums_ok(sums) && 0 <= e < sums.instance->m && keys_ok(index);
    assigns ANY_WORDS; ensures -2147483647 <= \result <= 2147483647; */
static int64_t flip_at(sums_t sums, int e, keys_t index, uint32_t v) {
    uint32_t m = (uint32_t)sums.instance->m;
    int first = keys_below(index, joined(v, (uint32_t)e + 1));
    int64_t change = 0;
    /*@ loop invariant 0 <= i <= index.count && -i <= change <= i;
        loop assigns i, change, ANY_WORDS; */
    for (int i = first; i < index.count && first_of(index.at[i]) == v; i++)
        change += flip(sums, e, (int)(second_of(index.at[i]) % m));
    return change;
}

/* Adds up the terms for the edge e = a-b, which is switched over the vertices `own`. Returns for
 * how many greater edges c-d the sum differs from the instance's crossings. */
/*@ requires sums_ok(sums) && 0 <= e < sums.instance->m;
    requires own.count >= 0 && \valid_read(own.at + (0 .. own.count - 1));
    assigns ANY_WORDS; */
static int64_t add_terms(sums_t sums, int e, numbers_t own) {
    const instance_t *instance = sums.instance;
    arc_t edge = instance->edges[e];
    int64_t odd = 0;
    /* base(a-b, c-d), which needs c < b. */
    /*@ loop invariant e < f <= instance->m && -f <= odd <= f; loop assigns f, odd, ANY_WORDS; */
    for (int f = e + 1; f < instance->first_edge[edge.to]; f++)
        if (cross_in_base(edge, instance->edges[f]))
            odd += flip(sums, e, f);
    /* x(a-b, c) and x(a-b, d). */
    /*@ loop invariant 0 <= i <= own.count && -(i + 1) * 2147483647 <= odd <= (i + 1) * 2147483647;
        loop assigns i, odd, ANY_WORDS; */
    for (int i = 0; i < own.count; i++)
        odd += flip_at(sums, e, sums.ends, (uint32_t)own.at[i]);
    /* x(c-d, a) and x(c-d, b). */
    odd += flip_at(sums, e, sums.switches, edge.from);
    odd += flip_at(sums, e, sums.switches, edge.to);
    /* The instance's crossings, which are edges by I5. */
    arcs_t crossed = list_at(&instance->crossings, find_key(&instance->crossings, edge));
    /*@ loop invariant 0 <= i && -(3LL << 61) - i <= odd <= (3LL << 61) + i;
        loop assigns i, odd, ANY_WORDS; */
    for (int i = 0; i < crossed.count; i++)
        odd += flip(sums, e, edge_number(instance, crossed.at[i]) % instance->m);
    return odd;
}

/* The first greater edge whose sum with e is odd. There is one. */
/*@ requires sums_ok(sums) && 0 <= e < sums.instance->m;
    assigns \nothing; */
static arc_t first_odd(sums_t sums, int e) {
    int f = e;
    /*@ loop invariant e <= f < sums.instance->m && later < sums.instance->m;
        loop assigns later, f; */
    for (int later = sums.instance->m - 1; later > e; later--)
        if (sums.odd[later] == (uint32_t)e + 1)
            f = later;
    return sums.instance->edges[f];
}

int64_t count_odd_pairs(const instance_t *instance, const rows_t *solution, verdict_t *verdict) {
    if (!check_switches(instance, solution, verdict))
        return -1;
    sums_t sums = {.instance = instance};
    sums.ends = index_ends(instance, verdict);
    sums.switches = index_switches(instance, solution, verdict);
    sums.odd = new_words(verdict, instance->m + 1);
    if (!sums.ends.at || !sums.switches.at || !sums.odd)
        return -1;
    uint64_t pairs = 0;
    int k = 0; /* the next list of the solution; its keys increase as the edges do */
    /*@ loop invariant 0 <= e && 0 <= k; loop assigns e, k, pairs, ANY_WORDS; */
    for (int e = 0; e < instance->m; e++) {
        numbers_t own = {0};
        if (k < solution->count && same_arc(solution->at[k].key, instance->edges[e]))
            own = solution->at[k++];
        int64_t odd = add_terms(sums, e, own);
        /* S4: the sum is odd exactly if the pair is in `crossings`. */
        if (odd > 0 && instance->crossings.line) {
            arc_t edge = instance->edges[e], other = first_odd(sums, e);
            reject(verdict, "S4", solution->line, "%d-%d and %d-%d end up with the wrong parity",
                   edge.from, edge.to, other.from, other.to);
            return -1;
        }
        pairs += (uint64_t)odd;
    }
    return (int64_t)pairs;
}

/*@ requires \valid_read(certificate) && instance_ok(&certificate->instance);
    requires rows_ok(&certificate->solution, certificate->instance.n); */
bool check_z2_realizable(const certificate_t *certificate, verdict_t *verdict) {
    const instance_t *instance = &certificate->instance;
    state(verdict, "vertices=%d crossings=%zu", instance->n, instance->crossings.entries);
    return count_odd_pairs(instance, &certificate->solution, verdict) == 0;
}

/* The claim `not-z2-realizable`: the rules W. */
#include "certificate.h"
#include "switches.h"

/* W5: every switch changes an even number of the pairs. */
/*@ requires table_ok(pairs, MAX_VERTICES); assigns ANY_KEYS; */
static bool check_even(const table_t *pairs, verdict_t *verdict) {
    keys_t switches = room_for_keys(verdict, 4 * (uint64_t)pairs->entries);
    /*@ loop invariant 0 <= k && keys_ok(switches); loop assigns k, switches, ANY_KEYS; */
    for (int k = 0; k < pairs->count; k++) {
        arcs_t list = pairs->at[k];
        /*@ loop invariant 0 <= i && keys_ok(switches); loop assigns i, switches, ANY_KEYS; */
        for (int i = 0; i < list.count; i++)
            switches = with_switches(switches, list.key, list.at[i]);
    }
    if (!switches.at)
        return false;
    sort_keys(switches);
    int odd = first_unpaired(switches);
    if (odd == switches.count)
        return true;
    arc_t edge = arc_of_rank(second_of(switches.at[odd]));
    return reject(verdict, "W5", pairs->line, "switch (%d-%d, %u) changes an odd number of pairs",
                  edge.from, edge.to, first_of(switches.at[odd]));
}

/* W6: on an odd number of the pairs, the base drawing and the instance differ. */
/*@ requires instance_ok(instance) && table_ok(pairs, instance->n);
    assigns ANY_WORDS; */
static bool check_odd(const instance_t *instance, const table_t *pairs, verdict_t *verdict) {
    uint32_t *crosses = new_words(verdict, instance->m + 1); /* 1 + the last key that it crosses */
    if (!crosses)
        return false;
    int64_t differences = 0;
    /*@ loop invariant 0 <= k <= pairs->count && 0 <= differences <= k * 2147483647;
        loop assigns k, differences, ANY_WORDS; */
    for (int k = 0; k < pairs->count; k++) {
        arcs_t list = pairs->at[k];
        arcs_t crossed = list_at(&instance->crossings, find_key(&instance->crossings, list.key));
        /*@ loop invariant 0 <= i; loop assigns i, ANY_WORDS; */
        for (int i = 0; i < crossed.count; i++)
            crosses[edge_number(instance, crossed.at[i])] = (uint32_t)k + 1;
        /*@ loop invariant 0 <= i <= list.count && 0 <= differences <= k * 2147483647 + i;
            loop assigns i, differences; */
        for (int i = 0; i < list.count; i++) {
            bool in_instance = crosses[edge_number(instance, list.at[i])] == (uint32_t)k + 1;
            if (in_instance != cross_in_base(list.key, list.at[i]))
                differences++;
        }
    }
    if (differences % 2 == 0)
        return reject(verdict, "W6", pairs->line,
                      "the base drawing and the instance differ on %lld pairs, an even number",
                      (long long)differences);
    return true;
}

/* W7: the case is true. Five vertices have only 15 independent pairs. Nine pairs that pass W5 are
 * always those of two disjoint triangles: see "A parity witness" in spec/soundness.md. */
/*@ requires graph_ok(instance) && \valid_read(witness) && table_ok(&witness->pairs, instance->n);
    assigns ANY_FLAGS; */
static bool check_label(const instance_t *instance, const witness_t *witness, verdict_t *verdict) {
    const table_t *pairs = &witness->pairs;
    bool *used = new_flags(verdict, instance->n);
    if (!used)
        return false;
    /*@ loop invariant 0 <= k; loop assigns k, ANY_FLAGS; */
    for (int k = 0; k < pairs->count; k++) {
        arcs_t list = pairs->at[k];
        /*@ loop invariant 0 <= i; loop assigns i, ANY_FLAGS; */
        for (int i = 0; i < list.count; i++) {
            used[list.key.from] = used[list.key.to] = true;
            used[list.at[i].from] = used[list.at[i].to] = true;
        }
    }
    int vertices = 0;
    /*@ loop invariant 0 <= vertices <= v <= instance->n; loop assigns v, vertices; */
    for (int v = 0; v < instance->n; v++)
        if (used[v])
            vertices++;
    word_t label = witness->label;
    if (label.index == EVEN_K5 && (pairs->entries != 15 || vertices != 5))
        return reject(verdict, "W7", label.line, "the pairs are not those of a K5");
    if (label.index == ODD_2K3 && pairs->entries != 9)
        return reject(verdict, "W7", label.line, "the pairs are not those of a 2K3");
    return true;
}

/*@ requires \valid_read(certificate) && instance_ok(&certificate->instance);
    requires table_ok(&certificate->witness.pairs, certificate->instance.n); */
bool check_not_z2_realizable(const certificate_t *certificate, verdict_t *verdict) {
    const instance_t *instance = &certificate->instance;
    const witness_t *witness = &certificate->witness;
    state(verdict, "vertices=%d crossings=%zu case=%s", instance->n, instance->crossings.entries,
          witness->label.name);
    return check_pairs(instance, &witness->pairs, (pair_rules_t){"W1", "W2", "W3", "W4"},
                       verdict) &&
           check_even(&witness->pairs, verdict) && check_odd(instance, &witness->pairs, verdict) &&
           check_label(instance, witness, verdict);
}

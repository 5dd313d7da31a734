/* The three claims that have a refutation: the rules B1 to B4, and their VALID lines. */
#include "certificate.h"

#include <inttypes.h>

/*@ requires \valid_read(certificate); assigns \nothing; */
bool check_form_refuted(const certificate_t *certificate, verdict_t *verdict) {
    if (certificate->parts.line)
        return reject(verdict, "F4", certificate->parts.line, "only a lower bound has parts");
    return true;
}

/*@ requires \valid_read(certificate); assigns \nothing; */
bool check_form_bounds(const certificate_t *certificate, verdict_t *verdict) {
    size_t line = certificate->refutation.line;
    if (line && !certificate->parts.line)
        return reject(verdict, "F6", line, "key \"parts\" is missing");
    return true;
}

/* The edges are lost if memory is short. */
/*@ requires graph_ok(instance); assigns ANY_KEYS; ensures supposed_ok(\result); */
static supposed_t suppose(supposed_kind_t kind, const instance_t *instance, verdict_t *verdict) {
    keys_t edges = room_for_keys(verdict, (uint64_t)instance->m);
    /*@ loop invariant 0 <= e && keys_ok(edges); loop assigns e, edges, ANY_KEYS; */
    for (int e = 0; e < instance->m; e++)
        edges = with_key(edges, rank_of(instance->edges[e]));
    return (supposed_t){.kind = kind, .vertices = instance->n, .edges = edges};
}

/*@ requires table_ok(table, MAX_VERTICES); assigns ANY_KEYS; ensures keys_ok(\result); */
static keys_t keys_of_pairs(const table_t *table, verdict_t *verdict) {
    keys_t pairs = room_for_keys(verdict, table->entries);
    /*@ loop invariant 0 <= k && keys_ok(pairs); loop assigns k, pairs, ANY_KEYS; */
    for (int k = 0; k < table->count; k++) {
        arcs_t list = table->at[k];
        /*@ loop invariant 0 <= i && keys_ok(pairs); loop assigns i, pairs, ANY_KEYS; */
        for (int i = 0; i < list.count; i++)
            pairs = with_key(pairs, pair_key(list.key, list.at[i]));
    }
    sort_keys(pairs);
    return pairs;
}

/*@ requires \valid_read(certificate) && instance_ok(&certificate->instance);
    requires refutation_ok(&certificate->refutation); assigns SCRATCH; */
bool check_refuted(const certificate_t *certificate, verdict_t *verdict) {
    const instance_t *instance = &certificate->instance;
    supposed_t drawing = suppose(EXACT_CROSSINGS, instance, verdict);
    drawing.crossings = keys_of_pairs(&instance->crossings, verdict);
    if (!drawing.edges.at || !drawing.crossings.at)
        return false;
    state(verdict, "vertices=%d edges=%d crossings=%d steps=%d", instance->n, instance->m,
          drawing.crossings.count, certificate->refutation.step_count);
    return check_refutation(drawing, &certificate->refutation, verdict);
}

/*@ requires \valid_read(certificate) && graph_ok(&certificate->instance);
    requires parts_ok(certificate->parts); assigns SCRATCH; */
static bool check_bounds(const certificate_t *certificate, supposed_kind_t kind,
                         verdict_t *verdict) {
    const instance_t *instance = &certificate->instance;
    number_t lower = certificate->lower, upper = certificate->upper;
    size_t refutation_line = certificate->refutation.line;
    /* B1: the bounds are in order. */
    if (lower.value > upper.value)
        return reject(verdict, "B1", lower.line, "the lower bound is above the upper");
    /* B2: a lower bound of 0 needs no proof, and any other does. */
    if ((lower.value > 0) != (refutation_line > 0))
        return reject(verdict, "B2", lower.line,
                      "there must be a refutation exactly if the lower bound is not 0");
    supposed_t drawing = suppose(kind, instance, verdict);
    if (!drawing.edges.at)
        return false;
    drawing.lower = lower.value;
    state(verdict, "vertices=%d edges=%d lower=%" PRId64 " upper=%" PRId64, instance->n,
          instance->m, lower.value, upper.value);
    return check_parts(drawing, certificate->parts, verdict);
}

/*@ requires \valid_read(certificate) && is_checked(&certificate->instance);
    requires drawing_ok(&certificate->drawing, certificate->instance.n);
    requires certificate->drawing.orders.entries <= 1ULL << 62 && parts_ok(certificate->parts);
    assigns SCRATCH, ANY_BYTES, ANY_LONGS; */
bool check_crossing_number(const certificate_t *certificate, verdict_t *verdict) {
    if (!check_drawing(&certificate->instance, &certificate->drawing, verdict))
        return false;
    /* B3: the drawing shows the upper bound. */
    size_t crossings = crossings_of(&certificate->drawing);
    if ((int64_t)crossings != certificate->upper.value)
        return reject(verdict, "B3", certificate->upper.line,
                      "the drawing has %zu crossings, which is not the upper bound", crossings);
    return check_bounds(certificate, FEWER_CROSSINGS, verdict);
}

/*@ requires \valid_read(certificate) && instance_ok(&certificate->instance);
    requires rows_ok(&certificate->solution, certificate->instance.n);
    requires parts_ok(certificate->parts); assigns SCRATCH; */
bool check_odd_crossing_number(const certificate_t *certificate, verdict_t *verdict) {
    int64_t odd = count_odd_pairs(&certificate->instance, &certificate->solution, verdict);
    if (odd < 0)
        return false;
    /* B4: the solution shows the upper bound. */
    if (odd != certificate->upper.value)
        return reject(verdict, "B4", certificate->upper.line,
                      "the solution leaves %" PRId64 " odd pairs, which is not the upper bound",
                      odd);
    return check_bounds(certificate, FEWER_ODD_PAIRS, verdict);
}

/* The claim `realizable`: the rules D. */
#include "certificate.h"

#include <inttypes.h>

/*@ requires graph_ok(instance) && table_ok(orders, instance->n);
    assigns ANY_WORDS; */
static bool check_orders(const instance_t *instance, const table_t *orders, verdict_t *verdict) {
    uint32_t *seen_by = new_words(verdict, instance->m); /* 1 + the last list with this edge */
    if (!seen_by)
        return false;
    /*@ loop invariant 0 <= k; loop assigns k, ANY_WORDS; */
    for (int k = 0; k < orders->count; k++) {
        arcs_t list = orders->at[k];
        arc_t e = list.key;
        /* D9: every key and entry is an edge of the graph. */
        if (edge_number(instance, e) == instance->m)
            return reject(verdict, "D9", list.line, "key %d-%d is not an edge", e.from, e.to);
        /*@ loop invariant 0 <= i; loop assigns i, ANY_WORDS; */
        for (int i = 0; i < list.count; i++) {
            arc_t f = edge_of(list.at[i]);
            int number = edge_number(instance, f);
            if (number == instance->m)
                return reject(verdict, "D9", list.line, "%d-%d is not an edge of the graph", f.from,
                              f.to);
            /* D2: no edge meets itself or an adjacent edge. */
            if (!independent(e, f))
                return reject(verdict, "D2", list.line, "edge %d-%d meets %s edge %d-%d", e.from,
                              e.to, same_arc(e, f) ? "the same" : "the adjacent", f.from, f.to);
            /* D3: no edge meets another twice. */
            if (seen_by[number] == (uint32_t)k + 1)
                return reject(verdict, "D3", list.line, "edge %d-%d meets %d-%d twice", e.from,
                              e.to, f.from, f.to);
            seen_by[number] = (uint32_t)k + 1;
        }
    }
    return true;
}

/* D8: each component has V - E + F = 2. None can have more, so it is enough that the sum is right.
 * An isolated vertex has one face and no darts. */
/*@ requires graph_ok(instance) && drawing_ok(drawing, instance->n);
    requires drawing->orders.entries <= 1ULL << 62 && 0 <= faces <= 1LL << 52;
    assigns ANY_WORDS; */
static bool check_euler(const instance_t *instance, const drawing_t *drawing, int64_t faces,
                        verdict_t *verdict) {
    /*@ loop invariant 0 <= v <= instance->n && 0 <= faces <= (1LL << 52) + v;
        loop assigns v, faces; */
    for (int v = 0; v < instance->n; v++)
        if (instance->degree[v] == 0)
            faces++;
    int64_t crossings = (int64_t)crossings_of(drawing);
    /* Each crossing is a vertex of the map, and cuts two edges in two. */
    int64_t euler = (instance->n + crossings) - (instance->m + 2 * crossings) + faces;
    size_t line = drawing->orders.line;
    bool complete = !instance->edges_line;
    int components = complete ? 1 : count_components(instance, &drawing->orders, verdict);
    if (components < 0)
        return false;
    if (euler != 2 * components)
        return reject(verdict, "D8", line, "the map has V - E + F = %" PRId64 ", not %d", euler,
                      2 * components);
    return true;
}

bool check_drawing(const instance_t *instance, const drawing_t *drawing, verdict_t *verdict) {
    /* D1: list v of `rotations` has every neighbour of v exactly once. */
    if (!check_rotations(instance, &drawing->rotations, !instance->edges_line, "D1", verdict))
        return false;
    if (!check_orders(instance, &drawing->orders, verdict))
        return false;
    /* D8 cannot hold if a complete graph has more than one crossing for any four vertices. Each
     * crossing has two entries, and twice the number of sets of four is less than n^4 / 12. */
    uint64_t square = (uint64_t)instance->n * (uint64_t)instance->n;
    if (!instance->edges_line && drawing->orders.entries > square * square / 12)
        return reject(verdict, "D8", drawing->orders.line,
                      "no simple drawing has so many crossings");
    int64_t faces = count_faces(instance, drawing, verdict);
    if (faces < 0)
        return false;
    /* D6: the instance's crossings are the pairs that meet. */
    if (instance->crossings.line &&
        !check_same_crossings(instance, &drawing->orders, "D6", "drawing", verdict))
        return false;
    /* D7: the instance's rotations are the drawing's. */
    if (instance->rotations.line &&
        !check_same_rotations(instance, &drawing->rotations, "D7", verdict))
        return false;
    return check_euler(instance, drawing, faces, verdict);
}

/*@ requires \valid_read(certificate) && is_checked(&certificate->instance);
    requires drawing_ok(&certificate->drawing, certificate->instance.n);
    requires certificate->drawing.orders.entries <= 1ULL << 62; */
bool check_realizable(const certificate_t *certificate, verdict_t *verdict) {
    const instance_t *instance = &certificate->instance;
    state(verdict, "vertices=%d", instance->n);
    if (instance->edges_line)
        state(verdict, "edges=%d", instance->m);
    state(verdict, "crossings=%zu", crossings_of(&certificate->drawing));
    return check_drawing(instance, &certificate->drawing, verdict);
}

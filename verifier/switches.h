/* What the parity arguments share: the base drawing, and switches as keys. */
#pragma once

#include "keys.h"

/* For independent edges, the smaller one first. */
/*@ assigns \nothing; */
static inline bool cross_in_base(arc_t edge, arc_t other) {
    return other.from < edge.to && edge.to < other.to;
}

/* Just four switches change a pair: either edge over either end of the other. Adds their keys, each
 * of which joins the vertex with the rank of the edge. */
/*@ requires keys_ok(switches); assigns ANY_KEYS; ensures keys_ok(\result); */
static inline keys_t with_switches(keys_t switches, arc_t e, arc_t f) {
    switches = with_key(switches, joined(f.from, rank_of(e)));
    switches = with_key(switches, joined(f.to, rank_of(e)));
    switches = with_key(switches, joined(e.from, rank_of(f)));
    return with_key(switches, joined(e.to, rank_of(f)));
}

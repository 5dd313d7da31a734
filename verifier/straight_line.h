/* The claim `straight-line`: the rules P of spec/straight-line.md. */
#pragma once

#include "instance.h"

/* Both break L4 if the verifier is built without GMP. This one checks P1 and P2, and returns how
 * many pairs of edges cross. It is negative if a rule is broken. */
/*@ requires graph_ok(instance) && has_points(instance); assigns SCRATCH, ANY_NUMBERS; */
int64_t count_straight_crossings(const instance_t *instance, verdict_t *verdict);

/* R1, for one coordinate of point v. */
/*@ assigns ANY_NUMBERS; */
bool check_same_number(text_t own, text_t required, int v, verdict_t *verdict);

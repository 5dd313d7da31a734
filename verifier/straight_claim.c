/* The claim `straight-line`: the rule P3, and its VALID line. */
#include "certificate.h"
#include "straight_line.h"

#include <inttypes.h>

/*@ requires \valid_read(certificate) && graph_ok(&certificate->instance);
    requires has_points(&certificate->instance); */
bool check_straight_line(const certificate_t *certificate, verdict_t *verdict) {
    const instance_t *instance = &certificate->instance;
    int64_t count = count_straight_crossings(instance, verdict);
    if (count < 0)
        return false;
    /* P3: so many pairs of edges cross as the certificate says. */
    if (count != certificate->count.value)
        return reject(verdict, "P3", certificate->count.line,
                      "%" PRId64 " pairs of edges cross, which is not the count", count);
    state(verdict, "vertices=%d", instance->n);
    if (instance->edges_line)
        state(verdict, "edges=%d", instance->m);
    state(verdict, "crossings=%" PRId64, count);
    return true;
}

#include "questions/enumerate/conditions.h"

#include "questions/classes/small.h"

static bool is_in_class(unsigned vertices, const uint8_t *order, size_t stride, const void *kind) {
    return small_system_in_class(*(const drawing_class_t *)kind, vertices, order, stride);
}

/* Where every K4 must be crossed, the count of crossings prunes earlier than the filter can. */
void enumeration_keep_class(enumeration_t *enumeration, const drawing_class_t *kind) {
    uint32_t k4s = scope_whole(enumeration->scope.vertices).max_crossings;
    bool all_crossed = *kind == CLASS_CROSSING_MAXIMAL || *kind == CLASS_GENERALIZED_TWISTED;
    if (all_crossed && enumeration->scope.min_crossings < k4s)
        enumeration->scope.min_crossings = k4s;
    bool convex = *kind == CLASS_CONVEX || *kind == CLASS_H_CONVEX || *kind == CLASS_PSEUDOLINEAR;
    if (*kind != CLASS_CROSSING_MAXIMAL)
        enumeration->filter = (filter_t){is_in_class, kind, convex};
}

enumeration_t enumeration_of_list(const list_conditions_t *conditions, uint32_t k,
                                  unsigned threads) {
    enumeration_t enumeration = {.scope = scope_whole(k), .threads = threads};
    if (conditions->has_max_crossings) {
        enumeration.scope.max_crossings = conditions->max_crossings;
        for (uint32_t n = conditions->vertices; n > k; n--)
            enumeration.scope.max_crossings = parent_crossings(enumeration.scope.max_crossings, n);
    }
    if (conditions->has_class)
        enumeration_keep_class(&enumeration, &conditions->kind);
    return enumeration;
}

#include "parts.h"

typedef struct {
    supposed_t whole;
    bool *used;  /* for each edge of the whole */
    size_t line; /* of the part in hand */
    verdict_t *verdict;
} survey_t;

/*@ predicate survey_ok(survey_t survey) =
        supposed_ok(survey.whole) && \valid(survey.used + (0 .. survey.whole.edges.count - 1)); */

/*@ assigns \nothing; ensures \result == 0; */
static bool flawed_part(survey_t survey, const char *rule, const char *text) {
    return reject(survey.verdict, rule, survey.line, "%s", text);
}

/* B5: the vertices increase. */
/*@ requires IS_LIST(vertices); assigns \nothing; */
static bool check_vertices(survey_t survey, numbers_t vertices) {
    /*@ loop invariant 1 <= i; loop assigns i; */
    for (int i = 1; i < vertices.count; i++)
        if (vertices.at[i - 1] >= vertices.at[i])
            return flawed_part(survey, "B5", "the vertices of a part are not strictly increasing");
    return true;
}

/* The vertices as keys, with room for some more. */
/*@ requires IS_LIST(vertices); assigns ANY_KEYS; ensures keys_ok(\result); */
static keys_t keys_of_vertices(numbers_t vertices, uint64_t more, verdict_t *verdict) {
    keys_t keys = room_for_keys(verdict, (uint64_t)vertices.count + more);
    /*@ loop invariant 0 <= i && keys_ok(keys); loop assigns i, keys, ANY_KEYS; */
    for (int i = 0; i < vertices.count; i++)
        keys = with_key(keys, (uint64_t)vertices.at[i]);
    return keys;
}

/* B8: the path runs along edges of the instance that nothing has used yet. */
/*@ requires survey_ok(survey) && IS_LIST(path); assigns ANY_FLAGS; */
static bool use_edges(survey_t survey, numbers_t path) {
    keys_t edges = survey.whole.edges;
    /*@ loop invariant 1 <= i; loop assigns i, ANY_FLAGS; */
    for (int i = 1; i < path.count; i++) {
        int e = place_of_key(edges, rank_of(edge_of(arc_between(path.at[i - 1], path.at[i]))));
        if (e == edges.count)
            return flawed_part(survey, "B8", "a path takes an edge that the graph lacks");
        if (survey.used[e])
            return flawed_part(survey, "B8", "the paths take an edge twice");
        survey.used[e] = true;
    }
    return true;
}

/* The edge of the part's graph for which a path of two or more entries stands. */
/*@ requires keys_ok(ends) && IS_LIST(path) && path.count >= 2; assigns \nothing; */
static arc_t edge_of_path(keys_t ends, numbers_t path) {
    return arc_between(place_of_key(ends, (uint64_t)path.at[0]),
                       place_of_key(ends, (uint64_t)path.at[path.count - 1]));
}

/* B6: the path stands for an edge of the part's graph, which comes after the previous one. */
/*@ requires survey_ok(survey) && keys_ok(ends) && IS_LIST(path); assigns ANY_FLAGS;
    ensures \result ==> path.count >= 2; */
static bool check_path(survey_t survey, keys_t ends, numbers_t path, arc_t previous) {
    if (path.count < 2)
        return flawed_part(survey, "B6", "a path has fewer than two entries");
    arc_t edge = edge_of_path(ends, path); /* an end that is no vertex is the count */
    if (edge.from >= edge.to || edge.to == ends.count)
        return flawed_part(survey, "B6",
                           "a path does not run from a vertex of its part to a greater one");
    if (!precedes(previous, edge))
        return flawed_part(survey, "B6", "the ends of the paths are not strictly increasing");
    return use_edges(survey, path);
}

/* The edges of the part's graph. They are lost if a rule is broken. */
/*@ requires survey_ok(survey) && IS_LIST(vertices) && are_lists(paths); assigns SCRATCH;
    ensures keys_ok(\result); */
static keys_t graph_of_part(survey_t survey, numbers_t vertices, rows_t paths) {
    keys_t ends = keys_of_vertices(vertices, 0, survey.verdict);
    keys_t edges = room_for_keys(survey.verdict, (uint64_t)paths.count);
    arc_t previous = NO_EDGE;
    if (!ends.at)
        return (keys_t){0};
    /*@ loop invariant 0 <= p && keys_ok(edges); loop assigns p, previous, edges, SCRATCH; */
    for (int p = 0; p < paths.count; p++) {
        numbers_t path = paths.at[p];
        if (!check_path(survey, ends, path, previous))
            return (keys_t){0};
        previous = edge_of_path(ends, path);
        edges = with_key(edges, rank_of(previous));
    }
    return edges;
}

/* B7: the vertices and the inner entries all differ, so the part is a subdivision of its graph. */
/*@ requires IS_LIST(vertices) && are_lists(paths); assigns ANY_KEYS; */
static bool check_disjoint(survey_t survey, numbers_t vertices, rows_t paths) {
    keys_t passed = keys_of_vertices(vertices, entries_of(paths), survey.verdict);
    /*@ loop invariant 0 <= p && keys_ok(passed); loop assigns p, passed, ANY_KEYS; */
    for (int p = 0; p < paths.count; p++)
        passed = with_inner_entries(passed, paths.at[p]);
    sort_keys(passed);
    if (keys_repeat(passed))
        return flawed_part(survey, "B7", "the paths of a part pass through a vertex twice");
    return passed.at != NULL;
}

/*@ requires survey_ok(survey) && part_ok(part); assigns SCRATCH; */
static bool check_part(survey_t survey, const bound_part_t *part) {
    numbers_t vertices = part->vertices;
    rows_t paths = part->paths;
    survey.line = part->refutation.line;
    if (!check_vertices(survey, vertices))
        return false;
    keys_t edges = graph_of_part(survey, vertices, paths);
    if (!edges.at || !check_disjoint(survey, vertices, paths))
        return false;
    supposed_t drawing = {survey.whole.kind, vertices.count, edges, .lower = part->lower};
    return check_refutation(drawing, &part->refutation, survey.verdict);
}

/* B9: the lower bounds are positive, and add up to the one that is claimed. */
/*@ requires parts_ok(parts); assigns \nothing; */
static bool check_total(survey_t survey, parts_t parts) {
    uint64_t total = 0;
    /*@ loop invariant 0 <= k; loop assigns k, total; */
    for (int k = 0; k < parts.count; k++) {
        int lower = parts.at[k].lower;
        if (lower == 0)
            return flawed_part(survey, "B9", "a part has the lower bound 0");
        total += (uint64_t)lower;
    }
    if (total != (uint64_t)survey.whole.lower)
        return flawed_part(survey, "B9",
                           "the lower bounds of the parts do not add up to that claimed");
    return true;
}

bool check_parts(supposed_t whole, parts_t parts, verdict_t *verdict) {
    survey_t survey = {whole, new_flags(verdict, whole.edges.count), parts.line, verdict};
    if (!survey.used || !check_total(survey, parts))
        return false;
    /*@ loop invariant 0 <= k; loop assigns k, SCRATCH; */
    for (int k = 0; k < parts.count; k++)
        if (!check_part(survey, &parts.at[k]))
            return false;
    return true;
}

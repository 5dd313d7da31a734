/* R1: the certificate is about the instance that the caller requires. */
#include "instance.h"
#include "straight_line.h"

/*@ requires graph_ok(instance) && graph_ok(required); assigns \nothing;
    ensures \result ==> instance->n == required->n; */
static bool check_same_graph(const instance_t *instance, const instance_t *required,
                             verdict_t *verdict) {
    size_t line = instance->line;
    if (instance->n != required->n)
        return reject(verdict, "R1", line, "the required instance has %d vertices", required->n);
    if (instance->m != required->m)
        return reject(verdict, "R1", line, "the required instance has %d edges", required->m);
    /*@ loop invariant 0 <= e; loop assigns e; */
    for (int e = 0; e < required->m; e++)
        if (edge_number(instance, required->edges[e]) == instance->m)
            return reject(verdict, "R1", line, "the required edge %d-%d is missing",
                          required->edges[e].from, required->edges[e].to);
    return true;
}

/*@ requires \valid_read(instance) && \valid_read(required); assigns \nothing; */
static bool check_same_conditions(const instance_t *instance, const instance_t *required,
                                  verdict_t *verdict) {
    number_t most = instance->max_crossings, required_most = required->max_crossings;
    if (!most.line != !required_most.line || most.value != required_most.value)
        return reject(verdict, "R1", instance->line, "the two instances differ in max-crossings");
    word_t class = instance->class, required_class = required->class;
    if (!class.line != !required_class.line || class.index != required_class.index)
        return reject(verdict, "R1", instance->line, "the two instances differ in their class");
    return true;
}

/*@ requires text_ok(signs) && text_ok(required) && signs.line && required.line;
    requires signs.length == required.length; assigns \nothing; */
static bool check_same_signs(text_t signs, text_t required, verdict_t *verdict) {
    /*@ loop invariant 0 <= i; loop assigns i; */
    for (int i = 0; i < signs.length; i++)
        if (signs.bytes[i] != required.bytes[i])
            return reject(verdict, "R1", signs.line, "the two instances differ in sign %d", i + 1);
    return true;
}

/*@ requires IS_LIST(points) && IS_LIST(required) && points.count == required.count;
    assigns ANY_NUMBERS; */
static bool check_same_points(points_t points, points_t required, verdict_t *verdict) {
    /*@ loop invariant 0 <= v; loop assigns v, ANY_NUMBERS; */
    for (int v = 0; v < points.count; v++)
        if (!check_same_number(points.at[v].x, required.at[v].x, v, verdict) ||
            !check_same_number(points.at[v].y, required.at[v].y, v, verdict))
            return false;
    return true;
}

typedef enum { CROSSINGS, ROTATIONS, POINTS, SIGNS, BARE } form_t;

/*@ requires \valid_read(instance); assigns \nothing;
    ensures \result <= BARE && (\result == ROTATIONS ==> instance->rotations.line);
    ensures \result == POINTS ==> instance->points.line;
    ensures \result == SIGNS ==> instance->signs.line; */
static form_t form_of(const instance_t *instance) {
    if (instance->crossings.line)
        return CROSSINGS;
    if (instance->rotations.line)
        return ROTATIONS;
    if (instance->points.line)
        return POINTS;
    return instance->signs.line ? SIGNS : BARE;
}

static const char *const FORM_NAMES[] = {"crossings", "rotations", "points", "signs",
                                         "only a graph"};

/* By the form of the certificate's instance. */
static const char *const FORM_ADVICE[] = {
    "the instances differ in form, so they were not compared: the certificate has crossings; get "
    "yours in that form with: atcert convert --to instance FILE (for a graph alone, add "
    "\"crossings: {}\")",
    "the instances differ in form, so they were not compared: the certificate has rotations; get "
    "yours in that form with: atcert convert --to instance --keep-rotations FILE (if you have only "
    "crossings, prove that file instead)",
    "the instances differ in form, so they were not compared: the certificate has points; give "
    "yours under \"points\", as pairs of quoted coordinates",
    "the instances differ in form, so they were not compared: the certificate has signs; give "
    "yours under \"signs\"",
    "the instances differ in form, so they were not compared: the certificate has only a graph; "
    "give yours with just \"vertices\" and \"edges\""};

bool check_same_instance(const instance_t *instance, const instance_t *required,
                         verdict_t *verdict) {
    if (!check_same_graph(instance, required, verdict) ||
        !check_same_conditions(instance, required, verdict))
        return false;
    form_t form = form_of(instance);
    if (form != form_of(required)) {
        advise(verdict, FORM_ADVICE[form]);
        return reject(verdict, "R1", instance->line, "the required instance has %s",
                      FORM_NAMES[form_of(required)]);
    }
    if (form == ROTATIONS)
        return check_same_rotations(instance, &required->rotations, "R1", verdict);
    if (form == SIGNS)
        return check_same_signs(instance->signs, required->signs, verdict);
    if (form == POINTS)
        return check_same_points(instance->points, required->points, verdict);
    return check_same_crossings(instance, &required->crossings, "R1", "required instance", verdict);
}

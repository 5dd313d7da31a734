/* The claims `in-class` and `not-in-class`: the rules M of spec/classes.md. */
#include "certificate.h"
#include "class_signs.h"

/* Some vertices of the instance, in increasing order. The arrays are null if memory is short. */
typedef struct {
    int n; /* how many the instance has */
    uint32_t count;
    uint32_t *vertices;
    uint32_t *index; /* of each vertex of the instance, or `count` if it is left out */
} kept_t;

/*@ // By I3 and L1, the graph is complete and has at most MAX_COMPLETE vertices.
    predicate is_complete(instance_t *g) = is_checked(g) && g->n <= MAX_COMPLETE;

    predicate claim_ok(certificate_t *c) =
        \valid_read(c) && is_complete(&c->instance) && text_ok(c->instance.signs) &&
        (c->instance.crossings.line || c->instance.rotations.line || c->instance.signs.line);

    predicate is_left_to_right(integer kind) = kind == MONOTONE || kind == PSEUDOLINEAR;

    predicate kept_ok(kept_t kept) =
        kept.count <= MAX_COMPLETE &&
        \valid(kept.vertices + (0 .. kept.count - 1)) && \valid(kept.index + (0 .. kept.n - 1));
*/

/*@ requires 0 <= n <= MAX_COMPLETE; assigns ANY_WORDS;
    ensures \result.index != \null ==>
        kept_ok(\result) && \result.n == n && \result.count == n; */
static kept_t keep_all(int n, verdict_t *verdict) {
    uint32_t *identity = new_words(verdict, n);
    if (!identity)
        return (kept_t){0};
    /*@ loop invariant 0 <= v; loop assigns v, ANY_WORDS; */
    for (int v = 0; v < n; v++)
        identity[v] = (uint32_t)v;
    return (kept_t){n, (uint32_t)n, identity, identity};
}

/*@ requires numbers_ok(list, n) && list.count <= MAX_PART; assigns ANY_WORDS;
    ensures \result.index != \null ==>
        kept_ok(\result) && \result.n == n && \result.count == list.count; */
static kept_t keep_listed(int n, numbers_t list, verdict_t *verdict) {
    kept_t kept = {n, (uint32_t)list.count, new_words(verdict, list.count), new_words(verdict, n)};
    if (!kept.vertices || !kept.index)
        return (kept_t){0};
    /*@ loop invariant 0 <= v; loop assigns v, ANY_WORDS; */
    for (int v = 0; v < n; v++)
        kept.index[v] = kept.count;
    /*@ loop invariant 0 <= i; loop assigns i, ANY_WORDS; */
    for (int i = 0; i < list.count; i++) {
        kept.vertices[i] = (uint32_t)list.at[i];
        kept.index[list.at[i]] = (uint32_t)i;
    }
    return kept;
}

/* The minimum changes nothing, but makes the bound plain. */
/*@ requires kept_ok(kept) && 0 <= v < kept.n;
    assigns \nothing; ensures \result <= kept.count; */
static uint32_t index_of(kept_t kept, int v) {
    uint32_t index = kept.index[v];
    return index < kept.count ? index : kept.count;
}

/*@ requires \valid_read(certificate); assigns \nothing;
    ensures \result == certificate->class.index; */
static int class_of(const certificate_t *certificate) {
    return certificate->class.index;
}

/*@ requires \valid_read(certificate); assigns \nothing;
    ensures \result != 0 <==> is_left_to_right(certificate->class.index); */
static bool runs_left_to_right(const certificate_t *certificate) {
    return class_of(certificate) == MONOTONE || class_of(certificate) == PSEUDOLINEAR;
}

/* I3: signs are only for two classes. */
/*@ requires \valid_read(certificate); assigns \nothing; */
static bool check_class_takes_form(const certificate_t *certificate, verdict_t *verdict) {
    const instance_t *instance = &certificate->instance;
    if (instance->signs.line && !runs_left_to_right(certificate))
        return reject(verdict, "I3", instance->signs.line,
                      "\"signs\" is only for the classes monotone and pseudolinear");
    return true;
}

/* Fills in row i of a system, from a rotation that has all other kept vertices once. */
/*@ requires numbers_ok(rotation, kept.n) && kept_ok(kept) && i < kept.count;
    requires \valid(place + (0 .. kept.count * kept.count - 1)); assigns ANY_WORDS; */
static void restrict_rotation(numbers_t rotation, kept_t kept, uint32_t *place, uint32_t i) {
    uint32_t next = 0;
    /*@ loop invariant 0 <= k; loop assigns k, next, ANY_WORDS; */
    for (int k = 0; k < rotation.count; k++) {
        uint32_t j = index_of(kept, rotation.at[k]);
        if (j < kept.count)
            place[cell(kept.count, i, j)] = next++;
    }
}

/* The system in which the i-th kept vertex is vertex i. There is a rotation for each kept vertex,
 * or else for every vertex of the instance. The places are null if memory is short. */
/*@ requires rows_ok(rotations, kept.n) && kept_ok(kept); assigns ANY_WORDS;
    ensures \result.place != \null ==> places_ok(\result) && \result.vertices == kept.count; */
static places_t restrict_rotations(const rows_t *rotations, kept_t kept, verdict_t *verdict) {
    uint32_t *place = new_words(verdict, cells(kept.count));
    if (!place)
        return (places_t){0};
    /*@ loop invariant 0 <= row; loop assigns row, ANY_WORDS; */
    for (int row = 0; row < rotations->count; row++) {
        uint32_t i = rotations->count == kept.n ? index_of(kept, row) : (uint32_t)row;
        if (i < kept.count)
            restrict_rotation(rotations->at[row], kept, place, i);
    }
    return (places_t){kept.count, place};
}

/*@ requires places_ok(system); assigns \nothing; */
static size_t count_crossings(places_t system) {
    size_t count = 0;
    /*@ loop invariant t.a < t.b < t.c; loop assigns t, count; */
    for (triangle_t t = FIRST_TRIANGLE; t.c < system.vertices; t = next_triangle(t))
        /*@ loop assigns d, count; */
        for (uint32_t d = t.c + 1; d < system.vertices; d++)
            if (side_spoilt_by(system, t, d) != NO_SIDE)
                count++;
    return count;
}

/* M5 and M10 for an instance with crossings: each of its pairs among the kept vertices crosses in
 * the system, and the system has no more crossings than these. */
/*@ requires places_ok(system) && system.vertices == kept.count;
    requires table_ok(crossings, kept.n) && kept_ok(kept); assigns \nothing; */
static bool check_crossings_agree(const table_t *crossings, places_t system, kept_t kept,
                                  const char *rule, verdict_t *verdict) {
    uint32_t left_out = kept.count;
    size_t in_instance = 0;
    /*@ loop invariant 0 <= k; loop assigns k, in_instance; */
    for (int k = 0; k < crossings->count; k++) {
        arcs_t list = crossings->at[k];
        /*@ loop invariant 0 <= i; loop assigns i, in_instance; */
        for (int i = 0; i < list.count; i++) {
            uint32_t a = index_of(kept, list.key.from);
            uint32_t b = index_of(kept, list.key.to);
            uint32_t c = index_of(kept, list.at[i].from);
            uint32_t d = index_of(kept, list.at[i].to);
            if (a == left_out || b == left_out || c == left_out || d == left_out)
                continue;
            if (!edges_cross(system, a, b, c, d))
                return reject(verdict, rule, list.line,
                              "%d-%d and %d-%d cross only in the instance", list.key.from,
                              list.key.to, list.at[i].from, list.at[i].to);
            in_instance++;
        }
    }
    if (count_crossings(system) != in_instance)
        return reject(verdict, rule, crossings->line,
                      "the proof has a crossing that the instance lacks");
    return true;
}

/* ---- in-class ---- */

/*@ requires claim_ok(certificate) && certificate->class.index != MONOTONE;
    requires drawing_ok(&certificate->drawing, certificate->instance.n);
    requires certificate->drawing.orders.entries <= 1ULL << 62;
    assigns ANY_WORDS, ANY_BYTES, ANY_LONGS; */
static bool check_class_of_drawing(const certificate_t *certificate, verdict_t *verdict) {
    if (!check_drawing(&certificate->instance, &certificate->drawing, verdict))
        return false;
    int n = certificate->instance.n;
    kept_t all = keep_all(n, verdict);
    if (!all.index)
        return false;
    places_t system = restrict_rotations(&certificate->drawing.rotations, all, verdict);
    if (!system.place)
        return false;
    /* M2: the rotations of the drawing pass the test of the class. */
    if (!system_in_class(class_of(certificate), system))
        return reject(verdict, "M2", certificate->class.line, "the drawing is not in the class");
    return true;
}

/* M4: the signs have no forbidden tuple. */
/*@ requires claim_ok(certificate) && text_ok(text) && text.line; assigns ANY_WORDS; */
static bool check_no_tuple(const certificate_t *certificate, text_t text, verdict_t *verdict) {
    kept_t all = keep_all(certificate->instance.n, verdict);
    if (!all.index)
        return false;
    signs_t signs = {all.count, text};
    if (has_forbidden_tuple(signs, class_of(certificate), all.vertices, all.count))
        return reject(verdict, "M4", text.line, "the signs have a forbidden tuple");
    return true;
}

/*@ requires 1 <= n <= MAX_COMPLETE && sweep_ok(sweep, n) && sweep->order.line; assigns \nothing;
    ensures \result ==> sweep->order.count == n; */
static bool check_form_of_sweep(const sweep_t *sweep, int n, verdict_t *verdict) {
    /* M1: there is a + or a - for each triple. */
    if (!check_signs(sweep->signs, n, "M1", verdict))
        return false;
    /* M3: the order has every vertex exactly once. */
    numbers_t order = sweep->order;
    if (order.count != n)
        return reject(verdict, "M3", order.line, "the order has %d vertices", order.count);
    bool seen[MAX_COMPLETE] = {false};
    /*@ loop invariant 0 <= i; loop assigns i, seen[0 .. MAX_COMPLETE - 1]; */
    for (int i = 0; i < n; i++) {
        if (seen[order.at[i]])
            return reject(verdict, "M3", order.line, "the order has %d twice", order.at[i]);
        seen[order.at[i]] = true;
    }
    return true;
}

/* The rotations that the signs give. The places are null if memory is short. */
/*@ requires numbers_ok(order, order.count) && order.count <= MAX_COMPLETE;
    requires text_ok(text) && text.line; assigns ANY_WORDS;
    ensures \result.place != \null ==> places_ok(\result) && \result.vertices == order.count; */
static places_t system_of_sweep(numbers_t order, text_t text, verdict_t *verdict) {
    uint32_t n = (uint32_t)order.count;
    uint32_t *place = new_words(verdict, cells(n));
    if (!place)
        return (places_t){0};
    /*@ loop assigns j, ANY_WORDS; */
    for (uint32_t j = 0; j < n; j++)
        /*@ loop assigns x, ANY_WORDS; */
        for (uint32_t x = 0; x < n; x++)
            if (x != j)
                place[cell(n, order.at[j], order.at[x])] = place_by_signs((signs_t){n, text}, j, x);
    return (places_t){n, place};
}

/* M5 for an instance with rotations. */
/*@ requires places_ok(system) && rows_ok(rotations, system.vertices);
    requires rotations->count == system.vertices; assigns \nothing; */
static bool check_rotations_agree(const rows_t *rotations, places_t system, verdict_t *verdict) {
    /*@ loop assigns v; */
    for (uint32_t v = 0; v < system.vertices; v++) {
        numbers_t around = rotations->at[v];
        /*@ loop assigns i; */
        for (uint32_t i = 0; i < (uint32_t)around.count; i++)
            if (steps_after(system, v, (uint32_t)around.at[0], (uint32_t)around.at[i]) != i)
                return reject(verdict, "M5", around.line, "the signs give %u another rotation", v);
    }
    return true;
}

/* M5: the rotations that the signs give agree with the instance. */
/*@ requires is_complete(instance) && sweep_ok(sweep, instance->n);
    requires sweep->order.line && sweep->order.count == instance->n; assigns ANY_WORDS; */
static bool check_sweep_agrees(const instance_t *instance, const sweep_t *sweep,
                               verdict_t *verdict) {
    places_t system = system_of_sweep(sweep->order, sweep->signs, verdict);
    if (!system.place)
        return false;
    if (instance->rotations.line)
        return check_rotations_agree(&instance->rotations, system, verdict);
    kept_t all = keep_all(instance->n, verdict);
    return all.index && check_crossings_agree(&instance->crossings, system, all, "M5", verdict);
}

/*@ requires \valid_read(certificate); assigns \nothing; */
bool check_form_in_class(const certificate_t *certificate, verdict_t *verdict) {
    const instance_t *instance = &certificate->instance;
    const sweep_t *sweep = &certificate->sweep;
    if (!check_class_takes_form(certificate, verdict))
        return false;
    /* F6: the class and the form of the instance fix the proof section. */
    bool takes_drawing = !runs_left_to_right(certificate);
    bool takes_sweep = !takes_drawing && !instance->signs.line;
    if ((certificate->drawing.rotations.line > 0) != takes_drawing)
        return reject(verdict, "F6", certificate->class.line, "this claim takes %s \"drawing\"",
                      takes_drawing ? "a" : "no");
    if ((sweep->order.line > 0) != takes_sweep)
        return reject(verdict, "F6", certificate->class.line, "this claim takes %s \"sweep\"",
                      takes_sweep ? "a" : "no");
    return true;
}

/*@ requires claim_ok(certificate) && sweep_ok(&certificate->sweep, certificate->instance.n);
    requires drawing_ok(&certificate->drawing, certificate->instance.n);
    requires certificate->drawing.orders.entries <= 1ULL << 62;
    requires certificate->instance.signs.line || certificate->sweep.order.line ||
        !is_left_to_right(certificate->class.index);
    assigns ANY_WORDS, ANY_BYTES, ANY_LONGS; */
bool check_in_class(const certificate_t *certificate, verdict_t *verdict) {
    const instance_t *instance = &certificate->instance;
    const sweep_t *sweep = &certificate->sweep;
    state(verdict, "class=%s vertices=%d", certificate->class.name, instance->n);
    if (!runs_left_to_right(certificate))
        return check_class_of_drawing(certificate, verdict);
    if (instance->signs.line)
        return check_no_tuple(certificate, instance->signs, verdict);
    return check_form_of_sweep(sweep, instance->n, verdict) &&
           check_no_tuple(certificate, sweep->signs, verdict) &&
           check_sweep_agrees(instance, sweep, verdict);
}

/* ---- not-in-class ---- */

/*@ requires \valid_read(instance) && class_part_ok(part, instance->n); assigns \nothing;
    ensures \result ==> part->vertices.count <= MAX_PART; */
static bool check_form_of_part(const instance_t *instance, const class_part_t *part,
                               verdict_t *verdict) {
    numbers_t list = part->vertices;
    /* L1: a set of its vertices fits in a word. */
    if (list.count > MAX_PART)
        return reject(verdict, "L1", list.line, "the limit for a part is 64 vertices");
    /* M6: the vertices increase. */
    /*@ loop invariant 1 <= i; loop assigns i; */
    for (int i = 1; i < list.count; i++)
        if (list.at[i - 1] >= list.at[i])
            return reject(verdict, "M6", list.line, "the vertices do not increase");
    /* M8: the part has rotations exactly if the instance has crossings. */
    if ((part->rotations.line > 0) != (instance->crossings.line > 0))
        return reject(verdict, "M8", list.line,
                      "a part has rotations exactly if the instance has crossings");
    return true;
}

/* M8: each kept vertex has a list with each of the others exactly once. */
/*@ requires kept.count <= MAX_PART && rows_ok(rotations, kept.n) && kept_ok(kept);
    assigns \nothing; */
static bool check_rotations_of_part(const rows_t *rotations, kept_t kept, verdict_t *verdict) {
    if (rotations->count != (int)kept.count)
        return reject(verdict, "M8", rotations->line, "%u vertices have %d rotations", kept.count,
                      rotations->count);
    /*@ loop invariant 0 <= i; loop assigns i; */
    for (int i = 0; i < rotations->count; i++) {
        numbers_t list = rotations->at[i];
        if (list.count != rotations->count - 1)
            return reject(verdict, "M8", list.line, "a rotation has length %d", list.count);
        bool barred[MAX_PART + 1] = {false};
        barred[i] = true;
        barred[kept.count] = true;
        /*@ loop invariant 0 <= k; loop assigns k, barred[0 .. MAX_PART]; */
        for (int k = 0; k < list.count; k++) {
            uint32_t index = index_of(kept, list.at[k]);
            if (barred[index])
                return reject(verdict, "M8", list.line, "%d is out of place in the rotation of %u",
                              list.at[k], kept.vertices[i]);
            barred[index] = true;
        }
    }
    return true;
}

/* M9: every four vertices are sound. */
/*@ requires places_ok(system) && IS_LIST(names) && names.count == system.vertices;
    assigns \nothing; */
static bool check_sound(places_t system, numbers_t names, verdict_t *verdict) {
    /*@ loop invariant t.a < t.b < t.c; loop assigns t; */
    for (triangle_t t = FIRST_TRIANGLE; t.c < system.vertices; t = next_triangle(t))
        /*@ loop assigns d; */
        for (uint32_t d = t.c + 1; d < system.vertices; d++)
            if (corners_on_right(system, t, d) % 2 != sees_in_order(system, d, t.a, t.b, t.c))
                return reject(verdict, "M9", names.line,
                              "the rotations of %d, %d, %d and %d have no drawing", names.at[t.a],
                              names.at[t.b], names.at[t.c], names.at[d]);
    return true;
}

/*@ requires claim_ok(certificate) && class_part_ok(&certificate->part, certificate->instance.n);
    assigns ANY_WORDS; */
static bool check_part(const certificate_t *certificate, verdict_t *verdict) {
    const instance_t *instance = &certificate->instance;
    const rows_t *own = &certificate->part.rotations;
    numbers_t list = certificate->part.vertices;
    if (!check_form_of_part(instance, &certificate->part, verdict))
        return false;
    kept_t kept = keep_listed(instance->n, list, verdict);
    if (!kept.index)
        return false;
    if (instance->signs.line) {
        /* M7: a forbidden tuple lies in the part. */
        signs_t signs = {(uint32_t)instance->n, instance->signs};
        if (!has_forbidden_tuple(signs, class_of(certificate), kept.vertices, kept.count))
            return reject(verdict, "M7", list.line, "the part has no forbidden tuple");
        return true;
    }
    if (own->line && !check_rotations_of_part(own, kept, verdict))
        return false;
    places_t system = restrict_rotations(own->line ? own : &instance->rotations, kept, verdict);
    if (!system.place || !check_sound(system, list, verdict))
        return false;
    /* M10: the system agrees with the instance. A restriction of its rotations always does. */
    if (own->line && !check_crossings_agree(&instance->crossings, system, kept, "M10", verdict))
        return false;
    /* M11: the system fails the test of the class. */
    if (system_in_class(class_of(certificate), system))
        return reject(verdict, "M11", list.line, "the part passes the test of the class");
    return true;
}

/*@ requires \valid_read(certificate); assigns \nothing; */
bool check_form_not_in_class(const certificate_t *certificate, verdict_t *verdict) {
    const obstruction_t *obstruction = &certificate->obstruction;
    if (!check_class_takes_form(certificate, verdict))
        return false;
    /* F6: the proof is a part, or an obstruction in an instance without signs. */
    bool has_part = certificate->part.vertices.line > 0;
    if (has_part == (obstruction->label.line > 0))
        return reject(verdict, "F6", certificate->class.line,
                      "this claim takes either a \"part\" or an \"obstruction\"");
    if (!has_part && certificate->instance.signs.line)
        return reject(verdict, "F6", obstruction->label.line, "signs take a \"part\"");
    return true;
}

/*@ requires claim_ok(certificate) && class_part_ok(&certificate->part, certificate->instance.n);
    requires obstruction_ok(&certificate->obstruction, certificate->instance.n);
    assigns ANY_WORDS, ANY_FLAGS, ANY_LONGS; */
bool check_not_in_class(const certificate_t *certificate, verdict_t *verdict) {
    const obstruction_t *obstruction = &certificate->obstruction;
    state(verdict, "class=%s vertices=%d", certificate->class.name, certificate->instance.n);
    if (certificate->part.vertices.line)
        return check_part(certificate, verdict);
    state(verdict, "case=%s", obstruction->label.name);
    return check_obstruction(&certificate->instance, obstruction, verdict);
}

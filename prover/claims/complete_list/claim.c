/* A complete list is too long to hold. Its items are written and read as a stream, by
 * io/write/list.c and io/read/formats/complete_list.c, and its proof keeps only their numbers. */
#include "model/claim.h"
#include "model/list_conditions.h"
#include "present/explain/explain.h"
#include "present/explain/page.h"

#include <inttypes.h>

static const list_outline_t *outline_of(const proof_t *proof) {
    return proof->data;
}

static uint64_t count_classes(const proof_t *proof) {
    return outline_of(proof)->lengths[outline_of(proof)->conditions.vertices];
}

static void complete_list_summarize(const instance_t *instance, const proof_t *proof,
                                    verdict_t *verdict) {
    (void)instance;
    (void)proof;
    (void)verdict;
}

static void complete_list_describe(const instance_t *instance, const proof_t *proof, line_t *line) {
    (void)instance;
    line_add(line, "; ");
    line_add_count(line, count_classes(proof), "class", "classes");
}

static void complete_list_verdict(const instance_t *instance, const proof_t *proof, line_t *line) {
    const list_conditions_t *conditions = &outline_of(proof)->conditions;
    line_add(line, " vertices=%u classes=%" PRIu64, instance->graph.vertices, count_classes(proof));
    if (conditions->has_max_crossings)
        line_add(line, " max-crossings=%u", conditions->max_crossings);
    if (conditions->has_class)
        line_add(line, " class=%s", class_names[conditions->kind]);
}

/* Up to three vertices there is one drawing, which has no crossing and is in every class. */
static bool complete_list_gather(facts_t *facts, const catalogue_t *catalogue, fault_t *fault) {
    const list_outline_t *outline = outline_of(facts->proof);
    (void)catalogue;
    (void)fault;
    for (uint32_t k = 1; k <= 3 && k <= outline->conditions.vertices; k++)
        if (outline->lengths[k] != 1)
            facts->flaw = "the lists for up to three vertices must have one item each";
    return true;
}

static void complete_list_state(page_t *page, const facts_t *facts) {
    const list_conditions_t *conditions = &outline_of(facts->proof)->conditions;
    uint64_t classes = count_classes(facts->proof);
    if (classes == 0)
        say(page, "There is no simple drawing of K%u", conditions->vertices);
    else
        say(page, "Up to relabelling and mirroring, the last list has each simple drawing of K%u",
            conditions->vertices);
    if (conditions->has_class)
        say(page, " in the class %s", class_names[conditions->kind]);
    if (conditions->has_max_crossings) {
        say(page, " with at most ");
        say_count(page, conditions->max_crossings, "crossing");
    }
    if (classes > 0) {
        say(page, " once. It has ");
        say_count(page, classes, "item");
    }
    say(page, ".");
    if (classes == 0 && conditions->has_max_crossings && !conditions->has_class)
        say(page, " So the crossing number of K%u is at least %" PRIu64 ".", conditions->vertices,
            (uint64_t)conditions->max_crossings + 1);
}

static void complete_list_explain(page_t *page, const facts_t *facts) {
    const list_outline_t *outline = outline_of(facts->proof);
    paragraph(page);
    say(page,
        "Proof. A drawing that loses a vertex with the most crossings is in the list before. "
        "So the verifier adds a vertex to each item in every way, and looks up the results in the "
        "next list.");
    for (uint32_t k = 1; k <= outline->conditions.vertices; k++) {
        item(page);
        say(page, "K%u: ", k);
        say_count(page, outline->lengths[k], "item");
    }
}

static void complete_list_json(FILE *file, const facts_t *facts) {
    const list_outline_t *outline = outline_of(facts->proof);
    const list_conditions_t *conditions = &outline->conditions;
    if (conditions->has_max_crossings)
        fprintf(file, ",\"max_crossings\":%u", conditions->max_crossings);
    else
        json_text(file, "max_crossings", NULL);
    json_text(file, "class", conditions->has_class ? class_names[conditions->kind] : NULL);
    for (uint32_t k = 1; k <= conditions->vertices; k++)
        fprintf(file, "%s%" PRIu64, k == 1 ? ",\"lengths\":[" : ",", outline->lengths[k]);
    fputc(']', file);
}

const claim_row_t complete_list_claim = {
    .name = "complete-list",
    .version = 2,
    .sparse_version = 2,
    .subject = SUBJECT_SIZE,
    .keys = "",
    .streamed = true,
    CLAIM_WORDS(complete_list),
};

#include "cli/question.h"

#include "base/memory.h"
#include "questions/classes/classes.h"
#include "questions/decide/decide.h"
#include "questions/drawn/drawn.h"
#include "questions/general/general.h"
#include "questions/z2/z2.h"

#include <string.h>

static bool answer_simple(const question_t *question, instance_t *instance, budget_t *budget,
                          proof_t *proof, fault_t *fault) {
    (void)question;
    return decide_realizability(instance, budget, proof, fault);
}

static const question_t simple_question = {.searches = realizability_needs_search,
                                           .answer = answer_simple};

static bool prepare_z2(const question_t *question, instance_t *instance, fault_t *fault) {
    (void)question;
    return instance_to_crossings(instance, fault);
}

static bool answer_z2(const question_t *question, instance_t *instance, budget_t *budget,
                      proof_t *proof, fault_t *fault) {
    (void)question;
    (void)budget;
    return decide_z2(instance, proof, fault);
}

static bool answer_straight(const question_t *question, instance_t *instance, budget_t *budget,
                            proof_t *proof, fault_t *fault) {
    (void)question;
    (void)budget;
    return certify_straight(instance, proof, fault);
}

static bool answer_drawn(const question_t *question, instance_t *instance, budget_t *budget,
                         proof_t *proof, fault_t *fault) {
    (void)question;
    (void)budget;
    return certify_drawn(instance, proof, fault);
}

static bool prepare_class(const question_t *question, instance_t *instance, fault_t *fault) {
    return check_class_question(instance, (drawing_class_t)question->choice, fault);
}

static bool answer_class(const question_t *question, instance_t *instance, budget_t *budget,
                         proof_t *proof, fault_t *fault) {
    return decide_class_within(instance, (drawing_class_t)question->choice, budget, proof, fault);
}

/* Small drawings come by the million and take microseconds, so they stay in batches. */
static bool class_searches(const instance_t *instance) {
    enum { MAX_BATCHED_VERTICES = 16 };
    return instance->graph.vertices > MAX_BATCHED_VERTICES;
}

bool question_takes_signs(const question_t *question) {
    return question->answer == answer_class && class_has_signs((drawing_class_t)question->choice);
}

/* Each has its flag in QUESTION_OPTIONS. */
static const question_t questions[] = {
    {.flag = "straight", .refuses = true, .answer = answer_straight},
    {.flag = "drawn", .refuses = true, .answer = answer_drawn},
    {.flag = "z2", .prepare = prepare_z2, .answer = answer_z2},
    {"class", class_names, CLASS_COUNT, .prepare = prepare_class, .searches = class_searches,
     .answer = answer_class},
};

bool option_seconds(const call_t *call, double *seconds, fault_t *fault) {
    const char *text = option_text(call, "seconds");
    char *end = NULL;
    *seconds = text ? strtod(text, &end) : 0;
    if (text && (*end || text[strspn(text, "0123456789.e-")] || !(*seconds > 0 && *seconds <= 1e9)))
        return FAIL(fault, FAULT_INPUT,
                    "--seconds takes a positive number such as 60 or 0.5, not '%s'", text);
    return true;
}

bool question_choose(question_t *question, const call_t *call, fault_t *fault) {
    *question = simple_question;
    for (size_t i = 0; i < COUNT_OF(questions); i++) {
        if (!option_given(call, questions[i].flag))
            continue;
        if (question->flag)
            return FAIL(fault, FAULT_INPUT, "--%s and --%s ask different questions; choose one",
                        question->flag, questions[i].flag);
        *question = questions[i];
    }
    return option_seconds(call, &question->seconds, fault) &&
           (!question->choices || option_choice(call, question->flag, question->choices,
                                                question->choice_count, &question->choice, fault));
}

bool question_ask(const question_t *question, instance_t *instance, proof_t *proof,
                  fault_t *fault) {
    budget_t budget = {0};
    budget_start(&budget, question->seconds);
    return (!question->prepare || question->prepare(question, instance, fault)) &&
           question->answer(question, instance, &budget, proof, fault);
}

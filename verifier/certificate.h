/* A certificate as plain data, and the check of each claim. */
#pragma once

#include "class_claims.h"
#include "complete_list.h"
#include "drawing.h"
#include "obstruction.h"
#include "parts.h"
#include "solution.h"
#include "witness.h"

/* Only the sections of its claim are given. */
typedef struct {
    int format; /* 1 or 2 */
    instance_t instance;
    word_t class;
    number_t count;
    drawing_t drawing;
    obstruction_t obstruction;
    rows_t solution;
    witness_t witness;
    number_t lower, upper;
    refutation_t refutation; /* only its line, if it has parts */
    parts_t parts;
    sweep_t sweep;
    class_part_t part;
    complete_list_t lists;
    workers_t workers; /* from the caller: how a long check may run */
} certificate_t;

/* Each check gets a certificate that obeys the rules F, L and I. It returns true and states the
 * facts of the VALID line, or returns false and names a broken rule. It changes nothing else. */
bool check_realizable(const certificate_t *certificate, verdict_t *verdict);
bool check_not_realizable(const certificate_t *certificate, verdict_t *verdict);
bool check_z2_realizable(const certificate_t *certificate, verdict_t *verdict);
bool check_not_z2_realizable(const certificate_t *certificate, verdict_t *verdict);
bool check_refuted(const certificate_t *certificate, verdict_t *verdict);
bool check_crossing_number(const certificate_t *certificate, verdict_t *verdict);
bool check_odd_crossing_number(const certificate_t *certificate, verdict_t *verdict);
bool check_straight_line(const certificate_t *certificate, verdict_t *verdict);
bool check_in_class(const certificate_t *certificate, verdict_t *verdict);
bool check_not_in_class(const certificate_t *certificate, verdict_t *verdict);
bool check_list_claim(const certificate_t *certificate, verdict_t *verdict);

/* The further rules F and I of some claims. */
bool check_form_refuted(const certificate_t *certificate, verdict_t *verdict);
bool check_form_bounds(const certificate_t *certificate, verdict_t *verdict);
bool check_form_in_class(const certificate_t *certificate, verdict_t *verdict);
bool check_form_not_in_class(const certificate_t *certificate, verdict_t *verdict);

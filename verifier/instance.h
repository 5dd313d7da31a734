/* The rules about an instance, and what the checks of the claims share with them. */
#pragma once

#include "guarantees.h"

/*@ // What check_instance() establishes.
    predicate has_form(instance_t *g) =
        (g->rotations.line ==> is_system(&g->rotations, g->n)) &&
        (g->points.line ==> has_points(g)) && (g->signs.line ==> has_signs(g));

    // What the check of a claim may rely on: the guarantees, I9 and a part of I3.
    predicate is_checked(instance_t *g) =
        instance_ok(g) &&
        (g->rotations.line ==> is_system(&g->rotations, g->n) && !g->edges_line); */

/* ---- instance.c ---- */

/* The number of the edge under an arc, or m if the graph lacks it. */
/*@ requires graph_ok(instance) && arc_ok(arc, instance->n);
    assigns \nothing; ensures 0 <= \result <= instance->m; */
int edge_number(const instance_t *instance, arc_t arc);

/* The place of an edge among the keys, or their count if it is left out. */
/*@ requires \valid_read(table) && table->count >= 0;
    requires \valid_read(table->at + (0 .. table->count - 1));
    assigns \nothing; ensures 0 <= \result <= table->count; */
int find_key(const table_t *table, arc_t edge);

/* The list at such a place, which is empty at the count. */
/*@ requires table_ok(table, 65536) && place >= 0;
    assigns \nothing;
    ensures \result.count >= 0 && \valid_read(\result.at + (0 .. \result.count - 1));
    ensures place >= table->count ==> \result.count == 0;
    ensures place < table->count ==>
        \result.count == table->at[place].count && \result.at == table->at[place].at; */
arcs_t list_at(const table_t *table, int place);

/* List v has each neighbour of v once. With `complete`, every other vertex is a neighbour. */
/*@ requires graph_ok(instance) && rows_ok(rotations, instance->n);
    assigns ANY_WORDS;
    ensures \result ==> rotations->count == instance->n;
    ensures \result && complete ==> is_system(rotations, instance->n); */
bool check_rotations(const instance_t *instance, const rows_t *rotations, bool complete,
                     const char *rule, verdict_t *verdict);

/* The rules I5 to I8, or W1 to W4, in this order. */
typedef struct {
    const char *in_graph, *independent, *greater, *once;
} pair_rules_t;

/*@ requires graph_ok(instance) && table_ok(pairs, instance->n);
    assigns ANY_WORDS; */
bool check_pairs(const instance_t *instance, const table_t *pairs, pair_rules_t rules,
                 verdict_t *verdict);

/* signs.c. There is a + or a - for each triple of n vertices. */
/*@ requires 1 <= n <= MAX_VERTICES && text_ok(signs) && signs.line;
    assigns \nothing; ensures \result ==> signs.length == triples(n); */
bool check_signs(text_t signs, int64_t n, const char *rule, verdict_t *verdict);

/* The rules I that do not depend on the claim. */
/*@ requires instance_ok(instance) && text_ok(instance->signs) && IS_LIST(instance->points);
    assigns ANY_WORDS; ensures \result ==> has_form(instance); */
bool check_instance(const instance_t *instance, verdict_t *verdict);

/* ---- compare.c ---- */

/* The instance has these rotations as cyclic orders. Both have passed check_rotations(). */
/*@ requires instance_ok(instance) && is_system(&instance->rotations, instance->n);
    requires rows_ok(other, instance->n) && is_system(other, instance->n);
    assigns \nothing; */
bool check_same_rotations(const instance_t *instance, const rows_t *other, const char *rule,
                          verdict_t *verdict);

/* The instance's crossings are the pairs that `other` has under their smaller edge. */
/*@ requires instance_ok(instance) && table_ok(other, instance->n);
    assigns ANY_WORDS; */
bool check_same_crossings(const instance_t *instance, const table_t *other, const char *rule,
                          const char *other_name, verdict_t *verdict);

/* ---- required.c ---- */

/*@ requires instance_ok(instance) && has_form(instance);
    requires instance_ok(required) && has_form(required); assigns ANY_WORDS, ANY_NUMBERS; */
bool check_same_instance(const instance_t *instance, const instance_t *required,
                         verdict_t *verdict);

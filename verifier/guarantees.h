/* What the reader guarantees, in the specification language ACSL. The compiler sees only comments.
 *
 * The comments that start with @ in the checks are for scripts/verifier-proof, which shows from
 * these guarantees that they have no run-time error; spec/soundness.md has the details. An auditor
 * of the rules can skip them. */
#pragma once

#include "data.h"

/* clang-format off */
#define IS_LIST(list) ((list).count >= 0 && \valid_read((list).at + (0 .. (list).count - 1)))
/* clang-format on */

/*@ // Each list has the length that it says.
    predicate are_lists(rows_t rows) =
        IS_LIST(rows) && \forall integer k; 0 <= k < rows.count ==> IS_LIST(rows.at[k]);

    // F10: the ends of an arc are vertices.
    predicate arc_ok(arc_t arc, integer n) = arc.from < n && arc.to < n;

    predicate numbers_ok(numbers_t list, integer n) =
        list.count >= 0 && \valid_read(list.at + (0 .. list.count - 1)) && arc_ok(list.key, n) &&
        \forall integer i; 0 <= i < list.count ==> 0 <= list.at[i] < n;

    predicate arcs_ok(arcs_t list, integer n) =
        list.count >= 0 && \valid_read(list.at + (0 .. list.count - 1)) && arc_ok(list.key, n) &&
        \forall integer i; 0 <= i < list.count ==> list.at[i].from < n && list.at[i].to < n;

    predicate rows_ok(rows_t *rows, integer n) =
        \valid_read(rows) && rows->count >= 0 && \valid_read(rows->at + (0 .. rows->count - 1)) &&
        \forall integer k; 0 <= k < rows->count ==>
            rows->at[k].count >= 0 && \valid_read(rows->at[k].at + (0 .. rows->at[k].count - 1)) &&
            rows->at[k].key.from < n && rows->at[k].key.to < n &&
            \forall integer i; 0 <= i < rows->at[k].count ==> 0 <= rows->at[k].at[i] < n;

    predicate table_ok(table_t *table, integer n) =
        \valid_read(table) && table->count >= 0 &&
        \valid_read(table->at + (0 .. table->count - 1)) &&
        \forall integer k; 0 <= k < table->count ==>
            table->at[k].count >= 0 &&
            \valid_read(table->at[k].at + (0 .. table->at[k].count - 1)) &&
            table->at[k].key.from < n && table->at[k].key.to < n &&
            \forall integer i; 0 <= i < table->at[k].count ==>
                table->at[k].at[i].from < n && table->at[k].at[i].to < n;

    // I1, L1 and F10, and what build_graph() counts. K1000 has the most edges.
    predicate graph_ok(instance_t *g) =
        \valid_read(g) && 1 <= g->n <= MAX_VERTICES && 0 <= g->m <= 499500 &&
        \valid_read(g->edges + (0 .. g->m - 1)) && \valid_read(g->first_edge + (0 .. g->n)) &&
        \valid_read(g->degree + (0 .. g->n - 1)) &&
        (\forall integer e; 0 <= e < g->m ==> g->edges[e].from < g->n && g->edges[e].to < g->n) &&
        (\forall integer v; 0 <= v <= g->n ==> 0 <= g->first_edge[v] <= g->m);

    predicate instance_ok(instance_t *g) =
        graph_ok(g) && table_ok(&g->crossings, g->n) && rows_ok(&g->rotations, g->n);

    predicate text_ok(text_t text) =
        text.length >= 0 && (text.line ==> \valid_read(text.bytes + (0 .. text.length)));

    // Not from the reader: what check_instance() establishes for I9, I10 and I11.
    predicate is_system(rows_t *rows, integer n) =
        rows->count == n && \forall integer v; 0 <= v < n ==> rows->at[v].count == n - 1;

    predicate has_points(instance_t *g) = g->points.count == g->n && IS_LIST(g->points);

    logic integer triples(integer n) = n * (n - 1) * (n - 2) / 6;
    predicate has_signs(instance_t *g) = text_ok(g->signs) && g->signs.length == triples(g->n);
*/

/* A function may change any scratch array of these types, as far as the proof is concerned. */
/* clang-format off */
#define ANY_WORDS { *p | uint32_t *p }
#define ANY_FLAGS { *p | _Bool *p }
#define ANY_BYTES { *p | uint8_t *p }
#define ANY_LONGS { *p | int64_t *p }
#define ANY_KEYS { *p | uint64_t *p }
#define ANY_NUMBERS { *p | short *p } /* GMP's, as the proof sees them */
#define SCRATCH ANY_WORDS, ANY_FLAGS, ANY_KEYS
/* clang-format on */

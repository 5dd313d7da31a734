/* The verdict on one certificate, and the memory that is used to reach it.
 *
 * The type is opaque, so a check can do just three things with it: name a broken rule, state a
 * fact for the VALID line, and ask for memory. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

typedef struct verdict verdict_t;

/* The exit codes. */
enum { ALL_VALID, SOME_REJECTED, MALFORMED, PAST_LIMIT };

/*@ axiomatic Arrays { logic integer kind_of(char *array); } // arrays of two kinds are apart
 */

/* Records a broken rule, unless one is recorded already. Always returns false. */
/*@ assigns \nothing; ensures \result == 0; */
__attribute__((format(printf, 4, 5))) bool reject(verdict_t *verdict, const char *rule, size_t line,
                                                  const char *message, ...);

/* Adds a sentence for standard error that says what to do about the broken rule. */
/*@ assigns \nothing; */
void advise(verdict_t *verdict, const char *advice);

/* Adds facts such as "vertices=5" to the VALID line, after a space. */
/*@ assigns \nothing; */
__attribute__((format(printf, 2, 3))) void state(verdict_t *verdict, const char *facts, ...);

/* An array of zeros that lasts until the verdict is cleared. It is null, and L3 is recorded, if
 * memory is short or the count is not from 0 to INT_MAX. The functions new_* give it a type. */
/*@ assigns \nothing; */
void *allocate(verdict_t *verdict, int64_t count, size_t size);

/* clang-format off */
#define IS_ARRAY(at, count) /* for contracts */ \
    ((at) != \null ==> 0 <= (count) <= 2147483647 && \valid((at) + (0 .. (count) - 1)))
/* clang-format on */

/*@ assigns \nothing; ensures IS_ARRAY(\result, count) && kind_of(\base_addr(\result)) == 0;
    ensures \result != \null ==> \forall integer i; 0 <= i < count ==> \result[i] == 0; */
uint32_t *new_words(verdict_t *verdict, int64_t count);

/* To keep a long check small, note the newest array before a step. After the step, free all arrays
 * that were asked for since then. Nothing may still point to them. */
/*@ assigns \nothing; */
const void *newest_array(const verdict_t *verdict);
/*@ assigns \nothing; */
void free_arrays_after(verdict_t *verdict, const void *newest);

/* The rest is not for the checks. */

/* Moves such an array, or null, to one of another length. A longer one ends in arbitrary bytes. */
void *resize(verdict_t *verdict, void *array, int64_t count, size_t size);

verdict_t *create_verdict(void);
void clear_verdict(verdict_t *verdict);
void destroy_verdict(verdict_t *verdict);

/* The exit code that the recorded rule calls for, or ALL_VALID if there is none. */
int outcome_of(const verdict_t *verdict);
const char *facts_of(const verdict_t *verdict);

/* Writes the recorded rule to `err`, and also to `out` if it rejects a certificate. */
void report(const verdict_t *verdict, const char *file, FILE *out, FILE *err);

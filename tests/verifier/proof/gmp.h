/* What scripts/verifier-proof assumes of GMP: a function changes only numbers, and needs pointers
 * to numbers. The member stands for whatever GMP keeps in one. */
#pragma once

#include <stddef.h>

typedef struct {
    short hidden;
} integer_t, mpz_t[1], *mpz_ptr;

typedef struct {
    integer_t numerator, denominator;
} fraction_t, mpq_t[1], *mpq_ptr;

#define mpq_numref(q) (&(q)->numerator)
#define mpq_denref(q) (&(q)->denominator)

/*@ requires \valid(z); assigns ANY_NUMBERS; */
void mpz_init(integer_t *z);
/*@ requires \valid(z); assigns ANY_NUMBERS; */
void mpz_clear(integer_t *z);
/*@ requires \valid(z); assigns ANY_NUMBERS; */
void mpz_set_ui(integer_t *z, unsigned long value);
/*@ requires \valid(z) && \valid_read(a) && \valid_read(b); assigns ANY_NUMBERS; */
void mpz_mul(integer_t *z, const integer_t *a, const integer_t *b);
/*@ requires \valid(z) && \valid_read(a) && \valid_read(b); assigns ANY_NUMBERS; */
void mpz_addmul(integer_t *z, const integer_t *a, const integer_t *b);
/*@ requires \valid(z) && \valid_read(a) && \valid_read(b); assigns ANY_NUMBERS; */
void mpz_submul(integer_t *z, const integer_t *a, const integer_t *b);
/*@ requires \valid_read(z); assigns \nothing; */
size_t mpz_sizeinbase(const integer_t *z, int base);
/*@ requires \valid_read(z); assigns \nothing; */
long mpz_get_si(const integer_t *z);
/*@ requires \valid_read(z); assigns \nothing; ensures -1 <= \result <= 1; */
int mpz_sgn(const integer_t *z);

/*@ requires \valid(q); assigns ANY_NUMBERS; */
void mpq_init(fraction_t *q);
/*@ requires \valid(q); assigns ANY_NUMBERS; */
void mpq_clear(fraction_t *q);
/*@ requires \valid(q); assigns ANY_NUMBERS; */
int mpq_set_str(fraction_t *q, const char *text, int base);
/*@ requires \valid(q); assigns ANY_NUMBERS; */
void mpq_canonicalize(fraction_t *q);
/*@ requires \valid_read(a) && \valid_read(b); assigns \nothing; */
int mpq_equal(const fraction_t *a, const fraction_t *b);
/*@ requires \valid_read(a) && \valid_read(b); assigns \nothing; */
int mpq_cmp(const fraction_t *a, const fraction_t *b);

/* Lists of keys. Sorted, they serve as sets and as indices. */
#pragma once

#include "guarantees.h"

/* Plain arrays, from allocate(). */
/*@ assigns \nothing; ensures IS_ARRAY(\result, count); */
bool *new_flags(verdict_t *verdict, int64_t count);
/*@ assigns \nothing; ensures IS_ARRAY(\result, count); */
uint64_t *new_keys(verdict_t *verdict, int64_t count);

/* The list is lost, and `at` is null, if it had too little room or memory was short. So a check
 * fills it, and then tests `at` once. */
typedef struct {
    uint64_t *at;
    int count, room;
} keys_t;

/*@ predicate keys_ok(keys_t keys) =
        0 <= keys.count <= keys.room && \valid(keys.at + (0 .. keys.room - 1)); */

/*@ assigns \nothing; ensures keys_ok(\result) && \result.count == 0; */
keys_t room_for_keys(verdict_t *verdict, uint64_t room);

/*@ requires keys_ok(keys); assigns ANY_KEYS; ensures keys_ok(\result); */
keys_t with_key(keys_t keys, uint64_t key);

/* Adds all entries of a list but the first and the last. */
/*@ requires keys_ok(keys) && IS_LIST(list); assigns ANY_KEYS; ensures keys_ok(\result); */
keys_t with_inner_entries(keys_t keys, numbers_t list);

/* It is 0 past the end. */
/*@ requires keys_ok(keys); assigns \nothing; */
uint64_t key_at(keys_t keys, uint64_t place);

/*@ requires keys_ok(keys); assigns ANY_KEYS; */
void sort_keys(keys_t keys);

/* The rest take sorted keys. This one counts those that are less than `key`. */
/*@ requires keys_ok(keys); assigns \nothing; ensures 0 <= \result <= keys.count; */
int keys_below(keys_t keys, uint64_t key);

/* The place of the key, or the count if it is not there. */
/*@ requires keys_ok(keys); assigns \nothing; ensures 0 <= \result <= keys.count; */
int place_of_key(keys_t keys, uint64_t key);

/*@ requires keys_ok(keys); assigns \nothing; */
bool keys_hold(keys_t keys, uint64_t key);

/*@ requires keys_ok(keys); assigns \nothing; */
bool keys_repeat(keys_t keys);

/* Of an even number of keys, the place of the first that occurs an odd number of times, or the
 * count if there is none. */
/*@ requires keys_ok(keys); assigns \nothing; ensures 0 <= \result <= keys.count; */
int first_unpaired(keys_t keys);

/* How many entries the rows have together, which is often the room that is needed. */
/*@ requires \valid_read(rows.at + (0 .. rows.count - 1)); assigns \nothing; */
uint64_t entries_of(rows_t rows);

/* Two numbers as one key. Such keys compare by the first number, and then by the second. */
/*@ assigns \nothing; */
static inline uint64_t joined(uint32_t first, uint32_t second) {
    return (uint64_t)first << 32 | second;
}

/*@ assigns \nothing; */
static inline uint32_t first_of(uint64_t key) {
    return (uint32_t)(key >> 32);
}

/*@ assigns \nothing; */
static inline uint32_t second_of(uint64_t key) {
    return (uint32_t)key;
}

/*@ assigns \nothing; */
static inline arc_t arc_of_rank(uint32_t rank) {
    return (arc_t){(uint16_t)(rank / 65536), (uint16_t)rank};
}

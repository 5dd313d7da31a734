#include "keys.h"

#include <stdlib.h>

bool *new_flags(verdict_t *verdict, int64_t count) {
    return allocate(verdict, count, sizeof(bool));
}

uint64_t *new_keys(verdict_t *verdict, int64_t count) {
    return allocate(verdict, count, sizeof(uint64_t));
}

keys_t room_for_keys(verdict_t *verdict, uint64_t room) {
    uint64_t length = room < UINT32_MAX ? room : UINT32_MAX; /* which is too long already */
    uint64_t *at = new_keys(verdict, (int64_t)length);
    if (!at)
        return (keys_t){0};
    return (keys_t){at, 0, (int)length};
}

keys_t with_key(keys_t keys, uint64_t key) {
    if (keys.count == keys.room)
        return (keys_t){0};
    keys.at[keys.count] = key;
    keys.count++;
    return keys;
}

keys_t with_inner_entries(keys_t keys, numbers_t list) {
    /*@ loop invariant 1 <= i && keys_ok(keys); loop assigns i, keys, ANY_KEYS; */
    for (int i = 1; i < list.count - 1; i++)
        keys = with_key(keys, (uint64_t)list.at[i]);
    return keys;
}

uint64_t key_at(keys_t keys, uint64_t place) {
    return place < (uint64_t)keys.count ? keys.at[place] : 0;
}

static int compare_keys(const void *one, const void *other) {
    uint64_t a = *(const uint64_t *)one, b = *(const uint64_t *)other;
    return (a > b) - (a < b);
}

void sort_keys(keys_t keys) {
    if (keys.count > 1)
        qsort(keys.at, (size_t)keys.count, sizeof *keys.at, compare_keys);
}

int keys_below(keys_t keys, uint64_t key) {
    int low = 0, high = keys.count;
    /*@ loop invariant 0 <= low <= high <= keys.count; loop assigns low, high; */
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (keys.at[middle] < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

int place_of_key(keys_t keys, uint64_t key) {
    int place = keys_below(keys, key);
    return place < keys.count && keys.at[place] == key ? place : keys.count;
}

bool keys_hold(keys_t keys, uint64_t key) {
    return place_of_key(keys, key) < keys.count;
}

bool keys_repeat(keys_t keys) {
    /*@ loop invariant 1 <= i; loop assigns i; */
    for (int i = 1; i < keys.count; i++)
        if (keys.at[i - 1] == keys.at[i])
            return true;
    return false;
}

int first_unpaired(keys_t keys) {
    /*@ loop invariant 0 <= i; loop assigns i; */
    for (int i = 0; i < keys.count - 1; i += 2)
        if (keys.at[i] != keys.at[i + 1])
            return i;
    return keys.count;
}

uint64_t entries_of(rows_t rows) {
    uint64_t entries = 0;
    /*@ loop invariant 0 <= k; loop assigns k, entries; */
    for (int k = 0; k < rows.count; k++)
        entries += (uint64_t)rows.at[k].count;
    return entries;
}

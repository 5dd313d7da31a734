/* SHA-256 hashes of a folder's files. */
#ifndef ATCERT_ARCHIVE_SUMS_H
#define ATCERT_ARCHIVE_SUMS_H

#include "present/archive/folder.h"

#include <stdint.h>

typedef struct {
    char hex[65];
} digest_t;

typedef struct {
    const member_t *member;
    uint64_t size;
    digest_t digest;
} sum_t;

/* Starts zeroed. Release `files` with free(). */
typedef struct {
    size_t count, capacity;
    sum_t *files;
} sums_t;

/* Hashes what was written to the file, finishes it and lists it last. */
bool sums_add(sums_t *sums, const folder_t *folder, member_t *member, fault_t *fault);

/* In the format of sha256sum, sorted by the bytes of the names. */
void sums_write(sums_t *sums, FILE *file);

static inline const digest_t *sums_last(const sums_t *sums) {
    return &sums->files[sums->count - 1].digest;
}

#endif

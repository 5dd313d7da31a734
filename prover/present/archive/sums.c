#include "present/archive/sums.h"

#include "base/memory.h"

#include <nettle/base16.h>
#include <nettle/sha2.h>
#include <nettle/version.h>
#include <string.h>

static sum_t sum_of(const member_t *member) {
    sum_t sum = {.member = member};
    struct sha256_ctx context;
    uint8_t block[1 << 16];
    sha256_init(&context);
    for (size_t size; (size = fread(block, 1, sizeof block, member->file)) > 0; sum.size += size)
        sha256_update(&context, size, block);
#if NETTLE_VERSION_MAJOR >= 4
    sha256_digest(&context, block);
#else
    sha256_digest(&context, SHA256_DIGEST_SIZE, block);
#endif
    base16_encode_update(sum.digest.hex, SHA256_DIGEST_SIZE, block);
    return sum;
}

bool sums_add(sums_t *sums, const folder_t *folder, member_t *member, fault_t *fault) {
    sum_t *files = reserve(sums->files, &sums->capacity, sums->count + 1, sizeof *files, fault);
    if (!files)
        return false;
    sums->files = files;
    /* Unlike rewind(), this keeps the mark of a failed write. */
    fseek(member->file, 0, SEEK_SET);
    if (!folder_check(folder, member, fault))
        return false;
    files[sums->count++] = sum_of(member);
    return folder_finish(folder, member, fault);
}

static int compare_names(const void *a, const void *b) {
    return strcmp(((const sum_t *)a)->member->name, ((const sum_t *)b)->member->name);
}

void sums_write(sums_t *sums, FILE *file) {
    qsort(sums->files, sums->count, sizeof *sums->files, compare_names);
    for (size_t i = 0; i < sums->count; i++)
        fprintf(file, "%s  %s\n", sums->files[i].digest.hex, sums->files[i].member->name);
}

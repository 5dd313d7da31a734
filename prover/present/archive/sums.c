#include "present/archive/sums.h"

#include "base/memory.h"

#include <nettle/base16.h>
#include <nettle/sha2.h>
#include <nettle/version.h>
#include <string.h>

static digest_t hash_file(FILE *file) {
    struct sha256_ctx context;
    uint8_t block[1 << 16];
    sha256_init(&context);
    for (size_t size; (size = fread(block, 1, sizeof block, file)) > 0;)
        sha256_update(&context, size, block);
#if NETTLE_VERSION_MAJOR >= 4
    sha256_digest(&context, block);
#else
    sha256_digest(&context, SHA256_DIGEST_SIZE, block);
#endif
    digest_t digest = {""};
    base16_encode_update(digest.hex, SHA256_DIGEST_SIZE, block);
    return digest;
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
    files[sums->count++] = (sum_t){member->name, hash_file(member->file)};
    return folder_finish(folder, member, fault);
}

static int compare_names(const void *a, const void *b) {
    return strcmp(((const sum_t *)a)->name, ((const sum_t *)b)->name);
}

void sums_write(sums_t *sums, FILE *file) {
    qsort(sums->files, sums->count, sizeof *sums->files, compare_names);
    for (size_t i = 0; i < sums->count; i++)
        fprintf(file, "%s  %s\n", sums->files[i].digest.hex, sums->files[i].name);
}

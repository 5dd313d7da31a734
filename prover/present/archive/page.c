#include "present/archive/page.h"

#include "base/invariant.h"
#include "present/archive/embedded.h"

#include <errno.h>
#include <inttypes.h>
#include <nettle/base64.h>
#include <string.h>

/* In bytes. web/page/main.mjs names this limit to the reader. */
enum { MAX_COPIES_SIZE = 16 << 20 };

/* A multiple of 3, so that only the last block is padded. */
enum { BLOCK_SIZE = 3 << 12 };

static void put_base64(FILE *file, const void *bytes, size_t size) {
    char digits[BASE64_ENCODE_RAW_LENGTH(BLOCK_SIZE)];
    for (size_t at = 0; at < size; at += BLOCK_SIZE) {
        size_t length = size - at < BLOCK_SIZE ? size - at : BLOCK_SIZE;
        base64_encode_raw(digits, length, (const uint8_t *)bytes + at);
        fwrite(digits, 1, BASE64_ENCODE_RAW_LENGTH(length), file);
    }
}

static bool put_copy(FILE *file, const member_t *member, fault_t *fault) {
    char block[BLOCK_SIZE];
    FILE *original = fopen(member->path, "rb");
    for (size_t size; original && (size = fread(block, 1, sizeof block, original)) > 0;)
        put_base64(file, block, size);
    bool ok = (original && !ferror(original)) ||
              FAIL(fault, FAULT_RESOURCE, "%s: cannot read: %s", member->name, strerror(errno));
    if (original)
        fclose(original);
    return ok;
}

static bool is_in(const sum_t *sum, const char *folder) {
    return strncmp(sum->member->name, folder, strlen(folder)) == 0;
}

/* The names of these files are the program's own, so they need no escaping. */
static bool is_checked(const sum_t *sum) {
    return is_in(sum, "certificates/") || is_in(sum, "instances/") || is_in(sum, "MANIFEST");
}

static bool put_archive(FILE *file, const sums_t *sums, const gallery_t *gallery, fault_t *fault) {
    uint64_t size = 0;
    for (size_t i = 0; i < sums->count; i++)
        size += is_checked(&sums->files[i]) ? sums->files[i].size : 0;
    fprintf(file, "<div id=\"archive\" data-manifest=\"%s\" data-size=\"%" PRIu64 "\" hidden>\n",
            sums_last(sums)->hex, size);
    for (const sum_t *sum = sums->files; sum < sums->files + sums->count; sum++) {
        if (!is_checked(sum))
            continue;
        fprintf(file, "<script type=\"text/plain\" data-path=\"%s\" data-hash=\"%s\">",
                sum->member->name, sum->digest.hex);
        if (size <= MAX_COPIES_SIZE && !put_copy(file, sum->member, fault))
            return false;
        fputs("</script>\n", file);
    }
    for (size_t i = 0; i < gallery->count; i++) {
        const illustration_t *illustration = &gallery->illustrations[i];
        fprintf(file, "<script type=\"text/plain\" data-picture=\"%zu.%" PRIu64 "\">",
                illustration->source.input, illustration->source.position);
        put_base64(file, illustration->svg.text, illustration->svg.length);
        fputs("</script>\n", file);
    }
    fputs("</div>", file);
    return true;
}

bool page_add(folder_t *folder, sums_t *sums, const gallery_t *gallery, fault_t *fault) {
    static const char mark[] = "<!-- archive -->";
    const char *text = (const char *)embedded_page.bytes;
    const char *place = strstr(text, mark);
    INVARIANT(place != NULL);
    member_t *page = folder_add(folder, embedded_page.path, false, fault);
    if (!page)
        return false;
    fwrite(text, 1, (size_t)(place - text), page->file);
    if (!put_archive(page->file, sums, gallery, fault))
        return false;
    fputs(place + strlen(mark), page->file);
    return folder_check(folder, page, fault) && sums_add(sums, folder, page, fault);
}

void page_write_bare(FILE *file) {
    fwrite(embedded_page.bytes, 1, embedded_page.size, file);
}

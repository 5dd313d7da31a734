/* Fills a folder in the format atcert-archive/2, which docs/archive.md describes. The calls come in
 * this order: begin; for each input add_input, add_claim for each instance, and end_input; end. */
#ifndef ATCERT_ARCHIVE_ARCHIVE_H
#define ATCERT_ARCHIVE_ARCHIVE_H

#include "present/archive/gallery.h"
#include "present/archive/sums.h"
#include "present/archive/tables.h"

enum { ARCHIVE_NAME_SIZE = 256 };

typedef struct {
    folder_t *folder;
    sums_t sums;
    tables_t tables;
    gallery_t gallery;
    member_t *manifest, *readme, *latex;
    member_t *input, *certificates, *instances; /* the current ones; the last may be NULL */
    source_t source;
} archive_t;

/* `writer` names the program and `options` those that bear on the claims. After a failure too, call
 * archive_free. */
bool archive_begin(archive_t *archive, folder_t *folder, const char *writer, const char *options,
                   fault_t *fault);

/* Copies the file, or standard input for "-", to archive->input->path. Read the instances from
 * there: the original may be a pipe, or may change. */
bool archive_add_input(archive_t *archive, const char *path, fault_t *fault);

bool archive_add_claim(archive_t *archive, size_t line, const instance_t *instance,
                       const proof_t *proof, fault_t *fault);

/* In place of archive_add_claim. A complete list is too long to hold, so the input itself becomes
 * the file of certificates. It needs no instance file, as its verdict has all of its instance. */
bool archive_add_list(archive_t *archive, size_t line, const instance_t *instance,
                      const proof_t *proof, fault_t *fault);

/* `read_as` says what the file was taken for. */
bool archive_end_input(archive_t *archive, const char *read_as, fault_t *fault);

/* The fingerprint is the hash of SHA256SUMS. */
bool archive_end(archive_t *archive, digest_t *fingerprint, fault_t *fault);

void archive_free(archive_t *archive);

#endif

#include "present/archive/archive.h"

#include "base/memory.h"
#include "base/printable.h"
#include "io/write/write.h"
#include "model/claim.h"
#include "present/archive/embedded.h"
#include "present/archive/page.h"

#include <errno.h>
#include <string.h>

/* Leaves the two files that go on with a table open. */
static bool add_embedded(archive_t *archive, const embedded_t *embedded, fault_t *fault) {
    const char *path = embedded->path;
    member_t *member = folder_add(archive->folder, path, strcmp(path, "verify.sh") == 0, fault);
    if (!member)
        return false;
    fwrite(embedded->bytes, 1, embedded->size, member->file);
    if (strcmp(path, "README.md") == 0) {
        archive->readme = member;
        archive->tables.markdown = member->file;
        fputc('\n', member->file);
    } else if (strcmp(path, "claims.tex") == 0) {
        archive->latex = member;
        archive->tables.latex = member->file;
    } else {
        return sums_add(&archive->sums, archive->folder, member, fault);
    }
    return folder_check(archive->folder, member, fault);
}

static void put_record(const archive_t *archive, const char *key, const char *text) {
    char line[1024];
    printable_copy(line, sizeof line, text, '?');
    fprintf(archive->manifest->file, "%s\t%s\n", key, line);
}

bool archive_begin(archive_t *archive, folder_t *folder, const char *writer, const char *options,
                   fault_t *fault) {
    *archive = (archive_t){.folder = folder};
    for (const embedded_t *embedded = embedded_files; embedded->path; embedded++)
        if (!add_embedded(archive, embedded, fault))
            return false;
    archive->manifest = folder_add(folder, "MANIFEST", false, fault);
    if (!archive->manifest)
        return false;
    archive->tables.manifest = archive->manifest->file;
    put_record(archive, "format", "atcert-archive/2");
    put_record(archive, "writer", writer);
    put_record(archive, "options", options);
    return true;
}

/* The last part of the path. The sha256sum programs disagree on how to list a backslash. */
static bool add_input_files(archive_t *archive, const char *path, fault_t *fault) {
    char base[ARCHIVE_NAME_SIZE];
    char name[ARCHIVE_NAME_SIZE + 32];
    const char *slash = strrchr(path, '/');
    const char *last = strcmp(path, "-") == 0 ? "stdin" : slash ? slash + 1 : path;
    printable_copy(base, sizeof base, last, '_');
    for (char *c = strchr(base, '\\'); c; c = strchr(c, '\\'))
        *c = '_';
    size_t number = archive->source.input + 1;
    snprintf(name, sizeof name, "inputs/%zu/%s", number, base);
    archive->input = folder_add(archive->folder, name, false, fault);
    if (!archive->input)
        return false;
    archive->source = (source_t){.input = number, .file = strrchr(archive->input->name, '/') + 1};
    snprintf(name, sizeof name, "certificates/%zu.yaml", number);
    archive->certificates = folder_add(archive->folder, name, false, fault);
    archive->instances = NULL;
    return archive->certificates != NULL;
}

static bool read_failed(const char *path, fault_t *fault) {
    return FAIL(fault, FAULT_INPUT, "%s: cannot read: %s", path, strerror(errno));
}

/* The first read comes before the name is used, as it is what refuses a folder. */
static bool copy_input(archive_t *archive, FILE *original, const char *path, fault_t *fault) {
    char block[1 << 16];
    size_t size = fread(block, 1, sizeof block, original);
    if (ferror(original))
        return read_failed(path, fault);
    if (!add_input_files(archive, path, fault))
        return false;
    for (; size > 0; size = fread(block, 1, sizeof block, original)) {
        fwrite(block, 1, size, archive->input->file);
        if (!folder_check(archive->folder, archive->input, fault))
            return false;
    }
    return !ferror(original) || read_failed(path, fault);
}

bool archive_add_input(archive_t *archive, const char *path, fault_t *fault) {
    FILE *original = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!original)
        return read_failed(path, fault);
    bool copied = copy_input(archive, original, path, fault);
    if (original != stdin)
        fclose(original);
    if (!copied || !sums_add(&archive->sums, archive->folder, archive->input, fault))
        return false;
    fprintf(archive->manifest->file, "input\t%s\t%s\n", sums_last(&archive->sums)->hex,
            archive->input->name);
    return true;
}

static bool refuse_mixture(fault_t *fault) {
    return FAIL(fault, FAULT_INPUT, "complete lists and other claims need separate files");
}

static bool add_instance(archive_t *archive, const instance_t *instance, const proof_t *proof,
                         fault_t *fault) {
    if (archive->source.position > 0 && !archive->instances)
        return refuse_mixture(fault);
    if (!archive->instances) {
        char name[64];
        snprintf(name, sizeof name, "instances/%zu.yaml", archive->source.input);
        archive->instances = folder_add(archive->folder, name, false, fault);
    }
    return archive->instances && write_subject(archive->instances->file, instance, proof, fault) &&
           folder_check(archive->folder, archive->instances, fault);
}

static bool add_row(archive_t *archive, size_t line, const instance_t *instance, line_t verdict,
                    fault_t *fault) {
    const folder_t *folder = archive->folder;
    archive->source.position++;
    archive->source.line = line;
    tables_add(&archive->tables, &archive->source, instance, &verdict);
    return folder_check(folder, archive->manifest, fault) &&
           folder_check(folder, archive->readme, fault) &&
           folder_check(folder, archive->latex, fault);
}

bool archive_add_claim(archive_t *archive, size_t line, const instance_t *instance,
                       const proof_t *proof, fault_t *fault) {
    return write_certificate(archive->certificates->file, instance, proof, fault) &&
           folder_check(archive->folder, archive->certificates, fault) &&
           add_instance(archive, instance, proof, fault) &&
           add_row(archive, line, instance, verdict_line(instance, proof), fault) &&
           gallery_add(&archive->gallery, &archive->source, instance, proof, fault);
}

static bool copy_as_certificates(archive_t *archive, FILE *input, fault_t *fault) {
    enum { GZIP_START = 0x1f };
    char block[1 << 16];
    size_t size = fread(block, 1, sizeof block, input);
    if (size > 0 && block[0] == GZIP_START)
        return FAIL(fault, FAULT_INPUT, "a complete list is archived as it is, so unpack it first");
    for (; size > 0; size = fread(block, 1, sizeof block, input)) {
        fwrite(block, 1, size, archive->certificates->file);
        if (!folder_check(archive->folder, archive->certificates, fault))
            return false;
    }
    return !ferror(input) || read_failed(archive->input->name, fault);
}

bool archive_add_list(archive_t *archive, size_t line, const instance_t *instance,
                      const proof_t *proof, fault_t *fault) {
    if (archive->instances)
        return refuse_mixture(fault);
    if (archive->source.position == 0) {
        FILE *input = fopen(archive->input->path, "rb");
        if (!input)
            return read_failed(archive->input->name, fault);
        bool copied = copy_as_certificates(archive, input, fault);
        fclose(input);
        if (!copied)
            return false;
    }
    return add_row(archive, line, instance, verdict_line(instance, proof), fault);
}

bool archive_end_input(archive_t *archive, const char *read_as, fault_t *fault) {
    put_record(archive, "read-as", read_as);
    if (archive->instances) {
        if (!sums_add(&archive->sums, archive->folder, archive->instances, fault))
            return false;
        fprintf(archive->manifest->file, "instances\t%s\t%s\n", sums_last(&archive->sums)->hex,
                archive->instances->name);
    }
    if (!sums_add(&archive->sums, archive->folder, archive->certificates, fault))
        return false;
    fprintf(archive->manifest->file, "certificates\t%s\t%s\n", sums_last(&archive->sums)->hex,
            archive->certificates->name);
    return true;
}

bool archive_end(archive_t *archive, digest_t *fingerprint, fault_t *fault) {
    member_t *const tables[] = {archive->readme, archive->latex, archive->manifest};
    tables_end(&archive->tables);
    for (size_t i = 0; i < 3; i++)
        if (!sums_add(&archive->sums, archive->folder, tables[i], fault))
            return false;
    if (!page_add(archive->folder, &archive->sums, &archive->gallery, fault))
        return false;
    member_t *list = folder_add(archive->folder, "SHA256SUMS", false, fault);
    if (!list)
        return false;
    sums_write(&archive->sums, list->file);
    if (!sums_add(&archive->sums, archive->folder, list, fault))
        return false;
    *fingerprint = *sums_last(&archive->sums);
    return true;
}

void archive_free(archive_t *archive) {
    free(archive->sums.files);
    gallery_free(&archive->gallery);
    *archive = (archive_t){0};
}

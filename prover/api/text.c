/* A certificate as YAML, and in words. */
#include "api/objects.h"
#include "base/memory.h"
#include "io/write/write.h"
#include "present/explain/explain.h"

#include <errno.h>
#include <string.h>

bool api_finish_text(buffer_t *buffer, bool done, atcert_text *text) {
    fault_t later;
    if (done)
        fputc('\0', buffer->file);
    done = buffer->file && buffer_close(buffer, done ? api_fault() : &later) && done;
    *text = done ? (atcert_text){buffer->text, buffer->length - 1} : (atcert_text){0};
    if (!done)
        free(buffer->text);
    return done;
}

void atcert_text_free(atcert_text *text) {
    free(text->bytes);
    *text = (atcert_text){0};
}

bool api_check_written(FILE *file, fault_t *fault) {
    if (!ferror(file))
        return true;
    char reason[128] = "";
    (void)strerror_r(errno, reason, sizeof reason);
    return FAIL(fault, FAULT_RESOURCE, "cannot write the certificate: %s", reason);
}

static bool write_yaml(const atcert_certificate *certificate, FILE *file, fault_t *fault) {
    if (claim_row(certificate->proof.claim)->streamed)
        return FAIL(fault, FAULT_INPUT, "only the outline of this complete list was read");
    if (!write_certificate(file, &certificate->subject.instance, &certificate->proof, fault))
        return false;
    fflush(file);
    return api_check_written(file, fault);
}

atcert_status atcert_certificate_write(const atcert_certificate *certificate, FILE *file) {
    return api_status(write_yaml(certificate, file, api_fault()));
}

static bool explain(const atcert_certificate *certificate, bool json, FILE *file, fault_t *fault) {
    const instance_t *instance = &certificate->subject.instance;
    const proof_t *proof = &certificate->proof;
    origin_t origin = {certificate->file ? certificate->file : "<memory>",
                       certificate->file ? certificate->line : 1, 1};
    catalogue_t catalogue = {0};
    facts_t facts;
    bool done = catalogue_make(&catalogue, fault) &&
                facts_gather(&facts, instance, proof, &catalogue, fault) &&
                (json || explain_text(file, &facts, &origin, fault));
    if (done && json)
        explain_json(file, &facts, &origin);
    catalogue_free(&catalogue);
    return done;
}

static bool write_form(const atcert_certificate *certificate, atcert_form form, FILE *file,
                       fault_t *fault) {
    switch (form) {
    case ATCERT_YAML:
        return write_yaml(certificate, file, fault);
    case ATCERT_EXPLANATION:
    case ATCERT_FACTS:
        return explain(certificate, form == ATCERT_FACTS, file, fault);
    }
    return FAIL(fault, FAULT_INPUT, "there is no form %d", (int)form);
}

atcert_status atcert_certificate_text(const atcert_certificate *certificate, atcert_form form,
                                      atcert_text *text) {
    buffer_t buffer;
    bool done = buffer_open(&buffer, api_fault()) &&
                write_form(certificate, form, buffer.file, api_fault());
    return api_status(api_finish_text(&buffer, done, text));
}

/* The run: every certificate of every file, and the rules R2 and R3. */
#include "verify.h"
#include "advice.h"
#include "claims.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

typedef struct {
    const request_t *request;
    verdict_t *verdict;
    reader_t certificates, instances;
    const reader_t *blamed; /* the one whose file a broken rule is reported in */
    uint64_t examined, proved;
} run_t;

/* Whether the certificate is about the next of the instances that the caller requires. */
static bool is_as_required(run_t *run, const certificate_t *certificate) {
    instance_t required;
    run->blamed = &run->instances;
    if (!read_required(&run->instances, run->examined, certificate->format, &required))
        return false;
    run->blamed = &run->certificates;
    return check_same_instance(&certificate->instance, &required, run->verdict);
}

/* The only place where a certificate counts as proved. */
static void examine(run_t *run) {
    verdict_t *verdict = run->verdict;
    certificate_t certificate;
    run->examined++;
    const claim_t *claim = read_certificate(&run->certificates, &certificate);
    if (!claim || !check_instance(&certificate.instance, verdict))
        return;
    if (claim->check_form && !claim->check_form(&certificate, verdict))
        return;
    if (run->request->instances && !is_as_required(run, &certificate))
        return;
    certificate.workers = (workers_t){run->request->threads, run->request->progress};
    if (claim->check(&certificate, verdict)) {
        run->proved++;
        fprintf(run->request->out, "VALID %s%s\n", claim->name, facts_of(verdict));
    }
}

static bool goes_on(const run_t *run) {
    return outcome_of(run->verdict) <= SOME_REJECTED;
}

static void check_written(run_t *run) {
    if (ferror(run->request->out))
        reject(run->verdict, "L3", run->certificates.line, "cannot write the verdicts: %s",
               strerror(errno));
}

static void examine_file(run_t *run, const char *name) {
    const request_t *request = run->request;
    reader_t *reader = &run->certificates;
    uint64_t before = run->examined;
    run->blamed = reader;
    open_reader(reader, name, request->in, request->err, run->verdict);
    while (goes_on(run) && open_document(reader)) {
        examine(run);
        if (outcome_of(run->verdict) == SOME_REJECTED)
            report(run->verdict, reader->name, request->out, request->err);
        if (goes_on(run)) {
            clear_verdict(run->verdict);
            check_written(run);
        }
    }
    /* F1: each input holds a certificate. */
    if (run->examined == before)
        reject(run->verdict, "F1", reader->line, "no certificate");
    close_reader(reader);
}

static void finish(run_t *run) {
    const request_t *request = run->request;
    /* R3: there are as many certificates as the caller expects. */
    if (request->expected && run->examined != request->expected)
        reject(run->verdict, "R3", run->certificates.line,
               "expected %" PRIu64 " certificates, found %" PRIu64, request->expected,
               run->examined);
    if (goes_on(run) && request->instances) {
        run->blamed = &run->instances;
        /* R2: there is a certificate for each instance. */
        if (open_document(&run->instances))
            reject(run->verdict, "R2", run->instances.key_line, "this instance has no certificate");
    }
    fflush(request->out);
    check_written(run);
}

int verify(const request_t *request) {
    run_t run = {.request = request, .verdict = create_verdict(), .blamed = &run.instances};
    if (!run.verdict) {
        fputs("atcert-verify: L3: out of memory\n", request->err);
        return PAST_LIMIT;
    }
    if (request->instances)
        open_reader(&run.instances, request->instances, request->in, request->err, run.verdict);
    for (int i = 0; request->names[i] && goes_on(&run); i++)
        examine_file(&run, request->names[i]);
    if (goes_on(&run))
        finish(&run);

    int status = outcome_of(run.verdict);
    if (status != ALL_VALID) {
        advise_on_wrong_file(run.blamed, run.blamed == &run.instances, run.verdict);
        report(run.verdict, run.blamed->name, request->out, request->err);
    } else if (run.examined == 0 || run.proved != run.examined) {
        status = SOME_REJECTED;
    }
    close_reader(&run.instances);
    destroy_verdict(run.verdict);
    return status;
}

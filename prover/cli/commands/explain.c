#include "present/explain/explain.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/report.h"

typedef struct {
    catalogue_t catalogue;
    output_t output;
    bool json;
    uint64_t count;
} job_t;

static bool explain_record(record_t *record, void *context, fault_t *fault) {
    job_t *job = context;
    facts_t facts;
    if (!record->has_proof)
        return FAIL(fault, FAULT_INPUT,
                    "this is an instance, not a certificate; 'atcert prove' makes one");
    if (!facts_gather(&facts, &record->instance, &record->proof, &job->catalogue, fault))
        return false;
    origin_t origin = {record->file, record->line, ++job->count};
    if (job->json)
        explain_json(job->output.file, &facts, &origin);
    else if (!explain_text(job->output.file, &facts, &origin, fault))
        return false;
    return output_check(&job->output, fault);
}

static int run(const call_t *call) {
    fault_t fault;
    job_t job = {.json = option_given(call, "json")};
    input_t input = {.paths = call->operands,
                     .path_count = call->operand_count,
                     .keep_proofs = true,
                     .outline_lists = true,
                     .visit = explain_record,
                     .context = &job};
    bool done = catalogue_make(&job.catalogue, &fault) &&
                output_open(&job.output, option_text(call, "output"), call, &fault) &&
                output_close(&job.output, input_read(&input, call, &fault), &fault);
    catalogue_free(&job.catalogue);
    return done ? EXIT_DONE : report(&fault);
}

static const option_t options[] = {
    {"json", NULL, "give the facts as one line of JSON for each certificate", 0},
    {"output", "FILE", "write to FILE", 'o'},
    {0},
};

const command_t explain_command = {
    .name = "explain",
    .usage = "[--json] [CERT...]",
    .summary = "say what a certificate claims, and why",
    .description =
        "Puts each certificate into words, in your own vertex names. For an obstruction or a "
        "parity "
        "witness it gives an argument that can be checked by hand.\n"
        "This is no check, and the exit code is 0 for a false certificate too: run atcert-verify.",
    .example = "atcert generate twisted 5 | atcert prove | atcert explain\n"
               "atcert catalogue o6-03-01 | atcert explain --json",
    .options = options,
    .max_operands = ANY_NUMBER,
    .run = run,
};

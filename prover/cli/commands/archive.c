#include "present/archive/archive.h"
#include "cli/input.h"
#include "cli/output_folder.h"
#include "cli/progress.h"
#include "cli/question.h"
#include "cli/report.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    const call_t *call;
    question_t question;
    bool keep_proofs;
    archive_t archive;
    digest_t fingerprint;
    uint64_t claims, positive, negative; /* the last two count claims of realizability */
} job_t;

static bool find_proof(const job_t *job, record_t *record, fault_t *fault) {
    if (job->keep_proofs)
        return record->has_proof ||
               FAIL(fault, FAULT_INPUT,
                    "--keep-proofs needs certificates, but this is an instance");
    if (!question_ask(&job->question, &record->instance, &record->proof, fault))
        return false;
    if (is_decided(record->proof.claim))
        return true;
    fault_set(fault, FAULT_RESOURCE, "the search ran out of time, and an archive skips nothing");
    fault_locate(fault, record->file, record->line);
    return false;
}

static bool add_claim(record_t *record, void *context, fault_t *fault) {
    job_t *job = context;
    if (record->has_proof && claim_row(record->proof.claim)->streamed) {
        job->claims++;
        return archive_add_list(&job->archive, record->line, &record->instance, &record->proof,
                                fault);
    }
    if (!find_proof(job, record, fault) ||
        !archive_add_claim(&job->archive, record->line, &record->instance, &record->proof, fault))
        return false;
    const claim_row_t *row = claim_row(record->proof.claim);
    if (strstr(row->name, "realizable"))
        ++*(row->negative ? &job->negative : &job->positive);
    progress_update(++job->claims, "claims", 0);
    return true;
}

/* The user knows the original, and the copy is about to be removed. */
static void blame_original(fault_t *fault, const char *copy, const char *original) {
    fault_t cause = *fault;
    if (strncmp(cause.message, copy, strlen(copy)) == 0)
        fault_set(fault, cause.kind, "%s%s", original, cause.message + strlen(copy));
}

static bool add_input(job_t *job, const char *path, fault_t *fault) {
    if (!archive_add_input(&job->archive, path, fault))
        return false;
    char *copy = job->archive.input->path;
    char description[DESCRIPTION_SIZE];
    input_t input = {.paths = &copy,
                     .path_count = 1,
                     .keep_proofs = job->keep_proofs,
                     .outline_lists = job->keep_proofs,
                     .signs = question_takes_signs(&job->question),
                     .graph = job->question.about_graphs,
                     .visit = add_claim,
                     .context = job,
                     .description = description};
    if (!input_read(&input, job->call, fault)) {
        blame_original(fault, copy, input_name(path));
        return false;
    }
    note("%s: read as %s", input_name(path), description);
    return archive_end_input(&job->archive, description, fault);
}

/* As they would be given to `atcert prove`. */
static void spell_options(const call_t *call, char *text, size_t size) {
    const option_t *option;
    *text = '\0';
    for (size_t i = 0; (option = command_option(call->command, i)); i++) {
        size_t used = strlen(text);
        if (call->values[i])
            snprintf(text + used, size - used, "%s--%s%s%s", used ? " " : "", option->name,
                     option->value ? " " : "", option->value ? call->values[i] : "");
    }
}

static bool fill_archive(folder_t *folder, void *context, fault_t *fault) {
    job_t *job = context;
    char options[256];
    spell_options(job->call, options, sizeof options);
    bool filled = archive_begin(&job->archive, folder, "atcert " ATCERT_VERSION, options, fault);
    for (size_t i = 1; filled && i < job->call->operand_count; i++)
        filled = add_input(job, job->call->operands[i], fault);
    filled = filled && archive_end(&job->archive, &job->fingerprint, fault);
    archive_free(&job->archive);
    return filled;
}

static int run(const call_t *call) {
    fault_t fault;
    job_t job = {.call = call, .keep_proofs = option_given(call, "keep-proofs")};
    if (!question_choose(&job.question, call, &fault))
        return report(&fault);
    if (job.keep_proofs && job.question.flag) {
        fault_set(&fault, FAULT_INPUT, "--keep-proofs asks no question, so it takes no --%s",
                  job.question.flag);
        return report(&fault);
    }
    progress_start("archiving");
    if (!output_folder(call->operands[0], fill_archive, &job, &fault))
        return report(&fault);
    progress_stop();
    line_t counts = {""};
    if (!job.keep_proofs && job.positive + job.negative == job.claims)
        line_add(&counts, " (%" PRIu64 " %srealizable, %" PRIu64 " not)", job.positive,
                 option_given(call, "z2") ? "Z2-" : "", job.negative);
    note("%s: %" PRIu64 " claim%s%s; check with its verify.sh", call->operands[0], job.claims,
         plural(job.claims), counts.text);
    note("fingerprint %s", job.fingerprint.hex);
    return EXIT_DONE;
}

static const option_t options[] = {
    QUESTION_OPTIONS,
    {"keep-proofs", NULL, "the files hold certificates, of any claim; keep their proofs", 0},
    {0},
};

const command_t archive_command = {
    .name = "archive",
    .usage = "[OPTION...] DIR FILE...",
    .summary = "make a folder to publish beside a paper",
    .description =
        "Decides every instance and makes the folder DIR, with the files as given, their "
        "certificates, a table of claims in Markdown and LaTeX, SHA256SUMS, the specification and "
        "the verifier's source. 'sh DIR/verify.sh' rechecks it all, with a C compiler and "
        "libyaml. DIR/index.html rechecks the certificates in a browser, and shows pictures.\n"
        "DIR must be new or empty. It appears whole or not at all.",
    .example = "atcert generate twisted 8 > twisted.yaml\n"
               "atcert archive supplement twisted.yaml",
    .options = options,
    /* An archive that skipped an instance would misrepresent its input. */
    .shared_options = STRICT_INPUT_OPTIONS,
    .min_operands = 2,
    .max_operands = ANY_NUMBER,
    .run = run,
};

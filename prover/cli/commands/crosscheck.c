#include "base/memory.h"
#include "base/printable.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "crosscheck/suite.h"
#include "io/write/write.h"
#include "model/claim.h"

#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

enum { FINDINGS_SHOWN = 3, MAX_TIMEOUT = 1000000 };

typedef struct {
    const call_t *call;
    crosscheck_t check;
    suite_options_t suite;
    uint64_t skipped;
    output_t certificates;
    char default_path[48];
} job_t;

static void show_progress(uint64_t answers) {
    progress_update(answers, "answers", 0);
}

static void show_finding(const char *finding) {
    note("%s", finding);
}

static bool check_combination(const call_t *call, fault_t *fault) {
    static const char *const for_suite[] = {"seed", "count", "max-vertices", "complete",
                                            "any-graph"};
    const char *command = option_text(call, "with");
    if (!command || !command[strspn(command, " \t\n")])
        return FAIL(fault, FAULT_INPUT, "crosscheck needs --with COMMAND: the program to test");
    if (option_given(call, "z2") && option_given(call, "rotations"))
        return FAIL(fault, FAULT_INPUT,
                    "--z2 is a question about crossing pairs, and does not go with --rotations");
    if (option_given(call, "any-graph") &&
        (option_given(call, "rotations") || option_given(call, "complete")))
        return FAIL(fault, FAULT_INPUT,
                    "--any-graph does not go with --rotations or --complete, which are about "
                    "complete graphs");
    for (size_t i = 0; call->operand_count > 0 && i < COUNT_OF(for_suite); i++)
        if (option_given(call, for_suite[i]))
            return FAIL(fault, FAULT_INPUT,
                        "--%s is for the built-in instances, but the file '%s' is given",
                        for_suite[i], call->operands[0]);
    for (const option_t *option = input_options; call->operand_count == 0 && option->name; option++)
        if (option_given(call, option->name))
            return FAIL(fault, FAULT_INPUT,
                        "--%s is for reading files, but none is given ('-' is standard input)",
                        option->name);
    return true;
}

static bool read_options(job_t *job, fault_t *fault) {
    const call_t *call = job->call;
    uint64_t timeout = 10;
    uint64_t least = 4;
    if (!check_combination(call, fault) ||
        !option_number(call, "timeout", 1, MAX_TIMEOUT, &timeout, fault) ||
        !option_number(call, "min-vertices", 4, MAX_COMPLETE_VERTICES, &least, fault))
        return false;
    uint64_t most = least > 12 ? least : 12;
    bool z2 = option_given(call, "z2");
    job->suite = (suite_options_t){.seed = 1, .count = 400};
    if (!option_number(call, "max-vertices", least, MAX_COMPLETE_VERTICES, &most, fault) ||
        !option_number(call, "seed", 0, UINT64_MAX, &job->suite.seed, fault) ||
        !option_number(call, "count", 1, UINT32_MAX, &job->suite.count, fault))
        return false;
    job->suite.max_vertices = (uint32_t)most;
    job->suite.graphs = z2 ? !option_given(call, "complete") : option_given(call, "any-graph");
    if (job->suite.graphs && !z2 && least > MAX_SEARCHED_VERTICES)
        return FAIL(fault, FAULT_INPUT,
                    "--any-graph generates graphs with at most %d vertices, so --min-vertices "
                    "cannot be more",
                    MAX_SEARCHED_VERTICES);
    job->check.subject.options = (subject_options_t){option_text(call, "with"),
                                                     z2,
                                                     option_given(call, "batch"),
                                                     (uint32_t)timeout,
                                                     show_progress,
                                                     show_finding};
    job->check.rotations = option_given(call, "rotations");
    job->check.min_vertices = (uint32_t)least;
    return true;
}

static bool add_record(record_t *record, void *context, fault_t *fault) {
    job_t *job = context;
    char file[400];
    char origin[sizeof file + 64];
    printable_copy(file, sizeof file, record->file, '?');
    snprintf(origin, sizeof origin, record->line ? "%s:%zu" : "%s", file, record->line);
    return crosscheck_add(&job->check, &record->instance, origin, fault);
}

static bool ask_all(job_t *job, fault_t *fault) {
    const call_t *call = job->call;
    input_t input = {.paths = call->operands,
                     .path_count = call->operand_count,
                     .visit = add_record,
                     .context = job};
    progress_start("cross-checking");
    bool done = (call->operand_count > 0 ? input_read(&input, call, fault)
                                         : suite_add(&job->check, &job->suite, fault)) &&
                crosscheck_finish(&job->check, fault);
    progress_stop();
    job->skipped = input.skipped;
    return done;
}

/* Says in the meta where the finding came from and what the command made of it. */
static bool name_finding(const job_t *job, trial_t *finding, fault_t *fault) {
    meta_t *meta = &finding->instance.meta;
    uint32_t n = finding->instance.graph.vertices;
    char shrunk[64] = "";
    char name[640];
    if (n < finding->first_vertices)
        snprintf(shrunk, sizeof shrunk, ", shrunk from %u to %u vertices", finding->first_vertices,
                 n);
    snprintf(name, sizeof name, "%s%s: the command says %s", finding->origin, shrunk,
             finding->realizable ? "not-realizable" : "realizable");
    /* Labels point into the user's file. A generated whole is nowhere to be seen. */
    if (job->call->operand_count == 0 && meta->labels) {
        for (vertex_t v = 0; v < n; v++)
            free(meta->labels[v]);
        free(meta->labels);
        meta->labels = NULL;
    }
    free(meta->name);
    meta->name = copy_text(name, strlen(name), fault);
    return meta->name != NULL;
}

static bool save_finding(job_t *job, size_t index, fault_t *fault) {
    trial_t *finding = &job->check.findings.items[index];
    proof_t proof = {0};
    bool saved = name_finding(job, finding, fault) &&
                 crosscheck_prove(&job->check, &finding->instance, &proof, fault) &&
                 write_certificate(job->certificates.file, &finding->instance, &proof, fault) &&
                 output_check(&job->certificates, fault);
    const char *label = saved ? verdict_of(&finding->instance, &proof).label : NULL;
    if (saved && index < FINDINGS_SHOWN)
        note("%s, but it is %s%s%s%s", finding->instance.meta.name, claim_row(proof.claim)->name,
             label ? " (" : "", label ? label : "", label ? ")" : "");
    proof_free(&proof);
    return saved;
}

/* Unless a file was named, an earlier run's certificates are not overwritten. */
static bool open_default_file(job_t *job, fault_t *fault) {
    struct stat status;
    strcpy(job->default_path, "disagreements.yaml");
    for (unsigned i = 2; lstat(job->default_path, &status) == 0; i++)
        snprintf(job->default_path, sizeof job->default_path, "disagreements-%u.yaml", i);
    return output_open(&job->certificates, job->default_path, job->call, fault);
}

static bool save_findings(job_t *job, fault_t *fault) {
    const crosscheck_t *check = &job->check;
    size_t count = check->findings.count;
    if (!job->certificates.file && !open_default_file(job, fault))
        return false;
    const char *path = job->certificates.name;
    bool saved = true;
    for (size_t i = 0; saved && i < count; i++)
        saved = save_finding(job, i, fault);
    if (!output_close(&job->certificates, saved, fault))
        return false;
    note("%" PRIu64 " wrong answer%s of %" PRIu64
         "; %zu certificate%s, one for each class %s, in %s",
         check->disagreements, plural(check->disagreements), check->answered, count, plural(count),
         check->subject.misbehaved ? "as far as shrinking got" : "after shrinking", path);
    return true;
}

/* The lines that make the command fail, to be fed to it by hand. */
static bool print_lines(const crosscheck_t *check, size_t findings, fault_t *fault) {
    output_t output;
    bool printed = output_open(&output, NULL, NULL, fault);
    for (size_t i = 0; printed && i < findings; i++)
        printed = write_json_line(output.file, &check->findings.items[i].instance, fault) &&
                  output_check(&output, fault);
    if (printed && check->stumble.origin)
        printed = write_json_line(output.file, &check->stumble.instance, fault);
    return output_close(&output, printed, fault);
}

/* The certificates are saved even if the lines cannot be printed. A named file is emptied by a run
 * that found nothing, so that it cannot be taken for this run's, unless the run broke off. */
static bool write_results(job_t *job, size_t findings, bool finished, fault_t *fault) {
    bool printed = job->certificates.file == stdout || print_lines(&job->check, findings, fault);
    if (findings > 0)
        return save_findings(job, fault) && printed;
    if (job->certificates.file && !output_close(&job->certificates, finished, fault) && finished)
        return false;
    return printed;
}

static void note_misbehaviour(const job_t *job, const fault_t *cause) {
    const trial_t *stumble = &job->check.stumble;
    note("%s", cause->message);
    if (stumble->origin)
        note("the first instance without an answer is %s%s", stumble->origin,
             stumble->instance.graph.vertices < stumble->first_vertices ? ", shrunk" : "");
}

/* `cause` is why the run ended early, or NULL. */
static int conclude(job_t *job, const fault_t *cause) {
    const crosscheck_t *check = &job->check;
    size_t findings = check->subject.out_of_step ? 0 : check->findings.count;
    fault_t fault;
    bool written = write_results(job, findings, !cause, &fault);
    int status = findings > 0 ? EXIT_DIFFERENT : EXIT_DONE;
    if (check->subject.misbehaved) {
        note_misbehaviour(job, cause);
        status = FAULT_INPUT;
    } else if (cause) {
        status = report(cause);
    } else if (job->skipped > 0) {
        note("the cross-check is incomplete: entries that could not be sent are left out");
        status = FAULT_INPUT;
    } else if (findings == 0) {
        note("the command agrees on every instance: %" PRIu64 " realizable, %" PRIu64 " not",
             check->realizable, check->answered - check->realizable);
    }
    return written ? status : report(&fault);
}

static int run(const call_t *call) {
    fault_t fault;
    job_t job = {.call = call};
    const char *path = option_text(call, "output");
    if (!read_options(&job, &fault) ||
        (path && !output_open(&job.certificates, path, call, &fault)))
        return report(&fault);
    if (path && job.certificates.file != stdout)
        fcntl(fileno(job.certificates.file), F_SETFD, FD_CLOEXEC);
    int status = conclude(&job, ask_all(&job, &fault) ? NULL : &fault);
    crosscheck_free(&job.check);
    return status;
}

const command_t crosscheck_command = {
    .name = "crosscheck",
    .usage = "--with COMMAND [--z2] [FILE...] [-o OUT]",
    .summary = "test another program that decides realizability",
    .description =
        "Starts COMMAND with /bin/sh and sends it one instance per line, as JSON. It must answer "
        "each line with 'realizable' or 'not-realizable'. Without FILE, the instances "
        "are the catalogue, its entries relabelled, near misses and seeded larger cases.\n\n"
        "Each disagreement is shrunk. Its line is printed, and a certificate of the right answer "
        "is saved. Exits with 1 if there is one, and with 2 if the command hangs, "
        "crashes, answers too little or too much, or leaves processes running.",
    .example = "atcert crosscheck --with 'python3 -u checker.py' > wrong.jsonl\n"
               "atcert crosscheck --with ./checker --rotations --batch mine.json0",
    .options =
        (const option_t[]){
            {"with", "COMMAND", "the shell command to test", 0},
            {"z2", NULL, "ask about independent Z2-realizability", 0},
            {"rotations", NULL, "send rotation systems, not crossing pairs", 0},
            {"batch", NULL, "send lines in batches from the start, as for a command that buffers",
             0},
            {"timeout", "SECONDS", "how long the command may be silent (default: 10)", 0},
            {"seed", "S", "the seed of the built-in instances (default: 1)", 0},
            {"count", "K", "the number of larger cases (default: 400)", 0},
            {"min-vertices", "N", "generate and shrink to no fewer vertices (default: 4)", 0},
            {"max-vertices", "N", "generate no more vertices (default: 12)", 0},
            {"any-graph", NULL, "also generate graphs that are not complete, as --z2 does", 0},
            {"complete", NULL, "with --z2, generate complete graphs only", 0},
            {"output", "OUT", "the file for the certificates (default: disagreements.yaml)", 'o'},
            {0},
        },
    .shared_options = input_options,
    .max_operands = ANY_NUMBER,
    .run = run,
};

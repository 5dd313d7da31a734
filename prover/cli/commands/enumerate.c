#include "questions/enumerate/enumerate.h"
#include "cli/certify.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "cli/results.h"
#include "io/write/write.h"
#include "questions/enumerate/conditions.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool read_scope(const call_t *call, scope_t *scope, fault_t *fault) {
    uint64_t vertices, min = 0, max = UINT32_MAX;
    shard_t shard;
    const char *text = call->operands[0];
    if (!parse_number("N", text, 1, MAX_ENUMERATED, &vertices, fault)) {
        bool too_large = !text[strspn(text, "0123456789")] && text[strspn(text, "0")];
        return too_large &&
               FAIL(fault, FAULT_RESOURCE, "enumeration is limited to %d vertices", MAX_ENUMERATED);
    }
    if (!option_number(call, "min-crossings", 0, UINT32_MAX, &min, fault) ||
        !option_number(call, "max-crossings", 0, UINT32_MAX, &max, fault) ||
        !option_shard(call, &shard, fault))
        return false;
    if (min > max)
        return FAIL(fault, FAULT_INPUT,
                    "--min-crossings %" PRIu64 " is more than --max-crossings %" PRIu64, min, max);
    *scope = scope_whole((uint32_t)vertices);
    scope->min_crossings = (uint32_t)min;
    if (max < scope->max_crossings)
        scope->max_crossings = (uint32_t)max;
    scope->shard = shard.index;
    scope->shards = shard.count;
    return true;
}

static bool names_stream(const char *path) {
    return !path || strcmp(path, "-") == 0;
}

/* Whether the path is the file that the list or the table goes to. That file must exist. */
static bool holds_output(const char *path, const call_t *call) {
    const char *output = option_text(call, "output");
    struct stat a, b;
    return stat(path, &a) == 0 && S_ISREG(a.st_mode) &&
           (names_stream(output) ? fstat(STDOUT_FILENO, &b) : stat(output, &b)) == 0 &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/* With no result this only finds out, before hours of work, whether saving would fail. */
static bool save_result(const call_t *call, const result_t *result, fault_t *fault) {
    const char *path = option_text(call, "save"), *other = option_text(call, "output");
    if (!path)
        return true;
    if (names_stream(path))
        return FAIL(fault, FAULT_INPUT, "--save needs the name of a file");
    if ((other && strcmp(path, other) == 0) || holds_output(path, call))
        return FAIL(fault, FAULT_INPUT, "%s: cannot hold both the output and the result", path);
    output_t output;
    if (!output_open(&output, path, NULL, fault))
        return false;
    if (result)
        result_write(output.file, result);
    return output_close(&output, result != NULL, fault) || !result;
}

static bool print_class(const rotations_t *rotations, void *context, fault_t *fault) {
    const output_t *output = context;
    write_rotation_line(output->file, rotations);
    return output_check(output, fault);
}

static void show_progress(uint64_t classes, double fraction) {
    progress_update(classes, "classes", fraction);
}

static void summarise(const result_t *result) {
    char shard[64] = "";
    if (result->scope.shards > 1)
        snprintf(shard, sizeof shard, " in shard %" PRIu64 "/%" PRIu64, result->scope.shard,
                 result->scope.shards);
    note("%" PRIu64 " class%s of K%" PRIu32 "%s", result->tally.classes,
         result->tally.classes == 1 ? "" : "es", result->scope.vertices, shard);
}

static int list_or_count(const call_t *call, enumeration_t enumeration) {
    fault_t fault;
    output_t output;
    result_t result = {.scope = enumeration.scope, .class_name = option_text(call, "class")};
    bool counts = option_given(call, "count");
    enumeration.visit = counts ? NULL : print_class;
    enumeration.context = &output;
    if (!save_result(call, NULL, &fault) ||
        !output_open(&output, option_text(call, "output"), NULL, &fault))
        return report(&fault);
    /* Lines that scroll by are progress enough, and would be mixed up with it. */
    if (isatty(STDERR_FILENO) && (counts || !isatty(fileno(output.file)))) {
        enumeration.progress = show_progress;
        progress_start("enumerating");
    }
    bool ok = enumerate(&enumeration, &result.tally, &fault);
    progress_stop();
    if (ok && counts)
        result_print_table(output.file, &result);
    /* The result comes last, so that its presence says that the output is whole. */
    if (!output_close(&output, ok, &fault) || !save_result(call, &result, &fault))
        return report(&fault);
    if (!counts)
        summarise(&result);
    return EXIT_DONE;
}

static bool check_list_options(const call_t *call, fault_t *fault) {
    if (option_given(call, "list"))
        return option_given(call, "certify") || FAIL(fault, FAULT_INPUT, "--list needs --certify");
    for (const option_t *option = STRICT_INPUT_OPTIONS; option->name; option++)
        if (option_given(call, option->name))
            return FAIL(fault, FAULT_INPUT, "--%s describes the file of --list, and there is none",
                        option->name);
    return true;
}

/* The enumeration keeps a pointer to `kind`. */
static bool read_class(const call_t *call, drawing_class_t *kind, enumeration_t *enumeration,
                       fault_t *fault) {
    if (!option_given(call, "class"))
        return true;
    if (!class_from_name(option_text(call, "class"), kind, fault))
        return false;
    enumeration_keep_class(enumeration, kind);
    return true;
}

static int run(const call_t *call) {
    fault_t fault;
    enumeration_t enumeration = {0};
    drawing_class_t kind;
    if (!read_scope(call, &enumeration.scope, &fault) ||
        !option_jobs(call, &enumeration.threads, &fault) || !check_list_options(call, &fault) ||
        !read_class(call, &kind, &enumeration, &fault))
        return report(&fault);
    return option_given(call, "certify") ? certify(call, &enumeration)
                                         : list_or_count(call, enumeration);
}

static const option_t options[] = {
    {"count", NULL, "print a table by crossings, the labelled total and the number of classes",
     'c'},
    {"min-crossings", "K", "only drawings with at least K crossings", 0},
    {"max-crossings", "K", "only drawings with at most K crossings; cuts the search short", 0},
    {"class", "convex|h-convex|generalized-twisted|crossing-maximal|monotone|pseudolinear",
     "only drawings in this class; cuts the search short", 0},
    {"certify", NULL, "write a certificate that the list is complete", 0},
    {"list", "FILE", "with --certify: about this list, in any format; exit 1 if it is wrong", 0},
    {"shard", "R/M", "do only part R of M, counted from 0", 0},
    {"save", "FILE", "when done, save the counts for 'atcert merge'", 0},
    {"jobs", "J", "the number of threads (default: one for each core)", 'j'},
    {"output", "FILE", "write to FILE, whole or not at all", 'o'},
    {0},
};

const command_t enumerate_command = {
    .name = "enumerate",
    .usage = "N [--count] [--max-crossings K] [--certify] [--shard R/M]",
    .summary = "list or count the simple drawings of K_N",
    .description =
        "Prints a rotation system, as a line of JSON, for each class of simple drawings of K_N up "
        "to relabelling and mirroring. The order is the same for any number of threads.\n"
        "N is at most 12. K8 has 5 million classes and K9 has 7 billion, so beyond that only "
        "--max-crossings or --class ends in reasonable time.",
    .example = "atcert enumerate 7 --count\n"
               "atcert enumerate 6 | atcert prove | atcert-verify --expect 102\n"
               "atcert enumerate 9 --max-crossings 36 -o optimal.jsonl\n"
               "atcert enumerate 9 --max-crossings 35 --certify | atcert-verify\n"
               "atcert enumerate 9 --count --shard 0/100 --save 0.shard",
    .options = options,
    .shared_options = STRICT_INPUT_OPTIONS,
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};

#include "base/memory.h"
#include "cli/output.h"
#include "cli/report.h"
#include "cli/results.h"
#include "questions/enumerate/tally.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

enum { NAMED_SHARDS = 10 };

typedef struct {
    const char *name; /* NULL while the shard is missing */
    size_t line;
} origin_t;

typedef struct {
    result_t sum;      /* with the scope, the class and the split of the first result */
    origin_t *origins; /* by shard */
    uint64_t present;
} merge_t;

static bool same_value(const merge_t *merge, const char *key, uint64_t value, uint64_t expected,
                       fault_t *fault) {
    const origin_t *first = &merge->origins[merge->sum.scope.shard];
    return value == expected ||
           FAIL(fault, FAULT_INPUT,
                "is from another run than %s:%zu: '%s' is %" PRIu64 " here and %" PRIu64 " there",
                first->name, first->line, key, value, expected);
}

static bool same_class(const merge_t *merge, const char *name, fault_t *fault) {
    const origin_t *first = &merge->origins[merge->sum.scope.shard];
    const char *expected = merge->sum.class_name;
    return name == expected ||
           FAIL(fault, FAULT_INPUT,
                "is from another run than %s:%zu: 'class' is %s here and %s there", first->name,
                first->line, name ? name : "absent", expected ? expected : "absent");
}

static bool same_run(const merge_t *merge, const result_t *result, fault_t *fault) {
    const scope_t *scope = &result->scope, *first = &merge->sum.scope;
    return same_class(merge, result->class_name, fault) &&
           same_value(merge, "vertices", scope->vertices, first->vertices, fault) &&
           same_value(merge, "min-crossings", scope->min_crossings, first->min_crossings, fault) &&
           same_value(merge, "max-crossings", scope->max_crossings, first->max_crossings, fault) &&
           same_value(merge, "shards", scope->shards, first->shards, fault) &&
           same_value(merge, "split", result->tally.split, merge->sum.tally.split, fault);
}

static bool add_result(merge_t *merge, const result_t *result, origin_t origin, fault_t *fault) {
    if (!merge->origins) {
        merge->sum.scope = result->scope;
        merge->sum.class_name = result->class_name;
        merge->sum.tally.split = result->tally.split;
        merge->origins = allocate(result->scope.shards, sizeof *merge->origins, fault);
    }
    if (!merge->origins || !same_run(merge, result, fault))
        return false;
    origin_t *earlier = &merge->origins[result->scope.shard];
    if (earlier->name)
        return FAIL(fault, FAULT_INPUT, "repeats shard %" PRIu64 "/%" PRIu64 " of %s:%zu",
                    result->scope.shard, result->scope.shards, earlier->name, earlier->line);
    *earlier = origin;
    merge->present++;
    return tally_add(&merge->sum.tally, &result->tally) ||
           FAIL(fault, FAULT_RESOURCE, "the number of classes is limited to 64 bits");
}

static bool add_results(merge_t *merge, result_reader_t *reader, fault_t *fault) {
    if (!result_follows(reader))
        return FAIL(fault, FAULT_INPUT, "%s: is empty", reader->name);
    do {
        origin_t origin = {reader->name, reader->line + 1};
        result_t result;
        if (!result_read(reader, &result, fault))
            return false;
        if (!add_result(merge, &result, origin, fault)) {
            fault_locate(fault, origin.name, origin.line);
            return false;
        }
    } while (result_follows(reader));
    return true;
}

static bool add_file(merge_t *merge, const char *path, fault_t *fault) {
    result_reader_t reader = {.file = stdin, .name = "standard input"};
    if (strcmp(path, "-") == 0)
        return add_results(merge, &reader, fault);
    reader = (result_reader_t){.file = fopen(path, "rb"), .name = path};
    if (!reader.file)
        return FAIL(fault, FAULT_INPUT, "%s: cannot read: %s", path, strerror(errno));
    bool ok = add_results(merge, &reader, fault);
    fclose(reader.file);
    return ok;
}

static bool check_complete(const merge_t *merge, fault_t *fault) {
    uint64_t shards = merge->sum.scope.shards, missing = shards - merge->present;
    if (missing == 0)
        return true;
    char list[NAMED_SHARDS * 24] = "";
    size_t length = 0;
    for (uint64_t shard = 0, named = 0; shard < shards && named < NAMED_SHARDS; shard++)
        if (!merge->origins[shard].name)
            length +=
                (size_t)snprintf(list + length, sizeof list - length, "%s%" PRIu64 "/%" PRIu64,
                                 named++ ? ", " : "", shard, shards);
    return FAIL(fault, FAULT_INPUT, "%" PRIu64 " shard%s missing: %s%s", missing,
                missing == 1 ? " is" : "s are", list, missing > NAMED_SHARDS ? ", ..." : "");
}

static bool merge_files(merge_t *merge, const call_t *call, fault_t *fault) {
    if (call->operand_count == 0 && !add_file(merge, "-", fault))
        return false;
    for (size_t i = 0; i < call->operand_count; i++)
        if (!add_file(merge, call->operands[i], fault))
            return false;
    if (!check_complete(merge, fault)) {
        if (!option_given(call, "partial"))
            return false;
        note("the counts are partial, as %s", fault->message);
    }
    output_t output;
    if (!output_open(&output, option_text(call, "output"), call, fault))
        return false;
    result_print_table(output.file, &merge->sum);
    return output_close(&output, true, fault);
}

static int run(const call_t *call) {
    fault_t fault;
    merge_t merge = {0};
    bool ok = merge_files(&merge, call, &fault);
    free(merge.origins);
    return ok ? EXIT_DONE : report(&fault);
}

static const option_t options[] = {
    {"partial", NULL, "add up the shards that are there, even if some are missing", 0},
    {"output", "FILE", "write to FILE, whole or not at all", 'o'},
    {0},
};

const command_t merge_command = {
    .name = "merge",
    .usage = "[--partial] [FILE...]",
    .summary = "add up the shards of an enumeration",
    .description = "Reads the files that 'atcert enumerate --save' wrote, in any order, and prints "
                   "what --count prints for the whole run. It refuses, by name, a shard that is "
                   "missing, repeated, cut short, changed or from another run.",
    .example = "atcert enumerate 7 --count --shard 0/2 --save 0.shard\n"
               "atcert enumerate 7 --count --shard 1/2 --save 1.shard\n"
               "atcert merge 0.shard 1.shard",
    .options = options,
    .max_operands = ANY_NUMBER,
    .run = run,
};

/* Small instances are proved in batches on several threads, into memory. A large one is proved
 * alone and written as it goes, so that neither its text nor a second one like it is ever held. */
#include "cli/proving.h"

#include "base/buffer.h"
#include "base/memory.h"
#include "base/pipeline.h"
#include "cli/input.h"
#include "cli/interrupt.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "cli/summary.h"
#include "io/write/write.h"

#include <string.h>
#include <unistd.h>

/* An instance weighs the square of its number of edges, which bounds its certificate's size. */
enum { BATCH_SIZE = 256, BATCH_WEIGHT = 1 << 17, LARGE_WEIGHT = 1 << 22 };

/* On one thread a batch saves only flushes, which matter for tiny instances. */
enum { LARGE_WEIGHT_ON_ONE_THREAD = 1 << 14 };

typedef struct {
    size_t count, proved;
    uint64_t weight;
    buffer_t buffer;
    fault_t fault; /* if proved < count */
    record_t records[BATCH_SIZE];
    verdict_t verdicts[BATCH_SIZE];
    char *notes[BATCH_SIZE]; /* NULL for a verdict that cannot be among those told */
} batch_t;

typedef struct {
    const question_t *question;
    bool verbose;
    unsigned threads;
    shard_t shard;
    uint64_t seen;
    input_t input;
    output_t output;
    summary_t summary;
    pipeline_t *pipeline;
    batch_t *batch; /* being filled, or NULL */
    bool stopped;   /* by a fault in proving or writing */
} prover_t;

static void show_state(const char *state, void *context) {
    (void)context;
    progress_state(state);
}

/* Leaves the proof in the record. */
static bool prove(const question_t *question, record_t *record, FILE *file, fault_t *fault) {
    budget_t budget = {.stop = interrupt_flag(), .listener = show_state};
    budget_start(&budget, question->seconds);
    if (question->answer(question, &record->instance, &budget, &record->proof, fault) &&
        (!is_decided(record->proof.claim) ||
         write_certificate(file, &record->instance, &record->proof, fault)))
        return true;
    if (!question->refuses || fault->kind != FAULT_INPUT)
        fault_locate(fault, record->file, record->line);
    return false;
}

/* `told` counts the batch's verdicts of each claim. Spelling all would slow down tiny instances. */
static bool prove_next(const prover_t *prover, batch_t *batch, size_t *told) {
    record_t *record = &batch->records[batch->proved];
    if (!prove(prover->question, record, batch->buffer.file, &batch->fault))
        return false;
    verdict_t verdict = verdict_of(&record->instance, &record->proof);
    batch->verdicts[batch->proved] = verdict;
    if (told[verdict.claim]++ < TOLD_PER_CLAIM || prover->verbose || verdict.open) {
        line_t line = describe_verdict(record, &verdict);
        batch->notes[batch->proved] = copy_text(line.text, strlen(line.text), &batch->fault);
        if (!batch->notes[batch->proved])
            return false;
    }
    proof_free(&record->proof);
    return true;
}

static void prove_batch(void *task, void *context) {
    batch_t *batch = task;
    size_t told[CLAIM_UNDECIDED + 1] = {0};
    if (!buffer_open(&batch->buffer, &batch->fault))
        return;
    while (batch->proved < batch->count && prove_next(context, batch, told))
        batch->proved++;
    if (!buffer_close(&batch->buffer, &batch->fault))
        batch->proved = 0;
}

static void count(prover_t *prover, const record_t *record, const verdict_t *verdict,
                  const char *words) {
    summary_add(&prover->summary, record, verdict, words);
    double fraction = prover->input.fraction;
    progress_update(prover->summary.instances, "certificates", fraction < 1 ? fraction : 0);
}

static bool deliver_batch(void *task, void *context, fault_t *fault) {
    const batch_t *batch = task;
    prover_t *prover = context;
    if (batch->buffer.length > 0)
        fwrite(batch->buffer.text, 1, batch->buffer.length, prover->output.file);
    fflush(prover->output.file);
    if (!output_check(&prover->output, fault))
        return false;
    for (size_t i = 0; i < batch->proved; i++)
        count(prover, &batch->records[i], &batch->verdicts[i], batch->notes[i]);
    if (batch->proved < batch->count)
        *fault = batch->fault;
    return batch->proved == batch->count;
}

static void free_batch(void *task) {
    batch_t *batch = task;
    for (size_t i = 0; i < batch->count; i++) {
        record_free(&batch->records[i]);
        free(batch->notes[i]);
    }
    free(batch->buffer.text);
    free(batch);
}

static bool submit_batch(prover_t *prover, fault_t *fault) {
    batch_t *batch = prover->batch;
    prover->batch = NULL;
    return !batch || pipeline_submit(prover->pipeline, batch, fault);
}

static bool catch_up(prover_t *prover, fault_t *fault) {
    return submit_batch(prover, fault) && pipeline_drain(prover->pipeline, fault);
}

static bool prove_alone(prover_t *prover, record_t *record, fault_t *fault) {
    if (!catch_up(prover, fault) || !prove(prover->question, record, prover->output.file, fault))
        return false;
    fflush(prover->output.file);
    if (!output_check(&prover->output, fault))
        return false;
    verdict_t verdict = verdict_of(&record->instance, &record->proof);
    count(prover, record, &verdict, describe_verdict(record, &verdict).text);
    return true;
}

static bool take(prover_t *prover, record_t *record, fault_t *fault) {
    uint64_t weight = (uint64_t)record->instance.graph.edges * record->instance.graph.edges;
    bool searches = prover->question->searches && prover->question->searches(&record->instance);
    if (searches)
        interrupt_defer();
    if (prover->question->refuses ||
        weight >= (prover->threads > 1 ? LARGE_WEIGHT : LARGE_WEIGHT_ON_ONE_THREAD))
        return prove_alone(prover, record, fault);
    if (searches && !submit_batch(prover, fault))
        return false;
    if (!prover->batch && !(prover->batch = allocate(1, sizeof *prover->batch, fault)))
        return false;
    batch_t *batch = prover->batch;
    batch->records[batch->count++] = *record;
    batch->weight += weight;
    *record = (record_t){0};
    return (!searches && batch->count < BATCH_SIZE && batch->weight < BATCH_WEIGHT) ||
           submit_batch(prover, fault);
}

static bool visit(record_t *record, void *context, fault_t *fault) {
    prover_t *prover = context;
    if (prover->seen++ % prover->shard.count != prover->shard.index)
        return true;
    const question_t *question = prover->question;
    if (question->prepare && !question->prepare(question, &record->instance, fault))
        return false;
    bool taken = take(prover, record, fault);
    prover->stopped = !taken && !(question->refuses && fault->kind == FAULT_INPUT);
    prover->input.enough = *interrupt_flag();
    return taken;
}

/* The instances before a bad one still get their certificates. */
static bool prove_all(prover_t *prover, const call_t *call, fault_t *fault) {
    progress_start("proving");
    bool read = input_read(&prover->input, call, fault);
    prover->stopped = prover->stopped || !catch_up(prover, fault);
    progress_stop();
    return read && !prover->stopped;
}

/* A file of the name that was asked for is whole, so what is finished gets another name. That must
 * be a free one: the file of an earlier interrupt may hold more, or be an input. */
static bool rename_partial(output_t *output, fault_t *fault) {
    size_t size = strlen(output->target) + sizeof ".partial4294967295";
    char *target = allocate(size, 1, fault);
    if (!target)
        return false;
    snprintf(target, size, "%s.partial", output->target);
    for (unsigned number = 2; access(target, F_OK) == 0; number++)
        snprintf(target, size, "%s.partial%u", output->target, number);
    free(output->target);
    output->target = target;
    return true;
}

static int end_interrupted(prover_t *prover) {
    fault_t fault;
    output_t *output = &prover->output;
    bool named = !output->target || rename_partial(output, &fault);
    line_t name = {""};
    line_add(&name, "%s", output->target ? output->target : output->name);
    if (!output_close(output, named, &fault))
        return report(&fault);
    summary_finish(&prover->summary);
    note("interrupted; the finished certificates are in %s", name.text);
    interrupt_resume();
    return FAULT_RESOURCE;
}

int prove_stream(const call_t *call, const question_t *question) {
    fault_t fault;
    prover_t prover = {.question = question, .verbose = option_given(call, "verbose")};
    prover.summary.verbose = prover.verbose;
    prover.input = (input_t){.paths = call->operands,
                             .path_count = call->operand_count,
                             .graph = question->about_graphs,
                             .signs = question_takes_signs(question),
                             .visit = visit,
                             .context = &prover};
    pipeline_plan_t plan = {
        .context = &prover, .work = prove_batch, .deliver = deliver_batch, .release = free_batch};
    if (!option_jobs(call, &prover.threads, &fault) || !option_shard(call, &prover.shard, &fault) ||
        !output_open(&prover.output, option_text(call, "output"), call, &fault))
        return report(&fault);
    plan.threads = prover.threads;
    prover.pipeline = pipeline_open(&plan, &fault);
    bool done = prover.pipeline && prove_all(&prover, call, &fault);
    pipeline_close(prover.pipeline);
    if (*interrupt_flag() && prover.pipeline && !prover.stopped)
        return end_interrupted(&prover);
    if (!output_close(&prover.output, done, &fault))
        return report(&fault);
    summary_finish(&prover.summary);
    if (prover.input.skipped > 0)
        return FAULT_INPUT;
    return prover.summary.open > 0 ? FAULT_RESOURCE : EXIT_DONE;
}

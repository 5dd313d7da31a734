#include "base/pipeline.h"

#include "base/invariant.h"
#include "base/memory.h"

#include <pthread.h>
#include <stdint.h>

typedef struct {
    void *task;
    bool done;
} slot_t;

struct pipeline {
    pipeline_plan_t plan;
    pthread_t *workers;
    unsigned worker_count;
    pthread_mutex_t lock; /* guards all that follows */
    pthread_cond_t task_ready, task_done;
    slot_t *slots;                          /* a ring of plan.window */
    uint64_t delivered, started, submitted; /* in increasing order */
    bool closing;
};

static slot_t *slot_of(const pipeline_t *pipeline, uint64_t number) {
    return &pipeline->slots[number % pipeline->plan.window];
}

static void *run_worker(void *argument) {
    pipeline_t *pipeline = argument;
    pthread_mutex_lock(&pipeline->lock);
    while (!pipeline->closing) {
        if (pipeline->started == pipeline->submitted) {
            pthread_cond_wait(&pipeline->task_ready, &pipeline->lock);
            continue;
        }
        INVARIANT(pipeline->delivered <= pipeline->started &&
                  pipeline->started < pipeline->submitted);
        slot_t *slot = slot_of(pipeline, pipeline->started++);
        pthread_mutex_unlock(&pipeline->lock);
        pipeline->plan.work(slot->task, pipeline->plan.context);
        pthread_mutex_lock(&pipeline->lock);
        slot->done = true;
        pthread_cond_signal(&pipeline->task_done);
    }
    pthread_mutex_unlock(&pipeline->lock);
    return NULL;
}

pipeline_t *pipeline_open(const pipeline_plan_t *plan, fault_t *fault) {
    pipeline_t *pipeline = allocate(1, sizeof *pipeline, fault);
    if (!pipeline)
        return NULL;
    pipeline->plan = *plan;
    if (plan->window == 0)
        pipeline->plan.window = 4 * (size_t)plan->threads;
    pthread_mutex_init(&pipeline->lock, NULL);
    pthread_cond_init(&pipeline->task_ready, NULL);
    pthread_cond_init(&pipeline->task_done, NULL);
    pipeline->slots = allocate(pipeline->plan.window, sizeof *pipeline->slots, fault);
    pipeline->workers = allocate(plan->threads, sizeof *pipeline->workers, fault);
    if (!pipeline->slots || !pipeline->workers) {
        pipeline_close(pipeline);
        return NULL;
    }
    /* Where the system grants fewer threads, or none, the result is the same. */
    while (plan->threads > 1 && pipeline->worker_count < plan->threads &&
           !pthread_create(&pipeline->workers[pipeline->worker_count], NULL, run_worker, pipeline))
        pipeline->worker_count++;
    return pipeline;
}

static bool deliver(const pipeline_t *pipeline, void *task, fault_t *fault) {
    bool delivered = pipeline->plan.deliver(task, pipeline->plan.context, fault);
    pipeline->plan.release(task);
    return delivered;
}

/* Delivers the tasks that are done, and waits for more until at most `left` remain. */
static bool deliver_down_to(pipeline_t *pipeline, size_t left, fault_t *fault) {
    while (pipeline->delivered < pipeline->submitted) {
        slot_t *slot = slot_of(pipeline, pipeline->delivered);
        pthread_mutex_lock(&pipeline->lock);
        while (!slot->done && pipeline->submitted - pipeline->delivered > left)
            pthread_cond_wait(&pipeline->task_done, &pipeline->lock);
        bool done = slot->done;
        pipeline->delivered += done;
        pthread_mutex_unlock(&pipeline->lock);
        if (!done)
            break;
        if (!deliver(pipeline, slot->task, fault))
            return false;
    }
    return true;
}

bool pipeline_submit(pipeline_t *pipeline, void *task, fault_t *fault) {
    if (pipeline->worker_count == 0) {
        pipeline->plan.work(task, pipeline->plan.context);
        return deliver(pipeline, task, fault);
    }
    pthread_mutex_lock(&pipeline->lock);
    INVARIANT(pipeline->submitted - pipeline->delivered < pipeline->plan.window);
    *slot_of(pipeline, pipeline->submitted++) = (slot_t){task, false};
    pthread_cond_signal(&pipeline->task_ready);
    pthread_mutex_unlock(&pipeline->lock);
    return deliver_down_to(pipeline, pipeline->plan.window - 1, fault);
}

bool pipeline_drain(pipeline_t *pipeline, fault_t *fault) {
    return deliver_down_to(pipeline, 0, fault);
}

void pipeline_close(pipeline_t *pipeline) {
    if (!pipeline)
        return;
    pthread_mutex_lock(&pipeline->lock);
    pipeline->closing = true;
    pthread_cond_broadcast(&pipeline->task_ready);
    pthread_mutex_unlock(&pipeline->lock);
    for (unsigned i = 0; i < pipeline->worker_count; i++)
        pthread_join(pipeline->workers[i], NULL);
    while (pipeline->delivered < pipeline->submitted)
        pipeline->plan.release(slot_of(pipeline, pipeline->delivered++)->task);
    pthread_cond_destroy(&pipeline->task_done);
    pthread_cond_destroy(&pipeline->task_ready);
    pthread_mutex_destroy(&pipeline->lock);
    free(pipeline->workers);
    free(pipeline->slots);
    free(pipeline);
}

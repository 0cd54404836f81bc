#include "run/run.h"

#include "base/path.h"
#include "display/console.h"
#include "process/interrupt.h"
#include "run/judge.h"
#include "run/siblings.h"
#include "run/trust.h"
#include "system/clock.h"
#include "system/parallel.h"

#include <pthread.h>
#include <stdlib.h>

typedef struct {
    Run *run;
    Workspace *workspace;
    pthread_mutex_t lock; // guards the rest
    size_t next;
    size_t done;
    size_t failed;
    bool halted;
    Progress progress;
} Queue;

static Task *take(Queue *queue) {
    pthread_mutex_lock(&queue->lock);
    bool more = !queue->halted && !interrupt_requested() && queue->next < queue->run->count;
    Task *task = more ? &queue->run->tasks[queue->next++] : NULL;
    pthread_mutex_unlock(&queue->lock);
    return task;
}

static void show_progress(Queue *queue) {
    progress_show(&queue->progress, (double)queue->done / (double)queue->run->count,
                  "%zu/%zu, %zu failed", queue->done, queue->run->count, queue->failed);
}

static void hand_in(Queue *queue, const Task *task) {
    bool failed = judge_task(queue->run, task, NULL) == STANDING_FAILED;
    pthread_mutex_lock(&queue->lock);
    queue->done++;
    queue->failed += failed;
    queue->halted |=
        (failed && queue->run->options.fail_fast) || task->result.outcome == OUTCOME_ABANDONED;
    show_progress(queue);
    pthread_mutex_unlock(&queue->lock);
}

static void perform(Queue *queue, Task *task, WorkFolder *folder) {
    const Case *item = task->candidate->item;
    ScriptResult *result = &task->result;
    Error error;
    if (item->error != NULL) {
        result->outcome = OUTCOME_FAILED;
        result->failure =
            (Failure){.kind = KIND_SCRIPT, .line = item->script.error_line, .message = item->error};
    } else if (work_folder_renew(folder, queue->workspace, path_base(item->name), &error)) {
        double start = clock_now();
        *result =
            engine_run(&item->script, task->candidate->spec, folder, &queue->run->options.engine);
        task->seconds = clock_now() - start;
    } else {
        result->outcome = OUTCOME_ABANDONED;
        result->failure.message = pool_copy(&result->pool, span_of(error.message));
    }
}

static void *work(void *context) {
    WorkFolder folder = {0};
    for (Task *task; (task = take(context)) != NULL;) {
        perform(context, task, &folder);
        hand_in(context, task);
    }
    work_folder_free(&folder);
    return NULL;
}

// False if the machine ran out of something, which it has explained.
static bool perform_all(Run *run, Workspace *workspace) {
    if (run->count == 0) {
        return true;
    }
    Queue queue = {.run = run,
                   .workspace = workspace,
                   .lock = PTHREAD_MUTEX_INITIALIZER,
                   .progress = progress_begin()};
    show_progress(&queue);
    parallel_run(run->options.jobs < run->count ? run->options.jobs : run->count, work, &queue);
    progress_clear(&queue.progress);
    for (size_t i = 0; i < run->count; i++) {
        if (run->tasks[i].result.outcome == OUTCOME_ABANDONED) {
            console_note("the run cannot go on at %s: %s",
                         run->tasks[i].candidate->item->origin.path,
                         run->tasks[i].result.failure.message);
            return false;
        }
    }
    return true;
}

static bool check_siblings(Run *run, Workspace *workspace) {
    Run extra = {
        .suite = run->suite, .plan = run->plan, .known = run->known, .options = run->options};
    extra.options.fail_fast = false;
    extra.options.engine.update = false;
    siblings_add_missing(run, &extra);
    bool ok = perform_all(&extra, workspace);
    siblings_judge(run, &extra);
    run_free(&extra);
    return ok;
}

bool run_execute(Run *run, Workspace *workspace) {
    for (size_t i = 0; i < run->plan->count; i++) {
        if (run->plan->candidates[i].selected) {
            ARRAY_PUSH(run->tasks, run->count)->candidate = &run->plan->candidates[i];
        }
    }
    return trust_establish(run, workspace) && perform_all(run, workspace) &&
           check_siblings(run, workspace);
}

void run_free(Run *run) {
    for (size_t i = 0; i < run->count; i++) {
        pool_free(&run->tasks[i].result.pool);
    }
    free(run->tasks);
    run->tasks = NULL;
    run->count = 0;
}

#include "run/run.h"

#include "display/console.h"
#include "process/interrupt.h"
#include "run/judge.h"
#include "run/perform.h"
#include "run/siblings.h"
#include "run/trust.h"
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

// The tasks that a thread takes at once, so that their inputs go in one batch. More would save few
// starts, and leave other threads idle at the end.
enum {
    MOST_TOGETHER = 64
};

static bool goes_on(Queue *queue) {
    pthread_mutex_lock(&queue->lock);
    bool is_halted = queue->halted;
    pthread_mutex_unlock(&queue->lock);
    return !is_halted && !interrupt_requested();
}

static size_t take(Queue *queue, Task **tasks) {
    const Run *run = queue->run;
    pthread_mutex_lock(&queue->lock);
    Task *first = run->tasks + queue->next;
    size_t left = run->count - queue->next;
    size_t count = 0;
    while (count < left && count < MOST_TOGETHER && task_shares_batches(run, &first[count])) {
        count++;
    }
    count += count == 0 && left > 0;
    queue->next += count;
    pthread_mutex_unlock(&queue->lock);
    *tasks = first;
    return count;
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

static void work_on(Queue *queue, Performer *performer, Task *tasks, size_t count) {
    Survey surveys[MOST_TOGETHER] = {0};
    if (goes_on(queue)) {
        tasks_prepare(performer, tasks, surveys, count);
    }
    for (size_t i = 0; i < count; i++) {
        if (goes_on(queue)) {
            task_perform(performer, &tasks[i], &surveys[i]);
            hand_in(queue, &tasks[i]);
        } else if (!interrupt_requested()) {
            task_pass_over(performer, &tasks[i]);
        }
        survey_free(&surveys[i]);
    }
}

static void *work(void *context) {
    Queue *queue = context;
    Performer performer = {.run = queue->run, .workspace = queue->workspace};
    Task *tasks = NULL;
    for (size_t count = 0; !interrupt_requested() && (count = take(queue, &tasks)) > 0;) {
        work_on(queue, &performer, tasks, count);
    }
    performer_free(&performer);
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
    Run extra = {.suite = run->suite,
                 .plan = run->plan,
                 .known = run->known,
                 .options = run->options,
                 .contacts = run->contacts};
    extra.options.fail_fast = false;
    extra.options.engine.update = false;
    siblings_add_missing(run, &extra);
    bool ok = perform_all(&extra, workspace);
    siblings_judge(run, &extra);
    run_free(&extra);
    return ok;
}

static bool check_any_suits(const Run *run) {
    for (size_t i = 0; i < run->count; i++) {
        if (!run->tasks[i].is_left_out) {
            return true;
        }
    }
    console_note("none of the %zu selected cases suits --via %s, so nothing was tested", run->count,
                 way_or_default(run->options.via, run->tasks[0].candidate->spec)->name);
    return false;
}

bool run_execute(Run *run, Workspace *workspace) {
    for (size_t i = 0; i < run->plan->count; i++) {
        if (run->plan->candidates[i].selected) {
            ARRAY_PUSH(run->tasks, run->count)->candidate = &run->plan->candidates[i];
        }
    }
    Contacts contacts = {0};
    run->contacts = &contacts;
    bool ok = trust_establish(run, workspace) && perform_all(run, workspace) &&
              check_any_suits(run) && check_siblings(run, workspace);
    run->contacts = NULL;
    contacts_free(&contacts);
    return ok;
}

void run_free(Run *run) {
    for (size_t i = 0; i < run->count; i++) {
        pool_free(&run->tasks[i].result.pool);
    }
    free(run->tasks);
    run->tasks = NULL;
    run->count = 0;
}

// Runs the tasks of a search on several threads. They are settled in the order in which they were
// planned, and each is planned a fixed number ahead, so a seed gives the same findings however the
// threads race.
#include "diff/task.h"
#include "display/console.h"
#include "process/interrupt.h"
#include "system/clock.h"
#include "system/parallel.h"

#include <stdlib.h>

enum {
    // SearchTasks that are planned ahead. More would keep threads busier behind a long one, but
    // they would know less of what has been found.
    LEAST_AHEAD = 16,
    AHEAD_PER_JOB = 4,
    BATCHED_INPUTS = 16384, // that all threads together may hold
    // search_examine reduces this many inputs at a time, and so many in all.
    EXAMINED_AT_ONCE = 4,
    MOST_EXAMINED = 200,
    MOST_EXAMINED_EXPERIMENTS = 2048,
};

static const double GRACE_SECONDS = 10; // for reductions that are under way when the time is up
static const double NOTE_SECONDS = 10;  // between lines of progress, where there is no terminal

// One call of search_run. The lock is over all of it, and over the search.
typedef struct {
    Search *search;
    bool explores;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    SearchTasks tasks;
    size_t started;
    Progress progress;
    double noted_at;
    bool failed;
    Error *error;
} SearchRun;

void search_init(Search *search) {
    const Target *target = search->target;
    knowledge_init(&search->knowledge);
    search->varieties = target->contact.takes_batches ? NULL : memory_zeroed(2, sizeof(Variety));
    size_t share = BATCHED_INPUTS / search->jobs + 1;
    search->most_batch_size = target->batch_size < share ? target->batch_size : share;
}

void search_start_clock(Search *search) {
    search->start = clock_now();
}

static bool has_limit(const Search *search) {
    return search->seconds > 0 && search->start > 0;
}

bool search_is_past(const Search *search) {
    return has_limit(search) && clock_now() > search->start + search->seconds;
}

bool search_has_enough(const Search *search) {
    return search->fail_fast && search->failing > 0;
}

void search_free(Search *search) {
    for (size_t i = 0; i < search->fault_count; i++) {
        finding_free(&search->faults[i].finding);
        free(search->faults[i].origins);
    }
    free(search->faults);
    free(search->varieties);
    strings_free(&search->checked.clauses);
    suspects_free(&search->suspects);
    knowledge_free(&search->knowledge);
}

void search_add(Search *search, const Question *const *questions, size_t count,
                SuspectSource source, size_t origin) {
    Suspects one = {0};
    for (size_t i = 0; i < count; i++) {
        Input input = input_of(&search->target->grammar, question_copy(questions[i]));
        if (i == 0) {
            suspects_add(&one, input, (Reaction){0}, source)->origin = origin;
        } else {
            inputs_add(&one.items[0].later, input);
        }
    }
    planner_add_suspects(search, &one);
    suspects_free(&one);
}

void search_add_failure(Search *search, const Question *question, const Symptom *symptom,
                        size_t origin) {
    Suspects one = {0};
    Reaction seen = {.symptom = *symptom, .open_rulings = question->result.open_rulings};
    suspects_add(&one, input_of(&search->target->grammar, question_copy(question)), seen,
                 SOURCE_CASE)
        ->origin = origin;
    planner_add_suspects(search, &one);
    suspects_free(&one);
}

bool search_add_fault(Search *search, Fault fault, Error *error) {
    Fault *kept = ARRAY_PUSH(search->faults, search->fault_count);
    *kept = fault;
    bool fails = false;
    bool ok = search->handle == NULL || search->handle(search->context, kept, &fails, error);
    search->failing += fails;
    return ok;
}

// The first exploration always runs whole, so that a slow start cannot end a search with nothing
// checked.
static bool is_past(const SearchRun *run) {
    return search_is_past(run->search) && run->tasks.settled > 0;
}

static void plan(SearchRun *run) {
    SearchTasks *tasks = &run->tasks;
    bool may_explore = run->explores && !is_past(run) && !interrupt_requested();
    while (
        !run->failed && tasks->planned - tasks->settled < tasks->size &&
        planner_next(run->search, tasks, may_explore, &tasks->ring[tasks->planned % tasks->size])) {
        tasks->planned++;
    }
}

static void show_progress(SearchRun *run) {
    const Search *search = run->search;
    size_t waiting = search->suspects.count + run->tasks.planned - run->tasks.settled;
    double elapsed = clock_now() - search->start;
    double done = (double)run->tasks.settled / (double)(run->tasks.settled + waiting + 1);
    Buffer text = {0};
    if (run->explores) {
        done = search->count > 0 ? (double)search->checked.inputs / (double)search->count
                                 : elapsed / search->seconds;
        buffer_format(&text, "%.0f s, %zu inputs", elapsed, search->checked.inputs);
    } else {
        buffer_format(&text, "reducing: %zu to go", waiting);
    }
    buffer_format(&text, ", %zu runs, %zu found", atomic_load(&search->target->contact.starts),
                  search->fault_count);
    progress_show(&run->progress, done, "%s", buffer_text(&text));
    if (!run->progress.enabled && clock_now() >= run->noted_at + NOTE_SECONDS) {
        run->noted_at = clock_now();
        console_note("%s", buffer_text(&text));
    }
    buffer_free(&text);
}

static void settle(SearchRun *run) {
    SearchTasks *tasks = &run->tasks;
    for (SearchTask *task; tasks->settled < run->started &&
                           (task = &tasks->ring[tasks->settled % tasks->size])->is_done;) {
        if (task->diagnosis.has_finding) {
            progress_clear(&run->progress);
        }
        task->diagnosis.has_finding &= !run->failed;
        run->failed |= !planner_settle(run->search, task, run->error);
        tasks->settled++;
        plan(run);
    }
    show_progress(run);
    pthread_cond_broadcast(&run->changed);
}

// Once the time is up, a suspect is looked into only if the exit status may depend on it. After an
// interrupt nothing is started, so the suspects are kept as they stand.
static bool is_worth_running(SearchRun *run, const SearchTask *task) {
    Search *search = run->search;
    if (run->failed || search_has_enough(search)) {
        return false;
    }
    if (task->explores) {
        return !is_past(run) && !interrupt_requested();
    }
    bool is_over = is_past(run) || interrupt_requested();
    bool is_minor = task->suspect.miss.reaction.open_rulings != 0 && !search->strict;
    bool is_worth =
        !is_over || (search->failing == 0 && !is_minor && task->suspect.source == SOURCE_SEARCH);
    search->unexamined += !is_worth && !is_minor && task->suspect.attempts == 0;
    return is_worth;
}

// 0 if there is none.
static double stop_time(const SearchRun *run, const SearchTask *task) {
    const Search *search = run->search;
    double end = search->start + search->seconds;
    if (!has_limit(search) || (task->explores && run->started == 1)) {
        return 0;
    }
    if (task->explores || task->suspect.source != SOURCE_SEARCH) {
        return end;
    }
    return (is_past(run) ? clock_now() : end) + GRACE_SECONDS;
}

static void run_next(SearchRun *run, Tester *tester) {
    SearchTask *task = &run->tasks.ring[run->started++ % run->tasks.size];
    if (is_worth_running(run, task)) {
        tester->stop_at = stop_time(run, task);
        tester->caller.stopped |= interrupt_requested();
        pthread_mutex_unlock(&run->lock);
        double start = clock_now();
        if (task->explores) {
            explore(&task->exploration, &task->view, tester);
        } else {
            task->diagnosis = diagnose(&task->view, tester, &task->suspect);
        }
        task->seconds = clock_now() - start;
        pthread_mutex_lock(&run->lock);
    }
    if (tester->caller.failed && !run->failed) {
        run->failed = true;
        *run->error = tester->caller.error;
    }
    task->is_done = true;
    settle(run);
}

typedef struct {
    SearchRun *run;
    Tester tester;
} Worker;

// Is asked between the starts for one batch, which can take seconds. The display should not stand
// still, and once the run has failed, a hang is not worth tracking down past the time.
static bool batch_goes_on(void *context) {
    Worker *worker = context;
    SearchRun *run = worker->run;
    pthread_mutex_lock(&run->lock);
    show_progress(run);
    bool goes_on = run->search->failing == 0 || !tester_must_stop(&worker->tester);
    pthread_mutex_unlock(&run->lock);
    return goes_on;
}

static void *work(void *context) {
    SearchRun *run = context;
    Worker worker = {run, tester_make(run->search->target)};
    worker.tester.caller.goes_on = batch_goes_on;
    worker.tester.caller.context = &worker;
    pthread_mutex_lock(&run->lock);
    while (run->tasks.settled < run->tasks.planned) {
        if (run->started < run->tasks.planned) {
            run_next(run, &worker.tester);
        } else {
            pthread_cond_wait(&run->changed, &run->lock);
        }
    }
    pthread_mutex_unlock(&run->lock);
    tester_free(&worker.tester);
    return NULL;
}

bool search_run(Search *search, bool explores, Error *error) {
    size_t ahead =
        AHEAD_PER_JOB * search->jobs > LEAST_AHEAD ? AHEAD_PER_JOB * search->jobs : LEAST_AHEAD;
    SearchRun run = {.search = search,
                     .explores = explores,
                     .tasks = {.ring = memory_zeroed(ahead, sizeof(SearchTask)), .size = ahead},
                     .progress = progress_begin(),
                     .noted_at = clock_now(),
                     .error = error};
    pthread_mutex_init(&run.lock, NULL);
    pthread_cond_init(&run.changed, NULL);
    plan(&run);
    parallel_run(search->jobs, work, &run);
    progress_clear(&run.progress);
    pthread_cond_destroy(&run.changed);
    pthread_mutex_destroy(&run.lock);
    free(run.tasks.ring);
    return !run.failed;
}

// Makes the experiments that the inputs call for in one go, and drops the inputs that they explain.
static bool drop_explained(Search *search, Inputs *inputs, Error *error) {
    View view = view_of(&search->knowledge, search->target);
    Tester tester = tester_make(search->target);
    Inputs experiments = {0};
    Suspects suspects = {0};
    for (size_t i = 0; i < inputs->count && experiments.count < MOST_EXAMINED_EXPERIMENTS; i++) {
        view_recall(&view, &inputs->items[i], NULL, &experiments);
    }
    explore_experiments(&view, &tester, &experiments, &suspects);
    planner_add_suspects(search, &suspects);
    size_t kept = 0;
    for (size_t i = 0; i < inputs->count; i++) {
        if (view_recall(&view, &inputs->items[i], NULL, NULL).shown == NULL) {
            inputs->items[kept++] = inputs->items[i];
        } else {
            input_free(&inputs->items[i]);
        }
    }
    inputs->count = kept;
    *error = tester.caller.error;
    bool ok = !tester.caller.failed;
    suspects_free(&suspects);
    inputs_free(&experiments);
    tester_free(&tester);
    view_close(&view);
    return ok;
}

bool search_examine(Search *search, const Question *const *questions, size_t count, Error *error) {
    Inputs inputs = {0};
    for (size_t i = count; i-- > 0;) {
        inputs_add(&inputs, input_of(&search->target->grammar, question_copy(questions[i])));
    }
    bool ok = true;
    for (size_t examined = 0; ok && inputs.count > 0 && !search_has_enough(search);) {
        if (interrupt_requested() ||
            (search->failing > 0 && (examined >= MOST_EXAMINED || search_is_past(search)))) {
            search->unexamined += inputs.count;
            break;
        }
        ok = drop_explained(search, &inputs, error);
        for (size_t i = 0; i < EXAMINED_AT_ONCE && inputs.count > 0; i++, examined++) {
            Input *input = &inputs.items[--inputs.count];
            search_add(search, &(const Question *){&input->question}, 1, SOURCE_SEARCH, 0);
            input_free(input);
        }
        ok = ok && search_run(search, false, error);
    }
    inputs_free(&inputs);
    return ok;
}

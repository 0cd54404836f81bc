#include "diff/screen.h"
#include "diff/task.h"

#include <stdlib.h>

enum {
    // Batches start small, since at first most of them fail, and grow while they run clean.
    FIRST_BATCH = 48,
    BATCHES_IN_TIME = 10, // at least, since one that has started is not stopped when the time is up
    CLEAN_BREAKS = 3,
    SINGLES = 32, // inputs in a task, where each needs a start
    SCREENED_BATCH = 400,
    MOST_EMPTY_TASKS = 8, // in a row, before the search gives up
    MOST_SUSPECTS = 256,
    // More explorations under way would keep suspects waiting, and run into their faults again.
    SLOTS_PER_EXPLORATION = 5,
    FAMILIAR_TURN = 5, // one task in so many may go to a suspect with a familiar message
    // There are few kinds of near miss, so after this many explorations they get a smaller share.
    EARLY_EXPLORATIONS = 24,
    // An implementation that decides an open point in another way differs on endless inputs.
    MOST_PER_RULING = 3,
    MOST_FLAKY = 12, // results, after which the search keeps no more of them
};

static size_t least_of(size_t left, size_t right) {
    return left < right ? left : right;
}

// ---- Suspects ----

// Those that can fail the run go first, and then the short, which reduce quickly and explain many.
static size_t order_of(const Suspect *suspect) {
    bool is_open = suspect->miss.reaction.is_given
                       ? suspect->miss.reaction.open_rulings != 0
                       : suspect->miss.input.question.result.open_rulings != 0;
    return input_text(&suspect->miss.input).size + (is_open ? SIZE_MAX / 2 : 0);
}

static Suspect take_at(Suspects *list, size_t at) {
    Suspect taken = list->items[at];
    for (list->count--; at < list->count; at++) {
        list->items[at] = list->items[at + 1];
    }
    return taken;
}

void planner_add_suspects(Search *search, Suspects *suspects) {
    Suspects *list = &search->suspects;
    for (size_t i = 0; i < suspects->count; i++) {
        Suspect suspect = suspects->items[i];
        size_t at = list->count;
        ARRAY_PUSH(list->items, list->count)->origin = 0;
        for (; at > 0 && order_of(&list->items[at - 1]) > order_of(&suspect); at--) {
            list->items[at] = list->items[at - 1];
        }
        list->items[at] = suspect;
        if (list->count > MOST_SUSPECTS && list->items[list->count - 1].source == SOURCE_SEARCH) {
            suspect_free(&list->items[--list->count]);
        }
    }
    suspects->count = 0;
}

static bool is_pointless(const Search *search, const View *view, const Suspect *suspect) {
    return suspect->source == SOURCE_SEARCH &&
           ((suspect->miss.reaction.open_rulings & search->settled_rulings) != 0 ||
            (suspect->miss.reaction.is_given &&
             view_recall(view, &suspect->miss.input, NULL, NULL).shown != NULL));
}

// Two suspects with one message are likely to have one fault, so the second waits for the first.
// Many faults give a wrong value, and screening makes a rejection cheap, so more of those may go.
static bool must_wait(const Search *search, const SearchTasks *tasks, const Suspect *suspect) {
    const Symptom *symptom = &suspect->miss.reaction.symptom;
    size_t alike = 0;
    for (size_t i = tasks->settled; symptom->kind != KIND_NONE && i < tasks->planned; i++) {
        const SearchTask *task = &tasks->ring[i % tasks->size];
        alike += !task->explores && symptom_equals(symptom, &task->suspect.miss.reaction.symptom);
    }
    size_t most = screen_may_show(search->target, symptom) ? 2 : 1;
    return alike >= (symptom->kind == KIND_WRONG_OUTPUT ? 3 : most);
}

// A message that a known fault gives is most often that fault again, in yet another form.
static bool is_familiar(const Search *search, const Suspect *suspect) {
    const Symptom *symptom = &suspect->miss.reaction.symptom;
    bool is_so = false;
    for (const Example *example = search->knowledge.newest; example != NULL;
         example = example->older) {
        is_so |= symptom_equals(symptom, &example->reaction.symptom);
    }
    return is_so && symptom->kind == KIND_REJECTED_VALID && suspect->source == SOURCE_SEARCH;
}

static bool take_suspect(Search *search, const SearchTasks *tasks, bool takes_familiar,
                         SearchTask *task) {
    Suspects *list = &search->suspects;
    for (size_t at = 0; at < list->count;) {
        if (must_wait(search, tasks, &list->items[at]) ||
            (!takes_familiar && is_familiar(search, &list->items[at]))) {
            at++;
            continue;
        }
        task->suspect = take_at(list, at);
        if (!is_pointless(search, &task->view, &task->suspect)) {
            return true;
        }
        suspect_free(&task->suspect);
    }
    task->suspect = (Suspect){0};
    return false;
}

// ---- Planning ----

static Mix choose_mix(const Search *search, size_t number) {
    if (!search->target->joins) {
        return MIX_ALL;
    }
    if (number % (number < EARLY_EXPLORATIONS ? 4 : 5) == 1) {
        return MIX_SINGLES;
    }
    return number % 2 == 0 && number > 0 && search->target->spoilt.kind != KIND_NONE ? MIX_SCREENED
                                                                                     : MIX_JOINED;
}

static size_t choose_count(Search *search, Mix mix) {
    const Target *target = search->target;
    if (mix == MIX_SINGLES || target->batch_size == 1) {
        return SINGLES;
    }
    search->batch_size = search->batch_size > 0 ? search->batch_size : FIRST_BATCH;
    return least_of(mix == MIX_SCREENED ? SCREENED_BATCH : search->batch_size,
                    search->most_batch_size);
}

static void plan_exploration(Search *search, Exploration *exploration, size_t left) {
    size_t number = search->explorations++;
    Mix mix = choose_mix(search, number);
    // Differences on open points are common, and would spoil the batches that look for faults.
    bool is_open = (number + 1) % (search->strict || mix == MIX_ALL ? 4 : 7) == 0;
    *exploration =
        (Exploration){.mix = mix,
                      .count = least_of(left, choose_count(search, mix)),
                      .generator = {.random = random_stream(search->seed, number),
                                    .open_rulings = is_open ? ~search->settled_rulings : 0}};
    if (search->varieties != NULL) {
        exploration->generator.variety = memory_zeroed(1, sizeof(Variety));
        *exploration->generator.variety = search->varieties[mix == MIX_SCREENED];
    }
    search->reserved += mix == MIX_SCREENED ? 0 : exploration->count;
}

bool planner_next(Search *search, const SearchTasks *tasks, bool may_explore, SearchTask *task) {
    if (search_has_enough(search)) {
        return false;
    }
    *task = (SearchTask){.view = view_of(&search->knowledge, search->target)};
    size_t used = search->checked.inputs + search->reserved;
    size_t left = search->count > 0 ? search->count - least_of(used, search->count) : SIZE_MAX;
    may_explore = may_explore && left > 0 && search->empty_tasks < MOST_EMPTY_TASKS;
    size_t exploring = 0;
    for (size_t i = tasks->settled; i < tasks->planned; i++) {
        exploring += tasks->ring[i % tasks->size].explores;
    }
    may_explore = may_explore && exploring < tasks->size / SLOTS_PER_EXPLORATION;
    if (take_suspect(search, tasks, !may_explore || tasks->planned % FAMILIAR_TURN == 0, task)) {
        return true;
    }
    task->explores = may_explore;
    if (task->explores) {
        plan_exploration(search, &task->exploration, left);
    }
    return task->explores;
}

// ---- Settling ----

// A fault that needs several inputs in one program spoils every batch of that size.
static void shrink_batches(Search *search) {
    search->most_batch_size = (least_of(search->most_batch_size, search->batch_size) + 1) / 2;
}

static void settle_exploration(Search *search, SearchTask *task) {
    Exploration *exploration = &task->exploration;
    const Inputs *asked = &exploration->generator.inputs;
    for (size_t i = 0; i < asked->count; i++) {
        variety_note(&search->varieties[exploration->mix == MIX_SCREENED], &asked->items[i]);
    }
    checked_add(&search->checked, &exploration->checked);
    if (exploration->needs_others) {
        shrink_batches(search);
    }
    if (exploration->mix != MIX_SCREENED) {
        search->reserved -= exploration->count;
        bool is_empty = exploration->checked.inputs == 0 && task->view.own.count == 0;
        search->empty_tasks = is_empty ? search->empty_tasks + 1 : 0;
    }
    bool is_batch = exploration->mix == MIX_JOINED || exploration->mix == MIX_ALL;
    bool is_slow = exploration->mix == MIX_ALL && search->count == 0 &&
                   task->seconds * (double)BATCHES_IN_TIME > search->seconds;
    if (is_batch && !exploration->needs_others && exploration->breaks <= CLEAN_BREAKS && !is_slow) {
        search->batch_size = least_of(2 * search->batch_size, search->most_batch_size);
    } else if (is_batch && !exploration->needs_others && search->batch_size >= 2 * FIRST_BATCH) {
        search->batch_size /= 2;
    }
    planner_add_suspects(search, &exploration->suspects);
}

static void note_origin(Fault *fault, const Suspect *suspect) {
    bool is_new = suspect->source != SOURCE_SEARCH;
    for (size_t i = 0; i < fault->origin_count; i++) {
        is_new &= fault->origins[i] != suspect->origin;
    }
    if (is_new) {
        *ARRAY_PUSH(fault->origins, fault->origin_count) = suspect->origin;
    }
}

static void count_rulings(Search *search, uint64_t rulings) {
    for (size_t ruling = 0; ruling < TYAREF_RULING_COUNT; ruling++) {
        if ((rulings >> ruling & 1) != 0 && ++search->per_ruling[ruling] == MOST_PER_RULING) {
            search->settled_rulings |= UINT64_C(1) << ruling;
        }
    }
}

static bool add_fault(Search *search, SearchTask *task, Error *error) {
    Fault fault = {.finding = task->diagnosis.finding,
                   .neighbour = task->diagnosis.neighbour,
                   .is_excused = task->suspect.source == SOURCE_KNOWN};
    task->diagnosis.finding = (Finding){0};
    note_origin(&fault, &task->suspect);
    count_rulings(search, fault.finding.reaction.open_rulings);
    return search_add_fault(search, fault, error);
}

// Whether a fault that may be the same has been found since the task was planned.
static bool is_overtaken(const Search *search, const SearchTask *task) {
    const Finding *finding = &task->diagnosis.finding;
    if (!task->diagnosis.has_finding || task->diagnosis.example == NULL || finding->is_unfinished) {
        return false;
    }
    bool is_so = false;
    for (const Example *example = search->knowledge.newest; example != task->view.newest;
         example = example->older) {
        bool has_words = example->reaction.symptom.kind != KIND_WRONG_OUTPUT;
        is_so |=
            example_is_held(example, &finding->input) ||
            (has_words && (symptom_equals(&example->reaction.symptom, &finding->reaction.symptom) ||
                           examples_overlap(example, task->diagnosis.example)));
    }
    return is_so;
}

static bool settle_diagnosis(Search *search, SearchTask *task, Error *error) {
    Diagnosis *diagnosis = &task->diagnosis;
    search->checked.beyond_scope += diagnosis->is_beyond_scope;
    if (diagnosis->needs_others) {
        shrink_batches(search);
    }
    if (is_overtaken(search, task)) {
        const Example *example = diagnosis->example;
        suspects_add(&diagnosis->more, input_copy(&search->target->grammar, &example->input),
                     example->reaction, task->suspect.source)
            ->origin = task->suspect.origin;
        planner_add_suspects(search, &diagnosis->more);
        return true;
    }
    planner_add_suspects(search, &diagnosis->more);
    if (diagnosis->example != NULL) {
        diagnosis->example->fault =
            diagnosis->same != NULL ? diagnosis->same->fault : search->fault_count;
        knowledge_add(&search->knowledge, diagnosis->example);
        diagnosis->example = NULL;
    }
    if (diagnosis->same != NULL) {
        note_origin(&search->faults[diagnosis->same->fault], &task->suspect);
    }
    // One run, cut short by an interrupt, is not enough once results have failed to repeat.
    if (diagnosis->finding.runs == 0 && search->flaky > 0) {
        diagnosis->finding.type = FINDING_FLAKY;
    }
    bool is_kept = diagnosis->has_finding &&
                   (diagnosis->finding.type != FINDING_FLAKY || search->flaky++ < MOST_FLAKY);
    return !is_kept || add_fault(search, task, error);
}

bool planner_settle(Search *search, SearchTask *task, Error *error) {
    bool ok = true;
    if (task->explores) {
        settle_exploration(search, task);
    } else if (!search_has_enough(search)) {
        ok = settle_diagnosis(search, task, error);
    }
    view_close(&task->view);
    exploration_free(&task->exploration);
    suspect_free(&task->suspect);
    diagnosis_free(&task->diagnosis);
    return ok;
}

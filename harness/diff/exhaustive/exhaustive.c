// The literals of one length are a level. Threads check a level in slices, and note only the first
// failure of each sort: a fault may spoil a million literals, but has few sorts. When the level is
// done the search examines those, and keeps one finding for each fault.
#include "diff/exhaustive/exhaustive.h"

#include "diff/check.h"
#include "display/console.h"
#include "pack/grow.h"
#include "process/interrupt.h"
#include "report/report.h"
#include "system/clock.h"
#include "system/parallel.h"

#include <stdlib.h>
#include <string.h>

enum {
    // Where each input needs a start, a slice this long still ends soon after the time is up.
    LEAST_SLICE = 32,
    // That all threads together may hold. A short literal takes about a kilobyte while it is
    // checked.
    HELD_INPUTS = 65536,
    // Inputs that each break a batch, after which a level is given up, unless it must be finished.
    MOST_BREAKS = 8,
    MOST_SORTS = 4096,
    // Naming an input's clauses costs as much as checking ten, and its neighbours have the same.
    ALL_CLASSIFIED = 5000,
    CLASSIFIED_ONE_IN = 61,
    // What the start of a search may take of its count, and of its time.
    COUNT_SHARE = 4,
};
static const double TIME_SHARE = 20;

// Failures of one sort differ only in the order and the number of their symbols.
typedef struct {
    uint64_t open_rulings;
    uint64_t symptom; // a hash
    const TyarefForm *form;
    uint32_t symbols;
    TyarefError error;
} Sort;

typedef struct {
    Search *search;
    const Bodies *bodies;
    size_t most_breaks; // or 0

    pthread_mutex_t lock; // over the rest, and the search's counts
    uint64_t next;
    bool is_cut_short;
    bool has_broken; // too many inputs broke a batch
    Map sorts;       // an index into `firsts` for each
    uint64_t *firsts;
    size_t first_count;
    Progress progress;
    bool failed;
    Error *error;
} Level;

// The inputs of some neighbouring numbers that suit the way in.
typedef struct {
    Inputs inputs;
    struct Origin {
        uint64_t number;
        Makeup makeup;
    } * origins;
} Slice;

// The plainest program that is just as valid as the literal; an empty input if there is none.
static Input carry(const Target *target, const Question *literal, const TyarefForm *form) {
    const char *hole = form->kind == TYAREF_FORM_BYTES ? "`bytes`" : "`text`";
    Span source = buffer_span(&literal->source);
    for (const char *const *carrier = target->grammar.pack->carriers;
         *carrier != NULL && question_has_verdict(literal); carrier++) {
        if (strstr(*carrier, hole) == NULL) {
            continue;
        }
        Buffer text = {0};
        grow_around(&text, &target->grammar, *carrier, source);
        Input program = target_input(target, text);
        if (program.question.result.error == literal->result.error &&
            input_is_covered(&target->grammar, &program)) {
            return program;
        }
        input_free(&program);
    }
    return (Input){.question.result.status = TYAREF_UNSUPPORTED};
}

// A literal by itself gets no pieces, which would halve the speed and are needed only to reduce it.
static Input input_at(const Level *level, uint64_t number, Makeup *makeup) {
    const Target *target = level->search->target;
    Buffer source = {0};
    *makeup = bodies_add(&source, level->bodies, number);
    if (target->input_kind == INPUT_LITERAL && !span_ends_with(buffer_span(&source), "\n")) {
        buffer_add_byte(&source, '\n');
    }
    Question literal = question_make(target->options.spec, INPUT_LITERAL, source);
    if (target->input_kind == INPUT_LITERAL) {
        return (Input){.question = literal};
    }
    Input program = carry(target, &literal, makeup->form);
    question_free(&literal);
    return program;
}

static void fill_slice(Slice *slice, const Level *level, uint64_t from, uint64_t to) {
    for (uint64_t number = from; number < to; number++) {
        struct Origin *origin = &slice->origins[slice->inputs.count];
        Input *input = &slice->inputs.items[slice->inputs.count];
        origin->number = number;
        *input = input_at(level, number, &origin->makeup);
        if (way_suits(level->search->target->options.way, &input->question)) {
            slice->inputs.count++;
        } else {
            input_free(input);
        }
    }
}

static void note_failure(Level *level, const struct Origin *origin, const Question *question,
                         const Reaction *reaction) {
    if ((reaction->open_rulings & level->search->settled_rulings) != 0) {
        return;
    }
    // Differences on one open point are all alike.
    Sort sort;
    memset(&sort, 0, sizeof sort);
    sort.open_rulings = reaction->open_rulings;
    sort.symptom = span_hash(span_of(reaction->symptom.message)) + reaction->symptom.kind;
    sort.form = origin->makeup.form;
    sort.symbols = reaction->open_rulings == 0 ? origin->makeup.symbols : 0;
    sort.error = question->result.error;
    Span key = {(const char *)&sort, sizeof sort};
    size_t at = map_get(&level->sorts, key);
    if (at == MAP_ABSENT && level->first_count < MOST_SORTS) {
        map_put(&level->sorts, key, level->first_count);
        *ARRAY_PUSH(level->firsts, level->first_count) = origin->number;
    } else if (at != MAP_ABSENT && origin->number < level->firsts[at]) {
        level->firsts[at] = origin->number;
    }
}

static Checked checked_in(const Level *level, const Slice *slice, const Reaction *reactions) {
    const Grammar *grammar = &level->search->target->grammar;
    Checked checked = {0};
    for (size_t i = 0; i < slice->inputs.count; i++) {
        const Question *question = &slice->inputs.items[i].question;
        if (!reactions[i].is_given) {
            continue;
        }
        checked_count(&checked, question, &reactions[i]);
        checked.literals++;
        if (level->bodies->count <= ALL_CLASSIFIED ||
            slice->origins[i].number % CLASSIFIED_ONE_IN == 0) {
            Input whole = input_of(grammar, question_copy(question));
            checked_note_clauses(&checked, grammar, &whole);
            input_free(&whole);
        }
    }
    return checked;
}

static void check_slice(Level *level, Slice *slice, Tester *tester) {
    Check check = {.tester = tester, .inputs = &slice->inputs, .most_breaks = level->most_breaks};
    check_run(&check);
    Checked checked = checked_in(level, slice, check.reactions);
    Search *search = level->search;
    pthread_mutex_lock(&level->lock);
    checked_add(&search->checked, &checked);
    for (size_t i = 0; i < slice->inputs.count; i++) {
        if (reaction_fails(&check.reactions[i])) {
            note_failure(level, &slice->origins[i], &slice->inputs.items[i].question,
                         &check.reactions[i]);
        }
    }
    if (checked.inputs < slice->inputs.count) {
        level->is_cut_short = true;
        level->has_broken |= !tester_must_stop(tester);
    }
    if (tester->caller.failed && !level->failed) {
        level->failed = true;
        *level->error = tester->caller.error;
    }
    progress_show(&level->progress, (double)level->next / (double)level->bodies->count,
                  "every literal of %zu symbols: %zu inputs, %zu found", level->bodies->length,
                  search->checked.inputs, search->fault_count);
    pthread_mutex_unlock(&level->lock);
    while (slice->inputs.count > 0) {
        input_free(&slice->inputs.items[--slice->inputs.count]);
    }
    strings_free(&checked.clauses);
    check_free(&check);
}

// False if there is none left.
static bool take_slice(Level *level, size_t size, uint64_t *from, uint64_t *to) {
    pthread_mutex_lock(&level->lock);
    uint64_t left = level->bodies->count - level->next;
    level->is_cut_short |= left > 0 && (interrupt_requested() || search_is_past(level->search));
    *from = level->next;
    level->next += level->is_cut_short ? 0 : (left < size ? left : size);
    *to = level->next;
    pthread_mutex_unlock(&level->lock);
    return *to > *from;
}

static void *work(void *context) {
    Level *level = context;
    const Search *search = level->search;
    size_t share = HELD_INPUTS / search->jobs;
    size_t size = search->target->batch_size < share ? search->target->batch_size : share;
    size = size > LEAST_SLICE ? size : LEAST_SLICE;
    Slice slice = {.inputs.items = memory_zeroed(size, sizeof(Input)),
                   .origins = memory_zeroed(size, sizeof(struct Origin))};
    Tester tester = tester_make(search->target);
    for (uint64_t from, to; take_slice(level, size, &from, &to);) {
        fill_slice(&slice, level, from, to);
        check_slice(level, &slice, &tester);
    }
    tester_free(&tester);
    free(slice.inputs.items);
    free(slice.origins);
    return NULL;
}

static int compare_numbers(const void *left, const void *right) {
    uint64_t first = *(const uint64_t *)left;
    uint64_t second = *(const uint64_t *)right;
    return (first > second) - (first < second);
}

static bool examine_failures(Level *level) {
    if (level->first_count == 0) {
        return true;
    }
    qsort(level->firsts, level->first_count, sizeof *level->firsts, compare_numbers);
    Inputs inputs = {0};
    for (size_t i = 0; i < level->first_count; i++) {
        inputs_add(&inputs, input_at(level, level->firsts[i], &(Makeup){0}));
    }
    const Question **questions = memory_zeroed(inputs.count, sizeof(const Question *));
    for (size_t i = 0; i < inputs.count; i++) {
        questions[i] = &inputs.items[i].question;
    }
    bool ok = search_examine(level->search, questions, inputs.count, level->error);
    free(questions);
    inputs_free(&inputs);
    return ok;
}

typedef enum {
    LEVEL_DONE,
    LEVEL_STOPPED, // by the time or an interrupt
    LEVEL_BROKEN,  // by inputs that break a batch
    LEVEL_FAILED,
} LevelEnd;

static LevelEnd check_level(Search *search, const Bodies *bodies, size_t most_breaks,
                            Error *error) {
    Level level = {.search = search,
                   .bodies = bodies,
                   .most_breaks = most_breaks,
                   .lock = PTHREAD_MUTEX_INITIALIZER,
                   .progress = progress_begin(),
                   .error = error};
    parallel_run(search->jobs, work, &level);
    progress_clear(&level.progress);
    bool ok = !level.failed && examine_failures(&level);
    map_free(&level.sorts);
    free(level.firsts);
    if (!ok || !level.is_cut_short) {
        return ok ? LEVEL_DONE : LEVEL_FAILED;
    }
    return level.has_broken ? LEVEL_BROKEN : LEVEL_STOPPED;
}

// `pace` is the seconds that a literal took in the last level. A count decides alone where there is
// one, so that it gives the same findings on any machine.
static bool can_afford(const Search *search, const Bodies *bodies, bool is_only_start,
                       double pace) {
    if (search->count > 0) {
        return search->checked.inputs + bodies->count <=
               search->count / (is_only_start ? COUNT_SHARE : 1);
    }
    double end = clock_now() - search->start + pace * (double)bodies->count;
    return !is_only_start || end <= search->seconds / TIME_SHARE;
}

static void add_notes(Strings *notes, const Bodies *bodies, size_t levels, const char *why_not) {
    Buffer text = {0};
    // The first level holds only the empty literals, which is nothing to speak of.
    if (levels > 1) {
        buffer_format(&text, "It checked every literal of up to %zu symbol%s, in %zu form%s.",
                      levels - 1, plural(levels - 1), bodies->form_count,
                      plural(bodies->form_count));
    }
    if (why_not != NULL) {
        buffer_format(&text, "%sIt did not finish those of %zu: %s.", levels > 1 ? " " : "", levels,
                      why_not);
    }
    if (text.size > 0) {
        strings_add(notes, buffer_text(&text));
    }
    buffer_free(&text);
}

bool exhaustive_run(Search *search, size_t most_symbols, Strings *notes, Error *error) {
    bool is_only_start = most_symbols == 0;
    size_t last = is_only_start ? MOST_SYMBOLS : most_symbols;
    Bodies bodies = bodies_of(search->target->options.spec);
    LevelEnd end = LEVEL_DONE;
    size_t levels = 0;
    double pace = 0;
    while (end == LEVEL_DONE && levels <= last && !search_has_enough(search) &&
           can_afford(search, &bodies, is_only_start, pace)) {
        double start = clock_now();
        Checked before = search->checked;
        end = check_level(search, &bodies, MOST_BREAKS, error);
        // If the crashes are all known, the verdict depends on the rest of the level.
        if (end == LEVEL_BROKEN && !is_only_start && search->failing == 0) {
            before.clauses = search->checked.clauses;
            search->checked = before;
            end = check_level(search, &bodies, 0, error);
        }
        // A small level's time is mostly one start of the implementation.
        double seconds = clock_now() - start - search->target->contact.start_seconds;
        pace = seconds / (double)bodies.count;
        levels += end == LEVEL_DONE;
        bodies_set_length(&bodies, levels);
    }
    const char *why_not = NULL;
    if (!is_only_start && levels <= last && !search_has_enough(search)) {
        why_not = end == LEVEL_BROKEN ? "too many of them crash or hang"
                                      : "the search reached its limit, or was interrupted";
    }
    add_notes(notes, &bodies, levels, why_not);
    bodies_free(&bodies);
    return end != LEVEL_FAILED;
}

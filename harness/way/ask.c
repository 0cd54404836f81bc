// Puts questions to an implementation, and finds the inputs that break a batch.
#include "base/path.h"
#include "display/console.h"
#include "script/variables.h"
#include "system/file.h"
#include "way/batch.h"
#include "way/contact.h"

#include <stdlib.h>

// A batch is cut off early, since it is then only split: whether an input hangs is settled with
// the whole timeout, once it is alone. These leave room for a busy machine and a slow adapter.
static const double BATCH_SECONDS = 2;
static const double BATCH_STARTS = 10;
static const double SECONDS_PER_INPUT = 0.0002;

static Answer start(Caller *caller, Span file, double timeout) {
    Contact *contact = caller->contact;
    const Strings *words = &contact->invocation.words;
    WorkFolder *folder = &caller->folder;
    if (caller->stopped) {
        return (Answer){0};
    }
    Pool pool = {0};
    ProcessResult result = {0};
    bool ran = work_folder_renew(folder, contact->workspace, contact->way->name, &caller->error);
    variables_set(&folder->environment, span_of(SPEC_VARIABLE), tyaref_spec_name(contact->spec));
    ProcessRequest request = {
        .words = words, .environment = &folder->environment, .folder = folder->path};
    ran = ran &&
          file_write(path_join(&pool, folder->path, words->items[words->count - 1]), file, 0666,
                     &caller->error) &&
          process_run(&request, timeout, &result, &caller->error);
    pool_free(&pool);
    atomic_fetch_add(&contact->starts, 1);
    caller->failed = !ran;
    caller->stopped = !ran || result.ending == ENDED_BY_INTERRUPT;
    if (caller->stopped) {
        process_result_free(&result);
        return (Answer){0};
    }
    return answer_of(result, contact->invocation.rules);
}

static Answer ask_by_file(Caller *caller, const Question *question) {
    const Way *way = caller->contact->way;
    if (caller->contact->answer_in_process != NULL) {
        return caller->contact->answer_in_process(question);
    }
    Buffer input = {0};
    way_add_input(&input, way, question);
    Answer answer = start(caller, buffer_span(&input), caller->timeout);
    answer_read_lines(way, &answer);
    Span output = buffer_span(&answer.process.output);
    // If nothing changed, the second question would be the first.
    if (way->asks_again && answer.is_given && answer.verdict == VERDICT_ACCEPTED &&
        !span_equals(output, buffer_span(&input))) {
        answer.again = memory_zeroed(1, sizeof *answer.again);
        *answer.again = start(caller, output, caller->timeout);
    }
    if (caller->stopped) {
        answer_free(&answer);
    }
    buffer_free(&input);
    return answer;
}

// One call of ask_all.
typedef struct {
    Caller *caller;
    const Question *const *questions;
    Answer *answers;
    size_t breaks;
    bool is_over;
} Round;

static void note_start(Round *round) {
    const Caller *caller = round->caller;
    round->is_over |= caller->stopped ||
                      (caller->most_breaks > 0 && round->breaks >= caller->most_breaks) ||
                      (caller->goes_on != NULL && !caller->goes_on(caller->context));
}

static double batch_timeout(const Caller *caller, size_t count) {
    double brief = BATCH_SECONDS + BATCH_STARTS * caller->contact->start_seconds;
    return (count > 1 && brief < caller->timeout ? brief : caller->timeout) +
           SECONDS_PER_INPUT * (double)(count - 1);
}

// Asks once, and returns how the batch ended. If that is badly, `read` receives how many answers
// came first; they are dropped, since a skipped input would have shifted them.
static Verdict ask_batch(Round *round, size_t from, size_t count, size_t *read) {
    Caller *caller = round->caller;
    Answer *answers = round->answers + from;
    Buffer file = {0};
    batch_add_inputs(&file, caller->contact->way, round->questions + from, count);
    Answer whole = start(caller, buffer_span(&file), batch_timeout(caller, count));
    buffer_free(&file);
    if (!whole.is_given) {
        return VERDICT_INTERRUPTED;
    }
    *read = batch_read_answers(caller->contact->way, &whole, answers, count);
    Verdict verdict = whole.verdict;
    for (size_t i = 0; verdict != VERDICT_ACCEPTED && i < *read; i++) {
        answer_free(&answers[i]);
    }
    if (verdict != VERDICT_ACCEPTED && count == 1) {
        answers[0] = whole;
        round->breaks++;
    } else {
        answer_free(&whole);
    }
    return verdict;
}

void note_batch_differs(Contact *contact) {
    if (!atomic_exchange(&contact->has_failed_in_batch_only, true)) {
        console_note("the implementation went wrong in a batch, but not on those inputs alone, "
                     "which is what counts; it may keep state between inputs, or limit the size "
                     "of a batch");
    }
}

// Bisection. A command that flushes its output stops right at the input that it cannot take, so the
// first cut is round that one. If it turns out to be innocent, the rest is cut in halves.
static void ask_range(Round *round, size_t from, size_t count, bool trusts_hint) {
    if (count == 0 || round->is_over) {
        return;
    }
    size_t read = 0;
    Verdict verdict = ask_batch(round, from, count, &read);
    note_start(round);
    if (verdict == VERDICT_ACCEPTED || count == 1) {
        return;
    }
    size_t breaks = round->breaks;
    if (trusts_hint && read < count) {
        ask_range(round, from + read, 1, false);
        bool was_right = round->breaks > breaks;
        ask_range(round, from, read, was_right);
        ask_range(round, from + read + 1, count - read - 1, was_right);
    } else {
        ask_range(round, from, count / 2, false);
        ask_range(round, from + count / 2, count - count / 2, false);
    }
    // A batch that ran out of time may merely have been slow.
    if (round->breaks == breaks && !round->is_over && verdict != VERDICT_TIMED_OUT) {
        note_batch_differs(round->caller->contact);
    }
}

void ask_all(Caller *caller, const Question *const *questions, size_t count, Answer *answers) {
    Round round = {.caller = caller, .questions = questions, .answers = answers};
    if (caller->contact->takes_batches) {
        ask_range(&round, 0, count, true);
        return;
    }
    for (size_t i = 0; i < count && !round.is_over; i++) {
        answers[i] = ask_by_file(caller, questions[i]);
        note_start(&round);
    }
}

Answer ask_alone(Caller *caller, const Question *question) {
    Answer answer = {0};
    ask_all(caller, &question, 1, &answer);
    return answer;
}

void caller_free(Caller *caller) {
    work_folder_free(&caller->folder);
}

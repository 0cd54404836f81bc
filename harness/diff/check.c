// A way in with batches answers each input by itself. For a compiler, valid inputs are joined into
// one program that prints a frame, a line that none of them can hold, after each. All of the output
// must be right for any member to pass; if it is not, the frames say where to look. A program that
// is rejected or crashes is bisected, by screening if that can be, after trying the member that the
// message seems to name.
#include "diff/check.h"

#include "diff/screen.h"
#include "pack/grow.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_MEMBER = 2000 // bytes; a larger input is about its size, and others would change that
};

typedef struct {
    size_t *members; // indexes of inputs
    size_t count;
    char frame[32];
    size_t *ends; // of each member in the source
    Question question;
} Joined;

bool check_can_join(const Input *input) {
    Span text = input_text(input);
    return question_is_valid(&input->question) && text.size <= LARGEST_MEMBER &&
           span_ends_with(text, "\n") && span_count(text, '\r') == 0 &&
           !pieces_is(&input->pieces, 0, PIECE_UNICODE);
}

static void join(Joined *joined, const Target *target, const Input *inputs, bool is_compact) {
    const Pieces **programs = memory_zeroed(joined->count, sizeof(const Pieces *));
    uint64_t hash = 0;
    for (size_t i = 0; i < joined->count; i++) {
        programs[i] = &inputs[joined->members[i]].pieces;
        hash = hash * 31 + span_hash(programs[i]->text);
    }
    snprintf(joined->frame, sizeof joined->frame, "frame%016" PRIx64, hash);
    joined->ends = memory_zeroed(joined->count, sizeof *joined->ends);
    Buffer source = {0};
    target->grammar.pack->join(&source, programs, joined->count, joined->frame, is_compact,
                               joined->ends);
    joined->question = question_make(target->options.spec, INPUT_PROGRAM, source);
    free(programs);
}

static void joined_free(Joined *joined) {
    question_free(&joined->question);
    free(joined->ends);
}

// Removes what comes before the next frame, and that frame. False if there is none.
static bool take_framed(const Joined *joined, Span *rest, Span *framed) {
    size_t size = strlen(joined->frame);
    for (size_t at = 0; at + size < rest->size; at++) {
        if (memcmp(rest->data + at, joined->frame, size) == 0 && rest->data[at + size] == '\n') {
            *framed = span_slice(*rest, 0, at);
            *rest = span_from(*rest, at + size + 1);
            return true;
        }
    }
    return false;
}

static size_t count_frames(const Joined *joined, Span output) {
    size_t count = 0;
    for (Span framed; take_framed(joined, &output, &framed);) {
        count++;
    }
    return count;
}

// Gives the members the reactions that the frames show; if frames are lost or forged, only up to
// the first that is wrong. False if they blame none.
static bool read_frames(Check *check, const Joined *joined, Span output, Reaction wrong) {
    bool is_aligned = count_frames(joined, output) == joined->count;
    Span expected = buffer_span(&joined->question.output);
    bool *is_right = memory_zeroed(joined->count, sizeof *is_right);
    bool blames = false;
    size_t read = 0;
    for (Span wanted, got;
         read < joined->count && (is_aligned || !blames) && take_framed(joined, &expected, &wanted);
         read++) {
        is_right[read] = take_framed(joined, &output, &got) && span_equals(got, wanted);
        blames |= !is_right[read];
    }
    for (size_t i = 0; blames && i < read; i++) {
        size_t at = joined->members[i];
        wrong.open_rulings = check->inputs->items[at].question.result.open_rulings;
        check->reactions[at] = is_right[i] ? (Reaction){.is_given = true} : wrong;
    }
    check->breaks += read < joined->count;
    free(is_right);
    return blames;
}

// The first number that follows "FILE.LANGUAGE:", or else "line "; or 0.
static size_t line_named_in(Span message, const char *language) {
    Pool pool = {0};
    const char *const leads[] = {pool_format(&pool, ".%s:", language), "line "};
    uint64_t line = 0;
    for (size_t i = 0; i < COUNT_OF(leads); i++) {
        for (Span rest = message; line == 0 && rest.size > 0; rest = span_from(rest, 1)) {
            Span after =
                span_from(rest, span_starts_with(rest, leads[i]) ? strlen(leads[i]) : rest.size);
            if (!span_to_number(span_take_word(&after, ":,) \n"), 10, UINT32_MAX, &line)) {
                line = 0;
            }
        }
    }
    pool_free(&pool);
    return (size_t)line;
}

// The member that a failure seems to be about, from its message or the output so far; or the count.
static size_t guess_member(const Joined *joined, const Answer *answer) {
    size_t line = line_named_in(buffer_span(&answer->process.errors),
                                tyaref_spec_language(joined->question.spec));
    Span source = buffer_span(&joined->question.source);
    size_t lines = 0;
    for (size_t i = 0; line > 0 && i < joined->count; i++) {
        lines +=
            span_count(span_slice(source, i > 0 ? joined->ends[i - 1] : 0, joined->ends[i]), '\n');
        if (line <= lines) {
            return i;
        }
    }
    size_t finished = count_frames(joined, buffer_span(&answer->process.output));
    return finished > 0 && finished < joined->count ? finished : joined->count;
}

static bool only_screens(const Check *check) {
    return check->screens || (check->wanted != NULL && check->tester->screens);
}

static Reaction ask_one(const Check *check, const Input *input) {
    if (only_screens(check) && check_can_join(input)) {
        Reaction reaction = screen_ask(check->tester, &input->question, 1);
        if (!reaction_fails(&reaction)) {
            return reaction;
        }
    }
    return tester_ask(check->tester, input);
}

static bool screens_out(const Check *check, const Joined *all, size_t from, size_t count) {
    Tester *tester = check->tester;
    Joined some = {.members = all->members + from, .count = count};
    join(&some, tester->target, check->inputs->items, tester->target->joins_compactly);
    Reaction reaction = screen_ask(tester, &some.question, count);
    joined_free(&some);
    return reaction_fails(&reaction);
}

// The first member that screening rejects, or the guess if it rejects that; or else the count.
static size_t screen_members(const Check *check, const Joined *joined, size_t guess) {
    if (guess < joined->count && screens_out(check, joined, guess, 1)) {
        return guess;
    }
    size_t from = 0;
    bool is_sure = false;
    for (size_t count = joined->count; count > 1 && !check->tester->caller.stopped;) {
        size_t half = count / 2;
        is_sure = screens_out(check, joined, from, half);
        from += is_sure ? 0 : half;
        count = is_sure ? half : count - half;
    }
    return is_sure || screens_out(check, joined, from, 1) ? from : joined->count;
}

// Looks for one member that fails alone, without a start for each half.
static bool try_culprit(Check *check, const Joined *joined, const Answer *answer,
                        const Symptom *symptom) {
    size_t guess =
        symptom_equals(symptom, &check->misleading) ? joined->count : guess_member(joined, answer);
    size_t screened = screen_may_show(check->tester->target, symptom)
                          ? screen_members(check, joined, guess)
                          : joined->count;
    size_t culprit = screened < joined->count ? screened : guess;
    if (culprit == joined->count) {
        return false;
    }
    size_t at = joined->members[culprit];
    Reaction reaction = tester_ask(check->tester, &check->inputs->items[at]);
    // One that is right alone may yet be wrong among the others, so it stays with them.
    if (reaction_fails(&reaction)) {
        check->reactions[at] = reaction;
        check->breaks++;
        check->screened_breaks += culprit == screened;
    }
    if (!reaction_fails(&reaction) || (guess < joined->count && guess != culprit)) {
        check->misleading = *symptom;
    }
    return reaction_fails(&reaction);
}

// Runs the members as one. False if that fails, and shows nothing about any of them.
static bool try_joined(Check *check, Joined *joined, Reaction *reaction) {
    Tester *tester = check->tester;
    join(joined, tester->target, check->inputs->items, tester->target->joins_compactly);
    if (!question_is_valid(&joined->question)) {
        return false;
    }
    Answer answer;
    if (only_screens(check)) {
        *reaction = screen_answer(tester, &joined->question, joined->count, &answer);
    } else {
        answer = tester_answer(tester, &joined->question, joined->count);
        *reaction = tester_judge(tester, &joined->question, &answer);
    }
    bool is_explained = !reaction_fails(reaction);
    for (size_t i = 0; is_explained && i < joined->count; i++) {
        check->reactions[joined->members[i]] = *reaction;
    }
    if (reaction->symptom.kind == KIND_WRONG_OUTPUT) {
        is_explained = read_frames(check, joined, buffer_span(&answer.process.output), *reaction);
        if (check->joined.size == 0) {
            buffer_add(&check->joined, buffer_span(&joined->question.source));
        }
    } else if (!is_explained) {
        is_explained = try_culprit(check, joined, &answer, &reaction->symptom);
    }
    answer_free(&answer);
    return is_explained;
}

// Once a program has failed, the time is no reason to stop before its cause is found.
static bool is_done(const Check *check, bool owes_cause) {
    bool is_done = check->tester->caller.stopped || check->fails_only_joined ||
                   (!owes_cause && tester_must_stop(check->tester)) ||
                   (check->most_breaks > 0 && check->breaks >= check->most_breaks);
    for (size_t i = 0; !is_done && check->wanted != NULL && i < check->inputs->count; i++) {
        is_done = symptom_equals(&check->reactions[i].symptom, check->wanted);
    }
    return is_done;
}

static void note_if_only_joined(Check *check, const Joined *joined, const Reaction *reaction) {
    // No specification says how fast a long program must be.
    bool is_so = check->wanted == NULL && reaction_fails(reaction) &&
                 reaction->symptom.kind != KIND_TIMEOUT && !check->fails_only_joined;
    for (size_t i = 0; is_so && i < joined->count; i++) {
        const Reaction *own = &check->reactions[joined->members[i]];
        is_so = own->is_given && !reaction_fails(own);
    }
    if (is_so) {
        check->fails_only_joined = true;
        buffer_set_size(&check->joined, 0);
        buffer_add(&check->joined, buffer_span(&joined->question.source));
    }
}

// Settles the inputs of a range that can be joined. `owed` is the count of breaks that will show
// that the cause of a failure has been found.
static void settle(Check *check, size_t from, size_t to, size_t owed) {
    size_t *members = memory_zeroed(to - from, sizeof *members);
    for (bool goes_on = true; goes_on && !is_done(check, check->breaks < owed);) {
        Joined joined = {.members = members};
        for (size_t at = from; at < to; at++) {
            if (!check->reactions[at].is_given && check_can_join(&check->inputs->items[at])) {
                members[joined.count++] = at;
            }
        }
        Reaction reaction = {0};
        goes_on = joined.count > 1 && try_joined(check, &joined, &reaction);
        if (joined.count == 1) {
            check->reactions[members[0]] = ask_one(check, &check->inputs->items[members[0]]);
            check->breaks += reaction_fails(&check->reactions[members[0]]);
        } else if (joined.count > 1 && !goes_on) {
            size_t next_break = check->wanted == NULL ? check->breaks + 1 : 0;
            settle(check, from, members[joined.count / 2], next_break);
            settle(check, members[joined.count / 2], to, next_break);
            note_if_only_joined(check, &joined, &reaction);
        }
        joined_free(&joined);
    }
    free(members);
}

static void screen_each(Check *check) {
    Tester *tester = check->tester;
    bool is_worth = check->expects_rejections && tester->target->spoilt.kind != KIND_NONE &&
                    !tester->is_careful;
    for (size_t at = 0; is_worth && at < check->inputs->count && !is_done(check, false); at++) {
        const Input *input = &check->inputs->items[at];
        Reaction reaction =
            check_can_join(input) ? screen_ask(tester, &input->question, 1) : (Reaction){0};
        if (reaction_fails(&reaction) || only_screens(check)) {
            check->reactions[at] = reaction;
        }
    }
}

void check_run(Check *check) {
    Tester *tester = check->tester;
    const Target *target = tester->target;
    const Inputs *inputs = check->inputs;
    check->reactions = memory_zeroed(inputs->count, sizeof *check->reactions);
    screen_each(check);
    for (size_t at = 0; at < inputs->count && !is_done(check, false);) {
        size_t left = inputs->count - at;
        size_t count = left < target->batch_size ? left : target->batch_size;
        if (target->contact.takes_batches && !tester->is_careful) {
            tester->caller.most_breaks = check->most_breaks;
            tester_ask_batch(tester, inputs->items + at, count, check->reactions + at);
            at += count;
            continue;
        }
        bool joins = target->joins && !tester->is_careful && check_can_join(&inputs->items[at]);
        if (!check->reactions[at].is_given && joins) {
            settle(check, at, at + count, 0);
        } else if (!check->reactions[at].is_given) {
            check->reactions[at] = ask_one(check, &inputs->items[at]);
        }
        at++;
    }
}

void check_free(Check *check) {
    free(check->reactions);
    buffer_free(&check->joined);
}

bool check_takes_compact_programs(Target *target) {
    Buffer text = {0};
    grow_around(&text, &target->grammar, target->grammar.pack->carriers[0], span_of("\"a\""));
    Input plain = target_input(target, text);
    Joined joined = {.members = (size_t[]){0, 0}, .count = 2};
    join(&joined, target, &plain, true);
    Tester tester = tester_make(target);
    Answer answer = tester_answer(&tester, &joined.question, joined.count);
    Reaction reaction = tester_judge(&tester, &joined.question, &answer);
    bool takes = question_is_valid(&joined.question) && !reaction_fails(&reaction);
    answer_free(&answer);
    tester_free(&tester);
    joined_free(&joined);
    input_free(&plain);
    return takes;
}

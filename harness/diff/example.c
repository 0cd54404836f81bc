#include "diff/example.h"

#include <stdlib.h>

enum {
    // The search for the example in an input backtracks. It gets this many steps for each piece of
    // the input and some to spare, since a long one may hold the example in endless ways.
    STEPS_PER_PIECE = 16,
    SPARE_STEPS = 8192,
    TELLING_TEXT = 3, // bytes; two examples may have fewer in common by chance
};

// ---- The pieces that an example needs ----

// A call that prints something on one line carries the fault, and is no part of it.
static bool is_carrier(const Grammar *grammar, const Pieces *text, size_t at) {
    if (!pieces_is_code(text, at, grammar->pack->printer) || !pieces_is_code(text, at + 1, "(")) {
        return false;
    }
    size_t close = text->items[at + 1].partner;
    return close > at + 1 && !pieces_is(text, close - 1, PIECE_LINE_END);
}

// So does an assignment to a name that is never read. Returns the piece after it, or else 0.
static size_t skip_idle_assignment(const Pieces *text) {
    size_t sign = pieces_skip_blank(text, 1);
    bool is_idle = pieces_is(text, 0, PIECE_NAME) && pieces_is_code(text, sign, "=");
    for (size_t at = sign; is_idle && at < text->count; at++) {
        is_idle = !pieces_is(text, at, PIECE_NAME) ||
                  !span_equals(pieces_text(text, at), pieces_text(text, 0));
    }
    return is_idle ? sign + 1 : 0;
}

static void need(Example *example, size_t at) {
    const Pieces *text = &example->input.pieces;
    size_t count = example->needed_count;
    bool ends_nothing =
        pieces_is(text, at, PIECE_LINE_END) &&
        (count == 0 || pieces_is(text, example->needed[count - 1], PIECE_LINE_END)) && at > 0 &&
        !pieces_is(text, at - 1, PIECE_LINE_END);
    example->is_large |= count == MOST_NEEDED;
    if (!example->is_large && !ends_nothing) {
        example->needed[example->needed_count++] = (uint32_t)at;
    }
}

Example *example_new(const Target *target, Input input, const Reaction *reaction) {
    const Grammar *grammar = &target->grammar;
    Example *example = memory_zeroed(1, sizeof *example);
    *example =
        (Example){.grammar = grammar,
                  .input = input,
                  .reaction = *reaction,
                  .is_selected = input_is_selected(grammar, &input, &target->options.clause_globs)};
    const Pieces *text = &input.pieces;
    size_t carrier_end = SIZE_MAX;
    for (size_t at = skip_idle_assignment(text); at < text->count; at++) {
        if (is_carrier(grammar, text, at)) {
            carrier_end = text->items[++at].partner;
            at += span_is(pieces_between(text, at + 1, carrier_end), "1");
        } else if (at != carrier_end && (at == 0 || !pieces_is(text, at, PIECE_BLANK))) {
            need(example, at);
        }
    }
    size_t count = example->needed_count;
    example->needed_count -=
        count > 0 && pieces_is(text, example->needed[count - 1], PIECE_LINE_END);
    return example;
}

void example_free(Example *example) {
    if (example != NULL) {
        input_free(&example->input);
    }
    free(example);
}

// Its delimiters are left out, and with `only_text` its code too.
static Buffer needed_bytes(const Example *example, bool only_text) {
    const Pieces *text = &example->input.pieces;
    Buffer bytes = {0};
    for (size_t i = 0; i < example->needed_count; i++) {
        size_t at = example->needed[i];
        if (!pieces_is(text, at, PIECE_OPENER) && !pieces_is(text, at, PIECE_CLOSER) &&
            (!only_text || text->items[at].depth > 0)) {
            buffer_add(&bytes, pieces_text(text, at));
        }
    }
    return bytes;
}

static size_t overlap_of(const Example *left, const Example *right, bool is_of_text) {
    Buffer both[2] = {needed_bytes(left, is_of_text), needed_bytes(right, is_of_text)};
    Span shorter = buffer_span(&both[both[1].size < both[0].size]);
    Span longer = buffer_span(&both[both[1].size >= both[0].size]);
    size_t found = 0;
    for (size_t at = 0; at < longer.size && found < shorter.size; at++) {
        found += longer.data[at] == shorter.data[found];
    }
    bool is_within = found == shorter.size && (!is_of_text || longer.size <= shorter.size + 1);
    // A lone letter stands for any text, and says only that the form is at fault.
    size_t overlap = is_within && span_count(shorter, 'a') < found ? found : 0;
    buffer_free(&both[0]);
    buffer_free(&both[1]);
    return overlap;
}

bool examples_overlap(const Example *left, const Example *right) {
    return overlap_of(left, right, false) > 0;
}

bool examples_share_text(const Example *left, const Example *right) {
    return overlap_of(left, right, true) >= TELLING_TEXT;
}

// ---- Finding them in an input ----

typedef struct {
    const Example *example;
    const Pieces *wanted; // the example's
    const Pieces *text;   // the input's
    uint32_t found[MOST_NEEDED];
    size_t steps;
    Buffer *experiments;
    size_t count;
} Matcher;

// The reducer turns any text into this letter, so here it stands for any.
static bool is_any_text(const Pieces *text, size_t at) {
    return pieces_is(text, at, PIECE_LETTER) && span_is(pieces_text(text, at), "a");
}

// Whether the reducer could make the example's piece from the input's.
static bool can_become(const Matcher *matcher, size_t number, size_t at) {
    size_t own = matcher->example->needed[number];
    const Piece *wanted = &matcher->wanted->items[own];
    const Piece *piece = &matcher->text->items[at];
    if (is_any_text(matcher->wanted, own)) {
        return (piece_is_text(piece) && piece->kind != PIECE_NEWLINE) ||
               piece->kind == PIECE_INTERPOLATION_START;
    }
    if (wanted->kind != piece->kind || (wanted->form == NULL) != (piece->form == NULL)) {
        return false;
    }
    for (size_t i = 0; wanted->partner < own && i < number; i++) {
        if (matcher->example->needed[i] == wanted->partner) {
            return piece->partner == matcher->found[i];
        }
    }
    const Grammar *grammar = matcher->example->grammar;
    switch (wanted->kind) {
    case PIECE_OPENER:
        return wanted->form == piece->form ||
               grammar_stands_for(grammar, wanted->form, piece->form);
    case PIECE_CODED_ESCAPE:
    case PIECE_OTHER_ESCAPE:
    case PIECE_UNICODE:
    case PIECE_CONTROL:
    case PIECE_BAD_BYTE:
    case PIECE_BLANK:
    case PIECE_NAME:
    case PIECE_CONSTANT:
    case PIECE_OPERATOR:
        return true;
    default:
        return span_equals(pieces_text(matcher->wanted, own), pieces_text(matcher->text, at));
    }
}

// Whether the piece lies in the text of a literal, or ends it.
static bool follows_text(const Piece *piece) {
    return piece->form != NULL && piece->kind != PIECE_OPENER &&
           piece->kind != PIECE_INTERPOLATION_END;
}

static Span margin_of(Span text) {
    size_t start = text.size;
    while (start > 0 && is_among(text.data[start - 1], " \t")) {
        start--;
    }
    return span_from(text, start > 0 && text.data[start - 1] == '\n' ? start : text.size);
}

// Stands in for what the input has between two of the example's pieces: a letter for any text, and
// one line break for any number.
static void add_stand_in(Buffer *out, Span between, Span margin) {
    Span first = span_slice(between, 0, span_find(between, '\n'));
    Span written = buffer_span(out);
    bool is_in_margin = span_ends_with(written, "\n") || margin_of(written).size > 0;
    if (span_trim(first).size > 0) {
        buffer_add_byte(out, 'a');
    } else if (first.size > 0 && !is_in_margin) {
        buffer_add_byte(out, ' ');
    }
    if (first.size < between.size) {
        buffer_add_byte(out, '\n');
        buffer_add(out, margin);
        bool ends_blank = span_ends_with(between, "\n") || margin_of(between).size > 0;
        buffer_add_text(out, ends_blank ? "" : "a");
    }
}

static Span margin_round(const Pieces *text, size_t at) {
    while (!pieces_is(text, at, PIECE_CLOSER)) {
        at = pieces_skip(text, at);
    }
    return margin_of(pieces_between(text, 0, at));
}

// The input's piece after the one that was found for this needed piece.
static size_t after_found(const Matcher *matcher, size_t number) {
    size_t at = matcher->found[number];
    return is_any_text(matcher->wanted, matcher->example->needed[number])
               ? pieces_skip(matcher->text, at)
               : at + 1;
}

// A wrong value comes with no message that could tell two faults apart. So an experiment that tries
// another character leaves out the text round it, which might bring a fault of its own.
static bool leaves_text_out(const Matcher *matcher) {
    bool is_respelt = false;
    for (size_t number = 0; number < matcher->example->needed_count; number++) {
        size_t own = matcher->example->needed[number];
        is_respelt |= piece_is_text(&matcher->wanted->items[own]) &&
                      !is_any_text(matcher->wanted, own) &&
                      !span_equals(pieces_text(matcher->wanted, own),
                                   pieces_text(matcher->text, matcher->found[number]));
    }
    return is_respelt && matcher->example->reaction.symptom.kind == KIND_WRONG_OUTPUT;
}

static void add_found(Buffer *out, const Matcher *matcher, size_t number) {
    size_t own = matcher->example->needed[number];
    size_t at = matcher->found[number];
    const Piece *wanted = &matcher->wanted->items[own];
    if (follows_text(wanted)) {
        Span between = pieces_between(matcher->text, after_found(matcher, number - 1), at);
        add_stand_in(
            out, leaves_text_out(matcher) ? span_from(between, span_find(between, '\n')) : between,
            margin_round(matcher->wanted, own));
    }
    // A comma joins two values as an operator does, but cannot take the place of one.
    bool keeps_own = wanted->kind == PIECE_NAME || wanted->kind == PIECE_LETTER ||
                     pieces_is_code(matcher->text, at, ",");
    buffer_add(out, keeps_own ? pieces_text(matcher->wanted, own) : pieces_text(matcher->text, at));
    if (wanted->kind == PIECE_CLOSER && matcher->text->items[at].form->has_marker &&
        !pieces_is(matcher->wanted, own + 1, PIECE_LINE_END)) {
        buffer_add_byte(out, '\n');
    }
}

static void add_experiment(Matcher *matcher) {
    const Example *example = matcher->example;
    Buffer text = {0};
    size_t copied = 0;
    for (size_t number = 0; number < example->needed_count; number++) {
        buffer_add(&text, pieces_between(matcher->wanted, copied, example->needed[number]));
        add_found(&text, matcher, number);
        copied = example->needed[number] + 1;
    }
    buffer_add(&text, pieces_between(matcher->wanted, copied, matcher->wanted->count));
    for (size_t i = 0; i < matcher->count; i++) {
        if (span_equals(buffer_span(&matcher->experiments[i]), buffer_span(&text))) {
            buffer_free(&text);
            return;
        }
    }
    matcher->experiments[matcher->count++] = text;
}

// Finds the needed pieces from this one on. Text stays in its literal, and code on its line.
static void find_from(Matcher *matcher, size_t number) {
    if (number == matcher->example->needed_count) {
        add_experiment(matcher);
        return;
    }
    const Pieces *text = matcher->text;
    size_t own = matcher->example->needed[number];
    const Piece *wanted = &matcher->wanted->items[own];
    bool is_text = follows_text(wanted);
    bool may_leave_line = number == 0 || wanted->kind == PIECE_LINE_END;
    for (size_t at = number > 0 ? after_found(matcher, number - 1) : 0;
         at < text->count && matcher->steps > 0 && matcher->count < MOST_EXPERIMENTS;
         at = is_text ? pieces_skip(text, at) : at + 1) {
        matcher->steps--;
        if (can_become(matcher, number, at)) {
            matcher->found[number] = (uint32_t)at;
            find_from(matcher, number + 1);
            if (is_any_text(matcher->wanted, own)) {
                return;
            }
        }
        if (is_text ? pieces_is(text, at, PIECE_CLOSER)
                    : !may_leave_line && pieces_is(text, at, PIECE_LINE_END)) {
            return;
        }
    }
}

size_t example_experiments(const Example *example, const Input *input,
                           Buffer experiments[MOST_EXPERIMENTS]) {
    Span own = input_text(&example->input);
    Span text = input_text(input);
    const TyarefResult *result = &input->question.result;
    const TyarefResult *own_result = &example->input.question.result;
    if (result->error != own_result->error ||
        (own_result->open_rulings & ~result->open_rulings) != 0 ||
        (span_ends_with(text, "\n") && !span_ends_with(own, "\n"))) {
        return 0;
    }
    if (example->is_large) {
        experiments[0] = (Buffer){0};
        buffer_add(&experiments[0], text.size >= own.size ? own : span_of(""));
        return text.size >= own.size;
    }
    Matcher matcher = {.example = example,
                       .wanted = &example->input.pieces,
                       .text = &input->pieces,
                       .steps = STEPS_PER_PIECE * input->pieces.count + SPARE_STEPS,
                       .experiments = experiments};
    find_from(&matcher, 0);
    return matcher.count;
}

bool example_is_held(const Example *example, const Input *input) {
    Buffer experiments[MOST_EXPERIMENTS];
    size_t count = example_experiments(example, input, experiments);
    for (size_t i = 0; i < count; i++) {
        buffer_free(&experiments[i]);
    }
    return count > 0;
}

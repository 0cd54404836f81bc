// The input is a literal. Moving its lines must change its value only as the indentation rules say.
#include "oracle/layout.h"
#include "oracle/target.h"
#include "oracle/text.h"
#include "oracle/trial.h"

const char target_name[] = "baseline";

// The lines that lose their indentation, each with its newline unless the closer ends it.
static Span body_lines(const Trial *trial) {
    Span lines = trial_text(trial, trial->literal.body);
    span_take_line(&lines);
    size_t end = lines.size;
    while (end > 0 && is_among(lines.data[end - 1], " \t")) {
        end--;
    }
    return end == 0 || lines.data[end - 1] == '\n' ? span_slice(lines, 0, end) : lines;
}

static bool is_in_expression(const Trial *trial, size_t offset) {
    for (size_t i = 0; i < trial->expression_count; i++) {
        const TyarefSpan span = trial->expressions[i];
        if (offset > span.offset && offset < span.offset + span.length) {
            return true;
        }
    }
    return false;
}

// Adds the lines of the source from one offset to another, with those that are not empty moved
// right.
static void add_shifted(Buffer *out, const Trial *trial, size_t from, size_t to, size_t shift) {
    for (Span rest = span_slice(trial->source, from, to); rest.size > 0;) {
        const bool moves = rest.data[0] != '\n' && !is_in_expression(trial, to - rest.size);
        add_spaces(out, moves ? shift : 0);
        buffer_add(out, span_take_line(&rest));
    }
}

static void check_shift(const Trial *original, size_t shift) {
    static Trial shifted;
    static Buffer source;
    buffer_set_size(&source, 0);
    add_shifted(&source, original, 0, original->source.size, shift);
    trial_run(&shifted, CALL_LITERAL, original->spec, buffer_span(&source));
    trial_expect(&shifted, BASELINE_SHIFT, trial_answer(original));
}

// Shifts the literal, so that it has a baseline, and puts in one line that stops short of it.
static void check_left_of_baseline(const Trial *original, size_t shift, Random *random) {
    static Trial spoiled;
    static Buffer source;
    Span lines = body_lines(original);
    const TyarefSpan body = original->literal.body;
    const char *baseline = lines.data + lines.size;
    const size_t baseline_size =
        (size_t)(original->source.data + body.offset + body.length - baseline);
    while (lines.size > 0 && random_below(random, 3) > 0) {
        span_take_line(&lines);
    }
    const size_t at = (size_t)(lines.data - original->source.data);

    buffer_set_size(&source, 0);
    add_shifted(&source, original, 0, at, shift);
    const size_t line_start = source.size;
    add_spaces(&source, shift);
    buffer_add(&source, (Span){baseline, baseline_size});
    buffer_set_size(&source, line_start + random_below(random, shift + baseline_size));
    buffer_add_text(&source,
                    source.size > line_start && random_below(random, 4) == 0 ? "\n" : "x\n");
    add_shifted(&source, original, at, original->source.size, shift);

    const size_t line = span_count(span_slice(original->source, 0, at), '\n') + 1;
    trial_run(&spoiled, CALL_LITERAL, original->spec, buffer_span(&source));
    trial_expect(&spoiled, BASELINE_LEFT_REJECTED,
                 (Answer){true, "mixed-indentation", line, span_of("")});
}

static void expect_number(const Trial *trial, Invariant invariant, size_t expected, size_t actual) {
    if (expected != actual) {
        Pool pool = {0};
        trial_expect_text(trial, invariant, span_of(pool_format(&pool, "%zu", expected)),
                          span_of(pool_format(&pool, "%zu", actual)));
    }
}

// For a literal with no escape or brace: each line is there, and all lose the same indentation.
static void check_lines_survive(const Trial *trial) {
    const Layout *layout = layout_of(trial->spec);
    Span lines = body_lines(trial);
    Span value = buffer_span(&trial->value);
    if (layout->keeps_opening_text && trial->source.data[trial->literal.body.offset] != '\n') {
        span_take_line(&value);
    }
    const bool last_newline_goes = !layout->keeps_last_newline && span_ends_with(lines, "\n");
    expect_number(trial, BASELINE_LINE_COUNT, span_count(lines, '\n') - (last_newline_goes ? 1 : 0),
                  span_count(value, '\n'));
    size_t first_loss = SIZE_MAX;
    while (lines.size > 0) {
        const Span before = span_take_until(&lines, '\n');
        const size_t indent = leading(before, " \t");
        const size_t loss = indent - leading(span_take_until(&value, '\n'), " \t");
        if (indent == before.size) {
            continue;
        }
        first_loss = first_loss == SIZE_MAX ? loss : first_loss;
        expect_number(trial, BASELINE_RELATIVE, first_loss, loss);
    }
}

static void check_spec(TyarefSpec spec, Span input) {
    static Trial original;
    const bool accepted = trial_run(&original, CALL_LITERAL, spec, input);
    trial_check_crlf(&original);
    if (!accepted || has_any(input, "\r") || span_starts_with(input, "\xEF\xBB\xBF") ||
        original.expression_count > COUNT_OF(original.expressions)) {
        return;
    }
    const Span body = trial_text(&original, original.literal.body);
    const Layout *layout = layout_of(spec);
    if (layout->keeps_opening_text ? !has_any(body, "\n") : !span_starts_with(body, "\n")) {
        return;
    }
    Random random = target_random(spec);
    const size_t shift = 1 + random_below(&random, 9);
    check_shift(&original, shift);
    if (layout->closer_sets_baseline) {
        check_left_of_baseline(&original, shift, &random);
    }
    if (original.literal.is_raw || !has_any(body, "\\{")) {
        check_lines_survive(&original);
    }
}

static bool has_blocks(TyarefSpec spec) {
    const TyarefForm *form;
    for (size_t i = 0; (form = tyaref_spec_form(spec, i)) != NULL; i++) {
        if (form->spans_lines) {
            return true;
        }
    }
    return false;
}

void target_check(Span input) {
    target_each_spec(has_blocks, check_spec, input);
}

// The input is a literal. It must mean the same wherever it stands in a program, and under every
// specification that shares its syntax.
#include "oracle/layout.h"
#include "oracle/protocol.h"
#include "oracle/specs.h"
#include "oracle/target.h"
#include "oracle/text.h"
#include "oracle/trial.h"

const char target_name[] = "context";

static Trial trial;
static Buffer source;

// A program in which each @ stands for the literal.
typedef struct {
    const char *text;
    const char *for_marker; // the same for a form with a marker, which must end its line
} Place;

static const char *text_for(const Place *place, const Trial *alone) {
    return alone->literal.form->has_marker ? place->for_marker : place->text;
}

static void check_tokens(const Trial *alone) {
    static const Place places[] = {
        {"if x\n  y = @\n  z\nw\n", "if x\n  y = @\n  z\nw\n"},
        {"f(1, @, y)\nz\n", "f(1, @\n, y)\nz\n"},
        {"[\n  @,\n y]\nz\n", "[\n  @\n ]\nz\n"},
        {"x = @ # \"\"\" ' <<<A\nz\n", "# \"\"\" ' <<<A\nx = @\nA\n"},
        {"if x\n  y = @ + @\nz", "if x\n  y = @\n  y = @\nz"},
        {"if x\n  {k: @}\n    z\n", "if x\n  {k: @\n}\n    z\n"},
        {"x = @", "x = @"},
    };
    // The tokens of each place, with the plainest literal in it.
    static Trial plain_trials[TYAREF_SPEC_COUNT][COUNT_OF(places)][2];
    const Sample sample = target_sample(COUNT_OF(places));
    for (size_t i = sample.first; i < sample.end; i++) {
        const char *place = text_for(&places[i], alone);
        Trial *plain = &plain_trials[alone->spec][i][alone->literal.form->has_marker];
        if (plain->output.size == 0) {
            trial_run(plain, CALL_TOKENS, alone->spec, fill_in(&source, place, span_of("\"\"")));
        }
        // An early version has no brackets that span lines.
        if (plain->result.status != TYAREF_OK) {
            continue;
        }
        trial_run(&trial, CALL_TOKENS, alone->spec,
                  fill_in(&source, place, trial_text(alone, alone->literal.span)));
        trial_expect(&trial, CONTEXT_TOKENS, (Answer){.output = buffer_span(&plain->output)});
        trial_expect_text(&trial, CONTEXT_VALUE, buffer_span(&alone->output),
                          buffer_span(&trial.parts));
    }
}

static void check_run(const Trial *alone) {
    static const Place places[] = {
        {"print(@)", "print(@\n)"},
        {"if true\n  print([@][0]) # note\n", "if true\n  x = @\n  print(x)\n"},
        {"match @\n  case @\n    print(@)\n", "match @\n  case @\n    print(@\n)\n"},
        {"print(\"{@}\")", NULL},
    };
    static Buffer printed;
    const Span literal = trial_text(alone, alone->literal.span);
    // The last place is an interpolation, which ends on its line.
    const Sample sample = target_sample(COUNT_OF(places) - (has_any(literal, "\n") ? 1 : 0));
    for (size_t i = sample.first; i < sample.end; i++) {
        trial_run(&trial, CALL_RUN, alone->spec,
                  fill_in(&source, text_for(&places[i], alone), literal));
        trial_expect(&trial, CONTEXT_RUN,
                     (Answer){.output = fill_in(&printed, "@\n", buffer_span(&alone->value))});
    }
}

// Where an interpolation holds no valid expression (ruling L1), a new form may move its end.
static void check_earlier_version(const Trial *alone, TyarefSpec earlier) {
    if (trial_run(&trial, CALL_LITERAL, earlier, alone->source) &&
        (trial.result.open_rulings >> TYAREF_RULING_L1 & 1) == 0) {
        trial_expect(alone, VERSIONS_AGREE, trial_answer(&trial));
    }
}

// Whether the other language has this literal's form, and gives nothing in it a meaning of its own.
static bool is_shared(const Trial *alone, TyarefSpec other) {
    const TyarefForm *form = alone->literal.form;
    return form_opened_by(other, form->opener) != NULL && !alone->literal.is_raw &&
           span_starts_with(trial_text(alone, alone->literal.span), form->opener) &&
           !has_any(alone->source, "{}\r");
}

// Gives the other language the same literal, within what its layout allows.
static void check_other_language(const Trial *alone, TyarefSpec other) {
    static Buffer parts;
    const Layout *layout = layout_of(other);
    const Span body = trial_text(alone, alone->literal.body);
    Span value = buffer_span(&alone->value);
    buffer_set_size(&source, 0);
    if (has_any(body, "\n")) {
        if (body.data[0] != '\n' || (layout->trims_line_ends && span_contains(body, " \n")) ||
            (!layout->closer_sets_baseline && (value.size == 0 || leading(value, " \n") > 0))) {
            return;
        }
        value.size -= layout->keeps_last_newline ? 0 : 1;
        for (size_t end = body.size; layout->aligns_delimiters && body.data[end - 1] == ' ';
             end--) {
            buffer_add_byte(&source, ' ');
        }
    }
    buffer_add(&source, trial_text(alone, alone->literal.span));
    buffer_set_size(&parts, 0);
    protocol_add_part(&parts, TYAREF_PART_TEXT, value);
    trial_run(&trial, CALL_LITERAL, other, buffer_span(&source));
    trial_expect(&trial, LANGUAGES_AGREE, (Answer){.output = buffer_span(&parts)});
}

static void check_spec(TyarefSpec spec, Span input) {
    static Trial alone;
    const bool accepted = trial_run(&alone, CALL_LITERAL, spec, input);
    const Sample sample = target_sample(TYAREF_SPEC_COUNT);
    for (size_t i = sample.first; i < sample.end; i++) {
        const TyarefSpec other = (TyarefSpec)i;
        if (other != spec && tyaref_spec_inherits(spec, other)) {
            check_earlier_version(&alone, other);
        } else if (accepted && layout_of(other) != layout_of(spec)) {
            if (is_shared(&alone, other)) {
                check_other_language(&alone, other);
            }
        } else if (accepted && alone.expression_count == 0 && !alone.literal.is_bytes) {
            check_run(&alone);
        }
    }
    if (accepted) {
        check_tokens(&alone);
    }
}

void target_check(Span input) {
    target_each_spec(has_programs, check_spec, input);
}

// The input is any text or bytes. It is encoded as a literal, and also used as a body as it stands.
#include "oracle/encoder.h"
#include "oracle/protocol.h"
#include "oracle/specs.h"
#include "oracle/target.h"
#include "oracle/text.h"
#include "oracle/trial.h"

const char target_name[] = "escapes";

#define TRIPLE "\"\"\""

static Trial trial;
static Buffer source;

static void expect_value(Invariant invariant, TyarefFormKind kind, Span value) {
    static Buffer parts;
    buffer_set_size(&parts, 0);
    protocol_add_part(&parts, kind == TYAREF_FORM_BYTES ? TYAREF_PART_BYTES : TYAREF_PART_TEXT,
                      value);
    trial_expect(&trial, invariant, (Answer){.output = buffer_span(&parts)});
}

static void check_round_trip(Invariant invariant, const Encoding *encoding, Span text) {
    static Buffer value;
    if (!encoding_holds(encoding, text)) {
        return;
    }
    Random random = target_random(encoding->spec);
    trial_run(&trial, CALL_LITERAL, encoding->spec, encode(&source, encoding, text, &random));
    const bool adds_newline = encoding->is_block && encoding->layout->keeps_last_newline;
    expect_value(invariant, encoding->form->kind,
                 fill_in(&value, adds_newline ? "@\n" : "@", text));
}

// Every line starts with an escaped tab, which must stay.
static void check_escape_stays(const Encoding *encoding, Span text) {
    static Buffer tabbed;
    buffer_set_size(&tabbed, 0);
    for (Span rest = text; rest.size > 0;) {
        buffer_add_byte(&tabbed, '\t');
        buffer_add(&tabbed, span_take_line(&rest));
    }
    check_round_trip(ESCAPE_NOT_INDENTATION, encoding, buffer_span(&tabbed));
}

// An escaped space or tab cannot make up for the indentation that a line lacks.
static void check_escape_is_no_indentation(const Encoding *encoding) {
    const TyarefForm *form = encoding->form;
    const char *space = form->kind == TYAREF_FORM_BYTES ? "\\x20" : encoding->escape_of[' '];
    const char *marker = form->has_marker ? "A" : "";
    buffer_set_size(&source, 0);
    buffer_format(&source, "  %s%s\n %sx\n  %s%s", form->opener, marker,
                  space != NULL ? space : encoding->escape_of['\t'], marker, form->closer);
    trial_run(&trial, CALL_LITERAL, encoding->spec, buffer_span(&source));
    trial_expect(&trial, ESCAPE_NOT_INDENTATION,
                 (Answer){true, "mixed-indentation", 2, span_of("")});
}

static void check_encoding(const Encoding *encoding, Span text) {
    static const Invariant by_kind[] = {[TYAREF_FORM_TEMPLATE] = ESCAPE_ROUND_TRIP,
                                        [TYAREF_FORM_TEXT] = ESCAPE_ROUND_TRIP,
                                        [TYAREF_FORM_RAW] = RAW_VERBATIM,
                                        [TYAREF_FORM_BYTES] = BYTES_ROUND_TRIP};
    const Sample sample =
        target_sample(encoding->is_block && encoding->escape_of['\t'] != NULL ? 2 : 1);
    if (sample.first == 0) {
        check_round_trip(by_kind[encoding->form->kind], encoding, text);
    }
    if (sample.end == 2) {
        check_escape_stays(encoding, text);
        // This does not depend on the text, so a few inputs are enough.
        if (encoding->layout->closer_sets_baseline && text.size <= 1) {
            check_escape_is_no_indentation(encoding);
        }
    }
}

static void check_as_body(TyarefSpec spec, Span body) {
    static Trial quoted;
    static Buffer quoted_source;
    if (!trial_run(&quoted, CALL_LITERAL, spec, fill_in(&quoted_source, "\"@\"", body)) ||
        quoted.literal.body.length != body.size) {
        return;
    }
    // Three quotes would end the triple form, and it has no `"\` (rulings T5 and D3).
    if (form_opened_by(spec, TRIPLE) != NULL && !span_contains(body, TRIPLE) &&
        !span_starts_with(body, "\\\n") && !span_starts_with(body, "\\\r")) {
        trial_run(&trial, CALL_LITERAL, spec, fill_in(&source, TRIPLE "@" TRIPLE, body));
        trial_expect(&trial, TRIPLE_EQUALS_QUOTED, trial_answer(&quoted));
    }
    if (form_opened_by(spec, "b\"") != NULL && !has_any(body, "{}")) {
        trial_run(&trial, CALL_LITERAL, spec, fill_in(&source, "b\"@\"", body));
        expect_value(BYTES_AGREE, TYAREF_FORM_BYTES, buffer_span(&quoted.value));
    }
    if (form_opened_by(spec, "'") != NULL && !has_any(body, "{}'")) {
        trial_run(&trial, CALL_LITERAL, spec, fill_in(&source, "'@'", body));
        trial_expect(&trial, SINGLE_EQUALS_QUOTED, trial_answer(&quoted));
    }
}

static void check_spec(TyarefSpec spec, Span input) {
    size_t count;
    const Encoding *encodings = encodings_of(spec, &count);
    const Sample sample = target_sample(count + 1);
    for (size_t i = sample.first; i < sample.end; i++) {
        if (i < count) {
            check_encoding(&encodings[i], input);
        } else {
            check_as_body(spec, input);
        }
    }
}

void target_check(Span input) {
    target_each_spec(NULL, check_spec, input);
}

#include "literal/readings.h"

#include "common/encoding.h"
#include "core/characters.h"
#include "literal/scan.h"

void tr_note_unknown_escape(Session *session, uint32_t at) {
    const char name = tr_peek(session, at + 1, session->length);
    const bool is_bytes = session->form->shape.kind == TYAREF_FORM_BYTES;
    if (name == '{' && is_bytes) {
        tr_rests_on(session, TYAREF_RULING_T9);
    } else if (name == 'r') {
        tr_rests_on(session, TYAREF_RULING_T8);
    } else {
        tr_rests_unless(session, TYAREF_FEATURE_STATES_UNKNOWN_ESCAPES, TYAREF_RULING_T8);
    }
    if (name == '\n') {
        tr_rests_on(session, TYAREF_RULING_N10);
    }
}

// The offset past a word, or past quoted text that ends on its line; else `at`.
static uint32_t past_key(const Session *session, uint32_t at) {
    const char quote = tr_peek(session, at, session->length);
    if (quote != '"' && quote != '\'') {
        return tr_skip(session, at, session->length, tr_is_word);
    }
    uint32_t end = at + 1;
    while (end < session->length && session->text[end] != quote && session->text[end] != '\n') {
        end++;
    }
    return tr_peek(session, end, session->length) == quote ? end + 1 : at;
}

void tr_note_doubled_brace(Session *session, uint32_t at) {
    if (session->text[at] != '{' || !tr_is_open(session, TYAREF_RULING_Y11)) {
        return;
    }
    const uint32_t length = session->length;
    const uint32_t key = tr_skip(session, at + 2, length, tr_is_blank);
    const uint32_t key_end = past_key(session, key);
    if (key_end > key &&
        tr_peek(session, tr_skip(session, key_end, length, tr_is_blank), length) == ':') {
        tr_rests_on(session, TYAREF_RULING_Y11);
    }
}

// A scan that fails decodes nothing, yet another reading of these backslashes might end well.
static void note_scanned_backslashes(Session *session, const Form *form, Span body) {
    if (tr_text_at(session, "\\\n", body.start, session->length) && !tr_is_triple(form)) {
        tr_rests_on(session, TYAREF_RULING_D3);
    }
    for (uint32_t at = body.start; (at = tr_find(session, '\\', at, body.end)) < body.end;
         at += at + 1 < body.end ? 2 : 1) {
        const char name = tr_peek(session, at + 1, session->length);
        if (name == '\n' || (name == '{' && form->shape.kind == TYAREF_FORM_TEMPLATE &&
                             tr_escape_at(session, form->shape.kind, at, body.end) == NULL)) {
            tr_note_unknown_escape(session, at);
        }
    }
}

static void note_unclosed_interpolation(Session *session, const Literal *literal, uint32_t limit) {
    const uint32_t brace = session->error_span.start;
    const uint32_t line_end = tr_line_end(session, brace, limit);
    if (!tr_holds(session, '}', brace, limit)) {
        // It is unclosed however braces and quotes are counted.
        session->result->open_rulings &=
            ~(TR_RULING(T16) | TR_RULING(T22) | TR_RULING(D6) | TR_RULING(D7) | TR_RULING(Y12));
        return;
    }
    if (literal->is_closed && tr_holds(session, '}', literal->span.end, line_end)) {
        tr_rests_on(session, TYAREF_RULING_T5);
    }
    // A literal that is not closed might have gone on to the next line.
    const uint32_t search_end = literal->is_closed || line_end == limit
                                    ? literal->body.end
                                    : tr_line_end(session, line_end + 1, limit);
    if (tr_holds(session, '}', line_end, search_end)) {
        tr_rests_on(session, TYAREF_RULING_T17);
    }
}

static bool holds_closer(const Session *session, const Form *form, uint32_t at, uint32_t limit) {
    const char *closer = form->shape.closer;
    while ((at = tr_find(session, closer[0], at, limit)) < limit &&
           !tr_text_at(session, closer, at, limit)) {
        at++;
    }
    return at < limit;
}

void tr_note_rejection(Session *session, const Literal *literal, uint32_t limit, uint64_t earlier) {
    const Form *form = literal->form;
    const TyarefError error = session->result->error;
    const Span extent = {literal->body.start, session->error_literal.end};
    if (error == TYAREF_ERROR_UNCLOSED_INTERPOLATION) {
        note_unclosed_interpolation(session, literal, limit);
    } else if (error != TYAREF_ERROR_UNTERMINATED_STRING &&
               error != TYAREF_ERROR_UNTERMINATED_TRIPLE) {
        return;
    }
    if (literal->is_closed) {
        return;
    }
    if (!holds_closer(session, form, extent.start, limit)) {
        session->result->open_rulings = earlier | form->open_rulings;
        return;
    }
    if (form->shape.kind != TYAREF_FORM_RAW) {
        note_scanned_backslashes(session, form, extent);
    }
    if (error == TYAREF_ERROR_UNTERMINATED_STRING &&
        holds_closer(session, form, extent.end, limit)) {
        tr_rests_on(session,
                    form->shape.kind == TYAREF_FORM_TEXT ? TYAREF_RULING_Y8 : TYAREF_RULING_T24);
    }
}

// A raw literal keeps every byte, so its control characters are settled (T13, T14).
static void settle_controls(Session *session, Span body) {
    for (uint32_t at = body.start; at < body.end;) {
        uint32_t code_point = 0;
        at += (uint32_t)tr_utf8_decode(session->text + at, session->length - at, &code_point);
        if (code_point == '\0') {
            session->nul_count--;
        } else if (tr_is_control(code_point) && !tr_is_whitespace((char)code_point) &&
                   code_point != '\r') {
            session->control_count--;
        }
    }
}

// Ruling Y9.
static void note_plain_doubled_braces(Session *session, Span body) {
    for (uint32_t at = body.start; at < body.end; at = tr_past_character(session, at, body.end)) {
        if (tr_text_at(session, "{{", at, body.end) || tr_text_at(session, "}}", at, body.end)) {
            tr_value_rests_on(session, TYAREF_RULING_Y9);
        }
    }
}

void tr_note_acceptance(Session *session, const Literal *literal) {
    const TyarefFormKind kind = literal->form->shape.kind;
    if (kind == TYAREF_FORM_RAW && session->nul_count + session->control_count > 0) {
        settle_controls(session, literal->body);
    } else if (kind == TYAREF_FORM_TEXT && tr_is_open(session, TYAREF_RULING_Y9)) {
        note_plain_doubled_braces(session, literal->body);
    }
}

// Walks the text as far as `stop`, and checks each interpolation that starts there.
static bool has_doubtful_expression(Session *session, Span body, uint32_t stop) {
    for (uint32_t at = body.start; (at = tr_next_special(session, at, stop)) < stop;) {
        const uint32_t brace = at;
        if (session->text[at] != '{') {
            at = tr_past_character(session, at, stop);
        } else if (tr_has(session, TYAREF_FEATURE_DOUBLED_BRACES) &&
                   tr_peek(session, at + 1, stop) == '{') {
            at += 2;
        } else if (!tr_scan_interpolation(session, &at, body.end)) {
            return tr_holds(session, '}', brace, session->length);
        } else {
            const Span source = tr_trim(session, (Span){brace + 1, at - 1});
            if (source.start == source.end || !session->language->is_expression(session, source)) {
                return source.start < source.end;
            }
            at = at < stop ? at : stop;
        }
    }
    return false;
}

bool tr_note_invalid_expressions(Session *session, const Literal *literal) {
    const TyarefError error = session->result->error;
    const Span body = {literal->body.start,
                       literal->is_closed ? literal->body.end : session->error_literal.end};
    // These errors stand however the interpolations after them are read.
    const bool is_in_text =
        error == TYAREF_ERROR_INVALID_ESCAPE || error == TYAREF_ERROR_UNMATCHED_BRACE;
    const uint32_t stop = is_in_text ? session->error_span.start : body.end;
    if (literal->form->shape.kind != TYAREF_FORM_TEMPLATE ||
        !tr_holds(session, '{', body.start, stop) ||
        (!literal->is_closed &&
         (literal->form->shape.has_marker ||
          !holds_closer(session, literal->form, body.start, session->length)))) {
        return true;
    }
    // The errors of this second walk are not the call's.
    TyarefResult outcome = {.status = TYAREF_OK};
    Session trial = *session;
    trial.result = &outcome;
    if (has_doubtful_expression(&trial, body, stop)) {
        tr_rests_on(session, TYAREF_RULING_L1);
    }
    return outcome.error != TYAREF_ERROR_OUT_OF_MEMORY ||
           tr_fail(session, outcome.error, trial.error_span, "%s", outcome.message);
}

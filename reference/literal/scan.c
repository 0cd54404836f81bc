#include "literal/scan.h"

#include "literal/readings.h"

#include <string.h>

typedef struct {
    Session *session;
    uint32_t at;
    uint32_t limit;
    uint32_t depth;       // interpolations open at `at`
    uint32_t first_brace; // of the outermost one
} Scanner;

static bool skip_interpolation(Scanner *scanner);

uint32_t tr_past_character(const Session *session, uint32_t at, uint32_t limit) {
    return session->text[at] == '\\' && at + 1 < limit && session->text[at + 1] != '\n' ? at + 2
                                                                                        : at + 1;
}

static bool has(const Scanner *scanner, TyarefFeature feature) {
    return tr_has(scanner->session, feature);
}

// Ruling T17: whether an interpolation, with all that is in it, runs past a line's end.
static bool may_pass_newline(const Scanner *scanner) {
    return scanner->depth == 0 || has(scanner, TYAREF_FEATURE_MULTILINE_INTERPOLATION);
}

// Ruling T16: a lexer that takes \" for a nested string's delimiter reads this one differently.
static void note_nested_escaped_quote(const Scanner *scanner) {
    if (scanner->depth > 0 && tr_peek(scanner->session, scanner->at + 1, scanner->limit) == '"') {
        tr_rests_unless(scanner->session, TYAREF_FEATURE_STATES_NESTING, TYAREF_RULING_T16);
    }
}

// Moves from inside a body to its closer. False if there is none.
static bool find_closer(Scanner *scanner, const Form *form) {
    const Session *session = scanner->session;
    const uint32_t limit = scanner->limit;
    const char quote = form->shape.closer[0];
    while ((scanner->at = tr_next_special_or(session, quote, scanner->at, limit)) < limit) {
        const char c = session->text[scanner->at];
        if (tr_text_at(session, form->shape.closer, scanner->at, limit)) {
            return true;
        }
        if (c == '\n' && !(form->shape.spans_lines && may_pass_newline(scanner))) {
            return false;
        }
        if (c == '\\' && form->shape.kind != TYAREF_FORM_RAW) {
            note_nested_escaped_quote(scanner);
            scanner->at = tr_past_character(session, scanner->at, limit);
        } else if (c != '{' || !form->closer_hides_in_interpolation) {
            scanner->at++;
        } else if (has(scanner, TYAREF_FEATURE_DOUBLED_BRACES) &&
                   tr_peek(session, scanner->at + 1, limit) == '{') {
            tr_note_doubled_brace(scanner->session, scanner->at);
            scanner->at += 2;
        } else if (!skip_interpolation(scanner)) {
            return false;
        }
    }
    return false;
}

// Any special character but a brace may be a quote, or a backslash before one.
static bool may_start_string(const Scanner *scanner, char c) {
    return c != '{' && c != '}' && c != '\0' &&
           strchr(tr_special_characters(scanner->session->spec), c) != NULL;
}

// At a quote or backslash inside an interpolation; `word` is where a prefix would start.
static bool skip_string_or_backslash(Scanner *scanner, uint32_t word) {
    Session *session = scanner->session;
    const Form *form =
        scanner->at - word == 1 ? tr_nested_form_at(session, word, scanner->limit) : NULL;
    if (form != NULL) {
        scanner->at = word;
    } else {
        form = tr_nested_form_at(session, scanner->at, scanner->limit);
    }
    if (form == NULL) {
        scanner->at = tr_past_character(session, scanner->at, scanner->limit);
        return true;
    }
    const uint32_t body = scanner->at += tr_width(form->shape.opener);
    const bool is_closed = find_closer(scanner, form);
    if (form->shape.kind == TYAREF_FORM_TEXT &&
        (!is_closed || tr_holds(session, '"', body, scanner->at))) {
        tr_rests_on(session, TYAREF_RULING_Y12);
    }
    scanner->at += is_closed ? tr_width(form->shape.closer) : 0;
    return is_closed;
}

static bool enter_interpolation(Scanner *scanner) {
    const Span brace = {scanner->at, scanner->at + 1};
    if (scanner->depth == 0) {
        scanner->first_brace = brace.start;
    } else {
        tr_rests_on(scanner->session, TYAREF_RULING_T22);
    }
    if (tr_peek(scanner->session, ++scanner->at, scanner->limit) == '{') {
        tr_rests_on(scanner->session, TYAREF_RULING_D5);
    }
    return tr_may_nest(scanner->session, ++scanner->depth, brace);
}

static bool skip_interpolation(Scanner *scanner) {
    if (!enter_interpolation(scanner)) {
        return false;
    }
    uint32_t open_braces = 1;
    while (open_braces > 0) {
        const uint32_t word = scanner->at;
        scanner->at = tr_skip(scanner->session, word, scanner->limit, tr_is_word);
        if (scanner->at == scanner->limit) {
            return false;
        }
        const char c = scanner->session->text[scanner->at];
        if (may_start_string(scanner, c)) {
            if (!skip_string_or_backslash(scanner, word)) {
                return false;
            }
            continue;
        }
        if (c == '\n' && !may_pass_newline(scanner)) {
            return false;
        }
        if (c == '{') {
            open_braces++;
            tr_rests_unless(scanner->session, TYAREF_FEATURE_STATES_NESTING, TYAREF_RULING_T16);
        } else if (c == '}') {
            open_braces--;
        }
        scanner->at++;
    }
    scanner->depth--;
    return true;
}

static bool reject_unclosed(const Scanner *scanner) {
    Session *session = scanner->session;
    if (session->result->status == TYAREF_LIMIT) {
        return false;
    }
    return tr_fail(session, TYAREF_ERROR_UNCLOSED_INTERPOLATION,
                   (Span){scanner->first_brace, scanner->first_brace + 1},
                   "unclosed interpolation in string; close it with }, or write %s for a brace",
                   has(scanner, TYAREF_FEATURE_DOUBLED_BRACES) ? "{{" : "\\{");
}

static bool reject_unterminated(const Scanner *scanner, const Form *form, Span opener) {
    Session *session = scanner->session;
    if (tr_is_triple(form)) {
        return tr_fail(session, TYAREF_ERROR_UNTERMINATED_TRIPLE, opener,
                       "unterminated triple-quoted string");
    }
    return tr_fail(session, TYAREF_ERROR_UNTERMINATED_STRING, opener,
                   "unterminated string: no closing %s %s", form->shape.closer,
                   form->shape.spans_lines ? "before the end of the file" : "on this line");
}

static bool find_fixed_closer(Session *session, Literal *literal, uint32_t limit) {
    const Form *form = literal->form;
    Scanner scanner = {.session = session, .at = literal->body.start, .limit = limit};
    if (!find_closer(&scanner, form)) {
        return scanner.depth > 0 ? reject_unclosed(&scanner)
                                 : reject_unterminated(&scanner, form, literal->span);
    }
    literal->body.end = scanner.at;
    literal->span.end = scanner.at + tr_width(form->shape.closer);
    return true;
}

bool tr_scan(Session *session, Literal *literal, uint32_t limit) {
    const Form *form = literal->form;
    literal->is_closed = form->find_closer != NULL ? form->find_closer(session, literal, limit)
                                                   : find_fixed_closer(session, literal, limit);
    return literal->is_closed;
}

bool tr_scan_interpolation(Session *session, uint32_t *at, uint32_t limit) {
    Scanner scanner = {.session = session, .at = *at, .limit = limit};
    if (!skip_interpolation(&scanner)) {
        return reject_unclosed(&scanner);
    }
    *at = scanner.at;
    return true;
}

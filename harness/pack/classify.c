#include "pack/classify.h"

#include <fnmatch.h>

typedef struct {
    const Grammar *grammar;
    const Pieces *input;
    Strings found[ASPECT_COUNT];
} Classifier;

static void add_once(Strings *list, const char *clause) {
    if (clause != NULL && !strings_contain(list, clause)) {
        strings_add(list, clause);
    }
}

static const char *clause_for(const Classifier *classifier, Aspect aspect, const TyarefForm *form) {
    const AspectClause *row = classifier->grammar->pack->clauses;
    while (row->clause != NULL &&
           (row->aspect != aspect || fnmatch(row->forms, form->name, 0) != 0)) {
        row++;
    }
    return row->clause;
}

static void note(Classifier *classifier, Aspect aspect, const TyarefForm *form) {
    add_once(&classifier->found[aspect], clause_for(classifier, aspect, form));
}

static void note_escape(Classifier *classifier, Span text, const TyarefForm *form) {
    const TyarefEscape *escape = grammar_escape_at(classifier->grammar, text, form);
    const char *clause = NULL;
    if (escape != NULL && is_among(escape->value, "\"{}")) {
        clause = clause_for(
            classifier, escape->value == '"' ? ASPECT_ESCAPED_QUOTE : ASPECT_ESCAPED_BRACE, form);
    }
    clause = clause != NULL ? clause : clause_for(classifier, ASPECT_ESCAPE, form);
    add_once(&classifier->found[ASPECT_ESCAPE],
             clause == NULL && escape != NULL ? escape->clause : clause);
}

static void note_interpolation(Classifier *classifier, size_t start) {
    const Pieces *input = classifier->input;
    const TyarefForm *form = input->items[start].form;
    size_t tokens = 0;
    note(classifier, ASPECT_INTERPOLATION, form);
    for (size_t at = start + 1; at < input->items[start].partner; at++) {
        tokens += !pieces_is(input, at, PIECE_BLANK);
        if (pieces_is(input, at, PIECE_OPENER)) {
            note(classifier, ASPECT_NESTED_LITERAL, form);
            at = input->items[at].partner;
        } else if (pieces_is_code(input, at, "{")) {
            note(classifier, ASPECT_NESTED_BRACES, form);
        } else if (pieces_is_code(input, at, classifier->grammar->pack->constants)) {
            note(classifier, ASPECT_CONVERSION, form);
        }
    }
    if (tokens > 1) {
        note(classifier, ASPECT_EXPRESSION, form);
    }
}

static void note_content(Classifier *classifier, size_t at) {
    const Piece *piece = &classifier->input->items[at];
    Span text = pieces_text(classifier->input, at);
    if (piece->kind == PIECE_INTERPOLATION_START) {
        note_interpolation(classifier, at);
    } else if (text.data[0] == '\\') {
        note_escape(classifier, text, piece->form);
    } else if (piece->kind == PIECE_BAD_BYTE || is_among(text.data[0], "\r")) {
        note(classifier, ASPECT_ENCODING, piece->form);
    } else if (piece->kind == PIECE_TAB) {
        note(classifier, ASPECT_TAB, piece->form);
    } else if (piece->kind == PIECE_BRACE || piece->kind == PIECE_QUOTE) {
        note(classifier, piece->kind == PIECE_BRACE ? ASPECT_BRACE : ASPECT_QUOTE, piece->form);
    } else if (piece->kind != PIECE_LETTER && piece->kind != PIECE_SPACE &&
               piece->kind != PIECE_NEWLINE) {
        note(classifier, ASPECT_TEXT, piece->form);
    }
}

static void note_lines(Classifier *classifier, Span body, const TyarefForm *form) {
    note(classifier, ASPECT_LINES, form);
    if (span_take_until(&body, '\n').size > 0) {
        note(classifier, ASPECT_OPENING_TEXT, form);
    }
    while (body.size > 0) {
        bool is_last = span_find(body, '\n') == body.size;
        Span line = span_take_until(&body, '\n');
        bool is_blank = span_trim(line).size == 0;
        if (is_last != is_blank) {
            note(classifier, is_last ? ASPECT_CLOSING_TEXT : ASPECT_EMPTY_LINE, form);
        }
        if (!is_blank && span_ends_with(line, " ")) {
            note(classifier, ASPECT_TRAILING_SPACE, form);
        }
        if (line.size > 0 && is_among(line.data[0], " \t")) {
            note(classifier, ASPECT_INDENTATION, form);
        }
    }
}

static bool has_neighbour(const Pieces *input, size_t closer) {
    for (size_t at = closer + 1; at < input->count && !pieces_is(input, at, PIECE_LINE_END); at++) {
        if (pieces_is(input, at, PIECE_OPENER) || pieces_is(input, at, PIECE_COMMENT_START)) {
            return input->items[closer].depth == 0;
        }
    }
    return false;
}

static void note_literal(Classifier *classifier, size_t opener) {
    const Pieces *input = classifier->input;
    const TyarefForm *form = input->items[opener].form;
    size_t closer = input->items[opener].partner;
    for (size_t at = opener + 1; at < closer; at = pieces_skip(input, at)) {
        note_content(classifier, at);
    }
    Span body = pieces_between(input, opener + 1, closer);
    if (span_count(body, '\n') > 0) {
        note_lines(classifier, body, form);
    }
    if (!span_starts_with(pieces_text(input, opener), form->opener)) {
        note(classifier, ASPECT_TAG, form);
    }
    if (has_neighbour(input, closer)) {
        note(classifier, ASPECT_NEIGHBOUR, form);
    }
    const char *clause = clause_for(classifier, ASPECT_FORM, form);
    add_once(&classifier->found[ASPECT_FORM], clause != NULL ? clause : form->clause);
}

Strings classify(const Grammar *grammar, const Pieces *input, const char *broken) {
    Classifier classifier = {.grammar = grammar, .input = input};
    if (grammar->pack->add_code_clauses != NULL) {
        grammar->pack->add_code_clauses(&classifier.found[ASPECT_CODE], input, broken == NULL);
    }
    // Where there are no programs, an interpolation is source text, and nothing in it is decoded.
    bool reads_nested = tyaref_spec_has(grammar->spec, TYAREF_FEATURE_PROGRAMS);
    for (size_t at = 0; broken == NULL && at < input->count; at++) {
        if (pieces_is(input, at, PIECE_OPENER) && (reads_nested || input->items[at].depth == 0)) {
            note_literal(&classifier, at);
        }
    }
    Strings clauses = {0};
    for (Aspect aspect = 0; aspect < ASPECT_COUNT; aspect++) {
        Strings *found = &classifier.found[aspect];
        bool is_wanted = aspect != ASPECT_FORM || clauses.count == 0;
        for (size_t i = 0; is_wanted && i < found->count; i++) {
            add_once(&clauses, found->items[i]);
        }
        strings_free(found);
    }
    add_once(&clauses, broken);
    return clauses;
}

#include "pack/pieces.h"

#include "base/utf8.h"
#include "pack/grammar.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    DEEPEST = 2000, // literals in literals; past the reference's own limit, and safe for the stack
};
static const uint32_t NO_BRACKET = UINT32_MAX;

typedef struct {
    const Grammar *grammar;
    Pieces pieces;
    size_t at;
    uint32_t depth;
    // Up to here a brace is plain text, since an interpolation was seen to run this far unclosed.
    // Trying each of them again would take exponential time.
    size_t flat_until;
} Cutter;

static Span rest_of(const Cutter *cutter) {
    return span_from(cutter->pieces.text, cutter->at);
}

static uint32_t take(Cutter *cutter, PieceKind kind, size_t size, const TyarefForm *form) {
    uint32_t index = (uint32_t)cutter->pieces.count;
    *ARRAY_PUSH(cutter->pieces.items, cutter->pieces.count) = (Piece){
        kind, (uint32_t)cutter->at, (uint32_t)(cutter->at + size), index, cutter->depth, form};
    cutter->at += size;
    return index;
}

static void pair(Cutter *cutter, uint32_t first, uint32_t last) {
    cutter->pieces.items[first].partner = last;
    cutter->pieces.items[last].partner = first;
}

static size_t word_size(Span text) {
    size_t size = 0;
    while (size < text.size &&
           (isalnum((unsigned char)text.data[size]) || text.data[size] == '_')) {
        size++;
    }
    return size;
}

static bool is_listed(Span word, const char *list) {
    for (const char *at = list; at != NULL && (at = strchr(at, word.data[0])) != NULL; at++) {
        if ((at == list || at[-1] == ' ') && strncmp(at, word.data, word.size) == 0 &&
            strcspn(at, " ") == word.size) {
            return true;
        }
    }
    return false;
}

// ---- The text of a literal ----

static PieceKind kind_of_character(uint32_t character) {
    if (character == '\n' || character == '\t') {
        return character == '\n' ? PIECE_NEWLINE : PIECE_TAB;
    }
    if (character < ' ' || (character >= 0x7F && character < 0xA0)) {
        return PIECE_CONTROL;
    }
    if (character >= 0xA0) {
        return PIECE_UNICODE;
    }
    if (character == ' ' || isalnum((int)character)) {
        return character == ' ' ? PIECE_SPACE : PIECE_LETTER;
    }
    if (is_among((char)character, "\"'{}")) {
        return is_among((char)character, "{}") ? PIECE_BRACE : PIECE_QUOTE;
    }
    return PIECE_PUNCTUATION;
}

static void take_character(Cutter *cutter, const TyarefForm *form) {
    uint32_t character = 0;
    size_t size = utf8_decode(rest_of(cutter), &character);
    take(cutter, size > 0 ? kind_of_character(character) : PIECE_BAD_BYTE, size > 0 ? size : 1,
         form);
}

static size_t operand_size(TyarefOperand operand, Span text) {
    size_t size = word_size(text);
    if (operand == TYAREF_OPERAND_HEX_BYTE || operand == TYAREF_OPERAND_HEX_CODE_POINT) {
        size_t most = operand == TYAREF_OPERAND_HEX_BYTE ? 2 : 4;
        return size < most ? size : most;
    }
    return size + span_starts_with(span_from(text, size), ";");
}

// An escape is cut alike in every form, so that a text can be compared with itself in another.
static void take_escape(Cutter *cutter, const TyarefForm *form) {
    Span rest = rest_of(cutter);
    Span after = span_from(rest, 1);
    const TyarefEscape *escape = grammar_escape_at(cutter->grammar, rest, NULL);
    bool hides_nothing = after.size == 0 || after.data[0] == '\n' ||
                         (form->kind == TYAREF_FORM_RAW && !form->has_marker &&
                          span_starts_with(after, form->closer));
    if (hides_nothing) {
        take(cutter, PIECE_PUNCTUATION, 1, form);
    } else if (escape == NULL) {
        size_t size = utf8_decode(after, &(uint32_t){0});
        take(cutter, PIECE_OTHER_ESCAPE, 1 + (size > 0 ? size : 1), form);
    } else if (escape->operand == TYAREF_OPERAND_NONE) {
        take(cutter, PIECE_ESCAPE, strlen(escape->spelling), form);
    } else {
        size_t size = strlen(escape->spelling);
        take(cutter, PIECE_CODED_ESCAPE,
             size + operand_size(escape->operand, span_from(rest, size)), form);
    }
}

static void take_code(Cutter *cutter);

static bool take_interpolation(Cutter *cutter, const TyarefForm *form) {
    size_t start = cutter->at;
    if (form->kind != TYAREF_FORM_TEMPLATE || start < cutter->flat_until ||
        cutter->depth >= DEEPEST) {
        return false;
    }
    uint32_t first = take(cutter, PIECE_INTERPOLATION_START, 1, form);
    take_code(cutter);
    if (span_starts_with(rest_of(cutter), "}")) {
        pair(cutter, first, take(cutter, PIECE_INTERPOLATION_END, 1, form));
        return true;
    }
    cutter->flat_until = cutter->at;
    cutter->at = start;
    cutter->pieces.count = first;
    return false;
}

static void take_text(Cutter *cutter, const TyarefForm *form) {
    Span rest = rest_of(cutter);
    char first = rest.data[0];
    if (first == '\\') {
        take_escape(cutter, form);
    } else if (is_among(first, "{}") && rest.size > 1 && rest.data[1] == first &&
               cutter->grammar->doubles_braces) {
        take(cutter, PIECE_BRACE, 2, form);
    } else if (first != '{' || !take_interpolation(cutter, form)) {
        take_character(cutter, form);
    }
}

// ---- Literals ----

static bool is_at_marker(const Cutter *cutter, Span marker) {
    Span rest = rest_of(cutter);
    if (rest.size < marker.size || !span_equals(span_slice(rest, 0, marker.size), marker) ||
        (rest.size > marker.size && !is_among(rest.data[marker.size], "\r\n"))) {
        return false;
    }
    const Piece *before = &cutter->pieces.items[cutter->pieces.count - 1];
    while (before->kind == PIECE_SPACE) {
        before--;
    }
    return before->kind == PIECE_NEWLINE;
}

static void take_literal(Cutter *cutter, const TyarefForm *form, size_t tag_size) {
    size_t size = tag_size + strlen(form->opener);
    Span after = span_from(rest_of(cutter), size);
    Span marker = span_slice(after, 0, form->has_marker ? word_size(after) : 0);
    Span closer = form->has_marker ? marker : span_of(form->closer);
    uint32_t first = take(cutter, PIECE_OPENER, size + marker.size, form);
    cutter->depth++;
    bool is_closed = false;
    for (Span rest; !is_closed && (rest = rest_of(cutter)).size > 0 &&
                    (form->spans_lines || rest.data[0] != '\n');) {
        is_closed = form->has_marker
                        ? is_at_marker(cutter, marker)
                        : rest.data[0] == closer.data[0] && span_starts_with(rest, form->closer);
        if (!is_closed) {
            take_text(cutter, form);
        }
    }
    cutter->depth--;
    pair(cutter, first, take(cutter, PIECE_CLOSER, is_closed ? closer.size : 0, form));
}

static bool try_literal(Cutter *cutter, size_t tag_size) {
    Span rest = span_from(rest_of(cutter), tag_size);
    for (size_t i = 0; rest.size > 0 && i < cutter->grammar->form_count; i++) {
        const TyarefForm *form = cutter->grammar->forms[i];
        if ((tag_size == 0 || form->takes_tag) && rest.data[0] == form->opener[0] &&
            span_starts_with(rest, form->opener)) {
            take_literal(cutter, form, tag_size);
            return true;
        }
    }
    return false;
}

// ---- Code ----

static void take_word(Cutter *cutter) {
    const Pack *pack = cutter->grammar->pack;
    Span rest = rest_of(cutter);
    Span word = span_slice(rest, 0, word_size(rest));
    if (isdigit((unsigned char)word.data[0])) {
        Span after = span_from(rest, word.size);
        size_t fraction = span_starts_with(after, ".") ? word_size(span_from(after, 1)) : 0;
        take(cutter, PIECE_CONSTANT, word.size + (fraction > 0 ? 1 + fraction : 0), NULL);
    } else if (is_listed(word, pack->constants)) {
        take(cutter, PIECE_CONSTANT, word.size, NULL);
    } else if (is_listed(word, pack->operators)) {
        take(cutter, PIECE_OPERATOR, word.size, NULL);
    } else {
        take(cutter, is_listed(word, pack->keywords) ? PIECE_KEYWORD : PIECE_NAME, word.size, NULL);
    }
}

static void take_symbol(Cutter *cutter) {
    const Pack *pack = cutter->grammar->pack;
    Span rest = rest_of(cutter);
    for (size_t size = rest.size > 1 ? 2 : 1; size > 0; size--) {
        bool is_operator = is_listed(span_slice(rest, 0, size), pack->operators);
        if (is_operator || size == 1 || is_listed(span_slice(rest, 0, size), pack->keywords) ||
            span_starts_with(rest, "\\\"")) {
            take(cutter, is_operator ? PIECE_OPERATOR : PIECE_SYMBOL, size, NULL);
            return;
        }
    }
}

static void take_token(Cutter *cutter) {
    const char *comment = cutter->grammar->pack->comment;
    Span rest = rest_of(cutter);
    size_t size = word_size(rest);
    if (try_literal(cutter, 0) || (size > 0 && try_literal(cutter, size))) {
        return;
    }
    if (size > 0) {
        take_word(cutter);
    } else if (rest.data[0] == ' ') {
        while (size < rest.size && rest.data[size] == ' ') {
            size++;
        }
        take(cutter, PIECE_BLANK, size, NULL);
    } else if (rest.data[0] == '\n') {
        take(cutter, PIECE_LINE_END, 1, NULL);
    } else if (comment != NULL && cutter->depth == 0 && span_starts_with(rest, comment)) {
        take(cutter, PIECE_COMMENT_START, strlen(comment), NULL);
        while (rest_of(cutter).size > 0 && rest_of(cutter).data[0] != '\n') {
            take_character(cutter, NULL);
        }
    } else if (ispunct((unsigned char)rest.data[0])) {
        take_symbol(cutter);
    } else {
        take_character(cutter, NULL);
    }
}

// To the end of the text, or of the interpolation that the cutter is in. While a bracket is open,
// its `partner` holds the open bracket before it.
static void take_code(Cutter *cutter) {
    bool ends_with_line =
        !tyaref_spec_has(cutter->grammar->spec, TYAREF_FEATURE_MULTILINE_INTERPOLATION);
    uint32_t open = NO_BRACKET;
    size_t braces = 0;
    for (Span rest; (rest = rest_of(cutter)).size > 0;) {
        char first = rest.data[0];
        if (cutter->depth > 0 &&
            ((first == '}' && braces == 0) || (first == '\n' && ends_with_line))) {
            break;
        }
        braces = braces + (first == '{') - (first == '}' && braces > 0);
        if (is_among(first, "([{")) {
            uint32_t index = take(cutter, PIECE_SYMBOL, 1, NULL);
            cutter->pieces.items[index].partner = open;
            open = index;
        } else if (is_among(first, ")]}") && open != NO_BRACKET) {
            uint32_t outer = cutter->pieces.items[open].partner;
            pair(cutter, open, take(cutter, PIECE_SYMBOL, 1, NULL));
            open = outer;
        } else {
            take_token(cutter);
        }
    }
    while (open != NO_BRACKET) {
        uint32_t outer = cutter->pieces.items[open].partner;
        pair(cutter, open, open);
        open = outer;
    }
}

Pieces pieces_cut(const Grammar *grammar, Span text) {
    Cutter cutter = {.grammar = grammar, .pieces.text = text};
    take_code(&cutter);
    return cutter.pieces;
}

void pieces_free(Pieces *pieces) {
    free(pieces->items);
    *pieces = (Pieces){0};
}

bool piece_is_text(const Piece *piece) {
    return piece->kind < PIECE_OPENER;
}

size_t pieces_offset(const Pieces *pieces, size_t at) {
    return at < pieces->count ? pieces->items[at].from : pieces->text.size;
}

Span pieces_between(const Pieces *pieces, size_t from, size_t to) {
    return span_slice(pieces->text, pieces_offset(pieces, from), pieces_offset(pieces, to));
}

Span pieces_text(const Pieces *pieces, size_t at) {
    return at < pieces->count ? pieces_between(pieces, at, at + 1) : span_of("");
}

bool pieces_is(const Pieces *pieces, size_t at, PieceKind kind) {
    return at < pieces->count && pieces->items[at].kind == kind;
}

bool pieces_is_code(const Pieces *pieces, size_t at, const char *words) {
    return at < pieces->count && pieces->items[at].kind >= PIECE_NAME &&
           is_listed(pieces_text(pieces, at), words);
}

size_t pieces_skip(const Pieces *pieces, size_t at) {
    return (at < pieces->count && pieces->items[at].partner > at ? pieces->items[at].partner : at) +
           1;
}

size_t pieces_skip_blank(const Pieces *pieces, size_t at) {
    return at + pieces_is(pieces, at, PIECE_BLANK);
}

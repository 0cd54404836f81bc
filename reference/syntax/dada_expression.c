// Dada's text does not define expressions. This admits only those that are valid in any language of
// its kind, with the blocks, struct literals and strings that the text names (ruling L1).
#include "literal/literal.h"
#include "syntax/expressions.h"

typedef struct {
    Session *session;
    uint32_t at;
    uint32_t limit;
    uint32_t depth;
} Reader;

static bool read_expression(Reader *reader);

static char peek(Reader *reader) {
    reader->at = tr_skip(reader->session, reader->at, reader->limit, tr_is_whitespace);
    return tr_peek(reader->session, reader->at, reader->limit);
}

static bool accept(Reader *reader, const char *text) {
    const bool is_there =
        peek(reader) == text[0] && tr_text_at(reader->session, text, reader->at, reader->limit);
    reader->at += is_there ? tr_width(text) : 0;
    return is_there;
}

static bool read_name(Reader *reader) {
    static const char KEYWORDS[] =
        " as async await box boxed break class continue crate else enum export fn for give given "
        "if in is lease leased lent let loop match matches mod move moved mut my our owned perm "
        "pub "
        "ref return self share shared struct tracked type unsafe use where while ";
    if (!tr_is_letter(peek(reader))) {
        return false;
    }
    const Span word = {reader->at, tr_skip(reader->session, reader->at, reader->limit, tr_is_word)};
    reader->at = word.end;
    return !tr_is_listed(reader->session->text + word.start, word.end - word.start, KEYWORDS);
}

static bool read_string(Reader *reader, const Form *form) {
    Session *session = reader->session;
    Literal literal = {0};
    bool ok = tr_read_literal(session, &literal, form, reader->at, reader->limit);
    const TyarefPart *parts = literal.parts.items;
    for (size_t i = 0; ok && i < literal.parts.count; i++) {
        const uint32_t start = (uint32_t)parts[i].span.offset;
        Reader inner = {session, start, start + (uint32_t)parts[i].span.length, reader->depth};
        ok = parts[i].kind != TYAREF_PART_EXPRESSION ||
             (read_expression(&inner) && inner.at == inner.limit);
    }
    reader->at = literal.span.end;
    tr_literal_free(session, &literal);
    return ok;
}

// block = "{" expression "}"
static bool read_block(Reader *reader) {
    return accept(reader, "{") && read_expression(reader) && accept(reader, "}");
}

// field = NAME ":" expression
static bool read_field(Reader *reader) {
    return read_name(reader) && accept(reader, ":") && read_expression(reader);
}

// [item {"," item}] CLOSER
static bool read_list(Reader *reader, bool (*read_item)(Reader *), const char *closer) {
    if (accept(reader, closer)) {
        return true;
    }
    bool ok = read_item(reader);
    while (ok && accept(reader, ",")) {
        ok = read_item(reader);
    }
    return ok && accept(reader, closer);
}

// primary = STRING | DIGITS | block | "(" expression ")" | "if" expression block "else" block
//         | NAME | CAPITALIZED_NAME "{" fields "}"
static bool read_primary(Reader *reader) {
    const char first = peek(reader);
    const Form *form = tr_form_at(reader->session, reader->at, reader->limit);
    if (form != NULL) {
        return read_string(reader, form);
    }
    if (tr_is_digit(first)) {
        reader->at = tr_skip(reader->session, reader->at, reader->limit, tr_is_digit);
        return true;
    }
    if (first == '{') {
        return read_block(reader);
    }
    if (accept(reader, "(")) {
        return read_expression(reader) && accept(reader, ")");
    }
    if (accept(reader, "if ")) {
        return read_expression(reader) && read_block(reader) && accept(reader, "else") &&
               read_block(reader);
    }
    return read_name(reader) &&
           (!tr_is_upper(first) || !accept(reader, "{") || read_list(reader, read_field, "}"));
}

// operand = primary {"." NAME | "(" expressions ")"}
static bool read_operand(Reader *reader) {
    bool ok = read_primary(reader);
    while (ok) {
        if (accept(reader, ".")) {
            ok = read_name(reader);
        } else if (accept(reader, "(")) {
            ok = read_list(reader, read_expression, ")");
        } else {
            break;
        }
    }
    return ok;
}

static bool accept_operator(Reader *reader) {
    static const char *const OPERATORS[] = {"+", "-", "*", "/", "==", "<=", ">=", "<", ">"};
    for (size_t i = 0; i < TR_COUNT(OPERATORS); i++) {
        if (accept(reader, OPERATORS[i])) {
            return true;
        }
    }
    return false;
}

// expression = operand {OPERATOR operand}
static bool read_expression(Reader *reader) {
    bool ok = tr_may_nest(reader->session, ++reader->depth, (Span){reader->at, reader->at}) &&
              read_operand(reader);
    while (ok && accept_operator(reader)) {
        ok = read_operand(reader);
    }
    reader->depth--;
    return ok;
}

bool tr_is_dada_expression(Session *session, Span source) {
    Reader reader = {session, source.start, source.end, 0};
    return read_expression(&reader) && reader.at == reader.limit;
}

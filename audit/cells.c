#include "cells.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const Question *question;
    CellVisitor *visit;
    void *context;
    const char *copy; // of the question's source, with any defect written over
    Span source;      // the literal that is being read, in the copy
    Span defect;      // in the copy; its data is NULL if there is none
    const char *form; // the name of the outermost one
    bool is_nested;   // the literal being read stands in an interpolation
} Reader;

static const char *end_of(Span span) {
    return span.data + span.size;
}

static void read_source(Reader *reader);

// ---- Kinds of content ----

typedef struct {
    const char *spelling;
    const char *name;
} Sign;

// A longer spelling comes before its own start.
static const Sign SIGNS[] = {
    {"{{", "{{"},   {"}}", "}}"},        {"{", "{"},    {"}", "}"},    {"\"", "quote"},
    {" ", "space"}, {"'", "apostrophe"}, {"#", "hash"}, {"\t", "tab"},
};

static size_t escape_size(TyarefSpec spec, TyarefFormKind kind, Span rest) {
    const TyarefEscape *escape = NULL;
    for (size_t i = 0; (escape = tyaref_spec_escape(spec, i)) != NULL; i++) {
        if (escape->kind == kind && span_starts_with(rest, escape->spelling)) {
            switch (escape->operand) {
            case TYAREF_OPERAND_NONE:
                return strlen(escape->spelling);
            case TYAREF_OPERAND_HEX_BYTE:
                return strlen("\\x41");
            case TYAREF_OPERAND_HEX_CODE_POINT:
                return strlen("\\u0041");
            case TYAREF_OPERAND_ENTITY_NUMBER:
            case TYAREF_OPERAND_ENTITY_NAME:
                return span_find(rest, ';') + 1;
            }
        }
    }
    return rest.size > 1 ? 2 : 1;
}

// One piece of a line.
typedef struct {
    Span text;
    Span name; // empty for a character that means nothing anywhere
} Piece;

static Piece text_piece(TyarefSpec spec, TyarefFormKind kind, Span rest) {
    if (rest.data[0] == '\\') {
        const Span text = span_slice(rest, 0, escape_size(spec, kind, rest));
        return (Piece){text,
                       kind == TYAREF_FORM_RAW ? span_of("backslash") : span_slice(text, 0, 2)};
    }
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        if (span_starts_with(rest, SIGNS[i].spelling)) {
            return (Piece){span_slice(rest, 0, strlen(SIGNS[i].spelling)), span_of(SIGNS[i].name)};
        }
    }
    size_t size = 0;
    while (size < rest.size && (unsigned char)rest.data[size] > 0x7F) {
        size++;
    }
    if (size > 0) {
        return (Piece){span_slice(rest, 0, size), span_of("non-ASCII")};
    }
    return (Piece){span_slice(rest, 0, 1),
                   span_of(iscntrl((unsigned char)rest.data[0]) ? "control character" : "")};
}

// Lexers have a fast path for a body like this.
static bool is_plain(Span body) {
    for (size_t i = 0; i < body.size; i++) {
        if (!isalnum((unsigned char)body.data[i]) && !is_among(body.data[i], " \n")) {
            return false;
        }
    }
    return true;
}

// ---- Places ----

static void hold(const Reader *reader, const char *place, const char *position, Span content) {
    char name[128];
    snprintf(name, sizeof name, "%s %s, %s, %s: %.*s", tyaref_spec_name(reader->question->spec),
             reader->form, place, position, SPAN_ARGS(content));
    reader->visit(reader->context, name);
}

static void hold_piece(const Reader *reader, const char *place, Span line, Piece piece) {
    if (piece.name.size == 0) {
        return;
    }
    const char *written = reader->question->source.data + (piece.text.data - reader->copy);
    if (written[0] == '\\' && piece.text.size > 1 && !reader->is_nested) {
        hold(reader, "any line", "anywhere", (Span){written, 2});
    }
    const bool is_first = piece.text.data == line.data;
    const bool is_last = end_of(piece.text) == end_of(line);
    if (is_first) {
        hold(reader, place, "first", piece.name);
    }
    if (is_last) {
        hold(reader, place, "last", piece.name);
    }
    if (!is_first && !is_last) {
        hold(reader, place, "middle", piece.name);
    }
}

// If an interpolation starts the text, reads the string in it and returns its size, else 0.
static size_t read_interpolation(const Reader *reader, const TyarefLiteral *literal, Span rest) {
    for (size_t i = 0; rest.data[0] == '{' && i < literal->part_count; i++) {
        const TyarefPart *part = &literal->parts[i];
        const Span expression = {reader->source.data + part->span.offset, part->span.length};
        if (part->kind != TYAREF_PART_EXPRESSION || expression.data != rest.data + 1) {
            continue;
        }
        Reader nested = *reader;
        nested.is_nested = true;
        nested.source = span_from(expression, span_find(expression, '"'));
        while (nested.source.size > 0 && !span_ends_with(nested.source, "\"")) {
            nested.source.size--;
        }
        read_source(&nested);
        return expression.size + 2 < rest.size ? expression.size + 2 : rest.size;
    }
    return 0;
}

static void read_line(const Reader *reader, const TyarefLiteral *literal, const char *place,
                      Span line) {
    const Question *question = reader->question;
    const bool is_valid = reader->defect.data == NULL;
    const Span body = {reader->source.data + literal->body.offset, literal->body.length};
    if (is_valid && is_plain(body)) {
        hold(reader, place, "all", span_of(line.size > 0 ? "plain text" : "nothing"));
    }
    for (Span rest = line; rest.size > 0;) {
        const size_t interpolation = read_interpolation(reader, literal, rest);
        Piece piece = interpolation > 0
                          ? (Piece){span_slice(rest, 0, interpolation), span_of("interpolation")}
                          : text_piece(question->spec, literal->form->kind, rest);
        const bool is_defect = rest.data == reader->defect.data;
        if (is_defect) {
            piece = (Piece){reader->defect, span_of(tyaref_error_name(question->result.error))};
        }
        if (is_valid || is_defect) {
            hold_piece(reader, place, line, piece);
        }
        rest = span_from(rest, piece.text.size < rest.size ? piece.text.size : rest.size);
    }
}

static void read_literal(void *context, const TyarefLiteral *literal) {
    Reader *reader = context;
    if (!reader->is_nested) {
        reader->form = literal->form->name;
    }
    Span rest = {reader->source.data + literal->body.offset, literal->body.length};
    const size_t breaks = span_count(rest, '\n');
    for (size_t i = 0; i <= breaks; i++) {
        Span line = span_take_until(&rest, '\n');
        while (i > 0 && span_starts_with(line, " ")) {
            line = span_from(line, 1);
        }
        const char *among_lines = i == 0       ? "opening line"
                                  : i < breaks ? "body line"
                                               : "closing line";
        const char *place = breaks == 0 ? "only line" : among_lines;
        read_line(reader, literal, reader->is_nested ? "string in an interpolation" : place, line);
    }
}

static void read_source(Reader *reader) {
    TyarefConfig config = tyaref_default_config();
    config.spec = reader->question->spec;
    config.context = reader;
    TyarefResult result;
    tyaref_literal(&config, reader->source.data, reader->source.size, read_literal, &result);
}

// The reference describes only a valid literal, so a defect is first written over with letters.
void cells_visit(const Question *literal, CellVisitor *visit, void *context) {
    Buffer source = {0};
    buffer_add(&source, buffer_span(&literal->source));
    Reader reader = {.question = literal,
                     .visit = visit,
                     .context = context,
                     .copy = source.data,
                     .source = buffer_span(&source)};
    const TyarefSpan defect = literal->result.span;
    if (!question_is_valid(literal) && defect.length > 0) {
        memset(source.data + defect.offset, 'a', defect.length);
        reader.defect = (Span){source.data + defect.offset, defect.length};
    }
    read_source(&reader);
    buffer_free(&source);
}

#include "literal/split.h"

#include "core/characters.h"
#include "literal/escapes.h"
#include "literal/readings.h"
#include "literal/scan.h"

typedef struct {
    Decoder decoder;
    Literal *literal;
    const char *pending;    // decoded text that is in no part yet
    uint32_t pending_start; // where its source starts
    bool saw_escaped_brace;
} Splitter;

static bool add_part(Splitter *splitter, TyarefPartKind kind, Span span, const char *text,
                     size_t length) {
    TyarefPart *part = tr_push(splitter->decoder.session, &splitter->literal->parts, sizeof *part);
    if (part == NULL) {
        return false;
    }
    *part = (TyarefPart){kind, {span.start, span.end - span.start}, text, length};
    return true;
}

static bool end_text(Splitter *splitter, uint32_t source_end) {
    const bool is_bytes = splitter->decoder.kind == TYAREF_FORM_BYTES;
    const char *text = splitter->pending;
    const size_t length = (size_t)(splitter->decoder.out - text);
    splitter->pending = splitter->decoder.out;
    return (length == 0 && !is_bytes) ||
           add_part(splitter, is_bytes ? TYAREF_PART_BYTES : TYAREF_PART_TEXT,
                    (Span){splitter->pending_start, source_end}, text, length);
}

static void copy_source(Decoder *decoder, uint32_t end) {
    memcpy(decoder->out, decoder->session->text + decoder->at, end - decoder->at);
    decoder->out += end - decoder->at;
    decoder->at = end;
}

static bool split_interpolation(Splitter *splitter) {
    Decoder *decoder = &splitter->decoder;
    Session *session = decoder->session;
    const uint32_t brace = decoder->at;
    if (!tr_scan_interpolation(session, &decoder->at, decoder->end)) {
        return false;
    }
    const Span expression = tr_trim(session, (Span){brace + 1, decoder->at - 1});
    const bool is_empty = expression.start == expression.end;
    if (is_empty) {
        tr_rests_on(session, TYAREF_RULING_D5);
        return tr_fail(session, TYAREF_ERROR_EMPTY_INTERPOLATION, (Span){brace, decoder->at},
                       "empty interpolation in string");
    }
    if (!end_text(splitter, brace)) {
        return false;
    }
    splitter->pending_start = decoder->at;
    return add_part(splitter, TYAREF_PART_EXPRESSION, expression, session->text + expression.start,
                    expression.end - expression.start);
}

static bool reject_unmatched_brace(const Splitter *splitter) {
    Session *session = splitter->decoder.session;
    const uint32_t at = splitter->decoder.at;
    tr_rests_on(session, TYAREF_RULING_D5);
    if (splitter->saw_escaped_brace) {
        tr_rests_on(session, TYAREF_RULING_T21);
    }
    return tr_fail(session, TYAREF_ERROR_UNMATCHED_BRACE, (Span){at, at + 1},
                   "unmatched '}' in string interpolation; write %s for a brace",
                   tr_has(session, TYAREF_FEATURE_DOUBLED_BRACES) ? "}}" : "\\}");
}

static bool split_at_brace(Splitter *splitter, char brace) {
    Decoder *decoder = &splitter->decoder;
    if (tr_has(decoder->session, TYAREF_FEATURE_DOUBLED_BRACES) &&
        tr_peek(decoder->session, decoder->at + 1, decoder->end) == brace) {
        tr_note_doubled_brace(decoder->session, decoder->at);
        *decoder->out++ = brace;
        decoder->at += 2;
        return true;
    }
    return brace == '{' ? split_interpolation(splitter) : reject_unmatched_brace(splitter);
}

// A newline is plain here, and taking it along saves a second copy for each line.
static uint32_t end_of_plain_text(const Decoder *decoder) {
    const uint32_t special = tr_next_special(decoder->session, decoder->at + 1, decoder->end);
    return tr_peek(decoder->session, special, decoder->end) == '\n' ? special + 1 : special;
}

static bool split_span(Splitter *splitter, Span span) {
    Decoder *decoder = &splitter->decoder;
    decoder->at = span.start;
    decoder->end = span.end;
    if (decoder->kind == TYAREF_FORM_RAW) {
        copy_source(decoder, span.end);
    }
    while (decoder->at < span.end) {
        const char c = decoder->session->text[decoder->at];
        if (c == '\\') {
            if (!tr_decode_escape(decoder)) {
                return false;
            }
            splitter->saw_escaped_brace = splitter->saw_escaped_brace || decoder->out[-1] == '{';
        } else if ((c == '{' || c == '}') && decoder->kind == TYAREF_FORM_TEMPLATE) {
            if (!split_at_brace(splitter, c)) {
                return false;
            }
        } else {
            copy_source(decoder, end_of_plain_text(decoder));
        }
    }
    return true;
}

bool tr_decode_and_split(Session *session, Literal *literal) {
    const Span body = literal->body;
    if (!tr_reserve(session, &literal->text, (size_t)body.end - body.start + 1)) {
        return false;
    }
    Splitter splitter = {
        .decoder = {.session = session,
                    .kind = literal->form->shape.kind,
                    .out = literal->text.items},
        .literal = literal,
        .pending = literal->text.items,
        .pending_start = body.start,
    };
    const Span *kept = literal->kept.items;
    for (size_t i = 0; i < literal->kept.count; i++) {
        if (!split_span(&splitter, kept[i])) {
            return false;
        }
    }
    return end_text(&splitter, body.end);
}

// Dada, "Multiline Strings": the whitespace that starts every non-empty line is removed.
#include "common/encoding.h"
#include "core/characters.h"
#include "literal/normalize.h"
#include "literal/scan.h"

// Finds the newline that ends a line. One inside an interpolation ends none (ruling D6).
static bool find_line_end(Session *session, uint32_t *at, uint32_t limit) {
    const uint32_t start = *at;
    while ((*at = tr_next_special(session, *at, limit)) < limit && session->text[*at] != '\n') {
        const char c = session->text[*at];
        if (c != '{') {
            *at = tr_past_character(session, *at, limit);
        } else if (!tr_scan_interpolation(session, at, limit)) {
            return false;
        }
    }
    if (tr_holds(session, '\n', start, *at)) {
        tr_rests_on(session, TYAREF_RULING_D6);
    }
    return true;
}

// Keeps each line of `content` whole, with its newline.
static bool keep_lines(Session *session, Literal *literal, Span content) {
    for (uint32_t start = content.start; start < content.end;) {
        uint32_t end = start;
        if (!find_line_end(session, &end, content.end)) {
            return false;
        }
        end = end < content.end ? end + 1 : end;
        if (!tr_keep(session, literal, start, end)) {
            return false;
        }
        start = end;
    }
    return true;
}

static bool is_empty(const Session *session, Span line) {
    return session->text[line.start] == '\n';
}

static bool holds(const Session *session, Span span, char c) {
    return tr_holds(session, c, span.start, span.end);
}

// Dada's page on tokens counts these as whitespace, and its page on strings does not say. The
// control characters among Unicode's whitespace are noted with the source.
static bool is_unicode_space(const Session *session, uint32_t at) {
    uint32_t c = 0;
    return at < session->length &&
           tr_utf8_decode(session->text + at, session->length - at, &c) > 1 &&
           (c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 ||
            c == 0x2029 || c == 0x202F || c == 0x205F || c == 0x3000);
}

static uint32_t common_prefix_length(Session *session, const Span *lines, size_t count) {
    Span prefix = {0, 0};
    bool is_first = true;
    bool has_space = false;
    bool has_tab = false;
    for (size_t i = 0; i < count; i++) {
        const Span line = lines[i];
        if (is_empty(session, line)) {
            continue;
        }
        const Span indent = {line.start, tr_skip(session, line.start, line.end, tr_is_blank)};
        prefix = is_first ? indent : prefix;
        prefix.end = prefix.start + tr_shared_length(session, prefix, indent);
        is_first = false;

        has_space = has_space || holds(session, indent, ' ');
        has_tab = has_tab || holds(session, indent, '\t');
        if ((has_space && has_tab) || indent.end == line.end || session->text[indent.end] == '\n' ||
            is_unicode_space(session, indent.end)) {
            tr_value_rests_on(session, TYAREF_RULING_D2);
        }
    }
    return prefix.end - prefix.start;
}

// Ruling D1, for a last line that holds text: the readings differ only in whitespace.
static void note_text_on_last_line(Session *session, const Span *lines, size_t count) {
    bool has_whitespace = false;
    for (uint32_t at = lines[count - 1].start; at < lines[count - 1].end; at++) {
        has_whitespace =
            has_whitespace || tr_is_blank(session->text[at]) || is_unicode_space(session, at);
    }
    for (size_t i = 0; i < count; i++) {
        has_whitespace = has_whitespace || tr_is_blank(session->text[lines[i].start]);
    }
    if (has_whitespace) {
        tr_value_rests_on(session, TYAREF_RULING_D1);
    }
}

static bool dedent(Session *session, Literal *literal) {
    const Span body = literal->body;
    Span content = {body.start + 1, body.end};
    const uint32_t last_line = tr_line_start(session, body.end);
    if (tr_skip(session, last_line, body.end, tr_is_blank) == body.end) {
        content.end = last_line - 1;
    }
    if (!keep_lines(session, literal, content)) {
        return false;
    }
    Span *lines = literal->kept.items;
    if (content.end == body.end) {
        note_text_on_last_line(session, lines, literal->kept.count);
    }
    const uint32_t prefix = common_prefix_length(session, lines, literal->kept.count);
    for (size_t i = 0; i < literal->kept.count; i++) {
        if (!is_empty(session, lines[i])) {
            lines[i].start += prefix;
        }
    }
    return true;
}

bool tr_strip_common_prefix(Session *session, Literal *literal) {
    Span body = literal->body;
    if (tr_peek(session, body.start, body.end) == '\n') {
        return dedent(session, literal);
    }
    if (tr_text_at(session, "\\\n", body.start, body.end)) {
        if (!tr_is_triple(literal->form)) {
            body.start++;
        }
        if (holds(session, body, '\\') || holds(session, body, '{')) {
            tr_rests_on(session, TYAREF_RULING_D3);
        }
    }
    return tr_keep(session, literal, body.start, body.end);
}

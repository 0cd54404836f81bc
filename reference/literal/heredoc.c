#include "literal/heredoc.h"

static bool is_space(char c) {
    return c == ' ';
}

static bool is_marker_character(char c) {
    return tr_is_word(c) && !tr_is_lower(c);
}

// Ruling Y1.
static bool check_marker(Session *session, Span marker) {
    return (marker.start < marker.end && tr_is_upper(session->text[marker.start]) &&
            tr_skip(session, marker.start, marker.end, is_marker_character) == marker.end) ||
           tr_fail(session, TYAREF_ERROR_INVALID_MARKER, marker,
                   "invalid heredoc marker: directly after <<< comes a capital, and then capitals, "
                   "digits or _");
}

// Ruling Y2.
static bool check_opening_line(Session *session, Span rest) {
    const uint32_t text = tr_skip(session, rest.start, rest.end, tr_is_blank);
    if (text < rest.end && session->text[text] != '#') {
        tr_rests_on(session, TYAREF_RULING_Y2);
        return tr_fail(session, TYAREF_ERROR_TEXT_AFTER_OPENER, (Span){text, rest.end},
                       "text after a heredoc's marker: its body starts on the next line");
    }
    if (rest.start < rest.end) {
        tr_value_rests_on(session, TYAREF_RULING_Y2);
    }
    return true;
}

// Ruling Y3. `line` leaves out its indentation and its newline.
static bool is_closer(const Session *session, Span line, Span marker) {
    const uint32_t length = marker.end - marker.start;
    return line.end - line.start == length &&
           memcmp(session->text + line.start, session->text + marker.start, length) == 0;
}

bool tr_find_marker(Session *session, Literal *literal, uint32_t limit) {
    const Span marker = {literal->span.end, tr_skip(session, literal->span.end, limit, tr_is_word)};
    const uint32_t opening_end = tr_line_end(session, marker.end, limit);
    if (!check_marker(session, marker) ||
        !check_opening_line(session, (Span){marker.end, opening_end})) {
        return false;
    }
    for (uint32_t newline = opening_end; newline < limit;) {
        const uint32_t text = tr_skip(session, newline + 1, limit, is_space);
        newline = tr_line_end(session, text, limit);
        if (is_closer(session, (Span){text, newline}, marker)) {
            literal->body = (Span){opening_end, text};
            literal->span.end = newline;
            return true;
        }
    }
    return tr_fail(session, TYAREF_ERROR_UNTERMINATED_HEREDOC,
                   (Span){literal->span.start, marker.end},
                   "unterminated heredoc: no later line holds only %.*s",
                   tr_shown(marker.end - marker.start), session->text + marker.start);
}

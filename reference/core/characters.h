// ASCII classes, which no locale changes, and small walks over the source text.
#ifndef TYAREF_CORE_CHARACTERS_H
#define TYAREF_CORE_CHARACTERS_H

#include "core/session.h"

#include <string.h>

static inline bool tr_is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool tr_is_lower(char c) {
    return c >= 'a' && c <= 'z';
}

static inline bool tr_is_upper(char c) {
    return c >= 'A' && c <= 'Z';
}

static inline bool tr_is_letter(char c) {
    return tr_is_lower(c) || tr_is_upper(c);
}

static inline bool tr_is_alphanumeric(char c) {
    return tr_is_letter(c) || tr_is_digit(c);
}

static inline bool tr_is_word(char c) {
    return tr_is_alphanumeric(c) || c == '_';
}

static inline bool tr_is_snake_case(char c) {
    return tr_is_lower(c) || tr_is_digit(c) || c == '_';
}

static inline bool tr_is_blank(char c) {
    return c == ' ' || c == '\t';
}

static inline bool tr_is_whitespace(char c) {
    return tr_is_blank(c) || c == '\n';
}

// A digit's value in any base up to 16; 16 for any other character.
static inline uint32_t tr_digit_value(char c) {
    if (tr_is_digit(c)) {
        return (uint32_t)(c - '0');
    }
    const int lower = c | 0x20;
    return lower >= 'a' && lower <= 'f' ? (uint32_t)(lower - 'a' + 10) : 16;
}

// The byte at `at`, or NUL from `limit` on.
static inline char tr_peek(const Session *session, uint32_t at, uint32_t limit) {
    return (char)(at < limit ? session->text[at] : '\0');
}

// Whether the source at `at` spells `text`, and does so before `limit`.
static inline bool tr_text_at(const Session *session, const char *text, uint32_t at,
                              uint32_t limit) {
    for (; *text != '\0'; text++, at++) {
        if (at == limit || session->text[at] != *text) {
            return false;
        }
    }
    return true;
}

// The first offset from `at` whose byte is not wanted, or `limit`.
static inline uint32_t tr_skip(const Session *session, uint32_t at, uint32_t limit,
                               bool (*is_wanted)(char)) {
    while (at < limit && is_wanted(session->text[at])) {
        at++;
    }
    return at;
}

// The offset of the next `c`, or `limit`.
static inline uint32_t tr_find(const Session *session, char c, uint32_t at, uint32_t limit) {
    const char *found = memchr(session->text + at, c, limit - at);
    return found != NULL ? (uint32_t)(found - session->text) : limit;
}

// False too if `start` is past `end`.
static inline bool tr_holds(const Session *session, char c, uint32_t start, uint32_t end) {
    return start < end && tr_find(session, c, start, end) < end;
}

static inline uint32_t tr_line_end(const Session *session, uint32_t at, uint32_t limit) {
    return tr_find(session, '\n', at, limit);
}

static inline Span tr_trim(const Session *session, Span span) {
    span.start = tr_skip(session, span.start, span.end, tr_is_whitespace);
    while (span.end > span.start && tr_is_whitespace(session->text[span.end - 1])) {
        span.end--;
    }
    return span;
}

static inline uint32_t tr_line_start(const Session *session, uint32_t at) {
    while (at > 0 && session->text[at - 1] != '\n') {
        at--;
    }
    return at;
}

typedef struct {
    char text[16];
    Span span;
} CharacterName;

// Names the character at `at` for a message: 'x', or U+00A0 unless it is plain ASCII.
CharacterName tr_name_character(const Session *session, uint32_t at);

// Whether the word is in `list`, which has a space before and after each of its words.
bool tr_is_listed(const char *word, size_t length, const char *list);

// For a table of names or keys.
uint32_t tr_hash(const char *bytes, size_t length);

#endif

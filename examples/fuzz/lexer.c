#include "lexer.h"

#include <string.h>

static const char *find_closer(const char *body, const char *end, size_t quotes);

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t';
}

static const char *skip_space(const char *at, const char *end) {
    while (at < end && (is_blank(*at) || *at == '\n')) {
        at++;
    }
    return at;
}

// The length of the delimiter that starts here: 3, 1 or 0.
static size_t count_quotes(const char *at, const char *end) {
    if (end - at >= 3 && memcmp(at, "\"\"\"", 3) == 0) {
        return 3;
    }
    return at < end && *at == '"' ? 1 : 0;
}

// Finds the brace that closes the one at `at`. Braces nest, and a string is skipped whole.
static const char *find_brace(const char *at, const char *end) {
    for (size_t depth = 0; at < end; at++) {
        const size_t quotes = count_quotes(at, end);
        if (quotes > 0) {
            at = find_closer(at + quotes, end, quotes);
            if (at == NULL) {
                return NULL;
            }
            at += quotes - 1;
        } else if (*at == '\\' && at + 1 < end) {
            at++;
        } else if (*at == '{') {
            depth++;
        } else if (*at == '}' && --depth == 0) {
            return at;
        }
    }
    return NULL;
}

static const char *find_closer(const char *body, const char *end, size_t quotes) {
    for (const char *at = body; at < end; at++) {
        if (count_quotes(at, end) >= quotes) {
            return at;
        }
        if (*at == '\\' && at + 1 < end) {
            at++;
        } else if (*at == '{' && (at = find_brace(at, end)) == NULL) {
            break;
        }
    }
    return NULL;
}

// The indentation that all lines share. `at` is the newline before the first.
static size_t shared_indentation(const char *at, const char *end) {
    size_t least = (size_t)(end - at);
    for (; at != NULL; at = memchr(at + 1, '\n', (size_t)(end - at - 1))) {
        const char *line = at + 1;
#ifndef PLANTED_FAULT // With the fault, one empty line keeps all the others from being dedented.
        if (line == end || *line == '\n') {
            continue;
        }
#endif
        size_t width = 0;
        while (line + width < end && is_blank(line[width])) {
            width++;
        }
        least = width < least ? width : least;
    }
    return least;
}

// Each line after a newline loses `indentation`.
static bool read_body(const char *at, const char *end, size_t indentation,
                      const Listener *listener) {
    static const char letters[] = {'n', 'r', 't', '\\', '"', '{', '}'};
    static const char values[] = {'\n', '\r', '\t', '\\', '"', '{', '}'};
    for (; at < end; at++) {
        if (at[-1] == '\n' && *at != '\n') {
            at += indentation;
        }
        if (at == end || *at == '}') {
            break;
        }
        if (*at == '{') {
            const char *brace = find_brace(at, end);
            if (skip_space(at + 1, end) == brace) {
                return false;
            }
            listener->expression(listener->context, at + 1, (size_t)(brace - at - 1));
            at = brace;
        } else if (*at == '\\') {
            const char *letter = ++at < end ? memchr(letters, *at, sizeof letters) : NULL;
            if (letter == NULL) {
                return false;
            }
            listener->text(listener->context, &values[letter - letters], 1);
        } else {
            listener->text(listener->context, at, 1);
        }
    }
    return at == end;
}

// The first newline goes, and so does a last line that is blank.
static bool read_dedented(const char *body, const char *closer, const Listener *listener) {
    const char *last_line = closer;
    while (is_blank(last_line[-1])) {
        last_line--;
    }
    const char *end = last_line[-1] == '\n' ? last_line - 1 : closer;
    return end == body || read_body(body + 1, end, shared_indentation(body, end), listener);
}

bool read_literal(const char *source, size_t length, const Listener *listener) {
    const char *end = source + length;
    const char *opener = skip_space(source, end);
    const size_t quotes = count_quotes(opener, end);
    const char *body = opener + quotes;
    const char *closer = quotes > 0 ? find_closer(body, end, quotes) : NULL;
    if (closer == NULL || skip_space(closer + quotes, end) != end) {
        return false;
    }
    if (*body == '\n') {
        return read_dedented(body, closer, listener);
    }
    // A backslash before the first newline turns dedenting off.
    const bool has_switch = quotes == 1 && body[0] == '\\' && body[1] == '\n';
    return read_body(has_switch ? body + 1 : body, closer, 0, listener);
}

#include "lexer.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

// The byte that two characters stand for, or 0 if they are no escape.
static char unescape(const char *pair) {
    static const char escapes[][4] = {"\\n\n", "\\t\t", "\\\\\\", "\\\"\"", "{{{", "}}}"};
    for (size_t i = 0; i < sizeof escapes / sizeof *escapes; i++) {
        if (memcmp(pair, escapes[i], 2) == 0) {
            return escapes[i][2];
        }
    }
    return 0;
}

static void trim(const char **start, const char **end, const char *blanks) {
    while (*start < *end && **start != '\0' && strchr(blanks, **start) != NULL) {
        ++*start;
    }
    while (*start < *end && (*end)[-1] != '\0' && strchr(blanks, (*end)[-1]) != NULL) {
        --*end;
    }
}

// Finds the brace that closes the one at `at`. Braces nest, and a string is skipped whole.
static const char *interpolation_end(const char *at, const char *end) {
    size_t depth = 0;
    for (bool in_string = false; at < end; at++) {
        if (*at == '\\' && at + 1 < end) {
            at++;
        } else if (*at == '"') {
            in_string = !in_string;
        } else if (!in_string && *at == '{') {
            depth++;
        } else if (!in_string && *at == '}' && --depth == 0) {
            return at;
        }
    }
    return NULL;
}

// Reads from just after the opening quote. `text` has room for the longest text.
static const char *read_string(const char *at, const char *end, char *text, PartHandler *handle) {
    for (size_t size = 0; at < end; at++) {
        if (at + 1 < end && unescape(at) != 0) {
            text[size++] = unescape(at++);
            continue;
        }
        if (*at == '\\' || *at == '}') {
            return *at == '}' ? "unmatched }" : "unknown escape";
        }
        if (*at != '"' && *at != '{') {
            text[size++] = *at;
            continue;
        }
        if (size > 0) {
            handle("text", text, size);
        }
        size = 0;
        if (*at == '"') {
            return at + 1 == end ? NULL : "text after the string";
        }
        const char *code = at + 1;
        at = interpolation_end(at, end);
        if (at == NULL) {
            return "unclosed interpolation";
        }
        const char *code_end = at;
        trim(&code, &code_end, " ");
        if (code == code_end) {
            return "empty interpolation";
        }
        handle("expr", code, (size_t)(code_end - code));
    }
    return "unterminated string";
}

static void ignore_part(const char *kind, const char *value, size_t size) {
    (void)kind, (void)value, (void)size;
}

const char *read_literal(const char *source, size_t size, PartHandler *handle) {
    const char *end = source + size;
    trim(&source, &end, " \r\n");
    size = (size_t)(end - source);
    if (size == 0 || *source != '"' || memchr(source, '\n', size) || memchr(source, '\t', size)) {
        return "expected a string on one line, with no tab";
    }
    char *text = malloc(size);
    if (text == NULL) {
        abort();
    }
    // A silent pass comes first, since an error may follow some good parts.
    const char *error = read_string(source + 1, end, text, ignore_part);
    if (error == NULL) {
        read_string(source + 1, end, text, handle);
    }
    free(text);
    return error;
}

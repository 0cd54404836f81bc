#include "script/line.h"

#include "script/variables.h"

#include <string.h>

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t' || byte == '\r';
}

static bool ends_word(char byte) {
    return is_blank(byte) || byte == '#';
}

// Takes '...', in which '' stands for one quote.
static bool take_quoted(Span *rest, Buffer *word, Error *error) {
    for (;;) {
        *rest = span_from(*rest, 1);
        size_t size = span_find(*rest, '\'');
        if (size == rest->size) {
            return FAIL(error, "a quote is not closed");
        }
        buffer_add(word, span_slice(*rest, 0, size));
        *rest = span_from(*rest, size + 1);
        if (!span_starts_with(*rest, "'")) {
            return true;
        }
        buffer_add_byte(word, '\'');
    }
}

static bool take_word(Span *rest, const Strings *variables, Buffer *word, Error *error) {
    while (rest->size > 0 && !ends_word(rest->data[0])) {
        size_t size = 0;
        while (size < rest->size && !ends_word(rest->data[size]) && rest->data[size] != '\'') {
            size++;
        }
        variables_expand(word, span_slice(*rest, 0, size), variables);
        *rest = span_from(*rest, size);
        if (span_starts_with(*rest, "'") && !take_quoted(rest, word, error)) {
            return false;
        }
    }
    return true;
}

static void place_word(ScriptLine *line, Span word) {
    bool in_prefix = line->words.count == 0 && !line->negated && !line->may_reject;
    if (in_prefix && span_starts_with(word, "[") && span_ends_with(word, "]")) {
        strings_add_span(&line->conditions, span_trim(span_slice(word, 1, word.size - 1)));
    } else if (in_prefix && span_is(word, "!")) {
        line->negated = true;
    } else if (in_prefix && span_is(word, "?")) {
        line->may_reject = true;
    } else {
        strings_add_span(&line->words, word);
    }
}

bool script_line_parse(ScriptLine *line, Span text, const Strings *variables, Error *error) {
    *line = (ScriptLine){0};
    if (span_find(text, '\0') < text.size) {
        return FAIL(error, "the line holds a NUL");
    }
    Buffer word = {0};
    bool ok = true;
    while (ok && text.size > 0 && text.data[0] != '#') {
        if (is_blank(text.data[0])) {
            text = span_from(text, 1);
            continue;
        }
        buffer_set_size(&word, 0);
        ok = take_word(&text, variables, &word, error);
        place_word(line, buffer_span(&word));
    }
    buffer_free(&word);
    if (ok && line->words.count == 0 && (line->negated || line->conditions.count > 0)) {
        return FAIL(error, "a command must follow %s", line->negated ? "'!'" : "a condition");
    }
    if (ok && line->may_reject &&
        (line->words.count == 0 || strcmp(line->words.items[0], "exec") != 0)) {
        return FAIL(error, "'exec' must follow '?'");
    }
    return ok;
}

void script_line_free(ScriptLine *line) {
    strings_free(&line->conditions);
    strings_free(&line->words);
}

bool script_is_background(const char *word, Span *name) {
    *name = span_of("");
    if (word[0] != '&') {
        return false;
    }
    if (word[1] == '\0') {
        return true;
    }
    *name =
        (Span){word + 1,
               strspn(word + 1, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_")};
    return name->size > 0 && strcmp(word + 1 + name->size, "&") == 0;
}

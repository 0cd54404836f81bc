#include "script/script.h"

#include "base/spelling.h"
#include "script/line.h"

#include <stdlib.h>

typedef enum {
    HEADER_SPEC,
    HEADER_CLAUSE,
    HEADER_RULING,
    HEADER_SIBLING,
    HEADER_ONLY_VIA,
    HEADER_LEVEL,
    HEADER_COUNT
} Header;

static const char *const header_names[HEADER_COUNT] = {"spec",    "clause",   "ruling",
                                                       "sibling", "only-via", "level"};

static bool add_values(Strings *list, Header header, Span values, Error *error) {
    if (values.size == 0) {
        return FAIL(error, "the header '%s' is empty", header_names[header]);
    }
    enum {
        MOST_VALUES = 256
    };
    for (Span value; (value = span_take_word(&values, " \t,")).size > 0;) {
        if (list->count == MOST_VALUES) {
            return FAIL(error, "the header '%s' has more than %d values", header_names[header],
                        MOST_VALUES);
        }
        bool repeated = false;
        for (size_t i = 0; i < list->count; i++) {
            repeated |= span_is(value, list->items[i]);
        }
        if (!repeated) {
            strings_add_span(list, value);
        }
    }
    return true;
}

static bool set_header(ScriptHeaders *headers, Header header, Span value, Error *error) {
    if (header != HEADER_LEVEL) {
        Strings *const lists[] = {&headers->specs, &headers->clauses, &headers->rulings,
                                  &headers->siblings, &headers->only_via};
        return add_values(lists[header], header, value, error);
    }
    headers->open = span_is(value, "open");
    return headers->open || span_is(value, "must") ||
           FAIL(error, "the level is '%.*s'; it must be 'must' or 'open'", SPAN_ARGS(value));
}

// The key of a comment `# key: value`, or nothing. A capital letter starts prose.
static Span comment_key(Span line, Span *value) {
    size_t colon = span_find(line, ':');
    if (!span_starts_with(line, "#") || colon == line.size) {
        return span_of("");
    }
    Span key = span_trim(span_slice(line, 1, colon));
    *value = span_trim(span_from(line, colon + 1));
    return key.size > 0 && key.data[0] >= 'a' && key.data[0] <= 'z' ? key : span_of("");
}

// HEADER_COUNT if the key is none of ours.
static Header header_named(Span key) {
    Header header = 0;
    while (header < HEADER_COUNT && !span_is(key, header_names[header])) {
        header++;
    }
    return header;
}

static bool has_header(Span lines) {
    bool found = false;
    for (Span value; !found && lines.size > 0;) {
        Span key = comment_key(span_trim(span_take_line(&lines)), &value);
        found = header_named(key) != HEADER_COUNT;
    }
    return found;
}

// Ignoring a misspelt header would run the case under the wrong spec or at the wrong level.
static bool check_spelling(Span key, Error *error) {
    char *typed = span_copy(key);
    Suggestion suggestion = {.typed = typed};
    for (Header header = 0; header < HEADER_COUNT; header++) {
        suggestion_offer(&suggestion, header_names[header]);
    }
    free(typed);
    if (suggestion.best == NULL || suggestion.distance > 1) {
        return true;
    }
    error_set(error, "unknown header '%.*s'", SPAN_ARGS(key));
    suggestion_explain(&suggestion, error);
    return false;
}

// A script with none of our headers may be anyone's, and its comments may say anything.
static bool read_header(ScriptHeaders *headers, Span line, bool uses_headers, Error *error) {
    Span value = {0};
    Span key = comment_key(line, &value);
    Header header = header_named(key);
    if (header != HEADER_COUNT) {
        return set_header(headers, header, value, error);
    }
    return !uses_headers || key.size == 0 || check_spelling(key, error);
}

static bool read_lines(Script *script, Error *error) {
    bool has_command = false;
    Span rest = script->archive.comment;
    const bool uses_headers = has_header(rest);
    for (size_t number = 1; rest.size > 0; number++) {
        Span text = span_trim(span_take_line(&rest));
        ScriptLine line;
        bool ok = script_line_parse(&line, text, NULL, error) &&
                  read_header(&script->headers, text, uses_headers, error);
        has_command |= line.words.count > 0;
        script_line_free(&line);
        if (!ok) {
            script->error_line = number;
            return false;
        }
    }
    return has_command || FAIL(error, "the case has no command, so it could never fail");
}

bool script_parse(Script *script, Span saved, Error *error) {
    *script = (Script){0};
    if (!txtar_normalize(&script->text, saved, error)) {
        return false;
    }
    script->archive = txtar_parse(buffer_span(&script->text));
    return read_lines(script, error) && txtar_check_names(&script->archive, error);
}

void script_free(Script *script) {
    strings_free(&script->headers.specs);
    strings_free(&script->headers.clauses);
    strings_free(&script->headers.rulings);
    strings_free(&script->headers.siblings);
    strings_free(&script->headers.only_via);
    txtar_free(&script->archive);
    buffer_free(&script->text);
}

#include "process/symptom.h"

#include "base/utf8.h"

#include <ctype.h>
#include <string.h>

static const char OMITTED[] = "…";

static bool is_letter(char byte) {
    return isalpha((unsigned char)byte) != 0;
}

// What follows the first `text` in the line; its data is NULL if there is none.
static Span after(Span line, const char *text) {
    for (; line.size > 0; line = span_from(line, 1)) {
        if (span_starts_with(line, text)) {
            return span_from(line, strlen(text));
        }
    }
    return (Span){0};
}

// ---- Choosing the lines ----

typedef struct {
    Span message;
    Span site; // the function that crashed, if there is a stack trace
} Headline;

// Python prints the innermost frame last, and then the exception.
static Headline read_python(Span rest) {
    Headline headline = {0};
    while (rest.size > 0) {
        Span line = span_take_line(&rest);
        if (span_starts_with(line, "  File ")) {
            headline = (Headline){.site = span_trim(after(line, ", in "))};
        } else if (is_letter(line.data[0]) && headline.message.size == 0) {
            headline.message = line;
        }
    }
    return headline;
}

// The innermost function of a Go, Java, .NET or Node.js stack trace, but for Go's own.
static Span first_frame(Span rest) {
    bool in_goroutine = false;
    while (rest.size > 0) {
        Span line = span_take_line(&rest);
        bool is_indented = is_among(line.data[0], " \t");
        line = span_trim(line);
        if (is_indented && span_starts_with(line, "at ")) {
            line = span_from(line, strlen("at "));
            return span_trim(span_take_until(&line, '('));
        }
        if (in_goroutine && !is_indented && !span_starts_with(line, "runtime.") &&
            !span_starts_with(line, "panic(")) {
            while (line.size > 0 && line.data[--line.size] != '(') {
            }
            return line;
        }
        in_goroutine |= span_starts_with(line, "goroutine ");
    }
    return (Span){0};
}

// How surely a line states the error; 0 for an empty line, a warning, or source that is quoted.
static int rank_line(Span line) {
    if (span_starts_with(line, "SUMMARY: ") || span_starts_with(line, "panic: ") ||
        span_starts_with(line, "Exception in thread ")) {
        return 4;
    }
    Span text = span_trim(line);
    Span gutter = span_trim(span_slice(text, 0, span_find(text, '|')));
    bool is_quoted = gutter.size < text.size &&
                     (gutter.size == 0 || span_to_number(gutter, 10, UINT32_MAX, &(uint64_t){0}));
    if (text.size == 0 || is_quoted || span_contains(line, "warning: ")) {
        return 0;
    }
    if (!is_among(line.data[0], " \t") &&
        (span_contains(line, "rror: ") || span_starts_with(line, "error["))) {
        return 3;
    }
    // A banner, such as "-- SYNTAX ERROR -----", says less than the sentence under it.
    return span_starts_with(text, "--") || span_starts_with(text, "==") ? 1 : 2;
}

static Headline find_headline(Span errors) {
    Headline headline = {.site = first_frame(errors)};
    int best = 0;
    for (Span rest = errors; rest.size > 0;) {
        Span line = span_take_line(&rest);
        if (span_starts_with(line, "Traceback (most recent call last):")) {
            return read_python(rest);
        }
        if (span_starts_with(line, "thread '") && span_contains(line, " panicked at ")) {
            Span place = after(line, " panicked at ");
            bool goes_on = span_ends_with(span_trim(line), ":");
            return goes_on ? (Headline){span_take_line(&rest), span_take_until(&place, ':')}
                           : (Headline){.message = place};
        }
        if (rank_line(line) > best) {
            best = rank_line(line);
            headline.message = line;
        }
    }
    return headline;
}

// ---- Leaving out the particulars ----

// The size of the quotation mark that starts the text, or 0.
static size_t quote_size(Span text) {
    static const char *const marks[] = {"\"", "'", "`", "‘", "’", "“", "”"};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (span_starts_with(text, marks[i])) {
            return strlen(marks[i]);
        }
    }
    return 0;
}

// Quoted text may hold quotes of its own, so all from the first mark to the last is left out. One
// inside a word is an apostrophe.
static void add_without_quotes(Buffer *out, Span line) {
    size_t from = line.size;
    size_t to = line.size;
    for (size_t at = 0; at < line.size; at++) {
        size_t size = quote_size(span_from(line, at));
        bool is_in_word = at > 0 && at + size < line.size && is_letter(line.data[at - 1]) &&
                          is_letter(line.data[at + size]);
        if (size > 0 && !is_in_word) {
            from = from < at ? from : at;
            to = at + size;
        }
    }
    buffer_add(out, span_slice(line, 0, from));
    buffer_add_text(out, from < to ? OMITTED : "");
    buffer_add(out, span_from(line, to));
}

// A path, a position, a number, an address, or a piece of the input.
static bool is_particular(Span word) {
    size_t letters = 0;
    for (size_t at = 0; at < word.size; at++) {
        char byte = word.data[at];
        bool starts_number = isdigit((unsigned char)byte) && letters == 0;
        if (starts_number || is_among(byte, "/\\") || (unsigned char)byte >= 0x80 ||
            (unsigned char)byte < ' ') {
            return true;
        }
        letters = is_letter(byte) || byte == '_' || (letters > 0 && isdigit((unsigned char)byte));
    }
    return letters == 0 && word.size == 1;
}

// A message that ends "variable x" or "token: +" names something of the input without quoting it.
static bool introduces_name(Span word) {
    Pool pool = {0};
    bool does = is_one_of(pool_copy(&pool, span_take_until(&word, ':')),
                          "variable name identifier argument parameter binding function key token "
                          "character escape sequence entity near got found");
    pool_free(&pool);
    return does;
}

static void add_without_particulars(Buffer *out, Span line) {
    Buffer unquoted = {0};
    add_without_quotes(&unquoted, span_trim(line));
    Span rest = buffer_span(&unquoted);
    Span before = span_of("");
    for (Span word; (word = span_take_word(&rest, " \t")).size > 0; before = word) {
        bool omits = is_particular(word) || (rest.size == 0 && introduces_name(before));
        if (out->size == 0 && ((omits && span_ends_with(word, ":")) || span_is(word, "error:"))) {
            continue; // "main.tya:1:8: error: " starts every message alike
        }
        if (!omits || !span_ends_with(buffer_span(out), OMITTED)) {
            buffer_add_text(out, out->size > 0 ? " " : "");
            buffer_add(out, omits ? span_of(OMITTED) : word);
        }
    }
    buffer_free(&unquoted);
}

Symptom symptom_of(FailureKind kind, Span errors, const char *account) {
    bool speaks = kind == KIND_REJECTED_VALID || kind == KIND_CRASH || kind == KIND_DIAGNOSTIC;
    Headline headline = speaks ? find_headline(errors) : (Headline){0};
    Buffer text = {0};
    if (headline.message.size > 0) {
        add_without_particulars(&text, headline.message);
    } else if (account != NULL) {
        add_without_particulars(&text, span_of(account));
    }
    if (kind == KIND_CRASH && headline.site.size > 0 && span_count(headline.site, ':') == 0) {
        buffer_format(&text, ", in %.*s", SPAN_ARGS(headline.site));
    }
    Symptom symptom = {.kind = kind};
    size_t size = text.size < SYMPTOM_MESSAGE_SIZE
                      ? text.size
                      : utf8_boundary(buffer_span(&text), SYMPTOM_MESSAGE_SIZE - 1);
    memcpy(symptom.message, buffer_text(&text), size);
    buffer_free(&text);
    return symptom;
}

bool symptom_equals(const Symptom *left, const Symptom *right) {
    return left->kind == right->kind && strcmp(left->message, right->message) == 0;
}

#include "common/encoding.h"
#include "core/characters.h"
#include "eval/builtins.h"
#include "eval/format.h"

static bool occurs_at(Slice text, size_t at, Slice wanted) {
    return at <= text.length && wanted.length <= text.length - at &&
           memcmp(text.bytes + at, wanted.bytes, wanted.length) == 0;
}

// Moves `at` to the next occurrence, or to the end. Empty text occurs nowhere.
static bool search(Machine *machine, Slice text, Slice wanted, size_t *at) {
    while (wanted.length > 0) {
        const char *first = memchr(text.bytes + *at, wanted.bytes[0], text.length - *at);
        const size_t next = first != NULL ? (size_t)(first - text.bytes) : text.length;
        if (!tr_spend_on_text(machine, next - *at + wanted.length)) {
            return false;
        }
        *at = next;
        if (first == NULL || occurs_at(text, next, wanted)) {
            return true;
        }
        ++*at;
    }
    *at = text.length;
    return true;
}

static bool builtin_split(Machine *machine, const Value *arguments, Value *out) {
    const Slice text = tr_slice(arguments[0]);
    const Slice separator = tr_slice(arguments[1]);
    if (separator.length == 0 && tr_is_strict(machine)) {
        return tr_stop_beyond_scope(machine, "an empty separator is");
    }
    bool ok = tr_new_array(machine, out);
    for (size_t start = 0; ok;) {
        size_t end = start;
        Value piece;
        ok = search(machine, text, separator, &end) &&
             tr_new_text(machine, VALUE_STRING, (Slice){text.bytes + start, end - start}, &piece) &&
             tr_array_push(machine, *out, piece);
        if (end == text.length) {
            break;
        }
        start = end + separator.length;
    }
    return ok;
}

static bool builtin_join(Machine *machine, const Value *arguments, Value *out) {
    Vector text = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < tr_length(arguments[0]); i++) {
        ok = (i == 0 || tr_format(machine, arguments[1], &text)) &&
             tr_format(machine, tr_elements(arguments[0])[i], &text);
    }
    return tr_finish_string(machine, ok, &text, out);
}

static bool builtin_replace(Machine *machine, const Value *arguments, Value *out) {
    Value pieces;
    return builtin_split(machine, arguments, &pieces) &&
           builtin_join(machine, (Value[]){pieces, arguments[2]}, out);
}

static bool is_trimmed(char c) {
    return tr_is_whitespace(c) || c == '\r';
}

static bool builtin_trim(Machine *machine, const Value *arguments, Value *out) {
    Slice text = tr_slice(arguments[0]);
    while (text.length > 0 && is_trimmed(text.bytes[0])) {
        text = (Slice){text.bytes + 1, text.length - 1};
    }
    while (text.length > 0 && is_trimmed(text.bytes[text.length - 1])) {
        text.length--;
    }
    return tr_spend(machine, (arguments[0].text->length - text.length) / 8) &&
           tr_new_text(machine, VALUE_STRING, text, out);
}

static bool builtin_contains(Machine *machine, const Value *arguments, Value *out) {
    size_t at = 0;
    const bool ok = search(machine, tr_slice(arguments[0]), tr_slice(arguments[1]), &at);
    *out = tr_bool(at < arguments[0].text->length || arguments[1].text->length == 0);
    return ok;
}

static bool builtin_starts_with(Machine *machine, const Value *arguments, Value *out) {
    *out = tr_bool(occurs_at(tr_slice(arguments[0]), 0, tr_slice(arguments[1])));
    return tr_spend_on_text(machine, arguments[1].text->length);
}

static bool builtin_ends_with(Machine *machine, const Value *arguments, Value *out) {
    const Slice text = tr_slice(arguments[0]);
    const Slice suffix = tr_slice(arguments[1]);
    *out = tr_bool(suffix.length <= text.length &&
                   occurs_at(text, text.length - suffix.length, suffix));
    return tr_spend_on_text(machine, suffix.length);
}

static bool builtin_byte_len(Machine *machine, const Value *arguments, Value *out) {
    (void)machine;
    *out = tr_int((int64_t)arguments[0].text->length);
    return true;
}

static bool builtin_char_len(Machine *machine, const Value *arguments, Value *out) {
    const Slice text = tr_slice(arguments[0]);
    *out = tr_int(0);
    for (size_t i = 0; i < text.length; i++) {
        out->integer += tr_is_continuation(text.bytes[i]) ? 0 : 1;
    }
    return tr_spend(machine, text.length / 8);
}

static bool builtin_ord(Machine *machine, const Value *arguments, Value *out) {
    if (arguments[0].text->length == 0) {
        return tr_raise(machine, "ord needs a string that is not empty");
    }
    *out = tr_int((uint8_t)arguments[0].text->bytes[0]);
    return true;
}

static bool builtin_chr(Machine *machine, const Value *arguments, Value *out) {
    if (arguments[0].integer < 0 || arguments[0].integer > UINT8_MAX) {
        return tr_raise(machine, "chr needs an integer from 0 to 255");
    }
    const char byte = (char)arguments[0].integer;
    return tr_new_text(machine, VALUE_STRING, (Slice){&byte, 1}, out);
}

static bool change_case(Machine *machine, Slice text, bool (*is_changed)(char), Value *out) {
    if (!tr_spend(machine, text.length / 8) || !tr_new_text(machine, VALUE_STRING, text, out)) {
        return false;
    }
    for (size_t i = 0; i < text.length; i++) {
        if (tr_is_continuation(text.bytes[i])) {
            return tr_stop_beyond_scope(machine, "the case of text that is not ASCII is");
        }
        out->text->bytes[i] = (char)(text.bytes[i] ^ (is_changed(text.bytes[i]) ? 'a' ^ 'A' : 0));
    }
    return true;
}

static bool method_upper(Machine *machine, const Value *arguments, Value *out) {
    return change_case(machine, tr_slice(arguments[0]), tr_is_lower, out);
}

static bool method_lower(Machine *machine, const Value *arguments, Value *out) {
    return change_case(machine, tr_slice(arguments[0]), tr_is_upper, out);
}

const Builtin TR_STRING_BUILTINS[] = {
    {"split", "ss", builtin_split, "split"},
    {"join", "as", builtin_join, "join"},
    {"replace", "sss", builtin_replace, "replace"},
    {"trim", "s", builtin_trim, "trim"},
    {"contains", "ss", builtin_contains, "contains"},
    {"starts_with", "ss", builtin_starts_with, "starts_with"},
    {"ends_with", "ss", builtin_ends_with, "ends_with"},
    {"byte_len", "s", builtin_byte_len, "byte_len"},
    {"char_len", "s", builtin_char_len, "char_len"},
    {"ord", "s", builtin_ord, NULL},
    {"chr", "i", builtin_chr, NULL},
    {NULL, "s", builtin_char_len, "len"},
    {NULL, "s", method_upper, "upper"},
    {NULL, "s", method_lower, "lower"},
    {NULL, NULL, NULL, NULL},
};

#include "common/encoding.h"
#include "eval/dict.h"
#include "eval/operations.h"

#include <string.h>

static bool is_position(Value index, size_t length, size_t *position) {
    int64_t integer = 0;
    const bool is_inside =
        tr_as_integer(index, &integer) && integer >= 0 && (uint64_t)integer < length;
    *position = is_inside ? (size_t)integer : 0;
    return is_inside;
}

static bool get_by_key(Machine *machine, Value target, Slice key, Value *out) {
    static const char MESSAGE[] = "message";
    if (target.kind == VALUE_DICT) {
        Entry *entry = NULL;
        const bool ok = tr_dict_find(machine, target.dict, key, &entry);
        *out = entry != NULL ? entry->value : tr_nil();
        return ok;
    }
    const bool is_message = target.kind == VALUE_ERROR && key.length == strlen(MESSAGE) &&
                            memcmp(key.bytes, MESSAGE, key.length) == 0;
    if (!is_message && tr_is_strict(machine)) {
        return tr_stop_beyond_scope(machine,
                                    "the details of an error, other than its message, are");
    }
    return !is_message || tr_new_text(machine, VALUE_STRING, tr_slice(target), out);
}

Slice tr_character_at(Slice text, size_t at) {
    size_t end = at + 1;
    while (end < text.length && tr_is_continuation(text.bytes[end])) {
        end++;
    }
    return (Slice){text.bytes + at, end - at};
}

static bool get_character(Machine *machine, Slice text, int64_t index, Value *out) {
    size_t at = 0;
    for (; index > 0 && at < text.length; index--) {
        at += tr_character_at(text, at).length;
    }
    return tr_spend(machine, at / 4) &&
           (at == text.length ||
            tr_new_text(machine, VALUE_STRING, tr_character_at(text, at), out));
}

// The index must suit the target, a string counts code points, and past the end is nil.
static bool get_strictly(Machine *machine, Value target, Value index, Value *out) {
    int64_t position = 0;
    if (index.kind == VALUE_STRING && (target.kind == VALUE_DICT || target.kind == VALUE_ERROR)) {
        return get_by_key(machine, target, tr_slice(index), out);
    }
    if (!tr_as_integer(index, &position) ||
        (target.kind != VALUE_ARRAY && target.kind != VALUE_STRING && target.kind != VALUE_BYTES)) {
        return tr_runtime_error(machine, "cannot index %s with %s", tr_kind_name(target.kind),
                                tr_kind_name(index.kind));
    }
    if (position < 0) {
        return tr_runtime_error(machine, "an index cannot be negative");
    }
    if (target.kind == VALUE_STRING) {
        return get_character(machine, tr_slice(target), position, out);
    }
    size_t at = 0;
    if (is_position(index, target.kind == VALUE_ARRAY ? tr_length(target) : target.text->length,
                    &at)) {
        *out = target.kind == VALUE_ARRAY ? tr_elements(target)[at]
                                          : tr_int((uint8_t)target.text->bytes[at]);
    }
    return true;
}

// Before the strict version, whatever is not there reads as nil, except in bytes.
bool tr_get_index(Machine *machine, Value target, Value index, Value *out) {
    size_t at = 0;
    *out = tr_nil();
    if (tr_is_strict(machine)) {
        return get_strictly(machine, target, index, out);
    }
    if (target.kind == VALUE_BYTES) {
        if (!is_position(index, target.text->length, &at)) {
            return tr_raise(machine, "bytes index out of range");
        }
        *out = tr_int((uint8_t)target.text->bytes[at]);
    } else if (index.kind == VALUE_STRING) {
        return get_by_key(machine, target, tr_slice(index), out);
    } else if (target.kind == VALUE_ARRAY && is_position(index, tr_length(target), &at)) {
        *out = tr_elements(target)[at];
    } else if (target.kind == VALUE_STRING && is_position(index, target.text->length, &at)) {
        return tr_new_text(machine, VALUE_STRING, (Slice){target.text->bytes + at, 1}, out);
    }
    return true;
}

bool tr_set_index(Machine *machine, Value target, Value index, Value value) {
    if (target.kind == VALUE_DICT && index.kind == VALUE_STRING) {
        return tr_dict_set(machine, target.dict, index, value);
    }
    if (target.kind != VALUE_ARRAY || !tr_is_number(index)) {
        return tr_runtime_error(machine, "cannot assign into %s with an index of kind %s",
                                tr_kind_name(target.kind), tr_kind_name(index.kind));
    }
    size_t at = 0;
    if (!is_position(index, tr_length(target), &at)) {
        return tr_runtime_error(machine, "index out of range for an array of %zu",
                                tr_length(target));
    }
    tr_elements(target)[at] = value;
    return true;
}

// Tya 0.25: the builtins of the bytes type.
#include "common/encoding.h"
#include "eval/builtins.h"
#include "eval/operations.h"

static bool builtin_bytes(Machine *machine, const Value *arguments, Value *out) {
    const size_t length = tr_length(arguments[0]);
    if (!tr_spend(machine, length) ||
        !tr_new_text(machine, VALUE_BYTES, (Slice){NULL, length}, out)) {
        return false;
    }
    for (size_t i = 0; i < length; i++) {
        int64_t byte = 0;
        if (!tr_as_integer(tr_elements(arguments[0])[i], &byte) || byte < 0 || byte > UINT8_MAX) {
            return tr_raise(machine, "bytes needs integers from 0 to 255");
        }
        out->text->bytes[i] = (char)byte;
    }
    return true;
}

static bool builtin_bytes_of(Machine *machine, const Value *arguments, Value *out) {
    return tr_new_text(machine, VALUE_BYTES, tr_slice(arguments[0]), out);
}

static bool builtin_bytes_text(Machine *machine, const Value *arguments, Value *out) {
    const Slice bytes = tr_slice(arguments[0]);
    if (!tr_spend(machine, bytes.length / 4)) {
        return false;
    }
    for (size_t at = 0, size = 0; at < bytes.length; at += size) {
        uint32_t code_point = 0;
        size = tr_utf8_decode(bytes.bytes + at, bytes.length - at, &code_point);
        if (size == 0) {
            return tr_raise(machine, "bytes_text needs valid UTF-8");
        }
    }
    return tr_new_text(machine, VALUE_STRING, bytes, out);
}

static bool builtin_bytes_array(Machine *machine, const Value *arguments, Value *out) {
    const Slice bytes = tr_slice(arguments[0]);
    bool ok = tr_new_array(machine, out);
    for (size_t i = 0; ok && i < bytes.length; i++) {
        ok = tr_array_push(machine, *out, tr_int((uint8_t)bytes.bytes[i]));
    }
    return ok;
}

static bool builtin_bytes_concat(Machine *machine, const Value *arguments, Value *out) {
    return tr_calculate(machine, TOKEN_PLUS, arguments[0], arguments[1], out);
}

static bool builtin_bytes_slice(Machine *machine, const Value *arguments, Value *out) {
    const Slice bytes = tr_slice(arguments[0]);
    const int64_t start = arguments[1].integer;
    const int64_t end = arguments[2].integer;
    if (start < 0 || end < start || (uint64_t)end > bytes.length) {
        return tr_raise(machine, "bytes_slice is out of range");
    }
    return tr_new_text(machine, VALUE_BYTES, (Slice){bytes.bytes + start, (size_t)(end - start)},
                       out);
}

const Builtin TR_BYTES_BUILTINS[] = {
    {"bytes", "a", builtin_bytes, NULL},
    {"bytes_of", "s", builtin_bytes_of, "bytes"},
    {"bytes_text", "b", builtin_bytes_text, NULL},
    {"bytes_array", "b", builtin_bytes_array, NULL},
    {"bytes_concat", "bb", builtin_bytes_concat, NULL},
    {"bytes_slice", "bii", builtin_bytes_slice, NULL},
    {NULL, NULL, NULL, NULL},
};

#include "core/characters.h"
#include "eval/builtins.h"
#include "eval/format.h"
#include "syntax/number.h"

#include <math.h>

typedef struct {
    const char *at;
    const char *end;
} Reader;

static bool accept(Reader *reader, char c) {
    const bool is_there = reader->at < reader->end && *reader->at == c;
    reader->at += is_there ? 1 : 0;
    return is_there;
}

static bool read_minus(Reader *reader) {
    return !accept(reader, '+') && accept(reader, '-');
}

static size_t read_digits(Reader *reader) {
    const char *start = reader->at;
    while (reader->at < reader->end && tr_is_digit(*reader->at)) {
        reader->at++;
    }
    return (size_t)(reader->at - start);
}

static int64_t read_exponent(Reader *reader) {
    if (!accept(reader, 'e') && !accept(reader, 'E')) {
        return 0;
    }
    const bool is_negative = read_minus(reader);
    const char *digits = reader->at;
    int64_t exponent = 0;
    if (!tr_read_integer(digits, read_digits(reader), &exponent) || exponent > INT32_MAX) {
        exponent = INT32_MAX;
    }
    return is_negative ? -exponent : exponent;
}

// The decimal number that starts the text, or 0 if none does. `is_all` tells if it is all the text.
static Value read_number(Slice text, bool *is_all) {
    Reader reader = {text.bytes, text.bytes + text.length};
    while (reader.at < reader.end && tr_is_whitespace(*reader.at)) {
        reader.at++;
    }
    const bool is_negative = read_minus(&reader);
    const char *digits = reader.at;
    const size_t whole_length = read_digits(&reader);
    const size_t length =
        accept(&reader, '.') ? whole_length + 1 + read_digits(&reader) : whole_length;
    const int64_t exponent = read_exponent(&reader);
    *is_all = whole_length > 0 && reader.at == reader.end;
    int64_t integer = 0;
    if (length == whole_length && exponent == 0 && tr_read_integer(digits, length, &integer)) {
        return tr_int(is_negative ? -integer : integer);
    }
    const double real = tr_read_float(digits, length, exponent);
    return tr_float(is_negative ? -real : real);
}

static bool builtin_to_number(Machine *machine, const Value *arguments, Value *out) {
    if (arguments[0].kind == VALUE_STRING) {
        bool is_all = false;
        *out = read_number(tr_slice(arguments[0]), &is_all);
        if (!is_all && tr_is_strict(machine)) {
            return tr_stop_beyond_scope(machine, "converting text that is no number is");
        }
        return tr_spend(machine, 16 + arguments[0].text->length / 4);
    }
    *out = arguments[0];
    return tr_is_number(*out) ||
           tr_runtime_error(machine, "cannot convert %s to a number", tr_kind_name(out->kind));
}

static bool builtin_to_float(Machine *machine, const Value *arguments, Value *out) {
    if (!builtin_to_number(machine, arguments, out)) {
        return false;
    }
    *out = tr_float(tr_as_double(*out));
    return true;
}

static bool builtin_to_int(Machine *machine, const Value *arguments, Value *out) {
    if (!builtin_to_number(machine, arguments, out)) {
        return false;
    }
    int64_t integer = 0;
    if (!tr_as_integer(out->kind == VALUE_FLOAT ? tr_float(trunc(out->real)) : *out, &integer)) {
        return tr_fail_with_value(machine, "integer overflow in to_int", *out);
    }
    *out = tr_int(integer);
    return true;
}

static bool builtin_to_string(Machine *machine, const Value *arguments, Value *out) {
    return tr_to_string(machine, arguments[0], out);
}

const Builtin TR_CONVERSION_BUILTINS[] = {
    {"to_string", "*", builtin_to_string, "to_string"},
    {"to_number", "*", builtin_to_number, "to_number"},
    {"to_float", "*", builtin_to_float, "to_f"},
    {"to_int", "*", builtin_to_int, "to_i"},
    {NULL, "*", builtin_to_string, "to_s"},
    {NULL, NULL, NULL, NULL},
};

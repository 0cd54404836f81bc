#include "eval/format.h"

#include "core/characters.h"
#include "syntax/number.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    SMALL_INTEGER = 1000000, // from here on the public compiler prints an exponent
    STEPS_PER_NUMBER = 8,
    STEPS_PER_FLOAT = 400
};

typedef struct {
    char digits[DBL_DECIMAL_DIG + 1];
    int count;
    int exponent; // of the first digit
} Decimal;

static Decimal round_to(double magnitude, int count) {
    char printed[48];
    snprintf(printed, sizeof printed, "%.*e", count - 1, magnitude);
    Decimal decimal = {.count = 0};
    const char *at = printed;
    for (; *at != 'e'; at++) {
        if (tr_is_digit(*at)) {
            decimal.digits[decimal.count++] = *at;
        }
    }
    decimal.exponent = (int)strtol(at + 1, NULL, 10);
    return decimal;
}

static bool reads_back(const Decimal *decimal, double magnitude) {
    return tr_read_float(decimal->digits, (size_t)decimal->count,
                         decimal->exponent - decimal->count + 1) == magnitude;
}

static Decimal shortest_decimal(double magnitude) {
    for (int count = 1; count < DBL_DECIMAL_DIG; count++) {
        Decimal decimal = round_to(magnitude, count);
        if (reads_back(&decimal, magnitude)) {
            return decimal;
        }
        // Above a power of two the gap doubles, so the next decimal up may read back instead.
        if (decimal.digits[count - 1]++ != '9' && reads_back(&decimal, magnitude)) {
            return decimal;
        }
    }
    return round_to(magnitude, DBL_DECIMAL_DIG);
}

static bool format_float(Session *session, double real, Vector *text) {
    static const char ZEROS[] = "000000000000000000000";
    if (isnan(real)) {
        return tr_append_string(session, text, "nan");
    }
    if (isinf(real)) {
        return tr_append_string(session, text, real < 0 ? "-inf" : "inf");
    }
    const char *sign = signbit(real) ? "-" : "";
    const Decimal decimal = shortest_decimal(fabs(real));
    const char *digits = decimal.digits;
    const int whole = decimal.exponent + 1;
    char printed[64];
    if (whole > 21 || whole < -5) {
        snprintf(printed, sizeof printed, "%s%c%s%se%+03d", sign, digits[0],
                 decimal.count > 1 ? "." : "", digits + 1, decimal.exponent);
    } else if (whole <= 0) {
        snprintf(printed, sizeof printed, "%s0.%.*s%s", sign, -whole, ZEROS, digits);
    } else if (whole >= decimal.count) {
        snprintf(printed, sizeof printed, "%s%s%.*s", sign, digits, whole - decimal.count, ZEROS);
    } else {
        snprintf(printed, sizeof printed, "%s%.*s.%s", sign, whole, digits, digits + whole);
    }
    return tr_append_string(session, text, printed);
}

static bool format_elements(Machine *machine, Value array, Vector *text) {
    for (size_t i = 0; i < tr_length(array); i++) {
        if ((i > 0 && !tr_append_string(machine->session, text, ", ")) ||
            !tr_format(machine, tr_elements(array)[i], text)) {
            return false;
        }
    }
    return true;
}

static bool format_entries(Machine *machine, const Dict *dict, Vector *text) {
    const Entry *entries = dict->entries.items;
    const char *separator = "";
    for (size_t i = 0; i < dict->entries.count; i++) {
        if (entries[i].key.kind == VALUE_NIL) {
            continue;
        }
        if (!tr_append_string(machine->session, text, separator) ||
            !tr_format(machine, entries[i].key, text) ||
            !tr_append_string(machine->session, text, ": ") ||
            !tr_format(machine, entries[i].value, text)) {
            return false;
        }
        separator = ", ";
    }
    return tr_spend(machine, dict->entries.count);
}

static bool format_collection(Machine *machine, Value value, Vector *text) {
    Session *session = machine->session;
    const bool is_array = value.kind == VALUE_ARRAY;
    if (value.object->is_being_printed) {
        const char *marker = is_array ? "[...]" : "{...}";
        return tr_append_string(session, text, tr_is_strict(machine) ? "<cycle>" : marker);
    }
    value.object->is_being_printed = true;
    const bool ok = tr_has_stack(session, machine->here) &&
                    tr_append_string(session, text, is_array ? "[" : "{") &&
                    (is_array ? format_elements(machine, value, text)
                              : format_entries(machine, value.dict, text)) &&
                    tr_append_string(session, text, is_array ? "]" : "}");
    value.object->is_being_printed = false;
    return ok;
}

static bool format_text(Machine *machine, Value value, Vector *text) {
    return tr_spend_on_text(machine, value.text->length) &&
           tr_append(machine->session, text, value.text->bytes, value.text->length);
}

static bool is_settled(Value value) {
    return value.kind == VALUE_NIL || value.kind == VALUE_BOOL || value.kind == VALUE_STRING ||
           (value.kind == VALUE_INT && value.integer > -SMALL_INTEGER &&
            value.integer < SMALL_INTEGER);
}

bool tr_format(Machine *machine, Value value, Vector *text) {
    Session *session = machine->session;
    if (!is_settled(value)) {
        tr_rests_on(session, TYAREF_RULING_T20);
    }
    if (!tr_spend(machine, value.kind == VALUE_FLOAT ? STEPS_PER_FLOAT : STEPS_PER_NUMBER)) {
        return false;
    }
    char printed[32];
    switch (value.kind) {
    case VALUE_NIL:
        return tr_append_string(session, text, "nil");
    case VALUE_BOOL:
        return tr_append_string(session, text, value.boolean ? "true" : "false");
    case VALUE_INT:
        snprintf(printed, sizeof printed, "%" PRId64, value.integer);
        return tr_append_string(session, text, printed);
    case VALUE_FLOAT:
        return format_float(session, value.real, text);
    case VALUE_STRING:
        return format_text(machine, value, text);
    case VALUE_BYTES:
        snprintf(printed, sizeof printed, "<bytes:%zu>", value.text->length);
        return tr_append_string(session, text, printed);
    case VALUE_ERROR:
        return (tr_is_strict(machine) || tr_append_string(session, text, "error: ")) &&
               format_text(machine, value, text);
    case VALUE_ARRAY:
    case VALUE_DICT:
        return format_collection(machine, value, text);
    default:
        return tr_append_string(session, text, "[function]");
    }
}

bool tr_finish_string(Machine *machine, bool ok, Vector *text, Value *out) {
    ok = ok && tr_new_text(machine, VALUE_STRING, (Slice){text->items, text->count}, out);
    tr_vector_free(machine->session, text);
    return ok;
}

bool tr_to_string(Machine *machine, Value value, Value *out) {
    if (value.kind == VALUE_STRING) {
        *out = value;
        return true;
    }
    Vector text = {0};
    return tr_finish_string(machine, tr_format(machine, value, &text), &text, out);
}

bool tr_fail_with_value(Machine *machine, const char *lead, Value value) {
    Value string;
    if (!tr_to_string(machine, value, &string)) {
        return false;
    }
    const size_t length = string.text->length;
    return tr_runtime_error(machine, "%s: %.*s", lead,
                            length < TYAREF_MESSAGE_SIZE ? (int)length : TYAREF_MESSAGE_SIZE,
                            string.text->bytes);
}

#include "eval/operations.h"

#include "syntax/number.h"

#include <math.h>
#include <string.h>

bool tr_reject_operands(Machine *machine, Value left, Value right) {
    const Span here = machine->here;
    return tr_runtime_error(machine, "cannot apply %.*s to %s and %s",
                            tr_shown(here.end - here.start), machine->session->text + here.start,
                            tr_kind_name(left.kind), tr_kind_name(right.kind));
}

static bool overflows(TokenType operation, int64_t a, int64_t b) {
    switch (operation) {
    case TOKEN_PLUS:
        return b > 0 ? a > INT64_MAX - b : a < INT64_MIN - b;
    case TOKEN_MINUS:
        return b > 0 ? a < INT64_MIN + b : a > INT64_MAX + b;
    case TOKEN_STAR:
        if (a > 0) {
            return b > 0 ? a > INT64_MAX / b : b < INT64_MIN / a;
        }
        return a != 0 && (b > 0 ? a < INT64_MIN / b : b < INT64_MAX / a);
    default:
        return operation == TOKEN_SLASH && a == INT64_MIN && b == -1;
    }
}

static double calculate_floats(TokenType operation, double a, double b) {
    switch (operation) {
    case TOKEN_PLUS:
        return a + b;
    case TOKEN_MINUS:
        return a - b;
    case TOKEN_STAR:
        return a * b;
    case TOKEN_SLASH:
        return a / b;
    default:
        return fmod(a, b);
    }
}

static Value calculate_integers(TokenType operation, int64_t a, int64_t b) {
    switch (operation) {
    case TOKEN_PLUS:
        return tr_int(a + b);
    case TOKEN_MINUS:
        return tr_int(a - b);
    case TOKEN_STAR:
        return tr_int(a * b);
    case TOKEN_SLASH:
        return b != 0 && a % b == 0 ? tr_int(a / b) : tr_float((double)a / (double)b);
    default:
        return tr_int(b == -1 || b == 0 ? 0 : a % b);
    }
}

static bool shift(Machine *machine, TokenType operation, int64_t bits, int64_t count, Value *out) {
    if (count < 0) {
        return tr_raise(machine, "negative shift count");
    }
    if (operation == TOKEN_SHIFT_LEFT) {
        *out = tr_int(count < 64 ? (int64_t)((uint64_t)bits << count) : 0);
    } else {
        count = count < 63 ? count : 63;
        *out = tr_int(bits < 0 ? ~(~bits >> count) : bits >> count);
    }
    return true;
}

static bool calculate_bits(Machine *machine, TokenType operation, Value left, Value right,
                           Value *out) {
    int64_t a = 0;
    int64_t b = 0;
    if (tr_is_strict(machine) && tr_as_integer(left, &a) && tr_as_integer(right, &b)) {
        left = tr_int(a);
        right = tr_int(b);
    }
    if (left.kind != VALUE_INT || right.kind != VALUE_INT) {
        return tr_raise(machine, "bitwise operators need integers");
    }
    switch (operation) {
    case TOKEN_AMPERSAND:
        *out = tr_int(left.integer & right.integer);
        return true;
    case TOKEN_PIPE:
        *out = tr_int(left.integer | right.integer);
        return true;
    case TOKEN_CARET:
        *out = tr_int(left.integer ^ right.integer);
        return true;
    default:
        return shift(machine, operation, left.integer, right.integer, out);
    }
}

static bool concatenate(Machine *machine, Value left, Value right, Value *out) {
    const size_t length = left.text->length + right.text->length;
    if (!tr_new_text(machine, left.kind, (Slice){NULL, length}, out)) {
        return false;
    }
    memcpy(out->text->bytes, left.text->bytes, left.text->length);
    memcpy(out->text->bytes + left.text->length, right.text->bytes, right.text->length);
    return true;
}

bool tr_calculate(Machine *machine, TokenType operation, Value left, Value right, Value *out) {
    if (operation < TOKEN_PLUS || operation > TOKEN_PERCENT) {
        return calculate_bits(machine, operation, left, right, out);
    }
    if (operation == TOKEN_PLUS && left.kind == right.kind &&
        (left.kind == VALUE_STRING || left.kind == VALUE_BYTES)) {
        return concatenate(machine, left, right, out);
    }
    if (!tr_is_number(left) || !tr_is_number(right)) {
        return tr_reject_operands(machine, left, right);
    }
    const bool is_division = operation == TOKEN_SLASH && tr_is_strict(machine);
    if ((is_division || operation == TOKEN_PERCENT) && tr_as_double(right) == 0) {
        tr_rests_on(machine->session, TYAREF_RULING_Y20);
        return tr_runtime_error(machine, "%sdivision by zero",
                                is_division ? "" : "remainder of a ");
    }
    if (left.kind == VALUE_FLOAT || right.kind == VALUE_FLOAT) {
        *out = tr_float(calculate_floats(operation, tr_as_double(left), tr_as_double(right)));
        return operation != TOKEN_PERCENT || !tr_is_strict(machine) ||
               tr_reject_operands(machine, left, right);
    }
    if (overflows(operation, left.integer, right.integer)) {
        return tr_fail(machine->session, tr_overflow_error(machine->session, TYAREF_ERROR_RUNTIME),
                       machine->here, "integer overflow: the result does not fit in 64 bits");
    }
    *out = is_division ? tr_int(left.integer / right.integer)
                       : calculate_integers(operation, left.integer, right.integer);
    return true;
}

bool tr_negate(Machine *machine, TokenType operation, Value operand, Value *out) {
    if (operation == TOKEN_TILDE) {
        return calculate_bits(machine, TOKEN_CARET, tr_int(-1), operand, out);
    }
    return tr_is_number(operand)
               ? tr_calculate(machine, TOKEN_STAR, tr_int(-1), operand, out)
               : tr_runtime_error(machine, "cannot apply - to %s", tr_kind_name(operand.kind));
}

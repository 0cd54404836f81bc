#include "eval/dict.h"
#include "eval/operations.h"

#include <string.h>

typedef enum {
    ORDER_LESS,
    ORDER_SAME,
    ORDER_GREATER,
    ORDER_NONE // one side is NaN
} Order;

static Order order_of(bool is_less, bool is_same, bool is_greater) {
    if (is_same) {
        return ORDER_SAME;
    }
    if (is_less) {
        return ORDER_LESS;
    }
    return is_greater ? ORDER_GREATER : ORDER_NONE;
}

static Order order_numbers(Value left, Value right) {
    // Whole numbers compare as integers, since a double cannot hold every int64_t.
    int64_t a = 0;
    int64_t b = 0;
    const bool left_fits = tr_as_integer(left, &a);
    const bool right_fits = tr_as_integer(right, &b);
    if (left_fits && right_fits) {
        return order_of(a < b, a == b, b < a);
    }
    const double x = tr_as_double(left);
    const double y = tr_as_double(right);
    if (x == y && left_fits != right_fits) {
        return left_fits ? ORDER_LESS : ORDER_GREATER; // an int rounded up to 2^63
    }
    return order_of(x < y, x == y, y < x);
}

static bool order_texts(Machine *machine, const Text *left, const Text *right, Order *order) {
    const size_t shorter = left->length < right->length ? left->length : right->length;
    const int sign = memcmp(left->bytes, right->bytes, shorter);
    *order = sign != 0
                 ? order_of(sign < 0, false, true)
                 : order_of(left->length < right->length, left->length == right->length, true);
    return tr_spend_on_text(machine, shorter);
}

bool tr_equal(Machine *machine, Value left, Value right, bool *is_equal) {
    if (tr_is_number(left) && tr_is_number(right)) {
        *is_equal = order_numbers(left, right) == ORDER_SAME;
    } else if (left.kind != right.kind || left.kind == VALUE_NIL) {
        *is_equal = left.kind == right.kind;
    } else if (left.kind == VALUE_BOOL) {
        *is_equal = left.boolean == right.boolean;
    } else if (left.kind == VALUE_BUILTIN) {
        *is_equal = left.builtin == right.builtin;
    } else if (left.kind >= VALUE_ARRAY) {
        *is_equal = left.object == right.object;
    } else {
        Order order = ORDER_NONE;
        const bool ok = order_texts(machine, left.text, right.text, &order);
        *is_equal = order == ORDER_SAME;
        return ok;
    }
    return true;
}

static bool equal_arrays(Machine *machine, Value left, Value right, bool *is_equal) {
    *is_equal = tr_length(left) == tr_length(right);
    for (size_t i = 0; *is_equal && i < tr_length(left); i++) {
        if (!tr_deep_equal(machine, tr_elements(left)[i], tr_elements(right)[i], is_equal)) {
            return false;
        }
    }
    return true;
}

static bool equal_dicts(Machine *machine, const Dict *left, const Dict *right, bool *is_equal) {
    const Entry *entries = left->entries.items;
    *is_equal = left->count == right->count;
    for (size_t i = 0; *is_equal && i < left->entries.count; i++) {
        Entry *other = NULL;
        if (entries[i].key.kind == VALUE_NIL) {
            continue;
        }
        if (!tr_dict_find(machine, right, tr_slice(entries[i].key), &other)) {
            return false;
        }
        *is_equal = other != NULL;
        if (other != NULL && !tr_deep_equal(machine, entries[i].value, other->value, is_equal)) {
            return false;
        }
    }
    return tr_spend(machine, left->entries.count);
}

bool tr_deep_equal(Machine *machine, Value left, Value right, bool *is_equal) {
    if (!tr_spend(machine, 2) || !tr_has_stack(machine->session, machine->here) ||
        !tr_equal(machine, left, right, is_equal)) {
        return false;
    }
    if (*is_equal || left.kind != right.kind) {
        return true;
    }
    if (left.kind == VALUE_ARRAY) {
        return equal_arrays(machine, left, right, is_equal);
    }
    return left.kind != VALUE_DICT || equal_dicts(machine, left.dict, right.dict, is_equal);
}

bool tr_compare(Machine *machine, TokenType operation, Value left, Value right, Value *out) {
    if (operation == TOKEN_EQUAL || operation == TOKEN_NOT_EQUAL) {
        bool is_equal = false;
        const bool ok =
            (tr_is_strict(machine) ? tr_deep_equal : tr_equal)(machine, left, right, &is_equal);
        *out = tr_bool(is_equal == (operation == TOKEN_EQUAL));
        return ok;
    }
    Order order = ORDER_NONE;
    if (tr_is_number(left) && tr_is_number(right)) {
        order = order_numbers(left, right);
    } else if (left.kind != VALUE_STRING || right.kind != VALUE_STRING || tr_is_strict(machine)) {
        return tr_reject_operands(machine, left, right);
    } else if (!order_texts(machine, left.text, right.text, &order)) {
        return false;
    }
    const bool wants_less = operation == TOKEN_LESS || operation == TOKEN_LESS_EQUAL;
    const bool allows_same = operation == TOKEN_LESS_EQUAL || operation == TOKEN_GREATER_EQUAL;
    *out = tr_bool(order == (wants_less ? ORDER_LESS : ORDER_GREATER) ||
                   (allows_same && order == ORDER_SAME));
    return true;
}

// Output, errors, assertions and ending the program.
#include "eval/builtins.h"
#include "eval/format.h"
#include "eval/operations.h"

#include <string.h>

static bool builtin_print(Machine *machine, const Value *arguments, Value *out) {
    (void)out;
    Value line;
    // Output costs more than copying, so that an endless loop cannot fill a disk.
    return tr_to_string(machine, arguments[0], &line) &&
           tr_spend(machine, 16 + line.text->length / 2) &&
           tr_write(machine->session, line.text->bytes, line.text->length) &&
           tr_write(machine->session, "\n", 1);
}

static bool builtin_error(Machine *machine, const Value *arguments, Value *out) {
    Value message;
    return tr_to_string(machine, arguments[0], &message) &&
           tr_new_text(machine, VALUE_ERROR, tr_slice(message), out);
}

static bool builtin_kind(Machine *machine, const Value *arguments, Value *out) {
    int64_t whole = 0;
    const char *name =
        tr_kind_name(tr_as_integer(arguments[0], &whole) ? VALUE_INT : arguments[0].kind);
    return tr_new_text(machine, VALUE_STRING, (Slice){name, strlen(name)}, out);
}

static bool builtin_equal(Machine *machine, const Value *arguments, Value *out) {
    *out = tr_bool(false);
    return tr_deep_equal(machine, arguments[0], arguments[1], &out->boolean);
}

static bool builtin_assert(Machine *machine, const Value *arguments, Value *out) {
    (void)out;
    return tr_is_truthy(arguments[0]) || tr_runtime_error(machine, "assertion failed");
}

static bool builtin_assert_equal(Machine *machine, const Value *arguments, Value *out) {
    (void)out;
    bool is_equal = false;
    if (!tr_deep_equal(machine, arguments[0], arguments[1], &is_equal)) {
        return false;
    }
    Value expected;
    Value actual;
    return is_equal || (tr_to_string(machine, arguments[0], &expected) &&
                        tr_to_string(machine, arguments[1], &actual) &&
                        tr_runtime_error(machine, "assert_equal failed: expected %.*s, actual %.*s",
                                         tr_shown(expected.text->length), expected.text->bytes,
                                         tr_shown(actual.text->length), actual.text->bytes));
}

static bool builtin_panic(Machine *machine, const Value *arguments, Value *out) {
    (void)out;
    return tr_fail_with_value(machine, "panic", arguments[0]);
}

static bool builtin_exit(Machine *machine, const Value *arguments, Value *out) {
    (void)out;
    machine->session->result->exit_code = (uint8_t)arguments[0].integer;
    return tr_unwind(machine, UNWIND_STOP, tr_nil());
}

const Builtin TR_CORE_BUILTINS[] = {
    {"print", "*", builtin_print, NULL},
    {"println", "*", builtin_print, NULL},
    {"error", "*", builtin_error, NULL},
    {"kind", "*", builtin_kind, NULL},
    {"equal", "**", builtin_equal, NULL},
    {"assert", "*", builtin_assert, NULL},
    {"assert_equal", "**", builtin_assert_equal, NULL},
    {"panic", "*", builtin_panic, NULL},
    {"exit", "i", builtin_exit, NULL},
    {NULL, NULL, NULL, NULL},
};

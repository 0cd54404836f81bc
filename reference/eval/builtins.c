#include "eval/builtins.h"

#include "core/characters.h"

enum {
    MOST_PARAMETERS = 3,
    STEPS_PER_METHOD = 20 // to find it by its name
};

static const Builtin *const TABLES[] = {TR_CORE_BUILTINS, TR_CONVERSION_BUILTINS,
                                        TR_STRING_BUILTINS, TR_COLLECTION_BUILTINS,
                                        TR_BYTES_BUILTINS};

const Builtin *tr_find_builtin(const Symbol *name) {
    for (size_t i = 0; i < TR_COUNT(TABLES); i++) {
        for (const Builtin *builtin = TABLES[i]; builtin->function != NULL; builtin++) {
            if (builtin->name != NULL && tr_symbol_is(name, builtin->name)) {
                return builtin;
            }
        }
    }
    return NULL;
}

bool tr_is_available(const Session *session, const Builtin *builtin) {
    return !tr_has(session, TYAREF_FEATURE_METHODS) ||
           tr_is_listed(builtin->name, strlen(builtin->name), " print println error exit ");
}

bool tr_is_builtin_out_of_scope(const Session *session, const Symbol *name) {
    static const char OUTSIDE[] =
        " args chdir cwd env read_file read_line write_file process_run path_expand_user ";
    // The texts that have methods do not list these as builtins, yet they or their examples use
    // them.
    static const char UNLISTED[] = " assert assert_equal equal inspect panic ";
    // The natives behind Tya's standard library.
    static const char *const PREFIXES[] = {"digest_", "dir_",           "file_", "math_",
                                           "random_", "secure_random_", "time_"};
    if (tr_is_listed(name->name.bytes, name->name.length, OUTSIDE) ||
        (tr_has(session, TYAREF_FEATURE_METHODS) &&
         tr_is_listed(name->name.bytes, name->name.length, UNLISTED))) {
        return true;
    }
    for (size_t i = 0; i < TR_COUNT(PREFIXES); i++) {
        const size_t length = strlen(PREFIXES[i]);
        if (name->name.length > length && memcmp(name->name.bytes, PREFIXES[i], length) == 0) {
            return true;
        }
    }
    return false;
}

// The kind that the parameter needs. A float that is whole is turned into an int.
static ValueKind wanted_kind(char parameter, Value *argument) {
    int64_t integer = 0;
    switch (parameter) {
    case 's':
        return VALUE_STRING;
    case 'b':
        return VALUE_BYTES;
    case 'a':
        return VALUE_ARRAY;
    case 'd':
        return VALUE_DICT;
    case 'f':
        return argument->kind == VALUE_BUILTIN ? VALUE_BUILTIN : VALUE_FUNCTION;
    case 'i':
        *argument = tr_as_integer(*argument, &integer) ? tr_int(integer) : *argument;
        return VALUE_INT;
    default:
        return argument->kind;
    }
}

bool tr_call_builtin(Machine *machine, const Builtin *builtin, size_t first, Value *out) {
    const size_t count = machine->held.count - first;
    const size_t wanted_count = strlen(builtin->parameters);
    if (count != wanted_count && tr_is_strict(machine)) {
        return tr_stop_beyond_scope(machine,
                                    "a builtin or method with this number of arguments is");
    }
    if (count != wanted_count) {
        return tr_runtime_error(machine, "%s takes %zu argument%s, not %zu", builtin->name,
                                wanted_count, wanted_count == 1 ? "" : "s", count);
    }
    Value arguments[MOST_PARAMETERS];
    for (size_t i = 0; i < count; i++) {
        arguments[i] = ((const Value *)machine->held.items)[first + i];
        const ValueKind wanted = wanted_kind(builtin->parameters[i], &arguments[i]);
        if (arguments[i].kind != wanted) {
            return tr_runtime_error(
                machine, "argument %zu of %s must be of kind %s, not %s", i + 1,
                builtin->method != NULL && tr_is_strict(machine) ? builtin->method : builtin->name,
                tr_kind_name(wanted), tr_kind_name(arguments[i].kind));
        }
    }
    *out = tr_nil();
    return tr_spend(machine, 2) && builtin->function(machine, arguments, out);
}

// The method of that name for the receiver, or for any if that is NULL.
static const Builtin *find_method(const Symbol *name, Value *receiver) {
    for (size_t i = 0; i < TR_COUNT(TABLES); i++) {
        for (const Builtin *builtin = TABLES[i]; builtin->function != NULL; builtin++) {
            if (builtin->method != NULL && tr_symbol_is(name, builtin->method) &&
                (receiver == NULL ||
                 wanted_kind(builtin->parameters[0], receiver) == receiver->kind)) {
                return builtin;
            }
        }
    }
    return NULL;
}

bool tr_is_method(const Symbol *name) {
    return find_method(name, NULL) != NULL;
}

bool tr_call_method(Machine *machine, const Symbol *name, size_t first, Value *out) {
    Value receiver = ((const Value *)machine->held.items)[first];
    const Builtin *method = find_method(name, &receiver);
    if (method == NULL) {
        return tr_stop_beyond_scope(machine, "this method, on a value of this kind, is");
    }
    return tr_spend(machine, STEPS_PER_METHOD) && tr_call_builtin(machine, method, first, out);
}

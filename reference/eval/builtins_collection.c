#include "eval/builtins.h"
#include "eval/dict.h"
#include "eval/evaluate.h"
#include "eval/operations.h"

static bool builtin_len(Machine *machine, const Value *arguments, Value *out) {
    const Value value = arguments[0];
    if (value.kind == VALUE_STRING || value.kind == VALUE_BYTES) {
        *out = tr_int((int64_t)value.text->length);
    } else if (value.kind == VALUE_ARRAY || value.kind == VALUE_DICT) {
        *out = tr_int((int64_t)(value.kind == VALUE_ARRAY ? tr_length(value) : value.dict->count));
    } else {
        return tr_runtime_error(machine, "%s has no length", tr_kind_name(value.kind));
    }
    return true;
}

static bool builtin_push(Machine *machine, const Value *arguments, Value *out) {
    (void)out;
    return tr_array_push(machine, arguments[0], arguments[1]);
}

static bool builtin_pop(Machine *machine, const Value *arguments, Value *out) {
    (void)machine;
    if (tr_length(arguments[0]) > 0) {
        *out = tr_elements(arguments[0])[--arguments[0].array->values.count];
    }
    return true;
}

// The values are alive during the call; neither they nor the result are held after it.
static bool call_back(Machine *machine, Value function, const Value *values, size_t count,
                      Value *out) {
    const Frame frame = tr_frame(machine);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = tr_hold(machine, values[i]);
    }
    return tr_leave(machine, frame, ok && tr_call(machine, function, frame.held_count, out));
}

static bool collect(Machine *machine, const Value *arguments, bool keeps_results, Value *out) {
    bool ok = tr_new_array(machine, out) && tr_hold(machine, *out);
    for (size_t i = 0; ok && i < tr_length(arguments[0]); i++) {
        const Value element = tr_elements(arguments[0])[i];
        Value result;
        ok = call_back(machine, arguments[1], &element, 1, &result);
        if (ok && (keeps_results || tr_is_truthy(result))) {
            ok = tr_array_push(machine, *out, keeps_results ? result : element);
        }
    }
    return ok;
}

static bool builtin_map(Machine *machine, const Value *arguments, Value *out) {
    return collect(machine, arguments, true, out);
}

static bool builtin_filter(Machine *machine, const Value *arguments, Value *out) {
    return collect(machine, arguments, false, out);
}

// Finds the first element for which the function's answer is `wanted`.
static bool find_first(Machine *machine, const Value *arguments, bool wanted, Value *element,
                       bool *is_found) {
    *is_found = false;
    for (size_t i = 0; !*is_found && i < tr_length(arguments[0]); i++) {
        *element = tr_elements(arguments[0])[i];
        Value answer;
        if (!call_back(machine, arguments[1], element, 1, &answer)) {
            return false;
        }
        *is_found = tr_is_truthy(answer) == wanted;
    }
    return true;
}

static bool builtin_find(Machine *machine, const Value *arguments, Value *out) {
    bool is_found = false;
    const bool ok = find_first(machine, arguments, true, out, &is_found);
    *out = is_found ? *out : tr_nil();
    return ok;
}

static bool builtin_any(Machine *machine, const Value *arguments, Value *out) {
    bool is_found = false;
    const bool ok = find_first(machine, arguments, true, out, &is_found);
    *out = tr_bool(is_found);
    return ok;
}

static bool builtin_all(Machine *machine, const Value *arguments, Value *out) {
    bool is_found = false;
    const bool ok = find_first(machine, arguments, false, out, &is_found);
    *out = tr_bool(!is_found);
    return ok;
}

static bool builtin_reduce(Machine *machine, const Value *arguments, Value *out) {
    bool ok = true;
    *out = arguments[1];
    for (size_t i = 0; ok && i < tr_length(arguments[0]); i++) {
        ok =
            call_back(machine, arguments[2], (Value[]){*out, tr_elements(arguments[0])[i]}, 2, out);
    }
    return ok;
}

static bool builtin_keys(Machine *machine, const Value *arguments, Value *out) {
    return tr_dict_list(machine, arguments[0].dict, true, out);
}

static bool builtin_values(Machine *machine, const Value *arguments, Value *out) {
    return tr_dict_list(machine, arguments[0].dict, false, out);
}

static bool builtin_has(Machine *machine, const Value *arguments, Value *out) {
    Entry *entry = NULL;
    const bool ok = tr_dict_find(machine, arguments[0].dict, tr_slice(arguments[1]), &entry);
    *out = tr_bool(entry != NULL);
    return ok;
}

static bool builtin_delete(Machine *machine, const Value *arguments, Value *out) {
    (void)out;
    return tr_dict_delete(machine, arguments[0].dict, tr_slice(arguments[1]));
}

static bool method_get(Machine *machine, const Value *arguments, Value *out) {
    return tr_get_index(machine, arguments[0], arguments[1], out);
}

static bool method_set(Machine *machine, const Value *arguments, Value *out) {
    (void)out;
    return tr_set_index(machine, arguments[0], arguments[1], arguments[2]);
}

static bool method_slice(Machine *machine, const Value *arguments, Value *out) {
    const int64_t start = arguments[1].integer;
    const int64_t end = arguments[2].integer;
    if (start < 0 || end < start || (uint64_t)end > tr_length(arguments[0])) {
        return tr_stop_beyond_scope(machine, "a slice that is out of range is");
    }
    bool ok = tr_new_array(machine, out);
    for (int64_t i = start; ok && i < end; i++) {
        ok = tr_array_push(machine, *out, tr_elements(arguments[0])[i]);
    }
    return ok;
}

const Builtin TR_COLLECTION_BUILTINS[] = {
    {"len", "*", builtin_len, "len"},
    {"push", "a*", builtin_push, "push"},
    {"pop", "a", builtin_pop, "pop"},
    {"map", "af", builtin_map, "map"},
    {"filter", "af", builtin_filter, "filter"},
    {"find", "af", builtin_find, "find"},
    {"any", "af", builtin_any, "any"},
    {"all", "af", builtin_all, "all"},
    {"reduce", "a*f", builtin_reduce, "reduce"},
    {"keys", "d", builtin_keys, "keys"},
    {"values", "d", builtin_values, "values"},
    {"has", "ds", builtin_has, "has"},
    {"delete", "ds", builtin_delete, "delete"},
    {NULL, "ds", builtin_has, "has?"},
    {NULL, "ds", method_get, "get"},
    {NULL, "ds*", method_set, "set"},
    {NULL, "aii", method_slice, "slice"},
    {NULL, NULL, NULL, NULL},
};

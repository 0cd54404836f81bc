// `while` and `for`. A loop's value is that of the last run of its body that came to the end.
#include "eval/dict.h"
#include "eval/evaluate.h"
#include "eval/operations.h"

#include <string.h>

typedef struct {
    Machine *machine;
    const Node *node;
    size_t value_slot; // where the loop's value is held
    Value *out;
} Loop;

// False if the loop ends here, by `break` or otherwise.
static bool iterate(const Loop *loop, Value first, Value second) {
    Machine *machine = loop->machine;
    Value last;
    if (!tr_execute_block(machine, loop->node->body, loop->node->items, (Value[]){first, second},
                          &last)) {
        return tr_handle(machine, UNWIND_CONTINUE);
    }
    *loop->out = ((Value *)machine->held.items)[loop->value_slot] = last;
    return true;
}

static bool repeat_while(const Loop *loop) {
    bool holds = true;
    bool ok = true;
    while (ok && holds) {
        ok = tr_test(loop->machine, loop->node->value, &holds) &&
             (!holds || iterate(loop, tr_nil(), tr_nil()));
    }
    return ok;
}

// An array, bytes, or a string byte by byte.
static bool visit_elements(const Loop *loop, Value items) {
    bool ok = true;
    for (size_t i = 0;
         ok && i < (items.kind == VALUE_ARRAY ? tr_length(items) : items.text->length); i++) {
        const Value index = tr_int((int64_t)i);
        Value element;
        ok = tr_get_index(loop->machine, items, index, &element) && iterate(loop, element, index);
    }
    return ok;
}

static bool visit_characters(const Loop *loop, Slice text) {
    bool ok = true;
    for (size_t at = 0, i = 0; ok && at < text.length; i++) {
        const Slice bytes = tr_character_at(text, at);
        Value character;
        ok = tr_new_text(loop->machine, VALUE_STRING, bytes, &character) &&
             iterate(loop, character, tr_int((int64_t)i));
        at += bytes.length;
    }
    return ok;
}

static bool set_field(Machine *machine, Value dict, const char *name, Value value) {
    Value key;
    return tr_new_text(machine, VALUE_STRING, (Slice){name, strlen(name)}, &key) &&
           tr_dict_set(machine, dict.dict, key, value);
}

// `of` gives the key and the value. `in` gives a dictionary of the two, and the index.
static bool visit_entry(const Loop *loop, Value key, Value value, size_t index) {
    Machine *machine = loop->machine;
    Value entry;
    if (loop->node->operation == TOKEN_OF) {
        return iterate(loop, key, value);
    }
    return tr_new_dict(machine, &entry) && set_field(machine, entry, "key", key) &&
           set_field(machine, entry, "value", value) &&
           iterate(loop, entry, tr_int((int64_t)index));
}

// Goes over the entries as they were when the loop began.
static bool visit_entries(const Loop *loop, const Dict *dict) {
    Machine *machine = loop->machine;
    Value keys;
    Value values;
    bool ok = tr_dict_list(machine, dict, true, &keys) && tr_hold(machine, keys) &&
              tr_dict_list(machine, dict, false, &values) && tr_hold(machine, values);
    for (size_t i = 0; ok && i < tr_length(keys); i++) {
        ok = visit_entry(loop, tr_elements(keys)[i], tr_elements(values)[i], i);
    }
    return ok;
}

static bool repeat_for(const Loop *loop) {
    Machine *machine = loop->machine;
    const bool is_strict = tr_is_strict(machine);
    Value items;
    if (!tr_evaluate(machine, loop->node->value, &items)) {
        return false;
    }
    machine->here = loop->node->span;
    if (loop->node->operation == TOKEN_OF || (is_strict && items.kind == VALUE_DICT)) {
        return items.kind == VALUE_DICT
                   ? visit_entries(loop, items.dict)
                   : tr_runtime_error(machine, "for ... of needs a dictionary, not %s",
                                      tr_kind_name(items.kind));
    }
    if (is_strict && items.kind == VALUE_STRING) {
        return visit_characters(loop, tr_slice(items));
    }
    return items.kind == VALUE_ARRAY || items.kind == (is_strict ? VALUE_BYTES : VALUE_STRING)
               ? visit_elements(loop, items)
               : tr_runtime_error(machine, "for ... in needs an array, not %s",
                                  tr_kind_name(items.kind));
}

bool tr_execute_loop(Machine *machine, const Node *node, Value *out) {
    const Loop loop = {machine, node, machine->held.count, out};
    return tr_hold(machine, *out) &&
           ((node->kind == NODE_WHILE ? repeat_while(&loop) : repeat_for(&loop)) ||
            tr_handle(machine, UNWIND_BREAK));
}

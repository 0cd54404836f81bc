// Runs a program that has no defect.
#include "match.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

// A few lines can double a value many times over, so the text made in one run is limited.
enum {
    MAX_TEXT = 32 * 1024,
};

typedef struct {
    ModelArena *arena;
    ModelBuffer *output;
    size_t text_made;
    bool outside_subset;
} Machine;

static void write_span(Machine *machine, ModelBuffer *buffer, ModelSpan text) {
    machine->text_made += text.length;
    if (machine->text_made > MAX_TEXT) {
        machine->outside_subset = true;
    } else {
        model_append(buffer, text);
    }
}

static void write_number(Machine *machine, ModelBuffer *buffer, ModelValue value) {
    static const char *const QUARTERS[] = {"", ".25", ".5", ".75"};
    const int64_t quarter = MODEL_UNIT / 4;
    int64_t units = value.number < 0 ? -value.number : value.number;
    if (units % quarter != 0 || value.negative_zero) {
        machine->outside_subset = true;
        return;
    }
    char digits[32];
    int length = snprintf(digits, sizeof digits, "%s%" PRId64 "%s", value.number < 0 ? "-" : "",
                          units / MODEL_UNIT, QUARTERS[units % MODEL_UNIT / quarter]);
    write_span(machine, buffer, (ModelSpan){digits, (size_t)length});
}

#define SPAN(text) ((ModelSpan){text, sizeof(text) - 1})

static void write_value(Machine *machine, ModelBuffer *buffer, ModelValue value, int depth);

static void write_items(Machine *machine, ModelBuffer *buffer, ModelValue value, int depth) {
    bool array = value.kind == MODEL_ARRAY;
    if (depth >= MODEL_MAX_DEPTH) {
        machine->outside_subset = true;
    }
    write_span(machine, buffer, array ? SPAN("[") : SPAN("{"));
    for (size_t i = 0; i < value.items->count && !machine->outside_subset; i++) {
        if (i > 0) {
            write_span(machine, buffer, SPAN(", "));
        }
        if (!array) {
            write_span(machine, buffer, value.items->at[i].key);
            write_span(machine, buffer, SPAN(": "));
        }
        write_value(machine, buffer, value.items->at[i].value, depth + 1);
    }
    write_span(machine, buffer, array ? SPAN("]") : SPAN("}"));
}

// Ruling T20.
static void write_value(Machine *machine, ModelBuffer *buffer, ModelValue value, int depth) {
    switch (value.kind) {
    case MODEL_NIL:
        write_span(machine, buffer, SPAN("nil"));
        break;
    case MODEL_BOOLEAN:
        write_span(machine, buffer, value.number != 0 ? SPAN("true") : SPAN("false"));
        break;
    case MODEL_NUMBER:
        write_number(machine, buffer, value);
        break;
    case MODEL_STRING:
        write_span(machine, buffer, value.text);
        break;
    case MODEL_BYTES:
    case MODEL_UNSPECIFIED:
        machine->outside_subset = true;
        break;
    case MODEL_ARRAY:
    case MODEL_DICTIONARY:
        write_items(machine, buffer, value, depth);
        break;
    }
}

static ModelValue evaluate(Machine *machine, const ModelNode *node);

static size_t count_children(const ModelNode *node) {
    size_t count = 0;
    for (const ModelNode *child = node->children; child; child = child->next) {
        count++;
    }
    return count;
}

static ModelValue evaluate_items(Machine *machine, const ModelNode *node, ModelValueKind kind) {
    ModelItems *items = model_arena_allocate(machine->arena, sizeof *items + count_children(node) *
                                                                                 sizeof(ModelItem));
    items->count = 0;
    for (const ModelNode *child = node->children; child; child = child->next) {
        items->at[items->count++] = (ModelItem){child->key, evaluate(machine, child)};
    }
    return (ModelValue){.kind = kind, .items = items};
}

static ModelValue interpolate(Machine *machine, const ModelNode *node) {
    ModelBuffer buffer = {0};
    for (const ModelNode *piece = node->children; piece; piece = piece->next) {
        write_value(machine, &buffer, *piece->value, 0);
    }
    ModelSpan text = model_arena_copy(machine->arena, model_contents(&buffer));
    free(buffer.bytes);
    return (ModelValue){.kind = MODEL_STRING, .text = text};
}

static ModelValue pop(Machine *machine, ModelValue array) {
    if (array.kind != MODEL_ARRAY) {
        machine->outside_subset = true;
    } else if (array.items->count > 0) {
        return array.items->at[--array.items->count].value;
    }
    return (ModelValue){.kind = MODEL_NIL};
}

static ModelValue run_match(Machine *machine, const ModelNode *node);

static ModelValue run_assignment(Machine *machine, const ModelNode *node) {
    *node->value = evaluate(machine, node->children);
    if (node->value->kind == MODEL_UNSPECIFIED) {
        machine->outside_subset = true;
    }
    return (ModelValue){.kind = MODEL_UNSPECIFIED};
}

static ModelValue run_print(Machine *machine, const ModelNode *node) {
    write_value(machine, machine->output, evaluate(machine, node->children), 0);
    write_span(machine, machine->output, SPAN("\n"));
    return (ModelValue){.kind = MODEL_UNSPECIFIED};
}

static ModelValue evaluate(Machine *machine, const ModelNode *node) {
    switch (node->kind) {
    case MODEL_NODE_ARRAY:
        return evaluate_items(machine, node, MODEL_ARRAY);
    case MODEL_NODE_DICTIONARY:
        return evaluate_items(machine, node, MODEL_DICTIONARY);
    case MODEL_NODE_INTERPOLATED:
        return interpolate(machine, node);
    case MODEL_NODE_POP:
        return pop(machine, *node->value);
    case MODEL_NODE_ASSIGN:
        return run_assignment(machine, node);
    case MODEL_NODE_PRINT:
        return run_print(machine, node);
    case MODEL_NODE_MATCH:
        return run_match(machine, node);
    default:
        return *node->value;
    }
}

static bool matches(const ModelNode *pattern, ModelValue value);

static bool matches_elements(const ModelNode *element, const ModelItems *items) {
    size_t i = 0;
    for (; element; element = element->next, i++) {
        if (i == items->count || !matches(element, items->at[i].value)) {
            return false;
        }
    }
    return i == items->count;
}

static bool matches_entries(const ModelNode *entry, const ModelItems *items) {
    for (; entry; entry = entry->next) {
        size_t i = 0;
        while (i < items->count && !model_equal(items->at[i].key, entry->key)) {
            i++;
        }
        if (i == items->count || !matches(entry, items->at[i].value)) {
            return false;
        }
    }
    return true;
}

// A case that fails half way leaves values only in its own cells, which nothing else can read.
static bool matches(const ModelNode *pattern, ModelValue value) {
    switch (pattern->kind) {
    case MODEL_NODE_ARRAY:
        return value.kind == MODEL_ARRAY && matches_elements(pattern->children, value.items);
    case MODEL_NODE_DICTIONARY:
        return value.kind == MODEL_DICTIONARY && matches_entries(pattern->children, value.items);
    case MODEL_NODE_CONSTANT:
        return value.kind == pattern->value->kind && value.number == pattern->value->number &&
               model_equal(value.text, pattern->value->text);
    default:
        if (pattern->value) {
            *pattern->value = value;
        }
        return true;
    }
}

// Returns the value of the last statement, which is that of a `match` (Y17).
static ModelValue run_block(Machine *machine, const ModelNode *statement) {
    ModelValue value = {.kind = MODEL_NIL};
    for (; statement && !machine->outside_subset; statement = statement->next) {
        value = evaluate(machine, statement);
    }
    return value;
}

static ModelValue run_match(Machine *machine, const ModelNode *node) {
    ModelValue subject = evaluate(machine, node->children);
    const ModelNode *branch = node->children->next;
    while (branch && !matches(branch->children, subject)) {
        branch = branch->next;
    }
    return run_block(machine, branch ? branch->children->next : NULL);
}

bool model_run(ModelArena *arena, const ModelNode *statements, ModelBuffer *output) {
    Machine machine = {.arena = arena, .output = output};
    run_block(&machine, statements);
    return !machine.outside_subset;
}

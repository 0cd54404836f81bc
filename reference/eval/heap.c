// Objects, and a mark-and-sweep collector, to which cycles and depth make no difference.
#include "eval/machine.h"

#include <string.h>

enum {
    STEPS_PER_OBJECT = 4,
    SMALLEST_COLLECTION = 64 * 1024
};

bool tr_new_object(Machine *machine, ValueKind kind, size_t size, Value *out) {
    Object *object = tr_spend(machine, STEPS_PER_OBJECT + size / 64)
                         ? tr_allocate(machine->session, size)
                         : NULL;
    if (object == NULL) {
        return false;
    }
    *object = (Object){.next = machine->objects, .size = size, .kind = kind};
    machine->objects = object;
    *out = (Value){.kind = kind, .object = object};
    return true;
}

bool tr_new_text(Machine *machine, ValueKind kind, Slice text, Value *out) {
    if (!tr_new_object(machine, kind, sizeof(Text) + text.length, out)) {
        return false;
    }
    out->text->length = text.length;
    if (text.bytes != NULL) {
        memcpy(out->text->bytes, text.bytes, text.length);
    }
    return true;
}

bool tr_new_array(Machine *machine, Value *out) {
    return tr_new_object(machine, VALUE_ARRAY, sizeof(Array), out);
}

bool tr_array_push(Machine *machine, Value array, Value element) {
    Value *slot =
        tr_spend(machine, 1) ? tr_push(machine->session, &array.array->values, sizeof *slot) : NULL;
    if (slot != NULL) {
        *slot = element;
    }
    return slot != NULL;
}

typedef struct {
    Object *pending; // marked, but its children are not yet
    uint64_t visits;
} Marker;

static void mark(Marker *marker, const Value *values, size_t count) {
    marker->visits += count;
    for (size_t i = 0; i < count; i++) {
        Object *object = values[i].kind >= VALUE_STRING ? values[i].object : NULL;
        if (object != NULL && !object->is_marked) {
            object->is_marked = true;
            object->next_to_mark = marker->pending;
            marker->pending = object;
        }
    }
}

static void mark_scope(Marker *marker, Scope *scope) {
    mark(marker, &(Value){.kind = VALUE_SCOPE, .scope = scope}, 1);
}

static void mark_children(Marker *marker, Object *object) {
    const Value value = {.kind = object->kind, .object = object};
    if (value.kind == VALUE_ARRAY) {
        mark(marker, tr_elements(value), tr_length(value));
    } else if (value.kind == VALUE_DICT) {
        const Entry *entries = value.dict->entries.items;
        for (size_t i = 0; i < value.dict->entries.count; i++) {
            mark(marker, &entries[i].key, 1);
            mark(marker, &entries[i].value, 1);
        }
    } else if (value.kind == VALUE_FUNCTION) {
        mark_scope(marker, value.function->scope);
    } else if (value.kind == VALUE_SCOPE) {
        mark(marker, value.scope->slots, value.scope->block->scope.slot_count);
        mark_scope(marker, value.scope->outer);
    }
}

static void free_object(Session *session, Object *object) {
    const Value value = {.kind = object->kind, .object = object};
    if (value.kind == VALUE_ARRAY) {
        tr_vector_free(session, &value.array->values);
    } else if (value.kind == VALUE_DICT) {
        tr_vector_free(session, &value.dict->entries);
        tr_free(session, value.dict->index, value.dict->index_size * sizeof(size_t));
    }
    tr_free(session, object, object->size);
}

static void sweep(Machine *machine) {
    for (Object **link = &machine->objects; *link != NULL;) {
        Object *object = *link;
        if (object->is_marked) {
            object->is_marked = false;
            link = &object->next;
        } else {
            *link = object->next;
            free_object(machine->session, object);
        }
    }
}

bool tr_collect_garbage(Machine *machine) {
    Marker marker = {0};
    mark(&marker, machine->held.items, machine->held.count);
    while (marker.pending != NULL) {
        Object *object = marker.pending;
        marker.pending = object->next_to_mark;
        mark_children(&marker, object);
    }
    sweep(machine);

    // Collect again at twice the live size, or sooner where that would pass the limit.
    const size_t live = machine->session->memory_used;
    const size_t room = (machine->session->config->limits.memory_bytes - live) / 2;
    const size_t growth = live + SMALLEST_COLLECTION;
    machine->collect_above = live + (growth < room ? growth : room);
    return tr_spend(machine, marker.visits);
}

void tr_free_heap(Machine *machine) {
    sweep(machine);
    tr_vector_free(machine->session, &machine->held);
}

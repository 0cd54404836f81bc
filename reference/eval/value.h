// The values of a running Tya program.
#ifndef TYAREF_EVAL_VALUE_H
#define TYAREF_EVAL_VALUE_H

#include "syntax/ast.h"

typedef enum {
    VALUE_NIL,
    VALUE_BOOL,
    VALUE_INT,
    VALUE_FLOAT,
    VALUE_BUILTIN,
    // From here on, objects on the heap.
    VALUE_STRING, // Text
    VALUE_BYTES,  // Text
    VALUE_ERROR,  // Text: its message
    VALUE_ARRAY,
    VALUE_DICT,
    VALUE_FUNCTION,
    VALUE_SCOPE // never seen by a program
} ValueKind;

typedef struct Object {
    struct Object *next;         // of all objects
    struct Object *next_to_mark; // so that marking needs no memory and no recursion
    size_t size;
    ValueKind kind;
    bool is_marked;
    bool is_being_printed;
} Object;

typedef struct {
    ValueKind kind;
    union {
        struct {
            ValueKind former_kind; // in a variable: of the last value that was not nil
            bool is_unspecified;   // the value of a statement to which the text gives none
        } nil;
        bool boolean;
        int64_t integer;
        double real;
        const struct Builtin *builtin;
        Object *object;
        struct Text *text;
        struct Array *array;
        struct Dict *dict;
        struct Function *function;
        struct Scope *scope;
    };
} Value;

typedef struct Text {
    Object object;
    size_t length;
    char bytes[];
} Text;

typedef struct Array {
    Object object;
    Vector values;
} Array;

typedef struct {
    Value key; // a string, or nil once deleted
    Value value;
} Entry;

typedef struct Dict {
    Object object;
    Vector entries; // in order of insertion
    size_t count;   // of those not deleted
    size_t *index;  // a hash table of positions in `entries`, plus one
    size_t index_size;
} Dict;

// The variables of one run of one block.
typedef struct Scope {
    Object object;
    struct Scope *outer;
    const Node *block;
    Value slots[];
} Scope;

typedef struct Function {
    Object object;
    const Node *node;
    Scope *scope;
} Function;

static inline Value tr_nil(void) {
    return (Value){.kind = VALUE_NIL};
}

static inline Value tr_bool(bool boolean) {
    return (Value){.kind = VALUE_BOOL, .boolean = boolean};
}

static inline Value tr_int(int64_t integer) {
    return (Value){.kind = VALUE_INT, .integer = integer};
}

static inline Value tr_float(double real) {
    return (Value){.kind = VALUE_FLOAT, .real = real};
}

static inline bool tr_is_truthy(Value value) {
    return value.kind != VALUE_NIL && (value.kind != VALUE_BOOL || value.boolean);
}

static inline bool tr_is_number(Value value) {
    return value.kind == VALUE_INT || value.kind == VALUE_FLOAT;
}

static inline double tr_as_double(Value number) {
    return number.kind == VALUE_INT ? (double)number.integer : number.real;
}

static inline Slice tr_slice(Value text) {
    return (Slice){text.text->bytes, text.text->length};
}

static inline size_t tr_length(Value array) {
    return array.array->values.count;
}

// Valid until the array grows.
static inline Value *tr_elements(Value array) {
    return array.array->values.items;
}

// What `kind` calls it.
const char *tr_kind_name(ValueKind kind);
// True for an int, and for a float that holds an int's value exactly.
bool tr_as_integer(Value value, int64_t *integer);

#endif

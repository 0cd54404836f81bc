// The builtins of the base language and of bytes that touch no file, input or environment.
#ifndef TYAREF_EVAL_BUILTINS_H
#define TYAREF_EVAL_BUILTINS_H

#include "eval/machine.h"

// The arguments are held and have their declared kinds. `out` starts as nil.
typedef bool BuiltinFunction(Machine *machine, const Value *arguments, Value *out);

typedef struct Builtin {
    const char *name; // as a function; NULL for one that is only a method
    // A letter for each: (s)tring, (b)ytes, (a)rray, (d)ict, (i)nteger, (f)unction, (*) any.
    const char *parameters;
    BuiltinFunction *function;
    const char *method; // its name as a method of its first argument, or NULL
} Builtin;

// Each ends with a NULL function.
extern const Builtin TR_CORE_BUILTINS[];
extern const Builtin TR_CONVERSION_BUILTINS[];
extern const Builtin TR_STRING_BUILTINS[];
extern const Builtin TR_COLLECTION_BUILTINS[];
extern const Builtin TR_BYTES_BUILTINS[];

const Builtin *tr_find_builtin(const Symbol *name);
// Where methods have replaced the builtins, only a few are left.
bool tr_is_available(const Session *session, const Builtin *builtin);
bool tr_is_builtin_out_of_scope(const Session *session, const Symbol *name);
bool tr_is_method(const Symbol *name);
// As tr_call, with the receiver held at `first`.
bool tr_call_method(Machine *machine, const Symbol *name, size_t first, Value *out);
// As tr_call.
bool tr_call_builtin(Machine *machine, const Builtin *builtin, size_t first, Value *out);

#endif

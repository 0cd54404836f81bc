// What the operators do to values.
#ifndef TYAREF_EVAL_OPERATIONS_H
#define TYAREF_EVAL_OPERATIONS_H

#include "eval/machine.h"

// arithmetic.c: every binary operator but `and`, `or` and the comparisons; `-` and `~`.
bool tr_calculate(Machine *machine, TokenType operation, Value left, Value right, Value *out);
bool tr_negate(Machine *machine, TokenType operation, Value operand, Value *out);
// Records that the operator at `here` does not take these kinds, and returns false.
bool tr_reject_operands(Machine *machine, Value left, Value right);

// compare.c
// `==`: by value, but by identity for arrays, dictionaries and functions.
bool tr_equal(Machine *machine, Value left, Value right, bool *is_equal);
bool tr_deep_equal(Machine *machine, Value left, Value right, bool *is_equal);
bool tr_compare(Machine *machine, TokenType operation, Value left, Value right, Value *out);

// index.c
// The bytes of the code point that starts at `at`.
Slice tr_character_at(Slice text, size_t at);
bool tr_get_index(Machine *machine, Value target, Value index, Value *out);
bool tr_set_index(Machine *machine, Value target, Value index, Value value);

#endif

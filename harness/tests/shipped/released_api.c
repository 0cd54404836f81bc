// Holds tyaref.h to the values and the functions that it had at 243879f. It need only build.
#include <tyaref.h>

#define KEEPS(name, value) _Static_assert((name) == (value), #name " has changed")

KEEPS(TYAREF_TYA_0_16, 0);
KEEPS(TYAREF_TYA_0_31, 1);
KEEPS(TYAREF_TYA_0_40, 2);
KEEPS(TYAREF_DADA, 3);
KEEPS(TYAREF_NUTMEG, 4);
KEEPS(TYAREF_OK, 0);
KEEPS(TYAREF_INVALID, 1);
KEEPS(TYAREF_FAILED, 2);
KEEPS(TYAREF_UNSUPPORTED, 3);
KEEPS(TYAREF_LIMIT, 4);
KEEPS(TYAREF_HOST_ERROR, 5);
KEEPS(TYAREF_ERROR_NONE, 0);
KEEPS(TYAREF_ERROR_INVALID_ENCODING, 1);
KEEPS(TYAREF_ERROR_TAB, 2);
KEEPS(TYAREF_ERROR_NOT_A_LITERAL, 3);
KEEPS(TYAREF_ERROR_FORM_UNAVAILABLE, 4);
KEEPS(TYAREF_ERROR_UNTERMINATED_STRING, 5);
KEEPS(TYAREF_ERROR_UNTERMINATED_TRIPLE, 6);
KEEPS(TYAREF_ERROR_CARRIAGE_RETURN, 7);
KEEPS(TYAREF_ERROR_TEXT_AFTER_OPENER, 8);
KEEPS(TYAREF_ERROR_TEXT_BEFORE_CLOSER, 9);
KEEPS(TYAREF_ERROR_CLOSER_INDENTATION, 10);
KEEPS(TYAREF_ERROR_MIXED_INDENTATION, 11);
KEEPS(TYAREF_ERROR_INVALID_ESCAPE, 12);
KEEPS(TYAREF_ERROR_UNKNOWN_ENTITY, 13);
KEEPS(TYAREF_ERROR_INVALID_CODE_POINT, 14);
KEEPS(TYAREF_ERROR_UNMATCHED_BRACE, 15);
KEEPS(TYAREF_ERROR_UNCLOSED_INTERPOLATION, 16);
KEEPS(TYAREF_ERROR_EMPTY_INTERPOLATION, 17);
KEEPS(TYAREF_ERROR_TRAILING_TEXT, 18);
KEEPS(TYAREF_ERROR_INVALID_INTERPOLATION, 19);
KEEPS(TYAREF_ERROR_MATCH_WITHOUT_VALUE, 20);
KEEPS(TYAREF_ERROR_MATCH_WITHOUT_CASE, 21);
KEEPS(TYAREF_ERROR_MATCH_AS_EXPRESSION, 22);
KEEPS(TYAREF_ERROR_CASE_OUTSIDE_MATCH, 23);
KEEPS(TYAREF_ERROR_INVALID_PATTERN, 24);
KEEPS(TYAREF_ERROR_PATTERN_KEY, 25);
KEEPS(TYAREF_ERROR_DUPLICATE_BINDING, 26);
KEEPS(TYAREF_ERROR_UNDEFINED_VARIABLE, 27);
KEEPS(TYAREF_ERROR_SYNTAX, 28);
KEEPS(TYAREF_ERROR_RUNTIME, 29);
KEEPS(TYAREF_ERROR_OUT_OF_SCOPE, 30);
KEEPS(TYAREF_ERROR_SOURCE_LIMIT, 31);
KEEPS(TYAREF_ERROR_NESTING_LIMIT, 32);
KEEPS(TYAREF_ERROR_DEPTH_LIMIT, 33);
KEEPS(TYAREF_ERROR_STEP_LIMIT, 34);
KEEPS(TYAREF_ERROR_MEMORY_LIMIT, 35);
KEEPS(TYAREF_ERROR_OUT_OF_MEMORY, 36);
KEEPS(TYAREF_ERROR_OUTPUT, 37);
KEEPS(TYAREF_ERROR_CONFIG, 38);
KEEPS(TYAREF_RULING_T8, 0);
KEEPS(TYAREF_RULING_T9, 1);
KEEPS(TYAREF_RULING_T11, 2);
KEEPS(TYAREF_RULING_T12, 3);
KEEPS(TYAREF_RULING_T13, 4);
KEEPS(TYAREF_RULING_T14, 5);
KEEPS(TYAREF_RULING_T16, 6);
KEEPS(TYAREF_RULING_T17, 7);
KEEPS(TYAREF_RULING_T18, 8);
KEEPS(TYAREF_RULING_T19, 9);
KEEPS(TYAREF_RULING_T20, 10);
KEEPS(TYAREF_RULING_T21, 11);
KEEPS(TYAREF_RULING_T22, 12);
KEEPS(TYAREF_RULING_T23, 13);
KEEPS(TYAREF_RULING_M2, 14);
KEEPS(TYAREF_RULING_M3, 15);
KEEPS(TYAREF_RULING_M4, 16);
KEEPS(TYAREF_RULING_M6, 17);
KEEPS(TYAREF_RULING_M7, 18);
KEEPS(TYAREF_RULING_D2, 19);
KEEPS(TYAREF_RULING_D3, 20);
KEEPS(TYAREF_RULING_D5, 21);
KEEPS(TYAREF_RULING_D6, 22);
KEEPS(TYAREF_RULING_N3, 23);
KEEPS(TYAREF_RULING_N4, 24);
KEEPS(TYAREF_RULING_N5, 25);
KEEPS(TYAREF_RULING_N6, 26);
KEEPS(TYAREF_RULING_N8, 27);
KEEPS(TYAREF_RULING_N9, 28);
KEEPS(TYAREF_RULING_N10, 29);
KEEPS(TYAREF_PART_TEXT, 0);
KEEPS(TYAREF_PART_EXPRESSION, 1);
KEEPS(TYAREF_PART_BYTES, 2);
KEEPS(TYAREF_TOKEN_IDENT, 0);
KEEPS(TYAREF_TOKEN_INT, 1);
KEEPS(TYAREF_TOKEN_FLOAT, 2);
KEEPS(TYAREF_TOKEN_STRING, 3);
KEEPS(TYAREF_TOKEN_BYTES, 4);
KEEPS(TYAREF_TOKEN_OPERATOR, 5);
KEEPS(TYAREF_TOKEN_NEWLINE, 6);
KEEPS(TYAREF_TOKEN_INDENT, 7);
KEEPS(TYAREF_TOKEN_DEDENT, 8);
KEEPS(TYAREF_TOKEN_EOF, 9);

// The members keep their order, since new ones go at the end.
#define PRECEDES(type, first, second)                                                              \
    _Static_assert(offsetof(type, first) < offsetof(type, second), #type " has changed")

PRECEDES(TyarefLimits, source_bytes, memory_bytes);
PRECEDES(TyarefLimits, memory_bytes, stack_bytes);
PRECEDES(TyarefLimits, stack_bytes, steps);
PRECEDES(TyarefLimits, steps, nesting);
PRECEDES(TyarefLimits, nesting, call_depth);
PRECEDES(TyarefConfig, spec, limits);
PRECEDES(TyarefConfig, limits, allocate);
PRECEDES(TyarefConfig, allocate, write);
PRECEDES(TyarefConfig, write, context);
PRECEDES(TyarefSpan, offset, length);
PRECEDES(TyarefResult, status, error);
PRECEDES(TyarefResult, error, clause);
PRECEDES(TyarefResult, clause, span);
PRECEDES(TyarefResult, span, message);
PRECEDES(TyarefResult, message, open_rulings);
PRECEDES(TyarefResult, open_rulings, exit_code);
PRECEDES(TyarefPart, kind, span);
PRECEDES(TyarefPart, span, text);
PRECEDES(TyarefPart, text, length);
PRECEDES(TyarefLiteral, span, body);
PRECEDES(TyarefLiteral, body, is_triple);
PRECEDES(TyarefLiteral, is_triple, is_raw);
PRECEDES(TyarefLiteral, is_raw, is_bytes);
PRECEDES(TyarefLiteral, is_bytes, parts);
PRECEDES(TyarefLiteral, parts, part_count);
PRECEDES(TyarefToken, kind, span);
PRECEDES(TyarefToken, span, literal);
PRECEDES(TyarefPosition, offset, line);
PRECEDES(TyarefPosition, line, column);

// Each function keeps its type, or a second declaration would be an error.
// NOLINTBEGIN(readability-redundant-declaration)
const char *tyaref_spec_name(TyarefSpec spec);
const char *tyaref_spec_language(TyarefSpec spec);
bool tyaref_spec_from_name(const char *name, TyarefSpec *spec);
const char *tyaref_version(void);
TyarefConfig tyaref_default_config(void);
const char *tyaref_error_name(TyarefError error);
const char *tyaref_ruling_name(TyarefRuling ruling);
TyarefStatus tyaref_literal(const TyarefConfig *config, const char *source, size_t length,
                            TyarefLiteralHandler *handler, TyarefResult *result);
TyarefStatus tyaref_write_literal(const TyarefConfig *config, const char *source, size_t length,
                                  TyarefResult *result);
TyarefStatus tyaref_tokens(const TyarefConfig *config, const char *source, size_t length,
                           TyarefTokenHandler *handler, TyarefResult *result);
TyarefStatus tyaref_write_tokens(const TyarefConfig *config, const char *source, size_t length,
                                 TyarefResult *result);
TyarefStatus tyaref_check(const TyarefConfig *config, const char *source, size_t length,
                          TyarefResult *result);
TyarefStatus tyaref_run(const TyarefConfig *config, const char *source, size_t length,
                        TyarefResult *result);
TyarefPosition tyaref_position(const char *source, size_t length, size_t offset);
bool tyaref_write_diagnostic(TyarefWriter *write, void *context, const char *file_name,
                             const char *source, size_t length, const TyarefResult *result);
// NOLINTEND(readability-redundant-declaration)

// And each can be linked.
int main(void) {
    typedef void Function(void);
    Function *volatile functions[] = {(Function *)tyaref_spec_name,
                                      (Function *)tyaref_spec_language,
                                      (Function *)tyaref_spec_from_name,
                                      (Function *)tyaref_version,
                                      (Function *)tyaref_default_config,
                                      (Function *)tyaref_error_name,
                                      (Function *)tyaref_ruling_name,
                                      (Function *)tyaref_literal,
                                      (Function *)tyaref_write_literal,
                                      (Function *)tyaref_tokens,
                                      (Function *)tyaref_write_tokens,
                                      (Function *)tyaref_check,
                                      (Function *)tyaref_run,
                                      (Function *)tyaref_position,
                                      (Function *)tyaref_write_diagnostic};
    return functions[0] == NULL;
}

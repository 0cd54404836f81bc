// libtyaref: the reference for the string literals of Tya, Dada and Nutmeg, and for core Tya.
//
// The library has no mutable globals, never prints and never exits. Each call frees all that it
// allocates before it returns, so the caller owns nothing afterwards. Whatever a handler is given
// is borrowed until that handler returns. Text is a pointer and a length, and may hold NUL.
#ifndef TYAREF_H
#define TYAREF_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
#define TYAREF_API __attribute__((visibility("default")))
#else
#define TYAREF_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

// ---- Specifications ----

// A line here registers a specification, whose descriptor is a file in reference/specs/. New ones
// go at the end, so the order says nothing about age: ask tyaref_spec_inherits.
#define TYAREF_EACH_SPEC(X)                                                                        \
    X(TYAREF_TYA_0_16)                                                                             \
    X(TYAREF_TYA_0_31)                                                                             \
    X(TYAREF_TYA_0_40)                                                                             \
    X(TYAREF_DADA)                                                                                 \
    X(TYAREF_NUTMEG)                                                                               \
    X(TYAREF_TYA_0_72)

#define TYAREF_ENUMERATOR(name) name,
typedef enum {
    TYAREF_EACH_SPEC(TYAREF_ENUMERATOR) TYAREF_SPEC_COUNT
} TyarefSpec;
#undef TYAREF_ENUMERATOR

// "tya-0.16" and so on; NULL for a value that is no specification.
TYAREF_API const char *tyaref_spec_name(TyarefSpec spec);
// "tya", "dada" or "nutmeg"; NULL for a value that is no specification.
TYAREF_API const char *tyaref_spec_language(TyarefSpec spec);
// False, with `spec` untouched, if no specification has that name.
TYAREF_API bool tyaref_spec_from_name(const char *name, TyarefSpec *spec);

// The version that `spec` follows. False, with `parent` untouched, for a language's first.
TYAREF_API bool tyaref_spec_parent(TyarefSpec spec, TyarefSpec *parent);
// Whether `spec` is `ancestor` or a later version of it.
TYAREF_API bool tyaref_spec_inherits(TyarefSpec spec, TyarefSpec ancestor);

// New ones are added before the count.
typedef enum {
    TYAREF_FEATURE_PROGRAMS,                // whole programs can be read, and not only literals
    TYAREF_FEATURE_DOUBLED_BRACES,          // {{ and }} are one brace each, where { interpolates
    TYAREF_FEATURE_MULTILINE_INTERPOLATION, // an interpolation may span lines
    TYAREF_FEATURE_TAB_BAN,                 // a tab anywhere in the source is an error
    TYAREF_FEATURE_BINDING_PATTERNS,        // case [x, y]
    TYAREF_FEATURE_DESTRUCTURING,           // [x, y] = pair
    TYAREF_FEATURE_COMMAND_CALLS,           // print x, with no parentheses
    TYAREF_FEATURE_MATCH_EXPRESSION,        // x = match y
    TYAREF_FEATURE_STRING_KEYS,             // the text allows any string as a key: {"a b": 1}
    TYAREF_FEATURE_METHODS,                 // x.len() in place of len(x)
    TYAREF_FEATURE_STRICT_SEMANTICS, // 7 / 2 is 3, == compares contents, and so on: ruling Y20
    TYAREF_FEATURE_BLOCK_VALUES, // an indented array or dictionary, and if, while and for as values
    TYAREF_FEATURE_NIL_OPERATORS,   // ?? and ??=
    TYAREF_FEATURE_PARAMETER_NAMES, // f = a, b = 1 -> a, and f(b: 2)
    // These change no result. Each says that the text settles a point that is otherwise open.
    TYAREF_FEATURE_STATES_CRLF,             // CRLF reads as LF
    TYAREF_FEATURE_STATES_UNKNOWN_ESCAPES,  // an unknown escape is an error
    TYAREF_FEATURE_STATES_NESTING,          // braces and escaped quotes nest in an interpolation
    TYAREF_FEATURE_STATES_INDENTATION_TABS, // no tab in indentation, or between triple quotes
    TYAREF_FEATURE_STATES_OTHER_TABS,       // nor in other code and literals, raw ones apart
    TYAREF_FEATURE_COUNT
} TyarefFeature;

TYAREF_API bool tyaref_spec_has(TyarefSpec spec, TyarefFeature feature);

// The punctuation that means something in some literal; NULL for a value that is no specification.
TYAREF_API const char *tyaref_spec_special_characters(TyarefSpec spec);

typedef enum {
    TYAREF_FORM_TEMPLATE, // text with escapes and interpolations
    TYAREF_FORM_TEXT,     // text with escapes, in which a brace is plain
    TYAREF_FORM_RAW,      // text as it is written
    TYAREF_FORM_BYTES     // bytes with escapes
} TyarefFormKind;

// One way to write a literal: [TAG] OPENER body CLOSER. With a marker it is [TAG] OPENER MARKER,
// the lines of the body, and a last line of spaces and MARKER.
typedef struct {
    const char *name;   // such as "raw-triple"; no two forms of a specification share one
    const char *opener; // with its prefix
    const char *closer; // empty if the form has a marker
    TyarefFormKind kind;
    bool spans_lines;
    bool takes_tag;     // a tag is [a-z][a-z0-9_]*, and changes nothing
    bool has_marker;    // a marker is [A-Z][A-Z0-9_]*
    const char *clause; // the one that gives the form
} TyarefForm;

// What follows an escape's spelling, and gives its value.
typedef enum {
    TYAREF_OPERAND_NONE,
    TYAREF_OPERAND_HEX_BYTE,       // two hex digits, in either case
    TYAREF_OPERAND_HEX_CODE_POINT, // four hex digits, in upper case
    TYAREF_OPERAND_ENTITY_NUMBER,  // a decimal code point and a semicolon
    TYAREF_OPERAND_ENTITY_NAME     // the name of an HTML entity and a semicolon
} TyarefOperand;

typedef struct {
    const char *spelling; // with its backslash
    char value;           // NUL if it has an operand
    TyarefOperand operand;
    TyarefFormKind kind; // of the forms that have it; an escape of several kinds is listed for each
    const char *clause;
} TyarefEscape;

// The forms and escapes that a specification has or inherits, by an index from 0. They are static,
// and NULL follows the last. A form comes before any whose opener starts its own.
TYAREF_API const TyarefForm *tyaref_spec_form(TyarefSpec spec, size_t index);
TYAREF_API const TyarefEscape *tyaref_spec_escape(TyarefSpec spec, size_t index);

TYAREF_API const char *tyaref_version(void);

// ---- What the host supplies ----

// As realloc, with a `new_size` of 0 to free. NULL reports a failed allocation.
typedef void *TyarefAllocator(void *context, void *block, size_t old_size, size_t new_size);
// Takes output. False stops the call with TYAREF_ERROR_OUTPUT.
typedef bool TyarefWriter(void *context, const char *bytes, size_t length);

typedef struct {
    size_t source_bytes; // never more than 2 GiB, whatever is asked for
    size_t memory_bytes; // held at one time
    size_t stack_bytes;  // of the caller's C stack; on Linux, never more than its thread has left
    uint64_t steps;      // about one for each expression, and for each 64 bytes of text handled
    uint32_t nesting;    // of blocks, brackets, patterns and interpolations in the source
    uint32_t call_depth;
} TyarefLimits;

typedef struct {
    TyarefSpec spec;
    TyarefLimits limits;
    TyarefAllocator *allocate; // NULL for the C library's
    TyarefWriter *write;       // NULL to discard output
    void *context;             // passed to `allocate`, `write` and every handler
    bool keeps_comments;       // whether the calls that give tokens give comments too
} TyarefConfig;

// Tya 0.40 and the default limits. Always start from this, since members may be added.
TYAREF_API TyarefConfig tyaref_default_config(void);

// ---- Results ----

// A range of bytes in the source as it was given, byte-order mark and CRs included.
typedef struct {
    size_t offset;
    size_t length;
} TyarefSpan;

typedef enum {
    TYAREF_OK,
    TYAREF_INVALID,     // the source is wrong, and nothing ran
    TYAREF_FAILED,      // the program failed as it ran
    TYAREF_UNSUPPORTED, // valid, perhaps, but outside the reference's scope: no verdict
    TYAREF_LIMIT,       // past a limit, or the allocator failed: no verdict
    TYAREF_HOST_ERROR   // the writer failed, or the configuration does not suit the call
} TyarefStatus;

// New kinds are added at the end.
typedef enum {
    TYAREF_ERROR_NONE,
    TYAREF_ERROR_INVALID_ENCODING,
    TYAREF_ERROR_TAB,
    TYAREF_ERROR_NOT_A_LITERAL,
    TYAREF_ERROR_FORM_UNAVAILABLE,
    TYAREF_ERROR_UNTERMINATED_STRING,
    TYAREF_ERROR_UNTERMINATED_TRIPLE,
    TYAREF_ERROR_CARRIAGE_RETURN,
    TYAREF_ERROR_TEXT_AFTER_OPENER,
    TYAREF_ERROR_TEXT_BEFORE_CLOSER,
    TYAREF_ERROR_CLOSER_INDENTATION,
    TYAREF_ERROR_MIXED_INDENTATION,
    TYAREF_ERROR_INVALID_ESCAPE,
    TYAREF_ERROR_UNKNOWN_ENTITY,
    TYAREF_ERROR_INVALID_CODE_POINT,
    TYAREF_ERROR_UNMATCHED_BRACE,
    TYAREF_ERROR_UNCLOSED_INTERPOLATION,
    TYAREF_ERROR_EMPTY_INTERPOLATION,
    TYAREF_ERROR_TRAILING_TEXT,
    TYAREF_ERROR_INVALID_INTERPOLATION,
    TYAREF_ERROR_MATCH_WITHOUT_VALUE,
    TYAREF_ERROR_MATCH_WITHOUT_CASE,
    TYAREF_ERROR_MATCH_AS_EXPRESSION,
    TYAREF_ERROR_CASE_OUTSIDE_MATCH,
    TYAREF_ERROR_INVALID_PATTERN,
    TYAREF_ERROR_PATTERN_KEY,
    TYAREF_ERROR_DUPLICATE_BINDING,
    TYAREF_ERROR_UNDEFINED_VARIABLE,
    TYAREF_ERROR_SYNTAX,
    TYAREF_ERROR_RUNTIME,
    TYAREF_ERROR_OUT_OF_SCOPE,
    TYAREF_ERROR_SOURCE_LIMIT,
    TYAREF_ERROR_NESTING_LIMIT,
    TYAREF_ERROR_DEPTH_LIMIT,
    TYAREF_ERROR_STEP_LIMIT,
    TYAREF_ERROR_MEMORY_LIMIT,
    TYAREF_ERROR_OUT_OF_MEMORY,
    TYAREF_ERROR_OUTPUT,
    TYAREF_ERROR_CONFIG,
    TYAREF_ERROR_INVALID_TAG,
    TYAREF_ERROR_INVALID_MARKER,
    TYAREF_ERROR_UNTERMINATED_HEREDOC,
    TYAREF_ERROR_DUPLICATE_KEY,
    TYAREF_ERROR_BINDING_PATTERN,
    TYAREF_ERROR_DESTRUCTURING,
    TYAREF_ERROR_WILDCARD_NOT_LAST
} TyarefError;

// The stable name, such as "mixed-indentation"; NULL for a value that is no error kind.
TYAREF_API const char *tyaref_error_name(TyarefError error);
// The clause that an error breaks, in a literal of `form` unless that is NULL. NULL if none does.
TYAREF_API const char *tyaref_error_clause(TyarefSpec spec, const TyarefForm *form,
                                           TyarefError error);

// The rulings of docs/rulings*.md that have an open part. New ones are added before the count.
typedef enum {
    TYAREF_RULING_T8,
    TYAREF_RULING_T9,
    TYAREF_RULING_T11,
    TYAREF_RULING_T12,
    TYAREF_RULING_T13,
    TYAREF_RULING_T14,
    TYAREF_RULING_T16,
    TYAREF_RULING_T17,
    TYAREF_RULING_T18,
    TYAREF_RULING_T19,
    TYAREF_RULING_T20,
    TYAREF_RULING_T21,
    TYAREF_RULING_T22,
    TYAREF_RULING_T23,
    TYAREF_RULING_M2,
    TYAREF_RULING_M3,
    TYAREF_RULING_M4,
    TYAREF_RULING_M6,
    TYAREF_RULING_M7,
    TYAREF_RULING_D2,
    TYAREF_RULING_D3,
    TYAREF_RULING_D5,
    TYAREF_RULING_D6,
    TYAREF_RULING_N3,
    TYAREF_RULING_N4,
    TYAREF_RULING_N5,
    TYAREF_RULING_N6,
    TYAREF_RULING_N8,
    TYAREF_RULING_N9,
    TYAREF_RULING_N10,
    TYAREF_RULING_T1,
    TYAREF_RULING_T3,
    TYAREF_RULING_T5,
    TYAREF_RULING_T6,
    TYAREF_RULING_T24,
    TYAREF_RULING_M1,
    TYAREF_RULING_M8,
    TYAREF_RULING_D1,
    TYAREF_RULING_N1,
    TYAREF_RULING_L1,
    TYAREF_RULING_D7,
    TYAREF_RULING_Y2,
    TYAREF_RULING_Y6,
    TYAREF_RULING_Y7,
    TYAREF_RULING_Y8,
    TYAREF_RULING_Y9,
    TYAREF_RULING_Y10,
    TYAREF_RULING_Y11,
    TYAREF_RULING_Y12,
    TYAREF_RULING_Y14,
    TYAREF_RULING_Y15,
    TYAREF_RULING_Y16,
    TYAREF_RULING_Y17,
    TYAREF_RULING_Y19,
    TYAREF_RULING_Y20,
    TYAREF_RULING_COUNT
} TyarefRuling;

// "T8" and so on; NULL for a value that is no ruling.
TYAREF_API const char *tyaref_ruling_name(TyarefRuling ruling);

enum {
    TYAREF_MESSAGE_SIZE = 256
};

typedef struct {
    TyarefStatus status;
    TyarefError error;
    const char *clause; // static; NULL unless a clause of the specification is broken
    TyarefSpan span;    // inside the source, and empty at its end
    char message[TYAREF_MESSAGE_SIZE];
    uint64_t open_rulings; // bit r is set if this outcome, good or bad, rests on TyarefRuling r
    int32_t exit_code;     // what the program gave to `exit`, or 0
    // The outermost literal in which the error lies; empty if it lies in none. One that has no
    // closer runs as far as its form allows: to the end of its line, or of the source.
    TyarefSpan literal;
    bool literal_is_closed;
} TyarefResult;

// ---- Literals ----

typedef enum {
    TYAREF_PART_TEXT,
    TYAREF_PART_EXPRESSION,
    TYAREF_PART_BYTES
} TyarefPartKind;

typedef struct {
    TyarefPartKind kind;
    TyarefSpan span;
    const char *text; // the decoded value, or an expression's trimmed source
    size_t length;
} TyarefPart;

// Neighbouring text is merged and empty text left out. Bytes are always exactly one part.
typedef struct {
    TyarefSpan span; // from the tag or prefix to the closer
    TyarefSpan body; // between the delimiters
    bool is_triple;
    bool is_raw;
    bool is_bytes;
    const TyarefPart *parts;
    size_t part_count;
    const TyarefForm *form;
} TyarefLiteral;

typedef void TyarefLiteralHandler(void *context, const TyarefLiteral *literal);

// Decodes a source of one literal, in any specification. The handler is called once on success,
// and may be NULL. Like every call below, it fills `result` and returns its status.
TYAREF_API TyarefStatus tyaref_literal(const TyarefConfig *config, const char *source,
                                       size_t length, TyarefLiteralHandler *handler,
                                       TyarefResult *result);

// The same, with the parts written in the literal protocol. An invalid literal writes nothing.
TYAREF_API TyarefStatus tyaref_write_literal(const TyarefConfig *config, const char *source,
                                             size_t length, TyarefResult *result);

// ---- Tya programs ----

typedef enum {
    TYAREF_TOKEN_IDENT, // keywords too
    TYAREF_TOKEN_INT,
    TYAREF_TOKEN_FLOAT,
    TYAREF_TOKEN_STRING,
    TYAREF_TOKEN_BYTES,
    TYAREF_TOKEN_OPERATOR, // brackets and punctuation too
    TYAREF_TOKEN_NEWLINE,
    TYAREF_TOKEN_INDENT,
    TYAREF_TOKEN_DEDENT,
    TYAREF_TOKEN_EOF,
    TYAREF_TOKEN_COMMENT // from its # to the end of its line; only if `keeps_comments` is set
} TyarefTokenKind;

typedef struct {
    TyarefTokenKind kind;
    TyarefSpan span;              // empty for NEWLINE, INDENT, DEDENT and EOF
    const TyarefLiteral *literal; // for strings and bytes, else NULL
} TyarefToken;

typedef void TyarefTokenHandler(void *context, const TyarefToken *token);

// Hands over each token up to the end or the first error. The handler may be NULL.
TYAREF_API TyarefStatus tyaref_tokens(const TyarefConfig *config, const char *source, size_t length,
                                      TyarefTokenHandler *handler, TyarefResult *result);

// The same, with a line written for each token, as `tyaref tokens` prints it.
TYAREF_API TyarefStatus tyaref_write_tokens(const TyarefConfig *config, const char *source,
                                            size_t length, TyarefResult *result);

// Reports the first error that needs no run.
TYAREF_API TyarefStatus tyaref_check(const TyarefConfig *config, const char *source, size_t length,
                                     TyarefResult *result);

// Checks the program, then runs it. What it prints goes to the writer.
TYAREF_API TyarefStatus tyaref_run(const TyarefConfig *config, const char *source, size_t length,
                                   TyarefResult *result);

// ---- Diagnostics ----

// Lines and columns count from 1, columns in code points.
typedef struct {
    size_t offset;
    size_t line;
    size_t column;
} TyarefPosition;

TYAREF_API TyarefPosition tyaref_position(const char *source, size_t length, size_t offset);

// Writes `FILE:LINE:COL: error: MESSAGE`, the source line and a caret. It allocates nothing, and
// returns false if the writer does.
TYAREF_API bool tyaref_write_diagnostic(TyarefWriter *write, void *context, const char *file_name,
                                        const char *source, size_t length,
                                        const TyarefResult *result);

#ifdef __cplusplus
}
#endif

#endif

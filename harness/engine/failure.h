// Why a case failed, with all that is needed to see it.
#ifndef TYACONF_ENGINE_FAILURE_H
#define TYACONF_ENGINE_FAILURE_H

#include "process/verdict.h"

enum {
    EXCERPT_LIMIT = 8192
};

// The start of some bytes. `bytes.data` is NULL where a failure has no such thing to show.
typedef struct {
    Span bytes;
    bool truncated;
} Excerpt;

typedef enum {
    EXCERPT_PROGRAM,
    EXCERPT_FORMATTED, // the program as a formatter wrote it
    EXCERPT_EXPECTED,
    EXCERPT_ACTUAL,
    EXCERPT_STDOUT, // unless it is the "actual"
    EXCERPT_STDERR, // likewise
    EXCERPT_COUNT,
} ExcerptRole;

// Bytes of the program's excerpt that a highlighter has wrong.
typedef struct {
    size_t from;
    size_t to;
    bool is_missed; // text of a literal that is not marked, rather than other source that is
} WrongMark;

// The strings may be NULL, except for the message.
typedef struct {
    FailureKind kind;
    size_t line;         // of the script, or 0
    const char *command; // that line
    const char *message;
    const char *program_name;
    bool is_of_invalid_input; // set by a way in; in a script, the command tells
    // What the expected and the actual text are, if they are not what the program prints.
    const char *expected_as; // as in "it should ..."
    const char *actual_as;   // as in "it ..."
    const char *difference;  // as difference_add writes it
    Excerpt excerpts[EXCERPT_COUNT];
    const WrongMark *marks; // in order, and none overlaps another
    size_t mark_count;
} Failure;

// "program", "expected" and so on.
const char *excerpt_role_name(ExcerptRole role);
// Copies at most EXCERPT_LIMIT bytes into the pool.
Excerpt excerpt_of(Pool *pool, Span bytes);

#endif

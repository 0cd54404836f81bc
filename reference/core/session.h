// The state of one library call: its source, its budgets and its first error.
#ifndef TYAREF_CORE_SESSION_H
#define TYAREF_CORE_SESSION_H

#include "core/stack.h"
#include "tyaref.h"

#ifdef __GNUC__
#define TR_PRINTF(at) __attribute__((format(printf, at, (at) + 1)))
#else
#define TR_PRINTF(at)
#endif

#define TR_COUNT(array) (sizeof(array) / sizeof((array)[0]))

// Offsets into Session.text; `end` is exclusive.
typedef struct {
    uint32_t start;
    uint32_t end;
} Span;

typedef struct Form Form;
typedef struct Language Language;
typedef struct Spec Spec;

typedef struct {
    const TyarefConfig *config;
    const Spec *spec;
    const Language *language;
    uint64_t features;     // the specification's, with those that it inherits
    uint64_t open_rulings; // those that the specification leaves open
    TyarefResult *result;
    const char *text; // the source, without a byte-order mark and with CRLF read as LF
    uint32_t length;
    // NULs and other control characters that are not known to lie in a raw literal (T13, T14).
    uint32_t nul_count;
    uint32_t control_count;
    uint64_t value_rulings; // those that count only if the source is valid
    Span error_span;
    Span error_literal; // the outermost literal around the error, or empty
    const Form *form;   // of the literal that is being read, which chooses an error's clause
    size_t memory_used;
    Stack stack;
} Session;

void tr_session_start(Session *session, const TyarefConfig *config, TyarefResult *result);

// Record the error that ends the call. Both yield false, for `return tr_fail(...)`.
#define tr_fail(...) (tr_set_error(__VA_ARGS__), false)
#define tr_fail_clause(session, broken, ...)                                                       \
    (tr_set_error(session, __VA_ARGS__), (session)->result->clause = (broken), false)
void tr_set_error(Session *session, TyarefError error, Span span, const char *format, ...)
    TR_PRINTF(4);

// Records that there is no verdict. `what` ends in its verb, as "imports are" does.
void tr_set_beyond_scope(Session *session, Span span, const char *what);

// Changes the kind of the recorded error, and puts `lead` before its message.
void tr_restate_error(Session *session, TyarefError error, const char *lead);

static inline bool tr_has(const Session *session, TyarefFeature feature) {
    return (session->features >> feature & 1) != 0;
}

static inline bool tr_is_open(const Session *session, TyarefRuling ruling) {
    return (session->open_rulings >> ruling & 1) != 0;
}

// Notes that the outcome rests on a ruling. It counts if the specification leaves that ruling open.
static inline void tr_rests_on(Session *session, TyarefRuling ruling) {
    session->result->open_rulings |= UINT64_C(1) << ruling;
}

// The same where the other readings give another value or an error. If the source is invalid for
// some other reason, then all readings agree.
static inline void tr_value_rests_on(Session *session, TyarefRuling ruling) {
    session->value_rulings |= UINT64_C(1) << ruling;
}

// The same for a point that the text of some versions settles.
static inline void tr_rests_unless(Session *session, TyarefFeature stated, TyarefRuling ruling) {
    if (!tr_has(session, stated)) {
        tr_rests_on(session, ruling);
    }
}

// Ruling T19, for an error in code that may never run.
void tr_note_maybe_dead(Session *session);

// Fails unless `depth` is within the nesting limit and there is stack to go deeper.
bool tr_may_nest(Session *session, uint32_t depth, Span span);
bool tr_has_stack(Session *session, Span span);

bool tr_write(Session *session, const char *bytes, size_t length);

// The length of a span as the precision of a "%.*s", cut to suit a message.
static inline int tr_shown(size_t length) {
    return length < 60 ? (int)length : 60;
}

#endif

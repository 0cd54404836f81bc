#include "core/session.h"

#include "common/encoding.h"
#include "core/errors.h"
#include "core/spec.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void tr_session_start(Session *session, const TyarefConfig *config, TyarefResult *result) {
    *result = (TyarefResult){.status = TYAREF_OK};
    *session = (Session){.config = config, .result = result, .text = ""};
    tr_stack_start(&session->stack, config->limits.stack_bytes);
}

// A message quotes source and values, perhaps cut short; it must stay one line of text.
static void keep_printable(char *message) {
    const size_t length = strlen(message);
    for (size_t at = 0; at < length;) {
        uint32_t code_point = (uint8_t)message[at];
        const size_t size =
            code_point < 0x80 ? 1 : tr_utf8_decode(message + at, length - at, &code_point);
        if (size == 0 || tr_is_control(code_point)) {
            message[at++] = '?';
        } else {
            at += size;
        }
    }
}

void tr_set_error(Session *session, TyarefError error, Span span, const char *format, ...) {
    TyarefResult *result = session->result;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(result->message, sizeof result->message, format, arguments);
    va_end(arguments);
    keep_printable(result->message);
    result->status = tr_error_status(error);
    result->error = error;
    result->clause = tr_error_clause(session->spec, session->form, error);
    session->error_span = span;
}

void tr_set_beyond_scope(Session *session, Span span, const char *what) {
    tr_set_error(session, TYAREF_ERROR_OUT_OF_SCOPE, span, "%s outside the reference's scope",
                 what);
}

void tr_restate_error(Session *session, TyarefError error, const char *lead) {
    char cause[TYAREF_MESSAGE_SIZE];
    memcpy(cause, session->result->message, sizeof cause);
    tr_set_error(session, error, session->error_span, "%s: %s", lead, cause);
}

void tr_note_maybe_dead(Session *session) {
    if (!tr_error_precedes_run(session->result->error)) {
        tr_rests_on(session, TYAREF_RULING_T19);
    }
}

bool tr_has_stack(Session *session, Span span) {
    return tr_stack_has_room(&session->stack, session->config->limits.stack_bytes) ||
           tr_fail(session, TYAREF_ERROR_DEPTH_LIMIT, span,
                   "calls or values nest too deeply for the stack limit of %zu bytes",
                   session->stack.allowed);
}

bool tr_may_nest(Session *session, uint32_t depth, Span span) {
    const uint32_t limit = session->config->limits.nesting;
    if (depth > limit) {
        return tr_fail(session, TYAREF_ERROR_NESTING_LIMIT, span,
                       "nesting is deeper than the limit of %" PRIu32 " levels", limit);
    }
    return tr_has_stack(session, span);
}

bool tr_write(Session *session, const char *bytes, size_t length) {
    const TyarefConfig *config = session->config;
    return length == 0 || config->write == NULL || config->write(config->context, bytes, length) ||
           tr_fail(session, TYAREF_ERROR_OUTPUT, (Span){0, 0}, "the output could not be written");
}

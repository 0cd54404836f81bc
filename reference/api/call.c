#include "api/call.h"

#include "common/encoding.h"
#include <stdio.h>

bool tr_call_begin(Call *call, Input input, const TyarefConfig *config, const char *bytes,
                   size_t length, TyarefResult *result) {
    Session *session = &call->session;
    *call = (Call){.bytes = bytes, .length = length};
    tr_session_start(session, config, result);
    session->spec = tr_spec(config->spec);
    if (session->spec == NULL) {
        return tr_fail(session, TYAREF_ERROR_CONFIG, (Span){0, 0}, "no such specification");
    }
    session->language = tr_spec_language(session->spec);
    if (session->language == NULL) {
        return tr_fail(session, TYAREF_ERROR_CONFIG, (Span){0, 0},
                       "the descriptor of %s needs a parent or a language", session->spec->name);
    }
    session->features = tr_spec_features(session->spec);
    session->open_rulings = tr_spec_open_rulings(session->spec);
    if (input == READS_A_PROGRAM && !tr_has(session, TYAREF_FEATURE_PROGRAMS)) {
        return tr_fail(session, TYAREF_ERROR_CONFIG, (Span){0, 0},
                       "only the literals of %s can be read, not its programs",
                       session->spec->name);
    }
    return tr_source_read(session, &call->source, bytes, length) &&
           (!call->source.has_tab || !tr_has(session, TYAREF_FEATURE_TAB_BAN) ||
            tr_reject_tab(session));
}

static void settle_rulings(Session *session) {
    TyarefResult *result = session->result;
    result->open_rulings |= (session->nul_count > 0 ? TR_RULING(T13) : 0) |
                            (session->control_count > 0 ? TR_RULING(T14) : 0) |
                            (result->status != TYAREF_INVALID ? session->value_rulings : 0);
    result->open_rulings &= session->open_rulings;
}

TyarefStatus tr_call_end(Call *call) {
    Session *session = &call->session;
    TyarefResult *result = session->result;
    if (result->status != TYAREF_OK) {
        result->span =
            tr_source_span(&call->source, session->error_span.start, session->error_span.end);
    }
    if (result->status == TYAREF_INVALID && session->error_literal.end > 0) {
        result->literal =
            tr_source_span(&call->source, session->error_literal.start, session->error_literal.end);
    }
    settle_rulings(session);
    // Without a mark, UTF-16 can be valid UTF-8; whatever error it then gives, this is why.
    const char *encoding = tr_wide_encoding(call->bytes, call->length);
    if (result->status == TYAREF_INVALID && encoding != NULL) {
        char lead[64];
        snprintf(lead, sizeof lead, "the source looks like %s; save it as UTF-8", encoding);
        if (result->error == TYAREF_ERROR_INVALID_ENCODING) {
            tr_set_error(session, result->error, session->error_span, "%s", lead);
        } else {
            const char *clause = result->clause;
            tr_restate_error(session, result->error, lead);
            result->clause = clause;
        }
    }
    tr_source_free(session, &call->source);
    return result->status;
}

TyarefLiteral tr_public_literal(const Call *call, Literal *literal) {
    const Source *source = &call->source;
    TyarefPart *parts = literal->parts.items;
    for (size_t i = 0; i < literal->parts.count; i++) {
        const TyarefSpan span = parts[i].span;
        parts[i].span = tr_source_span(source, span.offset, span.offset + span.length);
    }
    return (TyarefLiteral){.span = tr_source_span(source, literal->span.start, literal->span.end),
                           .body = tr_source_span(source, literal->body.start, literal->body.end),
                           .is_triple = tr_is_triple(literal->form),
                           .is_raw = literal->form->shape.kind == TYAREF_FORM_RAW,
                           .is_bytes = literal->form->shape.kind == TYAREF_FORM_BYTES,
                           .parts = parts,
                           .part_count = literal->parts.count,
                           .form = &literal->form->shape};
}

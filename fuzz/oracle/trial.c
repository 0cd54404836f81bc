#include "oracle/trial.h"

#include "base/utf8.h"
#include "oracle/protocol.h"
#include "oracle/target.h"

#include <stdlib.h>
#include <string.h>

static bool request_fails(Trial *trial, TyarefError error) {
    if (++trial->requests != trial->failing_request) {
        return false;
    }
    trial->injected = error;
    return true;
}

static void *allocate(void *context, void *block, size_t old_size, size_t new_size) {
    Trial *trial = context;
    if (new_size > 0 && request_fails(trial, TYAREF_ERROR_OUT_OF_MEMORY)) {
        return NULL;
    }
    trial->live_bytes = trial->live_bytes - old_size + new_size;
    if (new_size > 0) {
        return memory_resize(block, new_size);
    }
    free(block);
    return NULL;
}

static bool write_output(void *context, const char *bytes, size_t length) {
    Trial *trial = context;
    if (request_fails(trial, TYAREF_ERROR_OUTPUT)) {
        return false;
    }
    buffer_add(&trial->output, (Span){bytes, length});
    return true;
}

void trial_expect_text(const Trial *trial, Invariant invariant, Span expected, Span actual) {
    if (!span_equals(expected, actual)) {
        finding_report(&(Finding){.invariant = invariant,
                                  .spec = trial->spec,
                                  .source = trial->source,
                                  .expected = {.output = expected},
                                  .actual = {.output = actual}});
    }
}

static void expect_at_most(const Trial *trial, Invariant invariant, size_t most, size_t actual) {
    if (actual > most) {
        Pool pool = {0};
        trial_expect_text(trial, invariant, span_of(pool_format(&pool, "at most %zu bytes", most)),
                          span_of(pool_format(&pool, "%zu bytes", actual)));
    }
}

static void check_span(const Trial *trial, TyarefSpan span) {
    expect_at_most(trial, SPAN_INSIDE_SOURCE, trial->source.size, span.offset);
    expect_at_most(trial, SPAN_INSIDE_SOURCE, trial->source.size - span.offset, span.length);
}

static void take_literal(void *context, const TyarefLiteral *literal) {
    Trial *trial = context;
    check_span(trial, literal->span);
    check_span(trial, literal->body);
    trial->literal = *literal;
    trial->literal.parts = NULL;
    trial->expression_count = 0;
    buffer_set_size(&trial->parts, 0);
    buffer_set_size(&trial->value, 0);
    protocol_add_literal(trial->call == CALL_LITERAL ? &trial->output : &trial->parts, literal);
    for (size_t i = 0; i < literal->part_count; i++) {
        const TyarefPart *part = &literal->parts[i];
        check_span(trial, part->span);
        if (part->kind != TYAREF_PART_EXPRESSION) {
            buffer_add(&trial->value, (Span){part->text, part->length});
        } else if (trial->expression_count++ < COUNT_OF(trial->expressions)) {
            trial->expressions[trial->expression_count - 1] = part->span;
        }
    }
}

static void take_token(void *context, const TyarefToken *token) {
    static const char *const layout[] = {[TYAREF_TOKEN_NEWLINE] = "newline",
                                         [TYAREF_TOKEN_INDENT] = "indent",
                                         [TYAREF_TOKEN_DEDENT] = "dedent",
                                         [TYAREF_TOKEN_EOF] = "end"};
    Trial *trial = context;
    check_span(trial, token->span);
    if (token->literal != NULL) {
        take_literal(trial, token->literal);
        buffer_add_text(&trial->output, "literal");
    } else {
        const char *name = layout[token->kind];
        buffer_add(&trial->output, name != NULL ? span_of(name) : trial_text(trial, token->span));
    }
    buffer_add_byte(&trial->output, '\n');
}

static TyarefStatus call_reference(Trial *trial, const TyarefConfig *config, const char *source) {
    const size_t size = trial->source.size;
    switch (trial->call) {
    case CALL_LITERAL:
        return tyaref_literal(config, source, size, take_literal, &trial->result);
    case CALL_WRITE_LITERAL:
        return tyaref_write_literal(config, source, size, &trial->result);
    case CALL_TOKENS:
        return tyaref_tokens(config, source, size, take_token, &trial->result);
    case CALL_WRITE_TOKENS:
        return tyaref_write_tokens(config, source, size, &trial->result);
    case CALL_CHECK:
        return tyaref_check(config, source, size, &trial->result);
    default:
        return tyaref_run(config, source, size, &trial->result);
    }
}

bool trial_run(Trial *trial, Call call, TyarefSpec spec, Span source) {
    TyarefConfig config = tyaref_default_config();
    config.spec = spec;
    // Far below the defaults, so that short inputs reach each limit and no run is slow.
    config.limits.steps = 4000;
    config.limits.memory_bytes = 512 * 1024;
    config.limits.nesting = 40;
    config.limits.call_depth = 60;
    config.allocate = allocate;
    config.write = write_output;
    config.context = trial;

    trial->call = call;
    trial->spec = spec;
    trial->source = source;
    trial->requests = 0;
    trial->injected = TYAREF_ERROR_NONE;
    buffer_set_size(&trial->output, 0);
    // In a block of its own size, so that a sanitizer sees a read past either end.
    char *copy = memcpy(memory_resize(NULL, source.size), source.data, source.size);
    const TyarefStatus status = call_reference(trial, &config, copy);
    free(copy);
    expect_at_most(trial, NO_LEAK, 0, trial->live_bytes);
    check_span(trial, trial->result.span);
    return status == TYAREF_OK;
}

bool trial_has_verdict(const Trial *trial) {
    return trial->result.status != TYAREF_LIMIT && trial->result.status != TYAREF_UNSUPPORTED;
}

Answer trial_answer(const Trial *trial) {
    Answer answer = {.output = buffer_span(&trial->output)};
    if (trial->result.status != TYAREF_OK) {
        answer.rejected = true;
        answer.error = tyaref_error_name(trial->result.error);
        answer.line = 1;
        for (size_t i = 0; i < trial->result.span.offset; i++) {
            answer.line += trial->source.data[i] == '\n' ? 1 : 0;
        }
    }
    return answer;
}

Span trial_text(const Trial *trial, TyarefSpan span) {
    return (Span){trial->source.data + span.offset, span.length};
}

static bool fits(Answer actual, Answer expected) {
    return actual.rejected == expected.rejected && span_equals(actual.output, expected.output) &&
           (expected.error == NULL ||
            (actual.error != NULL && strcmp(actual.error, expected.error) == 0)) &&
           (expected.line == 0 || actual.line == expected.line);
}

void trial_expect(const Trial *trial, Invariant invariant, Answer expected) {
    static const char *const commands[] = {
        [CALL_LITERAL] = "literal", [CALL_WRITE_LITERAL] = "literal", [CALL_RUN] = "run"};
    const Answer actual = trial_answer(trial);
    if (!trial_has_verdict(trial) || fits(actual, expected)) {
        return;
    }
    const bool by_model = invariant == LITERAL_MODEL || invariant == MATCH_MODEL;
    finding_report(&(Finding){.invariant = invariant,
                              .spec = trial->spec,
                              .clause = by_model ? trial->result.clause : NULL,
                              .command = commands[trial->call],
                              .open_rulings = trial->result.open_rulings,
                              .source = trial->source,
                              .expected = expected,
                              .actual = actual});
}

void trial_check_host_failures(const Trial *trial) {
    static Trial failing;
    const Sample sample = target_sample_of_many(trial->requests);
    for (size_t i = sample.first; i < sample.end; i++) {
        failing.failing_request = i + 1;
        trial_run(&failing, trial->call, trial->spec, trial->source);
        trial_expect_text(trial, HOST_FAILURE_IS_ERROR,
                          span_of(tyaref_error_name(failing.injected)),
                          span_of(tyaref_error_name(failing.result.error)));
    }
}

void trial_check_crlf(const Trial *trial) {
    static Trial again;
    static Buffer source;
    if (!trial_has_verdict(trial) || span_find(trial->source, '\r') < trial->source.size ||
        span_find(trial->source, '\n') == trial->source.size) {
        return;
    }
    buffer_set_size(&source, 0);
    utf8_add_with_crlf(&source, trial->source);
    // A last line with no newline must not gain one.
    buffer_set_size(&source, source.size - (span_ends_with(trial->source, "\n") ? 0 : 2));
    trial_run(&again, trial->call, trial->spec, buffer_span(&source));
    trial_expect(&again, CRLF_AGREES, trial_answer(trial));
}

// The public calls that hand data to the host or run a program.
#include "api/call.h"
#include "eval/checker.h"
#include "eval/evaluate.h"
#include "syntax/lexer.h"

#define MIB(count) ((size_t)(count) << 20)

const char *tyaref_version(void) {
    return "0.1.0";
}

TyarefConfig tyaref_default_config(void) {
    return (TyarefConfig){.spec = TYAREF_TYA_0_40,
                          .limits = {.source_bytes = MIB(256),
                                     .memory_bytes = MIB(1024),
                                     .stack_bytes = tr_default_stack_limit(),
                                     .steps = 200000000,
                                     .nesting = 1000,
                                     .call_depth = 20000}};
}

TyarefStatus tyaref_literal(const TyarefConfig *config, const char *source, size_t length,
                            TyarefLiteralHandler *handler, TyarefResult *result) {
    Call call;
    Literal literal = {0};
    if (tr_call_begin(&call, READS_A_LITERAL, config, source, length, result) &&
        tr_read_sole_literal(&call.session, &literal) && handler != NULL) {
        const TyarefLiteral view = tr_public_literal(&call, &literal);
        handler(config->context, &view);
    }
    tr_literal_free(&call.session, &literal);
    return tr_call_end(&call);
}

typedef struct {
    Call call;
    TyarefTokenHandler *handler;
} TokenCall;

static bool hand_over(void *context, TokenType type, Span span, Literal *literal) {
    const TokenCall *tokens = context;
    const Call *call = &tokens->call;
    if (tokens->handler == NULL) {
        return true;
    }
    TyarefLiteral view;
    TyarefToken token = {tr_public_kind(type), tr_source_span(&call->source, span.start, span.end),
                         NULL};
    if (literal != NULL) {
        view = tr_public_literal(call, literal);
        token.literal = &view;
    }
    tokens->handler(call->session.config->context, &token);
    return true;
}

TyarefStatus tyaref_tokens(const TyarefConfig *config, const char *source, size_t length,
                           TyarefTokenHandler *handler, TyarefResult *result) {
    TokenCall tokens = {.handler = handler};
    if (tr_call_begin(&tokens.call, READS_A_PROGRAM, config, source, length, result)) {
        tr_lex_program(&tokens.call.session, hand_over, &tokens);
    }
    return tr_call_end(&tokens.call);
}

static TyarefStatus check_and_run(const TyarefConfig *config, const char *source, size_t length,
                                  bool runs, TyarefResult *result) {
    Call call;
    Arena arena = {0};
    if (tr_call_begin(&call, READS_A_PROGRAM, config, source, length, result)) {
        Node *program = tr_parse(&call.session, &arena);
        if (program != NULL && tr_check(&call.session, &arena, program) && runs) {
            tr_run(&call.session, program);
        }
    }
    tr_arena_free(&call.session, &arena);
    return tr_call_end(&call);
}

TyarefStatus tyaref_check(const TyarefConfig *config, const char *source, size_t length,
                          TyarefResult *result) {
    return check_and_run(config, source, length, false, result);
}

TyarefStatus tyaref_run(const TyarefConfig *config, const char *source, size_t length,
                        TyarefResult *result) {
    return check_and_run(config, source, length, true, result);
}

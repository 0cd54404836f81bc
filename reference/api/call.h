// What every public call does before and after its own work.
#ifndef TYAREF_API_CALL_H
#define TYAREF_API_CALL_H

#include "core/source.h"
#include "literal/literal.h"
#include "syntax/token.h"

typedef struct {
    Session session;
    Source source;
    const char *bytes; // as the host gave them
    size_t length;
} Call;

typedef enum {
    READS_A_LITERAL,
    READS_A_PROGRAM
} Input;

// Makes the source ready to lex. tr_call_end follows, whether this succeeds or not.
bool tr_call_begin(Call *call, Input input, const TyarefConfig *config, const char *bytes,
                   size_t length, TyarefResult *result);
TyarefStatus tr_call_end(Call *call);

// The public view of a literal. It rewrites the spans of the parts, so it is asked for once.
TyarefLiteral tr_public_literal(const Call *call, Literal *literal);

static inline TyarefTokenKind tr_public_kind(TokenType type) {
    static const TyarefTokenKind KINDS[] = {
        [TOKEN_NAME] = TYAREF_TOKEN_IDENT,    [TOKEN_INT] = TYAREF_TOKEN_INT,
        [TOKEN_FLOAT] = TYAREF_TOKEN_FLOAT,   [TOKEN_STRING] = TYAREF_TOKEN_STRING,
        [TOKEN_BYTES] = TYAREF_TOKEN_BYTES,   [TOKEN_NEWLINE] = TYAREF_TOKEN_NEWLINE,
        [TOKEN_INDENT] = TYAREF_TOKEN_INDENT, [TOKEN_DEDENT] = TYAREF_TOKEN_DEDENT,
        [TOKEN_EOF] = TYAREF_TOKEN_EOF,       [TOKEN_COMMENT] = TYAREF_TOKEN_COMMENT};
    return (size_t)type < TR_COUNT(KINDS) ? KINDS[type] : TYAREF_TOKEN_OPERATOR;
}

#endif

// One literal, on its way through the four stages: scan, normalize, decode and split.
#ifndef TYAREF_LITERAL_LITERAL_H
#define TYAREF_LITERAL_LITERAL_H

#include "core/memory.h"
#include "literal/forms.h"

// Starts zeroed. Its vectors are reused by each literal that is read into it.
struct Literal {
    const Form *form;
    Span span; // until the closer is found, the opener alone
    Span body; // and until then, empty
    bool is_closed;
    Vector kept;  // Span: the source that normalizing leaves of the body
    Vector text;  // the decoded bytes of all the parts
    Vector parts; // TyarefPart, with spans in the session's text
};

// Reads the literal of `form` whose opener is at `start`, and which ends by `limit`.
bool tr_read_literal(Session *session, Literal *literal, const Form *form, uint32_t start,
                     uint32_t limit);
// Reads a source that is one literal with whitespace around it.
bool tr_read_sole_literal(Session *session, Literal *literal);
void tr_literal_free(Session *session, Literal *literal);

// Records that the error lies in this literal, which was read as far as `limit` at most.
void tr_blame_literal(Session *session, const Literal *literal, uint32_t limit);

// Rejects a source that holds a tab (ruling T12).
bool tr_reject_tab(Session *session);

#endif

// From the bytes that the host gives to the text that the lexer reads (ruling T13), and back.
#ifndef TYAREF_CORE_SOURCE_H
#define TYAREF_CORE_SOURCE_H

#include "core/memory.h"

typedef struct {
    size_t mark_length;
    Vector copy;        // the text, if CRs had to go
    Vector dropped_crs; // uint32_t: the offset in the text of each LF that lost its CR
    bool has_tab;
} Source;

// Sets the session's text. `source` starts zeroed, and is to be freed even on failure.
bool tr_source_read(Session *session, Source *source, const char *bytes, size_t length);
void tr_source_free(Session *session, Source *source);

TyarefSpan tr_span_with_crs(const Source *source, size_t start, size_t end);

// Where a span of the text lies in the bytes that the host gave. Inline, as each token needs it.
static inline TyarefSpan tr_source_span(const Source *source, size_t start, size_t end) {
    return source->dropped_crs.count > 0 ? tr_span_with_crs(source, start, end)
                                         : (TyarefSpan){source->mark_length + start, end - start};
}

// Moves a position forward to `offset`.
void tr_move_to(TyarefPosition *position, const char *text, size_t offset);

#endif

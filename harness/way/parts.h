// The parts of a literal, as the lines of the literal protocol. A value has many spellings there;
// these write the one that the reference does, so that answers can be compared as bytes.
#ifndef TYACONF_WAY_PARTS_H
#define TYACONF_WAY_PARTS_H

#include "base/buffer.h"

#include <tyaref.h>

// Start with `{.out = buffer}`.
typedef struct {
    Buffer *out;
    bool has_part;
    TyarefPartKind last;
} PartWriter;

// Joins text to the text before it, and bytes to bytes; leaves out empty text; trims an expression.
void parts_add(PartWriter *writer, TyarefPartKind kind, Span value);

typedef void PartHandler(void *context, TyarefPartKind kind, Span value);
// Hands over each part that an implementation printed, decoded. Returns as parts_read does.
Span parts_each(Span lines, PartHandler *handler, void *context);
// Adds the parts that an implementation printed. Returns the first line that is no part, or a span
// whose data is NULL.
Span parts_read(Buffer *out, Span lines);

#endif

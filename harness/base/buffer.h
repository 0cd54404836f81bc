// Bytes that grow. A buffer starts zeroed, and keeps a NUL after its contents.
#ifndef TYACONF_BASE_BUFFER_H
#define TYACONF_BASE_BUFFER_H

#include "base/span.h"

#include <stdarg.h>

typedef struct {
    char *data;
    size_t size;
    size_t capacity;
} Buffer;

Buffer buffer_of(Span bytes);
// Makes room for `extra` more bytes, and returns where they go.
char *buffer_reserve(Buffer *buffer, size_t extra) __attribute__((returns_nonnull));
// Shortens the contents, or lengthens them over reserved bytes that the caller has filled.
void buffer_set_size(Buffer *buffer, size_t size);

void buffer_add(Buffer *buffer, Span bytes);
void buffer_add_text(Buffer *buffer, const char *text);
void buffer_add_byte(Buffer *buffer, char byte);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vformat(Buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

Span buffer_span(const Buffer *buffer);
const char *buffer_text(const Buffer *buffer) __attribute__((returns_nonnull));
// Hands the contents to the caller, who frees them, and leaves the buffer empty.
char *buffer_take(Buffer *buffer) __attribute__((returns_nonnull));
// Hands the contents to a pool, and leaves the buffer empty.
Span buffer_keep(Buffer *buffer, Pool *pool);
void buffer_free(Buffer *buffer);

#endif

#include "base/buffer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *buffer_reserve(Buffer *buffer, size_t extra) {
    size_t needed = buffer->size + extra + 1;
    if (buffer->data == NULL || needed > buffer->capacity) {
        size_t grown = buffer->capacity + buffer->capacity / 2 + 64;
        buffer->capacity = needed > grown ? needed : grown;
        buffer->data = memory_resize(buffer->data, buffer->capacity);
        buffer->data[buffer->size] = '\0';
    }
    return buffer->data + buffer->size;
}

void buffer_set_size(Buffer *buffer, size_t size) {
    buffer->size = size;
    if (buffer->data != NULL) {
        buffer->data[size] = '\0';
    }
}

void buffer_add(Buffer *buffer, Span bytes) {
    if (bytes.size > 0) {
        memcpy(buffer_reserve(buffer, bytes.size), bytes.data, bytes.size);
        buffer_set_size(buffer, buffer->size + bytes.size);
    }
}

Buffer buffer_of(Span bytes) {
    Buffer buffer = {0};
    buffer_add(&buffer, bytes);
    return buffer;
}

void buffer_add_text(Buffer *buffer, const char *text) {
    buffer_add(buffer, span_of(text));
}

void buffer_add_byte(Buffer *buffer, char byte) {
    *buffer_reserve(buffer, 1) = byte;
    buffer_set_size(buffer, buffer->size + 1);
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(buffer, format, arguments);
    va_end(arguments);
}

void buffer_vformat(Buffer *buffer, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int size = vsnprintf(NULL, 0, format, arguments);
    if (size > 0) {
        vsnprintf(buffer_reserve(buffer, (size_t)size), (size_t)size + 1, format, again);
        buffer->size += (size_t)size;
    }
    va_end(again);
}

Span buffer_span(const Buffer *buffer) {
    return (Span){buffer_text(buffer), buffer->size};
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->data != NULL ? buffer->data : "";
}

char *buffer_take(Buffer *buffer) {
    char *data = memory_resize(buffer->data, buffer->size + 1);
    data[buffer->size] = '\0';
    *buffer = (Buffer){0};
    return data;
}

Span buffer_keep(Buffer *buffer, Pool *pool) {
    size_t size = buffer->size;
    return (Span){pool_keep(pool, buffer_take(buffer)), size};
}

void buffer_free(Buffer *buffer) {
    free(buffer->data);
    *buffer = (Buffer){0};
}

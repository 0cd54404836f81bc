#include "report/json_values.h"

#include "base/utf8.h"
#include "display/visible.h"
#include "txtar/escape.h"

void json_put(json_t *object, const char *key, json_t *value) {
    if (json_object_set_new(object, key, memory_check(value)) != 0) {
        memory_check(NULL);
    }
}

void json_push(json_t *array, json_t *value) {
    if (json_array_append_new(array, memory_check(value)) != 0) {
        memory_check(NULL);
    }
}

void json_push_to(json_t *object, const char *key, json_t *value) {
    if (json_object_get(object, key) == NULL) {
        json_put(object, key, json_array());
    }
    json_push(json_object_get(object, key), value);
}

static bool is_text(Span bytes) {
    return utf8_valid_size(bytes) == bytes.size && span_find(bytes, '\0') == bytes.size;
}

// A path or a message need not be UTF-8.
json_t *json_text(const char *string) {
    Pool pool = {0};
    json_t *value = json_string(is_text(span_of(string)) ? string : visible_line(&pool, string));
    pool_free(&pool);
    return value;
}

void json_put_text(json_t *object, const char *key, const char *string) {
    if (string != NULL) {
        json_put(object, key, json_text(string));
    }
}

json_t *json_strings(const Strings *strings) {
    json_t *array = json_array();
    for (size_t i = 0; i < strings->count; i++) {
        json_push(array, json_text(strings->items[i]));
    }
    return array;
}

void json_put_bytes(json_t *object, const char *key, Span bytes) {
    Buffer written = {0};
    if (is_text(bytes)) {
        buffer_add(&written, bytes);
    } else {
        escape_bytes(&written, bytes);
        json_push_to(object, "escaped", json_text(key));
    }
    json_put_text(object, key, buffer_text(&written));
    buffer_free(&written);
}

// Jansson leaves DEL and the C1 controls as they are, and a terminal may obey those.
static int add_dumped(const char *bytes, size_t size, void *out) {
    for (Span rest = {bytes, size}; rest.size > 0;) {
        uint32_t code_point = 0;
        size_t length = utf8_decode(rest, &code_point);
        length = length > 0 ? length : 1;
        if (code_point >= 0x7F && code_point <= 0x9F) {
            buffer_format(out, "\\u%04X", (unsigned)code_point);
        } else {
            buffer_add(out, span_slice(rest, 0, length));
        }
        rest = span_from(rest, length);
    }
    return 0;
}

void json_add_document(Buffer *out, json_t *root) {
    if (json_dump_callback(root, add_dumped, out, JSON_INDENT(2)) != 0) {
        memory_check(NULL);
    }
    buffer_add_byte(out, '\n');
    json_decref(root);
}

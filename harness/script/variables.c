#include "script/variables.h"

#include <stdlib.h>
#include <string.h>

static char **find(const Strings *variables, Span name) {
    for (size_t i = 0; variables != NULL && i < variables->count; i++) {
        Span item = span_of(variables->items[i]);
        if (span_equals(span_take_until(&item, '='), name)) {
            return &variables->items[i];
        }
    }
    return NULL;
}

const char *variables_get(const Strings *variables, Span name) {
    char **item = find(variables, name);
    return item != NULL ? *item + name.size + 1 : "";
}

void variables_set(Strings *variables, Span name, const char *value) {
    Buffer assignment = buffer_of(name);
    buffer_add_byte(&assignment, '=');
    buffer_add_text(&assignment, value);
    char **item = find(variables, name);
    if (item != NULL) {
        free(*item);
        *item = buffer_take(&assignment);
    } else {
        strings_add_span(variables, buffer_span(&assignment));
        buffer_free(&assignment);
    }
}

void variables_assign(Strings *variables, const char *assignment) {
    Span value = span_of(assignment);
    Span name = span_take_until(&value, '=');
    variables_set(variables, name, value.data);
}

static bool is_name_byte(char byte) {
    return byte == '_' || (byte >= '0' && byte <= '9') || (byte >= 'a' && byte <= 'z') ||
           (byte >= 'A' && byte <= 'Z');
}

// Reads the name after a dollar sign, and returns how many bytes it takes up.
static size_t read_name(Span text, bool brace_follows, Span *name) {
    *name = span_of("");
    if (text.size == 0) {
        return 0;
    }
    if (text.data[0] == '{') {
        if (!brace_follows) {
            return 1;
        }
        *name = span_slice(text, 1, span_find(text, '}'));
        return name->size + 2;
    }
    size_t size = 0;
    if (is_among(text.data[0], "*#$@!?-0123456789")) {
        size = 1;
    } else {
        while (size < text.size && is_name_byte(text.data[size])) {
            size++;
        }
    }
    *name = span_slice(text, 0, size);
    return size;
}

static void add_value(Buffer *out, Span name, const Strings *variables) {
    bool for_pattern = span_ends_with(name, "@R");
    name.size -= for_pattern ? 2 : 0;
    for (const char *value = variables_get(variables, name); *value != '\0'; value++) {
        if (for_pattern && strchr("\\.+*?()|[]{}^$", *value) != NULL) {
            buffer_add_byte(out, '\\');
        }
        buffer_add_byte(out, *value);
    }
}

void variables_expand(Buffer *out, Span text, const Strings *variables) {
    // Knowing where the last brace is keeps a long run of "${" linear.
    size_t after_last_brace = 0;
    while (after_last_brace < text.size && text.data[text.size - 1 - after_last_brace] != '}') {
        after_last_brace++;
    }
    for (;;) {
        size_t plain = span_find(text, '$');
        buffer_add(out, span_slice(text, 0, plain));
        if (plain == text.size) {
            return;
        }
        text = span_from(text, plain + 1);
        Span name;
        size_t size = read_name(text, text.size > after_last_brace, &name);
        if (size == 0) {
            buffer_add_byte(out, '$');
        } else if (name.size > 0) {
            add_value(out, name, variables);
        }
        text = span_from(text, size);
    }
}

// Builds JSON with Jansson, from any bytes and with no failure to check for.
#ifndef TYACONF_REPORT_JSON_VALUES_H
#define TYACONF_REPORT_JSON_VALUES_H

#include "base/strings.h"

#include <jansson.h>

json_t *json_text(const char *string);
json_t *json_strings(const Strings *strings);

// These take the value over.
void json_put(json_t *object, const char *key, json_t *value);
void json_push(json_t *array, json_t *value);
// Adds to the array under that key, which is made if need be.
void json_push_to(json_t *object, const char *key, json_t *value);
// Does nothing if the string is NULL.
void json_put_text(json_t *object, const char *key, const char *string);
// Bytes that are no text go in `unescape` notation, and their key into the array "escaped".
void json_put_bytes(json_t *object, const char *key, Span bytes);

// Adds the whole as text, and frees it.
void json_add_document(Buffer *out, json_t *root);

#endif

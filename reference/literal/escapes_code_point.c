// The escapes that name a code point: \uXXXX, \&name; and \&#number;
#include "common/encoding.h"
#include "core/characters.h"
#include "literal/escapes.h"

#include <stdlib.h>

typedef struct {
    char name[32]; // not a pointer, which would cost a relocation at each start
    uint32_t first;
    uint32_t second;
} Entity;

static const Entity ENTITIES[] = {
#include "literal/html_entities.inc"
};

static Span escape_span(const Decoder *decoder, uint32_t length) {
    return (Span){decoder->at, decoder->at + length};
}

static bool reject_malformed(Decoder *decoder, uint32_t length, const char *clause,
                             const char *rule) {
    return tr_fail_clause(decoder->session, clause, TYAREF_ERROR_INVALID_ESCAPE,
                          escape_span(decoder, length), "invalid escape: %s", rule);
}

static bool put_code_point(Decoder *decoder, uint32_t length, const char *clause, uint32_t value) {
    if (value == 0 || !tr_is_scalar(value)) {
        tr_rests_on(decoder->session, TYAREF_RULING_N3);
        return tr_fail_clause(decoder->session, clause, TYAREF_ERROR_INVALID_CODE_POINT,
                              escape_span(decoder, length),
                              "invalid code point: it is zero, a surrogate or past 10FFFF");
    }
    decoder->out += tr_utf8_encode(value, decoder->out);
    decoder->at += length;
    return true;
}

bool tr_decode_hex_code_point(Decoder *decoder, const char *clause) {
    uint32_t value = 0;
    uint32_t length = 2;
    for (; length < 6; length++) {
        const char digit = tr_escape_byte(decoder, length);
        if (tr_digit_value(digit) > 15 || tr_is_lower(digit)) {
            return reject_malformed(decoder, length, clause,
                                    "\\u needs four hex digits in upper case");
        }
        value = value * 16 + tr_digit_value(digit);
    }
    return put_code_point(decoder, length, clause, value);
}

bool tr_decode_entity_number(Decoder *decoder, const char *clause) {
    const char marker = tr_escape_byte(decoder, 3);
    const bool is_hex = marker == 'x' || marker == 'X';
    const uint32_t base = is_hex ? 16 : 10;
    const uint32_t first_digit = is_hex ? 4 : 3;
    uint32_t value = 0;
    uint32_t length = first_digit;
    for (uint32_t digit = 0; (digit = tr_digit_value(tr_escape_byte(decoder, length))) < base;) {
        // A value that is too large stays so, and cannot wrap.
        value = value > LAST_CODE_POINT ? value : value * base + digit;
        length++;
    }
    if (length == first_digit || tr_escape_byte(decoder, length) != ';') {
        return reject_malformed(decoder, length, clause,
                                "\\&# needs a number and then a semicolon");
    }
    if (is_hex) {
        tr_value_rests_on(decoder->session, TYAREF_RULING_N3);
    }
    if (value >= 0x80 && value < 0xA0) {
        tr_value_rests_on(decoder->session, TYAREF_RULING_N9);
    }
    return put_code_point(decoder, length + 1, clause, value);
}

static int compare_name(const void *name, const void *entity) {
    return strcmp(name, ((const Entity *)entity)->name);
}

static const Entity *find_entity(const char *name, size_t length) {
    char key[sizeof ENTITIES[0].name] = {0};
    if (length >= sizeof key) {
        return NULL;
    }
    memcpy(key, name, length);
    return bsearch(key, ENTITIES, TR_COUNT(ENTITIES), sizeof ENTITIES[0], compare_name);
}

bool tr_decode_entity_name(Decoder *decoder, const char *clause) {
    Session *session = decoder->session;
    const uint32_t start = decoder->at + 2;
    const uint32_t length = tr_skip(session, start, decoder->end, tr_is_alphanumeric) - start;
    if (length == 0 || tr_escape_byte(decoder, 2 + length) != ';') {
        return reject_malformed(decoder, 2 + length, clause,
                                "\\& needs an entity name and then a semicolon");
    }
    const Entity *entity = find_entity(session->text + start, length);
    if (tr_skip(session, start, decoder->end, tr_is_letter) < start + length) {
        tr_value_rests_on(session, TYAREF_RULING_N1);
    }
    if (entity == NULL) {
        tr_rests_on(session, TYAREF_RULING_N1);
        return tr_fail(session, TYAREF_ERROR_UNKNOWN_ENTITY, escape_span(decoder, length + 3),
                       "unknown HTML entity '%.*s'; names are case-sensitive", tr_shown(length),
                       session->text + start);
    }
    decoder->out += tr_utf8_encode(entity->first, decoder->out);
    if (entity->second != 0) {
        decoder->out += tr_utf8_encode(entity->second, decoder->out);
    }
    decoder->at += length + 3;
    return true;
}

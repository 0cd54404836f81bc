#include "core/characters.h"

#include "common/encoding.h"

#include <inttypes.h>
#include <stdio.h>

CharacterName tr_name_character(const Session *session, uint32_t at) {
    uint32_t code_point = 0;
    const size_t size = tr_utf8_decode(session->text + at, session->length - at, &code_point);
    CharacterName name = {.span = {at, at + (uint32_t)size}};
    if (size == 1 && !tr_is_control(code_point)) {
        snprintf(name.text, sizeof name.text, "'%c'", session->text[at]);
    } else {
        snprintf(name.text, sizeof name.text, "U+%04" PRIX32, code_point);
    }
    return name;
}

bool tr_is_listed(const char *word, size_t length, const char *list) {
    for (; list[1] != '\0'; list = strchr(list + 1, ' ')) {
        if (strncmp(list + 1, word, length) == 0 && list[length + 1] == ' ') {
            return true;
        }
    }
    return false;
}

// FNV-1a.
uint32_t tr_hash(const char *bytes, size_t length) {
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (uint8_t)bytes[i]) * 16777619U;
    }
    return hash;
}

#include "literal/escapes.h"

#include "core/characters.h"
#include "literal/readings.h"

char tr_escape_byte(const Decoder *decoder, uint32_t ahead) {
    return tr_peek(decoder->session, decoder->at + ahead, decoder->end);
}

static bool reject_escape(Decoder *decoder) {
    Session *session = decoder->session;
    const uint32_t at = decoder->at;
    tr_note_unknown_escape(session, at);
    if (at + 1 == decoder->end || session->text[at + 1] == '\n') {
        return tr_fail(session, TYAREF_ERROR_INVALID_ESCAPE, (Span){at, at + 1},
                       "invalid escape: a backslash ends the line; write \\\\ for a backslash");
    }
    const CharacterName name = tr_name_character(session, at + 1);
    return tr_fail(session, TYAREF_ERROR_INVALID_ESCAPE, (Span){at, name.span.end},
                   "invalid escape: unknown character %s after a backslash; write \\\\ for a "
                   "backslash",
                   name.text);
}

static bool decode_hex_byte(Decoder *decoder) {
    const uint32_t high = tr_digit_value(tr_escape_byte(decoder, 2));
    const uint32_t low = tr_digit_value(tr_escape_byte(decoder, 3));
    if (high > 15 || low > 15) {
        tr_note_unknown_escape(decoder->session, decoder->at);
        return tr_fail(decoder->session, TYAREF_ERROR_INVALID_ESCAPE,
                       (Span){decoder->at, decoder->at + 2},
                       "invalid escape: \\x needs two hex digits");
    }
    *decoder->out++ = (char)(high << 4 | low);
    decoder->at += 4;
    return true;
}

bool tr_decode_escape(Decoder *decoder) {
    const TyarefEscape *escape =
        tr_escape_at(decoder->session, decoder->kind, decoder->at, decoder->end);
    if (escape == NULL) {
        return reject_escape(decoder);
    }
    switch (escape->operand) {
    case TYAREF_OPERAND_HEX_BYTE:
        return decode_hex_byte(decoder);
    case TYAREF_OPERAND_HEX_CODE_POINT:
        return tr_decode_hex_code_point(decoder, escape->clause);
    case TYAREF_OPERAND_ENTITY_NUMBER:
        return tr_decode_entity_number(decoder, escape->clause);
    case TYAREF_OPERAND_ENTITY_NAME:
        return tr_decode_entity_name(decoder, escape->clause);
    case TYAREF_OPERAND_NONE:
        break;
    }
    if (escape->value == '\r' && decoder->kind == TYAREF_FORM_TEMPLATE &&
        decoder->session->form->shape.spans_lines) {
        tr_value_rests_on(decoder->session, TYAREF_RULING_Y10);
    }
    *decoder->out++ = escape->value;
    decoder->at += tr_width(escape->spelling);
    return true;
}

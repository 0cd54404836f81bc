// Cuts any text into pieces: the characters and escapes of its literals, and the tokens of its
// code. The text may be invalid, and the cut may then be a guess; only the reference judges.
#ifndef TYACONF_PACK_PIECES_H
#define TYACONF_PACK_PIECES_H

#include "base/span.h"

#include <tyaref.h>

typedef struct Pack Pack;
typedef struct Grammar Grammar;

typedef enum {
    // In the text of a literal or a comment.
    PIECE_LETTER, // or digit
    PIECE_SPACE,
    PIECE_NEWLINE,
    PIECE_PUNCTUATION,
    PIECE_QUOTE,
    PIECE_BRACE,        // one, or two that the specification reads as one
    PIECE_ESCAPE,       // that some form of the specification has
    PIECE_CODED_ESCAPE, // likewise, with an operand, such as \x41
    PIECE_OTHER_ESCAPE,
    // There, or astray in code.
    PIECE_TAB,
    PIECE_UNICODE,
    PIECE_CONTROL,
    PIECE_BAD_BYTE,
    // Round the text.
    PIECE_OPENER, // with its tag, prefix and marker
    PIECE_CLOSER, // empty if the literal has none
    PIECE_INTERPOLATION_START,
    PIECE_INTERPOLATION_END,
    PIECE_COMMENT_START,
    // In code.
    PIECE_BLANK,
    PIECE_LINE_END,
    PIECE_NAME,
    PIECE_KEYWORD,
    PIECE_CONSTANT, // a number, or a keyword that is a value
    PIECE_OPERATOR,
    PIECE_SYMBOL,
} PieceKind;

typedef struct {
    PieceKind kind;
    uint32_t from; // its bytes
    uint32_t to;
    // The piece at the other end of a literal, an interpolation or brackets; else its own index.
    uint32_t partner;
    uint32_t depth;         // how many literals it is in
    const TyarefForm *form; // of its literal; NULL for code, even in an interpolation
} Piece;

typedef struct {
    Span text; // borrowed
    Piece *items;
    size_t count;
} Pieces;

Pieces pieces_cut(const Grammar *grammar, Span text);
void pieces_free(Pieces *pieces);

bool piece_is_text(const Piece *piece);
// These take any index. Past the last piece is an empty one at the end of the text.
size_t pieces_offset(const Pieces *pieces, size_t at);
Span pieces_text(const Pieces *pieces, size_t at);
bool pieces_is(const Pieces *pieces, size_t at, PieceKind kind);
// Whether the piece is code, and one of the words of a list that has spaces between them.
bool pieces_is_code(const Pieces *pieces, size_t at, const char *words);
// The index after a piece, or after the whole literal, interpolation or brackets that it opens.
size_t pieces_skip(const Pieces *pieces, size_t at);
// The first index from `at` on that is no blank.
size_t pieces_skip_blank(const Pieces *pieces, size_t at);
// The text of the pieces from one index up to another.
Span pieces_between(const Pieces *pieces, size_t from, size_t to);

#endif

// What the passes of simplify.c, code.c and literal.c share.
#ifndef TYACONF_SIMPLIFY_EDITOR_H
#define TYACONF_SIMPLIFY_EDITOR_H

#include "base/map.h"
#include "simplify/simplify.h"

typedef struct {
    const Grammar *grammar;
    const Pieces *text;
    bool is_program;
    bool is_respelling;   // for the steps that are offered from now on
    bool is_long_padding; // likewise

    size_t weight;
    Steps steps;
    size_t bytes; // of all the steps
    Map seen;
} Editor;

// Takes the text over.
void editor_offer(Editor *editor, Buffer text);
// Offers the text with other bytes for a range of its pieces; and again with that change wherever
// the range recurs, since a value and its pattern may only change together.
void editor_replace(Editor *editor, size_t from, size_t to, Span replacement);
// Whether enough has been offered for one round.
bool editor_is_full(const Editor *editor);

// The items of a list: the piece at which each starts, and then the one after the last.
typedef struct {
    size_t *starts;
    size_t count; // one more than the items
} Items;

typedef enum {
    ITEMS_OF_TEXT,
    ITEMS_OF_CODE,
    ITEMS_STATEMENTS
} ItemKind;

// Offers the list without some items, and with only some. Frees it.
void editor_shorten(Editor *editor, Items items, ItemKind kind);

void simplify_statements(Editor *editor);
void simplify_code(Editor *editor);
void simplify_literal(Editor *editor, size_t opener);

#endif

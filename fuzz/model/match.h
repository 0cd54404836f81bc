// The subset of Tya that the model runs: its values, tokens and syntax tree.
#ifndef MODEL_MATCH_H
#define MODEL_MATCH_H

#include "arena.h"
#include "versions.h"

typedef enum {
    MODEL_NIL,
    MODEL_BOOLEAN,
    MODEL_NUMBER,
    MODEL_STRING,
    MODEL_BYTES,
    MODEL_ARRAY,
    MODEL_DICTIONARY,
    // The value of an assignment or of `print`, which no text gives.
    MODEL_UNSPECIFIED,
} ModelValueKind;

// Numbers are few enough digits to be held exactly, as a count of these parts of one.
enum {
    MODEL_UNIT = 10000,
};

typedef struct ModelItems ModelItems;

typedef struct {
    ModelValueKind kind;
    bool negative_zero;
    // A number in units, or a boolean as 0 or 1.
    int64_t number;
    ModelSpan text;
    ModelItems *items;
} ModelValue;

typedef struct {
    // Empty in an array.
    ModelSpan key;
    ModelValue value;
} ModelItem;

// Shared by every copy of an array or dictionary.
struct ModelItems {
    size_t count;
    ModelItem at[];
};

// A piece of an interpolated string.
typedef struct ModelPiece {
    bool is_name;
    ModelSpan text;
    struct ModelPiece *next;
} ModelPiece;

typedef enum {
    MODEL_TOKEN_END_OF_LINE,
    MODEL_TOKEN_CONSTANT,
    MODEL_TOKEN_INTERPOLATED,
    MODEL_TOKEN_NAME,
    // A keyword, a builtin, `_`, or one character of punctuation.
    MODEL_TOKEN_SYMBOL,
} ModelTokenKind;

typedef struct ModelToken {
    ModelTokenKind kind;
    ModelSpan text;
    ModelValue constant;
    ModelPiece *pieces;
    struct ModelToken *next;
} ModelToken;

// A line of code, with any further lines that its literals span. Its brackets are balanced, and
// its last token is the end of the line.
typedef struct ModelLine {
    size_t level;
    ModelToken *tokens;
    struct ModelLine *next;
} ModelLine;

typedef enum {
    // Expressions and patterns. In a pattern, a variable is a binding, or `_` if it has no cell.
    MODEL_NODE_CONSTANT,
    MODEL_NODE_VARIABLE,
    MODEL_NODE_ARRAY,
    MODEL_NODE_DICTIONARY,
    // Expressions only.
    MODEL_NODE_INTERPOLATED,
    MODEL_NODE_POP,
    // Statements, which have values too. A match holds its subject and then its cases; a case, its
    // pattern and its block.
    MODEL_NODE_ASSIGN,
    MODEL_NODE_PRINT,
    MODEL_NODE_MATCH,
    MODEL_NODE_CASE,
} ModelNodeKind;

typedef struct ModelNode {
    ModelNodeKind kind;
    // The constant, or the variable's own cell: with no loops or functions, one cell is enough.
    ModelValue *value;
    // Set on the children of a dictionary.
    ModelSpan key;
    struct ModelNode *children;
    struct ModelNode *next;
} ModelNode;

typedef struct {
    ModelNode *statements;
    // With any defect, the statements must not be run.
    size_t defects;
    // The name that all the defects have, or NULL if there is none.
    const char *defect;
} ModelProgram;

// Each step returns false if the program turns out to be outside the subset.
bool model_tokenize(ModelArena *arena, const ModelRules *rules, ModelSpan source,
                    ModelLine **lines);
bool model_parse(ModelArena *arena, const ModelProgramRules *rules, const ModelLine *lines,
                 ModelProgram *program);
bool model_run(ModelArena *arena, const ModelNode *statements, ModelBuffer *output);

#endif

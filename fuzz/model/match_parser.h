// What the parsers of statements, expressions and patterns share.
#ifndef MODEL_MATCH_PARSER_H
#define MODEL_MATCH_PARSER_H

#include "match.h"

typedef struct ModelVariable {
    ModelSpan name;
    ModelValue value;
    struct ModelVariable *outer;
} ModelVariable;

typedef struct {
    ModelArena *arena;
    const ModelProgramRules *rules;
    ModelProgram *program;
    // The next token of the current line, and the line after that one.
    const ModelToken *token;
    const ModelLine *next_line;
    // The visible variables, the newest first.
    ModelVariable *scope;
    // The current line holds `match` where an expression belongs, so cases may follow it.
    bool saw_match_expression;
    bool outside_subset;
} ModelParser;

// `name` is NULL for a defect that has no name, or none that is certain.
void model_defect(ModelParser *parser, const char *name);
// Marks the program as outside the subset, and returns NULL.
ModelNode *model_give_up(ModelParser *parser);

// Returns the next token and moves past it, unless it is the end of the line.
const ModelToken *model_take(ModelParser *parser);
bool model_at(const ModelParser *parser, const char *symbol);
bool model_accept(ModelParser *parser, const char *symbol);
// Whether the token after the next one is this symbol.
bool model_at_second(const ModelParser *parser, const char *symbol);
// Moves past the closer of a list that has an item, and past a comma before it if that is allowed.
bool model_accept_closer(ModelParser *parser, const char *closer);

ModelNode *model_new_node(ModelParser *parser, ModelNodeKind kind, ModelValue *value);
ModelNode *model_new_constant(ModelParser *parser, ModelValue value);
bool model_is_plain_string(const ModelToken *token);

ModelValue *model_declare(ModelParser *parser, ModelSpan name);
// Looks among the variables newer than `oldest`, or among all if that is NULL.
ModelValue *model_look_up(const ModelParser *parser, ModelSpan name, const ModelVariable *oldest);

// Returns NULL only on giving up.
ModelNode *model_parse_expression(ModelParser *parser);
// Parses the rest of a case line and declares its bindings. Never returns NULL.
ModelNode *model_parse_case_pattern(ModelParser *parser);

#endif

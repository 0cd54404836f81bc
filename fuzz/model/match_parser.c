#include "match_parser.h"

#include <string.h>

void model_defect(ModelParser *parser, const char *name) {
    ModelProgram *program = parser->program;
    bool agrees =
        program->defects == 0 || (name && program->defect && strcmp(name, program->defect) == 0);
    program->defect = agrees ? name : NULL;
    program->defects++;
}

ModelNode *model_give_up(ModelParser *parser) {
    parser->outside_subset = true;
    return NULL;
}

const ModelToken *model_take(ModelParser *parser) {
    const ModelToken *token = parser->token;
    if (token->kind != MODEL_TOKEN_END_OF_LINE) {
        parser->token = token->next;
    }
    return token;
}

static bool is_symbol(const ModelToken *token, const char *symbol) {
    return token && token->kind == MODEL_TOKEN_SYMBOL && model_is(token->text, symbol);
}

bool model_at(const ModelParser *parser, const char *symbol) {
    return is_symbol(parser->token, symbol);
}

bool model_at_second(const ModelParser *parser, const char *symbol) {
    return is_symbol(parser->token->next, symbol);
}

bool model_accept(ModelParser *parser, const char *symbol) {
    bool found = model_at(parser, symbol);
    if (found) {
        model_take(parser);
    }
    return found;
}

bool model_accept_closer(ModelParser *parser, const char *closer) {
    if (parser->rules->allow_trailing_commas && model_at_second(parser, closer)) {
        model_accept(parser, ",");
    }
    return model_accept(parser, closer);
}

ModelNode *model_new_node(ModelParser *parser, ModelNodeKind kind, ModelValue *value) {
    ModelNode *node = model_arena_allocate(parser->arena, sizeof *node);
    *node = (ModelNode){.kind = kind, .value = value};
    return node;
}

ModelNode *model_new_constant(ModelParser *parser, ModelValue value) {
    ModelValue *cell = model_arena_allocate(parser->arena, sizeof *cell);
    *cell = value;
    return model_new_node(parser, MODEL_NODE_CONSTANT, cell);
}

bool model_is_plain_string(const ModelToken *token) {
    return token->kind == MODEL_TOKEN_CONSTANT && token->constant.kind == MODEL_STRING;
}

ModelValue *model_declare(ModelParser *parser, ModelSpan name) {
    ModelVariable *variable = model_arena_allocate(parser->arena, sizeof *variable);
    *variable = (ModelVariable){.name = name, .outer = parser->scope};
    parser->scope = variable;
    return &variable->value;
}

ModelValue *model_look_up(const ModelParser *parser, ModelSpan name, const ModelVariable *oldest) {
    for (ModelVariable *variable = parser->scope; variable && variable != oldest;
         variable = variable->outer) {
        if (model_equal(variable->name, name)) {
            return &variable->value;
        }
    }
    return NULL;
}

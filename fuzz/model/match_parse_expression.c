// Parses expressions. A syntax error here may be valid in the whole language, so it gives up.
#include "match_parser.h"

static ModelNode *read_variable(ModelParser *parser, ModelNodeKind kind, ModelSpan name) {
    ModelValue *cell = model_look_up(parser, name, NULL);
    if (!cell) {
        model_defect(parser, "undefined-variable");
    }
    return model_new_node(parser, kind, cell);
}

static ModelNode *parse_interpolated(ModelParser *parser, const ModelPiece *piece) {
    ModelNode *node = model_new_node(parser, MODEL_NODE_INTERPOLATED, NULL);
    for (ModelNode **tail = &node->children; piece; piece = piece->next, tail = &(*tail)->next) {
        ModelValue text = {.kind = MODEL_STRING, .text = piece->text};
        *tail = piece->is_name ? read_variable(parser, MODEL_NODE_VARIABLE, piece->text)
                               : model_new_constant(parser, text);
    }
    return node;
}

// entry = (NAME | STRING) ":" expression
static ModelNode *parse_entry(ModelParser *parser, const ModelNode *earlier) {
    const ModelToken *token = model_take(parser);
    bool is_name = token->kind == MODEL_TOKEN_NAME;
    if (!(is_name || model_is_plain_string(token)) || !model_accept(parser, ":")) {
        return model_give_up(parser);
    }
    ModelSpan key = is_name ? token->text : token->constant.text;
    for (; earlier; earlier = earlier->next) {
        if (model_equal(earlier->key, key)) {
            if (!parser->rules->forbid_duplicate_keys) {
                return model_give_up(parser);
            }
            model_defect(parser, "duplicate-key");
        }
    }
    ModelNode *entry = model_parse_expression(parser);
    if (entry) {
        entry->key = key;
    }
    return entry;
}

// items = [item {"," item}] closer
static ModelNode *parse_items(ModelParser *parser, ModelNodeKind kind, const char *closer) {
    ModelNode *node = model_new_node(parser, kind, NULL);
    if (model_accept(parser, closer)) {
        return node;
    }
    for (ModelNode **tail = &node->children;
         !node->children || !model_accept_closer(parser, closer); tail = &(*tail)->next) {
        if (node->children && !model_accept(parser, ",")) {
            return model_give_up(parser);
        }
        *tail = kind == MODEL_NODE_ARRAY ? model_parse_expression(parser)
                                         : parse_entry(parser, node->children);
        if (!*tail) {
            return NULL;
        }
    }
    return node;
}

// pop = "pop" "(" NAME ")", from just past "pop"
static ModelNode *parse_pop_call(ModelParser *parser) {
    if (parser->rules->pop_is_method) {
        model_defect(parser, "undefined-variable");
    }
    const ModelToken *name = model_accept(parser, "(") ? model_take(parser) : NULL;
    return name && name->kind == MODEL_TOKEN_NAME && model_accept_closer(parser, ")")
               ? read_variable(parser, MODEL_NODE_POP, name->text)
               : model_give_up(parser);
}

// variable = NAME ["." "pop" "(" ")"], from just past NAME
static ModelNode *parse_variable(ModelParser *parser, ModelSpan name) {
    if (!parser->rules->pop_is_method || !model_accept(parser, ".")) {
        return read_variable(parser, MODEL_NODE_VARIABLE, name);
    }
    return model_accept(parser, "pop") && model_accept(parser, "(") && model_accept(parser, ")")
               ? read_variable(parser, MODEL_NODE_POP, name)
               : model_give_up(parser);
}

ModelNode *model_parse_expression(ModelParser *parser) {
    // Where `match` has a value, no text gives it a layout inside another expression (Y17).
    while (!parser->rules->match_has_value && model_accept(parser, "match")) {
        model_defect(parser, "match-as-expression");
        parser->saw_match_expression = true;
    }
    if (model_accept(parser, "[")) {
        return parse_items(parser, MODEL_NODE_ARRAY, "]");
    }
    if (model_accept(parser, "{")) {
        return parse_items(parser, MODEL_NODE_DICTIONARY, "}");
    }
    if (model_accept(parser, "pop")) {
        return parse_pop_call(parser);
    }
    if (model_accept(parser, "_")) {
        // Ruling M9.
        model_defect(parser, NULL);
        return model_new_constant(parser, (ModelValue){.kind = MODEL_NIL});
    }
    const ModelToken *token = model_take(parser);
    switch (token->kind) {
    case MODEL_TOKEN_CONSTANT:
        return model_new_constant(parser, token->constant);
    case MODEL_TOKEN_INTERPOLATED:
        return parse_interpolated(parser, token->pieces);
    case MODEL_TOKEN_NAME:
        return parse_variable(parser, token->text);
    default:
        return model_give_up(parser);
    }
}

// Parses patterns. The specification gives their whole grammar, so a syntax error is a defect.
// Each function returns NULL if the rest of the line cannot be read, having recorded why.
#include "match_parser.h"

static ModelNode *parse_pattern(ModelParser *parser, const ModelVariable *outer);

static ModelNode *invalid_pattern(ModelParser *parser) {
    model_defect(parser, "invalid-pattern");
    return NULL;
}

static ModelNode *new_wildcard(ModelParser *parser) {
    return model_new_node(parser, MODEL_NODE_VARIABLE, NULL);
}

// Moves past one token, or past an array or dictionary.
static void skip_term(ModelParser *parser) {
    int open = 0;
    do {
        if (model_at(parser, "[") || model_at(parser, "{")) {
            open++;
        } else if (model_at(parser, "]") || model_at(parser, "}")) {
            open--;
        }
        model_take(parser);
    } while (open > 0);
}

// entry = STRING ":" pattern
static ModelNode *parse_entry(ModelParser *parser, const ModelVariable *outer) {
    const ModelToken *key = parser->token;
    if (key->kind == MODEL_TOKEN_SYMBOL && !model_at(parser, "_") && !model_at(parser, "[") &&
        !model_at(parser, "{")) {
        // Either a bad key or no key at all.
        model_defect(parser, NULL);
        return NULL;
    }
    if (key->kind == MODEL_TOKEN_INTERPOLATED) {
        model_defect(parser, "invalid-pattern");
    } else if (!model_is_plain_string(key)) {
        model_defect(parser, "pattern-key");
    }
    skip_term(parser);
    if (!model_accept(parser, ":")) {
        return invalid_pattern(parser);
    }
    ModelNode *entry = parse_pattern(parser, outer);
    if (entry) {
        entry->key = key->constant.text;
    }
    return entry;
}

// items = [item {"," item}] closer
static ModelNode *parse_items(ModelParser *parser, const ModelVariable *outer, bool array) {
    const char *closer = array ? "]" : "}";
    ModelNode *node =
        model_new_node(parser, array ? MODEL_NODE_ARRAY : MODEL_NODE_DICTIONARY, NULL);
    ModelNode **tail = &node->children;
    while (!model_accept(parser, closer)) {
        if (node->children && !model_accept(parser, ",")) {
            return invalid_pattern(parser);
        }
        if (model_at(parser, closer)) {
            return model_give_up(parser);
        }
        ModelNode *item = array ? parse_pattern(parser, outer) : parse_entry(parser, outer);
        if (!item) {
            return NULL;
        }
        *tail = item;
        tail = &item->next;
    }
    return node;
}

static ModelNode *parse_symbol(ModelParser *parser, const ModelVariable *outer) {
    if (model_accept(parser, "_")) {
        return new_wildcard(parser);
    }
    if (model_accept(parser, "[")) {
        return parse_items(parser, outer, true);
    }
    if (model_accept(parser, "{")) {
        return parse_items(parser, outer, false);
    }
    // Nothing says whether a keyword can be bound, or a minus can stand apart from its number.
    bool keyword = model_is_word(model_peek(parser->token->text, 0));
    if (keyword || (model_accept(parser, "-") && parser->token->constant.kind == MODEL_NUMBER)) {
        return model_give_up(parser);
    }
    return invalid_pattern(parser);
}

// `outer` is the newest variable that this pattern did not bind.
static ModelNode *parse_pattern(ModelParser *parser, const ModelVariable *outer) {
    if (parser->token->kind == MODEL_TOKEN_SYMBOL) {
        return parse_symbol(parser, outer);
    }
    const ModelToken *token = model_take(parser);
    if (token->kind == MODEL_TOKEN_CONSTANT) {
        return model_new_constant(parser, token->constant);
    }
    if (token->kind != MODEL_TOKEN_NAME) {
        model_defect(parser, "invalid-pattern");
        return new_wildcard(parser);
    }
    if (!parser->rules->names_bind) {
        model_defect(parser, "binding-pattern");
    } else if (model_look_up(parser, token->text, outer)) {
        model_defect(parser, "duplicate-binding");
    }
    return model_new_node(parser, MODEL_NODE_VARIABLE, model_declare(parser, token->text));
}

ModelNode *model_parse_case_pattern(ModelParser *parser) {
    if (model_at(parser, "=")) {
        // This might assign to a variable named `case`.
        model_give_up(parser);
    }
    ModelNode *pattern = parse_pattern(parser, parser->scope);
    if (pattern && parser->token->kind != MODEL_TOKEN_END_OF_LINE) {
        invalid_pattern(parser);
    }
    // The names left in a broken pattern count as bound, so that using one is no second defect.
    while (parser->token->kind != MODEL_TOKEN_END_OF_LINE) {
        const ModelToken *token = model_take(parser);
        if (token->kind == MODEL_TOKEN_NAME) {
            model_declare(parser, token->text);
        }
    }
    return pattern ? pattern : new_wildcard(parser);
}

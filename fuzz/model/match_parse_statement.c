// Parses statements and blocks, resolving each name as it is read.
#include "match_parser.h"

static ModelNode *parse_statement(ModelParser *parser, size_t level);

static bool at_end_of_line(const ModelParser *parser) {
    return parser->token->kind == MODEL_TOKEN_END_OF_LINE;
}

static bool has_line_in(const ModelParser *parser, size_t level) {
    return !parser->outside_subset && parser->next_line && parser->next_line->level >= level;
}

// Moves to the next line, if it belongs to the block at this level.
static bool begin_line(ModelParser *parser, size_t level) {
    if (!has_line_in(parser, level)) {
        return false;
    }
    if (parser->next_line->level > level || level > MODEL_MAX_DEPTH) {
        model_give_up(parser);
        return false;
    }
    parser->token = parser->next_line->tokens;
    parser->next_line = parser->next_line->next;
    parser->saw_match_expression = false;
    return true;
}

static ModelNode *parse_block(ModelParser *parser, size_t level) {
    ModelNode *first = NULL;
    for (ModelNode **tail = &first; begin_line(parser, level);) {
        *tail = parse_statement(parser, level);
        tail = *tail ? &(*tail)->next : tail;
    }
    return first;
}

// case = "case" pattern block
static ModelNode *parse_case(ModelParser *parser, size_t level) {
    ModelVariable *outer = parser->scope;
    ModelNode *node = model_new_node(parser, MODEL_NODE_CASE, NULL);
    node->children = model_parse_case_pattern(parser);
    if (!has_line_in(parser, level + 1)) {
        model_defect(parser, NULL);
    }
    node->children->next = parse_block(parser, level + 1);
    parser->scope = outer;
    return node;
}

static ModelNode *parse_cases(ModelParser *parser, size_t level) {
    ModelNode *first = NULL;
    bool after_wildcard = false;
    for (ModelNode **tail = &first; begin_line(parser, level);) {
        if (model_accept(parser, "case")) {
            if (after_wildcard && parser->rules->wildcard_comes_last) {
                model_defect(parser, "wildcard-not-last");
            }
            after_wildcard = model_at(parser, "_");
            *tail = parse_case(parser, level);
            tail = &(*tail)->next;
        } else {
            model_defect(parser, NULL);
            if (model_accept(parser, "else")) {
                // Ruling M10.
                parse_case(parser, level);
            } else {
                parse_statement(parser, level);
            }
        }
    }
    return first;
}

// match = "match" expression case {case}
static ModelNode *parse_match(ModelParser *parser, size_t level) {
    ModelNode *node = model_new_node(parser, MODEL_NODE_MATCH, NULL);
    if (at_end_of_line(parser)) {
        model_defect(parser, "match-without-value");
        node->children = model_new_constant(parser, (ModelValue){.kind = MODEL_NIL});
    } else {
        node->children = model_parse_expression(parser);
    }
    if (!node->children || !at_end_of_line(parser)) {
        return model_give_up(parser);
    }
    if (!has_line_in(parser, level + 1)) {
        model_defect(parser, "match-without-case");
    }
    node->children->next = parse_cases(parser, level + 1);
    return node;
}

// Ends a statement that takes one line, and has no block but that of a misplaced `match`.
static ModelNode *end_line(ModelParser *parser, size_t level, ModelNode *statement) {
    if (!at_end_of_line(parser)) {
        return model_give_up(parser);
    }
    if (parser->saw_match_expression) {
        parse_cases(parser, level + 1);
    }
    return statement;
}

// Whether the next token can only be an argument: `print -1` and `print [1]` may be operations.
static bool at_bare_argument(const ModelParser *parser) {
    return parser->token->kind != MODEL_TOKEN_SYMBOL && !at_end_of_line(parser) &&
           model_peek(parser->token->text, 0) != '-';
}

// print = "print" "(" expression ")"
static ModelNode *parse_print(ModelParser *parser) {
    if (parser->rules->calls_need_parentheses && at_bare_argument(parser)) {
        model_defect(parser, NULL);
        return model_parse_expression(parser);
    }
    if (!model_accept(parser, "(")) {
        return model_give_up(parser);
    }
    ModelNode *node = model_new_node(parser, MODEL_NODE_PRINT, NULL);
    node->children = model_parse_expression(parser);
    return model_accept_closer(parser, ")") ? node : model_give_up(parser);
}

// value = match | expression
static ModelNode *parse_value(ModelParser *parser, size_t level) {
    if (parser->rules->match_has_value && model_accept(parser, "match")) {
        return parse_match(parser, level);
    }
    return end_line(parser, level, model_parse_expression(parser));
}

// assignment = NAME "=" value
static ModelNode *parse_assignment(ModelParser *parser, size_t level) {
    ModelSpan name = model_take(parser)->text;
    model_take(parser);
    ModelNode *node = model_new_node(parser, MODEL_NODE_ASSIGN, NULL);
    node->children = parse_value(parser, level);
    node->value = model_look_up(parser, name, NULL);
    if (!node->value) {
        node->value = model_declare(parser, name);
    }
    return node;
}

// target = ("[" names "]" | "{" names "}") "="
// Moves past a target if there is one. Its names count as bound, so that using one is no second
// defect.
static bool accept_destructuring_target(ModelParser *parser) {
    ModelParser trial = *parser;
    if (!model_accept(&trial, "[") && !model_accept(&trial, "{")) {
        return false;
    }
    do {
        if (trial.token->kind != MODEL_TOKEN_NAME) {
            return false;
        }
        model_declare(&trial, model_take(&trial)->text);
    } while (model_accept(&trial, ","));
    if (!(model_accept(&trial, "]") || model_accept(&trial, "}")) || !model_accept(&trial, "=")) {
        return false;
    }
    *parser = trial;
    return true;
}

static ModelNode *parse_statement(ModelParser *parser, size_t level) {
    if (model_accept(parser, "match")) {
        return parse_match(parser, level);
    }
    if (model_accept(parser, "case")) {
        model_defect(parser, "case-outside-match");
        return parse_case(parser, level);
    }
    if (model_accept(parser, "print")) {
        return end_line(parser, level, parse_print(parser));
    }
    if (parser->token->kind == MODEL_TOKEN_NAME && model_at_second(parser, "=")) {
        return parse_assignment(parser, level);
    }
    if (parser->rules->forbid_destructuring && accept_destructuring_target(parser)) {
        model_defect(parser, "destructuring");
        return parse_value(parser, level);
    }
    return parser->rules->match_has_value ? parse_value(parser, level) : model_give_up(parser);
}

bool model_parse(ModelArena *arena, const ModelProgramRules *rules, const ModelLine *lines,
                 ModelProgram *program) {
    ModelParser parser = {.arena = arena, .rules = rules, .program = program, .next_line = lines};
    *program = (ModelProgram){0};
    program->statements = parse_block(&parser, 0);
    return !parser.outside_subset;
}

#include "eval/checker.h"

#include "core/characters.h"
#include "eval/builtins.h"

typedef struct {
    Session *session;
    Arena *arena;
    Node *block;
    Binding *newest;
    uint32_t function_depth;
    bool in_loop;
    bool in_interpolation;
} Checker;

static bool check(Checker *checker, Node *node);

static bool is_strict(const Checker *checker) {
    return tr_has(checker->session, TYAREF_FEATURE_STRICT_SEMANTICS);
}

static bool beyond_scope(const Checker *checker, const Node *node, const char *what) {
    tr_set_beyond_scope(checker->session, node->span, what);
    return false;
}

static bool declare(Checker *checker, Node *name, bool is_assigned) {
    Symbol *symbol = name->variable.symbol;
    if (tr_has_letter(symbol, tr_is_upper) && tr_has_letter(symbol, tr_is_lower)) {
        return tr_fail(checker->session, TYAREF_ERROR_SYNTAX, name->span,
                       "invalid binding name %.*s: use snake_case, or capitals for a constant",
                       TR_NAME_OF(symbol));
    }
    Binding *binding = tr_arena_allocate(checker->session, checker->arena, sizeof *binding);
    if (binding == NULL) {
        return false;
    }
    *binding = (Binding){.block = checker->block,
                         .slot = checker->block->scope.slot_count++,
                         .function_depth = checker->function_depth,
                         .is_assigned = is_assigned,
                         .symbol = symbol,
                         .shadowed = symbol->binding,
                         .older = checker->newest};
    checker->newest = binding;
    symbol->binding = binding;
    name->variable.binding = binding;
    return true;
}

// In the strict version, a function changes neither a variable of another function nor its
// elements.
static bool check_capture(const Checker *checker, const Node *name, const Binding *binding) {
    return !is_strict(checker) || binding->function_depth == 0 ||
           binding->function_depth == checker->function_depth ||
           tr_fail(checker->session, TYAREF_ERROR_SYNTAX, name->span,
                   "cannot change %.*s, which belongs to an outer function",
                   TR_NAME_OF(binding->symbol));
}

// An assignment updates a visible variable, and otherwise makes one in its own block.
static bool assign(Checker *checker, Node *name) {
    const Symbol *symbol = name->variable.symbol;
    Binding *binding = symbol->binding;
    if (binding == NULL || (!binding->is_assigned && binding->block != checker->block)) {
        return declare(checker, name, true);
    }
    if (binding->is_assigned && tr_has_letter(symbol, tr_is_upper)) {
        return tr_fail(checker->session, TYAREF_ERROR_SYNTAX, name->span,
                       "cannot reassign constant %.*s", TR_NAME_OF(symbol));
    }
    if (is_strict(checker) && binding->function_depth == 0 && checker->function_depth > 0) {
        return beyond_scope(checker, name,
                            "assigning to a top-level variable inside a function is");
    }
    binding->is_assigned = true;
    name->variable.binding = binding;
    return check_capture(checker, name, binding);
}

static bool reject_undefined(const Checker *checker, const Node *name) {
    const Symbol *symbol = name->variable.symbol;
    if (tr_has(checker->session, TYAREF_FEATURE_METHODS) && tr_has_letter(symbol, tr_is_upper) &&
        tr_has_letter(symbol, tr_is_lower)) {
        return beyond_scope(checker, name, "classes are");
    }
    if (tr_is_builtin_out_of_scope(checker->session, symbol)) {
        return tr_fail(checker->session, TYAREF_ERROR_OUT_OF_SCOPE, name->span,
                       "the builtin %.*s is outside the reference's scope", TR_NAME_OF(symbol));
    }
    if (tr_find_builtin(symbol) != NULL) {
        tr_rests_on(checker->session, TYAREF_RULING_Y20);
    }
    return tr_fail_clause(
        checker->session, symbol->was_case_binding ? checker->session->result->clause : NULL,
        TYAREF_ERROR_UNDEFINED_VARIABLE, name->span, "undefined variable %.*s%s%s",
        TR_NAME_OF(symbol), checker->in_interpolation ? " in string interpolation" : "",
        symbol->was_case_binding ? "; a match pattern's binding is local to its case block" : "");
}

static bool resolve(Checker *checker, Node *name) {
    const Binding *binding = name->variable.symbol->binding;
    if (binding != NULL &&
        (binding->is_assigned || binding->function_depth < checker->function_depth)) {
        name->variable.binding = binding;
        // A snapshot would not hold the function yet, and the text does not say what happens then.
        return binding->is_assigned || binding->function_depth == 0 || !is_strict(checker) ||
               beyond_scope(checker, name,
                            "a local function that is used before it is assigned is");
    }
    const Builtin *builtin = tr_find_builtin(name->variable.symbol);
    if (builtin == NULL || !tr_is_available(checker->session, builtin)) {
        return reject_undefined(checker, name);
    }
    Binding *made = tr_arena_allocate(checker->session, checker->arena, sizeof *made);
    if (made == NULL) {
        return false;
    }
    made->builtin = builtin;
    name->variable.binding = made;
    return true;
}

typedef bool Binder(Checker *checker, Node *name);

static bool bind_parameter(Checker *checker, Node *name) {
    const Symbol *symbol = name->variable.symbol;
    if (symbol->binding != NULL && symbol->binding->block == checker->block &&
        !tr_symbol_is(symbol, "_")) {
        return tr_fail(checker->session, TYAREF_ERROR_SYNTAX, name->span, "duplicate name %.*s",
                       TR_NAME_OF(symbol));
    }
    return declare(checker, name, true);
}

static bool bind_case(Checker *checker, Node *name) {
    Symbol *symbol = name->variable.symbol;
    if (symbol->binding != NULL) {
        tr_rests_on(checker->session, TYAREF_RULING_M2);
    }
    symbol->was_case_binding = true;
    return declare(checker, name, true);
}

static bool check_element_target(Checker *checker, Node *chain) {
    const Node *root = chain->value;
    if (!check(checker, chain)) {
        return false;
    }
    if (root->kind != NODE_NAME || root->variable.binding->builtin != NULL) {
        return true;
    }
    if (is_strict(checker) && tr_has_letter(root->variable.symbol, tr_is_upper)) {
        return tr_fail(checker->session, TYAREF_ERROR_SYNTAX, root->span,
                       "cannot change constant %.*s", TR_NAME_OF(root->variable.symbol));
    }
    return check_capture(checker, root, root->variable.binding);
}

// Binds each name in a list of patterns or assignment targets.
static bool bind_all(Checker *checker, Node *list, Binder *bind) {
    bool ok = true;
    for (Node *item = list; ok && item != NULL; item = item->next) {
        if (item->kind == NODE_NAME) {
            ok = bind(checker, item);
        } else if (item->kind == NODE_CHAIN) {
            ok = check_element_target(checker, item);
        } else {
            ok = bind_all(checker, item->kind == NODE_ENTRY ? item->value : item->items, bind);
        }
    }
    return ok;
}

static bool check_list(Checker *checker, Node *list) {
    for (Node *node = list; node != NULL; node = node->next) {
        if (!check(checker, node)) {
            return false;
        }
    }
    return true;
}

// A function's body may call any function of an enclosing block, itself included.
static bool declare_functions(Checker *checker) {
    for (Node *node = checker->block->items; node != NULL; node = node->next) {
        if (node->kind == NODE_ASSIGN && node->value->kind == NODE_FUNCTION &&
            node->items->kind == NODE_NAME && node->items->variable.symbol->binding == NULL &&
            !declare(checker, node->items, false)) {
            return false;
        }
    }
    return true;
}

// `patterns` holds the names that the block's head gives it.
static bool check_block(Checker *checker, Node *block, Node *patterns, Binder *bind) {
    Node *outer = checker->block;
    const Binding *oldest = checker->newest;
    checker->block = block;
    block->scope.is_in_function = checker->function_depth > 0;
    const bool ok = bind_all(checker, patterns, bind) && declare_functions(checker) &&
                    check_list(checker, block->items);
    for (; checker->newest != oldest; checker->newest = checker->newest->older) {
        checker->newest->symbol->binding = checker->newest->shadowed;
    }
    if (!ok && outer != NULL) {
        tr_note_maybe_dead(checker->session);
    }
    checker->block = outer;
    return ok;
}

static bool check_branches(Checker *checker, Node *branches, Binder *bind) {
    for (Node *branch = branches; branch != NULL; branch = branch->next) {
        if (!check_block(checker, branch->body, branch->value, bind)) {
            return false;
        }
    }
    return true;
}

// The body of a function or a loop.
static bool check_body(Checker *checker, Node *node) {
    const bool was_in_loop = checker->in_loop;
    const uint32_t is_function = node->kind == NODE_FUNCTION ? 1 : 0;
    checker->in_loop = is_function == 0;
    checker->function_depth += is_function;
    const bool ok = check_block(checker, node->body, node->items, bind_parameter);
    checker->function_depth -= is_function;
    checker->in_loop = was_in_loop;
    return ok;
}

static bool check_template(Checker *checker, Node *node) {
    const bool was_in_interpolation = checker->in_interpolation;
    checker->in_interpolation = true;
    const bool ok = check_list(checker, node->items);
    checker->in_interpolation = was_in_interpolation;
    return ok;
}

static bool check_place(const Checker *checker, const Node *node) {
    const char *needed = NULL;
    if (node->kind == NODE_BREAK || node->kind == NODE_CONTINUE) {
        needed = checker->in_loop ? NULL : "loop";
    } else if (node->kind == NODE_RETURN ||
               (node->kind == NODE_UNARY && node->operation == TOKEN_TRY)) {
        needed = checker->function_depth > 0 ? NULL : "function";
    }
    return needed == NULL ||
           tr_fail(checker->session, TYAREF_ERROR_SYNTAX, node->span, "%.*s must be inside a %s",
                   tr_shown(node->span.end - node->span.start),
                   checker->session->text + node->span.start, needed);
}

static bool check(Checker *checker, Node *node) {
    if (!tr_has_stack(checker->session, node->span) || !check_place(checker, node) ||
        (node->kind == NODE_ENTRY && !check(checker, node->key)) ||
        (node->value != NULL && !check(checker, node->value))) {
        return false;
    }
    switch (node->kind) {
    case NODE_NAME:
        return resolve(checker, node);
    case NODE_TEMPLATE:
        return check_template(checker, node);
    case NODE_ASSIGN:
        if (node->operation == TOKEN_COALESCE_ASSIGN && node->items->kind == NODE_NAME &&
            node->items->variable.symbol->binding == NULL) {
            return beyond_scope(checker, node, "?\?= on a name with no value yet is");
        }
        return bind_all(checker, node->items, assign);
    case NODE_FUNCTION:
    case NODE_WHILE:
    case NODE_FOR:
        return check_body(checker, node);
    case NODE_METHOD:
        return tr_is_method(node->variable.symbol) ? check_list(checker, node->items)
                                                   : beyond_scope(checker, node, "this method is");
    case NODE_BRANCH: // of an `if`, or a `finally`
        return check_block(checker, node->body, NULL, bind_parameter);
    case NODE_TRY:
        return check_block(checker, node->body, NULL, bind_parameter) &&
               check_branches(checker, node->items, bind_parameter);
    case NODE_MATCH:
        return check_branches(checker, node->items, bind_case);
    default:
        return check_list(checker, node->items);
    }
}

bool tr_check(Session *session, Arena *arena, Node *program) {
    Checker checker = {.session = session, .arena = arena};
    return check_block(&checker, program, NULL, bind_parameter);
}

#include "pack/grammar.h"

#include "pack/grow.h"

#include <stdlib.h>
#include <string.h>

static const Pack *const PACKS[] = {&TYA_PACK, &DADA_PACK, &NUTMEG_PACK};

static size_t role_index(const Grammar *grammar, Span name) {
    size_t index = 0;
    while (index < grammar->role_count && !span_is(name, grammar->roles[index].name)) {
        index++;
    }
    return index;
}

const Role *grammar_role(const Grammar *grammar, Span name) {
    size_t index = role_index(grammar, name);
    return index < grammar->role_count ? &grammar->roles[index] : NULL;
}

static bool add_families(Grammar *grammar, const Family *family, Error *error) {
    for (; family->role != NULL; family++) {
        TyarefSpec since = grammar->spec;
        if (family->since != NULL && !tyaref_spec_from_name(family->since, &since)) {
            return FAIL(error, "there is no specification '%s'", family->since);
        }
        if (!tyaref_spec_inherits(grammar->spec, since)) {
            continue;
        }
        size_t index = role_index(grammar, span_of(family->role));
        if (index == grammar->role_count) {
            ARRAY_PUSH(grammar->roles, grammar->role_count)->name = family->role;
        }
        Role *role = &grammar->roles[index];
        *ARRAY_PUSH(role->families, role->count) = *family;
    }
    return true;
}

static bool check_rules(const Grammar *grammar, const char *const *rules, Error *error) {
    for (; *rules != NULL; rules++) {
        if (!grow_check_rule(grammar, *rules, error)) {
            return FAIL(error, "%s, in the rule '%s'", error->message, *rules);
        }
    }
    return true;
}

static bool check_programs(const Grammar *grammar, Error *error) {
    const Pack *pack = grammar->pack;
    if (pack->printer == NULL || pack->carriers == NULL || pack->is_portable == NULL ||
        pack->add_code_clauses == NULL || pack->join == NULL) {
        return FAIL(error, "it lacks a member that a language with programs needs");
    }
    return grow_check_rule(grammar, "`program``cheap-program`", error) &&
           check_rules(grammar, pack->carriers, error);
}

static bool check(const Grammar *grammar, Error *error) {
    for (size_t i = 0; i < grammar->role_count; i++) {
        const Role *role = &grammar->roles[i];
        if (role->families[0].is_defect) {
            return FAIL(error, "the role '%s' starts with defects", role->name);
        }
        for (size_t j = 0; j < role->count; j++) {
            if (!check_rules(grammar, role->families[j].rules, error)) {
                return false;
            }
        }
    }
    return !tyaref_spec_has(grammar->spec, TYAREF_FEATURE_PROGRAMS) ||
           check_programs(grammar, error);
}

bool grammar_load_pack(Grammar *grammar, TyarefSpec spec, const Pack *pack, Error *error) {
    *grammar = (Grammar){.spec = spec,
                         .pack = pack,
                         .doubles_braces = tyaref_spec_has(spec, TYAREF_FEATURE_DOUBLED_BRACES)};
    for (const TyarefForm *form; (form = tyaref_spec_form(spec, grammar->form_count)) != NULL;) {
        grammar->forms = array_grow(grammar->forms, grammar->form_count, sizeof(TyarefForm *));
        grammar->forms[grammar->form_count++] = form;
    }
    for (const TyarefEscape *escape;
         (escape = tyaref_spec_escape(spec, grammar->escape_count)) != NULL;) {
        grammar->escapes =
            array_grow(grammar->escapes, grammar->escape_count, sizeof(TyarefEscape *));
        grammar->escapes[grammar->escape_count++] = escape;
    }
    return (add_families(grammar, COMMON_FAMILIES, error) &&
            add_families(grammar, pack->families, error) && check(grammar, error)) ||
           FAIL(error, "the pack for %s is faulty: %s", pack->language, error->message);
}

bool grammar_load(Grammar *grammar, TyarefSpec spec, Error *error) {
    const char *language = tyaref_spec_language(spec);
    for (size_t i = 0; i < COUNT_OF(PACKS); i++) {
        if (strcmp(PACKS[i]->language, language) == 0) {
            return grammar_load_pack(grammar, spec, PACKS[i], error);
        }
    }
    *grammar = (Grammar){0};
    return FAIL(error,
                "inputs for %s cannot be generated or reduced, since the language %s has no pack; "
                "add one in harness/pack/",
                tyaref_spec_name(spec), language);
}

void grammar_free(Grammar *grammar) {
    for (size_t i = 0; i < grammar->role_count; i++) {
        free(grammar->roles[i].families);
    }
    free(grammar->roles);
    free(grammar->forms);
    free(grammar->escapes);
    *grammar = (Grammar){0};
}

static size_t length_of(const TyarefForm *form) {
    enum {
        MARKER = 8 // more than any opener, so that a form with a marker comes last
    };
    return strlen(form->opener) + (form->has_marker ? MARKER : 0);
}

size_t grammar_form_rank(const Grammar *grammar, const TyarefForm *form) {
    size_t length = length_of(form);
    size_t rank = 0;
    for (size_t i = 0; i < grammar->form_count; i++) {
        const TyarefForm *other = grammar->forms[i];
        if (length_of(other) != length) {
            rank += length_of(other) < length;
        } else {
            rank += other->kind != form->kind ? other->kind < form->kind
                                              : strcmp(other->opener, form->opener) < 0;
        }
    }
    return rank;
}

bool grammar_stands_for(const Grammar *grammar, const TyarefForm *plainer, const TyarefForm *form) {
    size_t rank = grammar_form_rank(grammar, plainer);
    bool is_kin = plainer->kind == form->kind || strcmp(plainer->closer, form->closer) == 0 ||
                  (plainer->spans_lines && form->spans_lines);
    return rank == 0 || (is_kin && rank <= grammar_form_rank(grammar, form));
}

const TyarefEscape *grammar_escape_at(const Grammar *grammar, Span text, const TyarefForm *form) {
    for (size_t i = 0; i < grammar->escape_count; i++) {
        const TyarefEscape *escape = grammar->escapes[i];
        if ((form == NULL || escape->kind == form->kind) &&
            span_starts_with(text, escape->spelling)) {
            return escape;
        }
    }
    return NULL;
}

// check_cells FOLDER SPEC...: fails if the must cases of a suite leave a cell empty.
//
// No list says which cells can be filled. Each kind of content is put at each place of each form,
// and if that sample's result rests on no open ruling, some must case has to hold its cells too.
#include "cells.h"
#include "inputs.h"

#include "base/map.h"
#include "display/visible.h"
#include "run/literals.h"

#include <stdio.h>

// A failure in a longer literal is hard to read, so such a literal fills no cell.
static const size_t LONGEST_LITERAL = 2000;

static const char *const CONTENTS[] = {"",  "w", " ",  "\t", "\"", "'",   "#",    "é",
                                       "{", "}", "{{", "}}", "{}", "{a}", "\x01", "\\q"};

static const char *const OPERANDS[] = {
    [TYAREF_OPERAND_NONE] = "",
    [TYAREF_OPERAND_HEX_BYTE] = "41",
    [TYAREF_OPERAND_HEX_CODE_POINT] = "0041",
    [TYAREF_OPERAND_ENTITY_NUMBER] = "65;",
    [TYAREF_OPERAND_ENTITY_NAME] = "amp;",
};

typedef struct {
    const char *before;
    const char *after;
} Frame;

static const Frame POSITIONS[] = {{"", ""}, {"", "x"}, {"x", "y"}, {"x", ""}};
static const Frame PLACES[] = {
    {"", ""}, {"", "\n  z\n  "}, {"\n  z\n  ", "\n  "}, {"z\n", ""}, {"{f(\"", "\")}"},
};

typedef struct {
    Map held;
    Map required;
    size_t empty_count;
    Span sample; // the one whose cells are being required
    Pool pool;
} Tally;

static void hold(void *context, const char *name) {
    Tally *tally = context;
    map_put(&tally->held, span_of(name), 0);
}

static void hold_input(void *context, const Case *item, const Question *input) {
    if (item->script.headers.open || input->result.open_rulings != 0) {
        return;
    }
    Literals literals = input->kind == INPUT_PROGRAM ? literals_of(input) : (Literals){0};
    const size_t count = input->kind == INPUT_PROGRAM ? literals.count : 1;
    for (size_t i = 0; i < count; i++) {
        const Question *literal =
            input->kind == INPUT_PROGRAM ? &literals.items[i].question : input;
        if (literal->source.size <= LONGEST_LITERAL) {
            cells_visit(literal, hold, context);
        }
    }
    literals_free(&literals);
}

static void require(void *context, const char *name) {
    Tally *tally = context;
    if (map_put(&tally->required, span_of(name), 0) == MAP_ABSENT &&
        map_get(&tally->held, span_of(name)) == MAP_ABSENT) {
        tally->empty_count++;
        printf("empty: %-60s as in %s\n", name,
               visible_line(&tally->pool, pool_copy(&tally->pool, tally->sample)));
    }
}

static void require_sample(Tally *tally, TyarefSpec spec, const TyarefForm *form, Frame place,
                           const char *line) {
    const char *marker = form->has_marker ? "END" : "";
    Buffer source = {0};
    buffer_format(&source, "%s%s%s%s%s%s%s", form->opener, marker, place.before, line, place.after,
                  form->closer, marker);
    Question sample = question_make(spec, INPUT_LITERAL, source);
    if (sample.result.open_rulings == 0) {
        tally->sample = buffer_span(&sample.source);
        cells_visit(&sample, require, tally);
    }
    question_free(&sample);
}

static void require_content(Tally *tally, TyarefSpec spec, const TyarefForm *form,
                            const char *content) {
    for (const Frame *at = POSITIONS; at < POSITIONS + COUNT_OF(POSITIONS); at++) {
        const char *line = pool_format(&tally->pool, "%s%s%s", at->before, content, at->after);
        for (size_t i = 0; i < COUNT_OF(PLACES); i++) {
            require_sample(tally, spec, form, PLACES[i], line);
        }
    }
}

static void require_form(Tally *tally, TyarefSpec spec, const TyarefForm *form) {
    for (size_t i = 0; i < COUNT_OF(CONTENTS); i++) {
        require_content(tally, spec, form, CONTENTS[i]);
    }
    const TyarefEscape *escape = NULL;
    for (size_t i = 0; (escape = tyaref_spec_escape(spec, i)) != NULL; i++) {
        require_content(
            tally, spec, form,
            pool_format(&tally->pool, "%s%s", escape->spelling, OPERANDS[escape->operand]));
    }
    const Frame place = PLACES[form->spans_lines ? 2 : 0];
    for (int c = ' '; c <= '~'; c++) {
        require_sample(tally, spec, form, place, pool_format(&tally->pool, "x\\%c0041y", c));
    }
}

int main(int argc, char **argv) {
    SpecSet specs = 0;
    TyarefSpec spec = 0;
    int named = 2;
    for (; named < argc && tyaref_spec_from_name(argv[named], &spec); named++) {
        specs |= SPEC_BIT(spec);
    }
    if (specs == 0 || named < argc) {
        fputs("usage: check_cells FOLDER SPEC...\n", stderr);
        return 2;
    }
    Tally tally = {0};
    const bool is_read = inputs_visit(argv[1], specs, NULL, hold_input, &tally);
    for (spec = 0; is_read && spec < TYAREF_SPEC_COUNT; spec++) {
        const TyarefForm *form = NULL;
        for (size_t i = 0; (specs & SPEC_BIT(spec)) && (form = tyaref_spec_form(spec, i)); i++) {
            require_form(&tally, spec, form);
        }
    }
    printf("The must cases hold %zu of %zu cells.\n", tally.required.count - tally.empty_count,
           tally.required.count);
    map_free(&tally.held);
    map_free(&tally.required);
    pool_free(&tally.pool);
    return is_read ? tally.empty_count > 0 : 2;
}

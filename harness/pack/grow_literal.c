// Grows a literal an atom at a time, and keeps each atom after which the reference still accepts
// it. So the rules need not say which atom is valid in which form. A near miss gets one atom more,
// which the reference rejects, or loses its closer, or borrows a form from elsewhere.
#include "pack/growth.h"
#include "pack/spell.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_ATOMS = 8,        // in a longer literal one feature would mask another
    DELICATE_PERCENT = 35, // of literals: a few atoms, all of which matter to a lexer
    MOST_DELICATE = 3,
    LINES_PERCENT = 65,      // of literals whose form can span lines
    EDGE_LINE_PERCENT = 12,  // of atoms, which fall on the opening or the closing line
    BLANK_EDGE_PERCENT = 25, // of those
    TAG_PERCENT = 25,
    DEFECT_PERCENT = 70, // the chance that a near miss has its defect in the next literal
    DEFECT_TRIES = 16,
    FORM_TRIES = 30,
    MOST_BORROWED = 20, // forms or escapes, from the start of each specification's list
};

typedef struct {
    Growth *growth;
    WantedLiteral wanted;
    const TyarefForm *form;
    Buffer tag;
    Buffer marker;
    Buffer body;
    // The offsets in the body at which an atom may go. The first and the last of several lie on the
    // opening and the closing line, if the literal spans lines.
    size_t gaps[MOST_ATOMS + 8];
    size_t gap_count;
    bool spans_lines;
    Buffer source; // as it was last written
    bool has_interpolation;
} Draft;

const TyarefForm *growth_pick_form(const Growth *growth, bool is_borrowed) {
    const Grammar *grammar = growth->grower.grammar;
    Random *random = growth->grower.random;
    const TyarefForm *form =
        is_borrowed ? NULL : grammar->forms[random_below(random, grammar->form_count)];
    while (form == NULL) {
        TyarefSpec spec = (TyarefSpec)random_below(random, TYAREF_SPEC_COUNT);
        form = tyaref_spec_form(spec, random_below(random, MOST_BORROWED));
    }
    return form;
}

const TyarefEscape *growth_pick_escape(const Growth *growth, bool is_borrowed) {
    const Grammar *grammar = growth->grower.grammar;
    Random *random = growth->grower.random;
    const TyarefEscape *escape =
        is_borrowed || grammar->escape_count == 0
            ? NULL
            : grammar->escapes[random_below(random, grammar->escape_count)];
    while (escape == NULL) {
        TyarefSpec spec = (TyarefSpec)random_below(random, TYAREF_SPEC_COUNT);
        escape = tyaref_spec_escape(spec, random_below(random, MOST_BORROWED));
    }
    return escape;
}

// Forms with interpolation have the most that can go wrong, so the others get half the share.
static const TyarefForm *pick_wanted_form(const Growth *growth, WantedLiteral wanted) {
    for (size_t i = 0; i < FORM_TRIES; i++) {
        const TyarefForm *form = growth_pick_form(growth, false);
        bool suits =
            wanted == WANTED_ANY || (form->kind == TYAREF_FORM_BYTES) == (wanted == WANTED_BYTES);
        if (suits &&
            (form->kind == TYAREF_FORM_TEMPLATE || random_percent(growth->grower.random, 50))) {
            return form;
        }
    }
    return NULL;
}

static void note_parts(void *context, const TyarefLiteral *literal) {
    Draft *draft = context;
    for (size_t i = 0; i < literal->part_count; i++) {
        draft->has_interpolation |= literal->parts[i].kind == TYAREF_PART_EXPRESSION;
    }
}

static void write_source(Draft *draft) {
    buffer_set_size(&draft->source, 0);
    if (draft->growth->grower.grammar->pack->indents_opener) {
        buffer_add(&draft->source, draft->growth->margin);
    }
    spell_literal(&draft->source, draft->form, buffer_span(&draft->tag),
                  buffer_span(&draft->marker), buffer_span(&draft->body));
}

// Whether the reference gives that verdict, on no open ruling that is unwanted.
static bool is_as_meant(Draft *draft, bool is_valid) {
    const Grower *grower = &draft->growth->grower;
    TyarefConfig config = tyaref_default_config();
    config.spec = grower->grammar->spec;
    config.context = draft;
    TyarefResult result;
    write_source(draft);
    draft->has_interpolation = false;
    tyaref_literal(&config, draft->source.data, draft->source.size, note_parts, &result);
    return (is_valid ? result.status == TYAREF_OK : result.clause != NULL) &&
           (result.open_rulings & ~grower->open_rulings) == 0 &&
           !(draft->has_interpolation && draft->wanted == WANTED_PLAIN);
}

static void insert(Draft *draft, size_t gap, Span atom) {
    size_t at = draft->gaps[gap];
    buffer_reserve(&draft->body, atom.size);
    memmove(draft->body.data + at + atom.size, draft->body.data + at, draft->body.size - at);
    memcpy(draft->body.data + at, atom.data, atom.size);
    buffer_set_size(&draft->body, draft->body.size + atom.size);
    for (size_t i = draft->gap_count++; i > gap; i--) {
        draft->gaps[i] = draft->gaps[i - 1] + atom.size;
    }
}

static void take_out(Draft *draft, size_t gap) {
    size_t at = draft->gaps[gap];
    size_t size = draft->gaps[gap + 1] - at;
    memmove(draft->body.data + at, draft->body.data + at + size, draft->body.size - at - size);
    buffer_set_size(&draft->body, draft->body.size - size);
    draft->gap_count--;
    for (size_t i = gap + 1; i < draft->gap_count; i++) {
        draft->gaps[i] = draft->gaps[i + 1] - size;
    }
}

static size_t pick_gap(const Draft *draft) {
    Random *random = draft->growth->grower.random;
    if (!draft->spans_lines || draft->gap_count <= 2) {
        return random_below(random, draft->gap_count);
    }
    if (random_percent(random, EDGE_LINE_PERCENT)) {
        return random_percent(random, 50) ? 0 : draft->gap_count - 1;
    }
    return 1 + random_below(random, draft->gap_count - 2);
}

static bool try_atom(Draft *draft, const char *role, bool is_valid) {
    Growth *growth = draft->growth;
    bool needed_defect = growth->needs_defect;
    size_t definitions = growth->definitions.count;
    Buffer atom = {0};
    size_t gap = pick_gap(draft);
    // What stands beside a delimiter on its line matters most for whether it is blank.
    bool is_edge = draft->spans_lines && (gap == 0 || gap + 1 == draft->gap_count);
    growth_add_role(growth, &atom,
                    is_edge && random_percent(growth->grower.random, BLANK_EDGE_PERCENT) ? "blank"
                                                                                         : role);
    insert(draft, gap, buffer_span(&atom));
    buffer_free(&atom);
    // A defect in an interpolation may show only in a program.
    if (needed_defect != growth->needs_defect || is_as_meant(draft, is_valid)) {
        return true;
    }
    take_out(draft, gap);
    while (growth->definitions.count > definitions) {
        free(growth->definitions.items[--growth->definitions.count]);
    }
    return false;
}

// The line breaks after the opener and before the closer. Either may be missing.
static void add_frame(Draft *draft) {
    enum {
        BREAK_PERCENT = 85
    };
    Buffer line = {0};
    buffer_format(&line, "\n%.*s", SPAN_ARGS(draft->growth->margin));
    size_t breaks = random_percent(draft->growth->grower.random, BREAK_PERCENT) ? 2 : 1;
    for (size_t i = 0; i < breaks; i++) {
        insert(draft, 0, buffer_span(&line));
    }
    buffer_free(&line);
}

static void add_atoms(Draft *draft) {
    Random *random = draft->growth->grower.random;
    bool is_delicate = random_percent(random, DELICATE_PERCENT);
    size_t most = is_delicate ? MOST_DELICATE : 1 + random_below(random, MOST_ATOMS);
    size_t left = 1 + random_below(random, most);
    bool needed_defect = draft->growth->needs_defect;
    for (size_t tries = 2 * left;
         tries > 0 && left > 0 && needed_defect == draft->growth->needs_defect; tries--) {
        left -= try_atom(draft, is_delicate ? "delicate" : "atom", true);
    }
    draft->growth->has_failed |=
        needed_defect == draft->growth->needs_defect && !is_as_meant(draft, true);
}

// Leaves the source as it is to be.
static void add_defect(Draft *draft) {
    enum {
        CLOSER_PERCENT = 10,
        FORM_PERCENT = 10
    };
    Random *random = draft->growth->grower.random;
    size_t choice = random_below(random, 100);
    draft->growth->needs_defect = false;
    if (choice < CLOSER_PERCENT) {
        write_source(draft);
        size_t size =
            draft->form->has_marker ? draft->marker.size + 1 : strlen(draft->form->closer);
        buffer_set_size(&draft->source, draft->source.size - 1 - random_below(random, size));
        return;
    }
    if (choice < CLOSER_PERCENT + FORM_PERCENT) {
        draft->form = growth_pick_form(draft->growth, true);
        buffer_set_size(&draft->marker, 0);
        growth_add_role(draft->growth, &draft->marker, "any-marker");
        buffer_set_size(&draft->tag, 0);
        growth_add_role(draft->growth, &draft->tag, "any-tag");
    } else {
        const char *role = random_percent(random, DELICATE_PERCENT) ? "delicate" : "atom";
        for (size_t i = 0; i < DEFECT_TRIES && !try_atom(draft, role, false); i++) {
        }
    }
    write_source(draft);
}

void growth_add_literal(Growth *growth, Buffer *out, WantedLiteral wanted) {
    Random *random = growth->grower.random;
    Draft draft = {.growth = growth,
                   .wanted = wanted,
                   .form = pick_wanted_form(growth, wanted),
                   .gap_count = 1};
    if (draft.form == NULL) {
        growth->has_failed = true;
        return;
    }
    bool was_in_literal = growth->in_literal;
    Span outer_margin = growth->margin;
    Buffer margin = {0};
    growth->in_literal = true;
    if (draft.form->takes_tag && random_percent(random, TAG_PERCENT)) {
        growth_add_role(growth, &draft.tag, "tag");
    }
    if (draft.form->has_marker) {
        growth_add_role(growth, &draft.marker, "marker");
    }
    draft.spans_lines = draft.form->has_marker || (draft.form->spans_lines && !was_in_literal &&
                                                   random_percent(random, LINES_PERCENT));
    if (draft.spans_lines) {
        growth_add_role(growth, &margin, "indentation");
    }
    growth->margin = buffer_span(&margin);
    if (draft.spans_lines) {
        add_frame(&draft);
    }
    bool has_failed = growth->has_failed;
    add_atoms(&draft);
    if (growth->needs_defect && random_percent(random, DEFECT_PERCENT)) {
        add_defect(&draft);
    } else {
        write_source(&draft);
    }
    // The literal round a nested one judges it.
    growth->has_failed = was_in_literal ? has_failed : growth->has_failed;
    buffer_add(out, buffer_span(&draft.source));
    growth->in_literal = was_in_literal;
    growth->margin = outer_margin;
    buffer_free(&margin);
    buffer_free(&draft.tag);
    buffer_free(&draft.marker);
    buffer_free(&draft.body);
    buffer_free(&draft.source);
}

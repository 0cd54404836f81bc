#include "base/map.h"
#include "pack/growth.h"
#include "pack/spell.h"

#include <stdlib.h>
#include <string.h>

enum {
    DEEPEST = 7,         // rules in rules; below this only a role's first rule is used
    MOST_HOLES = 8,      // different ones in a rule
    DEFECT_PERCENT = 30, // the chance that a role with defects takes the one of a near miss
    // Each input has some families off, from a few to most. A feature then meets the others that
    // are on far more often than in an even mix (Groce and others, "Swarm Testing").
    LEAST_FAMILY_PERCENT = 25,
    MOST_FAMILY_PERCENT = 90,
};

// ---- Reading rules ----

typedef struct {
    Span spelling; // without the backticks and the ~
    bool is_twin;
    Span kind; // without the digit that tells two holes apart
    Span argument;
} Hole;

// Removes the text before the next hole, and that hole. At the end, the hole's kind is empty.
static Span take_hole(Span *rest, Hole *hole) {
    Span before = span_take_until(rest, '`');
    Span spelling = span_take_until(rest, '`');
    bool is_twin = span_starts_with(spelling, "~");
    *hole = (Hole){.spelling = span_from(spelling, is_twin), .is_twin = is_twin};
    hole->argument = hole->spelling;
    hole->kind = span_take_until(&hole->argument, ' ');
    hole->kind.size -= hole->kind.size > 0 && is_among(hole->kind.data[hole->kind.size - 1], "23");
    return before;
}

static bool read_range(Span range, uint64_t *least, uint64_t *most) {
    return span_to_number(span_take_until(&range, '-'), 16, UINT32_MAX, least) &&
           span_to_number(range, 16, UINT32_MAX, most) && *least <= *most;
}

// ---- The holes that are no role ----

static uint32_t pick_in_range(const Growth *growth, Span range) {
    uint64_t least = 0;
    uint64_t most = 0;
    read_range(range, &least, &most);
    return (uint32_t)(least + random_below(growth->grower.random, (size_t)(most - least + 1)));
}

static void fill_char(Growth *growth, Buffer *out, Span range) {
    static const uint32_t limits[] = {0x80, 0x800, 0x10000};
    static const uint32_t leads[] = {0, 0xC0, 0xE0, 0xF0};
    uint32_t character = pick_in_range(growth, range);
    unsigned rest = 0;
    while (rest < COUNT_OF(limits) && character >= limits[rest]) {
        rest++;
    }
    buffer_add_byte(out, (char)(leads[rest] | character >> 6 * rest));
    while (rest-- > 0) {
        buffer_add_byte(out, (char)(0x80 | (character >> 6 * rest & 0x3F)));
    }
}

static void fill_number(Growth *growth, Buffer *out, Span argument) {
    Span format = span_take_until(&argument, ' ');
    unsigned number = pick_in_range(growth, argument);
    int width = format.size > strlen("%x") ? format.data[2] - '0' : 0;
    if (span_ends_with(format, "d")) {
        buffer_format(out, "%0*u", width, number);
    } else {
        buffer_format(out, span_ends_with(format, "x") ? "%0*x" : "%0*X", width, number);
    }
}

static void fill_name(Growth *growth, Buffer *out, Span argument) {
    static const char letters[] = "stuvw";
    (void)argument;
    size_t number = growth->names++;
    buffer_add_byte(out, letters[number % strlen(letters)]);
    if (number >= strlen(letters)) {
        buffer_format(out, "%zu", number);
    }
}

static void add_escape(Growth *growth, Buffer *out, bool is_borrowed) {
    static const char *const roles[] = {[TYAREF_OPERAND_HEX_BYTE] = "hex-byte",
                                        [TYAREF_OPERAND_HEX_CODE_POINT] = "code-point",
                                        [TYAREF_OPERAND_ENTITY_NUMBER] = "entity-number",
                                        [TYAREF_OPERAND_ENTITY_NAME] = "entity-name"};
    const TyarefEscape *escape = growth_pick_escape(growth, is_borrowed);
    buffer_add_text(out, escape->spelling);
    if (escape->operand != TYAREF_OPERAND_NONE) {
        growth_add_role(growth, out, roles[escape->operand]);
    }
}

static void fill_escape(Growth *growth, Buffer *out, Span argument) {
    (void)argument;
    add_escape(growth, out, false);
}

static void fill_borrowed(Growth *growth, Buffer *out, Span argument) {
    (void)argument;
    add_escape(growth, out, true);
}

static void fill_special(Growth *growth, Buffer *out, Span argument) {
    (void)argument;
    const char *special = tyaref_spec_special_characters(growth->grower.grammar->spec);
    buffer_add_byte(out, special[random_below(growth->grower.random, strlen(special))]);
}

static void fill_delimiter(Growth *growth, Buffer *out, Span argument) {
    (void)argument;
    const TyarefForm *form = growth_pick_form(growth, false);
    bool is_opener = random_percent(growth->grower.random, 50);
    buffer_add_text(out, is_opener ? form->opener : form->closer);
    if (form->has_marker) {
        growth_add_role(growth, out, "marker");
    }
}

static void fill_margin(Growth *growth, Buffer *out, Span argument) {
    (void)argument;
    buffer_add(out, growth->margin);
}

static void fill_short(Growth *growth, Buffer *out, Span argument) {
    (void)argument;
    buffer_add(out, span_from(growth->margin, growth->margin.size > 0));
}

static void fill_index(Growth *growth, Buffer *out, Span argument) {
    (void)argument;
    buffer_format(out, "%zu", growth->index);
}

static void fill_needs(Growth *growth, Buffer *out, Span line) {
    (void)out;
    char *copy = span_copy(line);
    if (!strings_contain(&growth->definitions, copy)) {
        strings_add(&growth->definitions, copy);
    }
    free(copy);
}

// Counts lie close round the sizes of fixed buffers and counters, so that what follows them falls
// on either side. The small ones are cheaper, and come more often.
static size_t pick_count(Random *random, size_t most) {
    static const size_t limits[] = {256, 256, 256, 256, 1024, 4096, 4096, 4096, 8192, 65536};
    enum {
        BELOW = 12,
        ABOVE = 12
    };
    size_t usable = 0;
    while (usable < COUNT_OF(limits) && limits[usable] <= most) {
        usable++;
    }
    return usable > 0
               ? limits[random_below(random, usable)] - BELOW + random_below(random, BELOW + ABOVE)
               : most - random_below(random, most / 2);
}

static void fill_role(Growth *growth, Span name, Buffer *text, Buffer *twin);

static void fill_many(Growth *growth, Buffer *out, Span argument) {
    Span role = span_take_until(&argument, ' ');
    uint64_t most = 0;
    span_to_number(argument, 10, UINT32_MAX, &most);
    size_t count = pick_count(growth->grower.random, (size_t)most);
    Random same_choices = *growth->grower.random;
    Buffer unit = {0};
    bool is_constant = false;
    for (growth->index = 0; growth->index < count; growth->index++) {
        if (!is_constant) {
            *growth->grower.random = same_choices;
            buffer_set_size(&unit, 0);
            fill_role(growth, role, &unit, NULL);
            is_constant = span_equals(buffer_span(&unit), buffer_span(out));
        }
        buffer_add(out, buffer_span(&unit));
    }
    buffer_free(&unit);
}

static const struct {
    const char *kind;
    void (*fill)(Growth *growth, Buffer *out, Span argument);
} FILLERS[] = {
    {"char", fill_char},           {"number", fill_number},     {"name", fill_name},
    {"escape", fill_escape},       {"borrowed", fill_borrowed}, {"special", fill_special},
    {"delimiter", fill_delimiter}, {"margin", fill_margin},     {"short", fill_short},
    {"index", fill_index},         {"needs", fill_needs},       {"many", fill_many},
};

static const char *const LITERAL_HOLES[] = {[WANTED_ANY] = "literal",
                                            [WANTED_TEXT] = "text",
                                            [WANTED_PLAIN] = "plain",
                                            [WANTED_BYTES] = "bytes"};

static size_t find_filler(Span kind) {
    size_t index = 0;
    while (index < COUNT_OF(FILLERS) && !span_is(kind, FILLERS[index].kind)) {
        index++;
    }
    return index;
}

static size_t find_literal_hole(Span kind) {
    size_t index = 0;
    while (index < COUNT_OF(LITERAL_HOLES) && !span_is(kind, LITERAL_HOLES[index])) {
        index++;
    }
    return index;
}

// ---- Filling rules ----

typedef struct {
    Span spelling;
    Buffer text;
    Buffer twin;
} Filling;

typedef struct {
    Filling items[MOST_HOLES];
    size_t count;
    bool has_twins;
} Fillings;

static void fill_hole(Growth *growth, const Hole *hole, Buffer *text, Buffer *twin) {
    size_t filler = find_filler(hole->kind);
    size_t wanted = find_literal_hole(hole->kind);
    if (filler < COUNT_OF(FILLERS)) {
        FILLERS[filler].fill(growth, text, hole->argument);
        if (twin != NULL) {
            buffer_add(twin, buffer_span(text));
        }
    } else if (wanted < COUNT_OF(LITERAL_HOLES)) {
        growth_add_literal(growth, text, (WantedLiteral)wanted);
        if (twin != NULL && !spell_plainly(twin, growth->grower.grammar, buffer_span(text))) {
            buffer_add(twin, buffer_span(text));
        }
    } else {
        fill_role(growth, hole->kind, text, twin);
    }
}

static const Filling *filling_for(Growth *growth, Fillings *fillings, const Hole *hole) {
    for (size_t i = 0; i < fillings->count; i++) {
        if (span_equals(fillings->items[i].spelling, hole->spelling)) {
            return &fillings->items[i];
        }
    }
    Filling *filling = &fillings->items[fillings->count++];
    filling->spelling = hole->spelling;
    fill_hole(growth, hole, &filling->text, fillings->has_twins ? &filling->twin : NULL);
    return filling;
}

// Indents the lines of code, and keeps `indent` at that of the last one. A literal with a marker
// has ended its line already.
static void add_fixed(Growth *growth, Buffer *out, Span text, size_t rule_indent) {
    if (growth->in_literal) {
        buffer_add(out, text);
        return;
    }
    for (size_t end; (end = span_find(text, '\n')) < text.size;) {
        buffer_add(out, span_slice(text, 0, end));
        bool is_ended = span_ends_with(buffer_span(out), "\n");
        buffer_format(out, "%s%*s", is_ended ? "" : "\n", (int)rule_indent, "");
        text = span_from(text, end + 1);
        growth->indent = rule_indent;
        for (size_t at = 0; at < text.size && text.data[at] == ' '; at++) {
            growth->indent++;
        }
    }
    buffer_add(out, text);
}

// Writes the rule up to its TWIN, and leaves the rest.
static void write_rule(Growth *growth, Fillings *fillings, Span *rest, bool as_twin, Buffer *out) {
    size_t rule_indent = growth->indent;
    while (rest->size > 0) {
        Hole hole;
        add_fixed(growth, out, take_hole(rest, &hole), rule_indent);
        if (hole.kind.size == 0 || span_is(hole.kind, "|")) {
            break;
        }
        const Filling *filling = filling_for(growth, fillings, &hole);
        buffer_add(out, buffer_span(hole.is_twin != as_twin ? &filling->twin : &filling->text));
    }
    growth->indent = rule_indent;
}

static void fill_rule(Growth *growth, const char *rule, Buffer *text, Buffer *twin) {
    Fillings fillings = {.has_twins = twin != NULL || strstr(rule, "`~") != NULL};
    Span rest = span_of(rule);
    growth->depth++;
    write_rule(growth, &fillings, &rest, false, text);
    if (twin != NULL) {
        bool has_own = strstr(rule, TWIN) != NULL;
        rest = has_own ? rest : span_of(rule);
        write_rule(growth, &fillings, &rest, !has_own, twin);
    }
    growth->depth--;
    for (size_t i = 0; i < fillings.count; i++) {
        buffer_free(&fillings.items[i].text);
        buffer_free(&fillings.items[i].twin);
    }
}

static bool is_on(const Growth *growth, const Role *role, size_t index) {
    size_t number = (size_t)(role - growth->grower.grammar->roles);
    Random choice = {growth->family_seed + number * 1024 + index};
    return index == 0 || random_percent(&choice, growth->family_percent);
}

// NULL if the role has no such family.
static const Family *pick_family(const Growth *growth, const Role *role, bool is_defect) {
    const Family *picked = NULL;
    size_t total = 0;
    for (size_t i = 0; i < role->count; i++) {
        const Family *family = &role->families[i];
        if (family->is_defect == is_defect && (is_defect || is_on(growth, role, i))) {
            total += family->weight;
            picked = random_below(growth->grower.random, total) < family->weight ? family : picked;
        }
    }
    return picked;
}

static const char *pick_rule(Growth *growth, const Role *role) {
    Random *random = growth->grower.random;
    if (growth->depth > DEEPEST) {
        return role->families[0].rules[0];
    }
    const Family *family = NULL;
    if (growth->needs_defect && random_percent(random, DEFECT_PERCENT)) {
        family = pick_family(growth, role, true);
        growth->needs_defect = family == NULL;
    }
    family = family != NULL ? family : pick_family(growth, role, false);
    size_t count = 0;
    while (family->rules[count] != NULL) {
        count++;
    }
    return family->rules[random_below(random, count)];
}

static void fill_role(Growth *growth, Span name, Buffer *text, Buffer *twin) {
    fill_rule(growth, pick_rule(growth, grammar_role(growth->grower.grammar, name)), text, twin);
}

void growth_add_role(Growth *growth, Buffer *out, const char *role) {
    fill_role(growth, span_of(role), out, NULL);
}

bool grow(Buffer *out, const Grower *grower, const char *rule) {
    Growth growth = {
        .grower = *grower, .needs_defect = grower->is_near_miss, .margin = span_of("")};
    growth.family_seed = random_next(grower->random);
    growth.family_percent =
        LEAST_FAMILY_PERCENT +
        (unsigned)random_below(grower->random, MOST_FAMILY_PERCENT - LEAST_FAMILY_PERCENT);
    Buffer text = {0};
    fill_rule(&growth, rule, &text, NULL);
    bool is_program = strstr(rule, "program`") != NULL;
    for (size_t i = 0; is_program && i < growth.definitions.count; i++) {
        buffer_format(out, "%s\n", growth.definitions.items[i]);
    }
    buffer_add(out, buffer_span(&text));
    buffer_free(&text);
    strings_free(&growth.definitions);
    return !growth.has_failed;
}

void grow_around(Buffer *out, const Grammar *grammar, const char *rule, Span literal) {
    Growth growth = {0};
    for (Span rest = span_of(rule); rest.size > 0;) {
        Hole hole;
        add_fixed(&growth, out, take_hole(&rest, &hole), 0);
        if (hole.kind.size > 0 && !(hole.is_twin && spell_plainly(out, grammar, literal))) {
            buffer_add(out, literal);
        }
    }
}

// ---- Checking rules ----

static bool check_hole(const Grammar *grammar, const Hole *hole, Error *error) {
    Span rest = hole->argument;
    Span role = hole->kind;
    uint64_t number = 0;
    if (span_is(hole->kind, "many")) {
        role = span_take_until(&rest, ' ');
        if (!span_to_number(rest, 10, UINT32_MAX, &number)) {
            return FAIL(error, "`many` needs a role and a count");
        }
    } else if (span_is(hole->kind, "char") || span_is(hole->kind, "number")) {
        bool has_format =
            span_is(hole->kind, "char") || span_starts_with(span_take_until(&rest, ' '), "%");
        return (has_format && read_range(rest, &number, &(uint64_t){0})) ||
               FAIL(error, "`%.*s` has a bad format or range", SPAN_ARGS(hole->spelling));
    } else if (hole->kind.size == 0 || span_is(hole->kind, "|") ||
               find_filler(hole->kind) < COUNT_OF(FILLERS) ||
               find_literal_hole(hole->kind) < COUNT_OF(LITERAL_HOLES)) {
        return true;
    }
    return grammar_role(grammar, role) != NULL ||
           FAIL(error, "no family has the role '%.*s'", SPAN_ARGS(role));
}

bool grow_check_rule(const Grammar *grammar, const char *rule, Error *error) {
    if (span_count(span_of(rule), '`') % 2 != 0) {
        return FAIL(error, "a hole is not closed");
    }
    Map spellings = {0};
    bool ok = true;
    for (Span rest = span_of(rule); ok && rest.size > 0;) {
        Hole hole;
        take_hole(&rest, &hole);
        ok = check_hole(grammar, &hole, error) &&
             (hole.kind.size == 0 || map_number(&spellings, hole.spelling) < MOST_HOLES ||
              FAIL(error, "there are more than %d different holes", MOST_HOLES));
    }
    map_free(&spellings);
    return ok;
}

#include "mutator/mutator.h"

#include "base/error.h"
#include "pack/grow.h"
#include "pack/spell.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    NEAR_MISS_PERCENT = 25, // of what is grown; other mutations spoil most valid inputs anyway
    ENGINE_PERCENT = 40,    // of libFuzzer's mutations are its own
    STRANGER_PERCENT = 25,  // of literals are changed under any specification at all
    MOST_CHOICES = 4,
};

// The rules, in the notation of pack.h, for each thing that a mutation puts in.
typedef struct {
    const char *wholes[MOST_CHOICES];
    const char *line;
    const char *terms[MOST_CHOICES]; // what may stand inside a line
} Rules;

#define TWO_CASES "\n  case `~pair`\n    print(1)\n  case `~pair2`\n    print(2)\n"

// clang-format off
static const Rules RULES_OF[] = {
    [MATERIAL_LITERAL] = {{"`input`"}, "`atom``atom2`", {"`atom`", "`atom`", "`delicate`", "`escape`"}},
    [MATERIAL_PROGRAM] = {{"`program`"}, "`statement`", {"`pair`", "`~pair`", "`expression`", "`atom`"}},
    // The packs give a subject its side effect by a function, and the independent model has none.
    [MATERIAL_MATCH] = {{"`program`", "match `pair`" TWO_CASES, "match `pair`" TWO_CASES,
                         "s = [`pair`, `pair2`]\nmatch pop(s)" TWO_CASES},
                        "`statement`", {"`pair`", "`~pair`", "`scalar`", "`name`"}},
    [MATERIAL_TEXT] = {{"`atom``atom2``atom3`"}, "`atom`", {"`atom`", "`delicate`", "`special`"}},
};
// clang-format on

// An input that is being mutated.
typedef struct {
    char *bytes;
    size_t size;
    size_t capacity;
    const Grammar *grammar;
    const Rules *rules;
    Random *random;
} Text;

typedef struct {
    size_t start;
    size_t end;
} Range;

// Does nothing if the result would not fit. `bytes` must lie outside the text.
static void replace(Text *text, Range range, const void *bytes, size_t size) {
    const size_t new_size = text->size - (range.end - range.start) + size;
    if (new_size > text->capacity) {
        return;
    }
    memmove(text->bytes + range.start + size, text->bytes + range.end, text->size - range.end);
    memcpy(text->bytes + range.start, bytes, size);
    text->size = new_size;
}

static void insert(Text *text, size_t at, const char *string) {
    replace(text, (Range){at, at}, string, strlen(string));
}

static size_t any_offset(Text *text) {
    return random_below(text->random, text->size + 1);
}

// The line that holds the offset, with its newline.
static Range line_at(const Text *text, size_t at) {
    Range line = {at, at};
    while (line.start > 0 && text->bytes[line.start - 1] != '\n') {
        line.start--;
    }
    const char *newline = memchr(text->bytes + at, '\n', text->size - at);
    line.end = newline != NULL ? (size_t)(newline - text->bytes) + 1 : text->size;
    return line;
}

static size_t indentation_of(const Text *text, Range line) {
    size_t at = line.start;
    while (at < line.end && text->bytes[at] == ' ') {
        at++;
    }
    return at - line.start;
}

// Any ruling will do, since every target knows what to make of an open one.
static void add_grown(Buffer *out, const Grammar *grammar, const char *rule, Random *random) {
    const Grower grower = {.grammar = grammar,
                           .random = random,
                           .open_rulings = UINT64_MAX,
                           .is_near_miss = random_percent(random, NEAR_MISS_PERCENT)};
    // A text that fell short of what was meant is as good an input as any.
    (void)grow(out, &grower, rule);
}

static void replace_by_rule(Text *text, Range range, const char *rule) {
    Buffer grown = {0};
    add_grown(&grown, text->grammar, rule, text->random);
    replace(text, range, buffer_text(&grown), grown.size);
    buffer_free(&grown);
}

static const char *any_of(const char *const rules[static MOST_CHOICES], Random *random) {
    size_t count = 1;
    while (count < MOST_CHOICES && rules[count] != NULL) {
        count++;
    }
    return rules[random_below(random, count)];
}

static void start_afresh(Text *text) {
    replace_by_rule(text, (Range){0, text->size}, any_of(text->rules->wholes, text->random));
}

static void insert_term(Text *text) {
    const size_t at = any_offset(text);
    replace_by_rule(text, (Range){at, at}, any_of(text->rules->terms, text->random));
}

// Replaces a word, or brackets with all that they hold.
static void replace_term(Text *text) {
    static const char separators[] = " \n,:()[]{}";
    Range term = {any_offset(text), 0};
    const bool at_bracket = term.start < text->size && is_among(text->bytes[term.start], "[{");
    while (!at_bracket && term.start > 0 && !is_among(text->bytes[term.start - 1], separators)) {
        term.start--;
    }
    size_t depth = 0;
    for (term.end = term.start; term.end < text->size; term.end++) {
        const char byte = text->bytes[term.end];
        if (is_among(byte, "([{")) {
            depth++;
        } else if (depth > 0 && is_among(byte, ")]}")) {
            depth--;
        } else if (depth == 0 && is_among(byte, separators)) {
            break;
        }
    }
    replace_by_rule(text, term, any_of(text->rules->terms, text->random));
}

// The new lines are indented as the one that they go before.
static void insert_line(Text *text) {
    const Range line = line_at(text, any_offset(text));
    Buffer grown = {0};
    Buffer lines = {0};
    add_grown(&grown, text->grammar, text->rules->line, text->random);
    for (Span rest = buffer_span(&grown); rest.size > 0;) {
        buffer_add(&lines, (Span){text->bytes + line.start, indentation_of(text, line)});
        buffer_add(&lines, span_take_until(&rest, '\n'));
        buffer_add_byte(&lines, '\n');
    }
    replace(text, (Range){line.start, line.start}, buffer_text(&lines), lines.size);
    buffer_free(&lines);
    buffer_free(&grown);
}

static void delete_line(Text *text) {
    replace(text, line_at(text, any_offset(text)), "", 0);
}

static void copy_or_move_line(Text *text) {
    const Range line = line_at(text, any_offset(text));
    char *copy = span_copy((Span){text->bytes + line.start, line.end - line.start});
    if (random_below(text->random, 2) == 0) {
        replace(text, line, "", 0);
    }
    const size_t at = line_at(text, any_offset(text)).start;
    replace(text, (Range){at, at}, copy, line.end - line.start);
    free(copy);
}

// Moves one line, or all from it on, left or right by one or two columns.
static void shift_lines(Text *text) {
    const size_t columns = 1 + random_below(text->random, 2);
    const bool to_right = random_below(text->random, 2) == 0;
    const bool just_one = random_below(text->random, 2) == 0;
    for (size_t at = line_at(text, any_offset(text)).start; at < text->size;) {
        if (to_right) {
            replace(text, (Range){at, at}, "  ", columns);
        } else if (indentation_of(text, line_at(text, at)) >= columns) {
            replace(text, (Range){at, at + columns}, "", 0);
        }
        at = just_one ? text->size : line_at(text, at).end;
    }
}

// Swaps a line's first space for a tab, or the reverse: the width stays, and the indentation
// differs.
static void change_indentation(Text *text) {
    const size_t at = line_at(text, any_offset(text)).start;
    if (at < text->size && is_among(text->bytes[at], " \t")) {
        text->bytes[at] = text->bytes[at] == ' ' ? '\t' : ' ';
    } else {
        insert(text, at, "\t");
    }
}

static void change_line_end(Text *text) {
    static const char *const endings[] = {" ", "\r", "\\", "\n", "\t", " # \"", "\n "};
    const Range line = line_at(text, any_offset(text));
    const bool has_newline = line.end > line.start && text->bytes[line.end - 1] == '\n';
    insert(text, line.end - (has_newline ? 1 : 0),
           endings[random_below(text->random, COUNT_OF(endings))]);
}

static void wrap_in_form(Text *text, Range range) {
    size_t count = 0;
    while (tyaref_spec_form(text->grammar->spec, count) != NULL) {
        count++;
    }
    const TyarefForm *form =
        tyaref_spec_form(text->grammar->spec, random_below(text->random, count));
    Buffer literal = {0};
    spell_literal(&literal, form, span_of(""), span_of("A"),
                  (Span){text->bytes + range.start, range.end - range.start});
    replace(text, range, literal.data, literal.size);
    buffer_free(&literal);
}

static void wrap_some(Text *text) {
    static const char *const brackets[][2] = {
        {"{", "}"}, {"\"{", "}\""}, {"[", "]"}, {"\\\"", "\\\""}};
    const size_t start = any_offset(text);
    const Range range = {start, start + random_below(text->random, text->size - start + 1)};
    const size_t choice = random_below(text->random, 2 * COUNT_OF(brackets));
    if (choice < COUNT_OF(brackets)) {
        insert(text, range.end, brackets[choice][1]);
        insert(text, range.start, brackets[choice][0]);
    } else {
        wrap_in_form(text, range);
    }
}

// Gives the first literal another form, and keeps its body.
static void change_form(Text *text) {
    Pieces pieces = pieces_cut(text->grammar, (Span){text->bytes, text->size});
    size_t at = 0;
    while (at < pieces.count && !pieces_is(&pieces, at, PIECE_OPENER)) {
        at++;
    }
    Range body = {0, text->size};
    if (at < pieces.count) {
        const Piece *opener = &pieces.items[at];
        const Piece *closer = &pieces.items[opener->partner];
        body = (Range){opener->from, opener->from + closer->from - opener->to};
        replace(text, (Range){closer->from, closer->to}, "", 0);
        replace(text, (Range){opener->from, opener->to}, "", 0);
    }
    pieces_free(&pieces);
    wrap_in_form(text, body);
}

Material material_of(const char *target) {
    if (is_one_of(target, "baseline context literal")) {
        return MATERIAL_LITERAL;
    }
    if (strcmp(target, "match") == 0) {
        return MATERIAL_MATCH;
    }
    return strcmp(target, "program") == 0 ? MATERIAL_PROGRAM : MATERIAL_TEXT;
}

static _Noreturn void refuse_name(const char *name) {
    fprintf(stderr, "ERROR: there is no specification '%s'; use one of", name);
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        fprintf(stderr, " %s", tyaref_spec_name(spec));
    }
    fputc('\n', stderr);
    exit(2);
}

Mutator mutator_make(Material material, const char *name) {
    const bool needs_programs = material == MATERIAL_PROGRAM || material == MATERIAL_MATCH;
    Mutator mutator = {.material = material};
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        const bool suits = name != NULL
                               ? strcmp(name, tyaref_spec_name(spec)) == 0
                               : !needs_programs || tyaref_spec_has(spec, TYAREF_FEATURE_PROGRAMS);
        Error error;
        if (suits && !grammar_load(&mutator.grammars[mutator.count++], spec, &error)) {
            fprintf(stderr, "ERROR: %s\n", error.message);
            exit(2);
        }
    }
    if (name != NULL && mutator.count == 0) {
        refuse_name(name);
    }
    return mutator;
}

void mutator_free(Mutator *mutator) {
    while (mutator->count > 0) {
        grammar_free(&mutator->grammars[--mutator->count]);
    }
}

static bool accepts(const Mutator *mutator, Span input) {
    TyarefConfig config = tyaref_default_config();
    config.spec = mutator_grammar(mutator)->spec;
    TyarefResult result;
    return tyaref_literal(&config, input.data, input.size, NULL, &result) == TYAREF_OK;
}

// Otherwise a heredoc, say, would be changed five times in six under a specification that stops at
// its opener.
void mutator_choose(Mutator *mutator, Span input, Random *random) {
    mutator->chosen = random_below(random, mutator->count);
    if (mutator->material != MATERIAL_LITERAL || random_percent(random, STRANGER_PERCENT)) {
        return;
    }
    for (size_t left = mutator->count; left > 0 && !accepts(mutator, input); left--) {
        mutator->chosen = (mutator->chosen + 1) % mutator->count;
    }
}

const Grammar *mutator_grammar(const Mutator *mutator) {
    return &mutator->grammars[mutator->chosen];
}

void mutator_grow(Buffer *out, const Mutator *mutator, Random *random) {
    add_grown(out, mutator_grammar(mutator), any_of(RULES_OF[mutator->material].wholes, random),
              random);
}

size_t mutate(const Mutator *mutator, uint8_t *bytes, size_t size, size_t capacity,
              Random *random) {
    // One that is listed twice is chosen twice as often.
    static void (*const mutations[])(Text *) = {
        start_afresh,    start_afresh, insert_term, insert_term,       replace_term,
        replace_term,    insert_line,  delete_line, copy_or_move_line, shift_lines,
        change_line_end, wrap_some,    change_form, change_indentation};
    Text text = {.size = size < capacity ? size : capacity,
                 .capacity = capacity,
                 .grammar = mutator_grammar(mutator),
                 .rules = &RULES_OF[mutator->material],
                 .random = random};
    text.bytes = (char *)bytes;
    mutations[random_below(random, COUNT_OF(mutations))](&text);
    return text.size;
}

// Weak, since only libFuzzer has it, and only libFuzzer calls what follows.
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size) __attribute__((weak));

size_t mutate_with_libfuzzer(const Mutator *mutator, uint8_t *bytes, size_t size, size_t capacity,
                             unsigned seed) {
    Random random = {seed};
    return random_percent(&random, ENGINE_PERCENT)
               ? LLVMFuzzerMutate(bytes, size, capacity)
               : mutate(mutator, bytes, size, capacity, &random);
}

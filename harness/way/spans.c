// A highlighter: `CMD spans BATCH` prints the ranges of bytes that it takes for strings. All the
// text of each literal must be marked, and no code or comment outside one.
#include "base/utf8.h"
#include "way/way.h"

#include <stdlib.h>
#include <string.h>

// Editors' engines grow slow on a long literal, whatever the grammar, and Vim gives up at 3,000
// columns. A timeout there would accuse the grammar falsely.
enum {
    LARGEST_INPUT = 2900
};
_Static_assert(2 * LARGEST_INPUT < EXCERPT_LIMIT, "each wrong mark must lie in the excerpt");

// What a byte of the input is, which decides whether it may be marked.
typedef enum {
    BYTE_CODE, // or a comment
    BYTE_TEXT,
    BYTE_EITHER, // a prefix, a delimiter, an interpolation, or blank space that cannot be seen
} ByteRole;

static void keep_span(void *context, const TyarefLiteral *literal) {
    *(TyarefSpan *)context = literal->span;
}

// Adds a literal with a name before and after it, and returns how far that has moved it. One that
// spans lines keeps them to itself, since its indentation may matter.
static size_t add_between_names(Buffer *out, const Question *question) {
    TyarefSpan span = {0};
    TyarefConfig config = tyaref_default_config();
    config.spec = question->spec;
    config.context = &span;
    Span source = buffer_span(&question->source);
    tyaref_literal(&config, source.data, source.size, keep_span, &(TyarefResult){0});
    Span literal = span_slice(source, span.offset, span.offset + span.length);
    char separator = span_count(literal, '\n') > 0 ? '\n' : ' ';
    size_t start = out->size;
    buffer_format(out, "before%c", separator);
    buffer_add(out, utf8_without_mark(span_slice(source, 0, span.offset)));
    size_t shift = out->size - start - span.offset;
    buffer_add(out, literal);
    buffer_format(out, "%cafter\n", separator);
    return shift;
}

static size_t add_shifted(Buffer *out, const Question *question) {
    if (question->kind == INPUT_LITERAL) {
        return add_between_names(out, question);
    }
    buffer_add(out, buffer_span(&question->source));
    return 0;
}

static void add_input(Buffer *out, const Question *question) {
    add_shifted(out, question);
}

// An input with the role of each byte.
typedef struct {
    Buffer input;
    size_t shift; // from an offset in the question's source to one in the input
    uint8_t *roles;
} Layout;

static void lay_literal(void *context, const TyarefLiteral *literal) {
    const Layout *layout = context;
    uint8_t *roles = layout->roles + layout->shift;
    memset(roles + literal->span.offset, BYTE_EITHER, literal->span.length);
    for (size_t i = 0; i < literal->part_count; i++) {
        const TyarefPart *part = &literal->parts[i];
        if (part->kind != TYAREF_PART_EXPRESSION) {
            memset(roles + part->span.offset, BYTE_TEXT, part->span.length);
        }
    }
}

static void lay_token(void *context, const TyarefToken *token) {
    if (token->literal != NULL) {
        lay_literal(context, token->literal);
    }
}

// Many highlighters work a line at a time and never see its end. Indentation may be no part of a
// literal's value, and blank space outside a literal shows no colour.
static void excuse_blanks(const Layout *layout) {
    Span input = buffer_span(&layout->input);
    size_t first = input.size - utf8_without_mark(input).size;
    memset(layout->roles, BYTE_EITHER, first);
    bool is_indentation = true;
    for (size_t at = first; at < input.size; at++) {
        bool ends_line = is_among(input.data[at], "\r\n");
        bool is_blank = is_among(input.data[at], " \t");
        is_indentation = ends_line || (is_indentation && is_blank);
        if (is_indentation || (is_blank && layout->roles[at] == BYTE_CODE)) {
            layout->roles[at] = BYTE_EITHER;
        }
    }
}

static Layout layout_of(const Question *question) {
    Layout layout = {0};
    layout.shift = add_shifted(&layout.input, question);
    layout.roles = memory_zeroed(layout.input.size + 1, sizeof *layout.roles);
    TyarefConfig config = tyaref_default_config();
    config.spec = question->spec;
    config.context = &layout;
    Span source = buffer_span(&question->source);
    if (question->kind == INPUT_LITERAL) {
        tyaref_literal(&config, source.data, source.size, lay_literal, &(TyarefResult){0});
    } else {
        tyaref_tokens(&config, source.data, source.size, lay_token, &(TyarefResult){0});
    }
    excuse_blanks(&layout);
    return layout;
}

static void layout_free(Layout *layout) {
    buffer_free(&layout->input);
    free(layout->roles);
}

static bool read_range(Span line, uint64_t *from, uint64_t *to) {
    static const char blanks[] = " \t\r";
    return span_is(span_take_word(&line, blanks), "string") &&
           span_to_number(span_take_word(&line, blanks), 10, UINT32_MAX, from) &&
           span_to_number(span_take_word(&line, blanks), 10, UINT32_MAX, to) && *from <= *to &&
           span_trim(line).size == 0;
}

static Span read_lines(Buffer *out, Span lines) {
    for (Span rest = lines; rest.size > 0;) {
        Span line = span_take_until(&rest, '\n');
        if (span_trim(line).size > 0 && !read_range(line, &(uint64_t){0}, &(uint64_t){0})) {
            return line;
        }
    }
    buffer_add(out, lines);
    return (Span){0};
}

static void add_expected(Buffer *out, const Question *question) {
    Layout layout = layout_of(question);
    for (size_t at = 0; at < layout.input.size; at++) {
        size_t from = at;
        while (layout.roles[at] == BYTE_TEXT) {
            at++;
        }
        if (at > from) {
            buffer_format(out, "string %zu %zu\n", from, at);
        }
    }
    layout_free(&layout);
}

// False if a range ends past the input.
static bool paint(bool *marked, size_t size, Span lines) {
    while (lines.size > 0) {
        uint64_t from = 0;
        uint64_t to = 0;
        if (!read_range(span_take_until(&lines, '\n'), &from, &to)) {
            continue;
        }
        if (to > size) {
            return false;
        }
        memset(marked + from, true, (size_t)(to - from));
    }
    return true;
}

typedef struct {
    WrongMark *items;
    size_t count;
} WrongMarks;

static WrongMarks find_wrong(const Layout *layout, const bool *marked) {
    WrongMarks wrong = {0};
    for (size_t at = 0; at < layout->input.size; at++) {
        if (layout->roles[at] != (marked[at] ? BYTE_CODE : BYTE_TEXT)) {
            continue;
        }
        WrongMark *last = wrong.count > 0 ? &wrong.items[wrong.count - 1] : NULL;
        if (last != NULL && last->to == at && last->is_missed == !marked[at]) {
            last->to++;
        } else {
            *ARRAY_PUSH(wrong.items, wrong.count) = (WrongMark){at, at + 1, !marked[at]};
        }
    }
    return wrong;
}

static Judgement compare(const Question *question, const Answer *answer, Failure *evidence,
                         Pool *pool) {
    Layout layout = layout_of(question);
    bool *marked = memory_zeroed(layout.input.size + 1, sizeof *marked);
    Judgement judgement = {0};
    if (!paint(marked, layout.input.size, buffer_span(&answer->process.output))) {
        judgement = (Judgement){.kind = KIND_PROTOCOL, .account = "a range ends past the input"};
    }
    WrongMarks wrong = find_wrong(&layout, marked);
    if (judgement.kind == KIND_NONE && wrong.count > 0) {
        // What follows the first slip is mostly its consequence.
        judgement = (Judgement){.kind = KIND_WRONG_OUTPUT,
                                .account = wrong.items[0].is_missed
                                               ? "text of a literal is not marked as a string"
                                               : "source outside a literal is marked as a string"};
        if (evidence != NULL) {
            evidence->marks = pool_keep(pool, wrong.items);
            evidence->mark_count = wrong.count;
            wrong.items = NULL;
        }
    }
    free(wrong.items);
    free(marked);
    layout_free(&layout);
    return judgement;
}

const Way way_spans = {
    .name = "spans",
    .checks = "a highlighter",
    .batch_verb = "spans",
    .rules = RULES_ADAPTER,
    .takes_programs = true,
    .takes_literals = true,
    .largest_input = LARGEST_INPUT,
    .add_input = add_input,
    .read_lines = read_lines,
    .add_expected = add_expected,
    .compare = compare,
};

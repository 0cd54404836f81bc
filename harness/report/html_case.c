#include "report/html_case.h"

#include "display/visible.h"
#include "report/faults.h"

static void add_escaped(Buffer *out, Span bytes, VisibleStyle style) {
    Buffer shown = {0};
    visible_add(&shown, bytes, style);
    for (size_t i = 0; i < shown.size; i++) {
        if (is_among(shown.data[i], "&<>\"'")) {
            buffer_format(out, "&#%d;", shown.data[i]);
        } else {
            buffer_add_byte(out, shown.data[i]);
        }
    }
    buffer_free(&shown);
}

void html_add_text(Buffer *out, const char *text) {
    add_escaped(out, span_of(text), VISIBLE_LINE);
}

void html_add_prose(Buffer *out, const char *text) {
    Pool pool = {0};
    Span rest = span_of(text);
    char mark = span_count(rest, '`') % 2 == 0 ? '`' : '\0';
    for (bool is_code = false; rest.size > 0; is_code = !is_code) {
        buffer_add_text(out, is_code ? "<code>" : "");
        html_add_text(out, pool_copy(&pool, span_take_until(&rest, mark)));
        buffer_add_text(out, is_code ? "</code>" : "");
    }
    pool_free(&pool);
}

const char *html_class(Standing standing) {
    static const char *const classes[STANDING_COUNT] = {"pass",  "fail", "open",
                                                        "known", "skip", "unproven"};
    return classes[standing];
}

static void add_marked(Buffer *out, const Failure *failure) {
    Span program = failure->excerpts[EXCERPT_PROGRAM].bytes;
    size_t copied = 0;
    for (size_t i = 0; i < failure->mark_count; i++) {
        const WrongMark *mark = &failure->marks[i];
        add_escaped(out, span_slice(program, copied, mark->from), VISIBLE_TEXT);
        buffer_add_text(out, mark->is_missed
                                 ? "<u class=\"missed\" title=\"should be marked as a string\">"
                                 : "<u title=\"wrongly marked as a string\">");
        for (Span rest = span_slice(program, mark->from, mark->to); rest.size > 0;) {
            Span line = span_take_line(&rest);
            add_escaped(out, line, VISIBLE_LINE);
            buffer_add_text(out, span_ends_with(line, "\n") ? "\n" : "");
        }
        buffer_add_text(out, "</u>");
        copied = mark->to;
    }
    add_escaped(out, span_from(program, copied), VISIBLE_TEXT);
}

static void add_excerpt(Buffer *out, const Failure *failure, ExcerptRole role) {
    const Excerpt *excerpt = &failure->excerpts[role];
    bool compared =
        failure->difference != NULL && (role == EXCERPT_EXPECTED || role == EXCERPT_ACTUAL);
    buffer_format(out, "<figure class=\"%s\"><figcaption>", excerpt_role_name(role));
    html_add_text(out, role == EXCERPT_PROGRAM ? failure->program_name : excerpt_role_name(role));
    buffer_format(out, "%s%s</figcaption><pre>\n", excerpt->truncated ? " (a part)" : "",
                  excerpt->bytes.size == 0 ? " (empty)" : "");
    bool is_marked = role == EXCERPT_PROGRAM && failure->mark_count > 0;
    if (is_marked) {
        add_marked(out, failure);
    }
    for (Span rest = excerpt->bytes; !is_marked && rest.size > 0;) {
        add_escaped(out, compared ? span_take_line(&rest) : span_take_until(&rest, '\n'),
                    compared ? VISIBLE_SPACES : VISIBLE_LINE);
        buffer_add_byte(out, '\n');
    }
    buffer_add_text(out, "</pre></figure>");
}

static void add_difference(Buffer *out, Span difference) {
    buffer_add_text(out, "<figure><figcaption>&minus;expected +actual</figcaption><pre>");
    while (difference.size > 0) {
        Span line = span_take_until(&difference, '\n');
        const char *element = span_starts_with(line, "-") ? "del" : "span";
        element = span_starts_with(line, "+") ? "ins" : element;
        buffer_format(out, "<%s>", element);
        add_escaped(out, line, VISIBLE_LINE);
        buffer_format(out, "</%s>\n", element);
    }
    buffer_add_text(out, "</pre></figure>");
}

// Adds `before`, the text and `after`, unless the text is NULL.
static void add_wrapped(Buffer *out, const char *before, const char *text, const char *after) {
    if (text != NULL) {
        buffer_add_text(out, before);
        html_add_text(out, text);
        buffer_add_text(out, after);
    }
}

static void add_evidence(Buffer *out, const CaseReport *item, bool with_difference) {
    const Failure *failure = &item->failure;
    buffer_add_text(out, "<div class=\"evidence\">");
    for (ExcerptRole role = 0; role < EXCERPT_COUNT; role++) {
        if (failure->excerpts[role].bytes.data != NULL) {
            add_excerpt(out, failure, role);
        }
    }
    if (with_difference && failure->difference != NULL) {
        add_difference(out, span_of(failure->difference));
    }
    buffer_add_text(out, "</div>");
    add_wrapped(out, "<p><code class=\"command\">", item->reproduce, "</code></p>");
}

void html_add_case(Buffer *out, const CaseReport *item) {
    const Failure *failure = &item->failure;
    Pool pool = {0};
    const char *class = html_class(item->standing);
    buffer_format(out, "<article><h4><span class=\"tag %s\">%s</span> ", class, class);
    html_add_text(out, item->name);
    add_wrapped(out, " <small>", item->spec, "</small>");
    for (size_t i = 0; i < item->rulings.count; i++) {
        add_wrapped(out, " <small>ruling ", item->rulings.items[i], "</small>");
    }
    buffer_add_text(out, "</h4>");
    add_wrapped(out, "<p>", case_excuse(&pool, item), "</p>");
    if (failure->kind != KIND_NONE) {
        buffer_format(out, "<p><b>%s</b>: ", failure_kind_name(failure->kind));
        html_add_text(out, failure->message);
        add_wrapped(out, pool_format(&pool, " (line %zu: <code>", failure->line), failure->command,
                    "</code>)");
        buffer_add_text(out, "</p>");
    }
    add_evidence(out, item, true);
    buffer_add_text(out, "</article>\n");
    pool_free(&pool);
}

static void add_behaviour(Buffer *out, const char *label, Behaviour behaviour) {
    buffer_format(out, "<dt>%s</dt><dd>", label);
    html_add_text(out, behaviour.words);
    add_wrapped(out, " <code>", behaviour.value, "</code>");
    buffer_add_text(out, "</dd>");
}

void html_add_fault(Buffer *out, const Report *report, const FaultReport *fault) {
    const CaseReport *example = &fault->example;
    const char *clause = case_main_clause(example);
    Pool pool = {0};
    buffer_format(out, "<li><h3><span class=\"tag %s\">%s</span> ", html_class(example->standing),
                  failure_kind_name(example->failure.kind));
    add_wrapped(out, "<code>", clause, "</code> ");
    html_add_prose(out, report_summary(report, clause));
    buffer_add_text(out, "</h3><dl>");
    add_behaviour(out, "Should", failure_should(&pool, &example->failure));
    add_behaviour(out, "Does", failure_does(&pool, &example->failure));
    for (size_t i = 0; i < fault->variants.count; i++) {
        buffer_add_text(out, i == 0 ? "<dt>Also</dt><dd>" : "<br>");
        add_wrapped(out, "<code>", fault->variants.items[i], "</code>");
    }
    buffer_add_text(out, fault->variants.count > 0 ? "</dd></dl>" : "</dl>");
    // The parts that are kept of two long outputs may look the same.
    add_evidence(out, example, example->failure.excerpts[EXCERPT_EXPECTED].truncated);
    buffer_format(out, "<details><summary>%zu case%s</summary>", fault->count,
                  plural(fault->count));
    for (size_t i = 0; i < fault->count; i++) {
        add_wrapped(out, "", report->cases[fault->cases[i]].name, "<br>");
    }
    buffer_add_text(out, "</details></li>\n");
    pool_free(&pool);
}

#include "report/html_case.h"

#include "display/visible.h"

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

const char *html_class(Standing standing) {
    static const char *const classes[STANDING_COUNT] = {"pass",  "fail", "open",
                                                        "known", "skip", "unproven"};
    return classes[standing];
}

static void add_excerpt(Buffer *out, const Failure *failure, ExcerptRole role) {
    const Excerpt *excerpt = &failure->excerpts[role];
    bool compared =
        failure->difference != NULL && (role == EXCERPT_EXPECTED || role == EXCERPT_ACTUAL);
    buffer_format(out, "<figure class=\"%s\"><figcaption>", excerpt_role_name(role));
    html_add_text(out, role == EXCERPT_PROGRAM ? failure->program_name : excerpt_role_name(role));
    buffer_format(out, "%s%s</figcaption><pre>\n", excerpt->truncated ? " (the start)" : "",
                  excerpt->bytes.size == 0 ? " (empty)" : "");
    for (Span rest = excerpt->bytes; rest.size > 0;) {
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
    buffer_add_text(out, "<div class=\"evidence\">");
    for (ExcerptRole role = 0; role < EXCERPT_COUNT; role++) {
        if (failure->excerpts[role].bytes.data != NULL) {
            add_excerpt(out, failure, role);
        }
    }
    if (failure->difference != NULL) {
        add_difference(out, span_of(failure->difference));
    }
    buffer_add_text(out, "</div>");
    add_wrapped(out, "<p><code class=\"command\">", item->reproduce, "</code></p>");
    buffer_add_text(out, "</article>\n");
    pool_free(&pool);
}

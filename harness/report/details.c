#include "report/details.h"

#include "display/visible.h"
#include "report/underline.h"

void details_add_headline(Buffer *out, const CaseReport *item, const Palette *palette,
                          const char *prefix) {
    const Failure *failure = &item->failure;
    Pool pool = {0};
    buffer_format(out, "%s%s", prefix, visible_line(&pool, item->path));
    if (failure->line > 0) {
        buffer_format(out, ":%zu", failure->line);
    }
    buffer_format(out, " (%s) %s%s%s: %s", item->spec,
                  item->standing == STANDING_FAILED ? palette->red : palette->yellow,
                  failure_kind_name(failure->kind), palette->reset,
                  visible_line(&pool, failure->message));
    for (size_t i = 0; i < item->rulings.count; i++) {
        buffer_format(out, "%s%s", i == 0 ? " [ruling " : " ",
                      visible_line(&pool, item->rulings.items[i]));
    }
    buffer_add_text(out, item->rulings.count > 0 ? "]\n" : "\n");
    pool_free(&pool);
}

static Span first_lines(Span text, size_t count) {
    Span rest = text;
    for (size_t i = 0; i < count; i++) {
        span_take_line(&rest);
    }
    return span_slice(text, 0, text.size - rest.size);
}

void details_add_excerpt(Buffer *out, const Failure *failure, ExcerptRole role,
                         const Palette *palette, const char *prefix, size_t most) {
    const Excerpt *excerpt = &failure->excerpts[role];
    if (excerpt->bytes.data == NULL) {
        return;
    }
    Pool pool = {0};
    const char *margin = pool_format(&pool, "%s  %s|%s ", prefix, palette->dim, palette->reset);
    const char *label = role == EXCERPT_PROGRAM ? failure->program_name : excerpt_role_name(role);
    buffer_format(out, "%s%s%s%s\n", prefix, visible_line(&pool, label),
                  excerpt->truncated ? " (a part)" : "",
                  excerpt->bytes.size == 0 ? ": empty" : ":");
    if (role == EXCERPT_PROGRAM && failure->mark_count > 0) {
        underline_add(out, failure, palette, margin, most);
    } else {
        // Of a part, the number of further lines is not known.
        visible_add_block(out,
                          excerpt->truncated ? first_lines(excerpt->bytes, most) : excerpt->bytes,
                          margin, most);
    }
    pool_free(&pool);
}

static void add_difference(Buffer *out, Span difference, const Palette *palette, const char *prefix,
                           size_t most) {
    Pool pool = {0};
    Span shown = first_lines(difference, most);
    buffer_format(out, "%s%s-expected%s %s+actual%s\n", prefix, palette->red, palette->reset,
                  palette->green, palette->reset);
    palette_add_difference(out, palette, shown, pool_format(&pool, "%s  ", prefix));
    if (shown.size < difference.size) {
        buffer_format(out, "%s  …\n", prefix);
    }
    pool_free(&pool);
}

void details_add_evidence(Buffer *out, const CaseReport *item, const Palette *palette,
                          const char *prefix, size_t most) {
    const Failure *failure = &item->failure;
    if (failure->command != NULL) {
        buffer_format(out, "%s> ", prefix);
        visible_add_clipped(out, span_of(failure->command), 0, VISIBLE_LINE);
        buffer_add_byte(out, '\n');
    }
    for (ExcerptRole role = 0; role < EXCERPT_COUNT; role++) {
        if (failure->difference == NULL || (role != EXCERPT_EXPECTED && role != EXCERPT_ACTUAL)) {
            bool is_source = role == EXCERPT_PROGRAM || role == EXCERPT_FORMATTED;
            details_add_excerpt(out, failure, role, palette, prefix, is_source ? 2 * most : most);
        } else if (role == EXCERPT_EXPECTED) {
            add_difference(out, span_of(failure->difference), palette, prefix, 2 * most);
        }
    }
}

void details_add_command(Buffer *out, const CaseReport *item, const Palette *palette,
                         const char *prefix) {
    if (item->reproduce == NULL) {
        return;
    }
    buffer_format(out, "%s%s$ ", prefix, palette->dim);
    visible_add(out, span_of(item->reproduce), VISIBLE_LINE);
    buffer_format(out, "%s\n", palette->reset);
}

void details_add_all(Buffer *out, const Report *report, const CaseReport *item,
                     const char *prefix) {
    enum {
        MOST_LINES = 40
    };
    const Palette *plain = palette_for(-1, COLOR_NEVER);
    Pool pool = {0};
    for (size_t i = 0; item->failure.kind != KIND_PROTOCOL && i < item->clauses.count; i++) {
        const char *id = item->clauses.items[i];
        buffer_format(out, "%s%s: %s\n", prefix, visible_line(&pool, id),
                      visible_line(&pool, report_summary(report, id)));
    }
    details_add_headline(out, item, plain, prefix);
    details_add_evidence(out, item, plain, prefix, MOST_LINES);
    details_add_command(out, item, plain, prefix);
    pool_free(&pool);
}

#include "report/underline.h"

#include "base/utf8.h"
#include "display/visible.h"

static const size_t LINES_ABOVE = 4;

const WrongMark *mark_from(const Failure *failure, size_t offset) {
    for (size_t i = 0; i < failure->mark_count; i++) {
        if (failure->marks[i].to > offset) {
            return &failure->marks[i];
        }
    }
    return NULL;
}

// Adds the signs that go under a window of a line, without the spaces after the last.
static void add_signs(Buffer *out, const Failure *failure, Span window, size_t blanks) {
    const char *program = failure->excerpts[EXCERPT_PROGRAM].bytes.data;
    Buffer shown = {0};
    while (window.size > 0) {
        size_t size = utf8_decode(window, &(uint32_t){0});
        size = size > 0 ? size : 1;
        buffer_set_size(&shown, 0);
        visible_add(&shown, span_slice(window, 0, size), VISIBLE_LINE);
        size_t width = visible_width(buffer_span(&shown));
        size_t offset = (size_t)(window.data - program);
        const WrongMark *mark = mark_from(failure, offset);
        if (mark != NULL && mark->from < offset + size) {
            buffer_format(out, "%*s", (int)blanks, "");
            for (blanks = 0; width > 0; width--) {
                buffer_add_byte(out, mark->is_missed ? '~' : '^');
            }
        }
        blanks += width;
        window = span_from(window, size);
    }
    buffer_free(&shown);
}

static void add_line(Buffer *out, const Failure *failure, Span line, const Palette *palette,
                     const char *margin) {
    size_t start = (size_t)(line.data - failure->excerpts[EXCERPT_PROGRAM].bytes.data);
    const WrongMark *mark = mark_from(failure, start);
    bool is_marked = mark != NULL && mark->from < start + line.size;
    size_t focus = is_marked && mark->from > start ? mark->from - start : 0;
    // The line's end is shown only if it is wrong itself.
    const WrongMark *last = mark_from(failure, start + line.size - 1);
    if (span_ends_with(line, "\n") && (last == NULL || last->from >= start + line.size)) {
        line.size--;
    }
    buffer_add_text(out, margin);
    visible_add_clipped(out, line, focus, VISIBLE_LINE);
    buffer_add_byte(out, '\n');
    if (is_marked) {
        Span window = visible_window(line, focus);
        buffer_format(out, "%s%s", margin, palette->red);
        add_signs(out, failure, window, window.data > line.data ? 1 : 0);
        buffer_format(out, "%s\n", palette->reset);
    }
}

void underline_add(Buffer *out, const Failure *failure, const Palette *palette, const char *margin,
                   size_t most) {
    Span rest = failure->excerpts[EXCERPT_PROGRAM].bytes;
    size_t above = span_count(span_slice(rest, 0, failure->marks[0].from), '\n');
    if (above > LINES_ABOVE) {
        buffer_format(out, "%s…\n", margin);
    }
    for (; above > LINES_ABOVE; above--) {
        span_take_line(&rest);
    }
    for (size_t shown = 0; rest.size > 0 && shown < most; shown++) {
        add_line(out, failure, span_take_line(&rest), palette, margin);
    }
    if (rest.size > 0) {
        buffer_format(out, "%s…\n", margin);
    }
    bool has_missed = false;
    bool has_surplus = false;
    for (size_t i = 0; i < failure->mark_count; i++) {
        *(failure->marks[i].is_missed ? &has_missed : &has_surplus) = true;
    }
    buffer_format(out, "%s%s(%s%s%s)%s\n", margin, palette->dim,
                  has_surplus ? "^ is wrongly marked as a string" : "",
                  has_surplus && has_missed ? "; " : "",
                  has_missed ? "~ should be marked as a string" : "", palette->reset);
}

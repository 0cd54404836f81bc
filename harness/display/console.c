#include "display/console.h"

#include "display/palette.h"
#include "display/visible.h"
#include "system/clock.h"

#include <stdio.h>
#include <unistd.h>

void console_note(const char *format, ...) {
    Buffer raw = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&raw, format, arguments);
    va_end(arguments);
    Buffer shown = {0};
    visible_add(&shown, buffer_span(&raw), VISIBLE_TEXT);
    fprintf(stderr, "tyaconf: %s\n", buffer_text(&shown));
    buffer_free(&shown);
    buffer_free(&raw);
}

Progress progress_begin(void) {
    return (Progress){.enabled = is_capable_terminal(STDERR_FILENO)};
}

void progress_show(Progress *progress, double fraction, const char *format, ...) {
    enum {
        BAR_WIDTH = 24
    };
    if (!progress->enabled || (progress->drawn && clock_now() - progress->drawn_at < 0.05)) {
        return;
    }
    Buffer line = {0};
    // Wrapping is off while drawing, so that a narrow terminal keeps to one line.
    buffer_add_text(&line, "\r\033[?7l[");
    for (int i = 0; i < BAR_WIDTH; i++) {
        buffer_add_byte(&line, i < fraction * (double)BAR_WIDTH ? '#' : '.');
    }
    buffer_add_text(&line, "] ");
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&line, format, arguments);
    va_end(arguments);
    fprintf(stderr, "%s\033[K\033[?7h", buffer_text(&line));
    buffer_free(&line);
    progress->drawn = true;
    progress->drawn_at = clock_now();
}

void progress_clear(Progress *progress) {
    if (progress->drawn) {
        fputs("\r\033[K", stderr);
    }
    progress->drawn = false;
}

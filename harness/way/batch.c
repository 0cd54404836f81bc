#include "way/batch.h"

#include "display/visible.h"

// By hand, since printf would take a tenth of a search's time.
static void add_decimal(Buffer *out, size_t number) {
    if (number >= 10) {
        add_decimal(out, number / 10);
    }
    buffer_add_byte(out, (char)('0' + number % 10));
}

void batch_add_inputs(Buffer *out, const Way *way, const Question *const *questions, size_t count) {
    Buffer input = {0};
    for (size_t i = 0; i < count; i++) {
        buffer_set_size(&input, 0);
        way_add_input(&input, way, questions[i]);
        add_decimal(out, input.size);
        buffer_add_byte(out, '\n');
        buffer_add(out, buffer_span(&input));
        buffer_add_byte(out, '\n');
    }
    buffer_free(&input);
}

static void garble(Answer *answer, const char *how, Span line) {
    answer->verdict = VERDICT_GARBLED;
    buffer_set_size(&answer->ending, 0);
    buffer_add_text(&answer->ending, how);
    if (line.data != NULL) {
        buffer_add_text(&answer->ending, ": ");
        visible_add_clipped(&answer->ending, line, 0, VISIBLE_LINE);
    }
}

static const char STRAY_LINE[] = "printed a line that is no part of the protocol";

void answer_read_lines(const Way *way, Answer *answer) {
    if (way->read_lines == NULL || answer->verdict != VERDICT_ACCEPTED) {
        return;
    }
    Buffer canonical = {0};
    Span stray = way->read_lines(&canonical, buffer_span(&answer->process.output));
    if (stray.data != NULL) {
        garble(answer, STRAY_LINE, stray);
        buffer_free(&canonical);
    } else {
        buffer_free(&answer->process.output);
        answer->process.output = canonical;
    }
}

// One input's share of the output: its lines, and the `ok` or `error` line after them.
typedef struct {
    Span lines;
    Span last; // its data is NULL if the output ended first
} Reply;

static bool is_error_line(Span line) {
    return span_is(span_take_until(&line, ' '), "error");
}

static Reply take_reply(Span *rest) {
    Reply reply = {.lines = {rest->data, 0}};
    while (rest->size > 0) {
        Span line = span_take_line(rest);
        Span words = span_trim(line);
        if (span_is(words, "ok") || is_error_line(words)) {
            reply.last = words;
            break;
        }
        reply.lines.size += line.size;
    }
    return reply;
}

// Returns what is wrong with the reply, or NULL; `shown` may receive a line that shows it.
static const char *read_reply(const Way *way, Reply reply, Answer *answer, Span *shown) {
    *shown = way->read_lines(&answer->process.output, reply.lines);
    if (shown->data != NULL) {
        return STRAY_LINE;
    }
    if (reply.last.data == NULL) {
        return "ended without an 'ok' or an 'error' line for each input";
    }
    if (is_error_line(reply.last)) {
        if (span_trim(reply.lines).size > 0) {
            return "printed an answer and then 'error', which must stand alone";
        }
        span_take_until(&reply.last, ' ');
        buffer_add(&answer->process.errors, reply.last);
        answer->verdict = VERDICT_REJECTED;
        answer->process.code = 1;
    }
    answer->is_given = true;
    return NULL;
}

size_t batch_read_answers(const Way *way, Answer *whole, Answer *answers, size_t count) {
    Span rest = buffer_span(&whole->process.output);
    Span shown = {0};
    const char *problem = NULL;
    size_t read = 0;
    while (problem == NULL && read < count) {
        problem = read_reply(way, take_reply(&rest), &answers[read], &shown);
        answers[read].is_from_batch = count > 1;
        read += problem == NULL;
    }
    if (problem != NULL) {
        answer_free(&answers[read]);
    } else if (span_trim(rest).size > 0) {
        problem = "went on after its last answer";
        rest = span_trim(rest);
        shown = span_take_until(&rest, '\n');
    }
    if (whole->verdict == VERDICT_REJECTED) {
        whole->verdict = VERDICT_CRASHED;
        buffer_add_text(&whole->ending, ", and a batch must end with status 0");
    } else if (whole->verdict == VERDICT_ACCEPTED && problem != NULL) {
        garble(whole, problem, shown);
    }
    return read;
}

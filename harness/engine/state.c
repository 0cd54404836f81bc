#include "engine/state.h"

#include "base/path.h"
#include "display/visible.h"
#include "system/file.h"

#include <string.h>

// The work folder's path differs from run to run, and reports should not.
static Span abbreviated(Engine *engine, const Buffer *original, size_t from) {
    Buffer text = {0};
    const char *at = buffer_text(original) + from;
    for (const char *found; (found = strstr(at, engine->work)) != NULL;
         at = found + strlen(engine->work)) {
        buffer_add(&text, (Span){at, (size_t)(found - at)});
        buffer_add_text(&text, "$WORK");
    }
    buffer_add(&text, span_from(buffer_span(original), (size_t)(at - buffer_text(original))));
    return buffer_keep(&text, &engine->scratch);
}

// An excerpt is the start of a stream, unless that would cut off the stack of a program that hung.
static size_t excerpt_start(const Buffer *stream, size_t stack_at) {
    return stream->size > EXCERPT_LIMIT && stack_at < stream->size ? stack_at : 0;
}

// Three lines of repeats say more than the start of what they expand to.
static bool read_program(Engine *engine, Buffer *out) {
    const Member *member = engine_member(engine, engine->program);
    if (member != NULL && member->expanded) {
        buffer_add(out, engine->script->archive.members[member - engine->members].data);
        return true;
    }
    Error ignored;
    return file_read(engine->program, out, &ignored);
}

static void add_evidence(Engine *engine, Failure *failure) {
    Pool *pool = &engine->result->pool;
    Buffer program = {0};
    if (engine->program != NULL && read_program(engine, &program)) {
        failure->program_name = pool_copy(pool, span_of(path_base(engine->program)));
        failure->excerpts[EXCERPT_PROGRAM] = excerpt_of(pool, buffer_span(&program));
    }
    buffer_free(&program);
    const ProcessResult *last = &engine->last;
    if (last->output.size > 0) {
        size_t from = excerpt_start(&last->output, last->output_before_quit);
        failure->excerpts[EXCERPT_STDOUT] =
            excerpt_of(pool, span_from(buffer_span(&last->output), from));
        failure->excerpts[EXCERPT_STDOUT].truncated |= from > 0;
    }
    if (last->errors.size > 0) {
        size_t from = excerpt_start(&last->errors, last->errors_before_quit);
        failure->excerpts[EXCERPT_STDERR] =
            excerpt_of(pool, abbreviated(engine, &last->errors, from));
        failure->excerpts[EXCERPT_STDERR].truncated |= from > 0;
    }
}

Failure *engine_fail(Engine *engine, FailureKind kind, const char *format, ...) {
    Failure *failure = &engine->result->failure;
    if (failure->kind != KIND_NONE) {
        return NULL;
    }
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&message, format, arguments);
    va_end(arguments);
    *failure =
        (Failure){.kind = kind,
                  .line = engine->line_number,
                  .message = pool_copy(&engine->result->pool, abbreviated(engine, &message, 0))};
    buffer_free(&message);
    if (engine->line_number > 0) {
        failure->command = pool_copy(&engine->result->pool, engine->line_text);
    }
    add_evidence(engine, failure);
    return failure;
}

void engine_log(Engine *engine, const char *label, Span text) {
    if (engine->options->keep_log) {
        visible_add_block(&engine->log, text, label, 40);
    }
}

const char *engine_path(Engine *engine, const char *name) {
    const char *path = path_join(&engine->scratch, engine->folder, name);
    return name[0] == '/' ? path : path_clean(&engine->scratch, path);
}

Member *engine_member(Engine *engine, const char *name) {
    const char *path = engine_path(engine, name);
    size_t index = map_get(&engine->member_paths, span_of(path_clean(&engine->scratch, path)));
    return index != MAP_ABSENT ? &engine->members[index] : NULL;
}

const Buffer *engine_stream(const Engine *engine, const char *name) {
    if (strcmp(name, "stdout") == 0) {
        return &engine->last.output;
    }
    if (strcmp(name, "stderr") == 0) {
        return &engine->last.errors;
    }
    return strcmp(name, "ttyout") == 0 ? &engine->last.terminal : NULL;
}

bool engine_read(Engine *engine, const char *name, Buffer *out) {
    const Buffer *stream = engine_stream(engine, name);
    if (stream == NULL) {
        return file_read(engine_path(engine, name), out, &engine->error);
    }
    buffer_add(out, buffer_span(stream));
    return true;
}

bool engine_ignores(Engine *engine, const char *name) {
    bool ignored = engine->options->ignore_diagnostics && strcmp(name, "stderr") == 0;
    engine->result->checks_ignored |= ignored;
    return ignored;
}

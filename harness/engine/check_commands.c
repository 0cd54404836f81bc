// The commands that assert something about output or files.
#include "engine/commands.h"

#include "display/difference.h"
#include "engine/timed_count.h"
#include "script/variables.h"
#include "system/file.h"
#include "txtar/escape.h"

#include <string.h>
#include <sys/stat.h>

static FailureKind kind_for(const char *name) {
    return strcmp(name, "stderr") == 0 ? KIND_DIAGNOSTIC : KIND_WRONG_OUTPUT;
}

// Shows the text that was checked as the "actual", and so not a second time as a stream.
static void set_actual(Engine *engine, Failure *failure, const char *name, Span actual) {
    if (failure == NULL) {
        return;
    }
    failure->excerpts[EXCERPT_ACTUAL] = excerpt_of(&engine->result->pool, actual);
    if (strcmp(name, "stdout") == 0) {
        failure->excerpts[EXCERPT_STDOUT] = (Excerpt){0};
    } else if (strcmp(name, "stderr") == 0) {
        failure->excerpts[EXCERPT_STDERR] = (Excerpt){0};
    }
}

static bool fail_comparison(Engine *engine, Arguments arguments, Span actual, Span expected,
                            const char *advice) {
    const char *name = arguments.items[0];
    Failure *failure = engine_fail(engine, kind_for(name), "%s %s %s%s", name,
                                   arguments.negated ? "should differ from" : "differs from",
                                   arguments.items[1], advice);
    set_actual(engine, failure, name, actual);
    if (failure != NULL && !arguments.negated) {
        Buffer difference = {0};
        difference_add(&difference, expected, actual);
        failure->difference = buffer_keep(&difference, &engine->result->pool).data;
        failure->excerpts[EXCERPT_EXPECTED] = excerpt_of(&engine->result->pool, expected);
    }
    return false;
}

// Notes the member's new contents in the notation that the script decodes. False if they do not
// fit that notation.
static bool note_update(Engine *engine, Member *member, Span actual) {
    Buffer written = {0};
    if (member->notation == NOTATION_ESCAPED) {
        escape_bytes(&written, actual);
    } else if (member->notation == NOTATION_QUOTED) {
        quote_lines(&written, actual);
    } else {
        buffer_add(&written, actual);
    }
    bool fits = !txtar_needs_escape(buffer_span(&written));
    if (fits) {
        member->update = buffer_keep(&written, &engine->result->pool);
    }
    buffer_free(&written);
    return fits;
}

// Blank lines after a case's last file are easy to add, and hard to see as a part of it.
static const char *advice_on_blank_lines(Span actual, Span expected) {
    bool is_only_longer = expected.size > actual.size &&
                          span_equals(span_slice(expected, 0, actual.size), actual) &&
                          span_trim(span_from(expected, actual.size)).size == 0;
    return is_only_longer && span_ends_with(actual, "\n")
               ? ", which ends with more blank lines; those are part of the file"
               : "";
}

static bool judge_comparison(Engine *engine, Arguments arguments, Span actual, Span expected,
                             bool may_update) {
    const char *name = arguments.items[1];
    Member *member = may_update && !arguments.negated ? engine_member(engine, name) : NULL;
    // A file that an earlier line relies on cannot change.
    bool updatable = member != NULL && !member->frozen;
    if (member != NULL) {
        member->frozen = true;
    }
    if (span_equals(actual, expected) != arguments.negated) {
        return true;
    }
    if (!updatable) {
        return fail_comparison(engine, arguments, actual, expected,
                               advice_on_blank_lines(actual, expected));
    }
    if (note_update(engine, member, actual)) {
        return file_write(engine_path(engine, name), actual, 0666, &engine->error);
    }
    return fail_comparison(
        engine, arguments, actual, expected,
        pool_format(
            &engine->scratch,
            "; txtar cannot hold these bytes as they are, so --update needs the line 'unescape %s'",
            name));
}

static bool is_same_file(Engine *engine, const char *first, const char *second) {
    const char *left = engine_stream(engine, first) == NULL
                           ? file_real_path(&engine->scratch, engine_path(engine, first))
                           : NULL;
    const char *right =
        left != NULL ? file_real_path(&engine->scratch, engine_path(engine, second)) : NULL;
    return strcmp(first, second) == 0 || (right != NULL && strcmp(left, right) == 0);
}

static bool compare(Engine *engine, Arguments arguments, bool expands) {
    const char *first = arguments.items[0];
    const char *second = arguments.items[1];
    if (is_same_file(engine, first, second)) {
        return FAIL(&engine->error, "'%s' is compared with itself, which can never %s", first,
                    arguments.negated ? "pass" : "fail");
    }
    if (engine_ignores(engine, first)) {
        return true;
    }
    Buffer actual = {0};
    Buffer expected = {0};
    bool ok = engine_read(engine, first, &actual) &&
              file_read(engine_path(engine, second), &expected, &engine->error);
    if (ok && expands) {
        Buffer written = expected;
        expected = (Buffer){0};
        variables_expand(&expected, buffer_span(&written), engine->variables);
        buffer_free(&written);
    }
    ok = ok && judge_comparison(engine, arguments, buffer_span(&actual), buffer_span(&expected),
                                engine->options->update && !expands);
    buffer_free(&actual);
    buffer_free(&expected);
    return ok;
}

bool command_cmp(Engine *engine, Arguments arguments) {
    return compare(engine, arguments, false);
}

bool command_cmpenv(Engine *engine, Arguments arguments) {
    return compare(engine, arguments, true);
}

bool command_exists(Engine *engine, Arguments arguments) {
    size_t first = strcmp(arguments.items[0], "-readonly") == 0 ? 1 : 0;
    if (first == arguments.count) {
        return command_usage(engine, "exists");
    }
    for (size_t i = first; i < arguments.count; i++) {
        struct stat status;
        bool exists = stat(engine_path(engine, arguments.items[i]), &status) == 0;
        const char *problem = NULL;
        if (exists == arguments.negated) {
            problem = exists ? "exists, but should not" : "does not exist";
        } else if (exists && first > 0 && (status.st_mode & 0222U) != 0) {
            problem = "is writable";
        }
        if (problem != NULL) {
            engine_fail(engine, KIND_WRONG_OUTPUT, "%s %s", arguments.items[i], problem);
            return false;
        }
    }
    return true;
}

// Takes a leading -count=N, and checks that `operands` arguments are left. Without one, N is 0.
static bool take_count(Engine *engine, const char *command, Arguments *arguments, size_t operands,
                       uint64_t *count) {
    *count = 0;
    Span first = span_of(arguments->items[0]);
    if (span_starts_with(first, "-count=")) {
        if (arguments->negated) {
            return FAIL(&engine->error, "-count cannot be negated");
        }
        if (!span_to_number(span_from(first, strlen("-count=")), 10, UINT32_MAX, count) ||
            *count == 0) {
            return FAIL(&engine->error, "-count needs a number, at least 1");
        }
        arguments->items++;
        arguments->count--;
    }
    return arguments->count == operands || command_usage(engine, command);
}

static bool search(Engine *engine, Arguments arguments, uint64_t wanted, const char *name,
                   Span text, FailureKind kind) {
    const char *pattern = arguments.items[0];
    size_t found = 0;
    const PatternQuery query = {pattern, text, wanted > 0 ? SIZE_MAX : 1};
    if (!timed_count(query, engine->options->timeout, &found, &engine->error)) {
        return false;
    }
    if (wanted > 0 ? found == wanted : (found > 0) != arguments.negated) {
        return true;
    }
    Failure *failure = NULL;
    if (wanted > 0) {
        failure = engine_fail(engine, kind, "%s has %zu matches for '%s', not %zu", name, found,
                              pattern, (size_t)wanted);
    } else {
        failure = engine_fail(engine, kind, "%s %s '%s'", name,
                              arguments.negated ? "should not match" : "does not match", pattern);
    }
    set_actual(engine, failure, name, text);
    return false;
}

static bool search_stream(Engine *engine, Arguments arguments, const char *name) {
    uint64_t wanted = 0;
    return take_count(engine, name, &arguments, 1, &wanted) &&
           (engine_ignores(engine, name) ||
            search(engine, arguments, wanted, name, buffer_span(engine_stream(engine, name)),
                   kind_for(name)));
}

bool command_stdout(Engine *engine, Arguments arguments) {
    return search_stream(engine, arguments, "stdout");
}

bool command_stderr(Engine *engine, Arguments arguments) {
    return search_stream(engine, arguments, "stderr");
}

bool command_ttyout(Engine *engine, Arguments arguments) {
    return search_stream(engine, arguments, "ttyout");
}

bool command_grep(Engine *engine, Arguments arguments) {
    uint64_t wanted = 0;
    Buffer text = {0};
    bool ok = take_count(engine, "grep", &arguments, 2, &wanted) &&
              file_read(engine_path(engine, arguments.items[1]), &text, &engine->error) &&
              search(engine, arguments, wanted, arguments.items[1], buffer_span(&text),
                     KIND_WRONG_OUTPUT);
    buffer_free(&text);
    return ok;
}

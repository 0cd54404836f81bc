#include "cli/outputs.h"

#include "base/path.h"
#include "display/console.h"
#include "report/html.h"
#include "report/json.h"
#include "report/junit.h"
#include "report/markdown.h"
#include "report/tap.h"
#include "system/file.h"

#include <string.h>
#include <unistd.h>

static const struct {
    const char *option;
    void (*render)(Buffer *out, const Report *report);
} forms[] = {
    [OUTPUT_JSON] = {"--json", json_report},
    [OUTPUT_JUNIT] = {"--junit", junit_report},
    [OUTPUT_TAP] = {"--tap", tap_report},
    [OUTPUT_HTML] = {"--html", html_report},
    [OUTPUT_MARKDOWN] = {"--markdown", markdown_report},
};

void outputs_add_options(OptionSet *set, Outputs *outputs) {
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        options_add(set, &(Option){forms[i].option, NULL, option_text, &outputs->paths[i]}, 1);
    }
}

bool is_standard_output(const char *path) {
    return path != NULL && (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0);
}

// One spelling for a file, which need not exist yet.
static const char *identity(Pool *pool, const char *path) {
    if (is_standard_output(path)) {
        return "-";
    }
    const char *real = file_is_regular(path) ? file_real_path(pool, path) : NULL;
    if (real != NULL) {
        return real;
    }
    const char *folder = file_real_path(pool, path_folder(pool, path));
    return folder != NULL ? path_join(pool, folder, path_base(path)) : path;
}

static bool is_among_files(Pool *pool, const char *path, const Strings *files) {
    const char *place = file_is_regular(path) ? identity(pool, path) : NULL;
    for (size_t i = 0; place != NULL && i < files->count; i++) {
        if (strcmp(place, identity(pool, files->items[i])) == 0) {
            return true;
        }
    }
    return false;
}

bool outputs_check(const Outputs *outputs, const Strings *inputs, const Strings *known_files,
                   Error *error) {
    Pool pool = {0};
    Strings taken = {0};
    bool ok = true;
    for (Output output = 0; ok && output < OUTPUT_COUNT; output++) {
        const char *path = outputs->paths[output];
        if (path == NULL) {
            continue;
        }
        const char *place = identity(&pool, path);
        if (strings_contain(&taken, place) && strcmp(place, "/dev/null") != 0) {
            ok = FAIL(error, "two reports cannot both go to %s",
                      is_standard_output(path) ? "standard output" : path);
        } else if (span_ends_with(span_of(path), ".txtar")) {
            // As when the option's value is forgotten, and a PATH takes its place.
            ok = FAIL(error, "a report would overwrite the case %s", path);
        } else if (is_among_files(&pool, path, inputs)) {
            ok = FAIL(error, "a report would overwrite the input %s", path);
        } else if (output != OUTPUT_KNOWN && is_among_files(&pool, path, known_files)) {
            ok = FAIL(error, "a report would overwrite the known failures in %s", path);
        } else {
            ok = file_check_replaceable(path, error);
        }
        strings_add(&taken, place);
    }
    strings_free(&taken);
    pool_free(&pool);
    return ok;
}

bool outputs_write(const Outputs *outputs, const Report *report) {
    bool all_written = true;
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (outputs->paths[i] == NULL) {
            continue;
        }
        Buffer text = {0};
        Error error;
        forms[i].render(&text, report);
        if (!file_replace(outputs->paths[i], buffer_span(&text), &error)) {
            console_note("%s", error.message);
            all_written = false;
        }
        buffer_free(&text);
    }
    return all_written;
}

int outputs_console(const Outputs *outputs) {
    for (Output output = 0; output < OUTPUT_COUNT; output++) {
        if (is_standard_output(outputs->paths[output])) {
            return STDERR_FILENO;
        }
    }
    return STDOUT_FILENO;
}

bool outputs_print(const Outputs *outputs, Span text, Error *error) {
    int console = outputs_console(outputs);
    return descriptor_write(
        console, console == STDERR_FILENO ? "standard error" : "standard output", text, error);
}

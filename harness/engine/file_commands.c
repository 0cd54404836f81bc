// The commands that change files, the current folder or variables.
#include "engine/commands.h"

#include "base/path.h"
#include "base/utf8.h"
#include "engine/repeats.h"
#include "script/variables.h"
#include "system/file.h"
#include "system/folder.h"
#include "txtar/escape.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool command_cd(Engine *engine, Arguments arguments) {
    const char *path = engine_path(engine, arguments.items[0]);
    if (!file_is_folder(path)) {
        return FAIL(&engine->error, "there is no folder %s", path);
    }
    engine->folder = path;
    variables_set(engine->variables, span_of("PWD"), path);
    return true;
}

bool command_chmod(Engine *engine, Arguments arguments) {
    uint64_t mode = 0;
    if (!span_to_number(span_of(arguments.items[0]), 8, 0777, &mode)) {
        return FAIL(&engine->error, "the mode must be octal, from 000 to 777, not '%s'",
                    arguments.items[0]);
    }
    for (size_t i = 1; i < arguments.count; i++) {
        if (chmod(engine_path(engine, arguments.items[i]), (mode_t)mode) != 0) {
            return FAIL_ERRNO(&engine->error, "change the mode of", arguments.items[i]);
        }
    }
    return true;
}

static bool copy_file(Engine *engine, const char *source, const char *target) {
    struct stat status;
    bool has_mode =
        engine_stream(engine, source) == NULL && stat(engine_path(engine, source), &status) == 0;
    Buffer data = {0};
    bool ok = engine_read(engine, source, &data) &&
              file_write(target, buffer_span(&data), has_mode ? status.st_mode & 0777U : 0666,
                         &engine->error);
    buffer_free(&data);
    return ok;
}

bool command_cp(Engine *engine, Arguments arguments) {
    const char *target = engine_path(engine, arguments.items[arguments.count - 1]);
    bool into_folder = file_is_folder(target);
    if (arguments.count > 2 && !into_folder) {
        return FAIL(&engine->error, "%s is not a folder", target);
    }
    for (size_t i = 0; i + 1 < arguments.count; i++) {
        const char *source = arguments.items[i];
        const char *inside =
            path_join(&engine->scratch, target, path_base(engine_path(engine, source)));
        if (!copy_file(engine, source,
                       into_folder ? path_clean(&engine->scratch, inside) : target)) {
            return false;
        }
    }
    return true;
}

bool command_env(Engine *engine, Arguments arguments) {
    for (size_t i = 0; arguments.count == 0 && i < engine->variables->count; i++) {
        engine_log(engine, "  ", span_of(engine->variables->items[i]));
    }
    for (size_t i = 0; i < arguments.count; i++) {
        const char *word = arguments.items[i];
        if (strchr(word, '=') != NULL) {
            variables_assign(engine->variables, word);
        } else {
            engine_log(engine, "  ",
                       span_of(pool_format(&engine->scratch, "%s=%s", word,
                                           variables_get(engine->variables, span_of(word)))));
        }
    }
    return true;
}

bool command_mkdir(Engine *engine, Arguments arguments) {
    for (size_t i = 0; i < arguments.count; i++) {
        if (!folder_make(engine_path(engine, arguments.items[i]), &engine->error)) {
            return false;
        }
    }
    return true;
}

bool command_mv(Engine *engine, Arguments arguments) {
    const char *target = engine_path(engine, arguments.items[1]);
    // The system would replace an empty folder, but Go refuses.
    struct stat status;
    if (lstat(target, &status) == 0 && S_ISDIR(status.st_mode)) {
        return FAIL(&engine->error, "cannot move %s: %s is a folder; give the whole new name",
                    arguments.items[0], arguments.items[1]);
    }
    return rename(engine_path(engine, arguments.items[0]), target) == 0 ||
           FAIL_ERRNO(&engine->error, "move", arguments.items[0]);
}

static bool remove_path(Engine *engine, const char *name) {
    // As from a variable that is not set; it would mean the current folder.
    if (name[0] == '\0') {
        return FAIL(&engine->error, "the path to remove is empty");
    }
    // With a final slash, the system would follow a link to its folder.
    Span path = span_of(engine_path(engine, name));
    while (path.size > 1 && span_ends_with(path, "/")) {
        path.size--;
    }
    if (span_ends_with(path, "/.") || span_ends_with(path, "/..")) {
        return FAIL(&engine->error, "cannot remove %s: name the folder without '.' or '..'", name);
    }
    return folder_remove(pool_copy(&engine->scratch, path), &engine->error);
}

bool command_rm(Engine *engine, Arguments arguments) {
    for (size_t i = 0; i < arguments.count; i++) {
        if (!remove_path(engine, arguments.items[i])) {
            return false;
        }
    }
    return true;
}

bool command_symlink(Engine *engine, Arguments arguments) {
    if (strcmp(arguments.items[1], "->") != 0) {
        return command_usage(engine, "symlink");
    }
    return symlink(arguments.items[2], engine_path(engine, arguments.items[0])) == 0 ||
           FAIL_ERRNO(&engine->error, "make the link", arguments.items[0]);
}

typedef bool Decoder(Buffer *out, Span text, Error *error);

static bool rewrite(Engine *engine, Arguments arguments, Decoder *decode, Notation notation) {
    bool ok = true;
    for (size_t i = 0; ok && i < arguments.count; i++) {
        const char *name = arguments.items[i];
        const char *path = engine_path(engine, name);
        Buffer before = {0};
        Buffer after = {0};
        ok = file_read(path, &before, &engine->error) &&
             (decode(&after, buffer_span(&before), &engine->error) ||
              FAIL(&engine->error, "%s: %s", name, engine->error.message)) &&
             file_write(path, buffer_span(&after), 0666, &engine->error);
        buffer_free(&before);
        buffer_free(&after);
        Member *member = engine_member(engine, name);
        if (member != NULL) {
            // --update can undo one decoding, and no other change.
            member->frozen |= member->notation != NOTATION_PLAIN || notation == NOTATION_PLAIN;
            member->notation = notation;
            member->expanded |= decode == repeats_expand;
        }
    }
    return ok;
}

bool command_expand(Engine *engine, Arguments arguments) {
    return rewrite(engine, arguments, repeats_expand, NOTATION_PLAIN);
}

bool command_unescape(Engine *engine, Arguments arguments) {
    return rewrite(engine, arguments, unescape_bytes, NOTATION_ESCAPED);
}

bool command_unquote(Engine *engine, Arguments arguments) {
    return rewrite(engine, arguments, unquote_lines, NOTATION_QUOTED);
}

static bool end_lines_with_crlf(Buffer *out, Span text, Error *error) {
    (void)error;
    utf8_add_with_crlf(out, text);
    return true;
}

bool command_unix2dos(Engine *engine, Arguments arguments) {
    return rewrite(engine, arguments, end_lines_with_crlf, NOTATION_PLAIN);
}

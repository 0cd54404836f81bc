#include "suite/known_file.h"

#include "base/shell_words.h"
#include "base/spelling.h"
#include "base/utf8.h"
#include "display/visible.h"
#include "suite/bundle.h"
#include "suite/names.h"
#include "suite/specs.h"
#include "system/file.h"

#include <string.h>

static bool read_kind(KnownEntry *entry, const char *name, Error *error) {
    entry->kind = failure_kind_from_name(name);
    if (entry->kind != KIND_NONE) {
        return true;
    }
    Suggestion suggestion = {.typed = name};
    for (FailureKind kind = KIND_NONE + 1; kind < KIND_COUNT; kind++) {
        suggestion_offer(&suggestion, failure_kind_name(kind));
    }
    error_set(error, "unknown kind '%s'", name);
    suggestion_explain(&suggestion, error);
    return false;
}

static bool read_qualifier(KnownEntry *entry, const char *word, Error *error) {
    Span value = span_of(word);
    Span key = span_take_until(&value, '=');
    if (span_is(key, "kind") && entry->kind == KIND_NONE) {
        return read_kind(entry, value.data, error);
    }
    if (!span_is(key, "spec") || entry->spec != NULL) {
        return FAIL(error,
                    "'%s' is out of place: after the name come at most one spec=NAME, one "
                    "kind=KIND, and '# REASON'",
                    word);
    }
    TyarefSpec spec = DEFAULT_SPEC;
    bool ok = spec_parse(value.data, &spec, error);
    entry->spec = tyaref_spec_name(spec);
    return ok;
}

static bool read_words(KnownList *list, KnownEntry *entry, const Strings *words, Span reason,
                       Error *error) {
    if (words->count == 0) {
        return true;
    }
    const char *keyword = words->items[0];
    if (words->count == 2 && strcmp(keyword, "format") == 0) {
        return strcmp(words->items[1], "1") == 0 ||
               FAIL(error, "format %s needs a newer tyaconf; this one reads format 1",
                    words->items[1]);
    }
    bool is_case = strcmp(keyword, "case") == 0;
    if (words->count < 2 || (!is_case && strcmp(keyword, "clause") != 0)) {
        return FAIL(error, "an entry is 'case NAME # REASON' or 'clause ID # REASON'");
    }
    for (size_t i = 2; i < words->count; i++) {
        if (!read_qualifier(entry, words->items[i], error)) {
            return false;
        }
    }
    if (reason.size == 0) {
        return FAIL(error, "the entry needs a reason, after ' # '");
    }
    Span glob = span_of(words->items[1]);
    entry->type = is_case ? KNOWN_CASE : KNOWN_CLAUSE;
    entry->glob =
        is_case ? name_composed(&list->pool, pool_copy(&list->pool, without_script_suffix(glob)))
                : pool_copy(&list->pool, glob);
    entry->reason = pool_copy(&list->pool, reason);
    return true;
}

static bool read_line(KnownList *list, KnownEntry entry, Error *error) {
    Strings words = {0};
    Span reason = {0};
    bool ok = shell_split(span_of(entry.text), &words, &reason, error) &&
              read_words(list, &entry, &words, reason, error);
    strings_free(&words);
    if (ok) {
        known_add(list, entry);
    }
    return ok || FAIL(error, "%s:%zu: %s", entry.file, entry.line, error->message);
}

bool known_parse(KnownList *list, const char *path, Span saved, Error *error) {
    Buffer text = {0};
    bool ok = file_decode_text(path, saved, &text, error);
    KnownEntry entry = {.file = pool_copy(&list->pool, span_of(path))};
    for (Span rest = buffer_span(&text); ok && rest.size > 0;) {
        entry.line++;
        entry.text = pool_copy(&list->pool, span_take_until(&rest, '\n'));
        ok = read_line(list, entry, error);
    }
    buffer_free(&text);
    return ok;
}

bool known_load(KnownList *list, const char *path, Error *error) {
    Buffer saved = {0};
    bool ok = file_read(path, &saved, error) && known_parse(list, path, buffer_span(&saved), error);
    buffer_free(&saved);
    return ok;
}

void known_write_list(Buffer *out, const KnownList *list) {
    if (list->count == 0) {
        buffer_add_text(
            out,
            "# Known failures, for tyaconf --known. An entry that passes again fails the run.\n"
            "#   case NAME [spec=SPEC] [kind=KIND]  # REASON\n"
            "#   clause ID [spec=SPEC] [kind=KIND]  # REASON\n"
            "format 1\n\n");
    }
    for (size_t i = 0; i < list->count; i++) {
        if (!known_is_stale(&list->entries[i])) {
            buffer_format(out, "%s\n", list->entries[i].text);
        }
    }
}

// A byte that the file cannot hold is left to a wildcard. So is all but ASCII in a name that is not
// UTF-8, since its accents were never composed, and reading would compose those of the glob.
static const char *glob_for(Pool *pool, const char *name) {
    char *glob = pool_copy(pool, span_of(glob_escape(pool, name)));
    bool is_utf8 = utf8_valid_size(span_of(name)) == strlen(name);
    for (char *at = glob; *at != '\0'; at++) {
        if ((uint8_t)*at < 0x20 || ((uint8_t)*at >= 0x80 && !is_utf8)) {
            *at = '?';
        }
    }
    // Reading takes one such ending off.
    return is_script_name(span_of(glob)) ? pool_format(pool, "%s.txtar", glob) : glob;
}

void known_write_case(Buffer *out, const char *name, const char *spec, FailureKind kind,
                      const char *reason) {
    Pool pool = {0};
    buffer_add_text(out, "case ");
    shell_quote(out, glob_for(&pool, name));
    if (spec != NULL) {
        buffer_format(out, " spec=%s", spec);
    }
    buffer_format(out, " kind=%s  # %s\n", failure_kind_name(kind), visible_line(&pool, reason));
    pool_free(&pool);
}

// The input is a known-failure file, and also the name of a case and the reason why it fails.
#include "oracle/finding.h"
#include "oracle/target.h"
#include "suite/bundle.h"
#include "suite/known_file.h"

const char target_name[] = "known";

static Span describe(Pool *pool, const KnownList *list) {
    Buffer out = {0};
    for (size_t i = 0; i < list->count; i++) {
        const KnownEntry *entry = &list->entries[i];
        if (entry->type != KNOWN_OTHER_LINE) {
            buffer_format(&out, "%s %s spec=%s kind=%s # %s\n",
                          entry->type == KNOWN_CASE ? "case" : "clause", entry->glob,
                          entry->spec != NULL ? entry->spec : "", failure_kind_name(entry->kind),
                          entry->reason);
        }
    }
    return buffer_keep(&out, pool);
}

static void check_file(Span input) {
    KnownList list = {0};
    KnownList again = {0};
    Error error = {.message = ""};
    if (known_parse(&list, "known.txt", input, &error)) {
        Buffer text = {0};
        known_write_list(&text, &list);
        Span written = buffer_keep(&text, &list.pool);
        known_parse(&again, "known.txt", written, &error);
        expect_equal(KNOWN_ROUND_TRIP, written, span_of(""), span_of(error.message));
        expect_equal(KNOWN_ROUND_TRIP, written, describe(&list.pool, &list),
                     describe(&list.pool, &again));
    } else {
        expect_names_file(input, "known.txt", &error);
    }
    known_free(&list);
    known_free(&again);
}

static void check_entry(Span input) {
    Strings names = {0};
    const Strings clauses = {0};
    KnownList list = {0};
    // The suite composes the accents of every name that it loads.
    strings_add(&names, name_composed(&list.pool, pool_copy(&list.pool, input)));
    const char *name = names.items[0];
    if (name[0] != '\0') {
        Buffer text = {0};
        known_write_case(&text, name, NULL, KIND_CRASH, pool_format(&list.pool, "why: %s", name));
        Span written = buffer_keep(&text, &list.pool);
        Error error = {.message = ""};
        known_parse(&list, "known.txt", written, &error);
        expect_equal(KNOWN_EXCUSES_ITS_CASE, written, span_of(""), span_of(error.message));
        const KnownSubject subject = {.names = &names, .clauses = &clauses};
        const bool excuses_it_alone = known_find(&list, subject, KIND_CRASH) != NULL &&
                                      known_find(&list, subject, KIND_TIMEOUT) == NULL;
        expect_equal(KNOWN_EXCUSES_ITS_CASE, written, span_of("excused"),
                     span_of(excuses_it_alone ? "excused" : "not excused, or for any kind"));
    }
    known_free(&list);
    strings_free(&names);
}

void target_check(Span input) {
    check_file(input);
    check_entry(input);
}

#include "diff/ledger.h"

#include "base/path.h"
#include "base/shell_words.h"
#include "display/visible.h"
#include "report/details.h"
#include "suite/selection.h"
#include "system/file.h"
#include "system/folder.h"

enum {
    // Of one kind. An implementation that lacks a whole feature differs in more ways than help.
    MOST_PER_CLAUSE = 4,
    MOST_SAVED_APART = 3, // flaky results, and as many outside the clauses
    MOST_LINES = 10,
    MOST_LINES_VERBOSE = 200,
};

CaseReport finding_report(Pool *pool, const Finding *finding, bool strict) {
    bool is_open = finding_is_open(finding);
    CaseReport item = {.name = finding_name(pool, finding),
                       .spec = tyaref_spec_name(finding->input.question.spec),
                       .open = is_open,
                       .standing = is_open && !strict ? STANDING_OPEN_MISS : STANDING_FAILED,
                       .failure = finding->failure};
    item.path = item.name;
    item.failure.is_of_invalid_input = !question_is_valid(&finding->input.question);
    strings_add_all(&item.clauses, &finding->clauses, 0);
    for (TyarefRuling ruling = 0; ruling < TYAREF_RULING_COUNT; ruling++) {
        if ((finding->reaction.open_rulings >> ruling & 1) != 0) {
            strings_add(&item.rulings, tyaref_ruling_name(ruling));
        }
    }
    const char *rate =
        finding->failed_runs < finding->runs
            ? pool_format(pool, ", in %zu of %zu runs", finding->failed_runs, finding->runs)
            : "";
    item.failure.message =
        pool_format(pool, "%s%s%s", item.failure.message, rate,
                    finding->is_unfinished ? " (not fully reduced, so the clause is a guess)" : "");
    return item;
}

// ---- Showing ----

static void add_evidence(Buffer *out, const Ledger *ledger, const CaseReport *item) {
    const Palette *palette = ledger->palette;
    buffer_format(out, "  %s%s%s: ", palette->red, failure_kind_name(item->failure.kind),
                  palette->reset);
    visible_add(out, span_of(item->failure.message), VISIBLE_LINE);
    buffer_add_byte(out, '\n');
    details_add_evidence(out, item, palette, "  ",
                         ledger->verbose ? MOST_LINES_VERBOSE : MOST_LINES);
}

static void add_in_full(Buffer *out, const Ledger *ledger, const CaseReport *item) {
    const Palette *palette = ledger->palette;
    bool fails = item->standing == STANDING_FAILED;
    const char *clause = case_main_clause(item);
    const char *summary = report_summary(&ledger->report, clause);
    buffer_format(out, "%s%s%s %s%s%s%s%s", fails ? palette->red : palette->yellow,
                  fails ? "FAIL" : "OPEN", palette->reset, palette->bold, clause, palette->reset,
                  summary[0] != '\0' ? ": " : "", summary);
    buffer_add_text(out, item->open ? " [ruling " : "");
    strings_join(out, &item->rulings, " ");
    buffer_add_text(out, item->open ? "]\n" : "\n");
    add_evidence(out, ledger, item);
    details_add_command(out, item, palette, "  ");
    buffer_add_byte(out, '\n');
}

// Lists a finding as "LEAD, KIND: INPUT", with `detail` on a line below unless that is NULL.
static void set_apart(Ledger *ledger, Apart list, const Finding *finding, const char *lead,
                      const char *detail) {
    Buffer *out = &ledger->apart[list];
    Span text = input_text(&finding->input);
    ledger->counts[list]++;
    buffer_format(out, "  %s, %s: ", lead, failure_kind_name(finding->reaction.symptom.kind));
    visible_add_clipped(out, span_slice(text, 0, text.size - span_ends_with(text, "\n")), 0,
                        VISIBLE_LINE);
    buffer_add_text(out, detail != NULL ? "\n    " : "");
    visible_add(out, span_of(detail != NULL ? detail : ""), VISIBLE_LINE);
    buffer_add_byte(out, '\n');
}

static bool print(const Ledger *ledger, Buffer *text, Error *error) {
    bool ok = descriptor_write(ledger->console, "the report", buffer_span(text), error);
    buffer_free(text);
    return ok;
}

// ---- Recording ----

// Returns the path, or NULL.
static const char *save(Ledger *ledger, const char *name, Span data, Error *error) {
    const char *path = path_join(&ledger->report.pool, ledger->folder, name);
    return folder_make(ledger->folder, error) && file_replace(path, data, error) ? path : NULL;
}

// It is saved as the input itself, since it is no case that an implementation must pass.
static bool record_no_fault(Ledger *ledger, const Finding *finding, const CaseReport *item,
                            Error *error) {
    bool is_flaky = finding->type == FINDING_FLAKY;
    Apart list = is_flaky ? APART_FLAKY : APART_OUTSIDE;
    if (ledger->counts[list] >= MOST_SAVED_APART) {
        ledger->counts[list]++;
        return true;
    }
    Pool *pool = &ledger->report.pool;
    Span text = input_text(&finding->input);
    const char *path = save(ledger,
                            pool_format(pool, "%s-%06x.%s", is_flaky ? "flaky" : "outside",
                                        (unsigned)(span_hash(text) >> 40),
                                        tyaref_spec_language(finding->input.question.spec)),
                            text, error);
    if (path == NULL) {
        return false;
    }
    set_apart(ledger, list, finding,
              finding->runs == 0
                  ? "not run again"
                  : pool_format(pool, "in %zu of %zu runs", finding->failed_runs, finding->runs),
              path);
    Buffer shown = {0};
    if (!is_flaky && ledger->shows_all) {
        buffer_format(
            &shown,
            "No clause was shown to cover this difference, so it is not counted as a fault.\n%s\n",
            finding->note);
        add_evidence(&shown, ledger, item);
        buffer_add_byte(&shown, '\n');
    }
    return print(ledger, &shown, error);
}

const KnownEntry *ledger_own_excuse(const Ledger *ledger, const Fault *fault) {
    const KnownEntry *entry = fault->is_excused ? &ledger->known->entries[fault->origins[0]] : NULL;
    bool fits =
        entry != NULL && (entry->kind == KIND_NONE || entry->kind == fault->finding.failure.kind);
    return fits ? entry : NULL;
}

static const KnownEntry *find_excuse(const Ledger *ledger, const Fault *fault,
                                     const CaseReport *item) {
    const Fault *kin = fault->is_excused || fault->is_unlisted || ledger->known_faults == NULL
                           ? NULL
                           : grouping_find_kin(ledger->known_faults, fault);
    const KnownEntry *entry = ledger_own_excuse(ledger, kin != NULL ? kin : fault);
    if (entry != NULL) {
        return entry;
    }
    Strings names = {0};
    strings_add(&names, item->name);
    entry = known_find(ledger->known, (KnownSubject){&names, &item->clauses, item->spec},
                       item->failure.kind);
    strings_free(&names);
    return entry;
}

// Known findings take no place, or they could crowd out a new one and let the run pass.
static bool takes_place(Ledger *ledger, const CaseReport *item) {
    // A way in may put its own clause first, which all of its findings share.
    const char *second = item->clauses.count > 1 ? item->clauses.items[1] : "";
    Span key = span_of(pool_format(&ledger->report.pool, "%s %s %d %d", case_main_clause(item),
                                   second, (int)item->failure.kind, item->open));
    size_t count = map_get(&ledger->per_clause, key);
    count = count == MAP_ABSENT ? 0 : count;
    map_put(&ledger->per_clause, key, count + 1);
    return count < MOST_PER_CLAUSE;
}

static bool record_new(Ledger *ledger, const Finding *finding, CaseReport *item, Error *error) {
    Pool *pool = &ledger->report.pool;
    Buffer text = {0};
    finding_add_case(&text, finding, ledger->origin);
    item->path = save(ledger, pool_format(pool, "%s.txtar", item->name), buffer_span(&text), error);
    buffer_free(&text);
    if (item->path == NULL) {
        return false;
    }
    buffer_format(&text, "%s ", ledger->command);
    shell_quote(&text, item->path);
    item->reproduce = buffer_keep(&text, pool).data;
    ledger->failing += item->standing == STANDING_FAILED;
    if (item->standing == STANDING_FAILED || ledger->shows_all) {
        add_in_full(&text, ledger, item);
    }
    if (item->standing != STANDING_FAILED) {
        Buffer lead = {0};
        buffer_add_text(&lead, "ruling ");
        strings_join(&lead, &item->rulings, " ");
        set_apart(ledger, APART_OPEN, finding, buffer_keep(&lead, pool).data, item->path);
    }
    return print(ledger, &text, error);
}

bool ledger_record(void *context, const Fault *fault, bool *fails, Error *error) {
    Ledger *ledger = context;
    const Finding *finding = &fault->finding;
    CaseReport item = finding_report(&ledger->report.pool, finding, ledger->report.strict);
    const KnownEntry *excuse = find_excuse(ledger, fault, &item);
    size_t failing = ledger->failing;
    bool ok = true;
    bool is_reported = false;
    if (excuse != NULL && finding->type != FINDING_FLAKY) {
        item.standing = STANDING_KNOWN;
        item.reason = excuse->reason;
        set_apart(ledger, APART_KNOWN, finding, excuse->glob, excuse->reason);
        is_reported = true;
    } else if (finding->type != FINDING_FAULT) {
        ok = record_no_fault(ledger, finding, &item, error);
    } else if (!clauses_are_selected(ledger->clause_globs, &item.clauses)) {
        if (item.standing == STANDING_FAILED) {
            set_apart(ledger, APART_UNSELECTED, finding, case_main_clause(&item), NULL);
        }
    } else if (takes_place(ledger, &item)) {
        ok = is_reported = record_new(ledger, finding, &item, error);
    } else {
        ledger->left_out += item.standing == STANDING_FAILED;
    }
    if (is_reported) {
        *ARRAY_PUSH(ledger->report.cases, ledger->report.count) = item;
    } else {
        strings_free(&item.clauses);
        strings_free(&item.rulings);
    }
    *fails = ledger->failing > failing;
    return ok;
}

void ledger_close(Ledger *ledger, Buffer *out) {
    static const struct {
        const char *word;
        const char *title;
    } lists[APART_COUNT] = {
        {"open", "Open: the specification is silent, so these fail only under --strict"},
        {"known", "Known"},
        {"flaky", "Flaky: these differed or were slow too seldom for anything to be concluded"},
        {"under no clause",
         "Under no clause: these may rest on the base language, and are no faults"},
        {"outside --clause",
         "Outside --clause: these fail a run without it, and inputs like them were left out"},
    };
    for (size_t i = 0; i < APART_COUNT; i++) {
        if (ledger->counts[i] > 0) {
            buffer_format(out, "%s\n%s\n", lists[i].title, buffer_text(&ledger->apart[i]));
        }
    }
    if (ledger->left_out > 0) {
        strings_add(
            &ledger->report.notes,
            pool_format(
                &ledger->report.pool,
                "Left out: %zu more like those above; they show once those are fixed or known.",
                ledger->left_out));
    }
    for (size_t i = 0; i < ledger->report.notes.count; i++) {
        buffer_format(out, "%s\n", ledger->report.notes.items[i]);
    }
    const Palette *palette = ledger->palette;
    buffer_format(out, "%s%zu finding%s%s", ledger->failing > 0 ? palette->red : palette->green,
                  ledger->failing, plural(ledger->failing), palette->reset);
    for (size_t i = 0; i < APART_COUNT; i++) {
        if (ledger->counts[i] > 0) {
            buffer_format(out, ", %zu %s", ledger->counts[i], lists[i].word);
        }
    }
    buffer_add_byte(out, '\n');
}

void ledger_free(Ledger *ledger) {
    for (size_t i = 0; i < APART_COUNT; i++) {
        buffer_free(&ledger->apart[i]);
    }
    map_free(&ledger->per_clause);
    report_free(&ledger->report);
}

#include "engine/condition.h"

#include "script/variables.h"
#include "system/program.h"

#include <strings.h>
#include <sys/utsname.h>

// Go's names, since scripts use those.
static const char systems[] =
    "aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd "
    "openbsd plan9 solaris wasip1 windows zos";
static const char processors[] =
    "386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le "
    "mips64p32 mips64p32le ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm";

static bool is_this_machine(const char *name) {
    static const struct {
        const char *go;
        const char *uname;
    } aliases[] = {{"amd64", "x86_64"},       {"arm64", "aarch64"}, {"386", "i686"},
                   {"386", "i386"},           {"arm", "armv7l"},    {"arm", "armv6l"},
                   {"loong64", "loongarch64"}};
    struct utsname machine;
    if (uname(&machine) < 0) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(aliases); i++) {
        if (strcasecmp(name, aliases[i].go) == 0 &&
            strcasecmp(machine.machine, aliases[i].uname) == 0) {
            return true;
        }
    }
    return strcasecmp(name, machine.sysname) == 0 || strcasecmp(name, machine.machine) == 0;
}

static bool can_exec(Engine *engine, const char *name) {
    Strings words = {0};
    strings_add(&words, name);
    Invocation invocation =
        implementation_invoke(engine->options->implementation, &words, engine->spec);
    const char *search = variables_get(engine->variables, span_of("PATH"));
    bool found =
        program_find(&engine->scratch, invocation.words.items[0], search, engine->folder) != NULL;
    strings_free(&invocation.words);
    strings_free(&words);
    return found;
}

// goMAJOR.MINOR
static bool is_go_version(Span name) {
    uint64_t number = 0;
    Span major = span_take_until(&name, '.');
    return span_starts_with(major, "go") &&
           span_to_number(span_from(major, 2), 10, UINT32_MAX, &number) &&
           span_to_number(name, 10, UINT32_MAX, &number);
}

static bool evaluate(Engine *engine, const char *name, bool *holds) {
    Span text = span_of(name);
    if (span_starts_with(text, "exec:")) {
        *holds = can_exec(engine, name + 5);
    } else if (is_one_of(name, "accepted rejected")) {
        if (!engine->has_status) {
            return FAIL(&engine->error, "[%s] must follow an 'exec', or a 'wait' for one program",
                        name);
        }
        bool accepted = engine->last.ending == ENDED_BY_EXIT && engine->last.code == 0;
        *holds = accepted == span_is(text, "accepted");
    } else if (is_go_version(text)) {
        *holds = span_starts_with(text, "go1.");
    } else if (is_one_of(name, "unix link symlink gc")) {
        *holds = true;
    } else if (is_one_of(name, "short net gccgo")) {
        *holds = false;
    } else if (is_one_of(name, systems) || is_one_of(name, processors)) {
        *holds = is_this_machine(name);
    } else {
        return FAIL(&engine->error, "unknown condition [%s]", name);
    }
    return true;
}

bool conditions_hold(Engine *engine, const Strings *conditions, bool *hold) {
    *hold = true;
    for (size_t i = 0; *hold && i < conditions->count; i++) {
        const char *name = conditions->items[i];
        bool negated = name[0] == '!';
        bool holds = false;
        if (!evaluate(engine,
                      pool_copy(&engine->scratch, span_trim(span_of(name + (negated ? 1 : 0)))),
                      &holds)) {
            return false;
        }
        *hold = holds != negated;
    }
    return true;
}

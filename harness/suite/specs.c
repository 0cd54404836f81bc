#include "suite/specs.h"

#include "base/spelling.h"

#include <stdlib.h>

bool spec_parse(const char *name, TyarefSpec *spec, Error *error) {
    if (tyaref_spec_from_name(name, spec)) {
        return true;
    }
    Suggestion suggestion = {.typed = name};
    Buffer names = {0};
    spec_set_add_names(&names, ALL_SPECS);
    // The first to be offered wins a tie.
    suggestion_offer(&suggestion, tyaref_spec_name(DEFAULT_SPEC));
    for (int i = 0; i < TYAREF_SPEC_COUNT; i++) {
        suggestion_offer(&suggestion, tyaref_spec_name((TyarefSpec)i));
    }
    error_set(error, "unknown spec '%s' (the specs are %s)", name, buffer_text(&names));
    suggestion_explain(&suggestion, error);
    buffer_free(&names);
    return false;
}

bool spec_set_parse(const char *word, SpecSet *specs, Error *error) {
    Span written = span_of(word);
    bool and_later = span_ends_with(written, "+");
    char *name = span_copy(span_slice(written, 0, written.size - (and_later ? 1 : 0)));
    TyarefSpec first = DEFAULT_SPEC;
    bool ok = spec_parse(name, &first, error);
    free(name);
    for (TyarefSpec spec = 0; ok && spec < TYAREF_SPEC_COUNT; spec++) {
        if (and_later ? tyaref_spec_inherits(spec, first) : spec == first) {
            *specs |= SPEC_BIT(spec);
        }
    }
    return ok;
}

void spec_set_add_names(Buffer *out, SpecSet specs) {
    const char *separator = "";
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        if ((specs & SPEC_BIT(spec)) != 0) {
            buffer_format(out, "%s%s", separator, tyaref_spec_name(spec));
            separator = ", ";
        }
    }
}

TyarefSpec spec_set_default(SpecSet specs) {
    for (int i = 0; (specs & SPEC_BIT(DEFAULT_SPEC)) == 0 && i < TYAREF_SPEC_COUNT; i++) {
        if ((specs & SPEC_BIT(i)) != 0) {
            return (TyarefSpec)i;
        }
    }
    return DEFAULT_SPEC;
}

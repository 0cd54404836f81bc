#include "oracle/layout.h"

#include "oracle/target.h"

#include <string.h>

static const Layout LAYOUTS[] = {
    {"tya", .closer_sets_baseline = true, .keeps_last_newline = true, .keeps_opening_text = true},
    {"dada", .closer_sets_baseline = false},
    {"nutmeg", .closer_sets_baseline = true, .keeps_last_newline = true, .trims_line_ends = true,
     .aligns_delimiters = true, .refuses_lone_cr = true},
};

const Layout *layout_of(TyarefSpec spec) {
    for (size_t i = 0; i < COUNT_OF(LAYOUTS); i++) {
        if (strcmp(LAYOUTS[i].language, tyaref_spec_language(spec)) == 0) {
            return &LAYOUTS[i];
        }
    }
    target_lacks(spec, "a row for its language in fuzz/oracle/layout.c");
}

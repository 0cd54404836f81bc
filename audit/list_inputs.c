// list_inputs FOLDER: prints what mechanical.py needs to know of the specs and of a suite.
//
// Each record is a line of fields with tabs between them:
//   spec NAME, for each spec; a SPEC below counts these from 0
//   form SPEC OPENER CLOSER SPECIAL-CHARACTERS
//   input SPEC VERB LEVEL PATH LENGTH, followed by that many bytes
#include "inputs.h"

#include <stdio.h>

static void print_forms(TyarefSpec spec) {
    const TyarefForm *form = NULL;
    for (size_t i = 0; (form = tyaref_spec_form(spec, i)) != NULL; i++) {
        const char *marker = form->has_marker ? "A" : "";
        printf("form\t%d\t%s%s\t%s%s\t%s\n", (int)spec, form->opener, marker, form->closer, marker,
               tyaref_spec_special_characters(spec));
    }
}

static void print_input(void *context, const Case *item, const Question *input) {
    (void)context;
    printf("input\t%d\t%s\t%s\t%s\t%zu\n", (int)input->spec, input_verb(input->kind),
           item->script.headers.open ? "open" : "must", item->origin.location, input->source.size);
    fwrite(buffer_text(&input->source), 1, input->source.size, stdout);
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fputs("usage: list_inputs FOLDER\n", stderr);
        return 2;
    }
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        printf("spec\t%s\n", tyaref_spec_name(spec));
        print_forms(spec);
    }
    // A lexer is given the literals of the programs, and its answers show more than a run does.
    const bool ok = inputs_visit(argv[1], ALL_SPECS, NULL, print_input, NULL) &&
                    inputs_visit(argv[1], ALL_SPECS, &way_literal, print_input, NULL);
    return ok && fflush(stdout) == 0 ? 0 : 2;
}

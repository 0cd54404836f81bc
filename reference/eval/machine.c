#include "eval/machine.h"

#include <inttypes.h>
#include <string.h>

bool tr_raise(Machine *machine, const char *message) {
    if (tr_is_strict(machine)) {
        return tr_runtime_error(machine, "%s", message);
    }
    Value error;
    return tr_new_text(machine, VALUE_ERROR, (Slice){message, strlen(message)}, &error) &&
           tr_unwind(machine, UNWIND_RAISE, error);
}

bool tr_spend(Machine *machine, uint64_t steps) {
    if (steps > machine->steps_left) {
        return tr_fail(machine->session, TYAREF_ERROR_STEP_LIMIT, machine->here,
                       "the program runs longer than the limit of %" PRIu64 " steps",
                       machine->session->config->limits.steps);
    }
    machine->steps_left -= steps;
    return true;
}

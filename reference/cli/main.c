#define _POSIX_C_SOURCE 200809L

#include "arguments.h"
#include "input.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

typedef enum {
    EXIT_DONE,
    EXIT_INVALID,
    EXIT_USAGE,
    EXIT_NO_VERDICT
} ExitCode;

static bool write_stream(void *stream, const char *bytes, size_t length) {
    return fwrite(bytes, 1, length, stream) == length;
}

// The stack that the library may use: what the system allows, less a margin.
static size_t claim_stack(void) {
    const rlim_t wanted = (rlim_t)96 << 20;
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) != 0) {
        return tyaref_default_config().limits.stack_bytes;
    }
#ifdef __linux__
    // Linux lets the running stack grow to a raised limit, and leaves it 128 MiB of room. But a
    // stack that cannot grow is a crash, so none is claimed under a cap on address space.
    struct rlimit space;
    if (limit.rlim_cur < wanted && getrlimit(RLIMIT_AS, &space) == 0 &&
        space.rlim_cur == RLIM_INFINITY) {
        const struct rlimit raised = {wanted < limit.rlim_max ? wanted : limit.rlim_max,
                                      limit.rlim_max};
        limit = setrlimit(RLIMIT_STACK, &raised) == 0 ? raised : limit;
    }
#endif
    return (size_t)((limit.rlim_cur < wanted ? limit.rlim_cur : wanted) / 4 * 3);
}

// False, with a message, if any output was lost.
static bool flush_output(void) {
    if (fflush(stdout) == 0 && !ferror(stdout)) {
        return true;
    }
    fprintf(stderr, "tyaref: cannot write to standard output: %s\n", strerror(errno));
    return false;
}

static int report(const char *path, Item source, const TyarefResult *result) {
    if (!flush_output()) {
        return EXIT_USAGE;
    }
    if (result->status == TYAREF_OK) {
        return result->exit_code;
    }
    if (result->status == TYAREF_HOST_ERROR) {
        fprintf(stderr, "tyaref: %s\n", result->message);
        return EXIT_USAGE;
    }
    tyaref_write_diagnostic(write_stream, stderr, path, source.bytes, source.length, result);
    return result->status == TYAREF_INVALID || result->status == TYAREF_FAILED ? EXIT_INVALID
                                                                               : EXIT_NO_VERDICT;
}

// An input that gets no verdict has no answer in the protocol, so it ends the batch.
static int answer_batch(const Arguments *arguments, const TyarefConfig *config,
                        const Input *batch) {
    if (batch->length > config->limits.source_bytes) {
        fprintf(stderr, "tyaref: %s is larger than the limit of %zu bytes\n", arguments->path,
                config->limits.source_bytes);
        return EXIT_NO_VERDICT;
    }
    static char buffer[1 << 16]; // as much as a pipe holds
    setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    for (size_t at = 0, number = 1; at < batch->length; number++) {
        Item item;
        const char *problem = take_item(batch, &at, &item);
        if (problem != NULL) {
            flush_output();
            fprintf(stderr, "tyaref: %s is no batch: input %zu, at byte %zu, %s\n", arguments->path,
                    number, at, problem);
            return EXIT_USAGE;
        }
        TyarefResult result;
        const TyarefStatus status =
            arguments->command->call(config, item.bytes, item.length, &result);
        if (status == TYAREF_OK) {
            fputs("ok\n", stdout);
        } else if (status == TYAREF_INVALID) {
            fputs("error ", stdout);
            puts(result.message);
        } else {
            char name[32];
            snprintf(name, sizeof name, "input %zu", number);
            return report(name, item, &result);
        }
    }
    return flush_output() ? EXIT_DONE : EXIT_USAGE;
}

static int run_command(const Arguments *arguments) {
    TyarefConfig config = tyaref_default_config();
    config.spec = arguments->spec;
    config.write = write_stream;
    config.context = stdout;
    config.limits.stack_bytes = claim_stack();

    // One byte past the limit is enough for the library to refuse the source.
    Input input;
    const int error = read_input(arguments->path, config.limits.source_bytes + 1, &input);
    int exit_code = error == ENOMEM ? EXIT_NO_VERDICT : EXIT_USAGE;
    if (error != 0) {
        fprintf(stderr, "tyaref: cannot read %s: %s\n", arguments->path, strerror(error));
    } else if (arguments->command->takes_batch) {
        exit_code = answer_batch(arguments, &config, &input);
    } else {
        TyarefResult result;
        arguments->command->call(&config, input.bytes, input.length, &result);
        exit_code = report(arguments->path, (Item){input.bytes, input.length}, &result);
    }
    free(input.bytes);
    return exit_code;
}

int main(int argc, char **argv) {
    signal(SIGPIPE, SIG_IGN);
    Arguments arguments;
    switch (parse_arguments(argc, argv, &arguments)) {
    case ARGUMENTS_READY:
        return run_command(&arguments);
    case ARGUMENTS_ANSWERED:
        return flush_output() ? EXIT_DONE : EXIT_USAGE;
    default:
        return EXIT_USAGE;
    }
}

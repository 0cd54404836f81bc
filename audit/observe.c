// observe record FILE: fills in what the reference makes of each input in FILE.
// observe compare FILE FIRST: reads the inputs from index FIRST on, and stops at the first whose
// result is not the recorded one. It prints "result", "crash" or "hang" and that index. Otherwise
// it prints "diagnostic" if only an error's words, place or rulings differ somewhere, or "same".
//
// mechanical.py writes FILE, and links this program with each mutant. It needs the library alone.
#define _XOPEN_SOURCE 700

#include <tyaref.h>

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <unistd.h>

// The source follows, padded to a multiple of 8 bytes. RECORD in probes.py has the same layout.
typedef struct {
    uint64_t result;     // a hash of the verdict and the output
    uint64_t diagnostic; // a hash of the rest
    uint32_t length;
    uint8_t spec;
    uint8_t is_program;
    uint8_t has_verdict;
    uint8_t is_settled; // it rests on no open ruling
} Record;

enum {
    TICK_MICROSECONDS = 100000, // of CPU time
    // An input hangs after 2 ticks and one for every so many bytes: some 100 times what it needs.
    BYTES_PER_TICK = 20000,
    // A program with a long loop is cut short, or a few such would take most of the time.
    STEPS_PER_BYTE = 40,
};

static volatile sig_atomic_t current;
static volatile sig_atomic_t ticks_left;

static void finish(const char *word) {
    char line[32];
    const int length = snprintf(line, sizeof line, "%s %d\n", word, (int)current);
    _exit(write(STDOUT_FILENO, line, (size_t)length) == length ? 0 : 2);
}

static void on_signal(int number) {
    if (number != SIGPROF) {
        finish("crash");
    } else if (--ticks_left == 0) {
        finish("hang");
    }
}

static void catch_crashes_and_hangs(void) {
    static char stack[1 << 16]; // for a mutant that overflows its own
    static const int SIGNALS[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGPROF};
    const stack_t alternate = {.ss_sp = stack, .ss_size = sizeof stack};
    const struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_ONSTACK | SA_RESTART};
    const struct itimerval timer = {{0, TICK_MICROSECONDS}, {0, TICK_MICROSECONDS}};
    sigaltstack(&alternate, NULL);
    for (size_t i = 0; i < sizeof SIGNALS / sizeof *SIGNALS; i++) {
        sigaction(SIGNALS[i], &action, NULL);
    }
    setitimer(ITIMER_PROF, &timer, NULL);
}

// FNV-1a
static bool add_to_hash(void *context, const char *bytes, size_t length) {
    uint64_t hash = *(uint64_t *)context;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (unsigned char)bytes[i]) * UINT64_C(0x100000001B3);
    }
    *(uint64_t *)context = hash;
    return true;
}

static void add_number(uint64_t *hash, uint64_t number) {
    add_to_hash(hash, (const char *)&number, sizeof number);
}

static Record observe(const Record *input) {
    Record seen = *input;
    seen.result = seen.diagnostic = UINT64_C(0xCBF29CE484222325);
    TyarefConfig config = tyaref_default_config();
    config.spec = (TyarefSpec)input->spec;
    config.write = add_to_hash;
    config.context = &seen.result;
    config.limits.steps = STEPS_PER_BYTE * ((uint64_t)input->length + 1);
    TyarefResult result;
    const TyarefStatus status = (input->is_program ? tyaref_run : tyaref_write_literal)(
        &config, (const char *)(input + 1), input->length, &result);
    const bool is_rejected = status == TYAREF_INVALID || status == TYAREF_FAILED;
    seen.has_verdict = is_rejected || status == TYAREF_OK;
    seen.is_settled = result.open_rulings == 0;
    add_number(&seen.result, is_rejected ? TYAREF_INVALID : status);
    add_number(&seen.diagnostic, result.open_rulings);
    add_number(&seen.diagnostic, result.span.offset);
    add_number(&seen.diagnostic, result.span.length);
    add_to_hash(&seen.diagnostic, result.message, strlen(result.message));
    if (result.clause != NULL) {
        add_to_hash(&seen.diagnostic, result.clause, strlen(result.clause));
    }
    return seen;
}

static void read_records(char *at, const char *end, bool records, long first) {
    const char *word = "same";
    for (; at < end; current++) {
        Record *record = (Record *)(void *)at;
        at += sizeof *record + ((record->length + 7U) & ~7U);
        if (current < first) {
            continue;
        }
        ticks_left = 2 + (sig_atomic_t)(record->length / BYTES_PER_TICK);
        const Record seen = observe(record);
        if (records) {
            *record = seen;
        } else if (seen.result != record->result) {
            finish("result");
        } else if (seen.diagnostic != record->diagnostic) {
            word = "diagnostic";
        }
    }
    finish(word);
}

int main(int argc, char **argv) {
    const bool records = argc == 3 && strcmp(argv[1], "record") == 0;
    if (!records && (argc != 4 || strcmp(argv[1], "compare") != 0)) {
        fputs("usage: observe record FILE | observe compare FILE FIRST\n", stderr);
        return 2;
    }
    const int file = open(argv[2], records ? O_RDWR : O_RDONLY);
    const size_t size = (size_t)lseek(file, 0, SEEK_END);
    char *start = mmap(NULL, size, PROT_READ | (records ? PROT_WRITE : 0), MAP_SHARED, file, 0);
    if (start == MAP_FAILED) {
        perror(argv[2]);
        return 2;
    }
    if (!records) {
        catch_crashes_and_hangs();
    }
    read_records(start, start + size, records, records ? 0 : strtol(argv[3], NULL, 10));
}

#include "cli/options.h"

#include "base/spelling.h"
#include "display/palette.h"

#include <stdlib.h>
#include <string.h>

void options_add(OptionSet *set, const Option *options, size_t count) {
    for (size_t i = 0; i < count; i++) {
        *ARRAY_PUSH(set->items, set->count) = options[i];
    }
}

void options_refuse_others(OptionSet *set, const char *kept, const char *reason) {
    set->kept = kept;
    set->refusal = reason;
}

void options_free(OptionSet *set) {
    free(set->items);
    *set = (OptionSet){0};
}

// `attached` receives the value that is part of the word, or NULL.
static const Option *find_option(const OptionSet *set, const char *word, const char **attached) {
    Span name = {word, strcspn(word, "=")};
    for (size_t i = 0; i < set->count; i++) {
        const Option *option = &set->items[i];
        // `-json` is a slip for --json, and not -j with the value "son".
        if (span_is(name, option->name + 1)) {
            return NULL;
        }
        if (span_is(name, option->name)) {
            *attached = word[name.size] == '=' ? word + name.size + 1 : NULL;
            return option;
        }
    }
    for (size_t i = 0; i < set->count; i++) {
        const Option *option = &set->items[i];
        if (option->letter != NULL && strncmp(word, option->letter, 2) == 0 &&
            (word[2] == '\0' || option->read != NULL)) {
            *attached = word[2] != '\0' ? word + 2 : NULL;
            return option;
        }
    }
    return NULL;
}

static bool unknown_option(const OptionSet *set, const char *word, Error *error) {
    char *name = span_copy((Span){word, strcspn(word, "=")});
    Suggestion suggestion = {.typed = name};
    suggestion_offer(&suggestion, "--help");
    suggestion_offer(&suggestion, "--version");
    for (size_t i = 0; i < set->count; i++) {
        suggestion_offer(&suggestion, set->items[i].name);
    }
    for (size_t i = 0; suggestion.best == NULL && i < set->count; i++) {
        if (span_starts_with(span_of(name), set->items[i].name)) {
            suggestion.best = set->items[i].name;
        }
    }
    error_set(error, "unknown option '%s'%s", name,
              suggestion.best == NULL ? "; --help lists the options" : "");
    suggestion_explain(&suggestion, error);
    free(name);
    return false;
}

// Reads the option at `*next`, and moves past it and its value.
static bool read_option(const OptionSet *set, char *const **next, Error *error) {
    const char *word = *(*next)++;
    const char *value = NULL;
    const Option *option = find_option(set, word, &value);
    if (option == NULL) {
        return unknown_option(set, word, error);
    }
    if (set->refusal != NULL && !is_one_of(option->name, set->kept)) {
        return FAIL(error, "%s has no effect here: %s", option->name, set->refusal);
    }
    if (option->read == NULL) {
        *(bool *)option->target = true;
        return value == NULL || FAIL(error, "%s takes no value", option->name);
    }
    const char *following = **next;
    ColorChoice choice = COLOR_AUTO;
    if (value == NULL && option->read == option_color &&
        (following == NULL || !option_color(&choice, following, error))) {
        value = "always";
    }
    // Taking the next option for a value would lose that option without a word.
    if (value == NULL && following != NULL && strncmp(following, "--", 2) != 0) {
        value = *(*next)++;
    }
    const char *name = word[1] == '-' ? option->name : option->letter;
    if (value == NULL || value[0] == '\0') {
        return FAIL(error, "%s needs a value", name);
    }
    return option->read(option->target, value, error) ||
           FAIL(error, "%s: %s", name, error->message);
}

bool options_parse(const OptionSet *set, char *const *arguments, Strings *operands, Error *error) {
    bool options_ended = false;
    while (*arguments != NULL) {
        const char *word = *arguments;
        if (options_ended || word[0] != '-' || word[1] == '\0') {
            strings_add(operands, *arguments++);
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
            arguments++;
        } else if (!read_option(set, &arguments, error)) {
            return false;
        }
    }
    return true;
}

bool option_text(void *target, const char *value, Error *error) {
    (void)error;
    *(const char **)target = value;
    return true;
}

bool option_list(void *target, const char *value, Error *error) {
    (void)error;
    strings_add(target, value);
    return true;
}

bool option_number(void *target, const char *value, Error *error) {
    return span_to_number(span_of(value), 10, UINT64_MAX, target) ||
           FAIL(error, "'%s' is not a whole number", value);
}

bool option_count(void *target, const char *value, Error *error) {
    uint64_t number = 0;
    if (!span_to_number(span_of(value), 10, SIZE_MAX, &number) || number == 0) {
        return FAIL(error, "'%s' is not a whole number of at least 1", value);
    }
    *(size_t *)target = (size_t)number;
    return true;
}

bool option_seconds(void *target, const char *value, Error *error) {
    char *end = NULL;
    double seconds = strtod(value, &end);
    if ((*end != '\0' && strcmp(end, "s") != 0) || !(seconds > 0 && seconds < 1e9)) {
        return FAIL(error, "'%s' is not a number of seconds above 0, such as 10 or 0.5", value);
    }
    *(double *)target = seconds;
    return true;
}

bool option_color(void *target, const char *value, Error *error) {
    static const char *const names[] = {
        [COLOR_AUTO] = "auto", [COLOR_ALWAYS] = "always", [COLOR_NEVER] = "never"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(value, names[i]) == 0) {
            *(ColorChoice *)target = (ColorChoice)i;
            return true;
        }
    }
    return FAIL(error, "'%s' is not auto, always or never", value);
}

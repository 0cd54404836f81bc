// The one file in C++, since RE2 has no interface for C.
#include <new>
#include <re2/re2.h>

extern "C" {
#include "engine/matcher.h"
}

struct Matcher : RE2 {
    using RE2::RE2;
};

// RE2 compiles a class to its UTF-8 bytes, so its default of 8 MiB refuses `\pL{1000}`, which Go
// accepts. It takes only as much as it needs.
static const int64_t MOST_MEMORY = int64_t{128} * 1024 * 1024;

Matcher *matcher_new(Span pattern, bool *repeats_too_much, Error *error) {
    RE2::Options options;
    options.set_log_errors(false);
    options.set_max_mem(MOST_MEMORY);
    auto *matcher =
        new (std::nothrow) Matcher(re2::StringPiece(pattern.data, pattern.size), options);
    memory_check(matcher);
    if (matcher->ok()) {
        return matcher;
    }
    *repeats_too_much = matcher->error_code() == RE2::ErrorRepeatSize;
    error_set(error, "%s%s", matcher->error().c_str(),
              *repeats_too_much ? "; Go allows 1000 repeats, and multiplies those that nest" : "");
    delete matcher;
    return nullptr;
}

bool matcher_find(const Matcher *matcher, Span text, size_t from, Span *match) {
    re2::StringPiece found;
    if (!matcher->Match({text.data, text.size}, from, text.size, RE2::UNANCHORED, &found, 1)) {
        return false;
    }
    *match = {found.data(), found.size()};
    return true;
}

void matcher_free(Matcher *matcher) {
    delete matcher;
}

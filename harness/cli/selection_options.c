#include "cli/selection_options.h"

#include "way/way.h"

bool option_spec(void *target, const char *value, Error *error) {
    return spec_parse(value, target, error);
}

bool option_way(void *target, const char *value, Error *error) {
    return way_parse(value, target, error);
}

static bool read_spec(void *target, const char *value, Error *error) {
    return spec_set_parse(value, target, error);
}

static bool read_shard(void *target, const char *value, Error *error) {
    Span total = span_of(value);
    Span index = span_take_until(&total, '/');
    uint64_t shard = 0;
    uint64_t count = 0;
    if (!span_to_number(total, 10, UINT32_MAX, &count) ||
        !span_to_number(index, 10, count, &shard) || shard == 0) {
        return FAIL(error, "'%s' is not I/N with I from 1 to N, such as 1/4", value);
    }
    Selection *selection = target;
    selection->shard = (size_t)shard;
    selection->shard_count = (size_t)count;
    return true;
}

void selection_add_clause_options(OptionSet *set, Selection *selection) {
    const Option options[] = {
        {"--spec", NULL, read_spec, &selection->specs},
        {"--clause", NULL, option_list, &selection->clauses},
        {"--skip", NULL, option_list, &selection->skip},
    };
    options_add(set, options, COUNT_OF(options));
}

void selection_add_options(OptionSet *set, Selection *selection) {
    const Option options[] = {
        {"--run", NULL, option_list, &selection->run},
        {"--shard", NULL, read_shard, selection},
    };
    selection_add_clause_options(set, selection);
    options_add(set, options, COUNT_OF(options));
}

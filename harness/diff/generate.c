#include "diff/generate.h"

#include "base/utf8.h"
#include "diff/check.h"
#include "pack/grow.h"

enum {
    MOST_MISSES = 2000, // in a row, before giving up
    // Of this many inputs the one with the rarest features is taken; fewer if it is a cheap one.
    CHOICES = 16,
    CHEAP_CHOICES = 3,
    // A program that is not a cheap one costs a C compiler about ten times as much.
    MOST_COSTLY = 48,
    NEAR_MISS_PERCENT = 35,
    SINGLE_NEAR_MISS_PERCENT = 92,
    ODD_FILE_PERCENT = 4,
    // An experiment may need a start of its own, so there are only so many for each call.
    MOST_STARTED_EXPERIMENTS = 12,
    MOST_SINGLE_EXPERIMENTS = 4, // which cannot be joined either
    MOST_BATCHED_EXPERIMENTS = 256,
    // Large inputs are left out once a batch has this many bytes for each of its inputs.
    BYTES_PER_INPUT = 48,
    LARGE = 1000,
};

typedef struct {
    const char *rule;
    Mix mix;
    bool is_near_miss;
    bool may_be_large;
    size_t choices;
} Recipe;

// As editors save files: with no final newline, with CR LF, or with a byte-order mark.
static Buffer make_odd(Buffer text, Random *random) {
    Buffer odd = {0};
    size_t choice = random_below(random, 3);
    if (choice == 0) {
        buffer_add(&odd, span_slice(buffer_span(&text), 0, text.size - 1));
    } else if (choice == 1) {
        utf8_add_with_crlf(&odd, buffer_span(&text));
    } else {
        buffer_add_text(&odd, "\xEF\xBB\xBF");
        buffer_add(&odd, buffer_span(&text));
    }
    buffer_free(&text);
    return odd;
}

static bool suits(const Generator *generator, const Recipe *recipe, const Input *input) {
    const Target *target = generator->view->target;
    const Question *question = &input->question;
    return way_suits(target->options.way, question) &&
           question_is_valid(question) != recipe->is_near_miss &&
           (question->result.open_rulings & ~generator->open_rulings) == 0 &&
           (recipe->mix == MIX_ALL || check_can_join(input) == (recipe->mix != MIX_SINGLES)) &&
           input_is_covered(&target->grammar, input) &&
           input_is_selected(&target->grammar, input, &target->options.clause_globs);
}

static bool is_clear(Generator *generator, const Recipe *recipe, const Input *input) {
    const View *view = generator->view;
    size_t most = recipe->mix == MIX_SINGLES ? MOST_SINGLE_EXPERIMENTS : MOST_STARTED_EXPERIMENTS;
    most = view->target->contact.takes_batches ? MOST_BATCHED_EXPERIMENTS : most;
    Evidence evidence =
        view_recall(generator->view, input, NULL,
                    generator->experiments.count < most ? &generator->experiments : NULL);
    return evidence.shown == NULL && !evidence.is_untried;
}

static bool make(Generator *generator, const Recipe *recipe, Input *input) {
    const Target *target = generator->view->target;
    Grower grower = {&target->grammar, &generator->random, generator->open_rulings,
                     recipe->is_near_miss};
    Buffer text = {0};
    if (!grow(&text, &grower, recipe->rule) || (text.size > LARGE && !recipe->may_be_large)) {
        buffer_free(&text);
        return false;
    }
    if ((recipe->mix == MIX_SINGLES || recipe->mix == MIX_ALL) &&
        random_percent(&generator->random, ODD_FILE_PERCENT)) {
        text = make_odd(text, &generator->random);
    }
    *input = target_input(target, text);
    if (!suits(generator, recipe, input)) {
        input_free(input);
        return false;
    }
    return true;
}

// Only an input that is rarer than the best so far is looked at for known faults, so the
// experiments that are asked for are those that stand in the way of something.
static bool add_rarest(Generator *generator, const Recipe *recipe) {
    Input best = {0};
    uint64_t best_rarity = 0;
    size_t made = 0;
    for (size_t misses = 0; (made < recipe->choices || best_rarity == 0) &&
                                    misses<MOST_MISSES; misses += best_rarity> 0
                                ? MOST_MISSES / CHOICES / 4
                                : 1) {
        Input input;
        if (!make(generator, recipe, &input)) {
            continue;
        }
        made++;
        uint64_t rarity =
            1 + (generator->variety != NULL ? variety_rarity(generator->variety, &input) : 0);
        bool is_better = rarity > best_rarity && is_clear(generator, recipe, &input);
        input_free(is_better ? &best : &input);
        best = is_better ? input : best;
        best_rarity = is_better ? rarity : best_rarity;
    }
    if (best_rarity > 0 && generator->variety != NULL) {
        variety_note(generator->variety, &best);
    }
    if (best_rarity > 0) {
        inputs_add(&generator->inputs, best);
    }
    return best_rarity > 0;
}

void generate(Generator *generator, Mix mix, size_t count) {
    const Target *target = generator->view->target;
    const char *rule = target->input_kind == INPUT_PROGRAM ? "`program`" : "`input`";
    size_t choices = mix == MIX_SCREENED ? CHEAP_CHOICES : CHOICES;
    choices = generator->variety != NULL ? choices : 1;
    // Two kinds of input, each of which is given up once the steering leaves none of it.
    Recipe recipes[2] = {{rule, mix, false, true, choices}, {rule, mix, true, true, choices}};
    bool is_open[2] = {true, mix == MIX_JOINED ||
                                 (mix != MIX_SCREENED && target->options.way->takes_invalid)};
    if (mix == MIX_JOINED) {
        recipes[1] = (Recipe){"`cheap-program`", mix, false, false, CHEAP_CHOICES};
    }
    size_t bytes = 0;
    while (generator->inputs.count < count && (is_open[0] || is_open[1])) {
        size_t done = generator->inputs.count;
        unsigned percent = mix == MIX_SINGLES ? SINGLE_NEAR_MISS_PERCENT : NEAR_MISS_PERCENT;
        bool is_second = mix == MIX_JOINED ? done >= MOST_COSTLY || 2 * done >= count
                                           : random_percent(&generator->random, percent);
        size_t kind = is_open[is_second] ? is_second : !is_second;
        recipes[kind].may_be_large = count <= MOST_COSTLY || bytes < BYTES_PER_INPUT * count;
        is_open[kind] = add_rarest(generator, &recipes[kind]);
        bytes += is_open[kind] ? input_text(&generator->inputs.items[done]).size : 0;
    }
}

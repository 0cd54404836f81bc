// One literal on its way through the steps of "Which error is reported" in docs/rulings.md.
#ifndef MODEL_LITERAL_H
#define MODEL_LITERAL_H

#include "model.h"
#include "versions.h"

#define MODEL_TRIPLE "\"\"\""
#define MODEL_HEREDOC "<<<"

struct ModelLiteral {
    // Set by the caller.
    const ModelRules *rules;
    ModelSpan source;
    size_t start;
    // Set by the opener. The closer is the quotes, or a heredoc's marker.
    ModelBody kind;
    ModelFence fence;
    ModelSpan closer;
    size_t body_start;
    // Set by model_scan.
    ModelSpan body;
    size_t end;
    // Starts as accepted, and is set by the step that fails.
    ModelAnswer answer;
};

typedef enum {
    MODEL_PART_TEXT,
    MODEL_PART_EXPRESSION,
    MODEL_PART_BYTES,
} ModelPartKind;

// Receives the parts in order. The span is valid during the call only.
typedef void ModelPartSink(void *context, ModelPartKind kind, ModelSpan part);

// Returns false, for a step to pass on.
static inline bool model_reject(ModelLiteral *literal, const char *error) {
    literal->answer = (ModelAnswer){.verdict = MODEL_REJECTED, .error = error};
    return false;
}

// Step 2: reads the opener. In Tya, it follows an optional `r` or `b`, or else a whole word that
// may be a tag, as in the table of forms in docs/rulings-tya-0.72.md.
bool model_open_after_letter(ModelLiteral *literal);
bool model_open_after_word(ModelLiteral *literal);
bool model_open_dada(ModelLiteral *literal);
bool model_open_nutmeg(ModelLiteral *literal);
// What the word before a Tya literal makes of its body.
ModelBody model_prefixed_body(ModelSpan prefix);
// Step 3: finds the closer.
bool model_scan(ModelLiteral *literal);
// Moves `at` from the `{` of an interpolation in `text` to just past its `}`.
bool model_skip_interpolation(ModelLiteral *literal, ModelSpan text, size_t *at);
// Step 4: writes the body without its indentation, still as source text.
bool model_normalize_tya(ModelLiteral *literal, ModelBuffer *normalized);
bool model_normalize_dada(ModelLiteral *literal, ModelBuffer *normalized);
bool model_normalize_nutmeg(ModelLiteral *literal, ModelBuffer *normalized);
// Step 5: decodes a normalized body and splits it into parts.
bool model_decode(ModelLiteral *literal, ModelSpan body, ModelPartSink *sink, void *context);

// Steps 2 to 5. The sink may have received parts even if the literal then fails.
bool model_read_literal(ModelLiteral *literal, ModelPartSink *sink, void *context);

#endif

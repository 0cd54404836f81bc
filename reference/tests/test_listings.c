// The literal protocol, the token listing, and the same data as the handlers get it.
#include "support.h"

#include <stdio.h>
#include <string.h>

static void the_protocol_merges_and_quotes(void **state) {
    (void)state;
    expect_output(tyaref_write_literal, TYAREF_TYA_0_40, "\"\"", "");
    expect_output(tyaref_write_literal, TYAREF_TYA_0_40, "b\"\"", "bytes \"\"\n");
    expect_output(tyaref_write_literal, TYAREF_TYA_0_40, "  b\"\\x00\\xFF\"\n", "bytes \"00ff\"\n");
    expect_output(tyaref_write_literal, TYAREF_TYA_0_40, "\"Hi, { u[\"n\"] }{v}\\n{{\"",
                  "text \"Hi, \"\nexpr \"u[\\\"n\\\"]\"\nexpr \"v\"\ntext \"\\n{\"\n");
    expect_output(tyaref_write_literal, TYAREF_DADA, "\"\010\014\037\\r\\t\\\\é\"",
                  "text \"\\b\\f\\u001f\\r\\t\\\\é\"\n");
    expect_output(tyaref_write_literal, TYAREF_NUTMEG, "\357\273\277\r\n 'a' \r\n\r\n",
                  "text \"a\"\n");
    assert_int_equal(call(tyaref_write_literal, TYAREF_DADA, "\"a {b} c\" d").output_length, 0);
}

static void tokens_are_listed_with_their_places(void **state) {
    (void)state;
    expect_output(tyaref_write_tokens, TYAREF_TYA_0_40,
                  "if ok? <= 1.5 # c\n  \"\"\"\n  é{x}\n  \"\"\" + r\"\\d{é}\" + b\"A\"\n",
                  "1:1\tIDENT\t\"if\"\n"
                  "1:4\tIDENT\t\"ok?\"\n"
                  "1:8\tOPERATOR\t\"<=\"\n"
                  "1:11\tFLOAT\t\"1.5\"\n"
                  "1:15\tNEWLINE\t\"\"\n"
                  "2:3\tINDENT\t\"\"\n"
                  "2:3\tSTRING\t\"é{x}\\n\"\n"
                  "4:7\tOPERATOR\t\"+\"\n"
                  "4:9\tSTRING\t\"\\\\d{{é}}\"\n"
                  "4:18\tOPERATOR\t\"+\"\n"
                  "4:20\tBYTES\t\"41\"\n"
                  "4:24\tNEWLINE\t\"\"\n"
                  "5:1\tDEDENT\t\"\"\n"
                  "5:1\tEOF\t\"\"\n");
}

static void describe_literal(void *text, const TyarefLiteral *literal) {
    char *at = text;
    at += sprintf(at, "%zu+%zu", literal->body.offset, literal->body.length);
    for (size_t i = 0; i < literal->part_count; i++) {
        const TyarefPart *part = &literal->parts[i];
        at += sprintf(at, " %zu+%zu[%.*s]", part->span.offset, part->span.length, (int)part->length,
                      part->text);
    }
}

static void describe_token(void *text, const TyarefToken *token) {
    if (token->literal != NULL) {
        describe_literal(text, token->literal);
    }
}

static void spans_count_the_mark_and_every_cr(void **state) {
    (void)state;
    static const char SOURCE[] = "\357\273\277\"\"\"\r\n a\r\n { b }\r\n \"\"\"";
    static const char WANTED[] = "6+15 6+7[a\n] 15+1[b] 18+3[\n]";
    char text[2][128] = {"", ""};
    TyarefConfig config = tyaref_default_config();
    TyarefResult result;
    config.context = text[0];
    tyaref_literal(&config, SOURCE, strlen(SOURCE), describe_literal, &result);
    config.context = text[1];
    tyaref_tokens(&config, SOURCE, strlen(SOURCE), describe_token, &result);
    assert_string_equal(text[0], WANTED);
    assert_string_equal(text[1], WANTED);
}

static void measure_value(void *length, const TyarefLiteral *literal) {
    *(size_t *)length = literal->parts[0].length;
}

static size_t utf8_length(uint32_t code_point) {
    return (size_t)(code_point > 0) + (code_point > 0x7F) + (code_point > 0x7FF) +
           (code_point > 0xFFFF);
}

// The decoder's buffer is as long as the body, so no value may be longer than its escape.
static void every_entity_is_found_and_fits(void **state) {
    (void)state;
    static const struct {
        const char *name;
        uint32_t first;
        uint32_t second;
    } ENTITIES[] = {
#include "../literal/html_entities.inc"
    };
    assert_int_equal(COUNT(ENTITIES), 2125);
    for (size_t i = 0; i < COUNT(ENTITIES); i++) {
        char source[48];
        const size_t size = (size_t)snprintf(source, sizeof source, "'\\&%s;'", ENTITIES[i].name);
        size_t length = 0;
        TyarefConfig config = config_for(TYAREF_NUTMEG);
        config.context = &length;
        TyarefResult result;
        assert_int_equal(tyaref_literal(&config, source, size, measure_value, &result), TYAREF_OK);
        assert_int_equal(length, utf8_length(ENTITIES[i].first) + utf8_length(ENTITIES[i].second));
        assert_true(length <= size - 2);
    }
}

static void comments_are_tokens_only_on_request(void **state) {
    (void)state;
    const char *source = "\"#\" # \"";
    TyarefConfig config = config_for(TYAREF_TYA_0_40);
    config.keeps_comments = true;
    Outcome outcome = {.output_length = 0};
    call_into(&outcome, tyaref_write_tokens, config, source);
    assert_non_null(strstr(outcome.output, "1:1\tSTRING\t\"#\"\n1:5\tCOMMENT\t\"# \\\"\"\n"));
    call_into(&outcome, tyaref_run, config, source);
    assert_int_equal(outcome.result.status, TYAREF_OK);
    assert_null(strstr(call(tyaref_write_tokens, config.spec, source).output, "COMMENT"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_protocol_merges_and_quotes),
        cmocka_unit_test(tokens_are_listed_with_their_places),
        cmocka_unit_test(spans_count_the_mark_and_every_cr),
        cmocka_unit_test(every_entity_is_found_and_fits),
        cmocka_unit_test(comments_are_tokens_only_on_request),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

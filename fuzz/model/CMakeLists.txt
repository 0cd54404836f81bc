add_library(tyaconf_model STATIC
  answer.c arena.c text.c versions.c
  literal.c literal_open.c literal_scan.c literal_normalize.c literal_decode.c
  match.c match_tokenize.c match_parser.c match_parse_statement.c match_parse_expression.c
  match_parse_pattern.c match_run.c)
# The model takes one file from the reference: html_entities.inc, which is data.
target_include_directories(tyaconf_model
  PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}
  PRIVATE ${PROJECT_SOURCE_DIR}/reference/literal)
tyaconf_strict(tyaconf_model)

tyaconf_unit_test(model_literal_test SOURCES tests/literal_test.c tests/expect.c
                  LIBRARIES tyaconf_model)
tyaconf_unit_test(model_match_test SOURCES tests/match_test.c tests/expect.c
                  LIBRARIES tyaconf_model)

// The rules for Tya. They keep to what has held from v0.16 on: `print` is the only builtin, every
// parameter is read, and no name is used twice. A rule that a version rejects is a near miss there.
#include "pack/tya.h"

#define NEEDS_X "`needs x = 7`"
#define NEEDS_NOISY "`needs noisy = told ->\n  print(told)\n  told`"
#define NEEDS_ECHO "`needs echo = given -> given`"

// NOLINTBEGIN(bugprone-suspicious-missing-comma): macros are joined to rules on purpose
// clang-format off
const Family TYA_FAMILIES[] = {
    // ---- Interpolation ----
    {"delicate", 5, RULES("{{", "}}", "{1}", "{`expression`}")},
    {"atom", 70, RULES("{`expression`}", "{`expression`}", "{ `expression` }", "{`expression`}{`expression2`}",
                       "{{{`expression`}}}")},
    {"atom", 1, RULES("`many part 300`")},
    {"part", 1, RULES("{1}", "a{`index`}", "{{")},

    {"expression", 6, RULES("1", "1", NEEDS_X "x", "`needs iffy = 1234567`iffy", "`needs int = \"%% $$ $& \\\\1 {{x}}\"`int")},
    {"expression", 4, RULES("nil", "true", "false", "0 - 12", "1.5", "[1, nil]", "`needs lines = \"a\\n  b\"`lines")},
    {"expression", 6, RULES("1 + 2 * 3", "(1 + 2) * 3", "(1) + (2)", "5 - 2", "6 / 2", "7 % 4", "-1", "1 == 1", "1 != 2", "1 < 2", "1 <= 2",
                            "2 > 1", "2 >= 1", "true and false", "false or true", "not true", "[1, 2][1]")},
    {"expression", 2, RULES(NEEDS_ECHO "echo(`expression`)", NEEDS_NOISY "noisy(`number %d 1-9`)",
                            NEEDS_NOISY "false and noisy(true)")},
    {"expression", 8, RULES("`text`", "`text`", "`text` + \"b\"", "`needs row = {k: 5}`row[\"k\"]", "({k: 1})[\"k\"]", "\\\"a\\\"")},
    // A nested literal of one character that the outer one may take for its own.
    {"expression", 3, RULES("\"`delicate`\"", "\"a`delicate`\"", "'`special`'", "r\"`special`\"")},
    {"expression", 1, RULES("", " ", "1\n`margin`", "1 2", "1 +", "1, 2", "1)", "1 # a", NEEDS_X "x = 1", NEEDS_X "x:3", "return 1"),
     .is_defect = true},

    // ---- Where a literal can stand ----
    {"cheap-program", 1, RULES("print(`plain`)\n")},
    {"program", 20, RULES("`statement`\n")},
    {"program", 2, RULES("`name` = ->\n  return `value`\nprint(`name`())\n",
                         "`name` = ->\n  `value`\nprint(`name`())\n",
                         "`name` = -> `value`\nprint(`name`())\n")},
    // A name that is used only in an interpolation.
    {"program", 2, RULES("`name` = `name2` -> \"{`name2`}\"\nprint(`name`(1))\n",
                         "`name` = `name2` ->\n  `name3` = -> \"{`name2`}\"\n  `name3`()\nprint(`name`(1))\n",
                         "`name` = ->\n  `name2` = 1\n  \"{`name2`}\"\nprint(`name`())\n",
                         "for `name` in [1, 2]\n  print(\"{`name`}\")\n")},
    // One literal that is evaluated twice, and a name that is used only as the value of a match.
    {"program", 2, RULES("`name` = `name2` -> \"<{`name2`}>\"\nprint(`name`(1) + `name`(`name`(2)))\n",
                         "`name` = `name2` ->\n  `name3` = match `name2`\n    case 1\n      2\n  `name3`\nprint(`name`(1))\nprint(`name`(2))\n",
                         "`name` = ->\n  print(0)\n  return `pair`\nmatch `name`()\n  case 99\n    print(2)\n  case `~pair`\n    print(1)\n",
                         "`name` = `name2` ->\n  match `name2`\n    case `~pair`\n      return 1\n  return 2\nprint(`name`(`pair`))\n")},

    // Bytes do not print alike in every version, so they are compared.
    {"value", 5, RULES("`text`")},
    {"value", 1, RULES("`bytes` == `~bytes`", "`bytes` == `~bytes`", "`bytes` == `bytes2`", "b\"\\x00a\" == b\"\\x00b\"")},

    {"statement", 20, RULES("print(`value`)")},
    {"statement", 10, RULES("`name` = `text`\nprint(`name`)",
                            "`name` = `bytes`\nprint(`name` == `~bytes`)",
                            "`name` = `bytes`\nprint(`name`[0])",
                            "print(`text` == `~text`)",
                            "`name` = `text`\nprint(\"<{`name`}>\" == \"<\" + `name` + \">\")",
                            "print(1)\n`name` = `literal`")},
    {"statement", 10, RULES("print(`text` + `text2`)",
                            "print(`text` == `text2`)",
                            "`name` = [`value`, `value2`]\nprint(`name`[0])\nprint(`name`[1])",
                            "print(`text`)\nprint(`text2`)",
                            "`needs r = \"1\"``needs b = \"2\"`print(r + `text` + b)")},
    {"statement", 14, RULES("print(`value`) #`comment`",
                            "`name` = `text` #`comment`\nprint(`name`)",
                            "`name` = `literal` #`comment`\nprint(1)",
                            "#`comment`\nprint(`value`)")},
    {"comment", 3, RULES(" a")},
    {"comment", 2, RULES(" `delimiter`", " `special`", " {\\", " `delimiter` `delimiter2`", " \xC3\xA9", "")},
    {"statement", 6, RULES("print([`value`][0])",
                           "print((`value`))",
                           NEEDS_ECHO "print(echo(`value`))",
                           "`name` = {k: `value`}\nprint(`name`[\"k\"])")},
    {"statement", 3, RULES("`name` = [\n  `text`,\n  `text2`\n]\nfor `name2` in `name`\n  print(`name2`)",
                           NEEDS_ECHO "`name` = echo(\n  `value`\n)\nprint(`name`)"), .since = "tya-0.40"},
    {"statement", 6, RULES("`name` = {`key`: 1}\nprint(`name`[`~key`])",
                           "`name` = {}\n`name`[`~key`] = 1\nmatch `name`\n  case {`key`: 1}\n    print(1)")},
    {"key", 2, RULES("`plain`")},
    {"key", 1, RULES("\"k\"", "\"a b\"", "\"if\"", "\"1\"", "\"\"", "\"{{\"")},
    {"statement", 8, RULES("if true\n  `statement`",
                           "if true\n  `statement`\n  print(1)\nprint(2)",
                           "if false\n  `statement`\nelse\n  print(1)",
                           "if `text` == `~text`\n  print(1)\nprint(2)",
                           "for `name` in [1, 2]\n  print(`name`)\n  `statement`",
                           "if true\n  if true\n    if true\n      if true\n        `statement`")},

    // ---- match ----
    {"statement", 20, RULES("match `pair`\n  case `~pair`\n    print(1)",
                            "match `pair`\n  case `~pair2`\n    print(2)\n  case `~pair`\n    print(1)",
                            "match `pair`\n  case `~pair`\n    print(1)\n  case `~pair`\n    print(2)\nprint(3)",
                            "`name` = `pair`\nmatch `name`\n  case `~pair`\n    print(1)\n  case _\n    print(2)")},
    {"statement", 4, RULES("`name` = 0\nmatch `pair`\n  case `~pair`\n    `name` = 1\nprint(`name`)",
                           "`name` = 1\nmatch `name`\n  case 1\n    `name` = 2\n  case 2\n    `name` = 3\nprint(`name`)",
                           "match `pair`\n  case `~pair`\n    `statement`\n  case _\n    print(2)",
                           "for `name` in [1, 2, 3]\n  match `name`\n    case 2\n      break\n  print(`name`)",
                           "for `name` in [1, 2, 3]\n  match `name`\n    case 2\n      continue\n  print(`name`)")},
    {"statement", 1, RULES("match `number %d f0-104``many case 300`")},
    // Several cases of one kind, which a compiler may turn into a table.
    {"statement", 2, RULES("match `scalar`\n  case 0\n    print(0)\n  case 1\n    print(1)\n  case 2\n    print(2)\n  case 1\n    print(3)\n  case 3\n    print(4)",
                           "match 1\n  case 1\n    match 2\n      case 3\n        print(3)\n  case _\n    print(4)")},
    {"case", 1, RULES("\n  case `index`\n    print(`index`)")},
    {"statement", 4, RULES("match `scalar`\n  case `name`\n    print(`name`)",
                           "match 1\n  case `name`\n    print(\"{`name`}\")",
                           "match 1\n  case _`name`\n    print(_`name`)",
                           "match [`scalar`, `pair`]\n  case [`name`, `~pair`]\n    print(`name`)",
                           "match {a: [`scalar`, 2]}\n  case {\"a\": [`name`, `name2`]}\n    print(`name`)\n    print(`name2`)",
                           "`name` = 1\nmatch 2\n  case `name`\n    print(`name`)\nprint(`name`)",
                           "`name` = 1\nmatch [2, 3]\n  case [`name`, 4]\n    print(`name`)\n  case _\n    print(`name`)",
                           "match [1, 2]\n  case [`name`, 3]\n    print(`name`)\n  case [_, `name`]\n    print(`name`)")},
    {"statement", 4, RULES("`name` = match `pair`\n  case `~pair`\n    `value`\nprint(`name`)",
                           "`name` = match `pair`\n  case `~pair`\n    print(1)\n    2\n  case _\n    3\nprint(`name`)",
                           "`name` = match 1\n  case 1\n    if true\n      `scalar`\nprint(`name`)",
                           "`name` = 1\n`name` = match `name`\n  case 1\n    `name` + 1\nprint(`name`)",
                           "`name` = match 1\n  case 1\n    match `pair`\n      case `~pair`\n        `value`\nprint(`name`)")},
    {"statement", 1, RULES("match 1\n  case `name`\n    print(`name`)\nprint(`name`)",
                           "match [1]\n  case [`name`, 2]\n    print(`name`)\n  case _\n    print(`name`)",
                           "match\n  case 1\n    print(1)",
                           "match 1\nprint(1)",
                           "case 1\n  print(1)",
                           "match 1\n  case 2\n    print(1)\n  else\n    print(2)",
                           "match 1\n  case _\n    print(1)\n  case 1\n    print(2)",
                           "[`name`, `name2`] = [1, 2]\nprint(`name` + `name2`)",
                           "`name` = {`key`: 1, `~key`: 2}\nprint(`name`[`~key`])",
                           "print(rb\"a\" == b\"a\")"), .is_defect = true},

    // A pair is a value, and its twin is a pattern that may match it.
    {"pair", 8, RULES("`scalar`")},
    {"pair", 6, RULES("`scalar`" TWIN "`scalar2`", "`pair`" TWIN "`~pair2`", "`pair`" TWIN "_")},
    {"pair", 6, RULES("[]", "[`pair`]", "[`pair`, `pair2`]", "[`pair`, `pair2`, `pair3`]",
                      "[`pair`, 1]" TWIN "[`~pair`]", "[`pair`]" TWIN "[`~pair`, _]", "[]" TWIN "[_]")},
    {"pair", 6, RULES("{}", "{\"a\": `pair`}", "{a: `pair`}" TWIN "{\"a\": `~pair`}",
                      "{a: `pair`, b: `pair2`}" TWIN "{\"b\": `~pair2`, \"a\": `~pair`}",
                      "{a: `pair`, b: 1}" TWIN "{\"a\": `~pair`}", "{a: 1}" TWIN "{}", "{}" TWIN "{\"a\": _}",
                      "{ab: nil}" TWIN "{\"a\": nil}", "{a: 1}" TWIN "{\"a\": 1, \"a\": `~pair`}")},
    {"pair", 5, RULES("{`~key`: 1}" TWIN "{`key`: 1}", "{}" TWIN "{`key`: 1}")},
    {"pair", 6, RULES("`~plain`" TWIN "`plain`", "`plain`" TWIN "`~plain`", "\"\"" TWIN "`plain`")},
    {"pair", 2, RULES("0 - 1" TWIN "-1", "0 - 1.5" TWIN "-1.5", "1" TWIN "-1", "1" TWIN "1.0", "1.5" TWIN "1",
                      "1.0000001" TWIN "1.0000002", "\"abc\"" TWIN "\"a.c\"", "{}" TWIN "{\"constructor\": _}")},
    // Strings that share a prefix, a length, or one of the usual hashes (times 31, times 33, a sum).
    {"pair", 3, RULES("\"ab\"" TWIN "\"a\"", "\"a\"" TWIN "\"ab\"", "\"a\" + \"b\"" TWIN "\"ab\"", "\"a\"" TWIN "\"A\"",
                      "\"Aa\"" TWIN "\"BB\"", "\"Ab\"" TWIN "\"BC\"", "\"Ez\"" TWIN "\"FY\"", "\"ab\"" TWIN "\"ba\"",
                      "\"`many letter 9000`b\"" TWIN "\"`many letter 9000`c\"")},
    {"pair", 1, RULES("2" TWIN "1 + 1", "1" TWIN "(1)", "1" TWIN "-`name`", "[1, 2]" TWIN "[1 2]", "\"1\"" TWIN "\"{1}\"",
                      "1" TWIN "1 if true", "1" TWIN "1 | 2", "[1, 2]" TWIN "[1, ...`name`]", "1" TWIN "`name`: Int",
                      "{a: 1}" TWIN "{a: 1}", "{a: 1}" TWIN "{1: 1}", "{a: 1}" TWIN "{b\"a\": 1}",
                      "[1, 1]" TWIN "[`name`, `name`]", "[1, [1]]" TWIN "[`name`, [`name`]]"), .is_defect = true},
    {"scalar", 1, RULES("1", "2", "0", "1.5", "\"a\"", "\"\"", "\"1\"", "\"_\"", "nil", "true", "false")},
    {.role = NULL},
};
// clang-format on
// NOLINTEND(bugprone-suspicious-missing-comma)

// The rules that suit every language. Any atom may go in any form: the reference decides where it
// is valid, and where it is not it makes a near miss.
#include "pack/pack.h"

// clang-format off
const Family COMMON_FAMILIES[] = {
    {"input", 10, RULES("`literal`\n")},
    {"input", 1, RULES("   `literal`\n")},

    {"indentation", 10, RULES("  ", " ", "", "    ", "   ")},
    {"indentation", 2, RULES("         ", "                                   ")},
    {"indentation", 1, RULES("\t", "\t\t", " \t")},
    {"tag", 1, RULES("sql", "t", "x_1", "rust", "bash", "rb", "tar", "glob")},
    {"marker", 1, RULES("A", "A", "END", "END", "A_1", "A_MARKER_OF_MORE_THAN_THIRTY_TWO_BYTES")},
    {"any-tag", 1, RULES("", "", "sql", "SQL", "sQl", "_t", "f", "u", "t\xC3\xA9")},
    {"any-marker", 1, RULES("A", "a", "Ab", "A\xD9\xA1", "\xC3\x89", "_A", "1", " A", "\"A\"", "")},

    // What a lexer must look at twice.
    {"delicate", 10, RULES("`special`", "`special`", "\\", "`delimiter`", "`escape`", "\\`special`", " ", "#")},
    {"delicate", 3, RULES("\n`margin`", "\n", "\n`short`", "a")},

    {"atom", 30, RULES("a")},
    {"atom", 40, RULES("\n`margin`")},
    {"atom", 20, RULES("\n\n`margin`", "\n`margin`\n`margin`", "\n`margin`  ", " \n`margin`")},
    {"atom", 15, RULES("\n", "\n`short`", "\n`short`\n`margin`", "\n`short`\t")},
    {"atom", 20, RULES("`blank`")},
    {"blank", 1, RULES(" ", "   ")},
    {"atom", 50, RULES("`delicate`")},
    // What a lexer may take for the rest of an escape, or for a prefix.
    {"atom", 20, RULES("n", "1", "F", "r", "b", "x41", "u0041")},
    {"atom", 25, RULES("\"", "\"\"", "\"\"\"", "'", "''", "'''", "\\\"\"\"", "\"\"\\\"", "`char 60-60`")},
    {"atom", 20, RULES("{", "}", "{{", "}}", "\\{", "\\}", "${a}", "#{a}")},
    {"atom", 60, RULES("`escape`")},
    {"atom", 20, RULES("`borrowed`", "\\`char 20-7e`", "\\q", "\\0", "\\101", "\\u{41}", "\\U00000041",
                       "\\N{DASH}", "\\(a)", "\\\xC3\xA9", "\\\n`margin`", "\\X41", "&amp;")},
    // A marker where it must not end a literal: as part of a line, or made by an escape.
    {"atom", 8, RULES("\n`margin``marker`B", "\n`margin``marker` ", "\n`margin``marker`\xC2\xA0", "\n`margin``marker`\n`margin`",
                      "\\n`marker`\\n", "a`marker`\n`margin`", "\\x41")},
    // Text that is code, in this language or in a neighbouring one.
    {"atom", 25, RULES("#", "(", ")", "]", ",", "+", "k:", "->", "if", "$", "//", "/*", ";", "=", ":", "$$", ".", "<<<", "<<",
                       "`char 21-7e`", "`char 21-7e`", "`char 3c-3e``char 3c-3e``char 3c-3e`")},
    // Text that means something to a back end that writes C.
    {"atom", 10, RULES("%s", "%%", "?\?/", "?\?!", "*/")},
    {"atom", 15, RULES("\xC3\xA9", "\xE3\x81\x82", "\xF0\x9F\x98\x80", "\xEF\xBF\xBD", "e\xCC\x81",
                       "`char a1-800`", "`char d7ff-d7ff`", "`char e000-e001`", "`char 10fffd-10ffff`")},
    // Characters that a careless cast or decoder takes for the end of the file, or for syntax.
    {"atom", 5, RULES("\xC3\xBF", "`char fffe-ffff`", "`char 17b-17d`", "`char 122-122`", "`char 15c-15c`", "`char 10a-10a`",
                      "`char 700-73f`", "`char ff10-ff11`")},
    // What other languages take for a space or for the end of a line.
    {"atom", 10, RULES("\xC2\xA0", "\xE3\x80\x80", "\xE2\x80\xA8", "\xE2\x80\xA9", "\xE2\x80\x8B",
                       "\xEF\xBB\xBF", "\xC2\x85", "\f", "\v")},
    {"atom", 8, RULES("\t")},
    {"atom", 10, RULES("\x01", "\x7F", "\x1A", "\x1B", "`char 2-1f`", "`char 80-9f`", "\r")},
    // A back end that writes C loses a NUL, and lets a digit run on into the escape before it.
    {"atom", 10, RULES("`char 0-0`", "\0011", "`char 1-1f`a")},
    {"atom", 4, RULES("\xFF", "\x80", "\xE3\x80", "\xC0\xAF", "\xE0\x9F\xBF", "\xED\xA0\x80", "\xF4\x90\x80\x80")},
    // Past a formatter's last column, and past fixed buffers and counters.
    {"atom", 6, RULES("`many letter 120`", "`many word 30`")},
    {"atom", 1, RULES("`many letter 70000`", "`many unit 9000`", "`many line 300`")},
    {"letter", 1, RULES("a")},
    {"word", 1, RULES("word ", "ab\\n")},
    {"unit", 1, RULES("\xC3\xA9", "\xE3\x81\x82", "\\\\", "\\n", " ")},
    {"line", 1, RULES("a\n`margin`", "\n`margin`")},

    // The operands of escapes, right and wrong.
    {"hex-byte", 4, RULES("41", "00", "ff", "AF", "20", "5c", "5cn", "001", "22", "0a", "`number %02x 0-ff`", "`number %02X a0-ff`")},
    {"hex-byte", 1, RULES("4", "", "g1", "1G", "4\xD9\xA1", "4\xC3\xA9", "+1")},
    {"code-point", 4, RULES("0041", "`number %04X 0-100`", "`number %04X 7ff-800`", "`number %04X 0-ffff`",
                            "`number %04X d7ff-d800`", "`number %04X dfff-e000`")},
    {"code-point", 1, RULES("00`number %02x a0-ff`", "004", "00G1", "0x41", "+041", "0_41", "004\xEF\xBC\x91", "")},
    {"entity-number", 4, RULES("65;", "000000065;", "`number %d 0-100`;", "`number %d ffff-10000`;",
                               "`number %d 10ffff-110000`;", "x`number %04X 0-ffff`;", "X`number %02x 0-ff`;")},
    {"entity-number", 1, RULES("4294967361;", "65", "6A;", "6_5;", "+65;", "6\xEF\xBC\x95;", ";", "x;")},
    {"entity-name", 4, RULES("amp;", "copy;", "Dagger;", "frac12;", "fjlig;", "NotEqualTilde;", "AElig;", "zwnj;",
                             "CounterClockwiseContourIntegral;", "`char 41-7a`opf;")},
    {"entity-name", 1, RULES("Copy;", "cop;", "copyx;", "copy", ";")},
    {.role = NULL},
};
// clang-format on

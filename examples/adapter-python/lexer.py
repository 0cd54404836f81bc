"""Stands in for your lexer. It reads the string literals of Tya 0.16."""

import re

# "text" or "expr" with its value. A lexer that has bytes literals gives "bytes" and hex digits.
Part = tuple[str, str]

ESCAPES: dict[str, str] = {
    "\\n": "\n", "\\t": "\t", "\\\\": "\\", '\\"': '"', "{{": "{", "}}": "}",
}
SPECIAL = re.compile(r'\\.?|\{\{|\}\}|["{}]')
SPECIAL_IN_CODE = re.compile(r'"(?:\\.|[^"\\])*"|\\.|["{}]')


class LexError(Exception):
    pass


def interpolation_end(line: str, start: int) -> int:
    """Finds the closing brace. Braces nest, and a string is skipped whole."""
    depth = 1
    for found in SPECIAL_IN_CODE.finditer(line, start):
        if found[0] == '"':
            break
        depth += (found[0] == "{") - (found[0] == "}")
        if depth == 0:
            return found.start()
    raise LexError("unclosed interpolation")


def read_string(line: str) -> list[Part]:
    parts: list[Part] = []
    text = ""
    at = 1
    while found := SPECIAL.search(line, at):
        text += line[at:found.start()]
        at = found.end()
        special = found[0]
        if special in ESCAPES:
            text += ESCAPES[special]
            continue
        if text:
            parts.append(("text", text))
            text = ""
        if special == '"':
            if at < len(line):
                raise LexError("text after the string")
            return parts
        if special != "{":
            raise LexError("unmatched }" if special == "}" else "unknown escape")
        end = interpolation_end(line, at)
        code = line[at:end].strip(" ")
        if not code:
            raise LexError("empty interpolation")
        parts.append(("expr", code))
        at = end + 1
    raise LexError("unterminated string")


def read_literal(source: bytes) -> list[Part]:
    try:
        line = source.decode().removeprefix("\ufeff").strip(" \r\n")
    except UnicodeDecodeError as error:
        raise LexError("invalid UTF-8") from error
    if not line.startswith('"') or "\n" in line or "\t" in line:
        raise LexError("expected a string on one line, with no tab")
    return read_string(line)

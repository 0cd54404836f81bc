"""Finds the mechanical edits of a C file: each changes one operator, constant or condition.

The file is read as tokens. That is enough because clang-format puts spaces on both sides of a
binary operator, and never of a unary one.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

TOKEN = re.compile(
    r"""
      (?P<other>//.*|/\*(?s:.*?)\*/|^\#(?!define).*|"(?:\\.|[^"\\])*")
    | (?P<character>'(?:\\.|[^'\\])+')
    | (?P<number>\b(?:0x[0-9A-Fa-f]+|\d+))\w*
    | \w+ | -> | \+\+ | -- | && | \|\| | (?:<<|>>|[-+*/%&|^<>=!])=? | \S
    """,
    re.VERBOSE | re.MULTILINE,
)

ANYWHERE = {"true": ["false"], "false": ["true"], "!": [""], "++": ["--"], "--": ["++"]}
BINARY = {
    "==": ["!="], "!=": ["=="],
    "<": ["<=", ">="], "<=": ["<", ">"], ">": [">=", "<="], ">=": [">", "<"],
    "&&": ["||"], "||": ["&&"],
    "+": ["-"], "-": ["+"], "*": ["/"], "/": ["*"], "%": ["/"],
    "&": ["|"], "|": ["&"], "^": ["&"], "<<": [">>"], ">>": ["<<"],
    "+=": ["-="], "-=": ["+="], "|=": ["&="], "&=": ["|="],
    "?": ["&& 0 ?", "|| 1 ?"],
}  # fmt: skip


@dataclass(frozen=True)
class Edit:
    path: Path
    text: str  # of the whole file
    start: int
    end: int
    new: str

    def apply(self) -> str:
        return self.text[:self.start] + self.new + self.text[self.end:]

    def line_number(self) -> int:
        return self.text.count("\n", 0, self.start) + 1

    def show(self) -> str:
        """The lines of the edit, as one, with the change marked [old => new]."""
        before = self.text[:self.start].rpartition("\n")[2]
        after = self.text[self.end:].partition("\n")[0]
        return " ".join(f"{before}[{self.text[self.start:self.end]} => {self.new}]{after}".split())


def _replacements(token: re.Match[str]) -> list[str]:
    word = token[0]
    if token["character"]:
        return [f"({word} + 1)"]
    if token["number"]:
        return [f"({word} + 1)"] + ([f"({word} - 1)"] if token["number"] != "0" else [])
    text = token.string
    is_spaced = text[token.start() - 1].isspace() and text[token.end():][:1].isspace()
    return ANYWHERE.get(word, BINARY.get(word, []) if is_spaced else [])


def _closing_parenthesis(tokens: list[re.Match[str]], opening: int) -> re.Match[str]:
    depth = 0
    for token in tokens[opening:]:
        depth += {"(": 1, ")": -1}.get(token[0], 0)
        if depth == 0:
            return token
    raise ValueError("a parenthesis is not closed")


def edits_of(path: Path) -> Iterator[Edit]:
    text = path.read_text(encoding="utf-8")
    tokens = [token for token in TOKEN.finditer(text) if not token["other"]]
    for index, token in enumerate(tokens):
        for new in _replacements(token):
            yield Edit(path, text, token.start(), token.end(), new)
        if token[0] in ("if", "while"):
            # The condition is still evaluated, since it may do some of the work.
            closing = _closing_parenthesis(tokens, index + 1)
            for value in "01" if token[0] == "if" else "0":
                yield Edit(path, text, closing.start(), closing.end(), f", {value})")

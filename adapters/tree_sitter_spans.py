#!/usr/bin/env -S python3 -B
# -B keeps compiled modules out of an installation, where removing the package would leave them.
"""Lets `tyaconf --via spans` check a tree-sitter grammar."""

import argparse
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Optional

from libtree_sitter import Capture, Match, Operand, Predicate, Query, load_library
from spans import AdapterError, Range, names, serve
from tree_sitter_grammar import find_queries, load_language

STRING_CAPTURES, CODE_CAPTURES = "string,escape,character", "comment,embedded,none"
# A grammar with no query is judged by the types of its named nodes.
STRING_NODES, CODE_NODES = "string,heredoc,bytes", "comment,interpolation"
EVERY_NODE = b"(_) @node"


def holds(predicate: Predicate, match: Match, source: bytes) -> bool:
    def texts(operand: Operand) -> list[str]:
        if not operand.is_capture:
            return [operand.text]
        return [source[capture.start:capture.end].decode(errors="replace")
                for capture in match.captures if capture.name == operand.text]

    name = predicate[0].text
    if name in ("set!", "is?", "is-not?"):  # These only pass properties to an editor.
        return True
    known = re.fullmatch(r"(any-)?(not-)?(eq|match|any-of)\?", name)
    if known is None or len(predicate) < 3:
        raise AdapterError(f"cannot evaluate #{name}; give a query without it with --query")
    is_any, is_negated, test = known.groups()
    others = [text for operand in predicate[2:] for text in texts(operand)]
    try:
        results = [bool(re.search(others[0], text)) if test == "match" else text in others
                   for text in texts(predicate[1])]
    except re.error as error:
        raise AdapterError(f"cannot read the pattern {others[0]} of #{name}: {error}") from error
    return (any if is_any else all)(result != bool(is_negated) for result in results)


def role_of(name: str, roles: dict[str, bool]) -> Optional[bool]:
    """`string` fits the capture `string.escape` and the node type `raw_string_literal`."""
    fitting = [item for item in roles
               if f"{name}.".startswith(f"{item}.") or f"_{item}_" in f"_{name}_"]
    return roles[max(fitting, key=len)] if fitting else None


def paint(marks: list[tuple[Capture, bool]], size: int) -> list[Range]:
    """The innermost mark decides, and a string wins over code of the same extent."""
    is_string = bytearray(size)
    for capture, value in sorted(marks, key=lambda mark: (mark[0].start - mark[0].end, mark[1])):
        is_string[capture.start:capture.end] = bytes([value]) * (capture.end - capture.start)
    return [run.span() for run in re.finditer(b"\1+", is_string)]


def highlight(options: argparse.Namespace, sources: list[bytes]) -> Iterator[list[Range]]:
    library = load_library(options.library)
    language = load_language(options.grammar, options.name)
    files: list[Path] = options.query or find_queries(options.grammar)
    text = b"\n".join(file.read_bytes() for file in files) if files else EVERY_NODE
    query = Query(library, language, text, " + ".join(map(str, files)))
    string, code = (STRING_CAPTURES, CODE_CAPTURES) if files else (STRING_NODES, CODE_NODES)
    roles = dict.fromkeys(names(code if options.code is None else options.code), False)
    roles |= dict.fromkeys(names(string if options.string is None else options.string), True)
    for source in sources:
        marks: list[tuple[Capture, bool]] = []
        for match in query.matches(source):
            for capture in match.captures:
                is_string = role_of(capture.name if files else capture.node_type, roles)
                if is_string is not None and all(holds(predicate, match, source)
                                                 for predicate in match.predicates):
                    marks.append((capture, is_string))
        yield paint(marks, len(source))


def main() -> None:
    parser = argparse.ArgumentParser(prog="tyaconf-tree-sitter", description=__doc__)
    parser.add_argument("grammar", type=Path, metavar="GRAMMAR",
                        help="the folder that holds src/parser.c, or a compiled parser")
    parser.add_argument("--query", type=Path, action="append", metavar="FILE",
                        help="a highlights query, in place of the folder's own; may be repeated")
    parser.add_argument("--string", metavar="NAMES",
                        help=f"captures that are string (default: {STRING_CAPTURES}); "
                             f"with no query, node types (default: {STRING_NODES})")
    parser.add_argument("--code", metavar="NAMES",
                        help="those that are not, even inside a string "
                             f"(default: {CODE_CAPTURES}; with no query, {CODE_NODES})")
    parser.add_argument("--name", help="the NAME of the parser's function tree_sitter_NAME")
    parser.add_argument("--library", metavar="FILE", help="the libtree-sitter to load")
    serve(parser, highlight)


if __name__ == "__main__":
    main()

"""The few functions of libtree-sitter that we need, through ctypes, so that nothing is built."""

import ctypes
import ctypes.util
from collections.abc import Iterator
from ctypes import POINTER, byref, c_bool, c_char_p, c_int, c_uint16, c_uint32, c_void_p
from typing import NamedTuple, Optional

from spans import AdapterError


class TSNode(ctypes.Structure):
    _fields_ = [("context", c_uint32 * 4), ("id", c_void_p), ("tree", c_void_p)]


class TSQueryCapture(ctypes.Structure):
    _fields_ = [("node", TSNode), ("index", c_uint32)]


class TSQueryMatch(ctypes.Structure):
    _fields_ = [("id", c_uint32), ("pattern_index", c_uint16), ("capture_count", c_uint16),
                ("captures", POINTER(TSQueryCapture))]


class TSQueryPredicateStep(ctypes.Structure):
    _fields_ = [("type", c_int), ("value_id", c_uint32)]


STEP_DONE, STEP_CAPTURE = 0, 1  # Any other step is a string.
QUERY_ERRORS = {2: "unknown node type", 3: "unknown field", 4: "unknown capture",
                5: "impossible pattern"}

# The result, then the parameters.
SIGNATURES: dict[str, tuple[Optional[type], list[type]]] = {
    "ts_parser_new": (c_void_p, []),
    "ts_parser_set_language": (c_bool, [c_void_p, c_void_p]),
    "ts_parser_parse_string": (c_void_p, [c_void_p, c_void_p, c_char_p, c_uint32]),
    "ts_tree_root_node": (TSNode, [c_void_p]),
    "ts_tree_delete": (None, [c_void_p]),
    "ts_node_type": (c_char_p, [TSNode]),
    "ts_node_start_byte": (c_uint32, [TSNode]),
    "ts_node_end_byte": (c_uint32, [TSNode]),
    "ts_query_new": (c_void_p, [c_void_p, c_char_p, c_uint32, c_void_p, c_void_p]),
    "ts_query_pattern_count": (c_uint32, [c_void_p]),
    "ts_query_capture_name_for_id": (c_void_p, [c_void_p, c_uint32, c_void_p]),
    "ts_query_string_value_for_id": (c_void_p, [c_void_p, c_uint32, c_void_p]),
    "ts_query_predicates_for_pattern": (POINTER(TSQueryPredicateStep),
                                        [c_void_p, c_uint32, c_void_p]),
    "ts_query_cursor_new": (c_void_p, []),
    "ts_query_cursor_exec": (None, [c_void_p, c_void_p, TSNode]),
    "ts_query_cursor_next_match": (c_bool, [c_void_p, c_void_p]),
}


class Capture(NamedTuple):
    name: str
    node_type: str
    start: int
    end: int


class Operand(NamedTuple):
    is_capture: bool
    text: str


# The name, as in "eq?", and then the arguments.
Predicate = list[Operand]


class Match(NamedTuple):
    captures: list[Capture]
    predicates: list[Predicate]  # The library leaves these to its caller.


def load_library(path: Optional[str]) -> ctypes.CDLL:
    path = path or ctypes.util.find_library("tree-sitter")
    if path is None:
        raise AdapterError("cannot find libtree-sitter; install the package libtree-sitter-dev, "
                           "or use --library")
    library = ctypes.CDLL(path)
    for name, (result, parameters) in SIGNATURES.items():
        if not hasattr(library, name):
            raise AdapterError(f"{path} is not libtree-sitter: it has no {name}")
        function = getattr(library, name)
        function.restype, function.argtypes = result, parameters
    return library


class Query:
    """Parses inputs with one language, and runs one query on them. It lasts until the exit."""

    def __init__(self, library: ctypes.CDLL, language: int, text: bytes, origin: str) -> None:
        self.library = library
        self.parser: int = library.ts_parser_new()
        if not library.ts_parser_set_language(self.parser, language):
            version = c_uint32.from_address(language).value  # A language starts with its version.
            raise AdapterError(f"this libtree-sitter cannot load a parser of ABI {version}; run "
                               "`tree-sitter generate --abi 14`, or name another with --library")
        offset, error = c_uint32(), c_int()
        self.query: int = library.ts_query_new(language, text, len(text), byref(offset),
                                               byref(error))
        if not self.query:
            line = text.count(b"\n", 0, offset.value) + 1
            raise AdapterError(f"{origin}:{line}: {QUERY_ERRORS.get(error.value, 'syntax error')}")
        self.cursor: int = library.ts_query_cursor_new()
        self.predicates = [list(self.read_predicates(pattern))
                           for pattern in range(library.ts_query_pattern_count(self.query))]

    def text_of(self, index: int, is_capture: bool) -> str:
        look_up = (self.library.ts_query_capture_name_for_id if is_capture
                   else self.library.ts_query_string_value_for_id)
        size = c_uint32()
        address = look_up(self.query, index, byref(size))
        return ctypes.string_at(address, size.value).decode(errors="replace")

    def read_predicates(self, pattern: int) -> Iterator[Predicate]:
        count = c_uint32()
        steps = self.library.ts_query_predicates_for_pattern(self.query, pattern, byref(count))
        predicate: Predicate = []
        for step in steps[:count.value]:
            if step.type == STEP_DONE:
                yield predicate
                predicate = []
            else:
                is_capture = step.type == STEP_CAPTURE
                predicate.append(Operand(is_capture, self.text_of(step.value_id, is_capture)))

    def matches(self, source: bytes) -> list[Match]:
        library = self.library
        tree = library.ts_parser_parse_string(self.parser, None, source, len(source))
        library.ts_query_cursor_exec(self.cursor, self.query, library.ts_tree_root_node(tree))
        matches: list[Match] = []
        match = TSQueryMatch()
        while library.ts_query_cursor_next_match(self.cursor, byref(match)):
            captures = [
                Capture(self.text_of(capture.index, is_capture=True),
                        library.ts_node_type(capture.node).decode(),
                        library.ts_node_start_byte(capture.node),
                        library.ts_node_end_byte(capture.node))
                for capture in match.captures[:match.capture_count]
            ]
            matches.append(Match(captures, self.predicates[match.pattern_index]))
        library.ts_tree_delete(tree)
        return matches

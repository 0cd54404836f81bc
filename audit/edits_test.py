"""A site that edits.py overlooked would flatter the suite."""

import tempfile
import unittest
from pathlib import Path

from edits import edits_of


def edited(text: str) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "sample.c"
        path.write_text(text, encoding="utf-8")
        return [edit.apply() for edit in edits_of(path)]


class EditsTest(unittest.TestCase):
    def test_operators_and_constants(self) -> None:
        self.assertEqual(edited("a < b"), ["a <= b", "a >= b"])
        self.assertEqual(edited("!true"), ["true", "!false"])
        self.assertEqual(edited("f(2U)"), ["f((2U + 1))", "f((2U - 1))"])
        self.assertEqual(edited("'\"'"), ["('\"' + 1)"])

    def test_conditions(self) -> None:
        self.assertEqual(edited("if (f(a)) b;"), ["if (f(a), 0) b;", "if (f(a), 1) b;"])
        self.assertEqual(edited("a ? b : c"), ["a && 0 ? b : c", "a || 1 ? b : c"])

    def test_what_is_no_site(self) -> None:
        self.assertEqual(edited('#include <a.h>\nchar *p = f(&a->b2, "1 + 1"); // a < b\n'), [])


if __name__ == "__main__":
    unittest.main()

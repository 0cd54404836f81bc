"""Prints how many literals a second the example's Python lexer reads: time_lexer.py BATCH"""

import importlib
import sys
import time


def main(path: str) -> None:
    lexer = importlib.import_module("lexer")
    with open(path, "rb") as batch:
        sources = [batch.read(int(length) + 1)[:-1] for length in batch]
    start = time.perf_counter()
    for source in sources:
        try:
            lexer.read_literal(source)
        except lexer.LexError:
            pass
    print(round(len(sources) / (time.perf_counter() - start)))


if __name__ == "__main__":
    main(sys.argv[1])

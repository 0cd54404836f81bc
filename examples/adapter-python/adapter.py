"""Lets tyaconf check a lexer: python3 adapter.py literals BATCH"""

import json
import sys

from lexer import LexError, read_literal


def main(path: str) -> None:
    quote = json.JSONEncoder().encode  # This is quicker than json.dumps.
    answers: list[str] = []
    with open(path, "rb") as batch:
        for length in batch:
            source = batch.read(int(length) + 1)[:-1]  # A newline follows each input.
            try:
                parts = read_literal(source)
            except LexError as error:  # Any other exception is a crash, and must show as one.
                answers.append(f"error {error}\n")  # The message must be one line.
                continue
            for kind, value in parts:
                answers.append(f"{kind} {quote(value)}\n")
            answers.append("ok\n")
    sys.stdout.write("".join(answers))


if __name__ == "__main__":
    if len(sys.argv) != 3 or sys.argv[1] != "literals":
        sys.exit("usage: adapter.py literals BATCH")
    main(sys.argv[2])

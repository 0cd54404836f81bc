"""What the adapters in Python share: the command line, and the `spans` protocol."""

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

# Bytes of an input, from 0, the end excluded.
Range = tuple[int, int]


class AdapterError(Exception):
    """Something that the user can mend, such as a missing package or a bad grammar."""


def names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",") if name.strip()]


def read_batch(path: Path) -> Iterator[bytes]:
    with path.open("rb") as batch:
        for length in batch:
            size = int(length) if length.strip().isdigit() else -1
            source = batch.read(size + 1)
            if len(source) != size + 1 or not source.endswith(b"\n"):
                raise AdapterError(f"{path} is not a batch, or is cut short")
            yield source[:-1]


def serve(
    parser: argparse.ArgumentParser,
    highlight: Callable[[argparse.Namespace, list[bytes]], Iterable[list[Range]]],
) -> None:
    """Adds `spans BATCH` to the adapter's own arguments, and answers that batch."""
    parser.add_argument("verb", choices=["spans"], metavar="spans", help="added by tyaconf")
    parser.add_argument("batch", type=Path, metavar="BATCH", help="added by tyaconf")
    options = parser.parse_args()
    try:
        for ranges in highlight(options, list(read_batch(options.batch))):
            sys.stdout.writelines(f"string {start} {end}\n" for start, end in ranges)
            sys.stdout.write("ok\n")
    except (AdapterError, OSError) as error:
        parser.exit(2, f"{parser.prog}: {error}\n")

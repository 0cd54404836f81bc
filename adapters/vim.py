#!/usr/bin/env -S python3 -B
# -B keeps compiled modules out of an installation, where removing the package would leave them.
"""Lets `tyaconf --via spans` check a Vim syntax file."""

import argparse
import json
import shutil
import subprocess
import tempfile
from codecs import BOM_UTF8
from collections.abc import Iterator
from pathlib import Path

from spans import AdapterError, Range, names, serve

SCRIPT = Path(__file__).resolve().with_name("spans.vim")
# No configuration, plugins, history, swap file or screen.
BARE = ["-u", "NONE", "-i", "NONE", "-N", "-n", "-e", "-s"]


def split_lines(source: bytes) -> Iterator[tuple[int, str]]:
    """Gives each line with its offset, less what an editor hides: a byte-order mark, CR LF."""
    start = len(BOM_UTF8) if source.startswith(BOM_UTF8) else 0
    for line in source[start:].split(b"\n"):
        text = line.removesuffix(b"\r").decode(errors="replace")
        yield start, text.replace("\0", "\n")  # That is how Vim keeps a NUL.
        start += len(line) + 1


def highlight(options: argparse.Namespace, sources: list[bytes]) -> list[list[Range]]:
    vim = shutil.which(options.vim)
    if vim is None:
        raise AdapterError(f"cannot find {options.vim}; install the package vim, or use --vim")
    if not options.syntax.is_file():
        raise AdapterError(f"{options.syntax} is not a file")
    request = {
        "syntax": str(options.syntax.resolve()),
        "string": options.string,
        "code": options.code,
        "inputs": [list(split_lines(source)) for source in sources],
    }
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "request.json").write_text(json.dumps(request, ensure_ascii=False), "utf-8")
        ended = subprocess.run([vim, *BARE, "-S", SCRIPT], cwd=folder, stdin=subprocess.DEVNULL,
                               stdout=subprocess.DEVNULL, check=False)
        reply_file = Path(folder, "reply.json")
        if not reply_file.exists():
            raise AdapterError(f"{vim} ended with status {ended.returncode} and no answer; "
                               "it needs +eval and +syntax, which vim-tiny lacks")
        reply = json.loads(reply_file.read_text("utf-8", errors="replace"))
    if "error" in reply:
        raise AdapterError(f"{options.syntax}: {reply['error']}")
    return [[(start, end) for start, end in ranges] for ranges in reply["ranges"]]


def main() -> None:
    parser = argparse.ArgumentParser(prog="tyaconf-vim", description=__doc__)
    parser.add_argument("syntax", type=Path, metavar="SYNTAX.vim", help="the syntax file")
    parser.add_argument("--string", type=names, default="String,Character,SpecialChar",
                        metavar="GROUPS", help="groups that are string (default: %(default)s)")
    parser.add_argument("--code", type=names, default="Comment", metavar="GROUPS",
                        help="groups that are not, even inside a string (default: %(default)s)")
    parser.add_argument("--vim", default="vim", metavar="PROGRAM", help="the Vim to start")
    serve(parser, highlight)


if __name__ == "__main__":
    main()

"""Finds the parser and the highlights query of a tree-sitter grammar, compiling it if need be."""

import ctypes
import hashlib
import json
import os
import re
import shlex
import subprocess
from pathlib import Path
from typing import Optional

from spans import AdapterError


def compile_parser(source_folder: Path) -> Path:
    """The result is kept, since tyaconf starts an adapter many times."""
    digest = hashlib.sha256()
    # A scanner often includes a header from a folder beside src/.
    for path in sorted(source_folder.parent.glob("*/*.[ch]*")):
        if path.suffix in (".c", ".cc", ".h"):
            digest.update(path.read_bytes())
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "tyaconf")
    compiled = cache / f"tree-sitter-{digest.hexdigest()}.so"
    if compiled.exists():
        return compiled
    cache.mkdir(parents=True, exist_ok=True)
    unfinished = compiled.with_suffix(f".{os.getpid()}")
    command = [*shlex.split(os.environ.get("CC", "cc")), "-shared", "-fPIC", f"-I{source_folder}",
               "-o", str(unfinished), str(source_folder / "parser.c")]
    if (source_folder / "scanner.c").exists():
        command += [str(source_folder / "scanner.c")]
    elif (source_folder / "scanner.cc").exists():
        command += [str(source_folder / "scanner.cc"), "-lstdc++"]
    try:
        subprocess.run(command, check=True, capture_output=True, errors="replace")
    except FileNotFoundError as error:
        raise AdapterError(f"cannot find the C compiler {command[0]}") from error
    except subprocess.CalledProcessError as error:
        first = re.search(r".*error.*", error.stderr)
        raise AdapterError(f"the parser in {source_folder} does not compile:\n"
                           f"{first[0] if first else error.stderr}") from error
    return unfinished.replace(compiled)


def load_language(grammar: Path, name: Optional[str]) -> int:
    """The address of the language in a grammar's folder, or in a compiled parser."""
    if grammar.is_dir():
        parser = grammar / "src" / "parser.c"
        if not parser.exists():
            raise AdapterError(f"there is no {parser}; run `tree-sitter generate` in {grammar}")
        defined = re.search(rb"TSLanguage *\* *tree_sitter_(\w+) *\(", parser.read_bytes())
        if name is None and defined is not None:
            name = defined[1].decode()
        compiled = compile_parser(parser.parent)
    else:
        compiled = grammar
    name = name or re.sub(r"^(lib)?tree.sitter.|\..*", "", grammar.name).replace("-", "_")
    function = getattr(ctypes.CDLL(str(compiled.resolve())), f"tree_sitter_{name}", None)
    if function is None:
        raise AdapterError(f"{grammar} has no tree_sitter_{name}; name its language with --name")
    function.restype = ctypes.c_void_p
    return int(function())


def find_queries(grammar: Path) -> list[Path]:
    """The files that tree-sitter.json names, or else the usual one if it is there."""
    manifest = grammar / "tree-sitter.json"
    if manifest.exists():
        try:
            named = json.loads(manifest.read_bytes())["grammars"][0].get("highlights")
        except (ValueError, LookupError, TypeError) as error:
            raise AdapterError(f"{manifest} lists no grammar: {error}") from error
        if named:
            return [grammar / name for name in ([named] if isinstance(named, str) else named)]
    usual = grammar / "queries" / "highlights.scm"
    return [usual] if usual.exists() else []

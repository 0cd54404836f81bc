"""Tries every mechanical edit of the literal and match code, for `scripts/mutants --mechanical`.

A mutant is the reference with one edit. It is built with tcc, which takes milliseconds, and is
compared with the reference in one process. A case counts as catching it only once the real runner
has failed that case on it, since an input can differ in a way that no assertion looks at. Likewise
any other input counts only once the two `tyaref` commands have differed on it.
"""

import argparse
import enum
import fnmatch
import itertools
import resource
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from edits import Edit, edits_of
from probes import Probe, ProbeFile, corpus_probes, neighbours, read_suite, short_literals

ROOT = Path(__file__).resolve().parent.parent
REFERENCE = ROOT / "reference"
LIBRARY = ("api/*.c", "common/encoding.c", "core/*.c", "eval/*.c", "literal/*.c", "specs/*.c",
           "syntax/*.c")  # fmt: skip
COMMAND = ("cli/*.c", "common/suggest.c")
MUTATED = ("literal/*.[ch]", "specs/*.[ch]", "syntax/parse_match.c", "eval/match.c")
INCLUDES = [f"-I{REFERENCE / folder}" for folder in (".", "include", "common")]
GOAL_PERCENT = 99
LARGE_INPUT = 4000  # bytes; the few inputs above this would take nine tenths of the time
CPU_SECONDS = 1  # for a run of tyaref on one input; the slowest case needs a tenth of that
MOST_SUSPECTS = 30  # differences in one file of inputs that may fail to be confirmed

Words = list[str | Path]


class Fate(enum.Enum):
    MUST = "change a result, and a must case catches them"
    OPEN = "change only open results, and an open case catches them"
    WEAK = "change a result that has no open ruling noted, but only an open case catches them"
    MISSED = "change a result, and are MISSED"
    UNSTABLE = "differ only among other inputs, as a stray read does, and never on one alone"
    DIAGNOSTIC = "change only an error's words or place, or the rulings noted"
    SAME = "show no difference"
    BROKEN = "do not compile"


def files(patterns: tuple[str, ...]) -> list[Path]:
    return [path for pattern in patterns for path in sorted(REFERENCE.glob(pattern))]


class Builder:
    """Compiles the reference once, optimized, so that a mutant needs only its own file."""

    def __init__(self, folder: Path) -> None:
        self.library = folder / "library.a"
        self.observe = self._compile(folder, ROOT / "audit/observe.c")
        self.command = [self._compile(folder, source) for source in files(COMMAND)]
        objects = {source: self._compile(folder, source) for source in files(LIBRARY)}
        self.reads = {name: path.with_suffix(".d").read_text() for name, path in objects.items()}
        subprocess.run(["ar", "rcs", self.library, *objects.values()], check=True)

    @staticmethod
    def _compile(folder: Path, source: Path) -> Path:
        output = folder / f"{source.parent.name}-{source.stem}.o"
        subprocess.run(["cc", "-O2", "-MMD", *INCLUDES, "-c", source, "-o", output], check=True)
        return output

    def link(self, output: Path, *objects: Path) -> Path:
        # What comes ahead of the library replaces the original in it.
        subprocess.run(["tcc", "-o", output, *objects, self.library, "-lm"], check=True)
        return output

    def compile_mutant(self, folder: Path, edit: Edit) -> Path | None:
        name = edit.path.relative_to(REFERENCE)
        (folder / name.parent).mkdir()
        (folder / name).write_text(edit.apply(), encoding="utf-8")
        readers = [source for source, reads in self.reads.items() if str(name) in reads]
        sources = [folder / name] if name.suffix == ".c" else readers
        output = folder / "mutant.o"
        words: Words = ["tcc", "-r", f"-I{folder}", *INCLUDES, *sources, "-o", output]
        return output if subprocess.run(words, capture_output=True).returncode == 0 else None


@dataclass(frozen=True)
class Bench:
    """What every mutant is tried with."""

    folder: Path
    builder: Builder
    tyaconf: Path
    tyaref: Path
    specs: list[str]
    must: ProbeFile
    large: ProbeFile  # the inputs of must cases that are too slow to try on every mutant
    open: ProbeFile
    settled: ProbeFile  # these two are inputs that no case has
    unsettled: ProbeFile


def prepare(folder: Path, build: Path) -> Bench:
    builder = Builder(folder)
    observe = builder.link(folder / "observe", builder.observe)
    suite = read_suite(build / "tests/list_inputs", ROOT / "testdata")
    found = itertools.chain(
        corpus_probes(suite, ROOT / "corpus"), short_literals(suite), neighbours(suite)
    )
    others = ProbeFile(folder / "others", found, observe)
    small = [probe for probe in suite.must if len(probe.source) <= LARGE_INPUT]
    large = [probe for probe in suite.must if len(probe.source) > LARGE_INPUT]
    return Bench(
        folder,
        builder,
        build / "bin/tyaconf",
        builder.link(folder / "tyaref", *builder.command),
        suite.specs,
        ProbeFile(folder / "must", small, observe),
        ProbeFile(folder / "large", large, observe),
        ProbeFile(folder / "open", suite.open, observe),
        ProbeFile(folder / "settled", others.with_verdict(settled=True), observe),
        ProbeFile(folder / "unsettled", others.with_verdict(settled=False), observe),
    )


def run_limited(words: Words, folder: Path, source: bytes = b"") -> tuple[int, bytes]:
    limited = ["sh", "-c", f'ulimit -t {CPU_SECONDS} && exec "$@"', "sh", *words]
    process = subprocess.run(limited, cwd=folder, input=source, capture_output=True)
    return process.returncode, process.stdout


class Mutant:
    def __init__(self, bench: Bench, compiled: Path) -> None:
        self.bench = bench
        self.folder = compiled.parent
        self.observe = bench.builder.link(self.folder / "observe", bench.builder.observe, compiled)
        self.tyaref = bench.builder.link(self.folder / "tyaref", *bench.builder.command, compiled)
        self.lesser_fate = Fate.SAME  # its fate if no change of result is confirmed

    def suspects(self, file: ProbeFile) -> Iterator[Probe]:
        """The inputs whose result differs when all are read in one process."""
        first = 0
        for _ in range(MOST_SUSPECTS):
            words: Words = [self.observe, "compare", file.path, str(first)]
            answer = subprocess.check_output(words, stderr=subprocess.DEVNULL)
            kind, index = answer.decode().split()
            if kind == "diagnostic" and self.lesser_fate == Fate.SAME:
                self.lesser_fate = Fate.DIAGNOSTIC
            if kind in ("same", "diagnostic"):
                return
            self.lesser_fate = Fate.UNSTABLE
            yield file.probes[int(index)]
            first = int(index) + 1

    def fails_case(self, probe: Probe) -> bool:
        spec = self.bench.specs[probe.spec]
        options = ["--strict", "--impl", f"./tyaref --spec {spec}", "--spec", spec]
        options += [] if probe.is_program else ["--via", "literal"]
        return run_limited([self.bench.tyaconf, *options, probe.origin], self.folder)[0] != 0

    def differs_alone(self, probe: Probe) -> bool:
        verb = "run" if probe.is_program else "literal"
        words = ["--spec", self.bench.specs[probe.spec], verb, "-"]
        original = run_limited([self.bench.tyaref, *words], self.folder, probe.source)
        return run_limited([self.tyaref, *words], self.folder, probe.source) != original

    def caught_in(self, file: ProbeFile) -> Probe | None:
        return next((probe for probe in self.suspects(file) if self.fails_case(probe)), None)

    def differs_in(self, *files: ProbeFile) -> Probe | None:
        suspects = itertools.chain.from_iterable(map(self.suspects, files))
        return next((probe for probe in suspects if self.differs_alone(probe)), None)

    def judge(self) -> tuple[Fate, Probe | None]:
        bench = self.bench
        if caught := self.caught_in(bench.must):
            return Fate.MUST, caught
        # A case may pass though its input differs. Then that input shows what the suite misses.
        unnoticed = [bench.must] if self.lesser_fate == Fate.UNSTABLE else []
        settled = self.differs_in(bench.settled)
        caught_as_open = self.caught_in(bench.open)
        if caught_as_open and not settled:
            return Fate.OPEN, caught_as_open
        if differing := settled or self.differs_in(bench.unsettled, bench.open, *unnoticed):
            if caught := self.caught_in(bench.large):
                return Fate.MUST, caught
            # An open case fails no run, so someone should look whether a must case is possible.
            return Fate.WEAK if caught_as_open else Fate.MISSED, differing
        return self.lesser_fate, None


def try_edit(bench: Bench, edit: Edit) -> tuple[Fate, Probe | None]:
    with tempfile.TemporaryDirectory(dir=bench.folder) as folder:
        compiled = bench.builder.compile_mutant(Path(folder), edit)
        return Mutant(bench, compiled).judge() if compiled else (Fate.BROKEN, None)


def check_method(bench: Bench, paths: list[Path]) -> None:
    """With no edit, no file may differ and no case may fail, or a catch would prove nothing."""
    for path in paths:
        with tempfile.TemporaryDirectory(dir=bench.folder) as folder:
            unchanged = Edit(path, path.read_text(encoding="utf-8"), 0, 0, "")
            compiled = bench.builder.compile_mutant(Path(folder), unchanged)
            if compiled is None:
                raise RuntimeError(f"tcc cannot compile {path}")
            mutant = Mutant(bench, compiled)
            if mutant.judge()[0] != Fate.SAME or mutant.fails_case(bench.must.probes[0]):
                raise RuntimeError(f"{path} gives another result when tcc compiles it unchanged")


def name_of(edit: Edit) -> str:
    return f"{edit.path.relative_to(REFERENCE)}:{edit.line_number()}"


def describe(bench: Bench, edit: Edit, fate: Fate, probe: Probe | None) -> str:
    text = f"{fate.name:10} {name_of(edit)}: {edit.show()}"
    if probe is None:
        return text
    origin = probe.origin.removeprefix(f"{ROOT}/")
    source = f": {probe.source[:200]!r}" if fate in (Fate.WEAK, Fate.MISSED) else ""
    return f"{text}\n{'':10} under {bench.specs[probe.spec]}, {origin}{source}"


def report(bench: Bench, edits: list[Edit], jobs: int, log: Path) -> bool:
    counts: Counter[Fate] = Counter()
    with ThreadPoolExecutor(jobs) as pool, log.open("w", buffering=1) as file:
        for edit, (fate, probe) in zip(edits, pool.map(lambda e: try_edit(bench, e), edits)):
            counts[fate] += 1
            text = describe(bench, edit, fate, probe)
            print(text, file=file)
            if fate == Fate.MISSED:
                print(text, flush=True)
    others = len(bench.settled.probes) + len(bench.unsettled.probes)
    print(f"Of {len(edits)} edits, tried on the suite and on {others:,} other inputs:")
    for fate in Fate:
        print(f"{counts[fate]:6} {fate.value}")
    caught = counts[Fate.MUST] + counts[Fate.OPEN] + counts[Fate.WEAK]
    changing = caught + counts[Fate.MISSED]
    share = f" ({100 * caught / changing:.1f}%)" if changing else ""
    print(f"The suite catches {caught} of the {changing} that change a result{share}.")
    print(f"Each edit and its fate: {log}")
    return 100 * caught >= GOAL_PERCENT * changing


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="holds tyaconf and list_inputs")
    parser.add_argument("--out", type=Path, required=True, help="a folder to make afresh")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("globs", nargs="*", default=["*"], help="of names such as eval/match.c:12")
    arguments = parser.parse_args()
    edits = [
        edit
        for path in files(MUTATED)
        for edit in edits_of(path)
        if any(fnmatch.fnmatch(name_of(edit), glob) for glob in arguments.globs)
    ]
    if not edits:
        parser.error("no edit has such a name; names look like literal/scan.c:120")
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    shutil.rmtree(arguments.out, ignore_errors=True)
    arguments.out.mkdir(parents=True)
    try:
        bench = prepare(arguments.out, arguments.build)
        check_method(bench, sorted({edit.path for edit in edits}))
        return 0 if report(bench, edits, arguments.jobs, arguments.out / "results.txt") else 1
    except (RuntimeError, OSError, subprocess.CalledProcessError) as error:
        print(f"mutants: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())

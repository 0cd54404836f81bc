"""Measures `tyaconf --causes` on builds with three planted faults, for `scripts/mutants --causes`.

Three faults are unrelated if they are in three files of the reference, and each fails a must case
that the other two pass. A draw is exact if the list has three entries, and their programs can be
paired with the faults so that each goes wrong on a build with its own fault alone.
"""

import argparse
import itertools
import json
import random
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from mechanical import INCLUDES, REFERENCE, ROOT, Builder
from probes import ProbeFile, read_suite

SUITE = ROOT / "testdata"
FAULTS = ROOT / "fuzz/faults"
GOAL_PERCENT = 90
FAULTS_IN_A_BUILD = 3
TIMEOUT_SECONDS = 5  # a planted fault may hang

Cause = dict[str, Any]  # as in the JSON report


@dataclass(frozen=True)
class Planted:
    name: str
    file: str  # of the reference
    code: Path  # that file with the fault, compiled
    tyaref: Path  # with this fault alone
    failures: frozenset[str]  # the paths of the must cases whose result it changes


@dataclass(frozen=True)
class Bench:
    folder: Path
    builder: Builder
    tyaconf: Path
    reference: Path
    spec: str
    inputs: ProbeFile  # of the must cases

    def link(self, name: str, *codes: Path) -> Path:
        (self.folder / name).mkdir(exist_ok=True)
        return self.builder.link(self.folder / name / "tyaref", *codes, *self.builder.command)


def files_of_faults() -> dict[str, str]:
    found: dict[str, str] = {}
    name = ""
    for path in sorted(FAULTS.glob("*.faults")):
        for line in path.read_text(encoding="utf-8").splitlines():
            keyword, _, value = line.partition(" ")
            if keyword == "fault":
                name = value
            elif keyword == "file":
                found[name] = value
    return found


def try_alone(bench: Bench, name: str, file: str) -> Planted:
    code = bench.folder / f"{name}.o"
    subprocess.run(["tcc", *INCLUDES, "-c", code.with_suffix(".c"), "-o", code], check=True)
    # Comparing in one process takes a hundredth of the time of a run of the suite.
    observe = bench.builder.link(code.with_suffix(".observe"), bench.builder.observe, code)
    failures = set()
    first = 0
    while True:
        words = [str(observe), "compare", str(bench.inputs.path), str(first)]
        kind, index = subprocess.check_output(words, stderr=subprocess.DEVNULL).split()
        if kind in (b"same", b"diagnostic"):
            break
        failures.add(bench.inputs.probes[int(index)].origin)
        first = int(index) + 1
    tyaref = bench.link(name, code)
    # With a fault that breaks the probe there is no run at all.
    words = [str(bench.tyaconf), "--impl", str(tyaref), "--spec", bench.spec, "--fail-fast"]
    is_caught = failures and subprocess.run(
        [*words, "-j1", *sorted(failures)], capture_output=True, check=False
    ).returncode == 1  # fmt: skip
    return Planted(name, file, code, tyaref, frozenset(failures if is_caught else ()))


def are_unrelated(faults: list[Planted]) -> bool:
    return len({fault.file for fault in faults}) == len(faults) and all(
        fault.failures.difference(*(other.failures for other in faults if other is not fault))
        for fault in faults
    )


def program_of(cause: Cause) -> bytes:
    text = str(cause["program"]).encode()
    if "program" not in cause.get("escaped", []):
        return text
    plain = {b"n": b"\n", b"r": b"\r", b"t": b"\t", b"0": b"\0", b"\\": b"\\", b"\n": b""}
    return re.sub(
        rb"\\(?:x(..)|(.))",
        lambda found: bytes([int(found[1], 16)]) if found[1] else plain[found[2]],
        text,
        flags=re.DOTALL,
    )


def behaviour(bench: Bench, tyaref: Path, cause: Cause) -> tuple[int, bytes, bytes] | None:
    verb = "run" if any(probe.is_program for probe in bench.inputs.probes) else "literal"
    words = [str(tyaref), "--spec", bench.spec, verb, "-"]
    try:
        done = subprocess.run(words, input=program_of(cause), capture_output=True,
                              timeout=TIMEOUT_SECONDS, check=False)  # fmt: skip
    except subprocess.TimeoutExpired:
        return None
    return done.returncode, done.stdout, done.stderr if cause["kind"] == "diagnostic" else b""


def shows(bench: Bench, fault: Planted, cause: Cause) -> bool:
    if "program" in cause.get("truncated", []):
        return fault.failures.issuperset(f"{SUITE}/{name}.txtar" for name in cause["cases"])
    return behaviour(bench, fault.tyaref, cause) != behaviour(bench, bench.reference, cause)


def try_together(bench: Bench, faults: list[Planted]) -> bool:
    name = "+".join(fault.name for fault in faults)
    tyaref = bench.link(name, *(fault.code for fault in faults))
    report = tyaref.with_name("report.json")
    words = [str(bench.tyaconf), "--impl", str(tyaref), "--spec", bench.spec, "--causes", "-j1"]
    words += ["--timeout", str(TIMEOUT_SECONDS), "--json", str(report), str(SUITE)]
    with report.with_suffix(".txt").open("wb") as log:
        subprocess.run(words, stdout=log, stderr=log, check=False)
    # There is no report if the faults break the probe together.
    causes = json.loads(report.read_bytes())["causes"] if report.exists() else []
    owners = [
        {fault.name for fault in faults if shows(bench, fault, cause)} for cause in causes
    ]
    is_exact = len(causes) == len(faults) and any(
        all(fault.name in names for fault, names in zip(order, owners))
        for order in itertools.permutations(faults)
    )
    counts = ", ".join(f"{f.name} {sum(f.name in names for names in owners)}" for f in faults)
    print(f"{'exact' if is_exact else 'WRONG'} {len(causes)} entries: {counts}", flush=True)
    return is_exact


def draw(faults: list[Planted], count: int, seed: int) -> list[list[Planted]]:
    caught = [fault for fault in faults if fault.failures]
    every = [list(some) for some in itertools.combinations(caught, FAULTS_IN_A_BUILD)]
    random.Random(seed).shuffle(every)
    return list(itertools.islice(filter(are_unrelated, every), count))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="the build folder")
    parser.add_argument("--out", type=Path, required=True, help="for the builds and their reports")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--draws", type=int, default=50)
    parser.add_argument("--spec", default="tya-0.40")
    options = parser.parse_args()

    shutil.rmtree(options.out, ignore_errors=True)
    options.out.mkdir(parents=True)
    plant = ["awk", "-v", f"reference={REFERENCE}", "-v", f"out={options.out}", "-f", "plant.awk"]
    plant += [path.name for path in FAULTS.glob("*.faults")]
    subprocess.run(plant, cwd=FAULTS, stdout=subprocess.DEVNULL, check=True)
    builder = Builder(options.out)
    suite = read_suite(options.build / "tests/list_inputs", SUITE)
    must = [probe for probe in suite.must if suite.specs[probe.spec] == options.spec]
    observe = builder.link(options.out / "observe", builder.observe)
    bench = Bench(
        options.out,
        builder,
        options.build / "bin/tyaconf",
        options.build / "bin/tyaref",
        options.spec,
        ProbeFile(options.out / "inputs", must, observe),
    )
    files = files_of_faults()
    with ThreadPoolExecutor(options.jobs) as pool:
        faults = list(pool.map(partial(try_alone, bench), files.keys(), files.values()))
        draws = draw(faults, options.draws, options.seed)
        exact = sum(pool.map(partial(try_together, bench), draws))
    print(f"{exact} of {len(draws)} draws gave exactly their {FAULTS_IN_A_BUILD} faults")
    return int(not draws or 100 * exact < GOAL_PERCENT * len(draws))


if __name__ == "__main__":
    sys.exit(main())

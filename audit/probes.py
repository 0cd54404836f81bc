"""The inputs on which a mutant is compared with the reference, and the files that hold them."""

import io
import itertools
import random
import struct
import subprocess
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

RECORD = struct.Struct("=QQIB???")  # as Record in observe.c

SHORT_BODY = 3  # symbols; one more would make the search ten times as long
SHORT_LINES = 5  # symbols of a body that has only spaces, newlines and a letter
NEIGHBOURS = 8  # random edits of each small input of the suite
SMALL_INPUT = 300  # bytes


@dataclass(frozen=True)
class Probe:
    spec: int
    is_program: bool
    source: bytes
    origin: str = field(default="", compare=False)  # the path of a case, or where it came from


@dataclass
class Suite:
    """What list_inputs prints."""

    specs: list[str] = field(default_factory=list)
    forms: list[tuple[int, bytes, bytes, bytes]] = field(default_factory=list)
    must: list[Probe] = field(default_factory=list)
    open: list[Probe] = field(default_factory=list)


def read_suite(list_inputs: Path, folder: Path) -> Suite:
    stream = io.BytesIO(subprocess.check_output([list_inputs, folder]))
    suite = Suite()
    while line := stream.readline():
        kind, *fields = line.rstrip(b"\n").split(b"\t")
        if kind == b"spec":
            suite.specs.append(fields[0].decode())
        elif kind == b"form":
            suite.forms.append((int(fields[0]), fields[1], fields[2], fields[3]))
        else:
            spec, verb, level, path, length = fields
            probe = Probe(int(spec), verb == b"run", stream.read(int(length)), path.decode())
            (suite.must if level == b"must" else suite.open).append(probe)
    return suite


def corpus_probes(suite: Suite, corpus: Path) -> Iterator[Probe]:
    with_programs = sorted({probe.spec for probe in suite.must if probe.is_program})
    for target in ("literal", "program", "match"):
        for path in sorted((corpus / target).iterdir()):
            for spec in range(len(suite.specs)) if target == "literal" else with_programs:
                yield Probe(spec, target != "literal", path.read_bytes(), "the corpus")


def _words(symbols: bytes, longest: int) -> Iterator[bytes]:
    for length in range(longest + 1):
        yield from map(bytes, itertools.product(symbols, repeat=length))


def short_literals(suite: Suite) -> Iterator[Probe]:
    for spec, opener, closer, special in suite.forms:
        for body in [*_words(special + b" \nn", SHORT_BODY), *_words(b" \nn", SHORT_LINES)]:
            yield Probe(spec, False, opener + body + closer, "a short literal")


def neighbours(suite: Suite) -> Iterator[Probe]:
    """Each is an input of the suite with one byte dropped, added or changed, or cut short."""
    chance = random.Random(1)
    for probe in {probe.source: probe for probe in suite.must + suite.open}.values():
        text = probe.source
        for _ in range(NEIGHBOURS if 0 < len(text) <= SMALL_INPUT else 0):
            at = chance.randrange(len(text))
            near = (text[at] + chance.choice((-1, 1))) % 256
            new = chance.choice((b"", bytes([near]), bytes([chance.choice(text)])))
            rest = chance.choices((text[at:], text[at + 1:], b""), weights=(4, 8, 1))[0]
            yield Probe(probe.spec, probe.is_program, text[:at] + new + rest, "an edited case")


class ProbeFile:
    """Probes with the reference's results, smallest first, since most mutants differ on those."""

    def __init__(self, path: Path, probes: Iterable[Probe], observe: Path) -> None:
        self.path = path
        self.probes = sorted(dict.fromkeys(probes), key=lambda probe: len(probe.source))
        self.offsets = []
        with path.open("wb") as file:
            for probe in self.probes:
                size = len(probe.source)
                self.offsets.append(file.tell())
                file.write(RECORD.pack(0, 0, size, probe.spec, probe.is_program, False, False))
                file.write(probe.source + bytes(-size % 8))
        subprocess.run([observe, "record", path], check=True, stdout=subprocess.DEVNULL)

    def with_verdict(self, settled: bool) -> Iterator[Probe]:
        """The probes that the reference accepts or rejects, resting on no open ruling or on one."""
        data = self.path.read_bytes()
        for probe, offset in zip(self.probes, self.offsets):
            if RECORD.unpack_from(data, offset)[-2:] == (True, settled):
                yield probe

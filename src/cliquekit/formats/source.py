"""The content of a file, and the errors that point into it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
from itertools import islice
from pathlib import PurePath
from typing import NamedTuple

from cliquekit._native import Malformed
from cliquekit.errors import InputError
from cliquekit.formats import limits
from cliquekit.formats.options import ReadOptions
from cliquekit.formats.unpacking import PACKERS

EDGE_LIST_SUFFIXES = (".edges", ".edgelist", ".el", ".csv", ".tsv")  # .txt could be anything

_SAMPLE_LINES = 200
_SAMPLE_BYTES = 1 << 18
_EMPTY_LINES = re.compile(rb"(?:\s*\n|[ \t]*[#%].*\n)*+")
_NO_OPTIONS = ReadOptions()


class Line(NamedTuple):
    start: int
    end: int  # where the next line starts
    text: bytes  # without the blanks around it


class Doubt(Enum):
    """The answer of a format's `recognize` for a file that could be an edge list as well."""

    LIKELY = auto()  # it is read in that format, with a warning
    UNLIKELY = auto()  # it is read as an edge list, with a warning


@dataclass(eq=False, repr=False)
class Source:
    """A file in memory. Places in it are offsets; only an error counts the lines."""

    name: str
    data: bytes
    binary: bool = False
    options: ReadOptions = _NO_OPTIONS
    start_line: int = 1  # the number of the line with which `data` begins

    def with_data(self, data: bytes) -> Source:
        """Return the same file in other bytes, line for line."""
        return replace(self, data=data)

    @property
    def suffix(self) -> str:
        return suffix(self.name)

    @property
    def ends_in_mid_line(self) -> bool:
        return not self.binary and not self.data.endswith(b"\n")

    @cached_property
    def first_lines(self) -> list[Line]:
        return self.sample()

    @property
    def opening(self) -> bytes:
        """The beginnings of the first ten lines, without comments."""
        return b"\n".join(line.text[:200] for line in self.first_lines[:10])

    def line_at(self, start: int) -> Line:
        end = self.data.find(b"\n", start) + 1 or len(self.data)
        return Line(start, end, self.data[start:end].strip())

    def lines(self, start: int = 0, end: int | None = None, blank: bool = False) -> Iterator[Line]:
        """Yield the lines that are neither comments nor, unless asked for, blank."""
        end = len(self.data) if end is None else end
        while start < end:
            line = self.line_at(start)
            if (line.text or blank) and not line.text.startswith((b"#", b"%")):
                yield line
            elif not blank and (skipped := _EMPTY_LINES.match(self.data, line.end)):
                line = line._replace(end=skipped.end())
            start = line.end

    def sample(self, start: int = 0, blank: bool = False) -> list[Line]:
        """Return the first lines from `start` on: enough to see how the file is laid out."""
        lines: list[Line] = []
        for line in islice(self.lines(start, blank=blank), _SAMPLE_LINES):
            lines.append(line)
            if line.end - lines[0].start > _SAMPLE_BYTES:
                break
        return lines

    def error(self, cause: str, offset: int | None = None) -> InputError:
        if offset is None:
            return InputError(f"{self.name}: {cause}")
        return InputError(f"{self.name}, line {self.line_number(offset)}: {cause}")

    def line_number(self, offset: int) -> int:
        return self.data.count(b"\n", 0, offset) + self.start_line

    def unexpected(
        self, expected: str, offset: int, found: bytes | str | None = None
    ) -> InputError:
        """Say what should stand at `offset`. `found` defaults to the word that does."""
        if found is None:
            found = b"".join(self.line_at(offset).text.split(maxsplit=1)[:1])
        if not found and self.ends_in_mid_line and self.data.find(b"\n", offset) < 0:
            return self.cut_off(f"expected {expected}")
        shown = quoted(found) if found else "the end of the line"
        return self.error(f"expected {expected}, found {shown}", offset)

    @contextmanager
    def locating_errors(self) -> Iterator[None]:
        """Turn the complaint of a native scanner into an error that names the line."""
        try:
            yield
        except Malformed as error:
            offset, expected = error.args
            raise self.unexpected(expected, offset) from None

    @contextmanager
    def naming_errors(self) -> Iterator[None]:
        """Put the name of the file before the errors of code that knows no file."""
        try:
            yield
        except InputError as error:
            raise self.error(str(error)) from None

    def bad_line(self, expected: str, line: Line) -> InputError:
        if self.ends_in_mid_line and line.end == len(self.data):
            expected += " (is the file cut off?)"
        return self.unexpected(expected, line.start, line.text)

    def cut_off(self, evidence: str) -> InputError:
        where = " in mid-line" if self.ends_in_mid_line else ""
        return self.error(f"the file is cut off{where}: {evidence}", len(self.data) - 1)

    def check_size(self, vertices: int, header: Line | None = None, edges: int = 0) -> None:
        for count, limit, noun in (
            (vertices, limits.MAX_VERTICES, "vertices"),
            (edges, limits.MAX_EDGES, "edges"),
        ):
            if count > limit:
                claim = "the header promises" if header else "the file has"
                cause = f"{claim} {count:,} {noun}; the limit is {limit:,}"
                raise self.error(cause, header.start if header else None)


def suffix(name: str) -> str:
    """Return the last suffix in lower case, not counting one such as `.gz`."""
    path = PurePath(name.lower())
    return PurePath(path.stem).suffix if path.suffix in PACKERS else path.suffix


def is_count(word: bytes) -> bool:
    """Tell a whole number from other words, and from one so long that int() would refuse it."""
    return word.isdigit() and len(word) <= 100


def quoted(text: bytes | str) -> str:
    start = text[:60] if isinstance(text, str) else text[:60].decode(errors="replace")
    return repr(start + "..." * (len(text) > 60))

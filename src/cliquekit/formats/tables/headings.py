"""Whether a row names the columns of a table, or is the first of its data."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from enum import IntEnum

from cliquekit.formats.numbers import MISSING, number_or_none
from cliquekit.formats.tables.table import TextRow

_ENDS = """source-target from-to src-dst src-dest src-tgt source-destination origin-destination
    user-permission bait-prey tail-head parent-child regulator-target ligand-receptor
    sender-receiver sender-recipient start-end quelle-ziel von-nach origen-destino source-cible"""
_ENDS_BOTH_WAYS = [pair.split("-")[::step] for pair in _ENDS.split() for step in (1, -1)]
_COUNTERS = ("12", "01", "ab", "ij", "uv", "xy")
_WORDS = """actor author bait character col column compound course disease drug edge entity exam
    gene group id identifier interactor item label locus member name neighbor neighbour node orf
    partner permission person prey product protein resource role sample score source species
    student symbol target tf treatment user value var variety vertex weight"""
_COLUMN_WORDS = frozenset(_WORDS.split())


class Evidence(IntEnum):
    NONE = 0
    SHAPE = 1  # the names look like those of columns, or unlike those below
    NUMBERS = 2  # text stands above a column of numbers
    NAMES = 3  # the names are well known, or the user has asked for them


def is_number(cell: str) -> bool:
    return cell.isdigit() or (cell[:1] in "+-−.,0123456789" and number_or_none(cell) is not None)


def _words(name: str) -> list[str]:
    return [word.lower() for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", name[:200])]


def are_known_ends(first: str, second: str) -> bool:
    words, other_words = _words(first), _words(second)
    if any(c.isdigit() for c in first + second) or max(len(words), len(other_words)) > 4:
        return False
    for one, other in _ENDS_BOTH_WAYS:
        rest = first.lower().removeprefix(one)
        if one in words and other in other_words:
            return True
        if rest != first.lower() and other + rest == second.lower():
            return True
    return False


def _stem(first: str, second: str) -> str | None:
    """Return what comes before the counter of `Protein 1` and `Protein 2`, or `geneA_id`."""
    first, second = first.lower().lstrip("#"), second.lower()
    if len(first) != len(second):
        return None
    places = [i for i, (a, b) in enumerate(zip(first, second, strict=True)) if a != b]
    if len(places) != 1 or first[(at := places[0])] + second[at] not in _COUNTERS:
        return None
    if first[at + 1 : at + 2].isalnum() or first[at - 1 : at].isdigit() or first == "1":
        return None
    return first[:at].rstrip(" _.-")


def name_the_ends(first: str, second: str) -> bool:
    """Tell whether two names belong together, as those of an edge's ends do."""
    return are_known_ends(first, second) or bool(_stem(first, second))


def are_familiar(first: str, second: str) -> bool:
    """Tell a pair such as `Protein 1` and `Protein 2` from one such as BRCA1 and BRCA2."""
    return bool(_stem(first, second)) and not _COLUMN_WORDS.isdisjoint(_words(first))


def share_a_stem(first: str, second: str, labels: Iterable[str]) -> bool:
    """Tell whether a label continues the series that the two names begin."""
    if (stem := _stem(first, second)) is None:
        return False
    counter = r"\d+" if first == "0" else r"(\d+|[a-z])"
    pattern = re.compile(rf"{re.escape(stem)}[ _.-]*{counter}(?![a-z0-9])", re.IGNORECASE)
    return any(map(pattern.match if stem else pattern.fullmatch, labels))


def header_evidence(row: TextRow, below: Sequence[TextRow], ends: tuple[int, int]) -> Evidence:
    """Judge a row by the rows below it. `ends` are the columns that hold the vertices."""
    names = first, second = row.cell(ends[0]), row.cell(ends[1])
    labels = {other.cell(column) for other in below for column in ends} - {""}
    if not (first and second):
        return Evidence.NONE
    if names == ("0", "1") and labels and not any(map(is_number, labels)):
        return Evidence.SHAPE  # the names that pandas gives by default
    if any(map(is_number, row.cells)) and not are_known_ends(*names):
        return Evidence.NONE
    scores = [column for column in range(len(row.cells)) if column not in ends]
    over_scores = [row.cells[column] for column in scores if _tops_numbers(row, below, column)]
    if not labels.isdisjoint(names):
        named = any(_COLUMN_WORDS.intersection(_words(name)) for name in over_scores)
        sure = named or (over_scores and name_the_ends(*names))
        return Evidence.NUMBERS if sure else Evidence.NONE
    if are_known_ends(*names):
        return Evidence.NAMES
    if 0 not in ends and not row.cells[0] and below and all(other.cells[0] for other in below):
        return Evidence.NUMBERS  # the index of R or pandas has no name
    numbered = sum(_tops_numbers(row, below, column) for column in ends)
    if over_scores or numbered == 2 or (numbered and len(below) > 1):
        return Evidence.NUMBERS
    return Evidence.SHAPE if _look_like_names(first, second, labels) else Evidence.NONE


def _tops_numbers(row: TextRow, below: Sequence[TextRow], column: int) -> bool:
    if row.cells[column].lower() in MISSING or row.cells[column].lower().endswith("inf"):
        return False
    cells = (other.cell(column) for other in below)
    given = (cell for cell in cells if cell.lower() not in MISSING)
    return is_number(next(given, "x")) and all(map(is_number, given))


def _look_like_names(first: str, second: str, labels: set[str]) -> bool:
    one, other = set(_words(first)), set(_words(second))
    stem = _stem(first, second)
    if stem is not None:
        # BRCA1 and BRCA2 above TP53 and MDM2 are genes like them.
        alike = sum(_shape(label) == _shape(first) for label in labels)
        familiar = one & _COLUMN_WORDS and other & _COLUMN_WORDS
        symbols = first.isalnum() and len(stem) > 1 and not familiar and 3 * alike > len(labels)
        return bool(labels) and not (symbols or share_a_stem(first, second, labels))
    if any(c.isdigit() for c in first + second):
        return False
    if any(words and words <= _COLUMN_WORDS for words in (one, other)):
        return all((one | other).isdisjoint(_words(label)) for label in labels if label.istitle())
    return len(labels) > 5 and all(any(c.isdigit() for c in label) for label in labels)


def _shape(name: str) -> str:
    """Return `A0` for TP53, and `aA` for recA."""
    return re.sub("[0-9]+", "0", re.sub("[A-Z]+", "A", re.sub("[a-z]+", "a", name)))

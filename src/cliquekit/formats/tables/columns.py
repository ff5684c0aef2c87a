"""Which columns of a table hold the ends of the edges."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

from cliquekit.formats.source import Source, quoted
from cliquekit.formats.tables.headings import is_number, name_the_ends
from cliquekit.formats.tables.table import TextRow

_LINKS = frozenset(["-", "--", "->", "-->", "<->", "=>", "|", ",", ";", ":"])
_MOST_COLUMNS = 60  # only so many are searched for the ends of the edges


def by_position(keys: Sequence[str], width: int) -> bool:
    return all(key.isdecimal() and len(key) < 9 and 1 <= int(key) <= width for key in keys)


def _folded(name: str) -> str:
    return " ".join(name.lstrip("#% ").casefold().split())


def has_names(row: TextRow, keys: Sequence[str]) -> bool:
    return set(map(_folded, keys)) <= set(map(_folded, row.cells))


def find_columns(
    source: Source, keys: Sequence[str], header: TextRow | None, width: int
) -> list[int]:
    """Return the columns with these names, or with these numbers, which count from 1."""
    if by_position(keys, width):
        return [int(key) - 1 for key in keys]
    return [_find_column(source, key, header, width) for key in keys]


def _find_column(source: Source, key: str, header: TextRow | None, width: int) -> int:
    names = header.cells if header else []
    found = [i for i, name in enumerate(names) if name == key]
    found = found or [i for i, name in enumerate(names) if _folded(name) == _folded(key)]
    if len(found) == 1:
        return found[0]
    if not found and by_position([key], width):
        return int(key) - 1
    numbers = f"a number from 1 to {width}"
    if header is None:
        raise source.error(f"there is no column {quoted(key)}; without a header, give {numbers}")
    if found:
        raise source.error(f"two columns are called {quoted(key)}; give {numbers}", header.start)
    shown = ", ".join(map(quoted, header.filled[:_MOST_COLUMNS]))
    cause = f"there is no column {quoted(key)}; give one of {shown}, or {numbers}"
    raise source.error(cause, header.start)


def likely_ends(first: TextRow, below: Sequence[TextRow]) -> tuple[int, int]:
    """Take the first two columns that are in use, unless the table speaks against them."""
    rows = below or [first]
    width = min(max(len(row.cells) for row in [first, *rows]), _MOST_COLUMNS)
    used = [c for c in range(width) if first.cell(c) or any(row.cell(c) for row in rows)]
    if len(used) > 2 and _counts_rows(first, below, used):
        del used[0]
    if len(used) > 2 and _values(rows, used[1]) <= _LINKS:
        del used[1]
    if len(used) < 2:
        return 0, 1
    ends = used[0], used[1]
    if not name_the_ends(*map(first.cell, ends)) and not _shared(below, *ends):
        for pair in combinations(used, 2):
            if name_the_ends(*map(first.cell, pair)) and _could_be_ends(first, below, pair):
                return pair
    return ends


def _counts_rows(first: TextRow, below: Sequence[TextRow], used: list[int]) -> bool:
    """Tell whether the first column is an index, as R and pandas write one."""
    cells = [row.cell(used[0]) for row in below]
    if not first.cell(used[0]):
        return len(set(cells)) == len(cells)
    if len(cells) < 2 or not (cells[0].isdecimal() and len(cells[0]) < 9):
        return False
    running = cells == [str(int(cells[0]) + i) for i in range(len(cells))]
    text = not any(is_number(row.cell(column)) for row in below for column in used[1:3])
    shared = _shared(below, *used[1:3])
    if first.cell(used[0]).lower() in ("id", "index", "no", "no.", "nr", "nr.", "row", "#"):
        distinct = len(set(cells)) == len(cells) and all(map(str.isdecimal, cells))
        if distinct and text and shared:  # the sheet was sorted or filtered
            return True
        return running and (text or shared or name_the_ends(*map(first.cell, used[1:3])))
    return running and text and shared


def _could_be_ends(first: TextRow, below: Sequence[TextRow], pair: tuple[int, int]) -> bool:
    """Columns such as `score1` and `score2` or `start` and `end` need not hold vertices."""
    labels = _values(below, pair[0]) | _values(below, pair[1])
    if not labels.isdisjoint(map(first.cell, pair)):
        return False
    if any(map(is_number, labels)):
        plain = first.cell(pair[0]).lower() in ("source", "target", "src")
        return all(map(str.isdigit, labels - {"-"})) and (plain or _shared(below, *pair))
    return True


def _values(rows: Sequence[TextRow], column: int) -> set[str]:
    return {row.cell(column) for row in rows} - {""}


def _shared(rows: Sequence[TextRow], column: int, other: int) -> bool:
    return not _values(rows, column).isdisjoint(_values(rows, other))


def rival_ends(rows: Sequence[TextRow], ends: tuple[int, int]) -> tuple[int, int] | None:
    """If the ends share no name, return two columns of text that do."""
    if _shared(rows, *ends):
        return None
    width = min(len(rows[0].cells), _MOST_COLUMNS)
    names = [{name for name in _values(rows, c) if not is_number(name)} for c in range(width)]
    # Columns of a few words, such as "yes" and "no", share them without naming vertices.
    pairs = ((a, b) for a, b in combinations(range(width), 2) if names[a] & names[b])
    return next(
        (p for p in pairs if set(p) & set(ends) or len(names[p[0]] | names[p[1]]) > 2), None
    )


def looks_like_an_index(rows: Sequence[TextRow], ends: tuple[int, int]) -> bool:
    """Tell whether the ends are just a number for each row, and one word for all."""
    numbers, words = (_values(rows, end) for end in ends)
    numbered = len(numbers) == len(rows) > 1 and all(map(str.isdecimal, numbers))
    return numbered and len(words) == 1 and not is_number(min(words)) and len(rows[0].cells) > 2


def column_of_vertices(rows: Sequence[TextRow], ends: tuple[int, int]) -> int | None:
    """Return the next column if it mostly holds names of the ends, as in lists of neighbours."""
    column = max(ends) + 1
    names = {name for end in ends for name in _values(rows, end) if not is_number(name)}
    own = _values(rows, column)
    return column if 2 * len(own & names) > len(own) else None

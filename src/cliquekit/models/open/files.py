"""A model as the text of an LP or MPS file. Numbers keep all their digits."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from cliquekit.models.open.model import Objective
from cliquekit.models.solvers.linear import LinearModel, Row
from cliquekit.problems.base import Value

_TERMS_IN_A_LINE = 8
_LETTERS = {"<=": "L", ">=": "G", "=": "E"}
_Row = tuple[str, list[tuple[int, Value]], str, int]  # name, terms, sense and side


def lp_text(model: LinearModel, objective: Objective, names: Sequence[str]) -> Iterator[str]:
    def total(terms: Sequence[tuple[int, Value]]) -> str:
        return _lines(f"{'-' if c < 0 else '+'} {abs(c)!r} {names[v]}" for v, c in terms)

    yield "Minimize\n" if objective.minimize else "Maximize\n"
    # CBC drops a variable that it has seen in no sum.
    yield f" value: {total([(v, objective.terms.get(v, 0)) for v in range(len(names))])}\n"
    yield "Subject To\n"
    for name, terms, sense, side in _rows(model):
        yield f" {name}: {total(terms)} {sense} {side}\n"
    yield "Bounds\n"
    for name, lower, upper in zip(names, model.lower, model.upper, strict=True):
        yield f" {lower} <= {name} <= {upper}\n"
    yield f"Generals\n {_lines(names)}\nEnd\n"


def mps_text(model: LinearModel, objective: Objective, names: Sequence[str]) -> Iterator[str]:
    """CBC ignores OBJSENSE, so a maximum is written as the minimum of the negative."""
    sign, rows = 1 if objective.minimize else -1, list(_rows(model))
    if sign < 0:
        yield "* The objective is negated: the optimum of this file is minus that of the problem.\n"
    yield "NAME          cliquekit FREE\nROWS\n N  value\n"
    columns = [[("value", sign * objective.terms.get(v, 0))] for v in range(len(names))]
    for name, terms, sense, _ in rows:
        yield f" {_LETTERS[sense]}  {name}\n"
        for variable, factor in terms:
            columns[variable].append((name, factor))
    yield "COLUMNS\n    MARKER    'MARKER'                 'INTORG'\n"
    for name, entries in zip(names, columns, strict=True):
        yield "".join(f"    {name:<8}  {row:<8}  {factor!r}\n" for row, factor in entries)
    yield "    MARKER    'MARKER'                 'INTEND'\nRHS\n"
    yield from (f"    RHS       {name:<8}  {side}\n" for name, _, _, side in rows)
    yield "BOUNDS\n"
    for name, lower, upper in zip(names, model.lower, model.upper, strict=True):
        yield f" LO BND       {name:<8}  {lower}\n UP BND       {name:<8}  {upper}\n"
    yield "ENDATA\n"


def _rows(model: LinearModel) -> Iterator[_Row]:
    """The readers want a row in each model, and a term in each row."""
    for number, row in enumerate(model.rows or [Row((0,), None, model.lower[0], None)]):
        terms: list[tuple[int, Value]] = [(v, c) for v, c in row.terms() if c]
        sides = {"=": row.lower} if row.lower == row.upper else {">=": row.lower, "<=": row.upper}
        for place, (sense, side) in enumerate((s, x) for s, x in sides.items() if x is not None):
            yield f"r{number}{'b' * place}", terms or [(0, 0)], sense, side


def _lines(words: Iterable[str]) -> str:
    listed = list(words)
    starts = range(0, len(listed), _TERMS_IN_A_LINE)
    return "\n  ".join(" ".join(listed[start : start + _TERMS_IN_A_LINE]) for start in starts)

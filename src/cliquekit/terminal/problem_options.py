"""The options that define a problem on a graph."""

import csv
from pathlib import Path
from typing import Annotated, Any

import typer

from cliquekit.errors import InputError
from cliquekit.graph.core import Graph
from cliquekit.graph.labels import label_for
from cliquekit.plans.registry import PROBLEMS, problem_named
from cliquekit.problems.base import Problem
from cliquekit.terminal.file_options import FileOptions
from cliquekit.terminal.options import Bipartite, OptionGroup

ProblemName = Annotated[
    str,
    typer.Argument(
        metavar="PROBLEM", help=f"{', '.join(PROBLEMS)}.", autocompletion=lambda: list(PROBLEMS)
    ),
]


def _vertices(meaning: str) -> Any:
    return typer.Option(metavar="V,V", help=f"{meaning}; may be repeated.")


class ProblemFlags(OptionGroup):
    """The flags that a reduction can keep."""

    weighted: Annotated[bool, typer.Option("--weighted", help="Use the file's weights.")] = False
    disjoint: Annotated[bool, typer.Option("--disjoint", help="Cover each edge once.")] = False
    cover_isolated: Annotated[
        bool, typer.Option("--cover-isolated", help="Cover vertices without an edge too.")
    ] = False
    bipartite: Bipartite = False

    def problem_class(self, name: str, reading: FileOptions) -> type[Problem]:
        """Look up the problem, and refuse the flags that it does not take."""
        kind = problem_named(name)
        self.weighted |= reading.weights is not None  # --weights implies --weighted
        for flag in self._given():
            if flag not in kind._flags:
                takes = ", ".join(f"--{own}" for own in kind._flags)
                raise InputError(f"{kind.name} takes {takes}, but not --{flag}".replace("_", "-"))
        return kind

    def make_problem(self, kind: type[Problem], graph: Graph, file: Path) -> Problem:
        flags = self._given()
        try:
            for flag in {"include", "exclude"} & set(flags):
                flags[flag] = [label for word in flags[flag] for label in _labels(graph, word)]
            for flag in {"together", "apart"} & set(flags):
                flags[flag] = [_labels(graph, word) for word in flags[flag]]
                if min(map(len, flags[flag])) < 2:
                    raise InputError(f"--{flag} takes two or more vertices, as in --{flag} A,B")
            return kind._from_options(graph, flags)
        except InputError as error:
            raise InputError(f"{file}: {error}") from None

    def _given(self) -> dict[str, Any]:
        return {flag: x for flag, x in vars(self).items() if x is not None and x is not False}


class ProblemOptions(ProblemFlags):
    """Those flags, the parameters of the problems, and the side conditions."""

    mu: Annotated[
        str | None, typer.Option("--mu", metavar="DENSITY", help="Such as 0.9 or 2/3.")
    ] = None
    size: Annotated[int | None, typer.Option(metavar="K", help="The number of vertices.")] = None
    connected: Annotated[bool, typer.Option("--connected", help="Only connected sets.")] = False
    include: Annotated[list[str] | None, _vertices("The set must hold these")] = None
    exclude: Annotated[list[str] | None, _vertices("The set must not hold these")] = None
    together: Annotated[list[str] | None, _vertices("These share a part")] = None
    apart: Annotated[list[str] | None, _vertices("No two of these share a part")] = None
    max_part_size: Annotated[
        int | None, typer.Option(metavar="K", help="The most vertices in a part.")
    ] = None


def _labels(graph: Graph, word: str) -> list[Any]:
    """Read a word as one label, or else as several with commas. The problem checks them."""
    if (whole := label_for(graph, word)) in graph._index:
        return [whole]
    cells = next(csv.reader([" ".join(word.splitlines())], skipinitialspace=True), None) or [word]
    return [label_for(graph, cell) for cell in cells]

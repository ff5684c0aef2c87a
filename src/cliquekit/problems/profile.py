"""The density profile of a graph."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from cliquekit.graph.plain import plain
from cliquekit.problems.result import FORMAT


@dataclass(frozen=True, kw_only=True)
class ProfileEntry:
    """The densest set of one size that was found.

    Attributes:
        size: The number of vertices.
        edges: The number of edges among them.
        upper_bound: No set of this size has more.
        density: The share of the possible edges. The set is a μ-clique for every μ up to this.
        status: "optimal" if `edges` meets the bound, else "feasible".
        solution: The vertices.
    """

    size: int
    edges: int
    upper_bound: int
    density: float
    status: str
    solution: list[Any]


@dataclass(frozen=True, kw_only=True)
class DensityProfile:
    """What `density_profile` returns. Iterating gives its entries.

    Attributes:
        graph: The numbers of `vertices` and `edges`.
        status: "optimal" if every entry is, else "feasible".
        stopped_by: Why the run ended before that: "time_limit" or "interrupt". Otherwise None.
        seconds: From the call to the checked answer.
        warnings: What was odd about the input or the run.
        entries: One for each size from 1 up.
    """

    graph: dict[str, int] = field(repr=False)
    status: str
    stopped_by: str | None
    seconds: float
    warnings: list[str] = field(repr=False)
    entries: list[ProfileEntry] = field(repr=False)

    def __iter__(self) -> Iterator[ProfileEntry]:
        return iter(self.entries)

    def __len__(self) -> int:
        return len(self.entries)

    def to_dict(self) -> dict[str, Any]:
        """Return the object that `--json` prints."""
        return {"format": FORMAT, **vars(self), "entries": [plain(vars(entry)) for entry in self]}

"""What a worker is asked to do."""

from __future__ import annotations

from dataclasses import dataclass

from cliquekit.problems.subproblems import Outcome, SearchSpec, Subproblems

# What is left of the bundle, and what the rest gave; None from a worker that lacks the graph.
Reply = tuple[Subproblems, Outcome] | None


@dataclass(frozen=True, eq=False)
class Task:
    """Search the bundle for some seconds, or until a solution is above the floor.

    It changes nothing on the worker, so it may run twice, or be dropped.
    """

    instance: str  # its name
    search: str  # its name, by which its tasks are halted
    spec: SearchSpec
    bundle: Subproblems
    floor: int
    seconds: float

"""`cliquekit algorithms`."""

from typing import Annotated

import typer

from cliquekit.combinatorial.listing.algorithms import ENUMERATORS, Enumerator
from cliquekit.plans.registry import algorithms_for, all_algorithms
from cliquekit.problems.algorithm import Algorithm
from cliquekit.terminal.plugins import Plugins


def algorithms(
    plugins: Plugins,
    problem: Annotated[str | None, typer.Argument(metavar="[PROBLEM]")] = None,
) -> None:
    """List the algorithms with their authors, guarantees, running times and parameters."""
    entries = [_describe_enumerator(e) for e in ENUMERATORS if problem in (None, e.command)]
    if problem is None or not entries:
        listed = all_algorithms() if problem is None else algorithms_for(problem)
        entries[:0] = map(_describe_algorithm, listed)
    print("\n\n".join(entries))


def _describe_algorithm(algorithm: Algorithm) -> str:
    facts = {
        "problems": ", ".join(algorithm.problems),
        "authors": algorithm.authors,
        "guarantee": algorithm.promise,
        "running time": algorithm.cost,
        "parameters": "" if algorithm.parameters else "none",
        **{f"--param {p.name}={p.accepts()}": p.meaning for p in algorithm.parameters},
    }
    return _entry(f"{algorithm.name} (backend {algorithm.backend})", algorithm.summary, facts)


def _describe_enumerator(entry: Enumerator) -> str:
    facts = {
        "authors": entry.authors,
        "guarantee": entry.guarantee,
        "running time": entry.running_time,
        "parameters": "none",
    }
    return _entry(f"{entry.name} (command {entry.command})", entry.summary, facts)


def _entry(title: str, summary: str, facts: dict[str, str]) -> str:
    lines = (f"{name}: {words}" for name, words in facts.items() if words)
    return "\n    ".join([title, summary, *lines])

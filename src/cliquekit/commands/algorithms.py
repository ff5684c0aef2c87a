"""`cliquekit algorithms`."""

from typing import Annotated

import typer

from cliquekit.combinatorial.listing.algorithms import ENUMERATORS
from cliquekit.plans.registry import algorithms_for, all_algorithms
from cliquekit.terminal.catalog import describe_algorithm, describe_enumerator
from cliquekit.terminal.plugins import Plugins


def algorithms(
    plugins: Plugins,
    problem: Annotated[str | None, typer.Argument(metavar="[PROBLEM]")] = None,
) -> None:
    """List the algorithms with their authors, guarantees, running times and parameters."""
    entries = [describe_enumerator(e) for e in ENUMERATORS if problem in (None, e.command)]
    if problem is None or not entries:
        listed = all_algorithms() if problem is None else algorithms_for(problem)
        entries[:0] = map(describe_algorithm, listed)
    print("\n\n".join(entries))

"""The densest set of every size."""

from __future__ import annotations

from contextlib import suppress
from functools import partial

from cliquekit._native import Stopped
from cliquekit.combinatorial.quasi_clique.edge_bounds import by_degrees
from cliquekit.combinatorial.quasi_clique.ladder import Ladder
from cliquekit.combinatorial.quasi_clique.solve import FIRST_WORK, GROWTH
from cliquekit.graph.core import Vertices, degrees
from cliquekit.problems.densest_k_subgraph import DensestKSubgraph
from cliquekit.problems.run import Run


def densest_sets(largest: DensestKSubgraph, run: Run) -> list[tuple[Vertices, int]]:
    """Return the best set and a bound on its edges, for each size from 1 to that of the problem."""
    graph, top, ladder = largest.graph._adjacency, largest.size, None
    with suppress(Stopped):
        ladder = Ladder(graph, top, run)
        _climb_until_proved(ladder, run)
    sizes = range(1, top + 1)
    if ladder is not None and ladder.has_sets:
        ladder.pass_bounds_up()
        return [(ladder.witness(size, False), ladder.bound(size, False)) for size in sizes]
    hubs, bounds = largest._trivial_solution(), by_degrees(degrees(graph), top)
    assert hubs is not None
    return [(hubs[:size], int(bounds[size - 1])) for size in sizes]


def _climb_until_proved(ladder: Ladder, run: Run) -> None:
    work, unfinished = FIRST_WORK, 0
    while still_open := ladder.climb(ladder.top, work):
        run.progress = partial(str, f"{ladder.top - still_open} of {ladder.top} sizes proved")
        if ladder.unfinished == unfinished:
            run.warn("for some sizes, the core that the bounds leave is too large to search")
            run.stopped_by = "size"
            return
        ladder.add_load_bounds()
        work, unfinished = GROWTH * work, ladder.unfinished

"""The native algorithms for edge-clique partitions."""

from __future__ import annotations

from functools import partial

import numpy as np

from cliquekit._native import PRICE_UNIT
from cliquekit.combinatorial.cover.clusters import ClusterKernel
from cliquekit.combinatorial.cover.prices import Priced, find_prices, list_profitable
from cliquekit.combinatorial.cover.steps import COVER_STEPS, settle_for_local_search, spend_steps
from cliquekit.combinatorial.set_cover.choice import SetChoice, Settle
from cliquekit.problems import EdgeCliquePartition
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.run import Run

_FEW_ENTRIES = 20_000
_FEW_ENTRIES_PER_EDGE = 6
_FIRST_WORK_PER_EDGE = 200


def pack_cliques(clusters: ClusterKernel, run: Run, settle: Settle) -> bool:
    """List the cliques that matter, and settle their packing. False if they are too many."""
    edges = clusters.graph.edge_count
    free = np.zeros(clusters.graph.size, np.int64)
    every = list_profitable(clusters, free, 0, run, _FEW_ENTRIES + _FEW_ENTRIES_PER_EDGE * edges)
    if every.complete:
        _pack(clusters, every, 0, run, settle)
        return True
    prices = find_prices(clusters, run)
    depth = 1
    while prices is not None and run.is_open():
        # Only these cliques can be in a partition that is worth more than `beyond`.
        beyond = max(clusters.value, clusters.bound - depth)
        useful = list_profitable(
            clusters, prices, (beyond + 1) * PRICE_UNIT - int(prices.sum()), run
        )
        if not useful.complete:
            return False
        _pack(clusters, useful, beyond, run, settle)
        depth *= 2
    return True


def _pack(clusters: ClusterKernel, listed: Priced, beyond: int, run: Run, settle: Settle) -> None:
    run.count("sets", listed.cliques.size)
    choice = SetChoice(listed.cliques, clusters.graph.size, run, listed.values)
    offered = -1

    def report() -> bool:
        nonlocal offered
        if choice.value > offered:
            offered = choice.value
            clusters.offer_cliques(listed.cliques.take(choice.chosen()))
        clusters.tighten(max(choice.bound, beyond))
        return run.is_open() and choice.bound > beyond

    settle(choice, report)


def start_clusters(problem: EdgeCliquePartition, run: Run) -> ClusterKernel:
    clusters = ClusterKernel(problem, run)
    if run.is_open():
        clusters.advance(_FIRST_WORK_PER_EDGE * clusters.graph.edge_count)
    return clusters


def price_and_pack(problem: EdgeCliquePartition, run: Run) -> None:
    clusters = start_clusters(problem, run)
    settle = partial(SetChoice.solve, beside=[clusters])
    if run.is_open() and not pack_cliques(clusters, run, settle):
        settle_for_local_search(clusters, clusters.graph.edge_count, run)


def anneal(problem: EdgeCliquePartition, run: Run, steps: int | None = None) -> None:
    clusters = ClusterKernel(problem, run)
    spend_steps(clusters, clusters.graph.edge_count, run, steps)
    if run.is_open():
        run.stopped_by = "steps"


BRANCH_AND_CUT = Algorithm(
    "branch-and-cut",
    "combinatorial",
    (EdgeCliquePartition.name,),
    price_and_pack,
    summary="column generation, then a parallel search for a packing of cliques with LP bounds",
    authors="cliquekit",
)
ANNEALING = Algorithm(
    "annealing",
    "heuristic",
    (EdgeCliquePartition.name,),
    anneal,
    summary="simulated annealing that moves vertices between cliques, and splits cliques",
    authors="cliquekit",
    parameters=(COVER_STEPS,),
)

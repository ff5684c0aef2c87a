"""The additive and the subtractive heuristic (3.2.3)."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from cliquekit import _native
from cliquekit.combinatorial.named.stahl.sizes import open_sizes
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.quasi_clique import QuasiClique
from cliquekit.problems.run import Run

# Each test for a cut vertex may search all that is left. While that is more than this, and more
# than any solution, the test is skipped, as the text suggests.
_SPARE_FROM = 2_000


def additive(problem: QuasiClique, run: Run) -> None:
    grow(problem, run, open_sizes(problem, run))


def subtractive(problem: QuasiClique, run: Run) -> None:
    shrink(problem, run, open_sizes(problem, run))


def grow(problem: QuasiClique, run: Run, required: NDArray[np.int64]) -> None:
    graph = problem.graph._adjacency
    run.offer(_native.additive(graph, required, problem.connected, run.control))


def shrink(problem: QuasiClique, run: Run, required: NDArray[np.int64]) -> None:
    graph, spare_from = problem.graph._adjacency, max(_SPARE_FROM, len(required))
    run.offer(_native.subtractive(graph, required, problem.connected, spare_from, run.control))


ADDITIVE = Algorithm(
    "additive",
    "heuristic",
    (QuasiClique.name,),
    additive,
    summary="grows a set by the vertex with most neighbours in it",
    authors="Stahl",
    running_time="O(m log n)",
    one_pass=True,
)
SUBTRACTIVE = Algorithm(
    "subtractive",
    "heuristic",
    (QuasiClique.name,),
    subtractive,
    summary="deletes a vertex of least degree, sparing cut vertices if connected",
    authors="Stahl",
    running_time="O(m log n); up to O(n·m) if the set must be connected",
    one_pass=True,
)

"""The named greedy algorithms. They run on the graph as it is given, without data reduction."""

from __future__ import annotations

import math

from cliquekit import _native
from cliquekit._native import Adjacency, Conflicts
from cliquekit.combinatorial.partition.bounds import greedy_clique
from cliquekit.combinatorial.partition.presolve import conflicts_of
from cliquekit.combinatorial.partition.starts import largest_first
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.problems import Clique, CliquePartition, Coloring
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.partition import FewestPartsProblem, Parts, count_parts
from cliquekit.problems.run import Run


def dsatur(problem: FewestPartsProblem, run: Run) -> None:
    conflicts = conflicts_of(problem, run)
    run.offer(_native.dsatur(conflicts, run.control))
    run.tighten(len(greedy_clique(conflicts, run.control)))


def greedy(problem: CliquePartition, run: Run) -> None:
    conflicts = conflicts_of(problem, run)
    if run.target is not None and count_parts(rest := largest_first(conflicts)) <= run.target:
        run.offer(rest)  # what a run gives that is stopped before its first clique
    else:
        run.offer(maximum_clique_parts(problem.graph._adjacency, run))
    run.tighten(len(greedy_clique(conflicts, run.control)))


def maximum_clique_parts(graph: Adjacency, run: Run) -> Parts:
    """Take a maximum clique, remove it, and repeat. If the run stops, first fit places the rest."""
    taken = _native.take_maximum_cliques(graph, run.threads, vector_path(), run.control)
    return largest_first(Conflicts(graph, True), taken)


def _greedy_ratio(problem: CliquePartition) -> float:
    return 1 + math.log(max(Clique(problem.graph)._trivial_bound(), 1))


DSATUR = Algorithm(
    "dsatur",
    "heuristic",
    (CliquePartition.name, Coloring.name),
    dsatur,
    summary="places next the vertex that is barred from the most parts",
    authors="Brélaz",
    running_time="O(n² + m) at most",
    guarantee="at most Δ + 1 colours, and two on a bipartite graph",
    one_pass=True,
)
GREEDY = Algorithm(
    "greedy",
    "heuristic",
    (CliquePartition.name,),
    greedy,
    summary="takes a maximum clique, removes it, and repeats",
    authors="Johnson; Lovász, as greedy set cover",
    running_time="one exact clique search for each part",
    guarantee="at most 1 + ln ω times the optimum, where ω is the size of a maximum clique",
    ratio=_greedy_ratio,
)

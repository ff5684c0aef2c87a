"""What `auto` tries first: the exact polynomial algorithms of the graph classes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeGuard

import numpy as np

from cliquekit.combinatorial.clique.branch_and_bound import search_pieces
from cliquekit.combinatorial.clique.presolve import presolve_clique
from cliquekit.combinatorial.portfolio import WORK_IN_A_SECOND
from cliquekit.graph.classes import CLASSES, membership
from cliquekit.graph.core import Graph, degrees
from cliquekit.problems import Clique, IndependentSet, Problem
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.run import Run
from cliquekit.problems.subset import HeaviestSubsetProblem

# `unit-disk` takes about this long for each pair of neighbours of each vertex.
_SECONDS_FOR_A_WEDGE = 4e-9
_SMALL_FLOW = 20_000  # edges
_WAYS = {
    "chordal": "a perfect elimination order solves it in linear time",
    "bipartite": "its two sides and a matching solve it",
    "co-bipartite": "its two cliques and a matching in the complement solve it",
}


def class_algorithms() -> Iterator[Algorithm]:
    from cliquekit.combinatorial.classes.chordal import CHORDAL

    yield CHORDAL

    from cliquekit.combinatorial.classes.bipartite import BIPARTITE, CO_BIPARTITE

    yield from (BIPARTITE, CO_BIPARTITE)


def solve_if_easy(problem: Problem, run: Run) -> bool:
    """Solve the problem if the class of its graph makes that easy, and tell whether it does."""
    if not run.presolve:
        return False
    for name in CLASSES:
        if name == "chordal" and _is_mostly_unstored(problem.graph):
            continue
        if membership(problem.graph, name, run.control).holds:
            if _needs_a_large_flow(problem, name) and _reduction_settles(problem, run):
                run.explain(f"the graph is {name}, and reduction leaves nothing for a flow")
                return True
            run.explain(f"the graph is {name}, so {_WAYS[name]}")
            next(each for each in class_algorithms() if each.name == name).solve(run)
            return True
    has_model = problem.graph._model is not None
    return has_model and isinstance(problem, Clique) and _solve_disks(problem, run)


def _needs_a_large_flow(problem: Problem, name: str) -> TypeGuard[HeaviestSubsetProblem]:
    kind = {"bipartite": IndependentSet, "co-bipartite": Clique}.get(name)
    weighted = kind is not None and isinstance(problem, kind) and problem._options()["weighted"]
    return weighted and problem.graph._stored.edge_count > _SMALL_FLOW


def _reduction_settles(problem: HeaviestSubsetProblem, run: Run) -> bool:
    """The rules end in a flow too, but on less, and leave a fair bound if the run is stopped."""
    with presolve_clique(problem, run):
        pass
    return not run.is_open()


def _is_mostly_unstored(graph: Graph) -> bool:
    """`chordal` visits each edge, while reduction would see only the few that are missing."""
    return graph.edge_count > 1_000_000 + 64 * graph._stored.edge_count


def _solve_disks(problem: Clique, run: Run) -> bool:
    """The general search mostly ends long before `unit-disk` would, but not always."""
    from cliquekit.combinatorial.classes.unit_disk import UNIT_DISK

    if UNIT_DISK.refusal(problem):
        return False
    seconds = _SECONDS_FOR_A_WEDGE * float(np.square(degrees(problem.graph._stored)).sum())
    if run.time_limit is not None and seconds > run.time_limit:
        run.explain("the graph has a disk model, but unit-disk would outlast the time limit")
        return False
    run.explain("the graph has a disk model: the search gets half the time that unit-disk takes")
    with presolve_clique(problem, run) as pieces:
        search_pieces(pieces, run, work=seconds / 2 * WORK_IN_A_SECOND)
    if run.is_open():
        run.check()
        run.explain("that was not enough, so unit-disk goes on from its best clique")
        UNIT_DISK.solve(run)
    return True

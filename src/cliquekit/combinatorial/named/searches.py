"""The exact searches for a clique: naive, MCQ, MCS in two forms, and branching on least degree."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import TypeAlias

from cliquekit import _native
from cliquekit._native import Adjacency, Control, Representation, TreeOutcome
from cliquekit.combinatorial.named.clique_run import (
    clique_run,
    floor_size,
    goal_size,
    refuse_weights,
)
from cliquekit.combinatorial.named.walks import run_kls
from cliquekit.graph.core import Graph, pairs
from cliquekit.graph.memory import require_memory
from cliquekit.problems import Clique
from cliquekit.problems.algorithm import Algorithm, Parameter
from cliquekit.problems.run import Run

_Search: TypeAlias = Callable[[Adjacency, bool, Representation, int, int, Control], TreeOutcome]

_NEARLY_COMPLETE = 0.97
# Up to this size a matrix takes 8 MB, and from this density on no more than the lists.
_SMALL, _DENSE = 8_192, 1 / 32
_BYTES_FOR_A_CANDIDATE = 12


def _solve(
    search: _Search, problem: Clique, run: Run, start: str = "none", representation: str = "auto"
) -> None:
    with clique_run(problem, run):
        if start == "kls":
            # The number of starts is that of Obata 3.3.4.
            starts = 20 * math.sqrt(problem.graph.vertex_count) * _density(problem.graph) ** 3
            run_kls(problem, run, max(math.ceil(starts), 1))
        if not run.target_decided():
            _search(search, problem, run, representation)


def _search(search: _Search, problem: Clique, run: Run, representation: str) -> None:
    graph = problem.graph
    form = _choose_representation(graph, representation)
    if search is not _native.mcs_low_memory:
        # There is a level for each vertex of a clique, with some of its neighbours.
        depth, width = int(run.bound or 0), int(problem._trivial_bound())
        candidates = min(depth * (2 * width - depth) // 2, 2 * graph.edge_count)
        what = "mcs-low-memory would fit, but the levels of this search"
        require_memory(_BYTES_FOR_A_CANDIDATE * candidates, what)
    side = graph._sparser_side(run.control)
    outcome = search(*side, form, floor_size(run), goal_size(run), run.control)
    run.offer(outcome.best)
    run.tighten(outcome.bound)
    run.count("nodes", outcome.nodes)
    if outcome.colorings:
        run.count("colorings", outcome.colorings)
    run.count("state_bytes", outcome.state_bytes)


def _choose_representation(graph: Graph, name: str) -> Representation:
    size, density = graph.vertex_count, _density(graph)
    if name == "auto":
        name = "matrix" if size <= _SMALL or density >= _DENSE else "lists"
        name = "complement-lists" if density > _NEARLY_COMPLETE else name
    needed = {
        "matrix": size * size // 8,
        "lists": 8 * graph.edge_count,
        "complement-lists": 8 * (pairs(size) - graph.edge_count),
    }
    require_memory(needed[name], f"the representation {name} of this graph")
    return Representation[name.replace("-", "_")]


def _density(graph: Graph) -> float:
    return graph.edge_count / max(pairs(graph.vertex_count), 1)


def _described(
    search: _Search,
    summary: str,
    authors: str,
    running_time: str,
    parameters: tuple[Parameter, ...] = (),
) -> Algorithm:
    return Algorithm(
        search.__name__.replace("_", "-"),
        "combinatorial",
        (Clique.name,),
        partial(_solve, search),
        summary=summary,
        parameters=parameters,
        refusal=refuse_weights,
        authors=authors,
        running_time=running_time,
    )


_MCS = (
    Parameter("start", "the heuristic that gives a first clique; by default none", ("none", "kls")),
    Parameter(
        "representation",
        "how the graph is held; all give the same nodes",
        ("auto", "matrix", "lists", "complement-lists"),
    ),
)
SEARCHES = [
    _described(
        _native.naive,
        "depth-first search that prunes only when too few candidates are left",
        "Carraghan and Pardalos",
        "O*(2^n)",
    ),
    _described(
        _native.mcq,
        "branch and bound with a greedy colouring as bound and order",
        "Tomita and Seki",
        "O*(2^n)",
    ),
    _described(
        _native.mcs,
        "MCQ with re-colouring, and a fixed order that starts from least degrees",
        "Tomita, Sutani, Higashi, Takahashi and Wakatsuki",
        "O*(2^n); the search state takes O(n·ω) memory",
        _MCS,
    ),
    _described(
        _native.mcs_low_memory,
        "MCS that stores only what each level removed, and colours anew for each branch",
        "Obata",
        "O*(2^n), about twice that of mcs; the search state takes O(n) memory",
        _MCS,
    ),
    _described(
        _native.min_degree_branching,
        "branches on a vertex of least degree until only paths and cycles of edges are missing",
        "after Tarjan and Trojanowski, as in Täubig's lectures",
        "O*(1.3803^n)",
    ),
]

"""Every problem and every algorithm. The commands, `auto` and the contract tests all read this."""

from __future__ import annotations

from cliquekit.combinatorial.clique.branch_and_bound import ORDERS, branch_and_bound
from cliquekit.combinatorial.clique.local_search import local_search
from cliquekit.dispatch import table_classes, table_cover, table_named, table_partition
from cliquekit.errors import InputError
from cliquekit.problems import (
    Clique,
    CliquePartition,
    Coloring,
    DensestKSubgraph,
    IndependentSet,
    Problem,
    QuasiClique,
)
from cliquekit.problems.algorithm import (
    BUDGETED,
    EXPONENTIAL,
    Algorithm,
    Parameter,
    Probability,
    Selection,
    deferred,
)

PROBLEMS: dict[str, type[Problem]] = {
    kind.name: kind
    for kind in (Clique, IndependentSet, QuasiClique, DensestKSubgraph, CliquePartition, Coloring)
} | {kind.name: kind for kind in table_cover.PROBLEMS}
BACKENDS = ("auto", "combinatorial", "cpsat", "pulp", "heuristic")

_HEAVIEST_SUBSET = (Clique.name, IndependentSet.name)
_DENSE_SUBSET = (QuasiClique.name, DensestKSubgraph.name)
_STEPS = Parameter("steps", "the budget; by default 2 million, or the time limit")

# The first entry for a problem and a backend is the default.
ALGORITHMS = [
    Algorithm(
        "branch-and-bound",
        "combinatorial",
        _HEAVIEST_SUBSET,
        branch_and_bound,
        exact=True,
        summary="data reduction, then a parallel search on bitsets with colour and MaxSAT bounds",
        authors="cliquekit, after Li, Jiang and Manyà; Tavares; Xiao and Nagamochi",
        running_time=EXPONENTIAL,
        parameters=(Parameter("order", "the vertex order on a dense graph", ORDERS),),
    ),
    Algorithm(
        "local-search",
        "heuristic",
        _HEAVIEST_SUBSET,
        local_search,
        exact=False,
        summary="data reduction, then tabu search, or annealing for sparse independent sets",
        authors="cliquekit, after Wu, Hao and Glover; Pullan and Hoos",
        running_time=BUDGETED,
        parameters=(_STEPS,),
    ),
    Algorithm(
        "size-ladder",
        "combinatorial",
        _DENSE_SUBSET,
        deferred("combinatorial.quasi_clique.solve", "size_ladder"),
        exact=True,
        summary="bounds the most edges for each size in turn, by a parallel search in a small core",
        authors="cliquekit",
        running_time=EXPONENTIAL,
    ),
    Algorithm(
        "swap-search",
        "heuristic",
        _DENSE_SUBSET,
        deferred("combinatorial.quasi_clique.solve", "swap_search"),
        exact=False,
        summary="tabu search that swaps vertices, at one size after the other",
        authors="cliquekit",
        running_time=BUDGETED,
        parameters=(_STEPS,),
    ),
    Algorithm(
        "packing-model",
        "cpsat",
        _HEAVIEST_SUBSET,
        deferred("models.clique.solve", "solve_with_cpsat"),
        exact=True,
        summary="a variable per vertex, and at most one from each set of conflicting vertices",
        authors="cliquekit; the solver is Google's CP-SAT",
        running_time=EXPONENTIAL,
    ),
    Algorithm(
        "packing-model",
        "pulp",
        _HEAVIEST_SUBSET,
        deferred("models.clique.solve", "solve_with_pulp"),
        exact=True,
        summary="the same model as an integer program, solved by HiGHS",
        authors="cliquekit; HiGHS is by Huangfu, Hall and others",
        running_time=EXPONENTIAL,
    ),
    Algorithm(
        "delta",
        "combinatorial",
        (QuasiClique.name,),
        deferred("combinatorial.named.stahl.delta", "delta"),
        exact=True,
        summary="enumeration of the connected sets around pivot vertices; for --connected",
        authors="Stahl",
        running_time="exponential in the size of the set, to a base of about the degree",
        parameters=(
            Parameter(
                "order",
                "the order of pivots and neighbours; by default score",
                ("none", "degree", "degeneracy", "score"),
            ),
            Selection(
                "bounds",
                "the bounds that prune; by default 3.3,3.4",
                ("3.1", "3.2", "3.3", "3.4", "3.5", "3.6"),
            ),
            Parameter(
                "lower_bound",
                "the heuristic that runs first; by default subtractive",
                ("none", "additive", "subtractive"),
            ),
        ),
        refusal=lambda problem: (
            None
            if problem.connected
            else "searches connected sets only; add --connected, or use the backend auto"
        ),
    ),
    Algorithm(
        "h-index",
        "heuristic",
        (QuasiClique.name,),
        deferred("combinatorial.named.stahl.h_index", "h_index"),
        exact=False,
        summary="subsets of the vertices of high degree, and colour coding for the rest",
        authors="Stahl; colour coding by Alon, Yuster and Zwick",
        running_time="exponential in the h-index and in the size of the set",
        guarantee="a finished run is optimal with probability 1 − error; that is no bound",
        parameters=(
            Probability("error", "the chance that a finished run misses; by default 0.01"),
            Parameter("steps", "the budget; by default 500,000, or the time limit"),
        ),
        refusal=lambda problem: (
            "may find a set that is not connected; drop --connected, or use delta"
            if problem.connected
            else None
        ),
    ),
    Algorithm(
        "additive",
        "heuristic",
        (QuasiClique.name,),
        deferred("combinatorial.named.stahl.greedy", "additive"),
        exact=False,
        summary="grows a set by the vertex with most neighbours in it",
        authors="Stahl",
        running_time="O(m log n)",
        one_pass=True,
    ),
    Algorithm(
        "subtractive",
        "heuristic",
        (QuasiClique.name,),
        deferred("combinatorial.named.stahl.greedy", "subtractive"),
        exact=False,
        summary="deletes a vertex of least degree, sparing cut vertices if connected",
        authors="Stahl",
        running_time="O(m log n); up to O(n·m) if the set must be connected",
        one_pass=True,
    ),
    Algorithm(
        "edge-model",
        "cpsat",
        _DENSE_SUBSET,
        deferred("models.quasi_clique.solve", "solve_with_cpsat"),
        exact=True,
        summary="a variable per vertex, edge and size, and a flow if the set must be connected",
        authors="cliquekit; the solver is Google's CP-SAT",
        running_time=EXPONENTIAL,
    ),
    Algorithm(
        "edge-model",
        "pulp",
        _DENSE_SUBSET,
        deferred("models.quasi_clique.solve", "solve_with_pulp"),
        exact=True,
        summary="the same model as an integer program, solved by HiGHS",
        authors="cliquekit; HiGHS is by Huangfu, Hall and others",
        running_time=EXPONENTIAL,
    ),
    *table_partition.ALGORITHMS,
    *table_cover.ALGORITHMS,
    *table_named.ALGORITHMS,
    *table_classes.ALGORITHMS,
]


def problem_named(name: str) -> type[Problem]:
    if name not in PROBLEMS:
        raise InputError(f"unknown problem {name!r}; choose from {', '.join(PROBLEMS)}")
    return PROBLEMS[name]


def algorithms_for(problem: str) -> list[Algorithm]:
    return [algorithm for algorithm in ALGORITHMS if problem in algorithm.problems]


def native_algorithm(problem: str) -> Algorithm:
    """Return the search that `auto` starts from."""
    return next(algorithm for algorithm in ALGORITHMS if problem in algorithm.problems)


def find_algorithm(problem: str, backend: str, name: str | None) -> Algorithm | None:
    """Return the algorithm that was asked for, or None if the choice is left to `auto`."""
    if backend not in BACKENDS:
        raise InputError(f"unknown backend {backend!r}; choose from {', '.join(BACKENDS)}")
    if backend == "auto" and name is None:
        return None
    every = algorithms_for(problem)
    named = [algorithm for algorithm in every if name in (None, algorithm.name)]
    if not named:
        names = ", ".join(dict.fromkeys(algorithm.name for algorithm in every))
        raise InputError(f"{problem} has no algorithm {name!r}; choose from {names}")
    for algorithm in named:
        if backend in ("auto", algorithm.backend):
            return algorithm
    backends = " or ".join(algorithm.backend for algorithm in named)
    raise InputError(f"{name} runs on the backend {backends}, not on {backend}")

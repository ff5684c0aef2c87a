"""The entries of the table of algorithms for colouring and clique partition."""

from __future__ import annotations

import math

from cliquekit.problems import Clique, CliquePartition, Coloring
from cliquekit.problems.algorithm import BUDGETED, EXPONENTIAL, Algorithm, Parameter, deferred

_BOTH = (CliquePartition.name, Coloring.name)
_STEPS = Parameter("steps", "the budget; by default 2 million, or the time limit")
_MODELS = {
    "by-density": "set-cover where conflicts are dense; then clauses, or on pulp assignment",
    "assignment": "a variable per vertex and colour, with a clique fixed and the colours ordered",
    "clauses": "asks whether k colours suffice, as clauses, from above and from below",
    "set-cover": "a variable per maximal clique or independent set, listed or priced",
}


def _greedy_ratio(problem: CliquePartition) -> float:
    return 1 + math.log(max(Clique(problem.graph)._trivial_bound(), 1))


ALGORITHMS = [
    Algorithm(
        "branch-and-bound",
        "combinatorial",
        _BOTH,
        deferred("combinatorial.partition.exact", "branch_and_bound"),
        exact=True,
        summary="data reduction, then dsatur-search and a native search for set cover in turns",
        authors="cliquekit, after Brélaz; Strash and Thompson",
        running_time=EXPONENTIAL,
    ),
    Algorithm(
        "dsatur-search",
        "combinatorial",
        _BOTH,
        deferred("combinatorial.partition.exact", "dsatur_search"),
        exact=True,
        summary="a parallel DSATUR branch and bound, with clique and Mycielski bounds",
        authors="Brélaz; Sewell; Hébrard and Katsirelos",
        running_time=EXPONENTIAL,
    ),
    Algorithm(
        "hybrid",
        "heuristic",
        _BOTH,
        deferred("combinatorial.partition.local_search", "hybrid"),
        exact=False,
        summary="data reduction, then iterated greedy, eviction and the memetic HEAD in turns",
        authors="cliquekit, after Culberson and Luo; Crombez and others; Moalic and Gondran",
        running_time=BUDGETED,
        parameters=(_STEPS,),
    ),
    Algorithm(
        "dsatur",
        "heuristic",
        _BOTH,
        deferred("combinatorial.partition.greedy", "dsatur"),
        exact=False,
        summary="places next the vertex that is barred from the most parts",
        authors="Brélaz",
        running_time="O(n² + m) at most",
        guarantee="at most Δ + 1 colours, and two on a bipartite graph",
        one_pass=True,
    ),
    Algorithm(
        "tabucol",
        "heuristic",
        _BOTH,
        deferred("combinatorial.partition.local_search", "tabucol"),
        exact=False,
        summary="tabu search for one part fewer, over and over",
        authors="Hertz and de Werra",
        running_time=BUDGETED,
        parameters=(_STEPS,),
    ),
    Algorithm(
        "macol",
        "heuristic",
        _BOTH,
        deferred("combinatorial.partition.local_search", "macol"),
        exact=False,
        summary="a memetic search with a crossover of several parents",
        authors="Lü and Hao",
        running_time=BUDGETED,
        parameters=(
            _STEPS,
            Parameter(
                "population", "the individuals on each thread; by default 20", limits=(2, 1000)
            ),
            Parameter(
                "depth", "the moves without a gain that end a tabu search; by default 100,000"
            ),
        ),
    ),
    Algorithm(
        "greedy",
        "heuristic",
        (CliquePartition.name,),
        deferred("combinatorial.partition.greedy", "greedy"),
        exact=False,
        summary="takes a maximum clique, removes it, and repeats",
        authors="Johnson; Lovász, as greedy set cover",
        running_time="one exact clique search for each part",
        guarantee="at most 1 + ln ω times the optimum, where ω is the size of a maximum clique",
        ratio=_greedy_ratio,
    ),
    *(
        Algorithm(
            name,
            backend,
            _BOTH,
            deferred("models.partition.solve", name.replace("-", "_")),
            exact=True,
            summary=summary,
            authors="cliquekit, after Mehrotra and Trick; Held, Cook and Sewell"
            if name in ("by-density", "set-cover")
            else "cliquekit, after Méndez-Díaz and Zabala",
            running_time=EXPONENTIAL,
        )
        for backend in ("cpsat", "pulp")
        for name, summary in _MODELS.items()
        if (backend, name) != ("pulp", "clauses")
    ),
]

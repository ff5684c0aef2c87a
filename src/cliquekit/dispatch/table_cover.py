"""The table's entries for clique covers, edge-clique partitions and biclique covers."""

from __future__ import annotations

from cliquekit.problems import BicliqueCover, CliqueCover, EdgeCliquePartition
from cliquekit.problems.algorithm import BUDGETED, EXPONENTIAL, Algorithm, Parameter, deferred

PROBLEMS = (CliqueCover, EdgeCliquePartition, BicliqueCover)

_COVERS = (CliqueCover.name, BicliqueCover.name)
_ALL = tuple(kind.name for kind in PROBLEMS)
_STEPS = Parameter("steps", "the budget; by default 2 million or 40 an edge, or the time limit")
_MODEL = Parameter(
    "model",
    "a variable per listed set, or a compact model; by default sets unless they are too many",
    ("auto", "sets", "compact"),
)


def _overlaps(problem: CliqueCover) -> str | None:
    reason = "lets cliques share edges; drop --disjoint, or use greedy or the backend auto"
    return reason if problem.disjoint else None


ALGORITHMS = [
    Algorithm(
        "branch-and-cut",
        "combinatorial",
        _COVERS,
        deferred("combinatorial.cover.solve", "branch_and_cut"),
        exact=True,
        summary="data reduction, then a parallel search for a set cover or packing with LP bounds",
        authors="cliquekit",
        running_time=EXPONENTIAL,
    ),
    Algorithm(
        "branch-and-cut",
        "combinatorial",
        (EdgeCliquePartition.name,),
        deferred("combinatorial.cover.solve_clusters", "branch_and_cut"),
        exact=True,
        summary="column generation, then a parallel search for a packing of cliques with LP bounds",
        authors="cliquekit",
        running_time=EXPONENTIAL,
    ),
    Algorithm(
        "rebuilding",
        "heuristic",
        _COVERS,
        deferred("combinatorial.cover.solve", "rebuild"),
        exact=False,
        summary="data reduction, then local search that covers a few edges anew; cheap LP bounds",
        authors="cliquekit",
        running_time=BUDGETED,
        parameters=(_STEPS,),
    ),
    Algorithm(
        "annealing",
        "heuristic",
        (EdgeCliquePartition.name,),
        deferred("combinatorial.cover.solve_clusters", "anneal"),
        exact=False,
        summary="simulated annealing that moves vertices between cliques, and splits cliques",
        authors="cliquekit",
        running_time=BUDGETED,
        parameters=(_STEPS,),
    ),
    Algorithm(
        "set-model",
        "cpsat",
        _ALL,
        deferred("models.cover.solve", "solve_with_cpsat"),
        exact=True,
        summary="set cover or packing over the cliques or bicliques, or else a compact model",
        authors="cliquekit; the solver is Google's CP-SAT",
        running_time=EXPONENTIAL,
        parameters=(_MODEL,),
    ),
    Algorithm(
        "set-model",
        "pulp",
        _ALL,
        deferred("models.cover.solve", "solve_with_pulp"),
        exact=True,
        summary="the same models as integer programs, solved by HiGHS",
        authors="cliquekit; HiGHS is by Huangfu, Hall and others",
        running_time=EXPONENTIAL,
        parameters=(_MODEL,),
    ),
    Algorithm(
        "gramm",
        "combinatorial",
        (CliqueCover.name,),
        deferred("combinatorial.named.gramm", "gramm"),
        exact=True,
        summary="data reduction with a search tree",
        authors="Gramm, Guo, Hüffner and Niedermeier",
        running_time="exponential; reduction leaves at most 2^k vertices if k cliques suffice",
        refusal=_overlaps,
    ),
    Algorithm(
        "kellerman",
        "heuristic",
        (CliqueCover.name,),
        deferred("combinatorial.cover.greedy", "kellerman"),
        exact=False,
        summary="Kellerman's keyword-conflict heuristic, with redundant cliques removed",
        authors="Kellerman; Kou, Stockmeyer and Wong",
        running_time="O(n·m²) at most",
        refusal=_overlaps,
        one_pass=True,
    ),
    Algorithm(
        "greedy",
        "heuristic",
        (CliqueCover.name,),
        deferred("combinatorial.cover.greedy", "greedy_cover"),
        exact=False,
        summary="takes a maximum clique, removes its edges, and repeats",
        authors="folklore",
        running_time="one exact clique search for each clique of the cover",
        one_pass=True,
    ),
    Algorithm(
        "greedy",
        "heuristic",
        (EdgeCliquePartition.name,),
        deferred("combinatorial.cover.greedy", "greedy_clusters"),
        exact=False,
        summary="takes a maximum clique, removes it, and repeats",
        authors="Dessmark, Jansson, Lingas, Lundell and Persson",
        running_time="one exact clique search for each part",
        guarantee="keeps at least half as many edges as an optimum, and cuts at most twice as many",
        ratio=lambda problem: 2,
        one_pass=True,
    ),
]

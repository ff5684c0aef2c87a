"""The plans for μ-cliques and densest k-subgraphs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial

from cliquekit.combinatorial.quasi_clique.goals import QuasiCliqueProblem
from cliquekit.combinatorial.quasi_clique.solve import SIZE_LADDER, SWAP_SEARCH
from cliquekit.plans.conditions import solve_with_members
from cliquekit.plans.plan import FormulationClass, PictureStyle, Plan
from cliquekit.problems import DensestKSubgraph, QuasiClique
from cliquekit.problems.algorithm import MODEL_BACKENDS, Algorithm
from cliquekit.problems.run import Run
from cliquekit.problems.subsolver import Subsolver

_PASSES_BEFORE_A_MODEL = 2
_PASSES_OF_A_HEURISTIC = 6


def _algorithms() -> Iterator[Algorithm]:
    yield from (SIZE_LADDER, SWAP_SEARCH)

    from cliquekit.combinatorial.named.stahl import delta, greedy, h_index

    yield from (delta.DELTA, h_index.H_INDEX, greedy.ADDITIVE, greedy.SUBTRACTIVE)

    from cliquekit.models.quasi_clique.solve import EDGE_MODELS

    yield from EDGE_MODELS


def _formulation() -> FormulationClass:
    from cliquekit.models.quasi_clique.complete import QuasiCliqueFormulation

    return QuasiCliqueFormulation


def _solve_anchored(problem: QuasiCliqueProblem, run: Run, solver: Subsolver) -> None:
    """Each backend's way to a set that must hold given vertices."""
    from cliquekit.combinatorial.quasi_clique.anchored import AnchoredSearch

    solver.require_default("include")
    by_model, heuristic = solver.backend in MODEL_BACKENDS, solver.backend == "heuristic"
    if by_model and not run.presolve:
        solver.solve_model()
        return
    search, passes = AnchoredSearch(problem, run), math.inf
    if by_model or (heuristic and run.time_limit is None):
        passes = _PASSES_BEFORE_A_MODEL if by_model else _PASSES_OF_A_HEURISTIC
    if solver.backend == "auto":
        run.explain("the native search keeps the included vertices")
    while run.is_open() and passes and search.advance(prove=not by_model and not heuristic):
        run.check()
        passes -= 1
    if run.is_open() and not solver.solve_model():
        run.check()
        run.stopped_by = "steps" if heuristic else "size"
        if not heuristic:
            run.warn("the core that the bounds leave is too large for the exact search")


def _cluster_refusal(problem: QuasiCliqueProblem) -> str | None:
    reason = f"{problem.name} with vertices to include; a checkpoint alone works"
    return reason if problem._options().get("include") else None


PLANS = [
    Plan(
        problem,
        SIZE_LADDER,
        _algorithms,
        _formulation,
        picture,
        constraints=partial(solve_with_members, anchored=_solve_anchored),
        resumes=True,
        cluster_refusal=_cluster_refusal,
    )
    for problem, picture in (
        (QuasiClique, PictureStyle("clique", "vertex", "vertices")),
        (DensestKSubgraph, PictureStyle("clique", "edge", "edges")),
    )
]

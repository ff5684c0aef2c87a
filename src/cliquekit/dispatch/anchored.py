"""Each backend's way to a μ-clique or densest k-subgraph that must hold given vertices."""

from __future__ import annotations

import math

from cliquekit.combinatorial.quasi_clique.anchored import AnchoredSearch
from cliquekit.combinatorial.quasi_clique.goals import DenseProblem
from cliquekit.dispatch.inner import Inner
from cliquekit.problems.run import Run

_PASSES_BEFORE_A_MODEL = 2
_PASSES_OF_A_HEURISTIC = 6


def solve_anchored(problem: DenseProblem, run: Run, inner: Inner) -> None:
    inner.require_default("include")
    by_model, heuristic = inner.backend in ("cpsat", "pulp"), inner.backend == "heuristic"
    if by_model and not run.presolve:
        inner.model()
        return
    search, passes = AnchoredSearch(problem, run), math.inf
    if by_model or (heuristic and run.time_limit is None):
        passes = _PASSES_BEFORE_A_MODEL if by_model else _PASSES_OF_A_HEURISTIC
    if inner.backend == "auto":
        run.explain("the native search keeps the included vertices")
    while run.is_open() and passes and search.advance(prove=not by_model and not heuristic):
        run.check()
        passes -= 1
    if run.is_open() and not inner.model():
        run.check()
        run.stopped_by = "steps" if heuristic else "size"
        if not heuristic:
            run.warn("the core that the bounds leave is too large for the exact search")

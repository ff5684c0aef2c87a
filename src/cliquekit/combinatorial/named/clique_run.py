"""What the named algorithms for cliques need of a run."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from cliquekit._native import color_in_order
from cliquekit.graph.core import degrees
from cliquekit.problems import Clique, Problem
from cliquekit.problems.partition import count_parts
from cliquekit.problems.run import Run, describe_progress


def goal_size(run: Run) -> int:
    """Return the size of a clique that ends the run."""
    beyond = run.problem.graph.vertex_count + 1
    return beyond if run.target is None else min(max(math.ceil(run.target), 0), beyond)


def floor_size(run: Run) -> int:
    """Only larger cliques are of use. A search that finds none has proved this bound."""
    return max(int(run.value or 0), 0 if run.target is None else goal_size(run) - 1)


@contextmanager
def clique_run(problem: Clique, run: Run) -> Iterator[None]:
    """Give the run a first bound, and show the size that native code reports as it goes.

    The bound is a greedy colouring by falling degree (Welsh and Powell). It prunes no search.
    """
    stored, complemented = problem.graph._stored, problem.graph._complemented
    order = np.argsort(degrees(stored) * (1 if complemented else -1), kind="stable")
    colors = color_in_order(stored, complemented, order.astype(np.int32), run.control)
    run.tighten(count_parts(colors))
    run.progress = lambda: describe_progress(max(run.value or 0, int(run.control.gain)), run.bound)
    try:
        yield
    finally:
        run.progress, run.control.gain = None, 0


def refuse_weights(problem: Problem) -> str | None:
    reason = "counts vertices and knows no weights; drop --weighted, or use the backend auto"
    return reason if problem._options().get("weighted") else None


def refuse_without_disks(problem: Problem) -> str | None:
    model = problem.graph._model
    if model is None or model.graph_class != "unit-disk":
        return "needs a disk model, and this graph has none; read a .udg file or call disk_graph"
    return refuse_weights(problem)

"""A maximum clique of equal disks, by a matching for each edge (Clark, Colbourn and Johnson)."""

from __future__ import annotations

from cliquekit._native import TwoCliques
from cliquekit.combinatorial.named.clique_run import (
    clique_run,
    floor_size,
    goal_size,
    refuse_without_disks,
)
from cliquekit.graph.disks import DiskModel
from cliquekit.problems import Clique
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.run import Run


def unit_disk(problem: Clique, run: Run) -> None:
    model, goal = problem.graph._model, goal_size(run)
    assert isinstance(model, DiskModel)
    with clique_run(problem, run):
        cliques = TwoCliques(problem.graph._stored, floor_size(run), run.control)
        try:
            cliques.search_lenses(model.points.ravel(), model.diameter, goal, run.control)
        finally:
            run.offer(cliques.best())
            run.count("matchings", cliques.matchings)
        if cliques.floor < goal:
            run.tighten(cliques.floor)


UNIT_DISK = Algorithm(
    "unit-disk",
    "combinatorial",
    (Clique.name,),
    unit_disk,
    summary="a matching in the lens between the ends of each edge; needs a disk model",
    refusal=refuse_without_disks,
    one_pass=True,
    authors="Clark, Colbourn and Johnson",
    guarantee="optimal",
    running_time="O(m·Δ³) for the largest degree Δ",
)

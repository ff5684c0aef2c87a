"""Pirwani and Salavatipour's clique partition of equal disks (Schrage 4.2.1).

A grid with cells of k = ⌈16/ε⌉ diameters is shifted at random, and each cell is solved exactly. The
grid cuts a clique of the optimum with probability 2/k at most, so the best of ⌈log n⌉ shifts is
within 1 + ε with high probability. That is no proof, and so it gives no bound.
"""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass
from random import Random

import numpy as np

from cliquekit._native import Conflicts, Stopped
from cliquekit.combinatorial.named.clique_run import refuse_without_disks
from cliquekit.combinatorial.partition import starts
from cliquekit.combinatorial.partition.bounds import greedy_clique
from cliquekit.combinatorial.partition.exact import NativeMethods
from cliquekit.combinatorial.partition.pieces import renumbered
from cliquekit.combinatorial.partition.presolve import presolve_partition
from cliquekit.combinatorial.partition.rounds import in_rounds
from cliquekit.combinatorial.portfolio import step_budget
from cliquekit.graph.core import Graph, Vertices
from cliquekit.graph.disks import DiskModel
from cliquekit.graph.sets import Sets
from cliquekit.problems import CliquePartition
from cliquekit.problems.algorithm import DEFAULT_STEPS, Algorithm, Parameter, Positive
from cliquekit.problems.partition import Parts, count_parts
from cliquekit.problems.run import Run

_FIRST_STEPS = 30_000


def pirwani_salavatipour(
    problem: CliquePartition, run: Run, epsilon: float = 1, steps: int | None = None
) -> None:
    """All shifts get a small budget for each cell, then those that may still win a larger one."""
    graph, model = problem.graph, problem.graph._model
    assert isinstance(model, DiskModel)
    if not graph.vertex_count:
        return
    run.tighten(len(greedy_clique(Conflicts(graph._stored, True), run.control)))
    side, random = math.ceil(16 / epsilon), Random(run.seed)
    shifts = max(math.ceil(math.log2(graph.vertex_count)), 1)
    grids = [
        Grid(graph, model, side, (side * random.random(), side * random.random()))
        for _ in range(shifts)
    ]
    most = step_budget(steps, DEFAULT_STEPS, run)
    budget = int(min(_FIRST_STEPS, most))
    while True:
        for grid in grids:
            if run.is_open() and (run.value is None or grid.bound < run.value):
                grid.solve(run, budget)
        grids = [grid for grid in grids if grid.bound < (run.value or 0)]
        if not grids or not run.is_open():
            return
        if budget >= most:
            run.stopped_by = "steps"
            return
        budget = int(min(4 * budget, most))


@dataclass
class _Cell:
    vertices: Vertices
    parts: Parts
    value: int
    bound: int = 1


class Grid:
    """One shift. Its partition is valid at any time, since each cell starts with first fit."""

    def __init__(
        self, graph: Graph, model: DiskModel, side: int, shift: tuple[float, float]
    ) -> None:
        self._graph, self._model, self._side, self._shift = graph._stored, model, side, shift
        self._cells: list[_Cell] = []

    @property
    def bound(self) -> int:
        """No partition that keeps to the cells has fewer parts. Others may."""
        return sum(cell.bound for cell in self._cells)

    def solve(self, run: Run, steps: int) -> None:
        if not self._cells:
            self._split(run)
            run.count("shifts", 1)
            run.offer(self.parts())
        try:
            for cell in self._cells:
                if cell.bound < cell.value and not run.target_decided():
                    self._solve_cell(cell, run, steps)
                    run.check()
        finally:
            run.offer(self.parts())

    def parts(self) -> Parts:
        parts, used = np.empty(self._graph.size, np.int32), 0
        for cell in self._cells:
            parts[cell.vertices] = used + cell.parts
            used += cell.value
        return parts

    def _split(self, run: Run) -> None:
        with np.errstate(over="ignore"):
            places = np.floor(
                (self._model.points / self._model.diameter - self._shift) / self._side
            )
        columns, rows = (np.unique(line, return_inverse=True)[1] for line in places.T)
        numbers = np.unique(columns * len(rows) + rows, return_inverse=True)[1]
        cells = Sets.of_groups(numbers.astype(np.int32))
        for vertices in np.split(cells.members, cells.starts[1:-1]):
            run.check()
            inside = self._graph.induced(vertices, run.control)
            parts = starts.largest_first(Conflicts(inside, True))
            self._cells.append(_Cell(vertices, parts, count_parts(parts)))

    def _solve_cell(self, cell: _Cell, run: Run, steps: int) -> None:
        inside = self._graph.induced(cell.vertices, run.control)
        problem = CliquePartition(Graph(inside, range(inside.size)))
        aside = run.aside(problem)
        aside.offer(cell.parts)
        with suppress(Stopped), presolve_partition(problem, aside) as pieces:
            in_rounds(pieces, aside, lambda piece: NativeMethods(pieces, piece, aside).turns, steps)
        cell.parts = renumbered(aside.solution)
        cell.value, cell.bound = count_parts(cell.parts), max(cell.bound, int(aside.bound or 0))
        run.count("cells_proved", cell.bound == cell.value)


PIRWANI_SALAVATIPOUR = Algorithm(
    "pirwani-salavatipour",
    "heuristic",
    (CliquePartition.name,),
    pirwani_salavatipour,
    summary="solves each cell of a randomly shifted grid exactly; needs a disk model",
    parameters=(
        Positive("epsilon", "the cells are 16/epsilon diameters wide; by default 1"),
        Parameter("steps", "the budget for a cell; by default 2 million, or the time limit"),
    ),
    refusal=refuse_without_disks,
    authors="Pirwani and Salavatipour",
    guarantee="a finished run is within 1 + epsilon with high probability; that is no bound",
    running_time="⌈log n⌉ exact solves of each cell",
)

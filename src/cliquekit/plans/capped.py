"""Partitions with `max_part_size`.

The plain problem gives a bound and a partition to refit. Local search then mostly meets a bound.
If not, the possible parts are listed for a set cover or packing, or else a model gets the whole.
"""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from cliquekit._native import Conflicts, Control, Stopped
from cliquekit.combinatorial.partition import capped_search
from cliquekit.combinatorial.partition.apart import Apart
from cliquekit.combinatorial.partition.capped import Capped
from cliquekit.combinatorial.partition.eviction import ConstrainedEviction
from cliquekit.combinatorial.set_cover.choice import SetChoice
from cliquekit.graph.core import all_vertices
from cliquekit.models.solvers.linear import TooLargeError
from cliquekit.problems.algorithm import MODEL_BACKENDS
from cliquekit.problems.partition import Parts, pairs_within
from cliquekit.problems.run import Run
from cliquekit.problems.subsolver import Subsolver
from cliquekit.reductions.merging import Merging

_FIRST_GUESS = 20_000
_STEPS_FOR_A_VERTEX = 10
_DEFAULT_STEPS = 30_000
_WORK_IN_A_STEP = 20_000


def solve_capped(step: Merging, most: int, run: Run, solver: Subsolver) -> None:
    solver.require_default("max_part_size")
    search = _Search(step, most, run)
    bare_model = solver.backend in MODEL_BACKENDS and not run.presolve
    plain = solver.guess(step.target, _FIRST_GUESS)
    search.refit(plain)
    if most == 2 and not bare_model and run.is_open() and search.pair_up():
        run.explain("parts of at most two vertices are a matching")
        return
    if not bare_model:
        first = min(_STEPS_FOR_A_VERTEX * len(step.sizes), _DEFAULT_STEPS)
        # The plain optimum can be a better bound only if no plain solution already beats ours.
        if run.is_open() and run.problem._beats(run.bound or 0, plain.value or 0):
            with suppress(Stopped):
                search.improve(first, share=0.1)
            if run.is_open():
                run.check()
                with suppress(TooLargeError):
                    search.refit(
                        solver.solve_relaxation(step.target, start=plain.solution, share=0.5)
                    )
        solver.announce()
        if run.is_open():
            search.improve(first)
    if not run.is_open():
        run.explain("a partition that is refitted to the largest size meets a bound")
        return
    exact = solver.backend != "heuristic"
    if exact and not bare_model and search.choose_parts(solver.backend):
        return
    with suppress(TooLargeError):
        if solver.solve_model():
            return
    if exact:
        native = solver.backend == "combinatorial"
        run.warn(
            "the possible parts are too many to list, so they got local search only; "
            + ("cpsat can try to prove more" if native else "no model of them could be solved")
        )
    search.improve(_DEFAULT_STEPS)
    while run.time_limit is not None and run.is_open():
        search.improve(_DEFAULT_STEPS)
    run.stopped_by = "size" if exact else "steps"


class _Search:
    """Making one gives the run a bound."""

    def __init__(self, step: Merging, most: int, run: Run) -> None:
        self._step, self._run, self._fewest = step, run, run.problem._minimize
        conflicts = step.conflicts
        if not self._fewest and not conflicts.cliques:
            conflicts = Conflicts(conflicts.graph.complement(Control()), True)
        self._capped = Capped(conflicts, step.apart, step.sizes, most)
        self._seed = run.seed
        run.tighten(self._capped.fewest_parts() if self._fewest else self._capped.most_edges())

    def pair_up(self) -> bool:
        if (parts := self._capped.pairing(self._run)) is not None:
            self._offer(parts)
            self._run.tighten(self._run.problem._evaluate(parts[self._step.group]))
        return parts is not None

    def refit(self, plain: Run) -> None:
        run, step = self._run, self._step
        run.tighten(plain.bound or 0)
        self._fit(step._lift(plain.solution))
        if run.should_stop():  # perhaps before the plain run had more than single vertices
            quick = step.first_fit()
            if run.problem._beats(run.problem._measure(quick), plain.value or 0):
                self._fit(quick)

    def _fit(self, uncapped: Parts) -> None:
        for parts in self._capped.refits(self._step.of_groups(uncapped)):
            self._offer(parts)

    def advance(self, work: int) -> None:
        self.improve(work // _WORK_IN_A_STEP)

    def improve(self, steps: int, share: float = 1) -> None:
        """Under a time limit it takes at most a `share` of what is left."""
        run, capped = self._run, self._capped
        turn = run.aside(run.problem, share=share)
        turn.check()
        self._seed += 1
        if not run.is_open():
            return
        if capped.conflicts.cliques:
            self._offer(capped_search.gathered(capped, self._best(), steps, self._seed, turn))
        elif capped.apart.size or not capped_search.has_table(self._best()):
            apart = Apart(capped.conflicts.graph, capped.apart)
            search = ConstrainedEviction(apart, self._best(), self._seed, capped.sizes, capped.most)
            search.improve(int(max(run.bound or 0, run.target or 0)), steps, turn)
            self._offer(search.best)
            return
        while self._fewest and run.is_open() and capped_search.has_table(self._best()):
            fewer = capped_search.one_part_fewer(capped, self._best(), steps, self._seed, turn)
            if fewer is None:
                return
            self._offer(fewer)

    def choose_parts(self, backend: str) -> bool:
        """Solve the set cover or packing of all possible parts. False if they are too many."""
        run, sizes = self._run, self._capped.sizes
        sets = self._capped.possible_parts(run, every=not self._fewest)
        if sets is None:
            return False
        run.explain(f"there are {sets.size:,} possible parts to choose from")
        values, inside = None, pairs_within(self._step.group)
        if not self._fewest:
            sets = sets.take(np.flatnonzero(sets.lengths > 1))
            own = sizes[sets.members]
            totals = np.bincount(sets.owners, own) ** 2 - np.bincount(sets.owners, own**2)
            values = totals.astype(np.int64) // 2
        choice = SetChoice(sets, len(sizes), run, values)

        def report() -> bool:
            chosen, parts = sets.take(choice.chosen()), all_vertices(self._capped.conflicts.graph)
            parts[chosen.members] = len(parts) + chosen.owners
            self._offer(parts)
            run.tighten(choice.bound + (0 if self._fewest else inside))
            return run.is_open()

        if backend in MODEL_BACKENDS:
            from cliquekit.models.set_cover.solve import settle_by_model

            settle_by_model(choice, report, run, backend)
        else:
            choice.solve(report, beside=[self])
        return True

    def _best(self) -> Parts:
        return self._step.of_groups(self._run.solution)

    def _offer(self, parts: Parts) -> None:
        self._run.offer(parts[self._step.group])

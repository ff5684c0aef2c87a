"""The backend `auto` for clique covers and biclique covers.

The native search is faster than either solver on the same listed sets. Only where a few blocks
cover a dense graph is the LP bound of little use, and there CP-SAT's compact model takes turns.
"""

from __future__ import annotations

from cliquekit.combinatorial.cover.kernel import Cover, Kernel
from cliquekit.combinatorial.cover.solve import choose_blocks
from cliquekit.combinatorial.cover.steps import settle_for_local_search
from cliquekit.combinatorial.set_cover.choice import WORK_IN_A_SECOND
from cliquekit.dispatch import thresholds
from cliquekit.dispatch.fallback import may_ask, solver_turn
from cliquekit.graph.core import counted
from cliquekit.problems.run import Run

_FIRST_TURN = WORK_IN_A_SECOND // 8


def solve_cover(problem: Cover, run: Run) -> None:
    kernel = Kernel(problem, run)
    if not run.is_open():
        return
    run.explain(f"reduction leaves {counted(len(kernel.open), 'edge')} for the native search")
    turns = _Turns(kernel, run)
    if choose_blocks(kernel, run, lambda choice, report: choice.solve(report, beside=turns)):
        return
    run.explain("the sets to choose from are too many to list")
    kernel.improve(_FIRST_TURN)
    turns.try_slots(None)
    settle_for_local_search(kernel.improve, len(kernel.open), run)


class _Turns:
    """Local search, and the model whenever the work so far has doubled."""

    def __init__(self, kernel: Kernel, run: Run) -> None:
        self._kernel, self._run = kernel, run
        self._spent, self._due = 0, _FIRST_TURN
        self._tried = False

    def __call__(self, work: int) -> None:
        self._kernel.improve(work)
        self._spent += work
        if self._spent >= self._due:
            self._due = 2 * self._spent
            self.try_slots(self._spent / WORK_IN_A_SECOND)

    def try_slots(self, effort: float | None) -> None:
        from cliquekit.models.cover.slots import solve_by_slots
        from cliquekit.models.solvers.backends import require_installed

        run = self._run
        few = self._kernel.value <= thresholds.FEW_BLOCKS
        if not (few and may_ask(run, "CP-SAT") and run.is_open()):
            return
        run.check()
        if not self._tried:
            run.explain("a few sets cover them, so CP-SAT's compact model joins")
        self._tried, native = True, (run.backend, run.algorithm)
        with solver_turn(run, "CP-SAT"):
            require_installed("cpsat")
            run.backend, run.algorithm = "cpsat", "set-model"
            solve_by_slots(self._kernel, run, "cpsat", effort)
        if run.is_open():
            run.backend, run.algorithm = native

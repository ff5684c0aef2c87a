"""A solve with a checkpoint or a cluster."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from cliquekit.dispatch import saved_answer
from cliquekit.dispatch.execute import conclude
from cliquekit.dispatch.session import Session
from cliquekit.errors import InputError, InvalidSolutionError
from cliquekit.formats.stored.checkpoint import Checkpoint, refusal
from cliquekit.graph.fingerprint import digest
from cliquekit.problems.dense_subset import DenseSubsetProblem
from cliquekit.problems.result import Result
from cliquekit.problems.run import Run

if TYPE_CHECKING:
    from cliquekit.dispatch.request import Request

# By problem, the algorithm that keeps its open subproblems in the run's ledger.
_LASTING = {
    "clique": "branch-and-bound",
    "independent-set": "branch-and-bound",
    "quasi-clique": "size-ladder",
    "densest-k-subgraph": "size-ladder",
}


class LongRun:
    def __init__(self, request: Request, checkpoint: Any, cluster: Any, client: Any) -> None:
        self._request = request
        self._session = Session(checkpoint, cluster, client)

    def solve(self, run: Run, plain: Callable[[], Result]) -> Result:
        """Go on from the checkpoint, if there is one. `plain` runs the algorithm."""
        if self._session.place is not None:
            self._require_spreadable(run)
        with self._session.claim(run):
            return self._go_on(run, self._session.load(run, _question(run)), plain)

    def _go_on(self, run: Run, start: Checkpoint, plain: Callable[[], Result]) -> Result:
        if start.answer and self._resume(run, start.answer):
            return conclude(run, finished=True)
        answer = saved_answer.Scribe(run)
        with self._session.keep(run, start, answer):
            result = plain()
            if result.stopped_by not in ("time_limit", "solver_limit", "interrupt"):
                answer.finish(self._settings(run), result.stopped_by)
            if result.status == "optimal":
                run.subproblems.searches.clear()
        late = [warning for warning in run.warnings if warning not in result.warnings]
        return replace(result, warnings=result.warnings + late)

    def _resume(self, run: Run, answer: Mapping[str, Any]) -> bool:
        """Give the run the saved solution and bound. Tells whether that is its result."""
        path, asked = self._session.path, self._request.algorithm
        assert path is not None
        try:
            saved_answer.restore(run, answer)
            named = answer["backend"], answer["algorithm"]
            detour = self._request.detour
            same = asked is None or named == (asked.backend, asked.name)
            same &= detour is None or answer["via"] == detour.target
            settled = not run.is_open() and same
            if finished := bool(
                all(named) and (settled or answer["finished"] == self._settings(run))
            ):
                saved_answer.restore_ending(run, answer)
        except (InvalidSolutionError, LookupError, TypeError, ValueError) as error:
            raise refusal(path, f"the checkpoint's answer is damaged ({error})") from None
        run.explain(f"{'the result is that of' if finished else 'resumed from'} {path}")
        return finished

    def _settings(self, run: Run) -> str:
        """Return a digest of all that decides where a run ends if nothing stops it."""
        algorithm, detour = self._request.algorithm, self._request.detour
        return digest(
            algorithm and [algorithm.backend, algorithm.name],
            sorted(self._request.parameters.items()),
            detour and [detour.target, detour._route and str(detour._route._epsilon)],
            [run.seed, run.presolve, run.time_limit, run.solver.name, dict(run.solver.settings)],
        )

    def _require_spreadable(self, run: Run) -> None:
        problem, algorithm = run.problem, self._request.algorithm
        if problem.name not in _LASTING:
            reason = f"{problem.name}; it takes {', '.join(_LASTING)} and the counts"
        elif algorithm is not None and algorithm.name != _LASTING[problem.name]:
            reason = f"{algorithm.name}; use the backend auto or combinatorial"
        elif self._request.detour is not None:
            reason = "a reduction; leave out via"
        elif isinstance(problem, DenseSubsetProblem) and problem._options().get("include"):
            reason = f"{problem.name} with vertices to include; a checkpoint alone works"
        else:
            return
        raise InputError(f"a cluster cannot run {reason}")


def _question(run: Run) -> dict[str, Any]:
    weights = getattr(run.problem, "_weights", None)
    return {
        "problem": run.problem.name,
        **run.problem._options(),
        "weights": None if weights is None else digest(weights.dtype.kind, weights),
        "target": run.target,
    }

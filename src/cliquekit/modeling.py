"""Open models, which are public as `cliquekit.models`."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from contextlib import closing, suppress
from functools import partial
from itertools import chain
from typing import Any, Self

from cliquekit._native import Stopped
from cliquekit.dispatch.conclude import result_of
from cliquekit.dispatch.interrupts import CtrlCStops
from cliquekit.dispatch.request import Request
from cliquekit.errors import InputError, InvalidSolutionError
from cliquekit.models.open.model import Objective, OpenModel
from cliquekit.models.open.optimize import Optimizer
from cliquekit.models.open.variables import EdgeVariables, VertexVariables
from cliquekit.models.solvers.backends import load_adapter, require_installed
from cliquekit.models.solvers.formulation import Formulation, ModelOptions
from cliquekit.models.solvers.settings import choose_solver
from cliquekit.models.solvers.worker import run_stoppable
from cliquekit.problems.algorithm import MODEL_BACKENDS
from cliquekit.problems.base import Problem, Value, require_problem
from cliquekit.problems.result import Result
from cliquekit.problems.run import Run
from cliquekit.tools.formulate import formulate_now, model_options

# A larger model is copied on a thread, which the time limit can leave behind.
_QUICKLY_COPIED = 2_000
_STAY_BINARY = (
    "the problem's own variables must stay binary; for the bound of the linear relaxation, with "
    "continuous ones, call `model.native.solve` with a solver of PuLP"
)


def build(
    problem: Problem,
    backend: str = "cpsat",
    *,
    parts: int | None = None,
    break_symmetry: bool = False,
) -> Model:
    """Return a model that holds every feasible solution of the problem, to be changed and solved.

    Args:
        problem: One from `cliquekit.problems`.
        backend: "cpsat" or "pulp".
        parts: The most parts, cliques or bicliques. By default a partition has a slot for each
            vertex, and a cover one for each edge. Fewer make a much smaller model.
        break_symmetry: Promise that nothing you add tells one slot from another. Solutions that
            differ only in the slots they use may then be left out, which makes proofs faster.

    Returns:
        A `Model`. Add constraints over its variables `x`, and call its `solve`.

    Examples:
        >>> import cliquekit as ck
        >>> model = build(ck.problems.Clique([("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")]))
        >>> _ = model.add(model.x["a"] + model.x["b"] == 0)
        >>> model.solve().solution
        ['c', 'd']
    """
    require_problem(problem)
    if backend not in MODEL_BACKENDS:
        raise InputError(f"an open model is for the backend cpsat or pulp, not {backend!r}")
    return Model(problem, backend, model_options(problem, parts, break_symmetry))


class Model:
    """A solver's own model of a problem. `build` makes one.

    What is not listed here is looked up in `native`, such as `new_bool_var` or `add_variable`.

    Attributes:
        problem: What it is a model of.
        backend: "cpsat" or "pulp".
        native: The `CpModel` or `LpProblem`.
        x: Binary variables. `x[v]`: v is in the set. `x[v, k]`: v is in part k. `x[v, k, side]`:
            v is in biclique k, on the left (0) or on the right (1).
        y: `y[u, v]`: the edge lies inside the μ-clique or subgraph, or inside a part of an
            edge-clique partition. Empty for the other problems.
        parts: The numbers k.
        used: `used[k]`: part k is not empty.
        objective: The problem's own objective, as an expression.
    """

    def __init__(self, problem: Problem, backend: str, options: ModelOptions) -> None:
        self.problem, self.backend, self._options = problem, backend, options
        require_installed(backend)
        load_adapter(backend)  # which explains a failed import
        self._formulation = own = formulate_now(problem, options)
        self._open = opened = _open_model(backend, own)
        self.native = opened.native
        self.x: Mapping[Hashable, Any] = VertexVariables(problem, own, opened.variables)
        self.y: Mapping[Hashable, Any] = EdgeVariables(problem, own, opened.variables)
        self.used = [opened.variables[variable] for variable in own.used]
        self.parts = range(len(self.used))
        self.objective = opened.expression(own.objective)
        opened.set_objective(self.objective, problem._minimize)
        self._solved = self._replaced = False

    def add(self, constraint: Any) -> Any:
        """Add a constraint in the solver's own terms, and return the solver's object for it."""
        return self._open.add(constraint)

    def __iadd__(self, constraint: Any) -> Self:
        self.add(constraint)
        return self

    def maximize(self, expression: Any) -> None:
        """Replace the objective."""
        self._replace(expression, False)

    def minimize(self, expression: Any) -> None:
        """Replace the objective."""
        self._replace(expression, True)

    def value(self, expression: Any) -> Value:
        """Return what a variable or a linear expression is in the last solution."""
        if not self._solved:
            raise InputError("there is no solution to take values from")
        return self._open.value(expression)

    def solve(
        self,
        *,
        time_limit: float | None = None,
        target: float | None = None,
        threads: int | None = None,
        seed: int = 0,
        start: Any = None,
        solver: str | None = None,
        param: Mapping[str, Any] | None = None,
    ) -> Result:
        """Solve the model as it is now. Value and bounds are those of the objective in force.

        The model can be changed and solved again.

        Args:
            time_limit: Seconds from the call.
            target: Stop at a solution that is at least this good, or once a bound rules one out.
            threads: By default one for each core.
            seed: With one thread and one seed, a finished run repeats exactly.
            start: A solution, a `Result` or a result's file to begin with.
            solver: For the backend "pulp": any solver that PuLP finds, in place of HiGHS.
            param: The solver's own parameters.

        Returns:
            A `Result`. The method `value` then reads any other variable of its solution.
        """
        limits: Any = {"time_limit": time_limit, "target": target, "threads": threads, "seed": seed}
        run = Request(self.problem.name, start=start, **limits).start(self.problem)
        if solver is not None or param:
            run.solver = choose_solver(self.backend, solver, param or {})
        self._solved, optimizer, objective = False, None, "own"
        with closing(run), CtrlCStops(run), suppress(Stopped):
            if len(self._open.variables) < _QUICKLY_COPIED:
                optimizer, objective = self._prepare(run)
            elif prepared := run_stoppable(run, lambda *_: self._prepare(run)):
                optimizer, objective = prepared
            if optimizer is not None:
                optimizer.solve()
        return self._result(run, optimizer, objective)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name == "native":
            raise AttributeError(name)
        return getattr(self.native, name)

    def __repr__(self) -> str:
        return f"<Model for {self.backend}: {self.problem!r}>"

    def _replace(self, expression: Any, minimize: bool) -> None:
        self._open.set_objective(expression, minimize)
        self._replaced = expression is not self.objective

    def _prepare(self, run: Run) -> tuple[Optimizer, str]:
        """Copy the model as it is now, and say which objective it has."""
        snapshot, start = self._open.snapshot(), run.solution
        model, objective = snapshot.model, snapshot.objective
        if len(model.continuous) == len(model.objective):
            raise InputError(f"all variables of the model are continuous; {_STAY_BINARY}")
        own = Objective(self._formulation.objective, 0, self.problem._minimize)
        replaced = self._replaced or not _is_held_as(own, objective)
        model.guess = self._formulation.hint
        if start is not None:
            model.guess = formulate_now(self.problem, self._options._replace(start=start)).hint
        snapshot = snapshot if replaced else snapshot._replace(objective=own)
        optimizer = Optimizer(snapshot, run, self.backend, partial(self._check, not replaced))
        if start is not None and model.guess and self._open.admits(model, model.guess):
            optimizer.take(model.guess)
        direction = "minimize" if objective.minimize else "maximize"
        return optimizer, direction if replaced else "own"

    def _warn(self, run: Run, optimizer: Optimizer, objective: str) -> None:
        for warning in self._open.warnings:
            run.warn(warning)
        if not optimizer.exact:
            run.warn("this objective is optimised only within the solver's tolerances")
        weights = self._formulation.objective.values()
        if objective != "own" and any(float(weight) != weight for weight in weights):
            run.warn("within another objective, weights above 2^53 may be rounded to floats")
        proved = run.infeasible or (run.value is not None and run.value == run.bound)
        if optimizer.doubt is not None and not proved:
            advice = "; the backend cpsat is exact" if self.backend == "pulp" else ""
            run.warn(f"there is no proof, since {optimizer.doubt}{advice}")
            run.stopped_by = run.stopped_by or (None if run.should_stop() else "solver_limit")

    def _check(self, own_objective: bool, values: Sequence[Any]) -> None:
        """Values that keep all rows are a solution, unless our part of the model was changed."""
        own = self._formulation
        for variable in chain(own.x.values(), own.objective if own_objective else ()):
            if abs(values[variable] - (values[variable] > 0.5)) > 1e-6:
                name = own.names()[variable]
                raise InputError(f"{name} is {values[variable]} in a solution; {_STAY_BINARY}")
        try:
            value = self.problem._evaluate(self._solution(values))
            counted = [c for v, c in own.objective.items() if values[v] > 0.5]
            if own_objective and value not in (sum(counted), math.fsum(counted)):
                raise InvalidSolutionError(f"it is worth {value}, which is not its objective")
        except InvalidSolutionError as error:
            raise InputError(
                f"the model has a solution that is none of this {self.problem.name} ({error}); "
                "its own rows must not be changed or removed"
            ) from None

    def _solution(self, values: Sequence[Any]) -> Any:
        return self._formulation.solution(list(map(round, values)))

    def _result(self, run: Run, optimizer: Optimizer | None, objective: str) -> Result:
        """Only the optimizer's answer counts, since a start may break the rows that were added."""
        run.solution = run.value = run.bound = None
        run.backend, run.algorithm = self.backend, "open-model"
        run.details["solver"] = run.solver.name
        if optimizer is not None:
            self._open.keep(optimizer.values or ())
            run.value, run.bound = optimizer.value, optimizer.bound
            run.infeasible = optimizer.infeasible
            if optimizer.values:
                run.solution, self._solved = self._solution(optimizer.values), True
            self._warn(run, optimizer, objective)
            if optimizer.decides(run.target) and run.stopped_by != "interrupt":
                run.stopped_by = "target"
        options = {**self.problem._options(), "objective": objective}
        minimize = self.problem._minimize if objective == "own" else objective == "minimize"
        return result_of(run, options, minimize, run.stopped_by or "time_limit")


def _open_model(backend: str, own: Formulation) -> OpenModel:
    if backend == "cpsat":
        from cliquekit.models.open.cpsat import OpenCpSatModel

        return OpenCpSatModel(own.model, own.names())
    from cliquekit.models.open.pulp import OpenPulpModel

    return OpenPulpModel(own.model, own.names())


def _is_held_as(own: Objective, held: Objective) -> bool:
    """A solver may hold our weights only as floats."""
    given = {variable: factor for variable, factor in own.terms.items() if factor}
    found = {variable: factor for variable, factor in held.terms.items() if factor}
    same = found in (given, {variable: float(factor) for variable, factor in given.items()})
    return same and not held.constant and (held.minimize == own.minimize or not given)

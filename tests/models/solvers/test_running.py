import threading

import pytest

from cliquekit import SolverError
from cliquekit.models.solvers.linear import LinearModel
from cliquekit.models.solvers.running import SolverStatus, ones_among, run_model
from support.faults import script_cpsat
from support.internals import new_run
from support.model_cases import BACKENDS


def choose(count, backend="cpsat", wanted=lambda: True, **options):
    """Choose `count` of three items. Return the outcome, the solutions and the bounds."""

    def encode(budget):
        model = LinearModel.of_binaries([2, 1, 3])
        model.add_row(range(3), lower=count, upper=count)
        return model, ones_among(3)

    run, solutions, bounds = new_run(), [], []
    outcome = run_model(run, backend, encode, solutions.append, bounds.append, wanted, **options)
    assert run.statistics["models"] == 1
    return outcome, [chosen.tolist() for chosen in solutions], bounds


@pytest.mark.parametrize("backend", BACKENDS)
def test_a_model_ends_with_its_optimum_and_the_bound_that_proves_it(backend):
    outcome, solutions, bounds = choose(2, backend)
    assert (outcome, solutions[-1], min(bounds)) == (SolverStatus.SOLVED, [0, 2], 5)


@pytest.mark.parametrize("backend", BACKENDS)
def test_infeasible_is_an_outcome_unless_a_solution_is_known(backend):
    assert choose(4, backend)[:2] == (SolverStatus.INFEASIBLE, [])
    with pytest.raises(SolverError, match="the model has a solution"):
        choose(4, backend, feasible=True)


def test_after_a_no_neither_a_bound_nor_the_outcome_counts(monkeypatch):
    script_cpsat(monkeypatch, lambda listener: listener.bound(6) or listener.bound(5) or False)
    assert choose(2, wanted=lambda: False) == (SolverStatus.STOPPED, [], [6])


def test_the_solver_gets_its_limits_and_the_caller_s_functions_stay_on_its_thread():
    given, threads = [], set()

    def solve(backend, model, budget, listener):
        given.extend([budget.effort, budget.remaining(), threading.current_thread()])
        listener.bound(5)
        return SolverStatus.SOLVED

    def wanted():
        threads.add(threading.current_thread())
        return True

    assert choose(2, wanted=wanted, solve=solve, effort=3, seconds=60)[0] is SolverStatus.SOLVED
    effort, remaining, worker = given
    assert (effort, 0 < remaining <= 60) == (3, True)
    assert threads == {threading.current_thread()} != {worker}

import itertools
import random

import pytest

from cliquekit.models.solvers.adapter import Listener
from cliquekit.models.solvers.backends import load_adapter
from cliquekit.models.solvers.linear import LinearModel, dot
from support.model_cases import BACKENDS, unlimited


@pytest.mark.parametrize("backend", BACKENDS)
def test_general_integer_models_against_brute_force(backend):
    outcomes = set()
    for seed in range(25):
        rng, model = random.Random(seed), LinearModel()
        for _ in range(4):
            model.add_variable(rng.randint(-2, 0), rng.randint(0, 3), objective=rng.randint(-3, 3))
        points = list(itertools.product(*map(range, model.lower, [u + 1 for u in model.upper])))
        for _ in range(3):
            factors = [rng.randint(-3, 3) for _ in range(3)]
            lower, upper = rng.choice([(None, 2), (-1, None), (1, 1), (-2, 3)])
            model.add_row(range(3), factors, lower=lower, upper=upper)
            allowed = range(-99 if lower is None else lower, 99 if upper is None else upper + 1)
            points = [point for point in points if dot(factors, point[:3]) in allowed]
        if points and seed % 2:
            model.hint = list(points[0])

        solutions, bounds = [], []
        listener = Listener(solutions.append, bounds.append)
        assert load_adapter(backend).solve(model, unlimited(), listener) == bool(points)
        outcomes.add(bool(points))
        assert all(tuple(values) in points for values in solutions)
        if points:
            best = max(dot(model.objective, point) for point in points)
            assert dot(model.objective, solutions[-1]) == min(bounds) == best
    assert outcomes == {False, True}


def test_a_partial_start_does_not_bound_the_model():
    """HiGHS reports the bounds of the search in which it completes a start."""
    model = LinearModel([0] * 14, [1] * 6 + [90] + [1] * 7)
    model.objective = [14, 6, 6, -7, 14, 19, 0, 14, 27, 53, 105, 210, 420, 839]
    model.add_row(range(7), [-3, 2, -3, -3, -3, 3, -3], upper=-88)
    model.add_row([*range(7, 14), 6], [1, 2, 4, 8, 16, 32, 64, -1], lower=0, upper=0)
    model.guess, heard = [1, 1, 1, 1, 1, 0], []
    load_adapter("pulp").solve(model, unlimited(), Listener(lambda _: None, heard.append))
    assert min(heard) == 1240

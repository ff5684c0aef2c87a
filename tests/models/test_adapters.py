import itertools
import random

import pytest

from cliquekit.models.solvers.backends import load_adapter
from cliquekit.models.solvers.linear import LinearModel, dot
from support.model_cases import BACKENDS, unlimited


class Recorder:
    def __init__(self):
        self.solutions, self.bounds = [], []
        self.solution, self.bound = self.solutions.append, self.bounds.append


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

        heard = Recorder()
        assert load_adapter(backend).solve(model, unlimited(), heard) == bool(points)
        outcomes.add(bool(points))
        assert all(tuple(values) in points for values in heard.solutions)
        if points:
            best = max(dot(model.objective, point) for point in points)
            assert dot(model.objective, heard.solutions[-1]) == min(heard.bounds) == best
    assert outcomes == {False, True}

import itertools
import random

from cliquekit.models.open.inequality import Inequality
from cliquekit.models.solvers.linear import LinearModel


def test_each_step_keeps_every_solution_of_a_row():
    for seed in range(400):
        rng, model = random.Random(seed), LinearModel()
        for _ in range(5):
            model.add_variable(*rng.choice([(0, 1), (0, 1), (0, 1), (-2, 1), (1, 3)]))
        sizes = [rng.choice([3, 2**9, 2**40]) for _ in range(5)]
        terms = {v: rng.choice([-1, 1]) * rng.randint(1, size) for v, size in enumerate(sizes)}
        points = list(itertools.product(*map(range, model.lower, [u + 1 for u in model.upper])))

        def excess(row, point):
            return sum(c * point[v] for v, c in row.terms.items()) - row.side

        row = Inequality(terms, excess(Inequality(terms, rng.randint(-1, 1)), rng.choice(points)))
        kept = [point for point in points if excess(row, point) <= 0]
        for same in row.whole(), row.without_big_m(model), row.shifted(-3):
            assert kept == [point for point in points if excess(same, point) <= 0]
        weaker = [row.rounded(4, model), row.without_small_terms(6, model)]
        assert weaker[0].bits() <= 5
        for point in rng.sample(points, 5):
            if cut := row.cover(point, model):
                assert excess(cut, point) > 0
                weaker.append(cut)
            elif kept and all(map(model.is_binary, terms)):
                assert point in kept
        model.continuous = frozenset([0])
        weaker.append(row.on_a_grid(4, model))
        assert all(excess(other, point) <= 0 for other in weaker for point in kept)

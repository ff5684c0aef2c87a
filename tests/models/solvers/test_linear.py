from itertools import product

import pytest

from cliquekit.models.solvers.linear import LinearModel


@pytest.mark.parametrize("exact", [False, True])
def test_a_product_is_one_only_if_both_factors_are(exact):
    model = LinearModel.of_binaries([0, 0])
    assert model.add_product(0, 1, exact=exact) == 2
    for x, y, z in product((0, 1), repeat=3):
        assert model.is_feasible([x, y, z]) == (z == x * y if exact else z <= x * y)


def test_a_difference_weighs_one_variable_against_a_sum():
    model = LinearModel.of_binaries([0] * 4)
    model.add_difference(range(3), 3, times=2, lower=-1, upper=0)
    for values in product((0, 1), repeat=4):
        assert model.is_feasible(values) == (-1 <= sum(values[:3]) - 2 * values[3] <= 0)

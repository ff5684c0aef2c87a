"""What is believed of a solver, whatever the numbers of an open model."""

import itertools
import math
import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pulp
import pytest

import cliquekit as ck
from cliquekit.models import pulp_adapter
from cliquekit.models.linear import LinearModel
from cliquekit.models.open.inequality import Inequality
from models import magnitudes

HAS_CBC = any("CBC" in name or "COIN" in name for name in pulp.listSolvers(onlyAvailable=True))
NEEDS_CBC = pytest.mark.skipif(not HAS_CBC, reason="PuLP 4 ships no CBC")
SOLVERS = ["cpsat", "highs", pytest.param("cbc", marks=NEEDS_CBC)]
FLOATING = SOLVERS[1:]
PAW = [("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")]


def solve_and_check(seed, solver, ordinary=False):
    case = magnitudes.draw(seed, whole=solver == "cpsat", ordinary=ordinary)
    case = case if solver == "cpsat" else magnitudes.as_held(case)
    model, variables = magnitudes.build(case, "cpsat" if solver == "cpsat" else "pulp")
    result = model.solve(threads=1, solver=None if solver == "cpsat" else solver, time_limit=60)
    truth, integer = magnitudes.optimum(case), case.z[2]
    if result.value is not None:
        values = [model.value(variable) for variable in variables]
        assert all(magnitudes.is_kept(row, values, integer) for row in case.rows)
        value = magnitudes.dot(case.objective, values)
        assert result.value == (value if isinstance(result.value, int) else float(value))
    if truth is not None:
        assert result.status != "infeasible"
        terms = [*case.objective[:-1], case.objective[-1] * (case.z[1] or 1), truth]
        tolerance = 2e-6 * max(map(abs, terms)) if "tolerances" in str(result.warnings) else 0
        rounded = truth if isinstance(result.upper_bound, int) else float(truth)
        assert result.upper_bound is None or result.upper_bound >= rounded - Fraction(tolerance)
    if result.status not in ("optimal", "infeasible"):
        assert "no proof" in result.warnings[-1]
        assert result.stopped_by == "solver_limit"
    return result


@pytest.mark.parametrize("solver", SOLVERS)
def test_no_magnitude_gives_a_false_claim(solver):
    results = [solve_and_check(seed, solver) for seed in range(20 if solver == "cbc" else 150)]
    assert sum(result.status in ("optimal", "infeasible") for result in results) > len(results) / 2


@pytest.mark.parametrize("solver", SOLVERS)
def test_ordinary_numbers_are_proved(solver):
    for seed in range(8 if solver == "cbc" else 80):
        assert solve_and_check(seed, solver, ordinary=True).status in ("optimal", "infeasible")

"""What is believed of a solver, whatever the numbers of an open model."""

import math
import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pulp
import pytest

import cliquekit as ck
from support import magnitudes
from support.faults import replace_solver

HAS_CBC = any("CBC" in name or "COIN" in name for name in pulp.listSolvers(onlyAvailable=True))
NEEDS_CBC = pytest.mark.skipif(not HAS_CBC, reason="PuLP 4 ships no CBC")
SOLVERS = ["cpsat", "highs", pytest.param("cbc", marks=NEEDS_CBC)]
FLOATING = SOLVERS[1:]
PAW = [("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")]


def solve_and_check(seed, solver, ordinary=False):
    case = magnitudes.draw(seed, whole=solver == "cpsat", ordinary=ordinary)
    case = case if solver == "cpsat" else magnitudes.as_held(case)
    model, variables = magnitudes.build(case, "cpsat" if solver == "cpsat" else "pulp")
    result = model.solve(threads=1, solver=None if solver == "cpsat" else solver, time_limit=20)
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
    results = [
        solve_and_check(seed, solver)
        for seed in range({"cpsat": 150, "highs": 60, "cbc": 20}[solver])
    ]
    assert sum(result.status in ("optimal", "infeasible") for result in results) > len(results) / 2


@pytest.mark.parametrize("solver", SOLVERS)
def test_ordinary_numbers_are_proved(solver):
    for seed in range(8 if solver == "cbc" else 50):
        assert solve_and_check(seed, solver, ordinary=True).status in ("optimal", "infeasible")


def paw(backend="pulp"):
    return ck.models.build(ck.problems.Clique(PAW), backend)


def cliques(graph):
    return [[], *nx.enumerate_all_cliques(graph)]


@pytest.mark.parametrize("solver", FLOATING)
@pytest.mark.parametrize("slack", [False, True])
def test_a_budget_of_millions_is_kept_to_the_cent_and_proved(solver, slack):
    for seed in range(3 if solver == "cbc" else 25):
        rng, graph = random.Random(seed), nx.gnp_random_graph(9, 0.8, seed)
        weights = {v: rng.randint(1, 20) for v in graph}
        cents = {v: 10**9 * rng.randint(1, 4) + rng.randint(0, 500) for v in graph}
        budget = 5 * 10**9 + rng.randint(0, 1000)
        model = ck.models.build(ck.problems.Clique(graph, weights), "pulp")
        spent = sum(cents[v] / 100 * model.x[v] for v in graph)
        model += (spent + model.add_variable("rest", 0) if slack else spent) <= budget / 100
        allowed = [c for c in cliques(graph) if sum(cents[v] for v in c) <= budget]
        result = model.solve(solver=solver, threads=1)
        assert result.status == "optimal"
        assert result.value == max(sum(weights[v] for v in clique) for clique in allowed)
        assert sum(cents[v] for v in result.solution) <= budget


@pytest.mark.parametrize(
    ("costs", "sense", "side", "value"),
    [
        ((0.1, 0.2, 5), -1, 0.3, 2),
        ((1 / 3, 1 / 3, 1 / 3), 1, 1, 3),
        ((0.1, 1e-20, 5), -1, 0.1, 1),
        ((2.0**40, 0.25, 2.0**41), -1, 2.0**40, 1),
    ],
)
def test_only_the_rounding_of_floats_is_forgiven(costs, sense, side, value):
    model = ck.models.build(ck.problems.Clique(nx.complete_graph(3)), "pulp")
    model += sense * sum(cost * model.x[v] for v, cost in enumerate(costs)) >= sense * side
    result = model.solve(threads=1)
    assert (result.status, result.value) == ("optimal", value)


def test_a_value_of_one_solve_can_be_a_side_of_the_next():
    for seed in range(10):
        rng, graph = random.Random(seed), nx.gnp_random_graph(12, 0.6, seed)
        model = ck.models.build(ck.problems.Clique(graph, {v: rng.random() for v in graph}), "pulp")
        first = model.solve(threads=1)
        model += model.objective >= first.value
        assert model.solve(threads=1).solution == first.solution


def test_a_row_beyond_the_range_is_named_and_its_solution_kept():
    model = paw()
    z = model.add_variable("z", 0, 10**12, cat="Integer")
    model += 3 * z <= 10**11 + model.x["a"], "ceiling"
    model.maximize(z + model.objective)
    result = model.solve(threads=1)
    assert result.value <= 10**11 // 3 + 3 <= result.upper_bound
    assert (result.status, result.stopped_by) == ("feasible", "solver_limit")
    assert "the row 'ceiling'" in result.warnings[-1]


@pytest.mark.parametrize("solver", FLOATING)
@pytest.mark.parametrize("kind", ["Integer", "Continuous"])
def test_unbounded_is_told_from_infeasible(solver, kind):
    model = paw()
    model.maximize(model.add_variable("y", 0, cat=kind) + model.objective)
    if solver == "highs" or pulp.__version__.startswith("3"):
        with pytest.raises(ck.SolverError, match="unbounded: the model has solutions"):
            model.solve(solver=solver)
    else:  # a newer CBC says "infeasible"
        assert "may be unbounded" in model.solve(solver=solver).warnings[-1]
    model += model.x["a"] + model.x["d"] >= 2
    assert model.solve(solver=solver).status == "infeasible"


@pytest.mark.parametrize("claim", ["a low bound", "infeasible", "a broken solution", "an error"])
def test_a_solver_that_contradicts_itself_is_not_believed(claim, monkeypatch):
    def solve(model, budget, listener):
        listener.bound(1 if claim == "a low bound" else 2)
        if claim == "an error":
            raise ck.SolverError("out of order")
        listener.solution([1, 1, 1, 1] if claim == "a broken solution" else [0, 0, 1, 1])
        return claim != "infeasible"

    replace_solver(monkeypatch, "pulp", solve)
    model = paw()
    result = model.solve(start=["c"] if claim == "an error" else ["a", "b", "c"])
    assert result.value in (1, 3)
    assert result.upper_bound >= 3
    assert result.status == "optimal" or "no proof" in result.warnings[-1]


def test_truth_values_are_taken_and_warned_of():
    model = paw()
    model += np.True_
    assert model.solve().warnings == []
    model += model.x["a"] != model.x["b"]
    assert "!=" in model.solve().warnings[0]
    model += np.False_
    assert model.solve().status == "infeasible"


@pytest.mark.skipif(not pulp.__version__.startswith("3"), reason="PuLP 4 refuses them itself")
def test_infinite_sides():
    model = paw()
    row = model.add(model.x["a"] <= 0)
    row.changeRHS(math.inf)
    assert model.solve().value == 3
    row.changeRHS(-math.inf)
    with pytest.raises(ck.InputError, match="outside the range"):
        model.solve()


def test_cp_sat_keeps_a_long_constant_and_a_wide_variable():
    model = paw("cpsat")
    z = model.new_int_var(0, 2**40, "z")
    model.add(z >= 3 * model.x["a"])
    model.maximize(model.objective - 10**15 * z + 2**61 + 1)
    result = model.solve()
    assert (result.status, result.value, result.warnings) == ("optimal", 2**61 + 3, [])
    assert model.value(model.objective + 2**61 + 1) == 2**61 + 3
    model.native.maximize(model.objective + 2**60 + 1)
    assert "53 bits" in model.solve().warnings[0]


def test_a_change_to_the_problem_s_own_part_is_the_user_s_error():
    model = paw("cpsat")
    model.native.proto.constraints.clear()
    with pytest.raises(ck.InputError, match="own rows must not be changed"):
        model.solve()
    model = paw("cpsat")
    model.native.proto.variables[0].domain[1] = 2
    model.native.proto.constraints.clear()
    model.add(model.x["a"] == 2)
    with pytest.raises(ck.InputError, match="must stay binary"):
        model.solve()


@pytest.mark.parametrize("solver", FLOATING)
@pytest.mark.parametrize(("unit", "big_m"), [(1, 1e9), (0.001, 1e6)])
def test_a_big_m_does_not_coarsen_the_objective(solver, unit, big_m):
    model = ck.models.build(ck.problems.Clique(nx.complete_graph(5)), "pulp")
    worst = model.add_variable("worst", 0)
    for vertex, cost in enumerate([90, 70, 5, 3, 40]):
        model += worst >= unit * cost - big_m * (1 - model.x[vertex])
    model += model.objective >= 2
    model.minimize(worst + 1000 * model.x[0])
    result = model.solve(solver=solver)
    assert (result.status, result.solution) == ("optimal", [2, 3])
    assert result.value == pytest.approx(5 * unit)


def test_a_loose_bound_on_a_continuous_variable_loses_no_solution():
    for seed in range(120):
        rng, graph = random.Random(seed), nx.gnp_random_graph(5, 0.7, seed)
        costs, rate = [rng.randint(-9999, 9999) / 100 for _ in graph], rng.randint(100, 9999) / 100
        model, side = ck.models.build(ck.problems.Clique(graph), "pulp"), rng.randint(1, 9999) / 99
        rest = model.add_variable("rest", 0, 1e7)
        model += sum(cost * model.x[v] for v, cost in enumerate(costs)) + rate * rest == side
        model += rest + 1000 * model.x[0] <= 1024.75
        rests = [(side - sum(costs[v] for v in clique)) / rate for clique in cliques(graph)]
        pairs = zip(cliques(graph), rests, strict=True)
        best = max(len(c) for c, left in pairs if 0 <= left <= 1024.75 - 1000 * (0 in c))
        result = model.solve(threads=1)
        assert (result.status, result.value) == ("optimal", best)


def test_a_cent_is_not_forgiven_for_a_variable_without_a_bound():
    model = paw()
    count = model.add_variable("count", 0, cat="Integer")
    model += 12345678.91 * count <= 3 * 12345678.91 - 0.01
    model.maximize(count)
    result = model.solve()
    assert (result.status, result.value) == ("optimal", 2)


def test_a_rounded_row_does_not_make_a_model_unbounded():
    for large, status in (10**5, "optimal"), (10**7, "feasible"):
        model = paw()
        y, z = (model.add_variable(name, 0, cat="Integer") for name in "yz")
        model += y <= z
        model += (large + 1) * z - large * y <= 5
        model.maximize(y)
        result = model.solve()
        assert (result.status, result.upper_bound or 5) == (status, 5)


@pytest.mark.parametrize("solver", FLOATING)
def test_rows_that_force_huge_values_lose_no_solution(solver):
    model = paw()
    last = model.x["a"]
    for link in range(6):
        model += (larger := model.add_variable(f"y{link}", 0, cat="Integer")) >= 1000 * last
        last = larger
    assert model.solve(solver=solver).upper_bound == 3


@pytest.mark.parametrize("solver", FLOATING)
def test_a_variable_without_a_whole_value(solver):
    model = paw()
    model += model.add_variable("y", 0.2, 0.8, cat="Integer") + model.x["a"] <= 7
    assert model.solve(solver=solver).status == "infeasible"

import random
from fractions import Fraction
from itertools import permutations

import networkx as nx
import pulp
import pytest

import cliquekit as ck
from cliquekit._native import Control
from cliquekit.models.solvers import cpsat_adapter
from cliquekit.models.solvers.adapter import Budget, Listener
from cliquekit.models.solvers.formulation import ModelOptions
from cliquekit.tools.formulate import formulate_now, model_options
from support.questions import ASK, hard_clique
from support.solutions import (
    COVERS,
    PARTITIONS,
    SUBSETS,
    best,
    conditioned,
    powerset,
    slotted_covers,
    tiny_graph,
)

NAMES = SUBSETS + PARTITIONS + COVERS
both = pytest.mark.parametrize("backend", ["cpsat", "pulp"])


def keyed_solutions(name, seed):
    """Return a problem, and each of its solutions as the keys of x that are 1, with its value."""
    if name in COVERS:
        graph = nx.gnm_random_graph(4, 1 + seed % 3, seed)
        return slotted_covers(name, graph, seed)
    problem, found = conditioned(name, seed, 7 if name in SUBSETS else 5)
    if name in SUBSETS:
        return problem, [(set(own), value) for own, value in found]
    slots = range(problem.graph.vertex_count)
    return problem, [
        ({(v, k) for part, k in zip(parts, places, strict=True) for v in part}, value)
        for parts, value in found
        for places in permutations(slots, len(parts))
    ]


def total(terms, keys):
    return sum(Fraction(factor) for key, factor in terms.items() if key in keys)


@both
@pytest.mark.parametrize("name", NAMES)
def test_random_constraints_and_objectives_against_brute_force(name, backend):
    for seed in range(14):
        (problem, solutions), rng = keyed_solutions(name, seed), random.Random(seed)
        model = ck.models.build(problem, backend)
        keys = list(model.x)
        for _ in range(rng.randint(1, 3)):
            terms = {key: rng.choice([-2, -1, 1, 2]) for key in rng.sample(keys, min(3, len(keys)))}
            most = rng.randint(-1, 2)
            model.add(sum(factor * model.x[key] for key, factor in terms.items()) <= most)
            solutions = [(own, value) for own, value in solutions if total(terms, own) <= most]
        optimum = best(name, [value for _, value in solutions])
        if seed % 2:
            draw, sense = rng.choice([rng.randint, rng.uniform]), rng.choice([min, max])
            terms = {key: draw(-9, 9) for key in keys}
            expression = sum(factor * model.x[key] for key, factor in terms.items()) + 3
            (model.minimize if sense is min else model.maximize)(expression)
            optimum = sense((float(total(terms, own) + 3) for own, _ in solutions), default=None)
        result = model.solve(threads=1)
        assert result.value == result.lower_bound == result.upper_bound == optimum
        assert result.status == ("optimal" if solutions else "infeasible")
        if solutions:
            chosen = {key for key, variable in model.x.items() if model.value(variable)}
            assert (chosen, problem.check(result.solution)) in solutions


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("break_symmetry", [False, True])
def test_hints_are_complete_and_feasible(name, break_symmetry):
    for seed in range(12):
        problem = ASK[name](tiny_graph(seed, 0, 8), seed).problem
        if seed % 2 and name not in COVERS:
            problem = conditioned(name, seed)[0]
        options = model_options(problem, None, break_symmetry)
        formulation = formulate_now(problem, options)
        if options.start is not None:
            value = problem._evaluate(options.start)
            assert formulation.model.is_feasible(formulation.hint)
            assert problem._evaluate(formulation.solution(formulation.hint)) == value


@both
@pytest.mark.parametrize("name", NAMES)
def test_untouched_models_have_the_optimum(name, backend):
    for seed, graph in enumerate(
        [nx.Graph(), nx.empty_graph(2), nx.bull_graph(), nx.house_x_graph()]
    ):
        question = ASK[name](graph, seed)
        result = ck.models.build(question.problem, backend, break_symmetry=seed > 2).solve(
            threads=1
        )
        assert (result.status, result.options["objective"]) == ("optimal", "own")
        assert question.measure(result.solution) == result.value == question.optimum


@pytest.mark.parametrize("name", PARTITIONS + COVERS)
def test_breaking_symmetry_keeps_an_optimum(name):
    for seed in range(10):
        question = ASK[name](tiny_graph(seed, 3, 7), seed)
        formulation = formulate_now(question.problem, ModelOptions(break_symmetry=True))
        model = formulation.model
        sign = -1 if question.problem._minimize else 1
        for variable in formulation.objective:
            model.objective[variable] = sign
        bounds = []
        assert cpsat_adapter.solve(
            model, Budget(Control()), Listener(lambda _: None, bounds.append)
        )
        assert min(bounds) == sign * question.optimum


def test_cp_sat_s_own_constraints_and_variables(verify):
    model = ck.models.build(ck.problems.Coloring(nx.cycle_graph(6)), parts=4)
    largest = model.new_int_var(0, 6, "largest")
    model.add_max_equality(largest, [sum(model.x[v, k] for v in range(6)) for k in model.parts])
    model.add(model.x[0, 3] == 1).only_enforce_if(~model.used[0])
    model.add(model.used[0] == 0)
    model.native.minimize(10 * largest + model.objective)
    result = model.solve()
    assert (result.value, result.status, result.options["objective"]) == (23, "optimal", "minimize")
    assert (model.value(largest), model.value(~model.x[0, 3])) == (2, 0)
    assert verify(model.problem.graph, result.to_dict())[0] == 0


def test_pulp_s_own_continuous_variables():
    model = ck.models.build(ck.problems.Clique(nx.path_graph(3)), "pulp")
    bonus = model.add_variable("a_bonus", 0)
    model += bonus <= 0.75 * model.x[2]
    model.maximize(model.objective + bonus)
    result = model.solve()
    assert (result.solution, result.status) == ([1, 2], "optimal")
    assert result.value == pytest.approx(2.75) == pulp.value(bonus + 2)
    assert "tolerances" in result.warnings[0]


@both
def test_a_model_is_solved_again_after_each_cut(backend):
    graph = nx.karate_club_graph()
    model, found = ck.models.build(ck.problems.Clique(graph), backend), []
    while (result := model.solve()).value == 5:
        found.append(result.solution)
        model.add(sum(model.x[v] for v in result.solution) <= 4)
    assert sorted(found) == sorted(sorted(c) for c in nx.find_cliques(graph) if len(c) == 5)


@both
def test_sides_with_names_of_their_own(backend):
    pairs = [("a", "a"), ("a", "b"), ("b", "a"), ("b", "b"), ("c", "b")]
    model = ck.models.build(ck.problems.BicliqueCover(pairs, bipartite=True), backend)
    for k in model.parts:
        model.add(model.x["a", k, "left"] + model.x["b", k, 0] <= 1)
    assert model.solve().value == 3
    with pytest.raises(KeyError, match="'c' cannot be on the side 1"):
        model.x["c", 0, 1]


@both
def test_a_limit_or_a_target_leaves_true_bounds(backend):
    graph = hard_clique()[0].graph
    problem = ck.problems.Clique([(u, v) for u, v in graph.edges() if v < 200])
    model = ck.models.build(problem, backend)
    result = model.solve(time_limit=0)
    assert (result.status, result.value, result.stopped_by) == ("unknown", None, "time_limit")
    assert result.upper_bound >= 52
    result = model.solve(target=10, time_limit=60)
    assert 10 <= problem.check(result.solution) == result.value <= result.upper_bound


def test_mistakes_are_named():
    problem = ck.problems.Coloring([("anna", "bert")])
    model = ck.models.build(problem)
    for key, words in [
        (("ana", 0), "mean 'anna'"),
        ("anna", r"x\[vertex, k\]"),
        (("anna", 2), "0 to 1"),
    ]:
        with pytest.raises(ck.InputError, match=words):
            model.x[key]
    with pytest.raises(ck.InputError, match="no solution to take"):
        model.value(model.used[0])
    with pytest.raises(ck.InputError, match="cpsat or pulp"):
        ck.models.build(problem, "heuristic")
    with pytest.raises(ck.SolverError, match="`parts`"):
        ck.models.build(ck.problems.Coloring(nx.path_graph(5000)))
    assert ck.models.build(problem, parts=1).solve().status == "infeasible"


@pytest.mark.parametrize("scale", [10**5, 10**6, 10**9, 10**12])
def test_pulp_proves_a_fine_constraint(scale):
    for seed in range(6):
        rng, graph = random.Random(seed), tiny_graph(seed, 8, 10)
        weights = {v: rng.randint(1, 30) for v in graph}
        costs = {v: scale * rng.randint(1, 4) + rng.randint(0, 5) for v in graph}
        model = ck.models.build(ck.problems.IndependentSet(graph, weights), "pulp")
        model += sum(costs[v] * model.x[v] for v in graph) <= 5 * scale, "budget"
        sets = [s for s in powerset(graph) if not graph.subgraph(s).size()]
        optimum = max(total(weights, s) for s in sets if total(costs, s) <= 5 * scale)
        result = model.solve()
        assert result.value is None or total(costs, result.solution) <= 5 * scale
        assert (result.value or 0) <= optimum <= result.upper_bound
        assert result.status == "optimal"


@both
def test_a_start_is_kept_by_a_solve_without_time(backend):
    problem = ck.problems.Coloring(nx.petersen_graph())
    result = ck.models.build(problem, backend).solve(start=ck.solve(problem), time_limit=0)
    assert (result.status, result.value) == ("feasible", 3)


def test_a_large_model_is_copied_aside(monkeypatch):
    monkeypatch.setattr("cliquekit.modeling._QUICKLY_COPIED", 0)
    assert ck.models.build(ck.problems.Clique(nx.bull_graph())).solve().value == 3


def test_rounded_weights_in_another_objective_get_a_warning():
    model = ck.models.build(ck.problems.Clique([(0, 1)], {0: 2**62 + 1, 1: 2**62}))
    assert model.solve().value == 2**63 + 1
    model.maximize(model.objective + model.x[1])
    assert "rounded" in model.solve().warnings[0]

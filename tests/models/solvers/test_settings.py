import networkx as nx
import pulp
import pytest

import cliquekit as ck
from support.questions import hard_clique

OTHERS = [name for name in pulp.listSolvers(onlyAvailable=True) if "CBC" in name or "CPSAT" in name]
GRAPH = nx.gnp_random_graph(45, 0.5, 1)
BEST = max(map(len, nx.find_cliques(GRAPH)))


@pytest.mark.parametrize(
    ("backend", "param"),
    [
        ("cpsat", {"stop_after_first_solution": "true"}),
        ("cpsat", {"relative_gap_limit": 50, "search_branching": "fixed_search"}),
        ("pulp", {"mip_max_nodes": "0"}),
        ("pulp", {"mip_rel_gap": "50"}),
    ],
)
def test_a_solver_s_own_limit_proves_nothing(backend, param):
    result = ck.max_clique(GRAPH, backend=backend, param=param, presolve=False, threads=1)
    assert (result.status, result.stopped_by) == ("feasible", "solver_limit")
    assert result.lower_bound <= BEST <= result.upper_bound


def test_a_limit_ends_a_series_of_models():
    graph, param = nx.mycielski_graph(5), {"stop_after_presolve": True}
    result = ck.min_coloring(graph, algorithm="clauses", param=param, presolve=False)
    assert result.stopped_by == "solver_limit"


@pytest.mark.parametrize(
    ("backend", "param"),
    [("cpsat", {"log_search_progress": True}), ("pulp", {"output_flag": "on"})],
)
def test_a_log_goes_to_standard_error(backend, param, capfd):
    assert ck.max_clique(nx.cycle_graph(5), backend=backend, param=param, presolve=False).value == 2
    out, err = capfd.readouterr()
    assert (out, "olution" in err) == ("", True)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"backend": "cpsat", "param": {"num_worker": 1}}, "such as num_workers"),
        ({"backend": "cpsat", "param": {"num_workers": "many"}}, "a whole number"),
        ({"backend": "cpsat", "param": {"search_branching": "x"}}, "FIXED_SEARCH"),
        ({"backend": "cpsat", "param": {"fix_variables_to_their_hinted_value": 1}}, "false proof"),
        ({"backend": "pulp", "param": {"objective_bound": 1}}, "false proof"),
        ({"backend": "pulp", "param": {"user_objective_scale": -3}}, "false proof"),
        ({"backend": "pulp", "param": {"presolve": "maybe"}}, "not among its values"),
        ({"backend": "cpsat", "solver": "cbc"}, "for the backend pulp"),
        ({"solver": "abacus"}, "it finds .*HiGHS"),
    ],
)
def test_bad_settings_are_refused_before_any_work(options, words):
    with pytest.raises(ck.InputError, match=words):
        ck.max_clique([(1, 2)], **options)


@pytest.mark.parametrize("solver", OTHERS)
def test_another_solver_of_pulp(solver):
    graph = nx.petersen_graph()
    result = ck.max_independent_set(graph, solver=solver.lower(), presolve=False)
    assert (result.value, result.status, result.backend, result.solver) == (
        4,
        "optimal",
        "pulp",
        solver,
    )
    model = ck.models.build(ck.problems.Clique(graph), "pulp")
    model.add(model.x[0] + model.x[2] == 2)
    assert model.solve(solver=solver).status == "infeasible"


@pytest.mark.parametrize("solver", OTHERS)
def test_another_solver_is_not_believed_at_a_limit(solver):
    problem, attainable = hard_clique()
    result = ck.solve(problem, solver=solver, time_limit=1.5)
    assert (result.status, result.stopped_by) == ("feasible", "time_limit")
    assert result.upper_bound >= attainable
    if "CBC" in solver:
        result = ck.max_clique(GRAPH, solver="cbc", param={"gapAbs": 30}, presolve=False)
        assert (result.status, result.stopped_by) == ("feasible", "solver_limit")


def test_a_missing_cbc_says_what_to_install(monkeypatch):
    monkeypatch.setattr(pulp, "listSolvers", lambda onlyAvailable: ["HiGHS"])  # noqa: N803
    with pytest.raises(ck.InputError, match=r"pip install 'pulp\[cbc\]'"):
        ck.max_clique(GRAPH, solver="cbc")

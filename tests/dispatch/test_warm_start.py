import json

import networkx as nx
import pytest

import cliquekit as ck
from support.questions import ASK, BACKENDS, hard_clique
from support.samples import small_graph


@pytest.mark.parametrize("name", ASK)
@pytest.mark.parametrize("backend", BACKENDS)
def test_any_start_leads_to_the_optimum(name, backend):
    for seed in range(6):
        question = ASK[name](small_graph(seed + 200, 10), seed)
        poor, good = (ck.solve(question.problem, time_limit=limit) for limit in (0, None))
        options = {"backend": backend, "presolve": seed % 4 > 0, "threads": 1}
        assert ck.solve(question.problem, start=good, time_limit=0, **options).value == good.value
        if backend == "heuristic":
            options["param"] = {"steps": 500}
        for start in (good, poor.solution):
            result = ck.solve(question.problem, start=start, **options)
            assert result.lower_bound <= question.optimum <= result.upper_bound
            assert result.status == "optimal" or backend == "heuristic"


def test_a_start_prunes_the_search():
    graph = ck.as_graph([(u, v) for u, v in hard_clique()[0].graph.edges() if v < 230])
    cold = ck.max_clique(graph, backend="combinatorial", threads=1)
    warm = ck.max_clique(graph, backend="combinatorial", threads=1, start=cold)
    assert warm.status == "optimal"
    assert warm.statistics["nodes"] <= cold.statistics["nodes"]


def test_local_search_for_colours_goes_on_from_the_start():
    graph = nx.gnp_random_graph(120, 0.5, 1)
    options = {"algorithm": "tabucol", "threads": 1}
    start = ck.min_coloring(graph, param={"steps": 50_000}, **options)
    cold = ck.min_coloring(graph, param={"steps": 1}, **options)
    assert ck.min_coloring(graph, param={"steps": 1}, start=start, **options).value < cold.value


def test_the_bounds_of_a_file_are_not_believed(tmp_path):
    path = tmp_path / "start.json"
    path.write_text(json.dumps({"status": "optimal", "upper_bound": 2, "solution": [0, 1]}))
    assert ck.max_clique(nx.karate_club_graph(), start=path).value == 5


def test_a_start_that_does_not_fit():
    graph = nx.path_graph(4)
    with pytest.raises(ck.InputError, match=r"the start is no solution.*not adjacent"):
        ck.max_clique(graph, start=[0, 2])
    result = ck.max_clique(graph, start=[0, 1], exclude=[1])
    assert result.solution == [2, 3]
    assert "breaks a side condition" in result.warnings[0]

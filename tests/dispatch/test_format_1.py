"""Files of the first release. They must open in every later one, so never write them anew."""

import shutil
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.combinatorial import driver
from cliquekit.combinatorial.clique import presolve
from cliquekit.formats.stored.checkpoint import read_checkpoint
from cliquekit.problems.subproblems import Node

FOLDER = Path(__file__).parent.parent / "data" / "checkpoints-format-1"


def scattered(size, percent):
    """A graph that looks random, and depends on no generator. A large one thins out."""
    graph = nx.empty_graph(size)
    graph.add_edges_from(
        (u, v)
        for u, v in combinations(range(size), 2)
        if (7 * u + v * v + 9) ** 3 % 10007 % (100 + (size > 1000) * v * v // 300) < percent
    )
    return graph


CASES = {
    "clique": (ck.max_clique, 120, 70, {}),
    "clique-sparse": (ck.max_clique, 400, 14, {"weight": {v: 1 + v % 5 / 4 for v in range(400)}}),
    "clique-core": (ck.max_clique, 1200, 40, {}),
    "independent-set": (ck.max_independent_set, 90, 15, {"backend": "combinatorial"}),
    "densest": (ck.densest_k_subgraph, 54, 50, {"size": 11}),
    "quasi-clique": (ck.max_quasi_clique, 90, 45, {"mu": "9/10", "connected": True}),
    "count": (ck.count_cliques, 60, 65, {}),
    "count-per-vertex": (ck.count_cliques, 45, 65, {"size": 6, "per_vertex": True}),
    "count-maximal": (ck.count_maximal_cliques, 60, 65, {}),
}


def plain(subproblems):
    return [
        [list(part) for part in some[:3]] if isinstance(some, Node) else some
        for some in subproblems
    ]


@pytest.mark.parametrize("name", CASES)
def test_an_unfinished_search_goes_on_from_its_subproblems(tmp_path, monkeypatch, name):
    function, size, percent, options = CASES[name]
    graph, path = scattered(size, percent), shutil.copy(FOLDER / f"{name}.json", tmp_path)
    saved = [plain(progress.open) for progress in read_checkpoint(Path(path)).searches.values()]
    taken, load = [], driver.load
    monkeypatch.setattr(presolve, "_QUICK_SEARCH", 0)
    monkeypatch.setattr(
        driver, "load", lambda *given: taken.append(plain(given[2])) or load(*given)
    )
    found, expected = function(graph, checkpoint=path, **options), function(graph, **options)
    assert any(subproblems in saved for subproblems in taken)
    if isinstance(found, ck.Result):
        assert (found.status, found.value) == ("optimal", expected.value)
    else:
        assert found == expected


def test_a_finished_run_gives_its_result(tmp_path):
    path = shutil.copy(FOLDER / "coloring.json", tmp_path)
    result = ck.min_coloring(scattered(30, 50), checkpoint=path, time_limit=0)
    assert (result.status, result.value) == ("optimal", ck.min_coloring(scattered(30, 50)).value)
    assert f"the result is that of {path}" in result.explanation

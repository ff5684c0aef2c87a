"""Checkpoints that commit 9f6cdff wrote when Ctrl-C was pressed late in a search.

Every later version must go on from their open subproblems, so never write them anew. Only the
public interface is used here: a run that kept just the solution and the bound would have to visit
all the nodes again.
"""

import hashlib
import json
import shutil
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest

import cliquekit as ck

FOLDER = Path(__file__).parent.parent / "data" / "checkpoints-9f6cdff"


def scattered(size, percent):
    """A graph that looks random, and depends on no generator."""
    graph = nx.empty_graph(size)
    graph.add_edges_from(
        (u, v)
        for u, v in combinations(range(size), 2)
        if (7 * u + v * v + 9) ** 3 % 10007 % 100 < percent
    )
    return graph


def fringed(size, percent):
    """The same with what data reduction removes or folds: tails, triangles, paths and twins."""
    graph = nx.convert_node_labels_to_integers(scattered(size, percent), 1000)
    fringe = nx.empty_graph(120)  # numbered first, so that the piece has other numbers
    for first in range(0, 120, 6):
        a, b, c, d, e, f = range(first, first + 6)
        u, v = 1000 + first % size, 1000 + (3 * first + 1) % size
        fringe.add_edges_from([(a, b), (b, u), (c, u), (c, d), (d, v), (e, f), (e, b), (f, b)])
    return nx.compose(fringe, graph)


def uneven(graph):
    return {vertex: 1 + vertex % 7 for vertex in graph}


NATIVE = {"backend": "combinatorial"}
SEARCHES = {
    "clique": lambda **options: ck.max_clique(scattered(250, 76), **options),
    "clique-reduced": lambda **options: ck.max_clique(fringed(400, 62), **options),
    "clique-weighted-reduced": lambda **options: ck.max_clique(
        graph := fringed(330, 70), uneven(graph), **options
    ),
    "independent-set-reduced": lambda **options: ck.max_independent_set(
        fringed(185, 14), **NATIVE, **options
    ),
    "independent-set-weighted-reduced": lambda **options: ck.max_independent_set(
        graph := fringed(220, 15), uneven(graph), **NATIVE, **options
    ),
    "quasi-clique-reduced": lambda **options: ck.max_quasi_clique(
        fringed(110, 45), "17/20", **options
    ),
    "densest-reduced": lambda **options: ck.densest_k_subgraph(fringed(110, 45), 15, **options),
}
COUNTS = {
    "count": lambda **options: ck.count_cliques(fringed(170, 62), 7, **options),
    "count-maximal": lambda **options: ck.count_maximal_cliques(fringed(170, 62), **options),
}


@pytest.mark.parametrize("name", SEARCHES)
def test_a_search_visits_only_the_nodes_that_were_left(name, tmp_path):
    path = shutil.copy(FOLDER / f"{name}.json", tmp_path)
    resumed = SEARCHES[name](checkpoint=path, threads=1)
    anew = SEARCHES[name](start=resumed, threads=1)
    assert (resumed.status, resumed.value) == ("optimal", anew.value)
    assert 0 < resumed.statistics["nodes"] < anew.statistics["nodes"] / 2


@pytest.mark.parametrize("name", COUNTS)
def test_a_count_adds_what_was_left_to_the_saved_count(name, tmp_path):
    saved = json.loads((FOLDER / f"{name}.json").read_text())
    del saved["checksum"]
    (search,) = saved["searches"]
    assert search["nodes"] or search["roots"]
    (row,) = search["counts"]
    row[-1] = f"{int(row[-1], 16) + 1000:x}"
    text = json.dumps(saved, sort_keys=True, separators=(",", ":"))
    path = tmp_path / "count.json"
    path.write_text(json.dumps(saved | {"checksum": hashlib.sha256(text.encode()).hexdigest()}))
    assert COUNTS[name](checkpoint=path) == COUNTS[name]() + 1000

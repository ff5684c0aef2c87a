"""The file: what it holds, whom it refuses, and what happens if it cannot be written."""

import errno
import json
import os
import threading

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit.dispatch import execute, saver
from cliquekit.formats.stored import checkpoint
from cliquekit.plans import clique
from cliquekit.problems.subproblems import Node
from support.long_runs import after_each_round, interrupted, open_subproblems, shorten_rounds
from support.samples import random_matrix

CLUB = nx.karate_club_graph()
DENSE = random_matrix(130, 0.7, 1)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "saved.json"


@pytest.fixture
def unfinished(path, monkeypatch):
    shorten_rounds(monkeypatch)
    assert interrupted(2, ck.max_clique, DENSE, checkpoint=path).stopped_by == "interrupt"
    assert open_subproblems(path)
    return path


def require_refusal(path, message, function, *arguments, **options):
    before = path.read_bytes()
    with pytest.raises(ck.InputError, match=message):
        function(*arguments, checkpoint=path, **options)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("solve", "options"),
    [
        (ck.max_clique, {}),
        (ck.max_clique, {"target": 3}),
        (ck.max_quasi_clique, {"mu": 0.8, "backend": "heuristic", "param": {"steps": 100}}),
        (ck.densest_k_subgraph, {"size": 35, "connected": True}),
        (ck.max_clique, {"include": [("member", 0), ("member", 33)]}),
        (ck.min_coloring, {}),
        (ck.min_clique_partition, {"via": "clique"}),
        (ck.min_clique_cover, {}),
        (ck.max_edge_clique_partition, {}),
        (ck.min_biclique_cover, {"backend": "heuristic", "param": {"steps": 100}}),
    ],
)
def test_a_finished_run_gives_its_result_again(path, monkeypatch, solve, options):
    graph = nx.relabel_nodes(nx.union(CLUB, nx.empty_graph([99])), lambda v: ("member", v))
    first = solve(graph, checkpoint=path, **options).to_dict()
    saved = path.read_bytes()
    monkeypatch.setattr(execute, "_solve_whole", None)
    again = solve(graph, checkpoint=path, **options).to_dict()
    for key in ("seconds", "statistics", "explanation"):
        del first[key], again[key]
    assert again == first
    assert path.read_bytes() == saved


def test_other_problems_keep_their_solution_and_bound(path):
    graph = random_matrix(150, 0.5, 1)
    first = ck.min_coloring(graph, checkpoint=path, backend="heuristic", param={"steps": 20_000})
    bare = ck.min_coloring(graph, time_limit=0)
    again = ck.min_coloring(graph, time_limit=0, checkpoint=path)
    assert again.stopped_by == "time_limit"
    assert bare.lower_bound < first.lower_bound == again.lower_bound
    assert again.value == first.value < bare.value


def test_a_heuristic_leaves_the_open_search_alone(unfinished):
    before = json.loads(unfinished.read_text())["searches"]
    options = {"backend": "heuristic", "param": {"steps": 100}}
    assert ck.max_clique(DENSE, checkpoint=unfinished, **options).algorithm == "local-search"
    assert json.loads(unfinished.read_text())["searches"] == before
    assert ck.max_clique(DENSE, checkpoint=unfinished).status == "optimal"


def test_a_save_in_mid_search_has_the_incumbent(path, monkeypatch):
    shorten_rounds(monkeypatch)
    monkeypatch.setenv("CLIQUEKIT_CHECKPOINT_SECONDS", "0.001")
    records, written = [], threading.Event()

    def write(*arguments):
        checkpoint.write_checkpoint(*arguments)
        if open_subproblems(path):
            records.append(json.loads(path.read_text()))
            written.set()

    monkeypatch.setattr(saver, "write_checkpoint", write)
    after_each_round(monkeypatch, lambda _: written.wait(60))
    optimum = ck.max_clique(DENSE, checkpoint=path).value
    answer = records[0]["answer"]
    assert 2 < answer["value"] <= optimum < answer["bound"] < len(DENSE)
    assert ck.problems.Clique(DENSE).check(answer["solution"]) == answer["value"]


def test_another_graph_or_question_is_refused(unfinished):
    moved = DENSE[::-1, ::-1]
    renamed = nx.relabel_nodes(nx.from_numpy_array(DENSE), str)
    require_refusal(unfinished, "another graph, with 130 vertices", ck.max_clique, CLUB)
    require_refusal(unfinished, "another graph, with other edges", ck.max_clique, moved)
    require_refusal(unfinished, "another graph", ck.max_clique, renamed)
    require_refusal(unfinished, 'problem is "clique" there', ck.max_independent_set, DENSE)
    require_refusal(unfinished, "another question", ck.count_cliques, DENSE)
    require_refusal(unfinished, "target is not set there, 0 here", ck.max_clique, DENSE, target=0)


def test_other_weights_or_sizes_are_another_question(tmp_path):
    weights = dict.fromkeys(CLUB, 2)
    pairs = [
        (ck.max_clique, {"weight": weights}, {"weight": weights | {33: 3}}),
        (ck.max_quasi_clique, {"mu": 0.8}, {"mu": 0.81}),
        (ck.densest_k_subgraph, {"size": 4}, {"size": 4, "connected": True}),
        (ck.max_independent_set, {"exclude": [0]}, {"exclude": [1]}),
        (ck.count_cliques, {"size": 3}, {}),
        (ck.count_maximal_cliques, {"containing": 0}, {"containing": 1}),
    ]
    for function, first, second in pairs:
        path = tmp_path / function.__name__
        function(CLUB, checkpoint=path, **first)
        require_refusal(path, "another question", function, CLUB, **second)


def test_a_damaged_file_is_refused(unfinished):
    whole = unfinished.read_bytes()
    rng = np.random.default_rng(1)
    damaged = [b"", b"[]", b"{}", whole[: len(whole) // 2]]
    for place in rng.integers(len(whole) - 1, size=60):
        damaged.append(whole[:place] + bytes([whole[place] ^ 1]) + whole[place + 1 :])
    for data in damaged:
        unfinished.write_bytes(data)
        require_refusal(unfinished, "left as it is", ck.max_clique, DENSE)
    unfinished.write_bytes(whole.replace(b'"format":1', b'"format":2'))
    require_refusal(unfinished, "format 1, not 2", ck.max_clique, DENSE)


def test_the_contents_are_checked_too(unfinished):
    saved = checkpoint.read_checkpoint(unfinished)
    for change in ({"solution": list(range(40))}, {"solution": [999]}, {"bound": 1}):
        checkpoint.write_checkpoint(unfinished, saved._replace(answer=saved.answer | change))
        require_refusal(unfinished, "answer is damaged", ck.max_clique, DENSE)
    ((key, progress),) = saved.searches.items()
    stray = Node(np.array([130], np.int32), progress.best, number=99)
    saved.searches[key] = progress._replace(open=(stray,))
    checkpoint.write_checkpoint(unfinished, saved)
    require_refusal(unfinished, "does not fit the graph", ck.max_clique, DENSE)


def test_a_full_disk_is_a_warning(unfinished, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    before = unfinished.read_bytes()
    monkeypatch.setenv("CLIQUEKIT_CHECKPOINT_SECONDS", "0.001")
    monkeypatch.setattr(os, "fsync", full)
    result = ck.max_clique(DENSE, checkpoint=unfinished)
    assert result.status == "optimal"
    assert ["No space left" in warning for warning in result.warnings] == [True]
    assert [file.read_bytes() for file in unfinished.parent.iterdir()] == [before]


def test_bad_options_are_refused_before_the_work(tmp_path, monkeypatch):
    for place in (tmp_path, tmp_path / "missing" / "saved", 5):
        with pytest.raises(ck.InputError, match="checkpoint"):
            ck.max_clique(CLUB, checkpoint=place)
    with pytest.raises(ck.InputError, match="pivoter does"):
        ck.count_cliques(CLUB, 3, algorithm="matrix", checkpoint=tmp_path / "saved")
    monkeypatch.setenv("CLIQUEKIT_CHECKPOINT_SECONDS", "soon")
    with pytest.raises(ck.InputError, match="CLIQUEKIT_CHECKPOINT_SECONDS"):
        ck.max_clique(CLUB, checkpoint=tmp_path / "saved")
    assert not list(tmp_path.iterdir())


def test_auto_goes_straight_to_the_saved_search(path, monkeypatch):
    shorten_rounds(monkeypatch)
    monkeypatch.setattr(clique, "_take_turns", None)
    graph = random_matrix(300, 0.03, 1)
    interrupted(1, ck.max_independent_set, graph, checkpoint=path, backend="combinatorial")
    before = json.loads(path.read_text())["searches"][0]["work"]
    interrupted(1, ck.max_independent_set, graph, checkpoint=path)
    assert json.loads(path.read_text())["searches"][0]["work"] > before


def test_a_cover_with_two_sides_of_names_is_saved(tmp_path):
    pairs = [(u, v) for u in "abcd" for v in "abcd" if u != v]
    first = ck.min_biclique_cover(pairs, bipartite=True, checkpoint=tmp_path / "c")
    again = ck.min_biclique_cover(pairs, bipartite=True, checkpoint=tmp_path / "c", time_limit=0)
    assert (again.status, again.solution) == ("optimal", first.solution)

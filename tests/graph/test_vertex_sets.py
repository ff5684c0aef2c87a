"""Sets of vertices, given by their labels or by a mask."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import cliquekit as ck

NUMBERED = nx.Graph([(0, 1), (1, 2), (0, 2), (2, 3), (3, 4)])
NAMED = nx.relabel_nodes(NUMBERED, dict(enumerate("abcde")))
MASK = np.array([False, False, False, True, True])


@pytest.mark.parametrize(
    ("graph", "given"),
    [
        (NUMBERED, MASK),
        (NUMBERED, MASK.tolist()),
        (NUMBERED, np.ma.array(MASK)),
        (NUMBERED, pd.Series(MASK)[::-1]),
        (NUMBERED, pd.Series([3, 4])),
        (NUMBERED, {3: "kept", 4: None}),
        (NAMED, pd.Series(MASK, list("abcde"))),
        (NAMED, {"a": False, "d": True, "e": np.True_}),
    ],
)
def test_every_argument_reads_a_mask_alike(graph, given):
    meant = list(graph)[3:]
    assert ck.max_clique(graph, include=given).solution == meant
    assert ck.max_independent_set(graph, exclude=given).options["exclude"] == meant
    assert list(ck.maximal_cliques(graph, containing=given)) == [meant]
    assert ck.min_clique_partition(graph, together=[given]).options["together"][0] in (
        meant,
        meant[::-1],
    )
    assert ck.problems.Clique(graph).check(given) == 2


@pytest.mark.parametrize("start", [MASK, dict(enumerate(MASK))])
def test_a_mask_is_a_start(start):
    weights = {0: 1, 1: 1, 2: 1, 3: 5, 4: 5}
    assert ck.max_clique(NUMBERED, weights, start=start, time_limit=0).solution == [3, 4]


def test_a_bit_for_each_label_is_a_mask():
    bits = dict(zip(NAMED, MASK.astype(int), strict=True))
    assert ck.max_clique(NAMED, include=bits).solution == ["d", "e"]


@pytest.mark.parametrize(
    ("graph", "given", "message"),
    [
        (NAMED, MASK, "not 0, 1, ... in order"),
        (nx.Graph([(1, 0), (2, 3), (3, 4)]), MASK, "not 0, 1, ... in order"),
        (NAMED, pd.Series(MASK), "index must be vertices"),
        (NUMBERED, MASK[:3], "needs 5"),
        (NUMBERED, MASK.astype(int), "mask"),
        (NUMBERED, MASK.astype(float).tolist(), "mask"),
        (NUMBERED, np.array([0, 0, 0, 1, 1, 0]), "mask"),
        (NUMBERED, np.ma.masked_equal([3, 4], 3), "masked"),
        (NUMBERED, pd.DataFrame([[3, 4]]), "DataFrame"),
    ],
)
def test_a_mask_without_one_meaning_is_refused(graph, given, message):
    with pytest.raises(ck.InputError, match=message):
        ck.max_clique(graph, exclude=given)
    with pytest.raises(ck.InvalidSolutionError, match=message):
        ck.problems.Clique(graph).check(given)


def test_true_is_a_label_only_where_the_graph_has_it():
    truths = [(True, False), (False, "maybe")]
    assert ck.max_clique(truths, include=[True]).solution == [True, False]
    assert ck.max_clique(truths, exclude=True).solution == [False, "maybe"]
    assert ck.problems.Coloring([(True, False)]).check([[True], [False]]) == 2
    with pytest.raises(ck.InputError, match="booleans"):
        ck.max_clique(NUMBERED, include=True)


def test_a_repeated_vertex_is_harmless():
    assert ck.max_clique(nx.path_graph(3), include=[0, 1, 1]).solution == [0, 1]


@pytest.mark.parametrize("label", [(3, 4), frozenset({"x"}), np.int64(7)])
def test_a_lone_label_stands_for_itself(label):
    graph = nx.Graph([*np.array(NUMBERED.edges), (label, "leaf")])
    assert ck.max_clique(graph, include=label).solution == [label, "leaf"]
    assert ck.max_clique(graph, include=(2, 3)).solution == [2, 3]
    assert ck.max_clique(graph, include=np.array(4)).solution == [3, 4]


@pytest.mark.parametrize(
    ("groups", "message"),
    [
        (nx.to_numpy_array(NUMBERED) > 0, "argwhere"),
        (nx.to_scipy_sparse_array(NUMBERED), "argwhere"),
        (pd.DataFrame([(0, 3)]), "DataFrame"),
        ({(0, 3): True, (1, 4): False}, "mask of groups"),
    ],
)
def test_what_lists_no_groups_is_refused(groups, message):
    with pytest.raises(ck.InputError, match=message):
        ck.min_coloring(NUMBERED, apart=groups)


def test_the_parts_of_a_solution_are_no_masks():
    with pytest.raises(ck.InvalidSolutionError, match="mask"):
        ck.problems.CliqueCover([(0, 1)]).check([[True, False]])


def test_a_used_generator_is_no_empty_set():
    banned = (vertex for vertex in [2])
    assert ck.max_clique(NUMBERED, exclude=banned).value == 2
    with pytest.raises(ck.InputError, match="used up"):
        ck.max_clique(NUMBERED, exclude=banned)

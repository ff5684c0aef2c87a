"""What is left to do for a cover once its run is stopped."""

import gc

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit._native import star_cover
from cliquekit.dispatch.request import Request
from cliquekit.graph.sets import Sets
from cliquekit.problems import cover
from support import cover_oracle
from support.samples import native
from support.solutions import tiny_graph


def test_stars_are_induced_bicliques_that_hold_every_edge():
    for seed in range(60):
        graph = tiny_graph(seed, 0, 12)
        sides = Sets(*star_cover(native(graph)[0])).tolist()
        assert cover_oracle.is_biclique_cover(
            graph, list(zip(sides[::2], sides[1::2], strict=True))
        )


@pytest.mark.parametrize("size", [150, 1_500])
def test_a_stopped_run_has_a_star_for_a_vertex_and_not_one_for_each_edge(size):
    """The smaller graph is numbered before the run first looks at the clock."""
    pairs = [(u, (u * u + k * k) % size) for u in range(size) for k in range(1, 9)]
    result = ck.min_biclique_cover(pairs, bipartite=True, time_limit=0)
    assert result.value <= 2 * size
    assert ck.problems.BicliqueCover(pairs, bipartite=True).check(result.solution) == result.value


@pytest.mark.parametrize("leaves", [3, 16, 17, 40])
def test_an_edge_within_a_side_of_any_size_is_found(leaves):
    graph = nx.star_graph(leaves)
    graph.add_edge(1, leaves)
    with pytest.raises(ck.InvalidSolutionError, match="on one side"):
        ck.problems.BicliqueCover(graph).check([[[0], range(1, leaves + 1)], [[1], [leaves]]])


def test_many_lists_leave_the_collector_no_pass_to_make(monkeypatch):
    monkeypatch.setattr(cover, "_MANY_LISTS", 0)
    monkeypatch.setattr(gc, "get_freeze_count", lambda: 0)
    lists = cover.labeled(Sets.of([[0, 1]] * 5_000), "ab")
    assert gc.isenabled()
    assert not any(young is lists[-1] for young in gc.get_objects(0) + gc.get_objects(1))
    assert lists[-1] == ["a", "b"]


def test_a_large_cover_keeps_back_at_most_half_the_time_limit(monkeypatch):
    monkeypatch.setattr(cover, "_QUICKLY_CLOSED", 10)
    monkeypatch.setattr(cover, "_SECONDS_TO_CLOSE_AN_EDGE", 1)
    problems = [ck.problems.CliqueCover(nx.cycle_graph(edges)) for edges in (10, 12, 50)]
    request = Request("clique-cover", time_limit=8)
    assert [request.start(problem).time_limit for problem in problems] == [8, 6, 4]

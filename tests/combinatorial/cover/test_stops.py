"""What is left to do for a cover once its run is stopped."""

import pytest

import cliquekit as ck
from cliquekit._native import star_cover
from cliquekit.graph.sets import Sets
from support import cover_oracle
from support.internals import native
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

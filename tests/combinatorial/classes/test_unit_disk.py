import numpy as np
import pytest

import cliquekit as ck
from cliquekit import disk_graph
from cliquekit._native import Control, TwoCliques
from support import oracle
from support.internals import native
from support.samples import small_graph


def assert_optimal(graph):
    result = ck.max_clique(graph, algorithm="unit-disk")
    optimum = ck.max_clique(graph, algorithm="branch-and-bound", threads=1).value
    assert result.value == result.upper_bound == optimum


@pytest.mark.parametrize("side", [2, 3, 5, 9])
def test_agrees_with_the_general_search(side):
    for seed in range(6):
        points = np.random.default_rng(seed).random((40 + 25 * seed, 2)) * side
        assert_optimal(disk_graph(points))
        assert_optimal(disk_graph((points * 2.5).round() / 2.5))  # ties, twins and touching disks


def test_points_on_a_circle():
    for count in range(3, 40):
        angles = np.arange(count) * 2 * np.pi / count
        for radius in (1.0, 1.05, 2 / 3**0.5):
            assert_optimal(disk_graph(radius * np.transpose([np.cos(angles), np.sin(angles)])))


@pytest.mark.parametrize(("shift", "scale"), [(10**16, 1), (10**40, 1), (0, 10**250)])
def test_coordinates_that_floats_blur_or_cannot_square(shift, scale):
    for seed in range(5):
        points = np.random.default_rng(seed).integers(0, 12, (25, 2)).tolist()
        assert_optimal(disk_graph([(shift + x * scale, y * scale) for x, y in points], 3 * scale))


def test_a_set_that_two_cliques_do_not_cover_is_still_solved():
    for seed in range(60):
        graph = small_graph(seed)
        others = np.arange(len(graph), dtype=np.int32)
        graph.add_edges_from((len(others), v) for v in range(len(others) + 1))
        cliques = TwoCliques(native(graph)[0], 0, Control())
        cliques.search_neighbors(len(others), others)
        assert oracle.is_clique(graph, cliques.best().tolist())
        assert len(cliques.best()) == cliques.floor == oracle.heaviest_clique(graph)

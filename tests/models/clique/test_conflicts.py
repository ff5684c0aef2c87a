import networkx as nx
import pytest

from cliquekit.models.clique import conflicts
from support.internals import adjacency_of
from support.model_cases import pairs, random_graph, unlimited


def assert_cover_by_maximal_cliques(sets, graph):
    maximal = {frozenset(clique) for clique in nx.find_cliques(graph)}
    covered = set()
    for members in sets:
        assert frozenset(members) in maximal
        assert len(set(members)) == len(members)
        assert pairs(members) - covered
        covered |= pairs(members)
    assert covered == {tuple(sorted(edge)) for edge in graph.edges}


@pytest.mark.parametrize("independent", [False, True])
def test_bitsets_cover_every_conflict(independent):
    for graph in [*map(random_graph, range(30)), nx.gnp_random_graph(65, 0.5, seed=1)]:
        sets = conflicts.cover_by_bitsets(adjacency_of(graph), independent, unlimited())
        assert_cover_by_maximal_cliques(sets, graph if independent else nx.complement(graph))


def test_lists_cover_every_edge():
    for graph in map(random_graph, range(30)):
        sets = conflicts.cover_by_lists(adjacency_of(graph), unlimited())
        assert_cover_by_maximal_cliques(sets, graph)


def test_color_classes_are_a_coloring_within_the_degeneracy():
    for graph in map(random_graph, range(30)):
        classes = conflicts.color_classes(adjacency_of(graph), unlimited())
        assert sorted(v for members in classes for v in members) == list(graph)
        assert not any(graph.subgraph(members).edges for members in classes)
        assert len(classes) <= max(nx.core_number(graph).values()) + 1

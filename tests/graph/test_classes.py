import random

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit._native import Control
from cliquekit.graph.classes import CLASSES, membership
from support.class_questions import member
from support.internals import held_as_complement
from support.samples import small_graph


def samples(name):
    """Members, and members with one pair changed, each held on both sides."""
    for seed in range(120):
        graph = member(name, small_graph(seed, 24), seed)[0]
        if seed % 3 and len(graph) > 1:
            pair = random.Random(seed).sample(list(graph), 2)
            (graph.remove_edge if graph.has_edge(*pair) else graph.add_edge)(*pair)
        yield graph, ck.as_graph(graph)
        yield graph, held_as_complement(graph)


def test_chordality_comes_with_an_order_or_a_hole():
    holes = 0
    for graph, held in samples("chordal"):
        order, hole = (found.tolist() for found in membership(held, "chordal", Control()))
        if hole:
            holes += 1
            assert len(hole) >= 4
            assert graph.subgraph(hole).size() == len(set(hole)) == len(hole)
            assert nx.is_path(graph, [*hole, hole[0]])
        else:
            assert sorted(order) == list(graph)
            for place, v in enumerate(order):
                earlier = set(order[:place]) & set(graph[v])
                assert all(earlier - {u} <= graph[u].keys() for u in earlier)
    assert holes >= 20


@pytest.mark.parametrize("name", CLASSES[1:])
def test_two_sides_come_with_a_coloring_or_an_odd_cycle(name):
    cycles = 0
    for graph, held in samples(name):
        conflicts = graph if name == "bipartite" else nx.complement(graph)
        sides, cycle = (found.tolist() for found in membership(held, name, Control()))
        if cycle:
            cycles += 1
            assert len(cycle) % 2 == 1
            assert nx.is_path(conflicts, [*cycle, cycle[0]])
        else:
            assert all(sides[u] + sides[v] == 1 for u, v in conflicts.edges)
    assert cycles > 30


def test_one_long_hole_far_from_the_start():
    graph = nx.path_graph(3000)
    graph.add_edges_from([(v, v + 2) for v in range(2000)] + [(2500, 2999)])
    hole = membership(ck.as_graph(graph), "chordal", Control()).cycle
    assert sorted(hole.tolist()) == list(range(2500, 3000))

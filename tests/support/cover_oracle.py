"""Covers and edge partitions by brute force, on networkx graphs. Nothing here uses cliquekit."""

import math
from collections import Counter
from functools import cache
from itertools import combinations, product

import networkx as nx

from support.oracle import edges_inside, is_clique


def edges_of(graph):
    return {frozenset(edge) for edge in graph.edges() if edge[0] != edge[1]}


def pairs_in(vertices):
    return {frozenset(pair) for pair in combinations(vertices, 2)}


def pairs_across(left, right):
    return {frozenset(pair) for pair in product(left, right)}


def simple(graph):
    graph = nx.Graph(graph)
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    return graph


def is_clique_cover(graph, cliques, disjoint=False, cover_isolated=False):
    uses = Counter(pair for clique in cliques for pair in pairs_in(clique))
    return (
        all(clique and is_clique(graph, clique) for clique in cliques)
        and set(uses) == edges_of(graph)
        and not (disjoint and uses.total() > len(uses))
        and not (cover_isolated and set(graph) - {v for clique in cliques for v in clique})
    )


def is_biclique(graph, left, right):
    return (
        bool(left and right)
        and len({*left, *right}) == len(left) + len(right)
        and all(graph.has_edge(u, v) for u, v in product(left, right))
        and edges_inside(graph, left) + edges_inside(graph, right) == 0
    )


def is_biclique_cover(graph, bicliques):
    covered = set().union(*(pairs_across(*sides) for sides in bicliques))
    return all(is_biclique(graph, *sides) for sides in bicliques) and covered == edges_of(graph)


def is_clique_partition(graph, parts):
    placed = Counter(v for part in parts for v in part)
    return placed == Counter(list(graph)) and all(p and is_clique(graph, p) for p in parts)


def best_choice(elements, sets, values=None, disjoint=False):
    """The least total value of sets that hold all elements: by default the fewest sets."""
    sets = list(sets)
    uses = Counter(element for members in sets for element in members)
    bit = {element: 1 << i for i, element in enumerate(sorted(elements, key=uses.__getitem__))}
    holders = {mask: [] for mask in bit.values()}
    for members, value in zip(sets, values or [1] * len(sets), strict=True):
        mask = sum(bit[element] for element in members)
        for element in members:
            holders[bit[element]].append((mask, value))

    @cache
    def least(rest):
        if not rest:
            return 0
        fitting = (x for x in holders[rest & -rest] if not disjoint or x[0] & rest == x[0])
        return min((value + least(rest & ~mask) for mask, value in fitting), default=math.inf)

    return least(sum(bit.values()))


def fewest_covering_cliques(graph, disjoint=False, cover_isolated=False):
    lone = nx.number_of_isolates(simple(graph)) if cover_isolated else 0
    return _fewest_cliques(frozenset(edges_of(graph)), disjoint) + lone


@cache
def _fewest_cliques(edges, disjoint):
    graph = nx.Graph(map(tuple, edges))
    cliques = nx.enumerate_all_cliques(graph) if disjoint else nx.find_cliques(graph)
    return best_choice(edges, map(pairs_in, cliques), disjoint=disjoint)


def maximal_bicliques(graph):
    """An induced biclique is a clique among the pairs (vertex, side) that can stand together."""
    fit = nx.Graph()
    for u, v in combinations(graph, 2):
        fit.add_edges_from(((u, side), (v, side ^ graph.has_edge(u, v))) for side in (0, 1))
    for clique in nx.find_cliques(fit):
        sides = [[v for v, side in clique if side == own] for own in (0, 1)]
        if all(sides):
            yield sides


def fewest_covering_bicliques(graph):
    covers = {frozenset(pairs_across(*sides)) for sides in maximal_bicliques(simple(graph))}
    return best_choice(edges_of(graph), covers)


def most_edges_kept(graph):
    cliques = list(nx.enumerate_all_cliques(simple(graph)))
    losses = [-math.comb(len(clique), 2) for clique in cliques]
    return -best_choice(graph, cliques, losses, disjoint=True)

"""For each problem, the questions that the contract suite asks of all its algorithms."""

import math
import random
from fractions import Fraction

import networkx as nx
import numpy as np

import cliquekit as ck
from support import cover_questions, oracle, partitions
from support.question import Question
from support.samples import WEIGHT_KINDS, random_matrix, weights_for

BACKENDS = ("auto", "combinatorial", "cpsat", "pulp", "heuristic")
DENSITIES = ["1/5", "3/10", "2/5", "1/2", "3/5", "2/3", "4/5", "5/6", "9/10", "1"]


def ask_clique(graph, seed):
    weights = _maybe_weights(graph, seed)
    return _heaviest(ck.problems.Clique(graph, weights), graph, weights)


def ask_independent_set(graph, seed):
    weights = _maybe_weights(graph, seed)
    return _heaviest(ck.problems.IndependentSet(graph, weights), nx.complement(graph), weights)


def ask_quasi_clique(graph, seed):
    graph, connected = _few(graph), seed % 2 == 1
    mu = Fraction(random.Random(seed).choice(DENSITIES))

    def measure(solution):
        assert oracle.edges_inside(graph, solution) >= mu * math.comb(len(solution), 2)
        assert len(set(solution) & set(graph)) == len(solution)
        assert not connected or oracle.is_connected(graph, solution)
        return len(solution)

    optimum = oracle.largest_quasi_clique(graph, mu, connected)
    return Question(ck.problems.QuasiClique(graph, mu, connected), optimum, measure)


def ask_densest_k_subgraph(graph, seed):
    graph, connected = _few(graph), seed % 2 == 1
    profile = oracle.most_edges(graph, connected)
    size = random.Random(seed).choice([k for k, edges in enumerate(profile) if edges is not None])

    def measure(solution):
        assert len(set(solution) & set(graph)) == len(solution) == size
        assert not connected or oracle.is_connected(graph, solution)
        return oracle.edges_inside(graph, solution)

    return Question(ck.problems.DensestKSubgraph(graph, size, connected), profile[size], measure)


def ask_coloring(graph, seed):
    return _fewest_parts(ck.problems.Coloring(graph), graph)


def ask_clique_partition(graph, seed):
    return _fewest_parts(ck.problems.CliquePartition(graph), nx.complement(graph))


def _fewest_parts(problem, conflicts):
    def measure(solution):
        assert partitions.is_coloring(conflicts, solution)
        return len(solution)

    return Question(problem, partitions.chromatic_number(conflicts), measure)


def _few(graph):
    """Few enough vertices to try every subset."""
    return graph.subgraph(list(graph)[:12]).copy()


def _maybe_weights(graph, seed):
    kinds = list(WEIGHT_KINDS)
    return weights_for(graph, kinds[seed // 2 % len(kinds)] if seed % 2 else None, seed)


def _heaviest(problem, compatible, weights):
    def measure(solution):
        assert oracle.is_clique(compatible, solution)
        return oracle.weigh(solution, weights)

    return Question(problem, oracle.heaviest_clique(compatible, weights), measure)


def _hidden_clique():
    """A dense graph that nothing solves soon, with a clique of 52 that is hard to find."""
    matrix = random_matrix(500, 0.88, seed=1)
    matrix[:52, :52] = True
    for v in range(52):
        matrix[v, v] = False
        matrix[v, 52 + 7 * v : 72 + 7 * v] = matrix[52 + 7 * v : 72 + 7 * v, v] = False
    return matrix


def hard_clique():
    return ck.problems.Clique(_hidden_clique()), 52


def hard_independent_set():
    return ck.problems.IndependentSet(~_hidden_clique()), 52


def hard_quasi_clique(connected=False):
    return ck.problems.QuasiClique(_planted(), "0.9", connected), 14


def hard_densest_k_subgraph():
    return ck.problems.DensestKSubgraph(_planted(), 30), 91


def _planted():
    matrix = random_matrix(200, 0.5, seed=1)
    matrix[:14, :14] = ~np.eye(14, dtype=bool)
    return matrix


# Each takes a networkx graph and a seed, which picks the variant.
ASK = {
    "clique": ask_clique,
    "independent-set": ask_independent_set,
    "quasi-clique": ask_quasi_clique,
    "densest-k-subgraph": ask_densest_k_subgraph,
    "coloring": ask_coloring,
    "clique-partition": ask_clique_partition,
    **cover_questions.ASK,
}
MINIMIZED = {"clique-partition", "coloring", "clique-cover", "biclique-cover"}
# Variants that take hours, each giving the problem and a value that some solution reaches.
HARD = {
    "clique": [hard_clique],
    "independent-set": [hard_independent_set],
    "quasi-clique": [hard_quasi_clique, lambda: hard_quasi_clique(connected=True)],
    "densest-k-subgraph": [hard_densest_k_subgraph],
    "coloring": [lambda: (ck.problems.Coloring(~partitions.planted()), 12)],
    "clique-partition": [lambda: (ck.problems.CliquePartition(partitions.planted()), 12)],
    **cover_questions.HARD,
}

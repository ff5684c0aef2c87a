"""Seeded graphs, weights and brute force for the tests of the models."""

import itertools
import random
from fractions import Fraction

import networkx as nx
import numpy as np

import cliquekit as ck
from cliquekit._native import Control
from cliquekit.combinatorial.clique.pieces import CliquePiece, CliquePieces, Scale
from cliquekit.models.solvers.adapter import Budget

BACKENDS = ["cpsat", "pulp"]

WEIGHTS = {
    "unit": lambda rng: 1,
    "small": lambda rng: rng.randint(-2, 30),
    "huge": lambda rng: rng.randrange(1, 2**63),
    "just above a power": lambda rng: 2**62 + rng.randrange(8),
    "around a power": lambda rng: 2**62 + rng.randint(-4, 4),
    "carries": lambda rng: rng.randint(1, 3) * (2**61 // 3) + rng.randrange(4),
    "mixed sizes": lambda rng: 2 ** rng.choice([0, 11, 25, 40, 62]) + rng.randrange(3),
    "floats": lambda rng: rng.random(),
    "close floats": lambda rng: 1 + rng.randrange(8) * 2.0**-50,
    "wide floats": lambda rng: rng.choice([1.0, 2.0**-55]) * (1 + rng.randrange(4) * 2.0**-52),
}


def unlimited():
    return Budget(Control())


def random_graph(seed, largest=14):
    rng = random.Random(seed)
    return nx.gnp_random_graph(rng.randint(5, largest), rng.uniform(0.15, 0.85), seed=seed)


def exact_weight(weights, vertices):
    return sum(Fraction(weights[vertex]) for vertex in vertices)


def optimum(graph, weights, independent):
    cliques = nx.find_cliques(nx.complement(graph) if independent else graph)
    return max(exact_weight(weights, [v for v in clique if weights[v] > 0]) for clique in cliques)


def pairs(vertices):
    return set(itertools.combinations(sorted(vertices), 2))


def solve(problem, backend, threads=1, **options):
    """Solve without reductions, which would leave nothing of a small graph to the model."""
    return ck.solve(problem, backend=backend, threads=threads, presolve=False, **options)


def one_piece(run, graph, weights, independent=False, start=()):
    """Return a graph as the only piece, untouched by any reduction."""
    best = np.array(start, np.int32)
    total = weights.total(np.arange(graph.size, dtype=np.int32))
    piece = CliquePiece(graph, weights, independent, best, weights.total(best), total)
    return CliquePieces(run, Scale(), [piece], lambda found: found[0]), piece

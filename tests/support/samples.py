"""Seeded graphs and weights."""

import io
import random

import networkx as nx
import numpy as np

WEIGHT_KINDS = {
    "small": lambda rng: rng.randint(1, 6),
    "signed": lambda rng: rng.randint(-20, 50),
    "huge": lambda rng: 2**63 - 1 - rng.randint(0, 9),
    "float": lambda rng: rng.uniform(-0.2, 1),
    "nearly tied floats": lambda rng: 1 + rng.randint(0, 9) * 2**-48,
    "tiny floats": lambda rng: rng.random() * 1e-300,
}


def small_graph(seed, most=16):
    rng = random.Random(seed)
    return nx.gnp_random_graph(rng.randint(0, most), rng.choice([0.1, 0.3, 0.5, 0.7, 0.9]), seed)


def weights_for(graph, kind, seed):
    rng = random.Random(seed)
    return None if kind is None else {v: WEIGHT_KINDS[kind](rng) for v in graph}


def random_matrix(size, density, seed):
    upper = np.triu(np.random.default_rng(seed).random((size, size)) < density, 1)
    return upper | upper.T


def npy(array):
    """Return the content of a `.npy` file."""
    np.save(file := io.BytesIO(), array)
    return file.getvalue()

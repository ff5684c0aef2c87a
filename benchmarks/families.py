"""Families of large random graphs, as arrays and as files."""

import math
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

SKEWS = {"uniform": 1.0, "skewed": 2.5}


def gnp_matrix(size: int, chance: float, draws: np.random.Generator) -> NDArray[np.bool_]:
    upper = np.triu(draws.random((size, size)) < chance, 1)
    return upper | upper.T


def pauli_matrix(rows: int, qubits: int, seed: int) -> NDArray[np.bool_]:
    """Two random Pauli strings commute qubit-wise if on each qubit they agree or one is I."""
    strings = np.random.default_rng(seed).integers(0, 4, (qubits, rows), dtype=np.int8)
    matrix = np.ones((rows, rows), np.bool_)
    for v, own in enumerate(strings.T):
        acting = strings[own > 0]
        matrix[v] = ((acting == own[own > 0, None]) | (acting == 0)).all(axis=0)
    np.fill_diagonal(matrix, False)
    return matrix


def _pairs(edges: int, size: int, skew: float, draws: np.random.Generator) -> NDArray[np.int64]:
    """A skew above 1 gives hubs and a dense core, as real networks have."""
    return (draws.random((edges, 2)) ** skew * size).astype(np.int64)


def write_edge_list(path: Path, edges: int, seed: int, skew: float) -> Path:
    """Write a random graph with ten edges a vertex."""
    draws = np.random.default_rng(seed)
    labels = draws.permutation(edges // 10)
    with path.open("w") as file:
        for start in range(0, edges, 1_000_000):
            pairs = labels[_pairs(min(1_000_000, edges - start), len(labels), skew, draws)]
            file.write("".join(f"{u} {v}\n" for u, v in pairs.tolist()))
    return path


def _near_pairs(edges: int, draws: np.random.Generator) -> NDArray[np.int64]:
    from scipy.spatial import KDTree

    points = draws.random((edges // 10, 2))
    return KDTree(points).query_pairs(math.sqrt(20 / math.pi / len(points)), output_type="ndarray")


def _dense_pairs(edges: int, draws: np.random.Generator) -> NDArray[np.int64]:
    return np.argwhere(np.triu(gnp_matrix(math.isqrt(round(edges / 0.45)), 0.9, draws)))


def _two_sided_pairs(edges: int, draws: np.random.Generator) -> NDArray[np.int64]:
    side = edges // 20
    return _pairs(edges, side, 1, draws) + np.array([0, side])


# Each gives an array of about so many edges, and is quick for millions of them.
WITH_EDGES: dict[str, Callable[[int, np.random.Generator], NDArray[np.int64]]] = {
    "sparse": lambda edges, draws: _pairs(edges, edges // 5, 1, draws),
    "hubs": lambda edges, draws: _pairs(edges, edges // 4, 3, draws),
    "geometric": _near_pairs,
    "dense": _dense_pairs,
    "two-sided": _two_sided_pairs,
}

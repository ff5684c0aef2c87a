"""k-cliques as triangles of an auxiliary graph (Nešetřil and Poljak; Eisenbrand and Grandoni).

Split k into three nearly equal sizes. The auxiliary graph has a part for each, made of the cliques
of that size, and joins two cliques if they are disjoint and together a clique. Its triangles are
the ways to split a k-clique in three, and one product of matrices counts them.
"""

from __future__ import annotations

from math import comb

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Adjacency
from cliquekit.combinatorial.listing.collect import collect_of_size
from cliquekit.combinatorial.listing.counts import of_size
from cliquekit.combinatorial.listing.narrowing import core_for
from cliquekit.errors import InputError
from cliquekit.graph.core import Vertices, edge_arrays
from cliquekit.graph.memory import require_memory
from cliquekit.problems.run import Run

_PRODUCTS_AT_ONCE = 1 << 32  # between two looks at the clock
_ENTRIES_AT_ONCE = 1 << 22


def per_vertex(graph: Adjacency, size: int, run: Run) -> list[int]:
    """Return the number of cliques of `size` ≥ 3 vertices that hold each vertex."""
    counts = np.zeros(graph.size, object)
    vertices = core_for(graph, size, run.control)
    if not len(vertices):
        return list(counts)
    core = graph.induced(vertices, run.control)
    sizes = size // 3, (size + 1) // 3, (size + 2) // 3
    _require_room(core, sizes, run)
    first, second, third = (collect_of_size(core, part, run.control) for part in sizes)
    triangles = _triangles(core, first, second, third, run)
    np.add.at(counts, vertices[first], triangles.astype(object)[:, None])
    # A k-clique that holds v splits in this many ways with v in the first part.
    splits = comb(size - 1, sizes[0] - 1) * comb(size - sizes[0], sizes[1])
    return list(counts // splits)


def _require_room(graph: Adjacency, sizes: tuple[int, int, int], run: Run) -> None:
    found = {k: of_size(graph, k, run.threads, run.control) for k in {*sizes}}
    first, second, third = (found[k] for k in sizes)
    needed = 4 * second * third + graph.size**2 + 64 * sizes[2] * (first + second + third)
    try:
        # The cap keeps the message's figure within a float.
        require_memory(min(needed, 10**300), f"a matrix of {second:,} × {third:,} cliques")
    except InputError as error:
        raise InputError(f"{error}; the default algorithm, pivoter, needs no matrix") from None


def _triangles(
    graph: Adjacency, first: Vertices, second: Vertices, third: Vertices, run: Run
) -> NDArray[np.int64]:
    """Return the number of triangles at each clique of the first part."""
    adjacent = np.zeros((graph.size, graph.size), np.bool_)
    tails, heads = edge_arrays(graph)
    adjacent[tails, heads] = adjacent[heads, tails] = True
    step = _ENTRIES_AT_ONCE // max(graph.size, len(second), len(third)) + 1

    # An entry of the product is at most len(second), and single precision is exact up to 2^24.
    exact = np.float32 if len(second) <= 2**24 else np.float64
    onward = np.empty((len(second), len(third)), exact)
    for start in range(0, len(second), step):
        run.check()
        onward[start : start + step] = _joined(adjacent, second[start : start + step], third)

    triangles = np.empty(len(first), np.int64)
    step = min(step, _PRODUCTS_AT_ONCE // max(onward.size, 1) + 1)
    for start in range(0, len(first), step):
        run.check()
        rows = first[start : start + step]
        paths = _joined(adjacent, rows, second).astype(exact) @ onward
        paths *= _joined(adjacent, rows, third)
        triangles[start : start + step] = paths.sum(axis=1, dtype=np.int64)
    return triangles


def _joined(adjacent: NDArray[np.bool_], rows: Vertices, columns: Vertices) -> NDArray[np.bool_]:
    """Tell for each two cliques whether one lies among the common neighbours of the other."""
    common = np.ones((len(rows), len(adjacent)), np.bool_)
    for members in rows.T:
        common &= adjacent[members]
    joined = np.ones((len(rows), len(columns)), np.bool_)
    for members in columns.T:
        joined &= common[:, members]
    return joined

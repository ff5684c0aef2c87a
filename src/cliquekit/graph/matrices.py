"""Graphs from and to adjacency matrices, dense, masked or sparse."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Adjacency
from cliquekit.errors import InputError
from cliquekit.graph.core import Graph, build_graph, change_notes, edge_arrays, noted
from cliquekit.graph.foreign import is_masked
from cliquekit.graph.memory import require_memory

_BLOCK_ENTRIES = 1 << 22


def from_matrix(
    matrix: NDArray[Any], labels: Sequence[Hashable] | None = None, notes: Iterable[str] = ()
) -> Graph:
    size = _side(matrix)
    packed, entries = np.empty((size, (size + 7) // 8), np.uint8), 0
    step = _BLOCK_ENTRIES // max(size, 1) + 1  # in blocks, so that the matrix is never copied
    loops = 0
    for start in range(0, size, step):
        block = real_entries(matrix[start : start + step]).astype(np.bool_, copy=False)
        packed[start : start + step] = np.packbits(block, axis=1, bitorder="little")
        entries += int(np.count_nonzero(block))
        loops += int(np.count_nonzero(block.diagonal(start)))
    stored, complemented = Adjacency.sparser_side(size, packed.ravel())
    graph = Graph(stored, range(size) if labels is None else labels, _complemented=complemented)
    return noted(graph, *notes, *change_notes(loops, entries - loops - 2 * graph.edge_count))


def from_sparse_matrix(matrix: Any) -> Graph:
    size = _side(matrix)
    rows, columns = summed_entries(matrix).nonzero()
    return build_graph(range(size), rows.astype(np.int32), columns.astype(np.int32), mirrored=True)


def to_matrix(graph: Graph) -> NDArray[np.uint8]:
    size = graph.vertex_count
    require_memory(3 * size * size, f"a matrix of {size:,} by {size:,}")
    matrix = np.zeros((size, size), np.uint8)
    tails, heads = edge_arrays(graph._adjacency)
    matrix[tails, heads] = matrix[heads, tails] = 1
    return matrix


def summed_entries(sparse: Any) -> Any:
    entries = sparse.tocsr(copy=True)
    entries.sum_duplicates()
    real_entries(entries.data)
    return entries


def real_entries(entries: NDArray[Any]) -> NDArray[Any]:
    """Return the entries as a plain array, with 0 for those that are masked."""
    if entries.dtype.kind not in "biuf":
        raise InputError(f"an adjacency matrix must hold real numbers, not {entries.dtype}")
    entries = np.asarray(np.ma.filled(entries, 0) if is_masked(entries) else entries)
    if entries.dtype.kind == "f" and np.isnan(entries).any():
        raise InputError("the adjacency matrix holds NaN; use 0 where there is no edge")
    return entries


def _side(matrix: Any) -> int:
    shape = matrix.shape
    if len(shape) == 2 and shape[0] == shape[1]:
        return int(shape[0])
    advice = ""
    if len(shape) == 2 and isinstance(matrix, np.ndarray):
        ends = "array.T" if shape[0] == 2 else "array[:, :2]"
        advice = f"; a list of edges has two columns, such as {ends}"
    raise InputError(f"an adjacency matrix must be square, not of shape {shape}{advice}")

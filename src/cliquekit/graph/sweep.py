"""Pairs from a sorted sequence in which each item meets a range of others."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Adjacency
from cliquekit.graph.memory import require_memory

Places: TypeAlias = NDArray[np.int64]
Edges: TypeAlias = tuple[NDArray[np.int32], NDArray[np.int32]]  # their tails and their heads

_BLOCK = 1 << 15
_BYTES_FOR_AN_EDGE = 32  # its ends twice, and the rows before and after sorting


def pairs_in_ranges(starts: Places, ends: Places) -> Iterator[tuple[Places, Places]]:
    """Yield all (i, j) with starts[i] ≤ j < ends[i], in blocks that stay in the cache."""
    lengths = ends - starts
    totals = np.concatenate([[0], lengths.cumsum()])
    first = 0
    while first < len(starts):
        last = max(int(totals.searchsorted(totals[first] + _BLOCK)) - 1, first + 1)
        block = lengths[first:last]
        others = (starts[first:last] - totals[first:last]).repeat(block)
        yield np.arange(first, last).repeat(block), others + np.arange(totals[first], totals[last])
        first = last


def require_room(edges: int) -> None:
    require_memory(_BYTES_FOR_AN_EDGE * edges, f"a graph with {edges:,} edges or more")


def graph_of_blocks(size: int, blocks: Iterable[Edges]) -> Adjacency:
    tails, heads, count = [np.empty(0, np.int32)], [np.empty(0, np.int32)], 0
    for some_tails, some_heads in blocks:
        require_room(count := count + len(some_tails))
        tails.append(some_tails)
        heads.append(some_heads)
    return Adjacency.from_edges(size, np.concatenate(tails), np.concatenate(heads))

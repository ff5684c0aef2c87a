"""Digests that tell graphs apart. Checkpoints hold them, so they may never change."""

from __future__ import annotations

from collections.abc import Iterable
from numbers import Integral
from typing import Any

import numpy as np

from cliquekit._native import Adjacency, Control
from cliquekit.graph.core import Graph, pairs


def digest(*parts: Any) -> str:
    """Return the SHA-256 of arrays and of plain data, the same on every machine."""
    # Every search imports this module, and only a long run needs these two.
    import hashlib
    import json

    total = hashlib.sha256()
    for part in parts:
        if isinstance(part, np.ndarray):
            data = np.ascontiguousarray(part, part.dtype.newbyteorder("<")).view(np.uint8).data
        else:
            data = memoryview(json.dumps(part, default=_plain).encode())
        total.update(len(data).to_bytes(8, "little"))
        total.update(data)
    return total.hexdigest()


def of_structure(stored: Adjacency, complemented: bool = False, more: Iterable[Any] = ()) -> str:
    """Return the digest of a numbered graph, whether it or its complement is stored."""
    possible = pairs(stored.size)
    edges = possible - stored.edge_count if complemented else stored.edge_count
    dense = 2 * edges > possible
    sparser = stored if dense == complemented else stored.complement(Control())
    return digest(dense, sparser.indptr, sparser.indices, list(more))


def of_graph(graph: Graph) -> str:
    return of_structure(graph._stored, graph._complemented, graph.labels)


def _plain(label: object) -> int | None:
    # The text of other objects may differ from one process to the next.
    return int(label) if isinstance(label, Integral) else None

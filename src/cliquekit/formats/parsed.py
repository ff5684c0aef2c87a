"""What a reader finds in a file, before it becomes a simple graph."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from cliquekit.formats.source import Source
from cliquekit.graph.core import Vertices, WeightArray, counted

_BLOCK = 1 << 15
_ODD_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)


class ParsedGraph(NamedTuple):
    """The arguments of `build_graph`. The pairs may hold loops and repeats."""

    labels: Sequence[Hashable]
    tails: Vertices
    heads: Vertices
    notes: Sequence[str] = ()
    weights: WeightArray | None = None
    directed: bool = False
    mirrored: bool = False


def count_notes(
    source: Source, promised: int, found: int, noun: str = "edge", plural: str = ""
) -> list[str]:
    """Compare a header's count with the file.

    Public files often miscount, and some lack the last line feed. A file with both faults is
    taken to be cut off.
    """
    if found == promised:
        return []
    mismatch = f"the header promises {counted(promised, noun, plural)}, but the file has {found:,}"
    if found < promised and source.ends_in_mid_line:
        raise source.cut_off(mismatch)
    return [mismatch]


def is_mirrored(tails: Vertices, heads: Vertices) -> bool:
    """Tell whether each pair is listed as often as its reverse, by a 64-bit checksum."""
    return _checksum(tails, heads) == _checksum(heads, tails)


def _checksum(tails: Vertices, heads: Vertices) -> int:
    total = 0
    for start in range(0, len(tails), _BLOCK):
        keys = tails[start : start + _BLOCK].astype(np.uint64) << np.uint64(32)
        keys |= heads[start : start + _BLOCK].astype(np.uint64)
        for _ in range(2):
            keys *= _ODD_MULTIPLIER
            keys ^= keys >> np.uint64(29)
        total += int(keys.sum())
    return total % 2**64

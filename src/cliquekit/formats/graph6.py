"""graph6, sparse6 and digraph6: a graph a line, six bits a character, vertices from 0 up.

Brendan McKay, "Description of graph6, sparse6 and digraph6 encodings", part of nauty.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from cliquekit.formats.parsed import ParsedGraph
from cliquekit.formats.source import Line, Source
from cliquekit.graph.core import Graph, counted, edge_arrays, pairs
from cliquekit.graph.memory import require_memory

_BIAS = 63
_LINE = re.compile(
    rb"(?:>>(?:graph|sparse|digraph)6<<)?(?P<kind>[:&]?)"
    rb"(?:~~(?P<huge>[?-~]{6})|~(?P<large>[?-}][?-~]{2})|(?P<small>[?-}]))(?P<body>[?-~]*)"
)


def recognize(head: Source) -> bool:
    """Given a header or else only this alphabet, see if the first line is as long as it says."""
    first, line_feed, _ = head.data.lstrip().partition(b"\n")
    if first.startswith(b">>") or (not line_feed and len(first) > 200):
        return True
    match = _LINE.fullmatch(first)
    return bool(match and (match["kind"] == b":" or len(match["body"]) == _length(match)))


def _size(match: re.Match[bytes]) -> int:
    digits = match["huge"] or match["large"] or match["small"]
    return sum(digit - _BIAS << 6 * place for place, digit in enumerate(reversed(digits)))


def _length(match: re.Match[bytes]) -> int:
    return -(-(_size(match) ** 2 if match["kind"] else pairs(_size(match))) // 6)


def read(source: Source) -> Iterator[ParsedGraph]:
    for line in source.lines():
        if line.text in (b">>graph6<<", b">>sparse6<<"):
            continue
        if not (match := _LINE.fullmatch(line.text)):
            raise source.bad_line("a graph in graph6 or sparse6", line)
        source.check_size(size := _size(match), line)
        codes = np.frombuffer(match["body"], np.uint8) - np.uint8(_BIAS)
        if match["kind"] != b":" and len(codes) != _length(match):
            cause = f"a graph of {counted(size, 'vertex', 'vertices')} takes "
            cause += f"{counted(_length(match), 'character')}, but the line has {len(codes):,}"
            cut = len(codes) < _length(match) and line.end == len(source.data)
            raise (
                source.cut_off(cause)
                if cut and source.ends_in_mid_line
                else source.error(cause, line.start)
            )
        bits = np.unpackbits((codes[:, None] << 2).view(np.uint8), axis=1, count=6).ravel()
        if match["kind"] == b":":
            tails, heads = _sparse_pairs(source, line, bits, size)
        elif match["kind"]:
            tails, heads = np.divmod(np.flatnonzero(bits[: size * size]), max(size, 1))
        else:
            places, starts = np.flatnonzero(bits[: pairs(size)]), np.arange(size).cumsum()
            heads = starts.searchsorted(places, side="right")
            tails = places - starts[heads - 1]
        ends = tails.astype(np.int32), heads.astype(np.int32)
        yield ParsedGraph(range(size), *ends, directed=match["kind"] == b"&")


def _sparse_pairs(
    source: Source, line: Line, bits: NDArray[np.uint8], size: int
) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """Each item is a bit that adds to the current vertex v, and a number x.

    If x is above v, then v jumps there; else x and v are adjacent.
    """
    width = _item_bits(size)
    items, rest = np.split(bits, [len(bits) // width * width])
    if len(rest) > 5 or not rest[1:].all():
        raise source.bad_line("a sparse6 graph that ends with a whole edge", line)
    items = items.reshape(-1, width)
    numbers = np.zeros(len(items), np.int64)
    for column in items.T[1:]:
        numbers = numbers << 1 | column
    steps = items[:, 0].cumsum(dtype=np.int64)
    current = steps + np.maximum.accumulate(np.concatenate([[0], numbers - steps]))[:-1]
    beyond = np.maximum(current, numbers) >= size
    if beyond[: max(len(bits) - 6, -1) // width + 1].any():  # only the padding may leave the range
        raise source.error(f"a vertex is not among the {size:,} of the graph", line.start)
    edges = (numbers <= current) & ~beyond
    return numbers[edges], current[edges]


def _item_bits(size: int) -> int:
    return 1 + max(size - 1, 1).bit_length()


def write(graph: Graph, names: list[str]) -> Iterator[str]:
    size = graph.vertex_count
    require_memory(2 * pairs(size), f"graph6 for {size:,} vertices, unlike sparse6,")
    tails, heads = (ends.astype(np.int64) for ends in edge_arrays(graph._adjacency))
    bits = np.zeros(pairs(size) + -pairs(size) % 6, np.uint8)
    bits[heads * (heads - 1) // 2 + tails] = 1
    yield f"{_size_text(size)}{_text(bits)}\n"


def write_sparse6(graph: Graph, names: list[str]) -> Iterator[str]:
    size, width = graph.vertex_count, _item_bits(graph.vertex_count)
    tails, heads = edge_arrays(graph._adjacency)
    order = np.argsort(heads, kind="stable")
    tails, heads = tails[order], heads[order]
    steps, step_bit = np.diff(heads, prepend=0), 1 << width - 1
    jumps = np.flatnonzero(steps > 1)
    items = np.insert(tails + (steps == 1) * step_bit, jumps, heads[jumps] + step_bit)
    bits = np.unpackbits(items.astype(">u4").view(np.uint8).reshape(-1, 4), axis=1)[:, -width:]
    padding = np.ones(-bits.size % 6, np.uint8)
    if size == step_bit and len(padding) >= width and heads[-1] == size - 2:
        padding[0] = 0  # ones alone would spell a loop at the last vertex
    yield f":{_size_text(size)}{_text(np.concatenate([bits.ravel(), padding]))}\n"


def _size_text(size: int) -> str:
    prefix, digits = ("", 1) if size < 63 else ("~", 3) if size < 258_048 else ("~~", 6)
    return prefix + "".join(chr(_BIAS + (size >> 6 * i & 63)) for i in reversed(range(digits)))


def _text(bits: NDArray[np.uint8]) -> str:
    return ((np.packbits(bits.reshape(-1, 6), axis=1) >> 2) + np.uint8(_BIAS)).tobytes().decode()

"""NumPy's `.npy`: an adjacency matrix, or two columns of edges. Nothing is unpickled."""

from __future__ import annotations

import io
import math
import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.lib import format as npy
from numpy.typing import NDArray

from cliquekit.errors import InputError
from cliquekit.formats.source import Source
from cliquekit.graph.bipartite import as_bipartite
from cliquekit.graph.convert import as_graph
from cliquekit.graph.core import Graph
from cliquekit.graph.matrices import real_entries, to_matrix


def read(source: Source) -> Graph:
    array = _array(source)
    with source.naming_errors():
        for column, least in source.options.threshold:
            if column or array.dtype.kind not in "biuf":
                raise InputError("a matrix of numbers takes --threshold X, without a column")
            array = array >= least
        if array.dtype.kind == "f" and array.shape[1] == 2 != len(array):
            whole = (real_entries(array) == array.round()).all() and (abs(array) < 2**53).all()
            array = array.astype(np.int64) if whole else array
        return as_bipartite(array) if source.options.bipartite else as_graph(array)


def _array(source: Source) -> NDArray[Any]:
    file = io.BytesIO(source.data)
    try:
        with warnings.catch_warnings(action="ignore"):
            first = npy.read_magic(file) == (1, 0)
            header = npy.read_array_header_1_0 if first else npy.read_array_header_2_0
            shape, by_columns, dtype = header(file)
    except Exception:  # the header is Python source, whose parser fails in many ways
        raise source.error("the header of the NumPy array is damaged or cut off") from None
    if dtype.kind not in "biufU" or not dtype.itemsize:
        raise source.error(f"the array must hold real numbers or text, not {dtype}")
    if len(shape) != 2 or min(shape) < 0:
        raise source.error(f"the array must have two dimensions, not the shape {shape}")
    source.check_size(shape[1] if shape[1] == 2 else max(shape))
    needed, found = math.prod(shape) * dtype.itemsize, len(source.data) - file.tell()
    if found != needed:
        state = "cut off" if found < needed else "damaged"
        raise source.error(f"the file is {state}: the array takes {needed:,} bytes, not {found:,}")
    entries = np.frombuffer(source.data, dtype, math.prod(shape), file.tell())
    if dtype.kind == "U" and entries.view(f"{dtype.byteorder}u4").max(initial=0) > 0x10FFFF:
        raise source.error("the text in the array is damaged")
    return entries.reshape(shape, order="F" if by_columns else "C")


def write(graph: Graph, names: list[str]) -> Iterator[bytes]:
    np.save(file := io.BytesIO(), to_matrix(graph))
    yield file.getvalue()

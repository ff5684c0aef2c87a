"""Recognizing the objects of other packages, which are loaded already if a user holds one."""

from __future__ import annotations

import sys
from typing import Any

_TABLES = (("polars", "DataFrame"), ("pyarrow", "Table"), ("pyarrow", "RecordBatch"))


def is_a(data: Any, module: str, name: str) -> bool:
    kind = getattr(sys.modules.get(module), name, None)
    return kind is not None and isinstance(data, kind)


def is_networkx(data: Any) -> bool:
    return is_a(data, "networkx", "Graph")


def is_igraph(data: Any) -> bool:
    return is_a(data, "igraph", "Graph")


def is_pandas_frame(data: Any) -> bool:
    return is_a(data, "pandas", "DataFrame")


def is_series(data: Any) -> bool:
    return is_a(data, "pandas", "Series")


def is_sparse(data: Any) -> bool:
    sparse = sys.modules.get("scipy.sparse")
    return sparse is not None and bool(sparse.issparse(data))


def is_frame(data: Any) -> bool:
    """Tell a data frame of any package. Iterating one gives its columns, not its rows."""
    if not hasattr(type(data), "columns"):
        return False
    return hasattr(type(data), "dtypes") or any(is_a(data, *table) for table in _TABLES)


def is_masked(data: Any) -> bool:
    """Tell a masked array that hides an entry. `np.asarray` would bring it back."""
    if not is_a(data, "numpy.ma", "MaskedArray"):
        return False
    return any(data.mask.tobytes()) if data.dtype.names else bool(data.mask.any())


def is_edge_view(data: Any) -> bool:
    """Tell `graph.edges` of networkx, or what a call of it returns."""
    views = "networkx.classes.reportviews"
    return is_a(data, views, "OutEdgeView") or is_a(data, views, "OutEdgeDataView")


def whole_graph(edge_view: Any) -> Any:
    """Return the graph if the view has all its edges, and None if only those of some nodes."""
    if getattr(edge_view, "_nbunch", None) is not None:
        return None
    return getattr(getattr(edge_view, "_viewer", edge_view), "_graph", None)


def is_value_view(data: Any) -> bool:
    """Tell `graph.degree` and `graph.nodes(data=...)`, whose pairs are a node and its value."""
    views = "networkx.classes.reportviews"
    return is_a(data, views, "NodeDataView") or is_a(data, views, "DiDegreeView")


def type_name(data: Any) -> str:
    """Return the name with its package, since many call their classes Graph or DataFrame."""
    package, name = type(data).__module__.partition(".")[0], type(data).__name__
    return name if package in ("builtins", "__main__") else f"{package}.{name}"

"""`draw`: from a result to a figure, and from that to a file."""

from __future__ import annotations

import logging
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cliquekit.arguments import file_path, whole_number
from cliquekit.errors import InputError
from cliquekit.pictures.scene import scene_of

_MOST_VERTICES = 500
_log = logging.getLogger(__name__)


def draw(
    graph: Any,
    result: Any = None,
    path: str | os.PathLike[str] | None = None,
    *,
    max_vertices: int | None = None,
) -> Any:
    """Draw a result in its graph.

    A density profile or a comparison needs no graph: `draw(profile, "profile.svg")`.

    Args:
        graph: What was given to the solver.
        result: A `Result`, or its `to_dict()`. It is checked against the graph. With None, the
            graph is drawn alone.
        path: A file to save it in, ending in `.svg`, `.png` or `.pdf`.
        max_vertices: The most vertices to show, up to 500. By default a large graph is cut to an
            excerpt that can be read, and the caption says so.

    Returns:
        The `matplotlib.figure.Figure`, which a notebook shows.

    Raises:
        InputError: matplotlib is missing, the result is not one of this graph, or the file
            cannot be written.

    Examples:
        >>> import cliquekit as ck
        >>> graph = [("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")]
        >>> figure = ck.draw(graph, ck.max_clique(graph), "clique.svg")
    """
    if path is None and isinstance(result, str | os.PathLike):
        result, path = None, result
    if result is None and is_chart(_record(graph)):
        graph, result = None, graph
    target = None if path is None else Path(file_path(path))
    require_drawable(target)
    figure = figure_of(graph, _record(result), max_vertices)
    for note in figure.save(target) if target else []:
        _log.warning(note)
    return figure


def require_drawable(path: Path | None) -> None:
    if path is not None and path.suffix.lower() not in (".svg", ".png", ".pdf"):
        raise InputError(f"{path}: a picture is saved as .svg, .png or .pdf")
    try:
        import matplotlib  # noqa: F401
    except ImportError:
        raise InputError(
            "drawing needs matplotlib; install it with: pip install matplotlib"
        ) from None


def _record(result: Any) -> Any:
    ours = type(result).__module__.startswith("cliquekit.") and hasattr(result, "to_dict")
    return result.to_dict() if ours else result


def is_chart(record: Any) -> bool:
    """Tell a profile or a comparison from the result of a solve."""
    return isinstance(record, Mapping) and not {"entries", "rows"}.isdisjoint(record)


def figure_of(graph: Any, record: Any, max_vertices: int | None) -> Any:
    from cliquekit.pictures import canvas, charts, geometry, network

    if max_vertices is not None:
        max_vertices = whole_number("--max-vertices", max_vertices, 2)
        if max_vertices > _MOST_VERTICES:
            raise InputError(f"--max-vertices is at most {_MOST_VERTICES}; more cannot be read")
    with canvas.style():
        if is_chart(record):
            return charts.chart(record)
        scene = scene_of(graph, record)
        painter = network if scene.graph._model is None else geometry
        return painter.paint(scene, max_vertices)

"""What the pictures of networks, disks and intervals have in common."""

from __future__ import annotations

import math
from typing import Any

from matplotlib.colors import to_rgb
from matplotlib.patches import Polygon

from cliquekit.graph.core import counted
from cliquekit.pictures import canvas
from cliquekit.pictures.excerpt import Excerpt
from cliquekit.pictures.placing import Points, outline
from cliquekit.pictures.scene import Scene

_MOST_KEYS = 24


def ranks(excerpt: Excerpt) -> dict[int, int]:
    """Return for each vertex in a part the place of that part among those shown."""
    return {vertex: rank for rank, part in enumerate(excerpt.parts.values()) for vertex in part}


def fills(scene: Scene, excerpt: Excerpt) -> list[Any]:
    rank = {} if scene.kind == "cover" else ranks(excerpt)
    return [canvas.color(rank[v]) if v in rank else to_rgb(canvas.PALE) for v in excerpt.vertices]


def key(scene: Scene, excerpt: Excerpt, shapes: bool = True) -> dict[str, dict[str, Any]]:
    if scene.kind in ("clique", "independent"):
        other = "neighbour" if scene.graph._model is None and scene.kind == "clique" else "other"
        return {"in the solution": canvas.dot(canvas.ACCENT), other: canvas.dot(canvas.PALE)}
    entries = {}
    for rank, (number, shown) in enumerate(list(excerpt.parts.items())[:_MOST_KEYS]):
        size = len(scene.parts[number])
        members = f"{size:,}" if len(shown) == size else f"{len(shown)} of {size:,}"
        marker = canvas.shape(rank) if shapes and scene.kind != "cover" else "o"
        entries[f"{scene.noun} {number + 1:,} ({members})"] = canvas.dot(canvas.color(rank), marker)
    if len(excerpt.parts) > _MOST_KEYS:
        entries[f"and {len(excerpt.parts) - _MOST_KEYS:,} more"] = {"ls": ""}
    return entries


def extent(scene: Scene, excerpt: Excerpt) -> str:
    """Say how much of the graph and of the solution is shown."""
    size = counted(scene.graph.vertex_count, "vertex", "vertices")
    whole = len(excerpt.vertices) == scene.graph.vertex_count
    words = f"All {size}" if whole else f"An excerpt: {len(excerpt.vertices)} of {size}"
    if scene.kind in ("clique", "independent"):
        shown, total = sum(map(len, excerpt.parts.values())), len(scene.parts[0])
        if shown < total:
            words += f", with {shown} of the solution's {total:,}"
    elif len(excerpt.parts) < len(scene.parts):
        words += f", with {len(excerpt.parts)} of {counted(len(scene.parts), scene.noun)}"
    return f"{words}."


def outlines(axes: Any, excerpt: Excerpt, points: Points, margin: float) -> None:
    """Parts that share a vertex get different margins, so that their lines stay apart."""
    place = {vertex: i for i, vertex in enumerate(excerpt.vertices)}
    taken: dict[int, set[int]] = {vertex: set() for vertex in place}
    for rank, part in enumerate(excerpt.parts.values()):
        level = min(range(6), key=lambda n: sum(n in taken[vertex] for vertex in part))
        for vertex in part:
            taken[vertex].add(level)
        corners = outline(points[[place[vertex] for vertex in part]], margin * (1 + level / 5))
        color = canvas.color(rank)
        axes.add_patch(Polygon(corners, fc=(*color, 0.09), ec=color, lw=1.2, zorder=1))


def label(
    axes: Any, name: str, point: Points, gap: float, angle: float | None = None, **look: Any
) -> None:
    """Write a name so many points below its vertex, or along the ray at this angle."""
    if angle is None:
        offset, place = (0.0, -gap), {"ha": "center", "va": "top" if gap else "center"}
    else:
        offset, leftward = (gap * math.cos(angle), gap * math.sin(angle)), math.cos(angle) < -1e-9
        place = {"ha": "right" if leftward else "left", "va": "center", "rotation_mode": "anchor"}
        look["rotation"] = math.degrees(angle) + 180 * leftward
    axes.annotate(
        canvas.plain(name),
        point,
        offset,
        textcoords="offset points",
        bbox={"fc": "white", "ec": "none", "alpha": 0.75, "pad": 0.6} if gap else None,
        zorder=6,
        **{"size": 7, "color": canvas.INK, **place, **look},
    )

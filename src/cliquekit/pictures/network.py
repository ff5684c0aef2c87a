"""A result as dots and lines."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.path import Path
from numpy.typing import NDArray

from cliquekit.graph.bipartite import has_sides
from cliquekit.pictures import canvas, marks, placing
from cliquekit.pictures.excerpt import Excerpt, excerpt_of, links
from cliquekit.pictures.placing import Points
from cliquekit.pictures.scene import Scene

_MOST_LABELS = 150
_SHORT = 4  # a label of so many characters fits into its dot


def paint(scene: Scene, most: int | None) -> canvas.Picture:
    excerpt = excerpt_of(scene, most)
    count = len(excerpt.vertices)
    side = float(np.clip(3.2 + 0.58 * count**0.5, 5, 14))
    figure = canvas.Picture(scene.title, max(side + 1.8, 8), side)
    axes = figure.subplots()
    axes.set_axis_off()
    axes.set_aspect("equal", "datalim")

    linked, together = links(scene.graph, excerpt.vertices), _shared_part(excerpt)
    points = _place(scene, excerpt, linked, together >= 0)
    missing = _lines(axes, scene, linked, together, points)
    if scene.kind == "cover" and count:
        marks.outlines(axes, excerpt, points, max(np.ptp(points, axis=0).max(), 1) / side / 5)
    _dots(axes, scene, excerpt, points)
    if scene.kind == "clique":  # room for the labels, which point outwards
        longest = max((len(canvas.plain(scene.name(v))) for v in excerpt.vertices), default=0)
        axes.margins(0.05 + 0.07 * longest / side * (longest > _SHORT))
    axes.autoscale_view()

    key = marks.key(scene, excerpt)
    if missing:
        key["missing edge"] = {"color": canvas.ALERT, "ls": (0, (3, 3)), "lw": 0.9}
    if has_sides(scene.graph):
        key |= {"left side": canvas.dot("white"), "right side": canvas.dot("white", "s")}
    figure.key(key)
    figure.caption(marks.extent(scene, excerpt), _advice(scene, excerpt))
    return figure


def _advice(scene: Scene, excerpt: Excerpt) -> str:
    if scene.kind == "clique" and len(excerpt.vertices) > len(excerpt.parts.get(0, ())):
        return "Around the solution are the neighbours with the most edges into it."
    if scene.kind != "cover":
        return ""
    grey = "; grey edges lie in others" * (len(excerpt.parts) < len(scene.parts))
    return f"The ring of a vertex has the colours of its parts{grey}."


def _shared_part(excerpt: Excerpt) -> NDArray[np.int64]:
    """Return for each two vertices the rank of a part that holds both, or -1."""
    place = {vertex: i for i, vertex in enumerate(excerpt.vertices)}
    ranks = np.full((len(place), len(place)), -1)
    for rank, part in reversed(list(enumerate(excerpt.parts.values()))):
        members = [place[vertex] for vertex in part]
        ranks[np.ix_(members, members)] = rank
    return ranks


def _place(
    scene: Scene, excerpt: Excerpt, linked: NDArray[np.bool_], together: NDArray[np.bool_]
) -> Points:
    if scene.kind == "clique":
        return placing.rings(linked, len(excerpt.parts.get(0, ())))
    lengths = np.where(linked, 1.0, np.inf)
    if scene.kind in ("partition", "cover"):
        lengths[linked & ~together] = 2.5
    if scene.noun == "biclique":
        lengths[together] = 1.0
    return placing.by_stress(lengths)


def _lines(
    axes: Any, scene: Scene, linked: NDArray[np.bool_], together: NDArray[np.int64], points: Points
) -> bool:
    """Draw the edges. Return whether the solution lacks some, which are drawn too."""

    def add(mask: NDArray[np.bool_], **look: Any) -> None:
        axes.add_collection(LineCollection(list(points[np.argwhere(np.triu(mask, 1))]), **look))

    inside, outside = linked & (together >= 0), linked & (together < 0)
    if scene.kind == "clique":
        chosen = together.diagonal() >= 0
        remote = outside & ~chosen[:, None] & ~chosen
        add(remote, color=canvas.FAINT, lw=0.4, alpha=0.6 if remote.sum() < 200 else 0.25, zorder=0)
        outside &= ~remote
    add(outside, color=canvas.FAINT, lw=0.7, zorder=0)
    colors = [canvas.color(rank) for rank in together[np.triu(inside, 1)].tolist()]
    width = float(np.clip(9 / max(inside.sum() / 2, 1) ** 0.5, 0.35, 1.6))
    add(inside, color=colors or canvas.ACCENT, lw=width, zorder=2)
    missing = np.triu(~linked & (together >= 0), 1) & (scene.kind == "clique")
    add(missing, color=canvas.ALERT, lw=min(width, 0.9), ls=(0, (3, 3)), zorder=3)
    return bool(missing.any())


def _dots(axes: Any, scene: Scene, excerpt: Excerpt, points: Points) -> None:
    names = list(map(scene.name, excerpt.vertices))
    labeled = len(names) <= _MOST_LABELS
    longest = max(map(len, names), default=0)
    within = labeled and longest <= _SHORT
    radius = 5 + 1.2 * max(longest, 2) if within else 5.5 if labeled else 4
    fills, rank = marks.fills(scene, excerpt), marks.ranks(excerpt)
    if scene.kind == "cover":
        shapes = ["s" if scene.is_right(vertex) else "o" for vertex in excerpt.vertices]
        _rings(axes, excerpt, points, radius * (1.4 if "s" in shapes else 1.1) + 2.5)
    else:
        shapes = [canvas.shape(rank.get(vertex, 0)) for vertex in excerpt.vertices]
    for shape in dict.fromkeys(shapes):
        own = [i for i, each in enumerate(shapes) if each == shape]
        look = {"marker": shape, "edgecolors": canvas.MUTED, "linewidths": 0.5, "zorder": 5}
        axes.scatter(*points[own].T, 4 * radius**2, [fills[i] for i in own], **look)
    for vertex, name, point, fill in zip(excerpt.vertices, names, points, fills, strict=True):
        chosen = vertex in rank and scene.kind in ("clique", "independent")
        bold: dict[str, Any] = {"weight": "bold"} if chosen else {}
        if within:
            marks.label(axes, name, point, 0, color=canvas.ink_on(fill), **bold)
        elif labeled:
            outward = scene.kind == "clique" and point.any()
            angle = float(np.arctan2(point[1], point[0])) if outward else None
            gap = radius + (5 if scene.kind == "cover" else 2.5)
            marks.label(axes, name, point, gap, angle, **bold)


def _rings(axes: Any, excerpt: Excerpt, points: Points, radius: float) -> None:
    """An outline may enclose a vertex that it does not hold. This says which parts do."""
    members = list(map(set, excerpt.parts.values()))
    for vertex, point in zip(excerpt.vertices, points, strict=True):
        own = [rank for rank, part in enumerate(members) if vertex in part]
        for i, rank in enumerate(own):
            wedge = Path.wedge(360 * i / len(own), 360 * (i + 1) / len(own))
            size = 2 * radius * np.abs(wedge.vertices).max()  # matplotlib scales by the extent
            axes.plot(*point, marker=wedge, ms=size, mew=0, color=canvas.color(rank), zorder=4)

"""A result among its disks or intervals."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.collections import LineCollection, PatchCollection
from matplotlib.patches import Circle

from cliquekit.graph.disks import DiskModel
from cliquekit.graph.intervals import IntervalModel
from cliquekit.pictures import canvas, marks
from cliquekit.pictures.excerpt import Excerpt, links, within
from cliquekit.pictures.placing import Points
from cliquekit.pictures.scene import Scene

_DISKS, _ROWS, _AROUND = 120, 50, 25


def paint(scene: Scene, most: int | None) -> canvas.Picture:
    model = scene.graph._model
    if isinstance(model, DiskModel):
        close_up = scene.kind == "clique" and scene.graph.vertex_count > _DISKS
        room = min(len(scene.parts[0]) + _AROUND, 2 * _DISKS) if close_up else _DISKS
        return _disks(scene, model, most or room)
    assert model is not None
    return _intervals(scene, model, most or _ROWS)


def _nearest(scene: Scene, places: Points, most: int) -> list[int]:
    """Return the vertices around a dense set, or else around the middle of the graph."""
    if len(places) <= most:
        return list(range(len(places)))
    chosen = scene.parts[0] if scene.kind == "clique" else np.empty(0, np.int32)
    center = np.median(places[chosen] if len(chosen) else places, axis=0)
    distances = np.abs(places - center).max(1)
    distances[chosen] = -1
    return sorted(np.argsort(distances, kind="stable")[:most].tolist())


def _excerpt(scene: Scene, vertices: list[int]) -> Excerpt:
    """Leave out the parts of a cover of which no edge is in sight."""
    excerpt = within(scene, vertices)
    if scene.kind != "cover":
        return excerpt
    parts = excerpt.parts.items()
    return Excerpt(vertices, {n: x for n, x in parts if len(x) >= min(len(scene.parts[n]), 2)})


def _disks(scene: Scene, model: DiskModel, most: int) -> canvas.Picture:
    excerpt = _excerpt(scene, _nearest(scene, model.points, most))
    points, radius = model.points[excerpt.vertices], float(model.radius)
    figure = canvas.Picture(scene.title, 9.5, 8)
    axes = figure.subplots()
    axes.set_aspect("equal", "datalim")
    fills, rank = marks.fills(scene, excerpt), marks.ranks(excerpt)
    colored = [vertex in rank and scene.kind != "cover" for vertex in excerpt.vertices]
    for front in (False, True):
        own = [i for i, each in enumerate(colored) if each == front]
        look: dict[str, Any] = {
            "facecolors": [(*fills[i], 0.16 if front else 0.3) for i in own],
            "edgecolors": [fills[i] for i in own] if front else canvas.FAINT,
        }
        circles = [Circle(points[i], radius) for i in own]
        axes.add_collection(
            PatchCollection(circles, lw=0.6 + 0.4 * front, zorder=front - 1, **look)
        )
    ends = np.argwhere(np.triu(links(scene.graph, excerpt.vertices)))
    if len(ends) <= 4 * len(points):
        axes.add_collection(
            LineCollection(list(points[ends]), color=canvas.MUTED, lw=0.4, zorder=2)
        )
    if scene.kind == "cover":
        marks.outlines(axes, excerpt, points, radius / 6)
    for i, (vertex, point) in enumerate(zip(excerpt.vertices, points, strict=True)):
        marker = canvas.shape(rank[vertex]) if colored[i] else "o"
        axes.plot(*point, **canvas.dot(fills[i], marker, 5), zorder=5)
    _label_disks(axes, scene, excerpt, points, radius)
    axes.autoscale_view()
    figure.key(marks.key(scene, excerpt))
    figure.caption(
        marks.extent(scene, excerpt), f"Disks of radius {radius:g} that meet are adjacent."
    )
    return figure


def _label_disks(axes: Any, scene: Scene, excerpt: Excerpt, points: Points, radius: float) -> None:
    """Name the solution first, and leave out a name that would cover another."""
    if not len(points):
        return
    line = (float(np.ptp(points, axis=0).max()) + 2 * radius) / 70  # its height, roughly
    rank, taken = marks.ranks(excerpt), np.empty((0, 3))
    for i in sorted(range(len(points)), key=lambda i: excerpt.vertices[i] not in rank):
        name = canvas.plain(scene.name(excerpt.vertices[i]))
        (x, y), half = points[i], 0.3 * line * len(name)
        if not ((abs(taken[:, 0] - x) < taken[:, 2] + half) & (abs(taken[:, 1] - y) < line)).any():
            taken = np.append(taken, [[x, y, half]], 0)
            marks.label(axes, name, points[i], 4, size=6)


def _intervals(scene: Scene, model: IntervalModel, most: int) -> canvas.Picture:
    starts = np.full(scene.graph.vertex_count, np.inf)
    np.minimum.at(starts, model.owners, model.ends[:, 0])
    vertices = sorted(_nearest(scene, starts[:, None], most), key=starts.__getitem__)
    excerpt = _excerpt(scene, vertices)
    figure = canvas.Picture(
        scene.title,
        9.5,
        max(1.6 + 0.17 * len(vertices), 1.4 + 0.19 * min(len(excerpt.parts), 25), 3),
    )
    axes = figure.subplots()
    axes.use_sticky_edges = False
    own = {vertex: model.ends[model.owners == vertex] for vertex in vertices}
    for row, (vertex, fill) in enumerate(zip(vertices, marks.fills(scene, excerpt), strict=True)):
        left, right = own[vertex].T
        axes.barh(row, right - left, 0.62, left, color=fill, ec=canvas.MUTED, lw=0.6, zorder=2)
    if scene.kind == "cover":
        _cliques_of_rows(axes, excerpt, own)
    axes.set_yticks(range(len(vertices)), [canvas.plain(scene.name(v)) for v in vertices], size=7)
    axes.set_ylim(len(vertices) - 0.3, -0.7)
    axes.grid(color=canvas.PALE, lw=0.6, zorder=0)
    figure.key(marks.key(scene, excerpt, shapes=False))
    advice = "A line joins the members of each part." * (scene.kind == "cover")
    figure.caption(marks.extent(scene, excerpt), "Rows whose intervals meet are adjacent.", advice)
    return figure


def _cliques_of_rows(axes: Any, excerpt: Excerpt, own: dict[int, Points]) -> None:
    """Draw each part across its rows, at the place that most of their intervals share."""
    row = {vertex: i for i, vertex in enumerate(excerpt.vertices)}
    for rank, part in enumerate(excerpt.parts.values()):
        left, right = np.concatenate([own[vertex] for vertex in part]).T
        holds = (left <= left[:, None]) & (left[:, None] <= right)
        best = holds.sum(1).argmax()
        place = (left[best] + right[holds[best]].min()) / 2
        members = sorted(part, key=row.__getitem__)
        places = []
        for vertex in members:
            nearest = np.clip(place, *own[vertex].T)
            places.append(nearest[np.abs(nearest - place).argmin()])
        rows = [row[vertex] for vertex in members]
        axes.plot(places, rows, "o-", color=canvas.color(rank), ms=5, lw=1.4, zorder=3)

"""The piece of a large graph that a picture shows."""

from __future__ import annotations

from collections import deque
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cliquekit.graph.core import Graph, Vertices, degrees, neighbors
from cliquekit.pictures.scene import Scene

_VERTICES, _EDGES = 80, 350
_RING = 36  # vertices on each circle around a dense set
_FAN_OUT = 4
_PARTS, _OUTLINES = 20, 12


class Excerpt(NamedTuple):
    vertices: list[int]
    parts: dict[int, list[int]]  # by their number in the solution, with the members that are shown


def links(graph: Graph, vertices: list[int]) -> NDArray[np.bool_]:
    """Return the adjacency matrix of these vertices."""
    place = np.full(graph.vertex_count, len(vertices))
    place[vertices] = np.arange(len(vertices))
    matrix = np.zeros((len(vertices), len(vertices) + 1), np.bool_)
    for row, vertex in zip(matrix, vertices, strict=True):
        row[place[neighbors(graph._adjacency, vertex)]] = True
    return matrix[:, :-1]


def excerpt_of(scene: Scene, most: int | None) -> Excerpt:
    graph = scene.graph
    if scene.kind == "clique":
        return _around(graph, scene.parts[0], most)
    fits = graph.vertex_count <= (most or _VERTICES) and (most or graph.edge_count <= _EDGES)
    if scene.kind == "cover" and not most and len(scene.parts) > 2 * _OUTLINES:
        fits = False
    if fits:
        return within(scene, list(range(graph.vertex_count)))
    if scene.kind in ("partition", "cover") and scene.parts:
        return _linked_parts(scene, most)
    favored = np.zeros(graph.vertex_count, np.bool_)
    if scene.kind == "independent":
        favored[scene.parts[0]] = True
    return within(scene, _grown(graph, most, favored))


def within(scene: Scene, vertices: list[int]) -> Excerpt:
    shown = np.zeros(scene.graph.vertex_count, np.bool_)
    shown[vertices] = True
    parts = ((number, part[shown[part]].tolist()) for number, part in enumerate(scene.parts))
    return Excerpt(vertices, {number: part for number, part in parts if part})


def ties_to(graph: Graph, vertices: Vertices) -> NDArray[np.int64]:
    """Return for each vertex how many neighbours it has among these."""
    ties = np.zeros(graph.vertex_count, np.int64)
    for vertex in vertices.tolist():
        ties[neighbors(graph._adjacency, vertex)] += 1
    return ties


def _around(graph: Graph, chosen: Vertices, most: int | None) -> Excerpt:
    """The set, and the neighbours that come closest to joining it."""
    ties = ties_to(graph, chosen)
    inner = chosen[: most or 3 * _RING // 2].tolist()
    ties[chosen] = 0
    nearest = np.argsort(-ties, kind="stable")[: most - len(inner) if most else _RING]
    if not most:  # in a dense graph, each brings many lines
        nearest = nearest[: max(np.searchsorted(ties[nearest].cumsum(), _EDGES // 2), 8)]
    return Excerpt(inner + nearest[ties[nearest] > 0].tolist(), {0: inner} if inner else {})


def _grown(graph: Graph, most: int | None, favored: NDArray[np.bool_]) -> list[int]:
    """Search breadth first from a hub, but follow few edges of each vertex, or all is one star."""
    adjacency, room = graph._adjacency, most or _VERTICES
    starts = iter(np.argsort(-degrees(adjacency), kind="stable")[: 2 * room].tolist())
    shown = np.zeros(graph.vertex_count, np.bool_)
    found: list[int] = []
    queue: deque[int] = deque()
    edges = 0
    while len(found) < min(room, graph.vertex_count) and (most or edges < _EDGES * 0.7):
        if queue:
            row = neighbors(adjacency, source := queue.popleft())
            row = row[~shown[row]]
            fresh = row[np.argsort(~favored[row], kind="stable")[:_FAN_OUT]].tolist()
            queue.extend([*fresh, source] if fresh else [])
        else:
            fresh = [next(vertex for vertex in starts if not shown[vertex])]
            queue.extend(fresh)
        for vertex in fresh[: room - len(found)]:
            edges += int(shown[neighbors(adjacency, vertex)].sum())
            shown[vertex] = True
            found.append(vertex)
    return found


def _linked_parts(scene: Scene, most: int | None) -> Excerpt:
    """Begin with the largest part, and go on with large ones that touch those shown."""
    graph, cover = scene.graph, scene.kind == "cover"
    room, sizes = most or _VERTICES * 3 // 4, np.array(list(map(len, scene.parts)))
    members, starts = np.concatenate(scene.parts), sizes.cumsum() - sizes
    shown = np.zeros(graph.vertex_count, np.bool_)
    near, left = shown.copy(), np.ones(len(sizes), np.bool_)
    parts: dict[int, list[int]] = {}
    most_parts = room if most else _OUTLINES if cover else _PARTS
    while left.any() and len(parts) < most_parts and shown.sum() < room:
        touching = np.logical_or.reduceat(near[members], starts)
        fresh = np.add.reduceat(~shown[members], starts, dtype=np.int64)
        number = int(
            np.where(left, fresh + touching * (fresh > 0) * (sizes.max() + 1), -1).argmax()
        )
        left[number], part = False, scene.parts[number]
        old, new = part[shown[part]], _spread(part[~shown[part]], most or room // 5)
        if shown.sum() + len(new) > room and parts:
            break
        shown[new] = True
        if (
            not most
            and len(parts) > 2
            and links(graph, np.flatnonzero(shown).tolist()).sum() > 2 * _EDGES
        ):
            shown[new] = False
            break
        parts[number] = [*old.tolist(), *new.tolist()]
        near |= shown if cover else ties_to(graph, new) > 0
    whole = within(
        scene._replace(parts=tuple(scene.parts[n] for n in parts)), np.flatnonzero(shown).tolist()
    )
    return Excerpt(whole.vertices, dict(zip(parts, whole.parts.values(), strict=True)))


def _spread(vertices: Vertices, most: int) -> Vertices:
    """Keep both ends of the list, which in a biclique are its two sides."""
    if len(vertices) <= most:
        return vertices
    return np.concatenate([vertices[: most - most // 2], vertices[len(vertices) - most // 2 :]])

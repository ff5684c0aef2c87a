"""From a colouring or clique partition problem to its pieces, on whichever side is sparse."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from cliquekit import _native
from cliquekit._native import Adjacency, Conflicts, Stopped
from cliquekit.combinatorial.partition import starts
from cliquekit.combinatorial.partition.bounds import WHOLE_PART, find_clique, greedy_clique, shares
from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces, renumbered
from cliquekit.graph.core import Vertices, all_vertices, density
from cliquekit.problems.partition import FewestPartsProblem, Parts, count_parts, is_proper
from cliquekit.problems.run import Run

_ALL_RULES = 15
# The rules work on a copy, which is too much memory beyond this.
_MOST_EDGES = 30_000_000
_SLOW_TO_REDUCE = 500_000
_CLIQUE_WORK = 3_000_000
_TRIANGLE_WORK = 300_000_000


def conflicts_of(problem: FewestPartsProblem, run: Run) -> Conflicts:
    graph, complemented = problem.graph._sparser_side(run.control)
    return Conflicts(graph, problem._cliques != complemented)


def presolve_partition(problem: FewestPartsProblem, run: Run) -> PartitionPieces:
    """Reduce the problem, if the run allows. Raises `Stopped` if it ends or is settled first."""
    conflicts = conflicts_of(problem, run)
    graph = conflicts.graph
    if not run.presolve:
        run.offer(starts.in_order(conflicts, all_vertices(graph)))
        start = renumbered(run.solution)
        clique = greedy_clique(conflicts, run.control)
        piece = PartitionPiece(conflicts, start, len(clique), clique)
        return PartitionPieces(run, [piece], lambda found: found[0], 0)
    warm = run.solution
    run.offer(starts.largest_first(conflicts))
    if not conflicts.cliques or graph.edge_count > _SLOW_TO_REDUCE:
        run.tighten(len(greedy_clique(conflicts, run.control)))
    if not run.is_open():
        raise Stopped
    reduce = _reduce_cliques if conflicts.cliques else _reduce_colors
    return reduce(graph, warm, run)


def _reduce_colors(graph: Adjacency, warm: Parts | None, run: Run) -> PartitionPieces:
    whole = Conflicts(graph, False)
    least = max(int(run.bound or 0), len(find_clique(whole, run, _CLIQUE_WORK)[0]))
    run.tighten(least)
    if not run.is_open():
        raise Stopped

    removed = all_vertices(graph)[:0]
    if graph.edge_count <= _MOST_EDGES:
        removed = _native.removable_for_coloring(graph, least, run.control)
    names = np.delete(all_vertices(graph), removed)
    kernel = graph.induced(names, run.control) if len(removed) else graph
    warm = None if warm is None else warm[names]
    if density(kernel) > 0.5:
        pieces = _reduce_cliques(kernel.complement(run.control), warm, run)
    else:
        pieces = _split_colors(kernel, least, warm, run)
    pieces.least = max(least, pieces.least)
    return pieces.then(lambda parts: starts.extend(whole, names, parts, removed))


def _split_colors(graph: Adjacency, least: int, warm: Parts | None, run: Run) -> PartitionPieces:
    conflicts, component = Conflicts(graph, False), graph.components(run.control)
    start = _native.dsatur(conflicts, run.control)
    colors = np.zeros(count_parts(component), np.int32)
    np.maximum.at(colors, component, start + 1)
    # DSATUR needs a third colour only where there is an odd cycle.
    least = max(least, min(int(colors.max(initial=0)), 3))
    pieces, members = [], _members(component, colors > least)
    for names in members:
        own = Conflicts(_induced(graph, names, run), False)
        best = starts.fewest(start[names], starts.smallest_last(own, run.control))
        best = _warmed(best, warm, names)
        clique = greedy_clique(own, run.control)
        pieces.append(PartitionPiece(own, best, max(len(clique), 3), clique))

    def lift(found: list[Parts]) -> Parts:
        whole = start.copy()
        for names, parts in zip(members, found, strict=True):
            whole[names] = parts
        return whole

    return PartitionPieces(run, pieces, lift, least)


def _reduce_cliques(graph: Adjacency, warm: Parts | None, run: Run) -> PartitionPieces:
    if graph.edge_count > _MOST_EDGES:
        return _split_cliques(graph, 0, warm, run)
    kernel = _native.reduce_clique_partition(graph, _ALL_RULES, run.control)
    run.tighten(kernel.offset)
    if warm is not None and not (
        len(warm) == kernel.graph.size and is_proper(kernel.graph, warm, True)
    ):
        warm = None  # the rules have changed the graph, so it serves as the value to beat only
    return _split_cliques(kernel.graph, kernel.offset, warm, run).then(kernel.lift)


def _split_cliques(graph: Adjacency, offset: int, warm: Parts | None, run: Run) -> PartitionPieces:
    if not graph.size:
        return PartitionPieces(run, [], lambda found: all_vertices(graph), 0, offset)
    conflicts, component = Conflicts(graph, True), graph.components(run.control)
    start = starts.rematched(graph, _native.dsatur(conflicts, run.control), run.control)
    apart = np.zeros(graph.size, np.bool_)
    apart[greedy_clique(conflicts, run.control)] = True
    largest = _native.clique_size_bounds(graph, _TRIANGLE_WORK, run.control)

    def totals(numbers: NDArray[np.generic]) -> NDArray[np.int64]:
        return np.bincount(component, numbers.astype(np.float64)).astype(np.int64)

    values = np.bincount(component[np.unique(start, return_index=True)[1]])
    bounds = np.maximum(totals(apart), -(-totals(shares(largest)) // WHOLE_PART))
    # Where there is no triangle, the start is a maximum matching, and so optimal.
    unsolved = (bounds < values) & (totals(largest > 2) > 0)
    pieces, members = [], _members(component, unsolved)
    for names, bound in zip(members, bounds[unsolved].tolist(), strict=True):
        own = Conflicts(_induced(graph, names, run), True)
        best = _warmed(_restricted(start, names), warm, names)
        pieces.append(
            PartitionPiece(own, best, bound, np.flatnonzero(apart[names]).astype(np.int32))
        )

    def lift(found: list[Parts]) -> Parts:
        whole, first = start.copy(), graph.size
        for names, parts in zip(members, found, strict=True):
            whole[names] = first + parts
            first += len(names)
        return renumbered(whole)

    return PartitionPieces(run, pieces, lift, 0, offset + int(values[~unsolved].sum()))


def _restricted(parts: Parts, names: Vertices) -> Parts:
    return np.unique(parts[names], return_inverse=True)[1].astype(np.int32)


def _warmed(best: Parts, warm: Parts | None, names: Vertices) -> Parts:
    return best if warm is None else starts.fewest(_restricted(warm, names), best)


def _members(component: Vertices, wanted: NDArray[np.bool_]) -> list[Vertices]:
    """Return the vertices of each wanted component, ascending."""
    vertices = np.flatnonzero(wanted[component]).astype(np.int32)
    vertices = vertices[np.argsort(component[vertices], kind="stable")]
    return np.split(vertices, np.bincount(component)[wanted].cumsum())[:-1]


def _induced(graph: Adjacency, names: Vertices, run: Run) -> Adjacency:
    run.check()
    return graph if len(names) == graph.size else graph.induced(names, run.control)

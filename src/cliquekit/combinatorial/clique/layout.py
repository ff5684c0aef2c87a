"""The form in which the native searches read a piece."""

from __future__ import annotations

from cliquekit._native import BitGraph, Neighborhoods
from cliquekit.combinatorial.clique.pieces import CliquePiece
from cliquekit.graph.core import degrees, density
from cliquekit.problems.run import Run

# A search holds a few copies of its matrix on each thread, of 32 MB at this size.
LARGEST_MATRIX = 16_384
# Below this density, one small matrix for each vertex beats one matrix for all.
_DENSE = 0.15
# Between these densities, an order by weight can beat one by degrees.
_BY_WEIGHT = 0.08, 0.55
_SMALL_CLIQUE = 16
_EVEN = 0.15  # the deviation of the degrees, as a share of their mean


def fits(piece: CliquePiece) -> bool:
    """Tell whether the piece has a layout. Independent sets need the matrix of the complement."""
    return not piece.independent or piece.graph.size <= LARGEST_MATRIX


def suits_weight_order(piece: CliquePiece) -> bool:
    """Where cliques are small and degrees are even, weights alone tell the vertices apart."""
    graph, (least, most) = piece.graph, _BY_WEIGHT
    if piece.weights.unit or piece.independent or graph.size > LARGEST_MATRIX:
        return False
    if len(piece.best) > _SMALL_CLIQUE or not least <= density(graph) <= most:
        return False
    all_degrees = degrees(graph)
    return bool(all_degrees.std() <= _EVEN * all_degrees.mean())


def lay_out(piece: CliquePiece, run: Run) -> BitGraph | Neighborhoods:
    """Return a graph whose cliques are the solutions of the piece."""
    graph = piece.graph
    dense = graph.size <= LARGEST_MATRIX and density(graph) >= _DENSE
    if piece.independent or dense or suits_weight_order(piece):
        return BitGraph.of(graph, piece.weights, piece.independent, run.control)
    if piece.neighborhoods is not None:
        return piece.neighborhoods
    return Neighborhoods.of(graph, piece.weights, graph.peel(run.control)[0], run.control)

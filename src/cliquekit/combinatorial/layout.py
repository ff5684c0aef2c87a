"""The form in which the native searches read a piece."""

from __future__ import annotations

from cliquekit._native import BitGraph, Neighborhoods
from cliquekit.combinatorial.pieces import Piece
from cliquekit.graph.core import density
from cliquekit.problems.run import Run

# A search holds a few copies of its matrix on each thread, of 32 MB at this size.
LARGEST_MATRIX = 16_384
# Below this density, one small matrix for each vertex beats one matrix for all.
_DENSE = 0.15


def fits(piece: Piece) -> bool:
    """Tell whether the piece has a layout. Independent sets need the matrix of the complement."""
    return not piece.independent or piece.graph.size <= LARGEST_MATRIX


def lay_out(piece: Piece, run: Run) -> BitGraph | Neighborhoods:
    """Return a graph whose cliques are the solutions of the piece."""
    graph = piece.graph
    if piece.independent or (graph.size <= LARGEST_MATRIX and density(graph) >= _DENSE):
        return BitGraph.of(graph, piece.weights, piece.independent, run.control)
    if piece.neighborhoods is not None:
        return piece.neighborhoods
    return Neighborhoods.of(graph, piece.weights, graph.peel(run.control)[0], run.control)

"""Lower bounds on the number of parts, from vertices that conflict and from small parts."""

from __future__ import annotations

from contextlib import suppress
from random import Random

import numpy as np
from numpy.typing import NDArray

from cliquekit import _native
from cliquekit._native import BitGraph, Conflicts, Control, LocalSearch, Stopped, Weights
from cliquekit.combinatorial.clique.branch_and_bound import search_pieces
from cliquekit.combinatorial.clique.layout import LARGEST_MATRIX
from cliquekit.combinatorial.clique.local_search import improve_pieces
from cliquekit.combinatorial.clique.presolve import presolve_clique
from cliquekit.combinatorial.partition.mycielski import Mycielski
from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.graph.bit_rows import bit_rows
from cliquekit.graph.core import Graph, Vertices
from cliquekit.problems import Clique, IndependentSet
from cliquekit.problems.run import Run

# The shares of the sizes up to 16 are exact in these units.
WHOLE_PART = 720_720
# With more edges, the copies that the clique solver makes would take too much memory.
_MOST_EDGES = 10_000_000
_LARGEST_FOR_MYCIELSKI = 3_000
_SEARCH_SHARE = 1.11  # of a turn, for the exact clique search
_WORK_IN_A_CLIQUE_STEP = 90


def shares(largest: Vertices) -> NDArray[np.int64]:
    """A vertex that is in no part of more than s vertices takes up 1/s of a part at least."""
    return WHOLE_PART // largest.astype(np.int64)


def greedy_clique(conflicts: Conflicts, control: Control) -> Vertices:
    if conflicts.cliques:
        return _native.greedy_independent_set(conflicts.graph, Weights(), control)
    return _native.greedy_clique(conflicts.graph, Weights(), 2, control)


def find_clique(conflicts: Conflicts, run: Run, work: int) -> tuple[Vertices, bool]:
    """Return many vertices that all conflict, and whether no search could find more."""
    graph, steps = conflicts.graph, work // _WORK_IN_A_CLIQUE_STEP
    if graph.edge_count > _MOST_EDGES and graph.size <= LARGEST_MATRIX:
        matrix = BitGraph.of(graph, Weights(), conflicts.cliques, run.control)
        search = LocalSearch(matrix, run.seed, vector_path())
        search.run(run.control, run.threads, 0, graph.size, steps // 16 + graph.size // 4)
        return search.best(), False
    problem = (IndependentSet if conflicts.cliques else Clique)(Graph(graph, range(graph.size)))
    aside = run.aside(problem)
    with suppress(Stopped), presolve_clique(problem, aside) as pieces:
        search_pieces(pieces, aside, work=_SEARCH_SHARE * work / len(pieces.all or [0]))
        improve_pieces(pieces, aside, steps // 4)
    found = np.empty(0, np.int32) if aside.solution is None else aside.solution
    return found, not aside.is_open()


class LowerBounds:
    """Looks for a larger clique and for Mycielski subgraphs, for longer on each call."""

    def __init__(self, pieces: PartitionPieces, piece: PartitionPiece, run: Run) -> None:
        self._pieces, self._piece, self._run = pieces, piece, run
        self._next_clique_search = 0
        self._mycielski: Mycielski | None = None

    def advance(self, work: int) -> None:
        pieces, piece, run = self._pieces, self._piece, self._run
        if not piece.clique_is_largest and work >= self._next_clique_search:
            # Each search begins anew, with reductions whose cost must stay a small share.
            self._next_clique_search = max(4 * work, 60 * piece.conflicts.graph.edge_count)
            clique, piece.clique_is_largest = find_clique(piece.conflicts, run, work)
            piece.clique = max(piece.clique, clique, key=len)
            pieces.tighten(piece, len(piece.clique))
        worthwhile = piece.size <= _LARGEST_FOR_MYCIELSKI and work >= 3 * piece.size**2
        if worthwhile and pieces.is_open(piece):
            if self._mycielski is None:
                rows = bit_rows(piece.conflicts.graph, piece.conflicts.cliques, run.check)
                self._mycielski = Mycielski(rows, Random(run.seed), run.check)
            pieces.tighten(piece, self._mycielski.bound(piece.clique.tolist(), work))

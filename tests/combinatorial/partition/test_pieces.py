"""What the pieces and the methods keep from one report to the next."""

from unittest.mock import patch

import networkx as nx
import numpy as np

import cliquekit as ck
from cliquekit.combinatorial.partition import covering, starts
from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.problems import Coloring
from support.faults import too_many_parts
from support.internals import new_run, sides


def test_a_gain_takes_no_look_at_the_other_pieces():
    graph = nx.path_graph(3)
    every = [PartitionPiece(sides(graph)[0], np.arange(3, dtype=np.int32), 1) for _ in range(2)]
    run = new_run(Coloring(graph))
    with PartitionPieces(run, every, lambda found: found[0], 0) as pieces:
        for piece, best in zip(every, (3, 2), strict=True):
            with patch.object(pieces, "all", None):
                pieces.offer(piece, np.array([0, 1, 0], np.int32))
            assert run.progress() == f"best {best}   bound 1"


def test_even_weights_outlast_a_solution_with_smaller_parts(monkeypatch):
    too_many_parts(monkeypatch)
    graph, parts = nx.gnp_random_graph(140, 0.5, 1), np.arange(140, dtype=np.int32)
    largest = list(ck.max_independent_set(graph, threads=1).solution)
    parts[largest] = largest[0]
    piece, run = PartitionPiece(sides(graph)[0], parts, 1), new_run(Coloring(graph))
    pieces = PartitionPieces(run, [piece], lambda found: found[0], 0)
    cover = covering.SetCovering(pieces, piece, run, lambda sets, count, work: None)
    cover.advance(1)
    pieces.offer(piece, starts.largest_first(piece.conflicts))
    assert np.bincount(piece.best).max() < len(largest) == 10
    cover.advance(3 * 10**8)
    # Fourteen parts would need ten vertices each, and not every vertex is in such a set.
    assert piece.bound == 15

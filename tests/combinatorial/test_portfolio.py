from itertools import islice

import networkx as nx
import numpy as np
import pytest

from cliquekit._native import Stopped
from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.combinatorial.portfolio import (
    Callback,
    Portfolio,
    Turn,
    rounds,
    solve_pieces,
    within,
)
from cliquekit.problems import Coloring
from support.internals import new_run, sides


@pytest.fixture
def run():
    return new_run(Coloring(nx.path_graph(3)))


def noting(log, name):
    return Callback(lambda work: log.append((name, work)))


def test_rounds_double_up_to_the_longest():
    assert list(islice(rounds(3, 20), 5)) == [3, 6, 12, 20, 20]


def test_rounds_add_up_to_the_budget():
    assert list(rounds(3, budget=25)) == [3, 6, 12, 4]
    assert list(rounds(3, budget=0)) == []


def test_a_second_budget_goes_on_with_the_next_length():
    lengths = rounds(4)
    assert list(within(lengths, 10)) == [4, 6]
    assert list(within(lengths, 20)) == [16, 4]


def test_each_method_gets_its_share_of_the_rounds_that_are_long_enough(run):
    log = []
    turns = [
        Turn(noting(log, "late"), 1 / 4, after=8),
        Turn(noting(log, "whole")),
        Turn(noting(log, "varying"), lambda: len(log)),
    ]
    Portfolio(turns, lambda: True, run).solve([8, 16])
    assert log == [("whole", 8), ("varying", 8), ("late", 4), ("whole", 16), ("varying", 64)]


@pytest.mark.parametrize("enough", range(4))
def test_no_turn_and_no_round_follows_the_end(run, enough):
    log, lengths = [], iter([1, 2, 3])
    Portfolio([Turn(noting(log, name)) for name in "ab"], lambda: len(log) < enough, run).solve(
        lengths
    )
    assert log == [("a", 1), ("b", 1), ("a", 2)][:enough]
    assert next(lengths) == 1 + (enough + 1) // 2


def test_a_stop_is_raised_only_after_a_last_report(run):
    log = []

    def report():
        log.append(run.should_stop())
        return True

    turns = [Turn(Callback(lambda work: run.stop("interrupt"))), Turn(noting(log, "never"))]
    with pytest.raises(Stopped):
        Portfolio(turns, report, run).solve(rounds())
    assert log == [False, True]


def test_open_pieces_divide_a_round_by_size_and_keep_their_methods(run):
    small, large = (
        PartitionPiece(sides(nx.path_graph(size))[0], np.arange(size, dtype=np.int32), 2)
        for size in (3, 9)
    )
    pieces, log, made = PartitionPieces(run, [large, small], lambda found: found[1], 0), [], []

    def turns_for(piece):
        def solve_if_small(work):
            if piece is small:
                pieces.offer(piece, np.array([0, 1, 0], np.int32))

        made.append(piece)
        return [Turn(noting(log, piece.size)), Turn(Callback(solve_if_small))]

    solve_pieces(pieces, run, turns_for, [400, 800])
    assert log == [(3, 101), (9, 301), (9, 801)]
    assert made == [small, large]

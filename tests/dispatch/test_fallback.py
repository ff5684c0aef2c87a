"""`auto` when an outside solver fails, or when threads or memory run out."""

import json
import threading

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit._native import ThreadError
from cliquekit.errors import NoRoomError
from cliquekit.models.partition.covers import ColumnGeneration
from cliquekit.models.partition.piece_solver import PieceSolver
from cliquekit.plans import clique, cover, partition
from support.faults import replace_solver, too_many_parts
from support.long_runs import hasten_clauses
from support.partitions import queen_graph

CROWN = [(u, v) for u in range(6) for v in range(6) if u != v]
TRIANGLE_FREE = nx.mycielski_graph(5)  # whose clique of 2 is far below its 5 colours
USUAL_TURNS = partition._turns


def reorder_turns(monkeypatch, order):
    def turns(pieces, piece, run):
        _, *native, clauses = USUAL_TURNS(pieces, piece, run)
        return order(native, clauses)

    monkeypatch.setattr(partition, "_turns", turns)


@pytest.fixture(autouse=True)
def early_turns(monkeypatch):
    hasten_clauses(monkeypatch)
    reorder_turns(monkeypatch, lambda native, clauses: [clauses])
    monkeypatch.setattr(partition.NativeMethods, "suits_coloring", lambda self: True)
    monkeypatch.setattr(cover, "_FIRST_TURN", 1)


@pytest.mark.parametrize("turns", [1, 2])
@pytest.mark.parametrize("conditions", [{}, {"apart": [(0, 2)]}])
def test_a_coloring_loses_the_bounds_of_all_turns_of_a_failed_solver(
    turns, conditions, monkeypatch, tmp_path
):
    left = iter(range(turns - 1))

    def fail(attempt, *arguments):
        attempt.pieces.tighten(attempt.piece, 4)
        if next(left, None) is None:
            attempt.run.root.stop("interrupt")
            raise ck.SolverError("out of order")

    monkeypatch.setattr(PieceSolver, "solve", fail)
    result = ck.min_coloring(TRIANGLE_FREE, threads=1, checkpoint=tmp_path / "c", **conditions)
    assert result.lower_bound < 4
    assert (result.backend, "out of order" in result.explanation[-1]) == ("combinatorial", True)
    assert json.loads((tmp_path / "c").read_text())["answer"]["bound"] == result.lower_bound


@pytest.mark.parametrize("bound", [5, 100])
def test_a_coloring_is_proved_without_the_solver(bound, monkeypatch):
    reorder_turns(monkeypatch, lambda native, clauses: [clauses, *native])

    def boast(attempt, *arguments):
        attempt.pieces.tighten(attempt.piece, bound)
        raise ck.SolverError("out of order")

    monkeypatch.setattr(PieceSolver, "solve", boast)
    result = ck.min_coloring(TRIANGLE_FREE, threads=1)
    assert (result.value, result.status, result.backend) == (5, "optimal", "combinatorial")
    assert sum("CP-SAT failed" in line for line in result.explanation) == 1
    assert len(set(result.explanation)) == len(result.explanation)


def test_a_coloring_outlives_a_false_bound_of_column_generation(monkeypatch):
    def boast(relaxation, work):
        relaxation._pieces.tighten(relaxation._piece, relaxation._piece.value)
        raise ck.SolverError("out of order")

    # Set cover gets the first turn, so the false bound is that of the greedy coloring.
    reorder_turns(monkeypatch, lambda native, clauses: [native[2], *native])
    too_many_parts(monkeypatch)
    monkeypatch.setattr("cliquekit.combinatorial.partition.covering._WORTH_A_RELAXATION", 0)
    monkeypatch.setattr(ColumnGeneration, "advance", boast)
    result = ck.min_coloring(queen_graph(6), threads=1)
    assert (result.value, result.status) == (7, "optimal")
    assert sum("column generation failed" in line for line in result.explanation) == 1


@pytest.mark.parametrize("fails", [True, False])
def test_a_cover_outlives_a_false_bound(fails, monkeypatch):
    """The solver calls a poor cover optimal and fails, or gives a bound that is beaten later."""

    def boast(kernel, *arguments):
        kernel.tighten(kernel.value if fails else 99)
        if fails:
            raise ck.SolverError("out of order")

    monkeypatch.setattr("cliquekit.models.cover.slots.solve_by_slots", boast)
    monkeypatch.setattr(cover.CoverKernel, "advance", lambda self, work: None)
    monkeypatch.setattr(cover, "choose_blocks", lambda *arguments: False)
    monkeypatch.setattr(cover, "settle_for_local_search", lambda *arguments: None)
    result = ck.min_biclique_cover(CROWN, bipartite=True, threads=1)
    assert result.lower_bound <= 4 < result.value
    assert "CP-SAT failed" in result.explanation[-1]


def test_a_checkpoint_does_not_keep_the_bound_of_a_named_solver_that_fails(monkeypatch, tmp_path):
    def fail(model, budget, listener):
        listener.bound(2)
        raise ck.SolverError("out of order")

    graph, path = nx.wheel_graph(6), tmp_path / "c"
    with monkeypatch.context() as patch:
        replace_solver(patch, "cpsat", fail)
        with pytest.raises(ck.SolverError, match="out of order"):
            ck.max_clique(graph, backend="cpsat", presolve=False, checkpoint=path)
    assert ck.max_clique(graph, checkpoint=path).value == 3


@pytest.mark.parametrize("error", [MemoryError(), NoRoomError("a table would take 9 GB")])
@pytest.mark.parametrize("conditions", [{}, {"exclude": [0]}])
def test_out_of_memory_leaves_the_heuristic_s_answer(error, conditions, monkeypatch):
    def fail(problem, run):
        run.control.stop()  # as native code does
        raise error

    graph = nx.gnp_random_graph(60, 0.5, 1)
    best = ck.max_clique(graph, **conditions).value
    monkeypatch.setattr(clique, "solve_if_easy", fail)
    result = ck.max_clique(graph, **conditions)
    assert (result.value, result.backend, result.stopped_by) == (best, "heuristic", "size")
    assert (str(error) or "memory ran out") in result.warnings[0]


def test_threads_that_cannot_start_leave_one(monkeypatch):
    solve = clique.solve_if_easy

    def fussy(problem, run):
        if run.threads > 1:
            run.control.stop()
            raise ThreadError
        return solve(problem, run)

    monkeypatch.setattr(clique, "solve_if_easy", fussy)
    result = ck.max_clique(nx.gnp_random_graph(60, 0.5, 1), threads=8)
    assert result.status == "optimal"
    assert result.warnings == ["the system cannot start 8 threads, so the run goes on with one"]


def test_no_python_thread_can_start(monkeypatch, tmp_path):
    def refuse(self):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(cover, "choose_blocks", lambda *arguments: False)
    monkeypatch.setattr(cover, "settle_for_local_search", lambda *arguments: None)
    monkeypatch.setattr(threading.Thread, "start", refuse)
    result = ck.min_biclique_cover(CROWN, bipartite=True, threads=1, checkpoint=tmp_path / "c")
    assert "thread cannot start" in result.explanation[-1]
    assert "saved only at the end" in result.warnings[0]
    assert json.loads((tmp_path / "c").read_text())["answer"]["value"] == result.value

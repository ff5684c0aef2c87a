"""The models of a partition, and how their runs end."""

from functools import partial

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.combinatorial.partition.presolve import presolve_partition
from cliquekit.models.partition.assignment import encode_assignment
from cliquekit.models.partition.piece_solver import PieceSolver
from support.faults import too_many_parts
from support.internals import new_run
from support.long_runs import hasten_clauses
from support.partitions import imperfect_graph, queen_graph


@pytest.mark.parametrize("backend", ["cpsat", "pulp"])
def test_priced_set_cover_agrees_with_brute_force(monkeypatch, backend):
    too_many_parts(monkeypatch)
    for seed in range(20):
        graph, colors = imperfect_graph(seed)
        options = {"backend": backend, "algorithm": "set-cover", "presolve": False, "threads": 1}
        result = ck.min_coloring(graph, **options)
        assert (result.lower_bound, result.upper_bound) == (colors, colors)


def test_auto_goes_on_when_a_model_fails(monkeypatch):
    def fail(backend):
        raise ck.SolverError("no solver today")

    monkeypatch.setattr("cliquekit.models.solvers.running.load_adapter", fail)
    hasten_clauses(monkeypatch)
    result = ck.min_coloring(queen_graph(8), threads=1)
    assert result.status == "optimal"
    assert any("no solver today" in reason for reason in result.explanation)


@pytest.mark.parametrize("backend", ["cpsat", "pulp"])
def test_a_solver_that_runs_out_of_effort_proves_nothing(backend):
    run = new_run(ck.problems.Coloring(nx.mycielski_graph(6)), presolve=False)
    with presolve_partition(run.problem, run) as pieces:
        piece = pieces.all[0]
        encode = partial(encode_assignment, piece.conflicts, 5, piece.clique, False)
        assert not PieceSolver(pieces, piece, run, backend).solve(encode, 5, work=1000)
    assert run.bound == 2

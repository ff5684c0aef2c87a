"""The models of a partition, and how their runs end."""

from functools import partial

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.combinatorial.partition import covering
from cliquekit.combinatorial.partition.presolve import presolve_partition
from cliquekit.models.partition.assignment import encode_assignment
from cliquekit.models.partition.piece_solver import PieceSolver
from cliquekit.plans import partition
from cliquekit.problems.run import Run
from support.partitions import imperfect_graph, queen_graph


@pytest.mark.parametrize("backend", ["cpsat", "pulp"])
def test_priced_set_cover_agrees_with_brute_force(monkeypatch, backend):
    monkeypatch.setattr(covering, "few_sets", lambda piece: 0)
    for seed in range(20):
        graph, colors = imperfect_graph(seed)
        options = {"backend": backend, "algorithm": "set-cover", "presolve": False, "threads": 1}
        result = ck.min_coloring(graph, **options)
        assert (result.lower_bound, result.upper_bound) == (colors, colors)


def test_auto_goes_on_when_a_model_fails(monkeypatch):
    def fail(backend):
        raise ck.SolverError("no solver today")

    monkeypatch.setattr("cliquekit.models.solvers.running.load_adapter", fail)
    monkeypatch.setattr("cliquekit.plans.thresholds.WORTH_CLAUSES", 0)
    monkeypatch.setattr(partition, "_WORK_FOR_A_CLAUSE", 0)
    result = ck.min_coloring(queen_graph(8), threads=1)
    assert result.status == "optimal"
    assert any("no solver today" in reason for reason in result.explanation)


@pytest.mark.parametrize("backend", ["cpsat", "pulp"])
def test_a_solver_that_runs_out_of_effort_proves_nothing(backend):
    run = Run(ck.problems.Coloring(nx.mycielski_graph(6)), presolve=False)
    with presolve_partition(run.problem, run) as pieces:
        piece = pieces.all[0]
        encode = partial(encode_assignment, piece.conflicts, 5, piece.clique, False)
        assert not PieceSolver(pieces, piece, run, backend).solve(encode, 5, work=1000)
    assert run.bound == 2

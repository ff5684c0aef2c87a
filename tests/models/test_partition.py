"""Column generation, and set cover over the sets that its prices leave."""

from fractions import Fraction
from functools import partial

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit._native import Control
from cliquekit.combinatorial.partition import covering
from cliquekit.combinatorial.partition.presolve import presolve_partition
from cliquekit.models.partition import master
from cliquekit.models.partition.assignment import encode_assignment
from cliquekit.models.partition.master import MasterProblem
from cliquekit.models.partition.piece_solver import PieceSolver
from cliquekit.models.solvers.adapter import Budget
from cliquekit.plans import partition as auto_partition
from cliquekit.problems.run import Run
from support.partitions import imperfect_graph, queen_graph, sides


def relax(conflicts):
    budget, bounds = Budget(Control()), []
    lp = MasterProblem(conflicts, budget)
    while lp.prices is None:
        lp.advance(np.arange(conflicts.graph.size), 10**6, budget, bounds.append)
    return lp.prices, bounds


@pytest.mark.parametrize(
    ("graph", "fractional"),
    [
        (nx.cycle_graph(7), Fraction(7, 3)),
        (nx.petersen_graph(), Fraction(5, 2)),
        (nx.mycielski_graph(4), Fraction(29, 10)),
        (nx.complete_multipartite_graph(3, 3, 3), 3),
        (queen_graph(6), 7),
    ],
)
def test_the_prices_reach_the_fractional_chromatic_number(graph, fractional):
    for conflicts in sides(graph):
        prices, bounds = relax(conflicts)
        reached = Fraction(int(prices.weights.sum()), prices.heaviest)
        assert fractional - Fraction(1, 10_000) < reached <= fractional
        assert max(bounds) == prices.bound() == -(-fractional // 1)


@pytest.mark.parametrize("error", [1e-9, 1e-3, 0.3])
def test_wrong_duals_cannot_round_the_bound_up(monkeypatch, error):
    honest = master.rounded
    monkeypatch.setattr(master, "rounded", lambda duals: honest(y + error for y in duals))
    for graph, colors in [(nx.cycle_graph(8), 2), *map(imperfect_graph, range(6))]:
        assert max(relax(sides(graph)[0])[1]) <= colors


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
    monkeypatch.setattr(auto_partition, "_WORK_FOR_A_CLAUSE", 0)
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

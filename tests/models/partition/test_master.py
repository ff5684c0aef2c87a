"""Column generation."""

from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from cliquekit._native import Control
from cliquekit.models.partition import master
from cliquekit.models.partition.master import MasterProblem
from cliquekit.models.solvers.adapter import Budget
from support.internals import sides
from support.partitions import imperfect_graph, queen_graph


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

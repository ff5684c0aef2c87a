"""The search for quasi-cliques that hold given vertices."""

import random
from functools import partial
from itertools import combinations

import numpy as np
import pytest

import cliquekit as ck
from cliquekit._native import QuasiCliqueSearch
from cliquekit.combinatorial.quasi_clique import anchored
from support import oracle
from support.solutions import tiny_graph


@pytest.mark.parametrize("rules", [0, 1, 2, 4, 9, 16, 33, 63])
def test_each_rule_of_the_search_with_included_vertices(rules, monkeypatch):
    monkeypatch.setattr(anchored, "QuasiCliqueSearch", partial(QuasiCliqueSearch, rules=rules))
    monkeypatch.setattr(
        anchored.AnchoredSearch, "_improve", lambda self, work: self._spread(np.empty(0, np.int32))
    )
    for seed in range(40):
        graph, rng = tiny_graph(seed + 50 * rules, 6, 11), random.Random(seed)
        include, connected = rng.sample(list(graph), rng.randint(1, 3)), seed % 2 == 1
        size = rng.randint(len(include), len(graph))
        sets = [s for s in combinations(graph, size) if set(include) <= set(s)]
        sets = [s for s in sets if not connected or oracle.is_connected(graph, s)]
        most = max((oracle.edges_inside(graph, s) for s in sets), default=None)
        result = ck.densest_k_subgraph(
            graph, size, connected, include=include, backend="combinatorial"
        )
        assert result.value == result.upper_bound == most

import random

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.problems import Clique, IndependentSet
from support import oracle
from support.samples import small_graph


@pytest.mark.parametrize("kind", [Clique, IndependentSet])
def test_a_checker_passes_exactly_the_solutions(kind):
    for seed in range(300):
        graph = small_graph(seed, most=8)
        chosen = random.Random(seed).sample(list(graph), min(len(graph), seed % 5))
        if oracle.is_clique(graph if kind is Clique else nx.complement(graph), chosen):
            assert kind(graph).check(chosen) == len(chosen)
        else:
            with pytest.raises(ck.InvalidSolutionError, match="adjacent"):
                kind(graph).check(chosen)


@pytest.mark.parametrize(
    ("solution", "message"),
    [
        (["a", "a"], "'a' is listed twice"),
        (["a", "z"], "'z' is not a vertex"),
        ([["a"]], "not a vertex"),
        (["a", "c"], "'a' and 'c' are not adjacent"),
        (None, "collection"),
        ("ab", "collection"),
    ],
)
def test_a_fault_is_named(solution, message):
    with pytest.raises(ck.InvalidSolutionError, match=message):
        Clique([("a", "b"), ("b", "c")]).check(solution)

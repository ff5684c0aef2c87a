"""The first partition under side conditions."""

import random

import networkx as nx
import numpy as np

from cliquekit._native import Conflicts, conditioned_first_fit
from cliquekit.graph.sets import Sets
from support.internals import native


def test_first_fit_takes_the_first_part_that_keeps_every_condition():
    for seed in range(30):
        rng, cliques, size = random.Random(seed), seed % 3 == 0, 150
        graph, most = nx.gnp_random_graph(size, 0.5 if cliques else 0.05, seed), rng.randint(2, 6)
        groups = [] if cliques else [rng.sample(range(size), rng.choice([5, 90])) for _ in range(3)]
        sizes, order = rng.choices([1, 1, 2], k=size), rng.sample(range(size), size)
        parts, expected = [[] for _ in graph], [0] * size
        for v in order:
            mates = {u for group in groups if v in group for u in group}
            expected[v] = next(
                number
                for number, part in enumerate(parts)
                if sum(sizes[u] for u in part) + sizes[v] <= most
                and all(graph.has_edge(u, v) == cliques and u not in mates for u in part)
            )
            parts[expected[v]].append(v)
        own, start, turns = (np.array(a, np.int32) for a in (sizes, [-1] * size, order))
        conflicts = Conflicts(native(graph)[0], cliques)
        found = conditioned_first_fit(conflicts, Sets.of(groups), own, most, start, turns)
        assert found.tolist() == expected

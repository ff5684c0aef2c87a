"""From a clique or independent set problem to its pieces.

The two are one problem through the complement, and each is reduced on the side that suits it: a
sparse graph to the core that can hold a larger clique, a nearly complete one by the rules for
independent sets on its complement.
"""

from __future__ import annotations

import math

import numpy as np

from cliquekit import _native
from cliquekit._native import Adjacency, CliqueSearch, Weights
from cliquekit.combinatorial.clique.pieces import CliquePiece, CliquePieces, Scale
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.graph.core import Vertices, all_vertices, density, split_components
from cliquekit.graph.weights import whole_weights
from cliquekit.problems.independent_set import IndependentSet
from cliquekit.problems.run import Run
from cliquekit.problems.subset import HeaviestSubsetProblem

# From this density on, a clique is sought as an independent set of the complement.
_NEARLY_COMPLETE = 0.8
# Smaller graphs are reduced too quickly to need a solution for a run that is stopped meanwhile.
_SLOW_TO_REDUCE = 200_000
# The work of a search that costs about as much as making a small piece.
_QUICK_SEARCH = 200_000


def presolve_clique(
    problem: HeaviestSubsetProblem, run: Run, quick_search: bool = False
) -> CliquePieces:
    """Reduce the problem, unless the run forbids it. Raises `Stopped` if the run ends first.

    With `quick_search`, a very short branch and bound follows, which settles most sparse graphs.
    """
    flipped = problem.graph._complemented and density(problem.graph._stored) < 1 - _NEARLY_COMPLETE
    graph = problem.graph._stored if flipped else problem.graph._adjacency
    weights, scale, useful = Weights(), Scale(), None
    if problem._weights is not None:
        useful = problem._useful_vertices()
        whole, unit = whole_weights(problem._weights[useful])
        scale = Scale(unit, floats=whole.dtype != np.int64)
        if whole.max(initial=1) > 1:
            weights = Weights(whole)
        if len(useful) < graph.size:
            graph = graph.induced(useful, run.control)

    independent = isinstance(problem, IndependentSet) != flipped
    if not run.presolve:
        everything = all_vertices(graph)
        piece = CliquePiece(
            graph, weights, independent, everything[:0], 0, weights.total(everything)
        )
        pieces = CliquePieces(run, scale, [piece], lambda found: found[0])
    else:
        if graph.edge_count > _SLOW_TO_REDUCE:
            first = (
                _native.greedy_independent_set(graph, weights, run.control)
                if independent
                else _native.greedy_clique(graph, weights, 1, run.control)
            )
            run.offer(first if useful is None else useful[first])
        pieces = (
            _reduce_independent_set(graph, weights, scale, run)
            if independent
            else _reduce_clique(graph, weights, scale, run, quick_search)
        )
    return pieces if useful is None else pieces.then(useful.__getitem__)


def _reduce_clique(
    graph: Adjacency, weights: Weights, scale: Scale, run: Run, quick_search: bool = False
) -> CliquePieces:
    if density(graph) >= _NEARLY_COMPLETE:
        return _reduce_independent_set(graph.complement(run.control), weights, scale, run)
    greedy = _native.greedy_clique(graph, weights, run.reduction_rules.greedy_starts, run.control)
    names, neighborhoods, clique, bound = _native.clique_core(graph, weights, greedy, run.control)
    weights = weights.take(names)
    value = weights.total(clique)
    if quick_search and neighborhoods is not None:
        search = CliqueSearch(neighborhoods, vector_path())
        search.run(run.control, 1, value, bound, _QUICK_SEARCH)
        run.count("nodes", search.nodes())
        if len(found := search.best()):
            clique, value = found, weights.total(found)
        bound = min(bound, search.bound())
    if value == bound:
        return CliquePieces(run, scale, [], lambda found: names[clique], value)
    if len(names) < graph.size:
        graph = graph.induced(names, run.control)
        if density(graph) >= _NEARLY_COMPLETE:
            return _reduce_clique(graph, weights, scale, run).then(names.__getitem__)
    piece = CliquePiece(graph, weights, False, clique, value, bound, neighborhoods)
    return CliquePieces(run, scale, [piece], lambda found: names[found[0]])


def _reduce_independent_set(
    graph: Adjacency, weights: Weights, scale: Scale, run: Run
) -> CliquePieces:
    if density(graph) > 0.5:
        return _reduce_clique(graph.complement(run.control), weights, scale, run)
    rules, remaining = run.reduction_rules, run.remaining()
    seconds = remaining / 2 if rules.timed and remaining is not None else math.inf
    kernel = _native.kernelize(graph, weights, rules.independent_set_rules, seconds, run.control)
    parts = split_components(kernel.graph, run.control)
    pieces = []
    for part in parts:
        run.check()
        component = kernel.graph if len(parts) == 1 else kernel.graph.induced(part, run.control)
        weights = kernel.weights.take(part)
        best = _native.greedy_independent_set(component, weights, run.control)
        bound = _native.clique_partition_bound(component, weights, run.control)
        if kernel.at_most_half:
            bound = min(bound, kernel.weights.total(part) // 2)
        pieces.append(CliquePiece(component, weights, True, best, weights.total(best), bound))

    def lift(found: list[Vertices]) -> Vertices:
        chosen = [part[vertices] for part, vertices in zip(parts, found, strict=True)]
        return kernel.lift(np.concatenate([np.empty(0, np.int32), *chosen]))

    return CliquePieces(run, scale, pieces, lift, kernel.offset)

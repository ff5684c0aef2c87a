"""The first line of an explanation: the parameters of the graph."""

from __future__ import annotations

from cliquekit.graph.core import counted, pairs
from cliquekit.problems.run import Run
from cliquekit.problems.subset import HeaviestSubsetProblem

# Beyond these, peeling the graph once more would show in the time of an easy solve.
_MOST_EDGES_FOR_A_CLIQUE = 300
_MOST_EDGES = 100_000


def explain_graph(run: Run) -> None:
    graph = run.problem.graph
    size, edges = graph.vertex_count, graph.edge_count
    words = (
        f"the graph has {counted(size, 'vertex', 'vertices')}, {counted(edges, 'edge')}, "
        f"density {edges / max(pairs(size), 1):.2g}"
    )
    quick = isinstance(run.problem, HeaviestSubsetProblem)
    cheap = edges <= (_MOST_EDGES_FOR_A_CLIQUE if quick else _MOST_EDGES)
    if (cheap or run.thorough) and not graph._complemented and not run.should_stop():
        degeneracy = graph._stored.degeneracy(run.control)
        words += f", degeneracy {degeneracy}, h-index {graph._stored.h_index()}"
    run.explain(words)

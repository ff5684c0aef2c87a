"""The inner forms of graphs and runs, for tests of one rule or mechanism by itself."""

import networkx as nx
import numpy as np

import cliquekit as ck
from cliquekit._native import Conflicts, Weights
from cliquekit.graph.core import edge_arrays
from cliquekit.problems.run import Run


def new_run(problem=None, **options):
    """A run that no solve has started. Without a problem it is only a budget."""
    return Run(ck.problems.Clique([]) if problem is None else problem, **options)


def adjacency_of(graph):
    """The native form of anything that `as_graph` takes, numbered as `as_graph` numbers it."""
    return ck.as_graph(graph)._adjacency


def held_as_complement(graph):
    """A `Graph` with the edges of this networkx graph, which stores the missing ones."""
    return ck.as_graph(nx.complement(graph))._complement()


def native(graph, weights=None):
    """The native form of a graph on the vertices 0, 1, ..., and of its positive weights."""
    adjacency = adjacency_of(nx.to_numpy_array(graph, range(len(graph))))
    if weights is None:
        return adjacency, Weights()
    return adjacency, Weights(np.array([weights[v] for v in range(len(graph))], np.int64))


def sides(graph):
    """The conflicts of colouring a graph on 0, 1, ..., held in both ways."""
    return Conflicts(native(graph)[0], False), Conflicts(native(nx.complement(graph))[0], True)


def as_networkx(adjacency):
    graph = nx.empty_graph(adjacency.size)
    graph.add_edges_from(np.transpose(edge_arrays(adjacency)).tolist())
    return graph

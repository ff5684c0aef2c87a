"""Recognises the graph classes that make clique problems easy, in linear time."""

from typing import NamedTuple

from cliquekit._native import Control, check_bipartiteness, check_chordality
from cliquekit.graph.core import Graph, Vertices

CLASSES = ("chordal", "bipartite", "co-bipartite")
_SHOWN = 8


class Membership(NamedTuple):
    """The evidence that a graph is in a class, or that it is not. The other field is empty."""

    # If chordal, an order in which the earlier neighbours of each vertex are a clique.
    # Otherwise the side of each vertex.
    proof: Vertices
    # A cycle without a chord, or an odd cycle of the graph or of its complement.
    cycle: Vertices

    @property
    def holds(self) -> bool:
        return not len(self.cycle)


def membership(graph: Graph, name: str, control: Control) -> Membership:
    """Test for one of `CLASSES`. A few vertices mostly suffice to show that a graph is not."""
    known = graph._memberships  # whoever asks whether an algorithm applies mostly runs it next
    if name not in known:
        check = check_chordality if name == "chordal" else check_bipartiteness
        complemented = graph._complemented != (name == "co-bipartite")
        known[name] = check(graph._stored, complemented, control)
    return Membership(*known[name])


def classes_of(graph: Graph, control: Control) -> list[str]:
    found = [name for name in CLASSES if membership(graph, name, control).holds]
    return found if graph._model is None else [*found, graph._model.graph_class]


def why_not(graph: Graph, name: str, cycle: Vertices) -> str:
    shown = ", ".join(repr(graph.labels[v]) for v in cycle[:_SHOWN].tolist())
    if len(cycle) > _SHOWN:
        shown += f" and {len(cycle) - _SHOWN:,} more"
    kind = {
        "chordal": "a cycle without a chord",
        "bipartite": "a cycle of odd length",
        "co-bipartite": "a cycle of odd length in its complement",
    }[name]
    return f"needs a {name} graph, but the vertices {shown} are {kind}; use the backend auto"

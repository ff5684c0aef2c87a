"""Finding and loading the graphs that a benchmark is run on."""

import json
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

import cliquekit as ck
from benchmarks.families import gnp_matrix


class NamedGraph(NamedTuple):
    name: str
    graph: ck.Graph
    given_number: float | None = None

    @property
    def number(self) -> Any:
        """What stood after the `@`: a number of colours, a size, a count or μ."""
        if self.given_number is None:
            sys.exit(f"this benchmark needs a number with each graph, as in {self.name}@5")
        return self.given_number


def find(words: Iterable[str], folder: Path | None) -> list[tuple[str, float | None]]:
    """Return each file or random graph with its number. A pattern may match nothing."""
    found = []
    for word, _, number in (word.partition("@") for word in words):
        if word.startswith("gnp:") or Path(word).is_file():
            sources = [word]
        else:
            sources = sorted(folder.rglob(word)) if folder and not Path(word).is_absolute() else []
        found += [(str(source), json.loads(number) if number else None) for source in sources]
    return found


def load(found: Iterable[tuple[str, float | None]], seed: int, order: str) -> Iterator[NamedGraph]:
    """Yield each file in the "given" order, "shuffled", or "both"; a random graph only once."""
    if order not in ("given", "shuffled", "both"):
        sys.exit("the order is given, shuffled or both")
    random = np.random.default_rng(seed)
    for source, number in found:
        if source.startswith("gnp:"):
            _, size, chance = source.split(":")
            matrix = gnp_matrix(int(size), float(chance), random)
            yield NamedGraph(source, ck.as_graph(matrix), number)
            continue
        name, graph = Path(source).name, ck.read_graph(source)
        if order != "shuffled":
            yield NamedGraph(name, graph, number)
        if order != "given":
            yield NamedGraph(f"{name}, shuffled", _shuffled(graph, random), number)


def _shuffled(graph: ck.Graph, random: np.random.Generator) -> ck.Graph:
    places = random.permutation(graph.vertex_count)
    shuffled, weights = from_edges(len(places), places[edge_array(graph)]), own_weights(graph)
    return with_weights(shuffled, [weights[v] for v in places.argsort()]) if weights else shuffled


def edge_array(graph: ck.Graph) -> NDArray[np.int64]:
    """Return a row for each edge, with the positions of its ends, the smaller first."""
    place = {label: vertex for vertex, label in enumerate(graph.labels)}
    return np.array([(place[u], place[v]) for u, v in graph.edges()], np.int64).reshape(-1, 2)


def from_edges(size: int, edges: NDArray[np.int64]) -> ck.Graph:
    """Return the graph on 0 to size − 1, in that order and with its lone vertices."""
    from scipy.sparse import coo_array

    matrix = coo_array((np.ones(len(edges)), tuple(edges.T)), (size, size))
    return ck.as_graph(matrix + matrix.T)


def own_weights(graph: ck.Graph) -> list[int]:
    """Return the weights that came with the file, or an empty list."""
    try:
        problem = ck.problems.Clique(graph, "weight")
    except ck.InputError:
        return []
    return [problem.check([label]) for label in graph.labels]


def weights_for(graph: ck.Graph, seed: int) -> list[int]:
    """A graph without weights of its own gets random ones from 1 to 200."""
    random = np.random.default_rng(seed)
    return own_weights(graph) or random.integers(1, 201, graph.vertex_count).tolist()


def with_weights(graph: ck.Graph, weights: list[int]) -> ck.Graph:
    """Only a file gives a graph weights of its own, which a solve need not convert."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "graph.clq")
        ck.write_graph(graph, file, weight=dict(zip(graph.labels, weights, strict=True)))
        return ck.read_graph(file)


def without_weights(graph: ck.Graph) -> ck.Graph:
    return from_edges(graph.vertex_count, edge_array(graph)) if own_weights(graph) else graph

"""The files in which peers want a graph. Each function writes into a folder, and says where."""

from pathlib import Path

import numpy as np

import cliquekit as ck
from benchmarks.graphs import edge_array, own_weights


def edge_lines(
    graph: ck.Graph,
    folder: Path,
    name: str = "graph.edges",
    header: str = "",
    edge: str = "{0} {1}\n",
    first: int = 0,
) -> Path:
    """A header, then the text `edge` for each edge, with the vertices numbered from `first`."""
    counts = {"n": graph.vertex_count, "m": graph.edge_count, "arcs": 2 * graph.edge_count}
    lines = (edge.format(*ends) for ends in (edge_array(graph) + first).tolist())
    return _write(folder / name, header.format(**counts) + "".join(lines))


def counted_edges(graph: ck.Graph, folder: Path) -> Path:
    return edge_lines(graph, folder, header="{n} {m}\n")


def dimacs(graph: ck.Graph, folder: Path) -> Path:
    weights = "".join(f"n {v} {weight}\n" for v, weight in enumerate(own_weights(graph), 1))
    return edge_lines(graph, folder, "graph.clq", "p edge {n} {m}\n" + weights, "e {1} {0}\n", 1)


def matrix_market(graph: ck.Graph, folder: Path) -> Path:
    header = "%%MatrixMarket matrix coordinate pattern symmetric\n{n} {n} {m}\n"
    return edge_lines(graph, folder, "graph.mtx", header, "{1} {0}\n", 1)


def metis(graph: ck.Graph, folder: Path) -> Path:
    lines = (" ".join(str(u + 1) for u in row) + "\n" for row in _neighbors(graph))
    header = f"{graph.vertex_count} {graph.edge_count} 0\n"
    return _write(folder / "graph.graph", header + "".join(lines))


def later_neighbors(graph: ck.Graph, folder: Path) -> Path:
    """The format of Takeaki Uno's programs: line v lists the neighbours above v."""
    rows = ([u for u in row if u > v] for v, row in enumerate(_neighbors(graph)))
    return _write(folder / "graph.grh", "".join(" ".join(map(str, row)) + "\n" for row in rows))


def binary_lists(graph: ck.Graph, folder: Path) -> Path:
    """The two files that Lijun Chang's programs read."""
    rows, header = _neighbors(graph), [4, graph.vertex_count, 2 * graph.edge_count]
    np.array([*header, *map(len, rows)], np.int32).tofile(folder / "b_degree.bin")
    np.array([u for row in rows for u in row], np.int32).tofile(folder / "b_adj.bin")
    return folder


def _neighbors(graph: ck.Graph) -> list[list[int]]:
    rows: list[list[int]] = [[] for _ in graph.labels]
    for u, v in edge_array(graph).tolist():
        rows[u].append(v)
        rows[v].append(u)
    return list(map(sorted, rows))


def _write(path: Path, text: str) -> Path:
    path.write_text(text)
    return path

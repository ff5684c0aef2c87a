"""`library_peer.py FILE LIBRARY TASK [SECONDS]` times a library in a process that can be ended."""

import sys
import time
from importlib import import_module
from pathlib import Path
from typing import Any


def read(library: Any, file: str) -> Any:
    lines = Path(file).read_text().splitlines()
    (size, _), *edges = (tuple(map(int, line.split())) for line in lines)
    if library.__name__ == "igraph":
        return library.Graph(size, edges)
    graph = import_module("networkx").empty_graph(size)
    graph.add_edges_from(edges)
    return graph


def tabu_colors(gcol: Any, graph: Any, seconds: float) -> int:
    """gcol has no time limit, so a short run tells how many moves fit."""

    def run(moves: int) -> tuple[int, float]:
        started = time.perf_counter()
        coloring = gcol.node_coloring(graph, opt_alg=2, it_limit=moves)
        return len(set(coloring.values())), time.perf_counter() - started

    set_up, short = run(1)[1], run(500)[1]
    return run(int(500 * seconds / max(short - set_up, short / 4)))[0]


def ask(library: Any, graph: Any, question: tuple[str, ...]) -> Any:
    match question:
        case ["igraph", "clique"]:
            return graph.clique_number()
        case ["igraph", "list"]:
            return graph.maximal_cliques()
        case ["igraph", "search"]:
            # It has no function that only counts. This searches the whole tree, and keeps only
            # the lone vertices.
            return graph.maximal_cliques(max=1)
        case ["networkx", "clique"]:
            return library.max_weight_clique(graph, weight=None)[1]
        case ["networkx", "list"]:
            return list(library.find_cliques(graph))
        case ["gcol", "tabu", seconds]:
            return tabu_colors(library, graph, float(seconds))
    sys.exit(__doc__)


def main(file: str, *question: str) -> None:
    library = import_module(question[0])
    if question == ("igraph", "read-and-solve"):  # a plain edge list; the caller times the process
        graph = library.Graph.Read_Edgelist(file, directed=False)
        print("answer", graph.simplify().clique_number())
        return
    graph = read(library, file)
    started = time.process_time()
    found = ask(library, graph, question)
    seconds = time.process_time() - started
    print("answer", len(found) if isinstance(found, list) else found, "seconds", seconds)


if __name__ == "__main__":
    main(*sys.argv[1:])

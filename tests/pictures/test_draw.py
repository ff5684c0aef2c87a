import sys
from xml.etree import ElementTree

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit import disk_graph, draw, interval_graph
from cliquekit.pictures.excerpt import excerpt_of, links
from cliquekit.pictures.scene import scene_of

HOUSE = nx.relabel_nodes(nx.house_graph(), "corner {}".format)
SOLVERS = {
    "clique: 3 vertices": ck.max_clique,
    "independent-set: 2 vertices": ck.max_independent_set,
    "quasi-clique, μ = 3/5: 5 vertices": lambda graph: ck.max_quasi_clique(graph, 0.6),
    "densest-k-subgraph: 4 edges": lambda graph: ck.densest_k_subgraph(graph, 4),
    "coloring: 3 colours": ck.min_coloring,
    "clique-partition: 2 cliques": ck.min_clique_partition,
    "edge-clique-partition: 4 edges kept": ck.max_edge_clique_partition,
    "clique-cover: 4 cliques": ck.min_clique_cover,
    "biclique-cover: 3 bicliques": ck.min_biclique_cover,
}


def texts(figure):
    """Saving takes most of the time, so only some tests do it."""
    return {artist.get_text() for artist in figure.findobj(lambda x: hasattr(x, "get_text"))}


@pytest.mark.parametrize("title", SOLVERS)
def test_every_kind_of_result(title):
    figure = draw(HOUSE, SOLVERS[title](HOUSE))
    assert texts(figure) >= {f"{title}, proved optimal", *HOUSE}
    assert len(figure.axes[0].patches) == (int(title.split()[1]) if "cover" in title else 0)


def test_adjacent_vertices_get_different_colours():
    figure = draw(HOUSE, ck.min_coloring(HOUSE))
    fill = dict(
        zip(HOUSE, map(tuple, figure.axes[0].collections[-1].get_facecolors()), strict=True)
    )
    assert len(set(fill.values())) == 3
    assert all(fill[u] != fill[v] for u, v in HOUSE.edges)


def test_labels_stay_text(tmp_path):
    names = ["<script>a</script>", "$\\frac{$", "$x^2$", "a&b", "北京"]
    graph = nx.complete_graph([*names, "\x1b[31m"])
    draw(graph, ck.max_clique(graph), tmp_path / "p.svg")
    elements = list(ElementTree.parse(tmp_path / "p.svg").iter())
    assert {element.text for element in elements} >= {*names, "\\x1b[31m"}
    assert not any(element.tag.endswith("script") for element in elements)


def test_png_with_two_sides(tmp_path):
    pairs = [("ann", "read"), ("bob", "read"), ("bob", "ann")]
    figure = draw(pairs, ck.min_biclique_cover(pairs, bipartite=True), tmp_path / "p.png")
    assert (tmp_path / "p.png").read_bytes().startswith(b"\x89PNG")
    assert "right side" in texts(figure)


@pytest.mark.parametrize("solve", [ck.max_clique, ck.min_clique_partition, ck.min_clique_cover])
def test_disks_and_intervals_lie_where_they_are(solve):
    disks = disk_graph({"a": (0, 0), "b": (1, 0), "c": (9, 5)})
    left, right = draw(disks, solve(disks)).axes[0].dataLim.intervalx
    assert (left, right) == pytest.approx((-1, 10))
    intervals = interval_graph({"a": (0, 2), "b": (1, 5), "c": (7, 8)})
    bars = draw(intervals, solve(intervals)).axes[0].patches
    assert [(bar.get_x(), bar.get_width()) for bar in bars] == [(0, 2), (1, 4), (7, 1)]


@pytest.mark.parametrize("solve", [ck.max_clique, ck.min_coloring, ck.min_clique_cover])
@pytest.mark.parametrize("most", [None, 10])
def test_a_large_graph_gets_an_excerpt(solve, most):
    graph = ck.as_graph(nx.ring_of_cliques(100, 5))
    scene = scene_of(graph, solve(graph).to_dict())
    excerpt = excerpt_of(scene, most)
    assert 5 <= len(set(excerpt.vertices)) == len(excerpt.vertices) <= (most or 80)
    assert nx.is_connected(nx.Graph(links(graph, excerpt.vertices)))
    for number, shown in excerpt.parts.items():
        assert set(shown) == set(scene.parts[number].tolist()) & set(excerpt.vertices)


def test_results_with_nothing_to_show():
    assert "coloring: 0 colours, proved optimal" in texts(draw([], ck.min_coloring([])))
    assert "clique: 0 vertices, proved optimal" in texts(draw([], ck.max_clique([])))
    pairs = [(1, 2), (3, 4)]
    figure = draw(pairs, ck.densest_k_subgraph(pairs, 3, connected=True))
    assert "densest-k-subgraph: no solution exists" in texts(figure)


def test_the_profile():
    edges, density = (axes.lines[0] for axes in draw(ck.density_profile(HOUSE)).axes)
    assert list(edges.get_ydata()) == [0, 1, 3, 4, 6]
    assert list(density.get_ydata()) == pytest.approx([1, 1, 1, 2 / 3, 0.6])


@pytest.mark.parametrize(
    ("change", "path", "cause"),
    [
        ({"solution": ["corner 0", "corner 4"]}, None, "no solution in this graph"),
        ({"graph": {"edges": 7}}, None, "a graph with 7 edges, not 6"),
        ({"value": 4}, None, "worth 3, not 4"),
        ({"entries": [{}]}, None, "no whole profile"),
        ({}, "p.doc", "saved as .svg"),
    ],
)
def test_errors(change, path, cause):
    with pytest.raises(ck.InputError, match=cause):
        draw(HOUSE, ck.max_clique(HOUSE).to_dict() | change, path)


def test_without_matplotlib(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(ck.InputError, match="pip install"):
        draw(HOUSE)


def test_a_result_in_a_notebook():
    table = ElementTree.fromstring(ck.max_clique([("<b>", "$x$")])._repr_html_())
    rows = {name.text: "".join(cell.itertext()) for name, cell in table}
    assert (rows["value"], rows["solution"]) == ("2, proved optimal", "<b>, $x$")
    assert "mathjax_ignore" in table.get("class")
    assert "and 35 more" in ck.min_clique_partition(nx.empty_graph(50))._repr_html_()

"""GraphML and GML, as other programs write them."""

import networkx as nx
import pytest

from support.samples import small_graph

EDGE = '<graph><node id="a"/><node id="b"/>\n<edge source="a" target="b"/></graph>'
LAUGHS = '<!DOCTYPE graphml [<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;">]>'
WRITERS = {
    "graphml": lambda graph: "\n".join(nx.generate_graphml(graph)),
    "gml": lambda graph: "\n".join(nx.generate_gml(graph)),
}


@pytest.mark.parametrize("format", WRITERS)
def test_what_networkx_writes(read, format):
    for seed in range(40):
        expected = small_graph(seed, 70 if seed < 4 else 17)
        graph = read(WRITERS[format](expected))
        assert list(graph.labels) == list(expected)
        assert list(graph.edges()) == sorted(expected.edges())
        assert graph.warnings == ()


@pytest.mark.parametrize("format", ["graphml", "gml"])
def test_names_weights_and_arcs(read, format):
    source = nx.MultiDiGraph([("Zoë <b>", 'a "&" b'), ("Zoë <b>", 'a "&" b')])
    nx.set_node_attributes(source, dict(zip(source, [2.5, 4.0], strict=True)), "weight")
    graph = read(WRITERS[format](source))
    assert graph.labels == tuple(source)
    assert graph._weights.tolist() == [2.5, 4.0]
    assert "1 repeated edge, ignored the direction" in graph.warnings[0]


@pytest.mark.parametrize("encoding", ["utf-16", "iso-8859-2"])
def test_graphml_with_made_up_ids_and_a_declared_encoding(read, encoding):
    text = f"""<?xml version="1.0" encoding="{encoding}"?>
        <graphml><key id="k" for="node" attr.name="name"/>
        <key id="w" for="node" attr.name="weight"><default>3</default></key>
        <graph><edge source="n0" target="n1"><data key="w">9</data></edge>
        <node id="n0"><data key="k">Łódź</data><data key="x"><y:node/></data></node>
        <node id="n1"><data key="k">Brno</data><data key="w">5</data></node></graph></graphml>"""
    graph = read(text.encode(encoding))
    assert list(graph.edges()) == [("Łódź", "Brno")]
    assert graph._weights.tolist() == [3, 5]


def test_gml_without_labels(read):
    text = 'Creator "x"\ngraph\n[\n# note\nnode [ id 4 graphics [ id 9 ] ] node [ id 7 ]\n'
    assert list(read(text + "edge [ source 7 target 4 ] ]").edges()) == [(4, 7)]


@pytest.mark.parametrize(
    ("text", "name", "line", "cause"),
    [
        (f"{LAUGHS}<graphml>{EDGE}</graphml>", "x", 1, "entities are not expanded"),
        ('<!DOCTYPE graphml SYSTEM "x"><graphml id="&a;"/>', "x", 1, "entities are not expanded"),
        (f"<graphml>{EDGE}", "x", 2, "cut off"),
        (f"<graphml>{EDGE}</graph>", "x", 2, "mismatched tag"),
        (f"<graphml>{EDGE}</graphml>".replace('t="b"', 't="c"'), "x", 2, "no node has the id 'c'"),
        (f"<graphml>{EDGE}</graphml>".replace('d="b"', 'd="a"'), "x", 1, "a second node"),
        ("<graphml><graph><hyperedge/></graph></graphml>", "x", 1, "hyperedges"),
        ("<!DOCTYPE html>\n<html></html>", "x", 2, "expected <graphml>"),
        ("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]\n", "x", 3, "no node has the id"),
        ("graph [\nnode [ id 1 ]\nedge [ source 1 ]\n]\n", "x", 3, "a source and a target"),
        ("graph [\nnode [ id 1 ]\n", "x", 2, "cut off"),
        ("graph [\nnode [ id ]\n]\n", "x", 2, "a key and its value"),
    ],
)
def test_errors(refused, text, name, line, cause):
    refused(text, line, cause, name)


@pytest.mark.parametrize("second", ['label "a"', ""], ids=["shared", "missing"])
def test_ids_stay_unless_each_vertex_has_its_own_name(read, second):
    graph = read(f'graph [ node [ id 4 label "a" ] node [ id 7 {second} ] ]\ngraph [ ]\n')
    assert graph.labels == (4, 7)
    assert graph.warnings == (
        "read the first of the file's 2 graphs",
        "the vertices go by their ids, as some names are missing or shared",
    )

import pytest


@pytest.mark.parametrize(
    "text",
    [
        "# SNAP\n% KONECT\n5\t7\n\n   7    9",
        "5 7 {}\n7 9 {'weight': 1, 'colour': 'red'}\n",
        "5 7 0,5\n7 9 1,5\n",
        "5 7\t0.5\n7 9\t1\n",
        "5,7\n,\n7, 9\n",
        "5;7;0,5\n7;9;1,5\n",
        '"5","7"\n"7","9"\n',
    ],
)
def test_layouts(read, text):
    graph = read(text)
    assert list(graph.edges()) == [(5, 7), (7, 9)]
    assert graph.warnings == ()


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("2 0\n1 2\n", [0, 1, 2]),
        ("2000000000 3\n", [3, 2_000_000_000]),
        (f"{2**63 + 1} {2**63}\n5 {2**63}\n", [5, 2**63, 2**63 + 1]),
        (f"{10**30} 0\n", [0, 10**30]),
        ("007 7\nNA 1e3\n", ["007", "7", "NA", "1e3"]),
        ("-1 2\n", ["-1", "2"]),
        ("9" * 5000 + " 1\n", ["9" * 5000, "1"]),
        ("Zoë 北京\n", ["Zoë", "北京"]),
        ("New York\tSt. Louis, MO\n", ["New York", "St. Louis, MO"]),
        ('"a, b" "say ""c"""\n', ["a, b", 'say "c"']),
        ("a b\nb\tc\n", ["a", "b", "c"]),
    ],
    ids=lambda value: str(value)[:20],
)
def test_labels(read, text, labels):
    found = list(read(text).labels)
    assert found == labels
    assert list(map(type, found)) == list(map(type, labels))


def test_loops_and_repeats_get_one_note(read):
    graph = read("1 2\n2 1\n3 3\n")
    assert (graph.vertex_count, graph.edge_count) == (3, 1)
    (note,) = graph.warnings
    assert "1 loop" in note
    assert "1 repeated edge" in note


@pytest.mark.parametrize(
    ("text", "edges", "warning"),
    [
        ("Source,Target\na,b\n", 1, "names of columns"),
        ("node1 node2\n5 6\n", 1, "names of columns"),
        ("left right\n5 6\n6 7\n", 2, "names of columns"),
        ("5 6\n6 7\n7 eight\n", 3, "all labels are text, as 'eight'"),
        ("source,target\n", 0, "names of columns"),
        ("a\t\tb\n", 1, "the columns 1 and 3"),
        ("a\t\tb\nlonger\tc\n", 2, "a run of tabs"),
        ("New York,Los Angeles\n", 1, "took ','"),
        ("a b c d\nb c\n", 2, "--format"),
        ("9 3\n1 2\n2 5\n5 6\n", 4, "counts the vertices and edges"),
        (b"Zo\xeb Ana\n", 1, "Windows-1252"),
    ],
)
def test_guesses_are_told(read, text, edges, warning):
    graph = read(text)
    assert graph.edge_count == edges
    assert warning in graph.warnings[0]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("1 2\n3\n4 5\n", 2, "the two vertices of an edge"),
        ("1 2\n2 3\n3", 3, "cut off in mid-line"),
        ("1 2 .5\n2 3 .5\n3 4 .5\n4 1", 4, "cut off in mid-line"),
        ("a,b\n,c\n", 2, "the two vertices of an edge"),
        ('a b\n"c d\n', 2, "a closing quote"),
        ('a b\n"c"d e\n', 2, "after the closing quote"),
    ],
)
def test_errors(refused, text, line, cause):
    refused(text, line, cause)

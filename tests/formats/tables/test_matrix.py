import io

import numpy as np
import pytest

from support.samples import npy, random_matrix

PATH = [("a", "b"), ("b", "c")]


@pytest.mark.parametrize(
    "text",
    [
        ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n",
        "My matrix\ngene;a;b;c\na;0;2;0\nb;2;0;1,0\nc;0;1;0\n",
        '"a" "b" "c"\n"a" 0 1 0\n"b" 1 0 1\n"c" 0 1 0\n',
        "a\tb\tc\n0\t1\t0\n1\t0\t1\n0\t1\t0\n",
        "a,0,1,0\nb,1,0,1\nc,0,1,0\n",
        ",a,b,c\nb,1,0,1\nc,0,1,0\na,0,1,0\n",
        ",a,b,c\na,NA,TRUE,FALSE\nb,TRUE,NA,TRUE\nc,FALSE,TRUE,NA\n",
        ",a,b,c\na,-,x,\nb,,-,x\nc,,,-\n",
        ",a,b,c\na\nb,1\nc,0,1\n",
    ],
)
def test_named_rows_and_columns(read, text):
    graph = read(text)
    assert list(graph.edges()) == PATH
    assert len(graph.warnings) == text.startswith("My")


@pytest.mark.parametrize("size", [3, 4, 5, 9, 230])
def test_seeded_matrices(read, size):
    for seed, (separator, style) in enumerate([(",", "%d"), ("\t", "%.1f"), (" ", "%d")]):
        matrix = random_matrix(size, 0.4, seed)
        expected = [tuple(pair) for pair in np.argwhere(np.triu(matrix)).tolist()]
        np.savetxt(text := io.StringIO(), matrix, style, separator)
        numbered = "".join(
            f"{i}{separator}{row}" for i, row in enumerate(text.getvalue().splitlines(True))
        )
        pandas = separator.join(['""', *map(str, range(size))]) + "\n" + numbered
        for data in (text.getvalue(), pandas, npy(matrix), npy(np.asfortranarray(matrix * 0.5))):
            graph = read(data)
            assert (graph.vertex_count, list(graph.edges())) == (size, expected)


def test_a_threshold_on_the_entries(read):
    text = ",a,b,c\na,1,0.9,0.1\nb,0.9,1,0.8\nc,0.1,0.8,1\n"
    assert list(read(text, threshold=0.8).edges()) == PATH
    assert "--threshold" in read(text).warnings[0]
    assert read(npy(np.array([[0, 2, 1], [2, 0, 1], [1, 1, 0]])), threshold=2).edge_count == 1


def test_two_sides(read, refused):
    text = "user,read,write,admin\nann,1,1,0\nbob,1,0,0\n"
    graph = read(text + "eve,0,0,1\nmax,0,0,0\n", bipartite=True)
    named = [(u.name, v.name) for u, v in graph.edges()]
    assert named == [("ann", "read"), ("ann", "write"), ("bob", "read"), ("eve", "admin")]
    refused(text + "eve,0,0,1\n", 2, "--bipartite")


@pytest.mark.parametrize("text", ["1,2,5\n2,3,1\n1,3,2\n", "a,1,1\nb,1,1\nb,0,1\n"])
def test_three_edges_with_weights_are_no_matrix(read, text):
    assert read(text).labels in (range(1, 4), ("a", "1", "b", "0"))


def test_a_header_of_edges_outweighs_the_shape(read):
    assert read("source,target,weight\n0,1,1\n1,0,1\n0,0,1\n").labels == range(2)


@pytest.mark.parametrize(
    ("data", "line", "cause"),
    [
        ("0,1,0,1\n1,0,1,0\n0,1,0,1\n", 3, "must be square, not 3 by 4"),
        ("0,1,0,1\n1,0,1,0\n0,1,0,1\n1,0", 4, "cut off"),
        ("0,1,0,1\n1,0,1\n0,1,0,1\n1,0,1,0\n", 2, "expected 4 entries"),
        (",a,b,c\na,0,1,0\nb,1,0,1\n", 3, "must be square"),
        (",a,b,c\na,0,1,0\nb,1,0,one\nc,0,1,0\n", 3, "expected a number, found 'one'"),
        (",a,b,c\na,0,1,0\nb,1,0,NA\nc,0,1,0\n", 3, "or 0 for no edge"),
        (",a,b,c\na,0,1,0\nb,1,0,1\nb,0,1,0\n", 4, "a name that no other row has"),
        ("one,1,0\n1,0,1\n0,1,0\n", 1, "found 'one'"),
        ("c,b,a,\n0,1,0,a\n1,0,1,b\n0,1,0,c\n", 4, "entries of a matrix"),
    ],
)
def test_errors(refused, data, line, cause):
    refused(data, line, cause)

import pytest

import cliquekit as ck


def test_disks_with_any_spacing_and_without_arrows(read):
    text = "# towns\na ->(0.1,0)\nb->( 0.4 , 0 )\n\nc -> (.7 0)\nd-e (1e1,-0)\n"
    graph = read(text, format="udg", radius=0.15)
    assert graph.labels == ("a", "b", "c", "d-e")
    assert list(graph.edges()) == [("a", "b"), ("b", "c")]


def test_the_radius_is_one_and_numbers_stay_numbers(read):
    graph = read("7 ->(0,0)\n2 ->(1.2,1.6)\n3 ->(-2.0000000000000000001,0)\n", format="udg")
    assert list(graph.edges()) == [(7, 2)]


def test_a_line_is_an_interval_function(read):
    graph = read(
        "a ->[0 1], b [2 3], c->[4, 5]\nc [1 1] a ->[9 9], b ->[5 6],\n", format="interval"
    )
    assert set(graph.edges()) == {("a", "c"), ("b", "c")}
    assert (graph._model.multiplicity, graph.warnings) == (2, ())


def test_a_vertex_that_one_function_lacks_is_noted(read):
    graph = read("a [0 1], b [2 3]\na [3 4]\n", format="interval")
    assert graph.edge_count == 1
    assert "'b' has fewer intervals" in graph.warnings[0]


@pytest.mark.parametrize(
    ("format", "text", "message"),
    [
        ("udg", "a ->(0,0)\nb ->(0)\n", "line 2: expected a disk"),
        ("udg", "->(0,0)\n", "line 1: expected a disk"),
        ("udg", "a ->(0,0)\nb ->(nan,0)\n", "line 2: expected a disk"),
        ("udg", "a ->(0,0)\nb ->(0,", "cut off"),
        ("udg", "a ->(0,0)\na ->(1,1)\n", "line 2: vertex 'a' has a disk already"),
        ("udg", "a ->(0,0)\nb ->(1e999,1)\n", "line 2: a coordinate must be a number within"),
        ("interval", "a [0 1], b [2]\n", r"line 1: expected an interval.*found 'b \[2\]'"),
        ("interval", "a [0 1], a [2 3]\n", "line 1: vertex 'a' is twice"),
        ("interval", "a [0 1]\na [3 2]\n", "line 2: the interval of 'a' starts after"),
    ],
)
def test_errors_name_the_line(read, format, text, message):
    with pytest.raises(ck.InputError, match=message):
        read(text, format=format)


def test_geometric_files_are_recognised(read):
    disks = "a ->(0,0)\nb ->(3,0)\n"
    assert (read(disks).edge_count, read(disks, radius="1.5").edge_count) == (0, 1)
    assert list(read("a ->[0 1], b ->[1 2], c ->[3 4]\n").edges()) == [("a", "b")]

import pytest


@pytest.mark.parametrize(
    ("text", "name", "first"),
    [
        ("a binds b c\nd\n", "x.sif", "a"),
        ("a 1\tinteracts with\tb\tc\nd\n", "x", "a 1"),
        ("a pp b\na pd c\nd\n", "x", "a"),
    ],
)
def test_sif(read, text, name, first):
    graph = read(text, name)
    assert graph.labels == (first, "b", "c", "d")
    assert list(graph.edges()) == [(first, "b"), (first, "c")]


def test_a_line_without_a_partner(refused):
    refused("a pp b\nb pp", 2, "cut off", "x.sif")

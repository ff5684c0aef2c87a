import pytest

from cliquekit.formats.detect import Verdict, detect
from cliquekit.formats.source import Source

TRIANGLE = "3 3\n2 3\n1 3\n1 2\n"
CYCLE = "500 500\n" + "".join(f"{(v - 1) % 500 + 1} {(v + 1) % 500 + 1}\n" for v in range(500))


@pytest.mark.parametrize(
    ("text", "name", "verdict"),
    [
        ("p edge 2 1\ne 1 2\n", "a.graph", Verdict("dimacs")),
        ("c long preamble\n" * 500 + "p edge 2 1\ne 1 2\n", "a.b", Verdict("dimacs")),
        ("c d\np q\ne c\n", "a", Verdict("edgelist")),
        ("p q 3\nc p 4\n", "a", Verdict("edgelist")),
        ("3 2\n2\n1 3\n2\n", "a.txt", Verdict("metis")),
        ("3 0\n\n\n\n", "a.txt", Verdict("metis")),
        ("4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "a.txt", Verdict("metis")),
        ("3 2\n1 2\n1 3\n", "a.graph", Verdict("edgelist")),
        ("4 3\n1 2\n2 3\n3 4\n1 4\n", "a", Verdict("edgelist")),
        ("9 2 1\n1 2 1\n2 3 1\n", "a", Verdict("edgelist")),
        ("9 2\n3 4 5\n4 6\n", "a", Verdict("edgelist")),
        ("1 0\n", "a", Verdict("edgelist")),
        (TRIANGLE, "a.txt", Verdict("metis", "edgelist")),
        (TRIANGLE, "a.edges.gz", Verdict("edgelist", "metis")),
        (CYCLE, "a", Verdict("metis", "edgelist")),
        (CYCLE[:-20], "a", Verdict("edgelist", "metis")),
    ],
    ids=lambda value: str(value)[:20],
)
def test_verdicts(text, name, verdict):
    assert detect(Source(name, text.encode())) == verdict


def test_a_guess_names_the_option(read):
    assert "--format edgelist" in read(TRIANGLE).warnings[0]


def test_a_named_format_is_no_guess(read):
    assert read(TRIANGLE, format="metis").warnings == ()
    assert "1 loop" in read(TRIANGLE, format="edgelist").warnings[-1]


@pytest.mark.parametrize(
    ("text", "name", "format"),
    [
        ("%%MatrixMarket matrix\n<graphml>\n", "a", "matrix-market"),
        ("<graphml>\n*Vertices 2\n", "a", "graphml"),
        ("p edge 2 1\n*Vertices 2\n", "a", "pajek"),
        ("graph [\np edge 2 1\n", "a", "dimacs"),
        ("p edge 2 1\n", "a.sif", "dimacs"),
        ("a(0,0)\nb pp c\n", "a.sif", "sif"),
        ("a(0,0)\nb pp c\n", "a", "udg"),
    ],
)
def test_of_two_formats_that_fit_the_stronger_sign_wins(text, name, format):
    assert detect(Source(name, text.encode())) == Verdict(format)

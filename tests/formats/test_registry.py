import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import cliquekit as ck
from cliquekit.cli import build_app
from cliquekit.formats.names import edge_lines
from cliquekit.formats.parsed import ParsedGraph
from cliquekit.formats.registry import FORMATS, Format, readable, writable


def recognize(source):
    return source.data.startswith(b"TOY ")


def read(source):
    header, *lines = source.lines()
    labels = header.text.decode().split()[1:]
    ends = np.array([list(map(labels.index, x.text.decode().split("~"))) for x in lines], np.int32)
    return ParsedGraph(labels, *ends.T.copy())


def write(graph, names):
    yield f"TOY {' '.join(names)}\n"
    yield from edge_lines(graph, names, "%s~%s\n")


@pytest.fixture
def enter(monkeypatch, tmp_path):
    """Adds a format for the length of a test, which runs in an empty folder."""
    monkeypatch.chdir(tmp_path)
    build_app()  # the commands compose their help once, which must not name this format
    before = FORMATS.copy()
    yield FORMATS.append
    FORMATS[:] = before


def test_one_entry_is_enough_to_write_detect_and_read(enter, command):
    enter(Format("toy", (".toy",), recognize, read, write))
    ck.write_graph([("a", "b"), ("b", "c")], "g.toy")
    assert Path("g.toy").read_text() == "TOY a b c\na~b\nb~c\n"
    Path("g.toy").rename("nameless")
    for format in (None, "toy"):
        assert list(ck.read_graph("nameless", format).edges()) == [("a", "b"), ("b", "c")]
    assert command("convert nameless - --format toy --to toy")[1] == "TOY a b c\na~b\nb~c\n"
    assert "toy" in command("info nameless --format other")[2]
    assert "toy" in command("convert nameless - --to other")[2]
    assert "but the format is toy" in command("info nameless --columns 1,2")[2]


@pytest.mark.parametrize("name", ["g", "g.gml"])
@pytest.mark.parametrize("text", ['{"problem": "clique"}\n', "[\n  [1, 2]\n]\n"])
def test_json_is_known_only_to_be_refused(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    with pytest.raises(ck.InputError, match=f"{name}: this is JSON, not a graph"):
        ck.read_graph(tmp_path / name)
    assert "json" not in readable() | writable()


@pytest.mark.parametrize(
    ("words", "function", "choices"),
    [("info", ck.read_graph, readable()), ("convert", ck.write_graph, writable())],
    ids=["read", "write"],
)
def test_the_help_names_every_format(command, words, function, choices):
    assert ",".join(choices) in "".join(command(f"{words} --help")[1].split())
    assert all(f"`{name}`" in function.__doc__ for name in choices)


@pytest.mark.parametrize(
    ("text", "modules"),
    [
        ("c *** a path\np edge 3 2\ne 1 2\ne 2 3\n", "dimacs names"),
        ("1 2\n2 3\n3 4\n", "metis number_pairs"),
    ],
    ids=["dimacs", "edgelist"],
)
def test_a_file_loads_only_the_formats_that_it_could_have(tmp_path, text, modules):
    (path := tmp_path / "input").write_text(text)
    script = (
        "import sys; from cliquekit import read_graph; before = set(sys.modules); "
        "read_graph(sys.argv[1]); print(*sorted(set(sys.modules) - before))"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script, path], text=True)
    assert loaded.split() == [f"cliquekit.formats.{name}" for name in modules.split()]

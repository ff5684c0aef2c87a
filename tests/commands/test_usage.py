"""What all commands share: how they are found, and how they refuse bad input."""

import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("content", "words", "message"),
    [
        (None, "solve clique missing", "missing: no such file"),
        ("", "solve clique g", "g: the file is empty"),
        ("p edge 3 2\ne 1 2\ne 2", "solve clique g", "g, line 3"),
        ("p edge 3 1\ne 1 7\n", "info g", "g, line 2"),
        ("1 2\n", "solve clique g --weighted", "g: the graph has no vertex weights"),
        (None, "solve cliques g", "choose from clique"),
        (None, "solve clique g --format xml", "choose from dimacs"),
        (None, "solve clique g --target many", "--target takes a number"),
        (None, "solve clique g --param steps", "KEY=VALUE"),
        (None, "solve clique g -o g", "overwrite the input"),
        (None, "solve clique g -o nowhere/r.json", "cannot write"),
        (None, "solve quasi-clique g", "needs --mu"),
        (None, "solve quasi-clique g --mu 1.5", "at most 1"),
        (None, "solve quasi-clique g --mu 0.5 --weighted", "not --weighted"),
        (None, "solve clique g --size 0", "not --size"),
        (None, "solve densest-k-subgraph g --size 5", "graph's 4 vertices"),
        ("1 1\n1 2\n", "solve clique-cover g --bipartite", "--cover-isolated, but not --bipartite"),
        (None, "profile g --max-size 0", "at least 1"),
        (None, "algorithms colouring", "choose from clique"),
        (None, "verify g g", "g, line 1: not JSON"),
    ],
)
def test_bad_input_is_one_message_and_status_2(run, content, words, message):
    content = Path("g").read_text() if content is None else content
    Path("g").write_text(content)
    status, out, err = run(words)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err
    assert Path("g").read_text() == content


@pytest.mark.parametrize("words", ["solve clique", "solve clique g --threads two", "frobnicate"])
def test_bad_usage_is_status_2(run, words):
    assert run(words)[0] == 2


@pytest.mark.parametrize(
    ("words", "error"),
    [
        ("solve clique h.csv --include D", "did you mean 'd'?"),
        ("solve clique g --apart 1,2", "but not --apart"),
        ("solve coloring g --apart 1", "two or more"),
        ("solve clique g --start nothing.json", "nothing.json"),
        ("solve clique g --plugin nothing.py", "nothing.py"),
        ("solve clique g --plugin g", "SyntaxError"),
        ("compare clique g --backend quick", "quick"),
        ("compare clique g nothing", "nothing"),
        ("export clique g -o model.txt", ".lp or .mps"),
        ("export clique g -o model.lp --map g", "overwrite the input"),
    ],
)
@pytest.mark.usefixtures("edge_lists")
def test_bad_usage(command, words, error):
    status, out, err = command(words)
    assert (status, out) == (2, "")
    assert error in err


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("solve clique screen.csv -o screen.csv", "overwrite the input"),
        ("solve clique absent --weights screen.csv -o screen.csv", "overwrite the input"),
        ("convert screen.csv screen.csv", "overwrite the input"),
        ("solve clique absent -o r.xlsx", "saved as .json, .csv or .tsv"),
        ("convert absent g.xlsx", "names no format"),
        ("draw absent -o nowhere/p.svg", "cannot write the picture"),
        ("verify screen.csv screen.csv", "-o RESULT.json"),
        ("info screen.csv --columns Bait,\x1b[31m", "no column '\\x1b[31m'"),
    ],
)
def test_refusals(screen, words, cause):
    before = Path("screen.csv").read_bytes()
    status, out, err = screen(words)
    assert (status, out, cause in err) == (2, "", True)
    assert [path.read_bytes() for path in Path().iterdir()] == [before]


@pytest.mark.parametrize(("typed", "offered"), [("conv", "convert"), ("info g --col", "--columns")])
def test_shell_completion(command, monkeypatch, typed, offered):
    monkeypatch.setenv("_CLIQUEKIT_COMPLETE", "complete_bash")
    monkeypatch.setenv("COMP_WORDS", f"cliquekit {typed}")
    monkeypatch.setenv("COMP_CWORD", str(len(typed.split())))
    assert command("")[1].split() == [offered]


def test_only_the_command_that_is_asked_for_is_loaded():
    script = (
        "import sys; from cliquekit.cli import build_app; build_app(['info']); "
        "print(*(name for name in sys.modules if name.startswith('cliquekit.commands.')))"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert loaded.split() == ["cliquekit.commands.info"]

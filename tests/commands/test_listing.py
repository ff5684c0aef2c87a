import json
import signal
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

PAW = "1 2\n2 3\n1 3\n3 4\n"


@pytest.fixture
def run(command):
    """Calls the command beside the graphs `paw` and `endless`. Returns status, lines and errors."""
    Path("paw").write_text(PAW)
    nx.write_edgelist(nx.complete_multipartite_graph(*[3] * 25), "endless", data=False)

    def call(words):
        status, out, err = command(words)
        return status, out.splitlines(), err

    return call


@pytest.mark.parametrize(
    ("words", "lines"),
    [
        ("list paw", ["1 2 3", "3 4"]),
        ("list paw --json", ["[1, 2, 3]", "[3, 4]"]),
        ("list paw --maximum", ["1 2 3"]),
        ("list paw --max-size 2", ["3 4"]),
        ("list paw --min-size 4", []),
        ("list paw --containing 3 --containing 4", ["3 4"]),
        ("list paw --limit 1 --algorithm lexicographic", ["1 2 3"]),
        ("list paw --count", ["2"]),
        ("list paw --count --json", ['{"format": 1, "complete": true, "count": 2}']),
        ("list endless --count --limit 777", ["777"]),
        ("count paw", ["1 4", "2 4", "3 1"]),
        ("count paw --size 3 --algorithm matrix", ["1"]),
        ("count paw --size 2 --per-vertex", ["1 2", "2 2", "3 3", "4 1"]),
        ("count paw --per-vertex", ["1 1 2 1", "2 1 2 1", "3 1 3 1", "4 1 1"]),
    ],
)
def test_what_is_printed(run, words, lines):
    status, out, err = run(words)
    assert (status, sorted(out), err) == (0, lines, "")


def test_counts_as_json(run):
    def record(flags):
        return json.loads(*run(f"count paw --json {flags}")[1])

    assert record("")["counts"] == {"1": 4, "2": 4, "3": 1}
    assert record("--size 2") == {"format": 1, "complete": True, "size": 2, "count": 4}
    assert record("--size 3 --per-vertex")["per_vertex"] == [[1, 1], [2, 1], [3, 1], [4, 0]]


def test_a_limit_ends_an_endless_list(run):
    assert len(set(run("list endless --limit 1000")[1])) == 1000


def test_names_that_could_be_misread_are_quoted(run):
    Path("g.net").write_text('*Vertices 2\n1 "#x"\n2 "a b"\n*Edges\n1 2\n')
    assert run("list g.net --containing #x")[1] == ['"#x" "a b"']
    assert json.loads(*run("list g.net --json")[1]) == ["#x", "a b"]


@pytest.mark.parametrize(
    ("words", "last"),
    [
        ("list endless", "# incomplete: the time limit was reached"),
        ("list endless --count", "at least "),
        ("list endless --json", '{"format": 1, "complete": false, "stopped_by": "time_limit"}'),
        ("list endless --count --json", '{"format": 1, "complete": false, "stopped_by": "time_l'),
        ("count endless", "# incomplete"),
    ],
)
def test_a_time_limit_shows_on_both_outputs(run, words, last):
    status, out, err = run(f"{words} --time-limit 0.02")
    assert status == 0
    assert out[-1].startswith(last)
    assert "incomplete" in err


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("list paw --limit 0", "--limit must be at least 1"),
        ("list paw --containing 7", "'7' is not a vertex"),
        ("list paw --algorithm mcq", "choose from degeneracy"),
        ("count paw --algorithm matrix", "3 or more"),
    ],
)
def test_bad_usage_is_one_message_and_status_2(run, words, message):
    status, out, err = run(words)
    assert (status, out, err.count("\n")) == (2, [], 1)
    assert message in err


def test_the_algorithms_are_described(run):
    every, counting = ("\n".join(run(words)[1]) for words in ("algorithms", "algorithms count"))
    assert all(name in every for name in ("branch-and-bound", "polynomial-delay", "matrix"))
    assert "matrix" in counting
    assert "lexicographic" not in counting


def start_endless_list():
    words = [sys.executable, "-m", "cliquekit", "list", "endless"]
    process = subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
    assert len(process.stdout.readline().split()) == 25
    return process


@pytest.mark.usefixtures("run")
def test_a_reader_that_leaves_ends_the_list_quietly():
    with start_endless_list() as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == ("", 0)


@pytest.mark.usefixtures("run")
def test_ctrl_c_ends_the_list_and_says_so():
    with start_endless_list() as process:
        process.send_signal(signal.SIGINT)
        assert process.stdout.read().endswith("\n# incomplete: interrupted\n")
        assert process.wait() == 130

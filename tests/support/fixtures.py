"""The fixtures that every test may ask for."""

import json
import sys
from pathlib import Path

import pytest

import cliquekit as ck
from cliquekit import cli
from cliquekit._native import vector_paths
from cliquekit.plans.registry import REGISTERED


@pytest.fixture(params=vector_paths(), ids=lambda path: path.name)
def vector_path(request, monkeypatch):
    """Runs the test once on each vector path of this CPU."""
    monkeypatch.setenv("CLIQUEKIT_VECTOR_PATH", request.param.name)
    return request.param


@pytest.fixture
def own_table():
    """Forgets the algorithms that a test registers."""
    before = REGISTERED.copy()
    yield
    REGISTERED[:] = before


@pytest.fixture
def command(capsys, monkeypatch, tmp_path):
    """Calls the command in an empty folder. Returns status, output and errors."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(cli.threading, "active_count", lambda: 1)

    def call(words):
        monkeypatch.setattr(sys, "argv", ["cliquekit", *words.split()])
        with pytest.raises(SystemExit) as end:
            cli.main()
        return end.value.code, *capsys.readouterr()

    return call


@pytest.fixture
def run(command):
    """Calls the command in a folder with the weighted graph `g`."""
    Path("g").write_text("p edge 4 4\nn 4 10\ne 1 2\ne 2 3\ne 1 3\ne 3 4\n")
    return command


@pytest.fixture
def edge_lists(command, own_table):
    """Puts the graphs `g` and `h.csv` in the folder of the command."""
    Path("g").write_text("1 2\n2 3\n1 3\n3 4\n4 5\n")
    Path("h.csv").write_text('source,target\n"a,b",c\nc,d\nd,"a,b"\nd,e\n')


@pytest.fixture
def screen(command):
    """Calls the command beside `screen.csv`, a table as a spreadsheet saves it."""
    rows = "n;Bait;Prey;Score\n1;=a;Zoë;0,9\n2;Zoë;007;0,8\n3;007;=a;0,7\n4;7;=a;0,1\n"
    Path("screen.csv").write_text(f"Screen of May\n\n{rows}", "utf-16", newline="\r\n")
    return command


@pytest.fixture
def verify(command):
    """Gives a graph and a result's record to the command `verify`. Returns status and output."""

    def call(graph, record):
        ck.write_graph(graph, "g.graphml")
        Path("r.json").write_text(json.dumps(record))
        return command("verify g.graphml r.json")[:2]

    return call


@pytest.fixture
def read(tmp_path):
    """Read a graph from the content of a file."""

    def read_content(content, name="input", format=None, **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return ck.read_graph(path, format, **options)

    return read_content


@pytest.fixture
def refused(read, tmp_path):
    """Check that a file is refused, with its name, this line or none, and this cause."""

    def check(content, line, cause, name="input", format=None, **options):
        with pytest.raises(ck.InputError) as caught:
            read(content, name, format, **options)
        message = str(caught.value)
        assert message.startswith(f"{tmp_path / name}{f', line {line}' if line else ''}: ")
        assert cause in message
        assert "\n" not in message

    return check

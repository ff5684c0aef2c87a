"""The commands, on files as users have them."""

import io
import json
import sys
from pathlib import Path

import pytest

SCREEN = (
    "Screen of May\n\nn;Bait;Prey;Score\n1;=a;Zoë;0,9\n2;Zoë;007;0,8\n3;007;=a;0,7\n4;7;=a;0,1\n"
)
FLAGS = "--columns Bait,Prey --threshold Score=0,7"


@pytest.fixture
def screen(command):
    Path("screen.csv").write_text(SCREEN, "utf-16", newline="\r\n")
    return command


def test_solve_verify_and_draw_take_the_same_flags(screen):
    assert screen(f"solve clique screen.csv {FLAGS} -o r.json")[0] == 0
    assert json.loads(Path("r.json").read_text())["solution"] == ["=a", "Zoë", "007"]
    assert screen(f"verify screen.csv r.json {FLAGS}")[0] == 0
    assert screen(f"draw screen.csv r.json {FLAGS} -o r.svg")[0] == 0
    assert ">Zoë</text>" in Path("r.svg").read_text("utf-8")
    status, _, err = screen("draw screen.csv r.json --columns 2,3 -o r.svg")
    assert (status, "the same options" in err) == (2, True)


def test_weights_and_a_table_of_the_result(screen):
    Path("w.csv").write_text("=a,1\nZoë,1\n007,1\n7,2.5\n", "utf-8")
    assert screen("solve clique screen.csv --columns 2,3 --weights w.csv -o r.csv")[0] == 0
    rows = Path("r.csv").read_text().splitlines()[1:]
    assert rows == ["'=a,clique,optimal,3.5,3.5,3.5", "7,clique,optimal,3.5,3.5,3.5"]


def test_a_stream_gives_a_result_a_line(command, monkeypatch):
    for flags in ("", "--json -o r.json"):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"Bw\nDQc\n:Fa@x^\n")))
        status, out, _ = command(f"solve coloring - {flags}")
        assert (status, len(out.splitlines())) == (0, 3)
    assert [json.loads(line)["value"] for line in out.splitlines()] == [3, 2, 3]
    assert Path("r.json").read_text() == out

    Path("damaged.g6").write_text("Bw\nBw\nBw\nDQ\n")
    assert command("solve coloring damaged.g6 -o r.json")[0] == 2
    assert Path("r.json").read_text() == out


def test_convert(screen):
    status, out, err = screen(f"convert screen.csv - {FLAGS} --to graph6")
    assert (status, out, "no labels" in err) == (0, "Bw\n", True)
    Path("two.g6").write_text("Bw\nDQc\n")
    assert screen("convert two.g6 two.s6.xz")[0] == 0
    assert screen("convert two.s6.xz - --to graph6")[1] == "Bw\nDQc\n"


def test_a_comparison_is_plotted(screen):
    assert screen(f"compare clique screen.csv {FLAGS} --backend heuristic,auto -o c.json")[0] == 0
    assert screen("draw c.json -o c.svg")[0] == 0
    picture = Path("c.svg").read_text("utf-8")
    assert [">heuristic<" in picture, "no contradiction" in picture, "$" in picture] == [1, 1, 0]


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

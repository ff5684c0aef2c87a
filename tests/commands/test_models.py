"""Side conditions, starts, `compare` and `export` on the command line."""

import csv
import json
import runpy
import subprocess
import sys
from pathlib import Path

import highspy
import networkx as nx
import pulp
import pytest

import cliquekit as ck
from cliquekit.plans.registry import PROBLEMS
from cliquekit.tools.export import export_model
from support.questions import ASK

PLUGIN = Path(__file__).parents[2] / "examples/plugin.py"
CBC = next(
    (
        pulp.getSolver(n).path
        for n in pulp.listSolvers(onlyAvailable=True)
        if "CBC" in n or n == "COIN_CMD"
    ),
    None,
)
pytestmark = pytest.mark.usefixtures("own_table")


@pytest.fixture(autouse=True)
def graphs(command):
    Path("g").write_text("1 2\n2 3\n1 3\n3 4\n4 5\n")
    Path("h.csv").write_text('source,target\n"a,b",c\nc,d\nd,"a,b"\nd,e\n')


@pytest.mark.parametrize(
    ("words", "solution"),
    [
        ("clique g --include 4 --exclude 5", [3, 4]),
        ("clique g --exclude 1,3 --exclude 2", [4, 5]),
        ("clique h.csv --exclude a,b --exclude c", ["d", "e"]),
        ('clique h.csv --exclude "a,b",e', ["c", "d"]),
        ("clique g --include 1,5", None),
        ("coloring g --together 1,4 --together 3,5", [[1, 4], [2], [3, 5]]),
        ("clique-partition g --apart 1,3 --apart 2,3 --apart 4,5", [[1, 2], [3, 4], [5]]),
        ("edge-clique-partition g --max-part-size 1", [[1], [2], [3], [4], [5]]),
    ],
)
def test_conditions_and_their_verification(command, words, solution):
    status, out, _ = command(f"solve {words} --json -o r.json")
    assert (status, json.loads(out)["solution"]) == (0, solution)
    assert command(f"verify {words.split()[1]} r.json")[0] == 0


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
def test_bad_usage(command, words, error):
    status, out, err = command(words)
    assert (status, out) == (2, "")
    assert error in err


def test_the_text_gives_conditions_and_reasons(command):
    out = command("solve clique g --include 1,5")[1]
    assert "include 1 5" in out
    assert "1 and 5 are not adjacent" in out
    out = command("solve coloring g --explain")[1]
    assert all(word in out for word in ("density 0.5", "degeneracy 2", "h-index 2", "is chordal"))


def test_a_saved_result_is_a_start(command):
    command("solve clique g -o r.json")
    out = command("solve clique g --start r.json --time-limit 0 --backend cpsat --json")[1]
    assert json.loads(out)["solution"] == [1, 2, 3]


def test_compare_as_text_csv_and_json(command):
    status, out, _ = command("compare clique g h.csv --backend auto,heuristic --repeat 2 -o c.csv")
    assert (status, out.splitlines()[-1]) == (0, "no contradiction in 8 runs")
    rows = list(csv.DictReader(Path("c.csv").read_text().splitlines()))
    assert [(row["graph"], row["value"], row["gap"]) for row in rows][3:5] == [
        ("g", "3", "0.0"),
        ("h.csv", "3", "0.0"),
    ]
    assert command("compare clique g --backend auto --csv")[1].startswith("graph,solver,seed,")
    record = json.loads(command(f"compare clique g --json --plugin {PLUGIN}")[1])
    assert (record["ok"], record["rows"][-1]["algorithm"]) == (True, "restarts")


def test_compare_exits_1_for_a_wrong_plugin(command):
    Path("bad.py").write_text(
        "import cliquekit as ck\nck.register('clique', 'bad', exact=True)(lambda p, c: [4, 5])"
    )
    status, out, err = command("compare clique g --plugin bad.py --algorithm bad --backend auto")
    assert (status, out.splitlines()[-1]) == (1, "1 fault in 2 runs")
    assert "bad (seed 0) calls 2 optimal" in err


def test_the_example_plugin_runs_by_itself(monkeypatch, capsys):
    monkeypatch.setattr(sys, "argv", ["plugin.py", "g"])
    runpy.run_path(str(PLUGIN), run_name="__main__")
    assert "restarts: 3" in capsys.readouterr().out


def read_back(path):
    """Return the optimum that HiGHS finds, once CBC has agreed, and the variables that are 1."""
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    assert highs.readModel(str(path)) == highspy.HighsStatus.kOk
    highs.run()
    highspy.Highs.resetGlobalScheduler(True)
    optimum = highs.getObjectiveValue()
    if CBC:
        Path("cbc.txt").unlink(missing_ok=True)  # a newer CBC would append to it
        subprocess.run(
            [CBC, path, "-solve", "-solution", "cbc.txt"], check=True, capture_output=True
        )
        status, *_, value = Path("cbc.txt").read_text().splitlines()[0].split()
        assert (status, float(value)) == ("Optimal", pytest.approx(optimum))
    values = zip(highs.getLp().col_names_, highs.getSolution().col_value, strict=True)
    return optimum, [name for name, value in values if value > 0.5]


@pytest.mark.parametrize("name", PROBLEMS)
@pytest.mark.parametrize("suffix", ["lp", "mps"])
def test_exported_models_have_the_optimum(name, suffix):
    labels = ["a b", "x+1", "é\n", "1e3", "End", "[:]"]
    house = nx.relabel_nodes(nx.house_graph(), dict(enumerate(labels)))
    for seed, graph in enumerate([nx.Graph(), house, house, nx.empty_graph(2)]):
        question, path = ASK[name](graph, seed), Path(f"m.{suffix}")
        record = export_model(question.problem, path, Path("map.json"), seed == 2, None)
        assert record["sign"] * read_back(path)[0] == pytest.approx(question.optimum)


def test_the_map_leads_back_to_the_labels(command):
    assert command("export coloring h.csv -o m.lp --together c,e")[0] == 0
    variables, parts = json.loads(Path("m.lp.map.json").read_text())["variables"], {}
    for meaning in map(variables.get, read_back("m.lp")[1]):
        if "vertex" in meaning:
            parts.setdefault(meaning["part"], []).append(meaning["vertex"])
    problem = ck.problems.Coloring(ck.read_graph("h.csv"), together=[("c", "e")])
    assert problem.check(parts.values()) == 3

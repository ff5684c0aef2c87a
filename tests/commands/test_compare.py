import csv
import json
import runpy
import sys
from pathlib import Path

import pytest

PLUGIN = Path(__file__).parents[2] / "examples/plugin.py"


@pytest.mark.usefixtures("edge_lists")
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


@pytest.mark.usefixtures("edge_lists")
def test_compare_exits_1_for_a_wrong_plugin(command):
    Path("bad.py").write_text(
        "import cliquekit as ck\nck.register('clique', 'bad', exact=True)(lambda p, c: [4, 5])"
    )
    status, out, err = command("compare clique g --plugin bad.py --algorithm bad --backend auto")
    assert (status, out.splitlines()[-1]) == (1, "1 fault in 2 runs")
    assert "bad (seed 0) calls 2 optimal" in err


@pytest.mark.usefixtures("edge_lists")
def test_the_example_plugin_runs_by_itself(monkeypatch, capsys):
    monkeypatch.setattr(sys, "argv", ["plugin.py", "g"])
    runpy.run_path(str(PLUGIN), run_name="__main__")
    assert "restarts: 3" in capsys.readouterr().out

"""Exported models, as other solvers read them."""

import json
import subprocess
from pathlib import Path

import highspy
import networkx as nx
import pulp
import pytest

import cliquekit as ck
from cliquekit.tools.export import export_model
from support.questions import ASK

CBC = next(
    (
        pulp.getSolver(n).path
        for n in pulp.listSolvers(onlyAvailable=True)
        if "CBC" in n or n == "COIN_CMD"
    ),
    None,
)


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


@pytest.mark.parametrize("name", ASK)
@pytest.mark.parametrize("suffix", ["lp", "mps"])
@pytest.mark.usefixtures("edge_lists")
def test_exported_models_have_the_optimum(name, suffix):
    labels = ["a b", "x+1", "é\n", "1e3", "End", "[:]"]
    house = nx.relabel_nodes(nx.house_graph(), dict(enumerate(labels)))
    for seed, graph in enumerate([nx.Graph(), house, house, nx.empty_graph(2)]):
        question, path = ASK[name](graph, seed), Path(f"m.{suffix}")
        record = export_model(question.problem, path, Path("map.json"), seed == 2, None)
        assert record["sign"] * read_back(path)[0] == pytest.approx(question.optimum)


@pytest.mark.usefixtures("edge_lists")
def test_the_map_leads_back_to_the_labels(command):
    assert command("export coloring h.csv -o m.lp --together c,e")[0] == 0
    variables, parts = json.loads(Path("m.lp.map.json").read_text())["variables"], {}
    for meaning in map(variables.get, read_back("m.lp")[1]):
        if "vertex" in meaning:
            parts.setdefault(meaning["part"], []).append(meaning["vertex"])
    problem = ck.problems.Coloring(ck.read_graph("h.csv"), together=[("c", "e")])
    assert problem.check(parts.values()) == 3

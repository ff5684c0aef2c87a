"""Every benchmark at a toy size. No test here looks at a time."""

import shlex
import sys
from pathlib import Path

import networkx as nx
import pytest

import cliquekit as ck
from benchmarks import clique, listing, scaling
from benchmarks.__main__ import main
from benchmarks.families import write_edge_list
from benchmarks.graphs import find, load, own_weights
from benchmarks.instances import QUESTIONS, generated
from benchmarks.registry import BENCHMARKS, run
from benchmarks.searches import SEARCHES
from benchmarks.timing import Timing

ROOT = Path(__file__).parent.parent
STAND_IN = shlex.join([sys.executable, "-IS", str(ROOT / "tests/support/stand_in_peer.py")])
COMMANDS = {
    peer.name: f"{STAND_IN} {peer.name}"
    for benchmark in BENCHMARKS.values()
    for peer in benchmark.peers
}
# It has cliques of five vertices, a lone vertex, and six colours at most.
GRAPH = nx.disjoint_union(nx.gnp_random_graph(9, 0.75, seed=3), nx.empty_graph(1))
TOY = {"cap": 100, "least": 0, "repeats": 1, "draws": 1, "most_vertices": 10, "order": "shuffled"}
# Each of these has further settings, and so many rows. Any other has a row for its one graph.
OTHERS = {
    "clique-large": ({"edges": 100}, 2),
    "startup": ({}, 2),
    "partition-large": ({"edges": 100}, 4),
    "pauli": ({"strings": 30, "qubits": 3}, 1),
    "deadlines": ({"edges": 60, "limits": (0,)}, 25),
    "named-memory": ({"sizes": (20, 40)}, 2),
    "named-walks": ({"cap": 0.01}, 1),
    "named-scaling": ({"edges": 2000}, 10),
    "named-grids": ({"disks": 12}, 3),
    "threads": ({}, 11),
    "paths": ({}, 8),
    "scaling": ({"edges": 1000, "work": ("clique",)}, 1),
    "auto": ({"draws": 0, "order": "both"}, len(QUESTIONS)),
    "auto-thresholds": ({"draws": 0}, 4),
}


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "toy.clq"
    ck.write_graph(GRAPH, path, weight={v: 10 + v * v for v in GRAPH})
    return path


@pytest.mark.parametrize("name", BENCHMARKS)
def test_each_benchmark_gives_its_rows_and_its_answers_agree(name, file, capsys):
    settings, rows = OTHERS.get(name, ({}, 1))
    assert set(settings) <= set(BENCHMARKS[name].settings())
    out = run(name, [f"{file}@6"], None, COMMANDS, TOY | settings)
    assert [len(row) for row in out.rows] == [len(out.titles)] * rows
    assert all(cell.finished for row in out.rows for cell in row if isinstance(cell, Timing))
    assert not out.contradictions
    assert "no answer" not in "".join(capsys.readouterr())


@pytest.mark.parametrize("search", SEARCHES)
def test_each_search_runs_on_given_graphs(search):
    graph = f"gnp:10:0.6@{0.8 if search == 'quasi-clique' else 3}"
    out = run("speedup", [graph], None, {}, {"search": search})
    assert len(out.rows) == 1
    assert not out.contradictions


@pytest.mark.parametrize("work", scaling.WORK)
def test_each_work_has_a_cost(work, tmp_path):
    file = write_edge_list(tmp_path / "edges.txt", 200, 1, 1)
    assert len(scaling.cost(scaling.WORK[work], file)) == 2


def test_every_question_has_generated_instances():
    problems = {case.question: case.problem() for case in generated(1, scale=0.02)}
    assert list(problems) == list(QUESTIONS)


def test_gcol_runs_where_there_is_no_proof(file):
    ck.write_graph(nx.mycielski_graph(4), file)
    out = run("coloring-proofs", [str(file)], None, COMMANDS, {"cap": 0})
    assert out.rows[0][-1] == 4


def test_a_shuffled_graph_keeps_its_weights(file):
    given, shuffled = (named.graph for named in load(find([str(file)], None), 1, "both"))
    assert own_weights(given) != own_weights(shuffled)
    assert sorted(own_weights(given)) == sorted(own_weights(shuffled))
    assert ck.max_clique(given, "weight").value == ck.max_clique(shuffled, "weight").value


def test_a_library_needs_no_command():
    cliques = len(list(nx.find_cliques(GRAPH)))
    assert listing.NETWORKX.run_by("").time(ck.as_graph(GRAPH), 100).answer == cliques


def test_a_peer_without_an_answer_counts_as_the_cap(capsys):
    assert clique.MOMC.run_by("true").time(ck.as_graph(GRAPH), 7) == Timing(7, finished=False)
    assert "MoMC gave no answer" in capsys.readouterr().err


def test_the_command_fails_on_a_contradiction_and_goes_on(file, capfd):
    words = ["dense", "sparse", "cap=50", f"--graphs={file.parent}", "--on", "toy.*"]
    assert main([*words, "--peer=MoMC=echo Max_CLQ 99 Branching 1 Time 1"]) == 1
    printed, errors = capfd.readouterr()
    assert "| toy.clq, shuffled |" in printed
    assert "the answers differ" in errors
    assert "Skipped, as it needs MC-BRB" in printed


def test_without_a_name_the_command_lists_the_benchmarks(capsys):
    assert main([]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert [line.split()[0] for line in lines if not line.startswith(" ")] == list(BENCHMARKS)


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ("fastest", "no benchmark fastest"),
        ("dense mu=0.5", "no setting mu"),
        ("dense cap=long", "cap takes a value like 20"),
        ("dense --peer other=program", "no peer other"),
        ("dense --peer MoMC", "give --peer MoMC=COMMAND"),
        ("dense --on nowhere.clq", "no graph nowhere.clq"),
        ("dense --graphs nowhere", "not a folder"),
    ],
)
def test_the_command_refuses_what_it_does_not_know(words, complaint, capsys):
    with pytest.raises(SystemExit):
        main(words.split())
    assert complaint in capsys.readouterr().err

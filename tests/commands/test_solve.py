import json
import os
import pty
import select
import signal
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

import cliquekit as ck
from support.questions import hard_clique

ROOT = Path(__file__).parents[2]
WEIGHTED = "p edge 4 4\nn 4 10\ne 1 2\ne 2 3\ne 1 3\ne 3 4\n"


@pytest.fixture
def run(command):
    """Calls the command in a folder with the graph `g`."""
    Path("g").write_text(WEIGHTED)
    return command


@pytest.fixture(scope="module")
def hard_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("hard") / "hard.txt"
    path.write_text("".join(f"{u} {v}\n" for u, v in hard_clique()[0].graph.edges()))
    return path


def test_json_is_one_line_with_the_promised_keys(run):
    status, out, err = run("solve clique g --json")
    record = json.loads(out)
    assert (status, err, out.count("\n")) == (0, "", 1)
    assert (
        record.items()
        >= {
            "format": 1,
            "problem": "clique",
            "graph": {"vertices": 4, "edges": 4},
            "status": "optimal",
            "value": 3,
            "lower_bound": 3,
            "upper_bound": 3,
            "solution": [1, 2, 3],
            "backend": "combinatorial",
            "algorithm": "chordal",
            "stopped_by": None,
            "warnings": [],
        }.items()
    )
    assert min(record["seconds"], record["read_seconds"]) > 0


def test_text_says_what_was_solved_and_whether_it_is_proved(run, hard_file):
    out = run("solve independent-set g --weighted --target 12")[1]
    assert "heaviest set of vertices of which no two are adjacent" in out
    assert "11, proved optimal" in out
    assert "12 is ruled out" in out
    out = run(f"solve clique {hard_file} --time-limit 0.05")[1]
    assert "not proved optimal: the optimum is between" in out
    assert "time limit" in out


def test_a_miscounted_header_is_a_warning(run):
    Path("g").write_text(WEIGHTED.replace("4 4", "4 9"))
    status, out, err = run("solve clique g --json")
    (warning,) = json.loads(out)["warnings"]
    assert (status, err) == (0, f"warning: {warning}\n")


@pytest.mark.parametrize(
    ("content", "words", "message"),
    [
        (WEIGHTED, "solve clique missing", "missing: no such file"),
        ("", "solve clique g", "g: the file is empty"),
        ("p edge 3 2\ne 1 2\ne 2", "solve clique g", "g, line 3"),
        ("p edge 3 1\ne 1 7\n", "info g", "g, line 2"),
        ("1 2\n", "solve clique g --weighted", "g: the graph has no vertex weights"),
        (WEIGHTED, "solve cliques g", "choose from clique"),
        (WEIGHTED, "solve clique g --format xml", "choose from dimacs"),
        (WEIGHTED, "solve clique g --target many", "--target takes a number"),
        (WEIGHTED, "solve clique g --param steps", "KEY=VALUE"),
        (WEIGHTED, "solve clique g -o g", "overwrite the input"),
        (WEIGHTED, "solve clique g -o nowhere/r.json", "cannot write"),
        (WEIGHTED, "solve quasi-clique g", "needs --mu"),
        (WEIGHTED, "solve quasi-clique g --mu 1.5", "at most 1"),
        (WEIGHTED, "solve quasi-clique g --mu 0.5 --weighted", "not --weighted"),
        (WEIGHTED, "solve clique g --size 0", "not --size"),
        (WEIGHTED, "solve densest-k-subgraph g --size 5", "graph's 4 vertices"),
        (WEIGHTED, "profile g --max-size 0", "at least 1"),
        (WEIGHTED, "algorithms colouring", "choose from clique"),
        (WEIGHTED, "verify g g", "g, line 1: not JSON"),
    ],
)
def test_bad_input_is_one_message_and_status_2(run, content, words, message):
    Path("g").write_text(content)
    status, out, err = run(words)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err
    assert Path("g").read_text() == content


@pytest.mark.parametrize("words", ["solve clique", "solve clique g --threads two", "frobnicate"])
def test_bad_usage_is_status_2(run, words):
    assert run(words)[0] == 2


def test_labels_cannot_steer_the_terminal(run):
    Path("g").write_text('*Vertices 2\n1 "a\x1b[2Jb"\n2 "Erdős, P."\n*Edges\n1 2\n')
    assert 'a\\x1b[2Jb "Erdős, P."' in run("solve clique g")[1]


def test_dense_sets_state_density_and_connectivity(run):
    out = run("solve quasi-clique g --mu 2/3 --connected -o r.json")[1]
    assert "largest connected set of vertices with an edge density of at least 2/3" in out
    assert "0.6667, connected" in out
    record = json.loads(Path("r.json").read_text())
    assert (record["value"], record["density"], record["connected"]) == (4, 2 / 3, True)
    assert record["options"] == {"mu": "2/3", "connected": True}
    assert run("verify g r.json")[0] == 0
    Path("r.json").write_text(json.dumps(record | {"density": 0.9}))
    assert run("verify g r.json")[0] == 1


def test_a_size_that_no_component_has_is_infeasible(run):
    Path("g").write_text("1 2\n3 4\n5 6\n")
    status, out, _ = run("solve densest-k-subgraph g --size 3 --connected -o r.json")
    assert (status, "no solution exists" in out) == (0, True)
    record = json.loads(Path("r.json").read_text())
    assert (record["status"], record["value"], record["solution"]) == ("infeasible", None, None)
    assert run("verify g r.json")[0] == 0
    Path("g").write_text("1 2\n2 3\n5 6\n4 4\n")
    assert run("verify g r.json")[:2] == (1, "wrong: a solution exists\n")


def test_profile(run):
    assert run("profile g")[1].splitlines()[-1].split() == ["4", "4", "4", "0.667", "optimal", "+4"]
    record = json.loads(run("profile g --json --max-size 3")[1])
    assert [entry["edges"] for entry in record["entries"]] == [0, 1, 3]
    assert (record["format"], record["status"]) == (1, "optimal")


def test_info(run):
    nx.write_edgelist(nx.karate_club_graph(), "g", data=False)
    record = json.loads(run("info g --json")[1])
    expected = {"vertices": 34, "edges": 78, "degeneracy": 4, "h_index": 6, "components": 1}
    assert record.items() >= expected.items()
    assert "1 to 17, mean 4.59" in run("info g")[1]


def test_algorithms_and_version(run):
    out = run("algorithms clique")[1]
    assert all(word in out for word in ("branch-and-bound", "guarantee", "--param steps"))
    assert run("--version")[1] == f"cliquekit {ck.__version__}\n"


@pytest.mark.parametrize("flags", ["clique", "clique --weighted", "independent-set --weighted"])
def test_a_saved_result_verifies(run, flags):
    assert run(f"solve {flags} g -o r.json")[0] == 0
    status, out, _ = run("verify g r.json")
    assert (status, out[:6]) == (0, "valid:")
    assert sorted(path.name for path in Path().iterdir()) == ["g", "r.json"]


def test_a_result_of_format_1_stays_readable(run):
    assert run(f"verify g {ROOT / 'tests/data/result-format-1.json'}")[0] == 0


@pytest.mark.parametrize(
    ("change", "status", "message"),
    [
        ({"solution": [1, 2, 4]}, 1, "not adjacent"),
        ({"solution": [1, 2, 9]}, 1, "not a vertex"),
        ({"value": 4}, 1, "worth 3, not 4"),
        ({"upper_bound": 2}, 1, "below"),
        ({"upper_bound": 4}, 1, "mean 'feasible'"),
        ({"graph": {"vertices": 4, "edges": 5}}, 1, "5 edges"),
        (
            {"solution": [1, 2], "value": 2, "lower_bound": 2, "upper_bound": 2},
            1,
            "beats the bound",
        ),
        ({"format": 2}, 2, "format 1"),
        ({"value": "3"}, 2, "'value' cannot be"),
        ({"upper_bound": float("inf")}, 2, "'upper_bound' cannot be"),
    ],
)
def test_verify_finds_a_false_claim(run, change, status, message):
    Path("r.json").write_text(json.dumps(json.loads(run("solve clique g --json")[1]) | change))
    outcome = run("verify g r.json")
    assert outcome[0] == status
    assert message in outcome[status]


@pytest.mark.parametrize("backend", ["auto", "pulp"])
def test_a_terminal_shows_progress_and_ctrl_c_prints_the_best(hard_file, backend):
    screen, terminal = pty.openpty()
    words = [sys.executable, ROOT / "cli.py", "solve", "clique", hard_file, "--json"]
    words += ["--backend", backend, "--time-limit", "60"]
    environment = os.environ | {"TERM": "xterm", "COLUMNS": "100"}
    with subprocess.Popen(
        words, stdout=subprocess.PIPE, stderr=terminal, env=environment
    ) as process:
        shown = b""
        while b"bound" not in shown and select.select([screen], [], [], 30)[0]:
            shown += os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        record = json.loads(process.communicate(timeout=30)[0])
    os.close(screen)
    os.close(terminal)
    assert b" s   best " in shown
    assert (process.returncode, record["stopped_by"]) == (130, "interrupt")
    assert record["value"] > 20


@pytest.mark.parametrize(
    ("source", "target", "flags"),
    [
        ("clique", "independent-set", "--weighted"),
        ("clique", "quasi-clique", ""),
        ("clique-cover", "coloring", "--cover-isolated"),
        ("coloring", "clique-cover", ""),
        ("clique-partition", "biclique-cover", ""),
    ],
)
def test_reduce_solve_and_lift_give_the_optimum(run, source, target, flags):
    direct = json.loads(run(f"solve {source} g {flags} --json")[1])
    status, out, _ = run(f"reduce {source} {target} g {flags} -o t")
    question = out.split(",")[0].removeprefix("target")
    assert (status, run(f"solve {question} t -o answer")[0]) == (0, 0)
    status, out, err = run(f"lift {source} {target} g answer {flags} -o lifted")
    assert (status, "proved optimal" in out, "proof is not repeated" in err) == (0, True, True)
    assert run("verify g lifted")[0] == 0
    detour = json.loads(run(f"solve {source} g {flags} --via {target} --json")[1])
    for record in (json.loads(Path("lifted").read_text()), detour):
        assert (record["value"], record["status"]) == (direct["value"], "optimal")
        assert record["via"] == target


def test_a_bare_solution_lifts_without_a_proof(run):
    Path("answer").write_text("[[1], [2], [3], [4]]")
    record = json.loads(run("lift clique-cover coloring g answer --json")[1])
    assert (record["value"], record["status"], record["backend"]) == (4, "feasible", "external")


@pytest.mark.parametrize(
    ("answer", "complaint"),
    [
        ("[[1, 2, 3, 4]]", "share a part"),
        ("[[0], [1], [2], [3]]", "0 is not a vertex"),
        ('{"solution": [[1, 2, 3], [4]], "lower_bound": 3}', "refutes its bound"),
        ('{"solution": [[1, 2, 3], [4]], "problem": "clique"}', "not coloring"),
        ('{"solution": [[1, 2, 3], [4]], "graph": {"edges": 9}}', "with 9 edges"),
        ('{"value": 2}', "'solution' is missing"),
    ],
)
def test_lift_refuses_a_false_answer(run, answer, complaint):
    Path("answer").write_text(answer)
    status, out, err = run("lift clique-cover coloring g answer")
    assert (status, out, complaint in err) == (2, "", True)


def test_reduce_never_overwrites_its_input(run):
    assert run("reduce clique independent-set g -o g")[0] == 2
    assert Path("g").read_text() == WEIGHTED


def test_labels_that_the_locale_lacks_are_spelled_out(tmp_path):
    (tmp_path / "g").write_text("Zoë Åke\nÅke Bo\nBo Zoë\n", encoding="utf-8")
    words = [sys.executable, "-m", "cliquekit", "solve", "clique", tmp_path / "g"]
    out = subprocess.check_output(words, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert rb"Zo\xeb" in out

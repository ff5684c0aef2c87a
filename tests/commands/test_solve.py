import io
import json
import os
import pty
import select
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from support.questions import hard_clique

ROOT = Path(__file__).parents[2]
DIAMOND_AND_LONE = "p edge 5 5\ne 1 2\ne 1 3\ne 2 3\ne 2 4\ne 3 4\n"
ROLES = "1 1\n1 2\n2 1\n2 2\n2 3\n"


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
    Path("g").write_text(Path("g").read_text().replace("4 4", "4 9"))
    status, out, err = run("solve clique g --json")
    (warning,) = json.loads(out)["warnings"]
    assert (status, err) == (0, f"warning: {warning}\n")


def test_labels_cannot_steer_the_terminal(run):
    Path("g").write_text('*Vertices 2\n1 "a\x1b[2Jb"\n2 "Erdős, P."\n*Edges\n1 2\n')
    assert 'a\\x1b[2Jb "Erdős, P."' in run("solve clique g")[1]


def test_quasi_cliques_state_density_and_connectivity(run):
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


def test_labels_that_the_locale_lacks_are_spelled_out(tmp_path):
    (tmp_path / "g").write_text("Zoë Åke\nÅke Bo\nBo Zoë\n", encoding="utf-8")
    words = [sys.executable, "-m", "cliquekit", "solve", "clique", tmp_path / "g"]
    out = subprocess.check_output(words, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert rb"Zo\xeb" in out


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
@pytest.mark.usefixtures("edge_lists")
def test_conditions_and_their_verification(command, words, solution):
    status, out, _ = command(f"solve {words} --json -o r.json")
    assert (status, json.loads(out)["solution"]) == (0, solution)
    assert command(f"verify {words.split()[1]} r.json")[0] == 0


@pytest.mark.usefixtures("edge_lists")
def test_the_text_gives_conditions_and_reasons(command):
    out = command("solve clique g --include 1,5")[1]
    assert "include 1 5" in out
    assert "1 and 5 are not adjacent" in out
    out = command("solve coloring g --explain")[1]
    assert all(word in out for word in ("density 0.5", "degeneracy 2", "h-index 2", "is chordal"))


@pytest.mark.usefixtures("edge_lists")
def test_a_saved_result_is_a_start(command):
    command("solve clique g -o r.json")
    out = command("solve clique g --start r.json --time-limit 0 --backend cpsat --json")[1]
    assert json.loads(out)["solution"] == [1, 2, 3]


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


@pytest.mark.parametrize(
    ("words", "text", "value"),
    [
        ("clique-cover", DIAMOND_AND_LONE, 2),
        ("clique-cover --disjoint", DIAMOND_AND_LONE, 3),
        ("clique-cover --disjoint --cover-isolated", DIAMOND_AND_LONE, 4),
        ("edge-clique-partition", DIAMOND_AND_LONE, 3),
        ("biclique-cover", DIAMOND_AND_LONE, 3),
        ("biclique-cover", ROLES, 1),
        ("biclique-cover --bipartite", ROLES, 2),
    ],
)
def test_a_saved_cover_is_verified_with_its_flags(command, words, text, value):
    Path("graph.txt").write_text(text)
    status, out, _ = command(f"solve {words} graph.txt --json -o r.json")
    record = json.loads(out)
    assert (status, record["value"], record["status"]) == (0, value, "optimal")
    assert ("edges_cut" in record) == (words == "edge-clique-partition")
    status, out, _ = command("verify graph.txt r.json")
    assert (status, out[:5]) == (0, "valid")


@pytest.mark.parametrize(
    ("words", "text", "shown"),
    [
        ("edge-clique-partition", DIAMOND_AND_LONE, "3 kept, 2 cut"),
        ("clique-cover", DIAMOND_AND_LONE, "solve clique-partition"),
        ("biclique-cover --bipartite", "ann,mail\nbob,mail\n", "ann bob | mail"),
    ],
)
def test_the_text_names_the_cover_that_was_solved(command, words, text, shown):
    Path("graph.txt").write_text(text)
    status, out, _ = command(f"solve {words} graph.txt")
    assert (status, shown in out) == (0, True)

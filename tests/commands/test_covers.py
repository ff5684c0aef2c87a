import json

import pytest
from typer.testing import CliRunner

import cliquekit as ck
from cliquekit.cli import build_app

DIAMOND_AND_LONE = "p edge 5 5\ne 1 2\ne 1 3\ne 2 3\ne 2 4\ne 3 4\n"
ROLES = "1 1\n1 2\n2 1\n2 2\n2 3\n"


@pytest.fixture
def file(tmp_path):
    def write(text, name="graph.txt"):
        (tmp_path / name).write_text(text)
        return str(tmp_path / name)

    return write


def run(*words):
    result = CliRunner().invoke(build_app(), words, catch_exceptions=False)
    assert result.exit_code == 0
    return result.stdout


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
def test_a_saved_result_is_verified_with_its_flags(file, words, text, value):
    graph, saved = file(text), file("", "result.json")
    record = json.loads(run("solve", *words.split(), graph, "--json", "-o", saved))
    assert (record["value"], record["status"]) == (value, "optimal")
    assert ("edges_cut" in record) == (words == "edge-clique-partition")
    assert run("verify", graph, saved).startswith("valid")


def test_the_text_names_what_was_solved(file):
    assert "3 kept, 2 cut" in run("solve", "edge-clique-partition", file(DIAMOND_AND_LONE))
    assert "solve clique-partition" in run("solve", "clique-cover", file(DIAMOND_AND_LONE))
    roles = file("ann,mail\nbob,mail\n")
    assert "ann bob | mail" in run("solve", "biclique-cover", roles, "--bipartite")


def test_a_flag_of_another_problem_is_refused(file):
    with pytest.raises(ck.InputError, match="--cover-isolated, but not --bipartite"):
        run("solve", "clique-cover", file(ROLES), "--bipartite")

import json
from pathlib import Path

import pytest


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
    via = json.loads(run(f"solve {source} g {flags} --via {target} --json")[1])
    for record in (json.loads(Path("lifted").read_text()), via):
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
    before = Path("g").read_text()
    assert run("reduce clique independent-set g -o g")[0] == 2
    assert Path("g").read_text() == before

import json
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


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

import json


def test_profile(run):
    assert run("profile g")[1].splitlines()[-1].split() == ["4", "4", "4", "0.667", "optimal", "+4"]
    record = json.loads(run("profile g --json --max-size 3")[1])
    assert [entry["edges"] for entry in record["entries"]] == [0, 1, 3]
    assert (record["format"], record["status"]) == (1, "optimal")

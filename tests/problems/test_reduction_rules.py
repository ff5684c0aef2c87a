"""A checkpoint says which reduction rules made its pieces, and is resumed with those."""

import hashlib
import json

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.problems.reduction_rules import SAVED_RULES, ReductionRules
from support.long_runs import interrupted, open_subproblems, shorten_rounds

# The rules for independent sets remove the leaf and its neighbour.
GRAPH = nx.gnp_random_graph(110, 0.15, 1)
GRAPH.add_edge(0, "leaf")


def rewrite(path, **changes):
    record = json.loads(path.read_text()) | changes | {"checksum": None}
    record = {key: value for key, value in record.items() if value is not None}
    text = json.dumps(record, sort_keys=True, separators=(",", ":"))
    path.write_text(json.dumps(record | {"checksum": hashlib.sha256(text.encode()).hexdigest()}))


def go_on(path):
    """Search for one more round, and return the rules' number and the work of each search."""
    interrupted(1, ck.max_independent_set, GRAPH, backend="combinatorial", checkpoint=path)
    record = json.loads(path.read_text())
    return record["reduction"], [search["work"] for search in record["searches"]]


@pytest.fixture
def unfinished(tmp_path, monkeypatch):
    shorten_rounds(monkeypatch)
    go_on(path := tmp_path / "saved")
    assert open_subproblems(path)
    return path


def test_the_rules_of_the_first_release_never_change():
    assert SAVED_RULES[1] == ReductionRules(greedy_starts=2, independent_set_rules=31, timed=False)


def test_a_new_checkpoint_has_the_latest_rules(unfinished):
    assert json.loads(unfinished.read_text())["reduction"] == max(SAVED_RULES)


@pytest.mark.parametrize("number", [None, 1])
def test_later_rules_do_not_drop_an_earlier_search(unfinished, monkeypatch, number):
    monkeypatch.setitem(SAVED_RULES, 2, SAVED_RULES[1]._replace(independent_set_rules=0))
    _, (before,) = go_on(unfinished)
    rewrite(unfinished, reduction=number)
    rules, (after,) = go_on(unfinished)
    assert (rules, after > before) == (1, True)


def test_the_number_decides_which_pieces_reduction_leaves(unfinished, monkeypatch):
    monkeypatch.setitem(SAVED_RULES, 2, SAVED_RULES[1]._replace(independent_set_rules=0))
    rewrite(unfinished, reduction=2)
    rules, searches = go_on(unfinished)
    assert (rules, len(searches)) == (2, 2)


@pytest.mark.parametrize("number", [2, 0, "1", True, [1]])
def test_unknown_rules_are_refused(unfinished, number):
    rewrite(unfinished, reduction=number)
    before = unfinished.read_bytes()
    with pytest.raises(ck.InputError, match=r"reduction rules .* of a later version"):
        ck.max_independent_set(GRAPH, checkpoint=unfinished)
    assert unfinished.read_bytes() == before

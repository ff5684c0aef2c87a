from cliquekit.combinatorial.listing.algorithms import ENUMERATORS
from cliquekit.plans.registry import all_algorithms
from cliquekit.problems.algorithm import Algorithm
from cliquekit.terminal.catalog import describe_algorithm


def test_every_entry_has_authors_guarantee_running_time_and_parameters(command):
    entries = command("algorithms")[1].split("\n\n")
    assert len(entries) == len(all_algorithms()) + len(ENUMERATORS)
    for entry in entries:
        assert all(f"\n    {fact}: " in entry for fact in ("authors", "guarantee", "running time"))
        assert ("parameters: none" in entry) != ("--param " in entry)


def test_an_entry_may_leave_out_its_credits():
    text = describe_algorithm(Algorithm("mine", "heuristic", ("clique",), print, False, "a try"))
    assert "authors" not in text
    assert "guarantee: none, but its bound is true" in text

import cliquekit as ck
from cliquekit.combinatorial.listing.algorithms import ENUMERATORS
from cliquekit.plans.registry import all_algorithms


def test_every_entry_has_authors_guarantee_running_time_and_parameters(command):
    entries = command("algorithms")[1].split("\n\n")
    assert len(entries) == len(all_algorithms()) + len(ENUMERATORS)
    for entry in entries:
        assert all(f"\n    {fact}: " in entry for fact in ("authors", "guarantee", "running time"))
        assert ("parameters: none" in entry) != ("--param " in entry)


def test_an_entry_may_leave_out_its_credits(command, own_table):
    ck.register("clique", "mine")(lambda problem, context: [])
    entries = command("algorithms clique")[1].split("\n\n")
    (text,) = (entry for entry in entries if entry.startswith("mine "))
    assert "authors" not in text
    assert "guarantee: none, but its bound is true" in text


def test_algorithms_and_version(run):
    out = run("algorithms clique")[1]
    assert all(word in out for word in ("branch-and-bound", "guarantee", "--param steps"))
    assert run("--version")[1] == f"cliquekit {ck.__version__}\n"

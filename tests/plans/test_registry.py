"""Each problem has a plan, and a solve loads only the plan and the algorithm that it runs."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

import cliquekit as ck
from cliquekit.plans import registry
from support.questions import ASK, BACKENDS, PROBLEMS


def test_the_registry_and_the_contract_suite_have_every_public_problem():
    assert set(PROBLEMS) == set(registry.PROBLEMS) == set(ASK)
    assert registry.BACKENDS == BACKENDS


@pytest.mark.parametrize("name", registry.PROBLEMS)
def test_a_plan_is_whole(name):
    plan, kind = registry.plan_for(name), registry.PROBLEMS[name]
    assert registry.find_algorithm(name, "combinatorial", None) is plan.search
    assert {each.backend for each in registry.algorithms_for(name)} == set(BACKENDS) - {"auto"}
    assert (plan.constraints is not None) == bool({"include", "apart"} & set(kind._flags))


def test_dispatch_names_no_problem():
    names = [f'"{name}"' for name in registry.PROBLEMS]
    names += [rf"\b{kind.__name__}\b" for kind in registry.PROBLEMS.values()] + [r"\w+Problem\b"]
    for path in (Path(ck.__file__).parent / "dispatch").glob("*.py"):
        assert not re.findall("|".join(names), path.read_text()), path.name


@pytest.mark.parametrize(
    ("call", "plans"),
    [
        ("", set()),
        ("ck.max_clique(cycle)", {"clique"}),
        ("ck.max_clique(cycle, backend='heuristic')", {"clique"}),
        ("ck.max_quasi_clique(cycle, 0.5)", {"quasi_clique"}),
        ("ck.min_coloring(cycle)", {"partition"}),
        ("ck.min_coloring(cycle, backend='heuristic')", {"partition"}),
        ("ck.min_clique_cover(cycle)", {"cover"}),
        ("ck.max_clique(cycle, algorithm='mcs')", {"clique"}),
        ("ck.min_clique_cover(cycle, algorithm='kellerman')", {"cover"}),
        ("ck.count_cliques(cycle)", {"listing"}),
    ],
)
def test_a_solve_loads_only_its_own_plan(call, plans):
    script = f"import sys, cliquekit as ck; cycle = [(v, (v + 1) % 5) for v in range(5)]\n{call}\n"
    loaded = subprocess.check_output([sys.executable, "-c", f"{script}print(*sys.modules)"]).split()
    loaded = {name.decode().removeprefix("cliquekit.") for name in loaded}
    families = ("clique", "quasi_clique", "partition", "cover", "listing")
    assert {family for family in families if f"plans.{family}" in loaded} == plans
    assert not loaded & {"models", "reductions", "tools", "cluster"}
    assert ("combinatorial.named" in loaded) == ("algorithm=" in call)

import subprocess
import sys

import pytest

from cliquekit import SolverError
from cliquekit.problems import Clique
from support.model_cases import BACKENDS, solve

PRELUDE = """
import sys
import cliquekit as ck

def solve(backend, edges, **options):
    result = ck.max_clique(edges, backend=backend, presolve=False, threads=1, **options)
    return result.value, result.upper_bound

CYCLE = [(v, (v + 1) % 5) for v in range(5)]
"""


def run_quietly(script):
    done = subprocess.run([sys.executable, "-c", PRELUDE + script], capture_output=True, timeout=90)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")


@pytest.mark.parametrize("order", [BACKENDS, BACKENDS[::-1]], ids="-".join)
def test_solvers_are_imported_on_first_use_and_in_either_order(order):
    run_quietly(f"""
for backend in {order}:
    solve(backend, [])
assert not {{"ortools", "pulp", "highspy"}} & set(sys.modules)
for backend in {order}:
    assert solve(backend, CYCLE) == (2, 2)
""")


@pytest.mark.parametrize("backend", BACKENDS)
def test_the_interpreter_exits_cleanly_after_a_stop_during_the_import(backend):
    run_quietly(f"solve({backend!r}, []); solve({backend!r}, CYCLE, time_limit=0.03)")


@pytest.mark.parametrize(
    ("backend", "package", "other"),
    [("cpsat", "ortools", "pulp"), ("pulp", "pulp", "cpsat"), ("pulp", "highspy", "cpsat")],
)
def test_a_missing_solver_is_an_error_even_with_nothing_to_do(monkeypatch, backend, package, other):
    monkeypatch.setitem(sys.modules, package, None)
    with pytest.raises(SolverError, match=f"pip install {package}'.*'combinatorial' or '{other}'"):
        solve(Clique([]), backend)


@pytest.mark.parametrize(("backend", "module"), [("cpsat", "ortools.sat"), ("pulp", "pulp.apis")])
def test_a_solver_that_fails_to_import_says_what_to_upgrade(backend, module):
    run_quietly(f"""
sys.modules[{module!r}] = None
try:
    solve({backend!r}, CYCLE)
except ck.SolverError as error:
    assert "cannot load its solver" in str(error) and "pip install --upgrade" in str(error)
else:
    raise AssertionError
""")

"""Means to make a small problem meet a limit or a failing solver."""

import os

from cliquekit.combinatorial.cover import solve as cover_solve
from cliquekit.combinatorial.cover import steps
from cliquekit.combinatorial.partition import apart, capped, covering
from cliquekit.models.solvers import linear
from cliquekit.models.solvers.backends import load_adapter
from cliquekit.plans import apart as apart_plan


def limit_memory(monkeypatch, usable):
    """Pretend to be on a machine of which a solve may use this many bytes, which is half."""
    machine, real = {"SC_PHYS_PAGES": 2 * usable, "SC_PAGE_SIZE": 1}, os.sysconf
    monkeypatch.setattr(os, "sysconf", lambda name: machine.get(name) or real(name))


def limit_models(monkeypatch, nonzeros):
    """Refuse every model with more coefficients than this."""
    monkeypatch.setattr(linear, "MAX_NONZEROS", nonzeros)


def too_many_blocks(monkeypatch, most=None):
    """No cover can list its cliques or bicliques, or only `most`. Its local search is short."""
    real = cover_solve.list_blocks
    monkeypatch.setattr(
        cover_solve, "list_blocks", lambda kernel, run: most and real(kernel, run, most)
    )
    monkeypatch.setattr(steps, "DEFAULT_STEPS", 1000)


def too_many_parts(monkeypatch):
    """No partition can list all its possible parts, so it has to price them."""
    monkeypatch.setattr(covering, "few_sets", lambda piece: 0)


def too_many_capped_parts(monkeypatch):
    """No partition with `max_part_size` can list all its possible parts."""
    monkeypatch.setattr(capped, "_MOST_ENTRIES", 0)


def limit_pairs(monkeypatch, most):
    """Groups of `apart` count as large from this number of pairs on. Local search is short."""
    monkeypatch.setattr(apart, "_PAIRS_FOR_AN_ENTRY", 0)
    monkeypatch.setattr(apart, "_MOST_PAIRS", max(most, 0))
    monkeypatch.setattr(apart_plan, "_FIRST_STEPS", 0)
    monkeypatch.setattr(apart_plan, "_DEFAULT_STEPS", 50)


def replace_solver(monkeypatch, backend, solve):
    """Give each model of a backend to `solve(model, budget, listener)`. Return the real one."""
    adapter = load_adapter(backend)
    real = adapter.solve
    monkeypatch.setattr(adapter, "solve", solve)
    return real


def script_cpsat(monkeypatch, *scripts):
    """Replace CP-SAT by a solver that calls the next script with the listener of each model."""
    remaining = iter(scripts)
    replace_solver(monkeypatch, "cpsat", lambda model, budget, listener: next(remaining)(listener))

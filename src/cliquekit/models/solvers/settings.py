"""The solver that a user names, and the solver's own parameters."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from difflib import get_close_matches
from numbers import Integral, Real
from typing import Any

from cliquekit.errors import InputError
from cliquekit.models.solvers.backends import load_adapter, require_installed
from cliquekit.problems.run import SolverChoice

_TRUTH = {"true": True, "on": True, "1": True, "false": False, "off": False, "0": False}


def choose_solver(
    backend: str, name: str | None, given: Mapping[str, Any], own: Collection[str] = ()
) -> SolverChoice:
    """Check both before any work. `own` are the algorithm's parameters, for the error to list."""
    if name is not None and backend != "pulp":
        raise InputError(f"a solver is chosen for the backend pulp, not for {backend}")
    require_installed(backend)
    adapter, settings = load_adapter(backend), {}
    if name is not None:
        from cliquekit.models.solvers.pulp_elsewhere import solver_named

        name = solver_named(name)
    solver, known = (
        name or {"cpsat": "CP-SAT", "pulp": "HiGHS"}[backend],
        adapter.known_settings(name),
    )
    for key, value in given.items():
        if key not in known:
            near = known if len(known) < 30 else get_close_matches(str(key), known, 5, 0)
            takes = f"the algorithm takes {', '.join(own)}, and " if own else ""
            raise InputError(
                f"there is no parameter {key!r}; {takes}{solver} takes its own, "
                f"such as {', '.join(near)}"
            )
        try:
            settings[key] = adapter.read_setting(name, key, value)
        except (TypeError, ValueError) as error:
            reason = error if isinstance(error, ValueError) else "that is the wrong kind of value"
            raise InputError(f"{solver} cannot have {key}={value}: {reason}") from None
    return SolverChoice(name, settings)


def as_kind(kind: type, value: Any) -> Any:
    """Return a value, which may be a word of the command line, as a bool, int, float or str."""
    if kind is bool:
        if str(value).lower() not in _TRUTH:
            raise ValueError("it takes true or false")
        return _TRUTH[str(value).lower()]
    try:
        if kind is str or isinstance(value, str | (Integral if kind is int else Real)):
            return kind(value)
    except ValueError:
        pass
    raise ValueError(f"it takes a {'whole ' if kind is int else ''}number")

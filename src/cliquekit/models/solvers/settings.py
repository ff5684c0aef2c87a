"""The solver that a user names, and the solver's own parameters."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from difflib import get_close_matches
from typing import Any

from cliquekit.errors import InputError
from cliquekit.models.solvers.backends import load_adapter, require_installed
from cliquekit.models.solvers.limits import limits_of
from cliquekit.problems.run import SolverChoice


def choose_solver(
    backend: str, name: str | None, given: Mapping[str, Any], own: Collection[str] = ()
) -> SolverChoice:
    """Check both before any work. `own` are the algorithm's parameters, for the error to list."""
    if name is not None and backend != "pulp":
        raise InputError(f"a solver is chosen for the backend pulp, not for {backend}")
    require_installed(backend)
    adapter, settings = load_adapter(backend), {}
    if name is not None:
        from cliquekit.models.solvers.pulp_others import solver_named

        name = solver_named(name)
    solver, known = limits_of(backend, name).solver, adapter.known_settings(name)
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

"""The model backends: what each needs, and its adapter, imported on first use."""

from __future__ import annotations

from importlib.util import find_spec

from cliquekit.errors import SolverUnavailableError
from cliquekit.models.solvers.adapter import Adapter

_PACKAGES = {"cpsat": ("ortools",), "pulp": ("pulp", "highspy")}


def is_installed(backend: str) -> bool:
    """Tell whether the backend's packages are there, without importing them."""
    return not _missing_packages(backend)


def require_installed(backend: str) -> None:
    if missing := _missing_packages(backend):
        raise SolverUnavailableError(
            f"the backend {backend!r} needs {' and '.join(missing)}: "
            f"run 'pip install {' '.join(missing)}', or {_way_out(backend)}"
        )


def load_adapter(backend: str) -> Adapter:
    """Import the backend's solver, which can take a second."""
    try:
        if backend == "cpsat":
            from cliquekit.models.solvers import cpsat_adapter

            return cpsat_adapter
        from cliquekit.models.solvers import pulp_adapter

        return pulp_adapter
    except (ImportError, OSError) as error:
        raise SolverUnavailableError(
            f"the backend {backend!r} cannot load its solver ({error}): "
            f"run 'pip install --upgrade {' '.join(_PACKAGES[backend])}', or {_way_out(backend)}"
        ) from error


def _missing_packages(backend: str) -> list[str]:
    return [name for name in _PACKAGES[backend] if not find_spec(name)]


def _way_out(backend: str) -> str:
    others = [other for other in _PACKAGES if other != backend and is_installed(other)]
    return "use the backend " + " or ".join(map(repr, ["combinatorial", *others]))

"""The model backends: what each needs, and its adapter, imported on first use."""

from __future__ import annotations

import importlib
import importlib.util
from collections.abc import Callable
from typing import NamedTuple

from cliquekit.errors import SolverUnavailableError
from cliquekit.models.open.handle import Handle
from cliquekit.models.solvers.adapter import Adapter


class _Backend(NamedTuple):
    module: str
    adapter: str
    packages: tuple[str, ...]


_BACKENDS = {
    "cpsat": _Backend("cliquekit.models.solvers.cpsat_adapter", "CpSatAdapter", ("ortools",)),
    "pulp": _Backend("cliquekit.models.solvers.pulp_adapter", "PulpAdapter", ("pulp", "highspy")),
}


def is_installed(backend: str) -> bool:
    """Tell whether the backend's packages are there, without importing them."""
    return not _missing_packages(backend)


def require_installed(backend: str) -> None:
    if missing := _missing_packages(backend):
        raise SolverUnavailableError(
            f"the backend {backend!r} needs {' and '.join(missing)}: "
            f"run 'pip install {' '.join(missing)}', or {_way_out(backend)}"
        )


def load_adapter(backend: str) -> type[Adapter]:
    """Import the backend's solver, which can take a second."""
    module, name, packages = _BACKENDS[backend]
    try:
        adapter: type[Adapter] = getattr(importlib.import_module(module), name)
    except (ImportError, OSError) as error:
        raise SolverUnavailableError(
            f"the backend {backend!r} cannot load its solver ({error}): "
            f"run 'pip install --upgrade {' '.join(packages)}', or {_way_out(backend)}"
        ) from error
    return adapter


def load_handle(backend: str) -> Callable[..., Handle]:
    """Import the solver, and the class of its open models."""
    require_installed(backend)
    load_adapter(backend)
    module = importlib.import_module(f"cliquekit.models.open.{backend}")
    handle: Callable[..., Handle] = module.CpSatHandle if backend == "cpsat" else module.PulpHandle
    return handle


def _missing_packages(backend: str) -> list[str]:
    return [name for name in _BACKENDS[backend].packages if not importlib.util.find_spec(name)]


def _way_out(backend: str) -> str:
    others = [other for other in _BACKENDS if other != backend and is_installed(other)]
    return "use the backend " + " or ".join(map(repr, ["combinatorial", *others]))

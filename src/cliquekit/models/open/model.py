"""What the open models of CP-SAT and PuLP have in common."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol

from cliquekit.models.open.snapshot import Snapshot
from cliquekit.models.solvers.backends import load_adapter, require_installed
from cliquekit.models.solvers.linear import LinearModel
from cliquekit.problems.base import Value


class OpenModel(Protocol):
    """A model in the solver's own classes, which the user may change.

    Attributes:
        warnings: What may not have reached the model as the user meant it.
    """

    native: Any
    variables: list[Any]
    warnings: list[str]

    def expression(self, terms: Mapping[int, Value]) -> Any: ...

    def add(self, constraint: Any) -> Any: ...

    def set_objective(self, expression: Any, minimize: bool) -> None: ...

    def snapshot(self) -> Snapshot: ...

    def admits(self, model: LinearModel, values: Sequence[int]) -> bool:
        """Tell whether values of our variables are known to be a solution of this snapshot."""

    def keep(self, values: Sequence[Value]) -> None:
        """Take a solution of the last snapshot."""

    def value(self, expression: Any) -> Value: ...


def load_open_model(backend: str) -> Callable[[LinearModel, Sequence[str]], OpenModel]:
    """Import the backend's class. It takes a model without an objective, and variable names."""
    require_installed(backend)
    load_adapter(backend)  # which explains a failed import
    if backend == "cpsat":
        from cliquekit.models.open.cpsat import OpenCpSatModel

        return OpenCpSatModel
    from cliquekit.models.open.pulp import OpenPulpModel

    return OpenPulpModel

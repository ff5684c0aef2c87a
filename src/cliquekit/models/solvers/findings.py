"""Passing on what a solver finds."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from cliquekit.errors import WrongAnswerError
from cliquekit.graph.core import Vertices

Finding: TypeAlias = Vertices | int  # a solution or a bound


@dataclass(frozen=True)
class Decoder:
    """Posts bounds as they are, and solutions as `decode` reads them from the variables."""

    decode: Callable[[Sequence[int]], Any]
    post: Callable[[Any], None]

    def solution(self, values: Sequence[int]) -> None:
        self.post(self.decode(values))

    def bound(self, bound: int) -> None:
        self.post(bound)


def relay_vertices(size: int, post: Callable[[Finding], None]) -> Decoder:
    """For a model whose first `size` variables choose vertices."""
    return Decoder(lambda values: np.flatnonzero(values[:size]).astype(np.int32), post)


def require_consistent(value: int, bound: int, backend: str) -> None:
    if value > bound:
        raise WrongAnswerError(
            f"the backend {backend!r} is in error: a solution of value {value} "
            f"exceeds the bound {bound}"
        )

"""One run of a solver on a model of the partitions of a piece into at most so many parts."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from cliquekit.combinatorial.partition.pieces import Piece, Pieces
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.backends import load_adapter
from cliquekit.models.solvers.findings import Decoder
from cliquekit.models.solvers.linear import LinearModel
from cliquekit.models.solvers.worker import run_stoppable
from cliquekit.problems.partition import Parts
from cliquekit.problems.run import Run

_WORK_IN_A_SECOND = 1e9


class Formulation(Protocol):
    """Its objective is minus the number of parts, or else zero."""

    model: LinearModel

    def parts(self, values: Sequence[int]) -> Parts: ...


@dataclass(frozen=True)
class Attempt:
    pieces: Pieces
    piece: Piece
    run: Run
    backend: str

    def solve(
        self,
        formulate: Callable[[Budget], Formulation],
        count: int,
        work: int | None = None,
        lift: Callable[[Parts], Parts] = lambda parts: parts,
        complete: bool = True,
    ) -> bool:
        """Report what the solver finds, and tell whether it came to an end within the work.

        A `complete` model holds an optimal partition if one has at most `count` parts. The bounds
        of any other say nothing about the piece.
        """
        pieces, piece, backend, ended = self.pieces, self.piece, self.backend, []

        def task(budget: Budget, post: Callable[[Parts | int | None], None]) -> None:
            formulation = formulate(budget)
            limited = replace(budget, effort=None if work is None else work / _WORK_IN_A_SECOND)
            adapter = load_adapter(backend)(formulation.model, limited)
            if not adapter.solve(Decoder(formulation.parts, post)):
                post(-(count + 1))
            post(None)

        def receive(finding: Parts | int | None) -> bool:
            if finding is None:
                ended.append(True)
            elif not isinstance(finding, int):
                pieces.improve(piece, lift(finding))
            elif complete:
                pieces.tighten(piece, min(-finding, count + 1))
            return pieces.is_open(piece)

        self.run.check()
        self.run.count("models", 1)
        run_stoppable(self.run, task, receive)
        return bool(ended)

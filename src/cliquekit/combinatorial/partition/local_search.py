"""The heuristics for colouring and clique partition that search for as long as they may."""

from __future__ import annotations

from cliquekit._native import Breeding
from cliquekit.combinatorial.partition.bounds import LowerBounds
from cliquekit.combinatorial.partition.covering import NativeCoverSolver, SetCovering
from cliquekit.combinatorial.partition.heuristics import (
    PartitionLocalSearch,
    TabuSearch,
    suits_tabu_search,
)
from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.combinatorial.partition.presolve import presolve_partition
from cliquekit.combinatorial.partition.rounds import TurnsFor, in_rounds
from cliquekit.combinatorial.portfolio import Turn, step_budget
from cliquekit.problems import CliquePartition, Coloring
from cliquekit.problems.algorithm import DEFAULT_STEPS, STEPS, Algorithm, Parameter
from cliquekit.problems.partition import FewestPartsProblem
from cliquekit.problems.run import Run

_BOUND_SHARE = 0.1
_COVER_SHARE = 0.5


def hybrid(problem: FewestPartsProblem, run: Run, steps: int | None = None) -> None:
    with presolve_partition(problem, run) as pieces:
        improve_partitions(pieces, run, steps)


def tabucol(problem: FewestPartsProblem, run: Run, steps: int | None = None) -> None:
    _breed(problem, run, steps, Breeding.single)


def macol(
    problem: FewestPartsProblem,
    run: Run,
    steps: int | None = None,
    population: int = 20,
    depth: int = 100_000,
) -> None:
    _breed(problem, run, steps, Breeding.macol, population, depth)


def improve_partitions(pieces: PartitionPieces, run: Run, steps: int | None = None) -> None:
    def turns(piece: PartitionPiece) -> list[Turn]:
        parties = (pieces, piece, run)
        own = [Turn(PartitionLocalSearch(*parties)), Turn(LowerBounds(*parties), _BOUND_SHARE)]
        if piece.conflicts.cliques:
            solver = NativeCoverSolver(*parties, prove=False)
            own.append(Turn(SetCovering(*parties, solver, weigh=False), _COVER_SHARE))
        return own

    _spend_steps(pieces, run, turns, steps)


def _breed(
    problem: FewestPartsProblem, run: Run, steps: int | None, breeding: Breeding, *settings: int
) -> None:
    def turns(piece: PartitionPiece) -> list[Turn]:
        descent = TabuSearch(pieces, piece, run, breeding, *settings)
        return [Turn(descent), Turn(LowerBounds(pieces, piece, run), _BOUND_SHARE)]

    with presolve_partition(problem, run) as pieces:
        if oversized := [piece for piece in pieces.open() if not suits_tabu_search(piece)]:
            run.warn(
                f"a table of {oversized[-1].size:,} vertices by {oversized[-1].value:,} parts is "
                "too large for tabu search; the default heuristic needs none"
            )
            run.stopped_by = "size"
        else:
            _spend_steps(pieces, run, turns, steps)


def _spend_steps(pieces: PartitionPieces, run: Run, turns: TurnsFor, steps: int | None) -> None:
    in_rounds(pieces, run, turns, step_budget(steps, DEFAULT_STEPS, run))
    if pieces.open() and not run.should_stop():
        run.stopped_by = run.stopped_by or "steps"


HYBRID = Algorithm(
    "hybrid",
    "heuristic",
    (CliquePartition.name, Coloring.name),
    hybrid,
    summary="data reduction, then iterated greedy, eviction and the memetic HEAD in turns",
    authors="cliquekit, after Culberson and Luo; Crombez and others; Moalic and Gondran",
    parameters=(STEPS,),
)
TABUCOL = Algorithm(
    "tabucol",
    "heuristic",
    (CliquePartition.name, Coloring.name),
    tabucol,
    summary="tabu search for one part fewer, over and over",
    authors="Hertz and de Werra",
    parameters=(STEPS,),
)
MACOL = Algorithm(
    "macol",
    "heuristic",
    (CliquePartition.name, Coloring.name),
    macol,
    summary="a memetic search with a crossover of several parents",
    authors="Lü and Hao",
    parameters=(
        STEPS,
        Parameter("population", "the individuals on each thread; by default 20", limits=(2, 1000)),
        Parameter("depth", "the moves without a gain that end a tabu search; by default 100,000"),
    ),
)

"""Sets the thresholds of `auto`, and checks it against the best single backend.

`fit` and `check` draw different graphs, and split the files that they are given between them. Times
are CPU seconds on one thread, with the import of a solver added where one was used.
docs/dispatcher.md has the commands and the figures.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

import cliquekit as ck
from cliquekit.models.solvers.backends import load_adapter
from cliquekit.plans import thresholds
from cliquekit.plans.registry import BACKENDS
from families import QUESTIONS, generated
from report import row

_SETS = ("independent-set", "weighted independent-set")
# For each threshold, the questions that it bears on and the values to try.
_CANDIDATES = {
    "SPARSE": (_SETS, (0.02, 0.04, 0.06, 0.09, 0.15)),
    "PATIENCE": (_SETS, (0.1, 0.5, 2.0, 8.0)),
    "WORTH_CLAUSES": (("coloring", "clique-partition"), (15_000_000, 60_000_000, 240_000_000)),
    "FEW_BLOCKS": (("clique-cover", "biclique-cover"), (0, 12, 24)),
}
_TOO_QUICK_TO_TELL = 0.03


class _Case(NamedTuple):
    question: str
    name: str
    problem: ck.problems.Problem


def _cases(options: argparse.Namespace, half: int) -> Iterator[_Case]:
    for draw in range(options.draws):
        yield from map(_Case._make, generated(2 * (options.seed + draw) + half))
    for file in sorted(options.graphs, key=lambda path: path.stat().st_size)[half::2]:
        graph = ck.read_graph(file)
        yield from (_Case(name, file.name, pose(graph, 0)) for name, pose in QUESTIONS.items())


@cache
def _import_seconds(backend: str) -> float:
    load_adapter(backend)
    script = (
        "import time; from cliquekit.models.solvers.backends import load_adapter;"
        "t = time.process_time();"
        f"load_adapter({backend!r}); print(time.process_time() - t)"
    )
    return min(float(subprocess.check_output([sys.executable, "-c", script])) for _ in range(3))


def _seconds(case: _Case, backend: str, cap: float) -> float | None:
    """Return None without a proof. A quick run counts as the fastest of three."""
    times = []
    while len(times) < 3 and sum(times) < 0.1:
        problem = case.problem._relaxed(replace(case.problem.graph))  # with nothing cached
        started = time.process_time()
        try:
            result = ck.solve(problem, backend=backend, threads=1, time_limit=cap)
        except ck.SolverError:
            return None
        times.append(time.process_time() - started)
        if result.status != "optimal":
            return None
    solver = "pulp" if backend == "pulp" else "cpsat"
    return min(times) + (_import_seconds(solver) if result.statistics.get("models") else 0)


def fit(options: argparse.Namespace) -> None:
    """Try each threshold in turn, after those before it. No proof costs twice the cap."""
    cap, cases = options.cap, list(_cases(options, 0))

    def cost(case: _Case) -> float:
        return _seconds(case, "auto", cap) or 2 * cap

    for name, (questions, values) in _CANDIDATES.items():
        own = [case for case in cases if case.question in questions]
        own = [case for case in own if _seconds(case, "auto", _TOO_QUICK_TO_TELL) is None]
        before, costs = getattr(thresholds, name), {}
        for value in values:
            setattr(thresholds, name, value)
            costs[value] = {case: cost(case) for case in own}
        decided = [case for case in own if any(by[case] < 2 * cap for by in costs.values())]
        means = {
            v: geometric_mean([by[case] for case in decided] or [1]) for v, by in costs.items()
        }
        best = min(means, key=means.__getitem__)
        # A value stays unless another is clearly better.
        best = before if means.get(before, 2 * cap) < 1.05 * means[best] else best
        setattr(thresholds, name, best)
        row(
            f"{name} = {best}",
            f"{len(decided)} graphs",
            *(f"{v}: {m:.3f} s" for v, m in means.items()),
        )


def check(options: argparse.Namespace) -> None:
    """A single backend gets a third of the limit of `auto`, or the best time so far."""
    ratios, missed = defaultdict(list), []
    for case in _cases(options, 1):
        ours, best, winner = _seconds(case, "auto", options.cap), options.cap / 3, None
        for backend in BACKENDS[1:]:
            seconds = _seconds(case, backend, best)
            if seconds is not None and (winner is None or seconds < best):
                best, winner = seconds, backend
        if winner is not None:
            ratios[case.question].append((ours or options.cap) / best)
            missed += [f"{case.question}, {case.name}"] * (ours is None)
        row(case.question, case.name, ours and f"{ours:.4f}", winner, winner and f"{best:.4f}")
    print()
    ratios["all"] = [ratio for own in ratios.values() for ratio in own]
    for question, own in ratios.items():
        row(question, len(own), f"{geometric_mean(own):.2f}", f"{max(own):.2f}")
    print(f"\nproved by one backend in a third of the limit, but not by auto: {missed or 'none'}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    modes = {mode.__name__: mode for mode in (fit, check)}
    parser.add_argument("mode", choices=modes)
    parser.add_argument("graphs", nargs="*", type=Path, help="files, each posed as every problem")
    parser.add_argument("--cap", type=float, default=6, help="the time limit of auto")
    parser.add_argument("--draws", type=int, default=1, help="how often each family is drawn")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    for backend in ("cpsat", "pulp"):
        _import_seconds(backend)
    modes[options.mode](options)


if __name__ == "__main__":
    main()

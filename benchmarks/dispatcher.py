"""Sets the thresholds of `auto`, and checks it against the best single backend.

`fit` and `check` draw different graphs, and split the graphs that they are given between them.
Times are CPU seconds on one thread, with the import of a solver added where one was used.
"""

import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from statistics import geometric_mean
from unittest.mock import patch

import cliquekit as ck
from benchmarks.graphs import NamedGraph
from benchmarks.instances import QUESTIONS, PosedGraph, generated
from benchmarks.printout import Printout
from benchmarks.timing import CPU, Timing, fastest, pay_for_imports, timed, timing_of

_BACKENDS = ("combinatorial", "cpsat", "pulp", "heuristic")
_SETS = ("independent-set", "weighted independent-set")
# For each threshold, the questions that it bears on and the values to try.
_CANDIDATES = {
    "SPARSE": (_SETS, (0.02, 0.04, 0.06, 0.09, 0.15)),
    "PATIENCE": (_SETS, (0.1, 0.5, 2.0, 8.0)),
    "WORTH_CLAUSES": (("coloring", "clique-partition"), (4_500_000, 18_000_000, 72_000_000)),
    "FEW_BLOCKS": (("clique-cover", "biclique-cover"), (0, 12, 24)),
}
# A process's first solve takes longer than its second by the import of the solver.
_IMPORT_SCRIPT = """
import sys, time, cliquekit
def seconds(backend):
    started = time.process_time()
    cycle = [(v, (v + 1) % 5) for v in range(5)]
    cliquekit.max_clique(cycle, backend=backend, presolve=False, threads=1)
    return time.process_time() - started
seconds("combinatorial")
print(seconds(sys.argv[1]) - seconds(sys.argv[1]))
"""


def _cases(
    graphs: Iterable[NamedGraph], half: int, draws: int, scale: float, seed: int
) -> Iterator[PosedGraph]:
    for draw in range(draws):
        yield from generated(2 * (seed + draw) + half, scale)
    for name, graph, _ in sorted(graphs, key=lambda given: given.graph.edge_count)[half::2]:
        yield from (PosedGraph(question, name, graph) for question in QUESTIONS)


@cache
def _import_seconds(repeats: int) -> dict[str, float]:
    """Load each solver here, and time its import in fresh processes."""
    seconds = {}
    for solver in ("cpsat", "pulp"):
        pay_for_imports(ck.max_clique, backend=solver, presolve=False, threads=1)
        words = [sys.executable, "-c", _IMPORT_SCRIPT, solver]
        seconds[solver] = min(float(subprocess.check_output(words)) for _ in range(repeats))
    return seconds


def _proof(case: PosedGraph, backend: str, cap: float, repeats: int) -> Timing | None:
    """Return None without a proof. A quick run is repeated, and the fastest counts."""
    imports, runs = _import_seconds(repeats), []
    while len(runs) < repeats and sum(run.seconds for run in runs) < 0.1:
        options = {"backend": backend, "threads": 1, "time_limit": cap}
        try:
            result, seconds = timed(CPU, ck.solve, case.problem(), **options)
        except ck.SolverError:
            return None
        if result.status != "optimal":
            return None
        runs.append(timing_of(result, seconds))
    best, solver = fastest(runs), "pulp" if backend == "pulp" else "cpsat"
    loading = imports[solver] if result.statistics.get("models") else 0
    return best._replace(seconds=best.seconds + loading)


def fit(
    out: Printout,
    graphs: Iterable[NamedGraph],
    cap: float = 3,
    least: float = 0.03,
    draws: int = 1,
    scale: float = 1,
    repeats: int = 3,
    seed: int = 1,
) -> None:
    """The best value for each threshold of auto, tried in turn. No proof costs twice the cap.

    An instance that `auto` proves within `least` seconds is too quick to tell values apart.
    """
    from cliquekit.plans import thresholds  # no other benchmark depends on a private module

    def cost(case: PosedGraph) -> float:
        proof = _proof(case, "auto", cap, repeats)
        return proof.seconds if proof else 2 * cap

    cases = list(_cases(graphs, 0, draws, scale, seed))
    out.header("threshold", "best", "instances", "mean seconds for each value")
    with patch.multiple(thresholds, **{name: getattr(thresholds, name) for name in _CANDIDATES}):
        for name, (questions, values) in _CANDIDATES.items():
            own = [case for case in cases if case.question in questions]
            own = [case for case in own if not _proof(case, "auto", least, repeats)]
            before, costs = getattr(thresholds, name), {}
            for value in values:
                setattr(thresholds, name, value)
                costs[value] = {case: cost(case) for case in own}
            decided = [case for case in own if any(by[case] < 2 * cap for by in costs.values())]
            means = {v: geometric_mean([by[c] for c in decided] or [1]) for v, by in costs.items()}
            best = min(means, key=means.__getitem__)
            # A value stays unless another is clearly better.
            best = before if means.get(before, 2 * cap) < 1.05 * means[best] else best
            setattr(thresholds, name, best)
            shown = "; ".join(f"{value}: {mean:.3f}" for value, mean in means.items())
            out.row(name, str(best), len(decided), shown)


def check(
    out: Printout,
    graphs: Iterable[NamedGraph],
    cap: float = 6,
    draws: int = 1,
    scale: float = 1,
    repeats: int = 3,
    seed: int = 1,
) -> None:
    """auto beside the best single backend, which gets a third of the cap."""
    ratios, missed = defaultdict(list), []
    out.header("question", "graph", "auto", "best backend", "seconds")
    for case in _cases(graphs, 1, draws, scale, seed):
        title, own, proofs = f"{case.question}, {case.name}", _proof(case, "auto", cap, repeats), {}
        for backend in _BACKENDS:
            limit = fastest(proofs.values()).seconds if proofs else cap / 3
            if proof := _proof(case, backend, limit, repeats):
                proofs[backend] = proof
        out.expect_agreement(title, filter(None, [own, *proofs.values()]))
        winner = min(proofs, key=lambda backend: proofs[backend].seconds, default=None)
        if winner is not None:
            ratios[case.question].append((own.seconds if own else cap) / proofs[winner].seconds)
            missed += [title] * (own is None)
        out.row(case.question, case.name, own, winner, proofs.get(winner))
    ratios["all"] = [ratio for some in ratios.values() for ratio in some]
    for question, some in ratios.items():
        if some:
            mean, worst = geometric_mean(some), max(some)
            out.note(f"{question}, {len(some)} instances: mean {mean:.2f}, worst {worst:.2f}")
    out.note(f"Proved by one backend in a third of the limit, but not by auto: {missed or 'none'}")

"""A SIMULATION of a clique search on more workers than there are cores.

Every task is really searched, here and in turn, and its recorded CPU time is played on a clock of
its own. The bundles and the lengths of the tasks are those of the product's `Pool`. One process
serves all tasks, one after the other. Its time for each, and a task's delay, are measured on a
local Dask cluster. `--hours` stretches the recorded times, but not these overheads, to those of a
longer search. That stretches the cost of taking up a bundle too, so a factor of thousands makes the
figures too low. Left out are the start of the cluster, the sending of the graph, and the finding of
the optimum, which is known from the start.
"""

from __future__ import annotations

import argparse
import heapq
import pickle
import time
from collections.abc import Callable
from itertools import count
from typing import NamedTuple

from distributed import Client

import cliquekit as ck
from cliquekit import _native
from cliquekit.cluster.local import LocalWorkers, local_scheduler
from cliquekit.cluster.pool import Pool
from cliquekit.combinatorial.clique.resume import HeaviestClique
from cliquekit.combinatorial.step import ANY_WORK, Instance, step
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.problems.saved_search import NO_VERTICES, Node, Subproblems
from inputs import load
from report import row


class Overhead(NamedTuple):
    serial: float  # CPU seconds of the scheduler and the client together, for each task
    delay: float  # the rest of a round trip


class Proof:
    """The search for a clique larger than the best that local search finds."""

    def __init__(self, graph: ck.Graph) -> None:
        control, weights = _native.Control(), _native.Weights()
        self._floor = int(ck.max_clique(graph, backend="heuristic").value)
        self.question = HeaviestClique(independent=False, reorder=True)
        self._layout = self.question.lay_out(Instance(graph._adjacency, NO_VERTICES), control)
        matrix = _native.BitGraph.of(graph._adjacency, weights, False, control)
        search = _native.Search(matrix, True, graph.vertex_count, vector_path())
        self.whole = tuple(map(Node._make, _native.backlog_of(search).nodes()))
        _, self.work, self.seconds = self.record(self.whole, ANY_WORK)

    def record(self, bundle: Subproblems, work: int) -> tuple[Subproblems, int, float]:
        """Return what is left, the work and the CPU time."""
        started, bounds = time.thread_time(), (self._floor, self._floor + 1)
        left, outcome = step(self.question, self._layout, bundle, *bounds, work, _native.Control())
        assert not len(outcome.best), "local search has missed the optimum; try another graph"
        return left, outcome.work, time.thread_time() - started


def measure_overhead(bundle: Subproblems) -> Overhead:
    workers = LocalWorkers(1)
    with local_scheduler() as cluster, Client(cluster) as client:
        workers.join(cluster.scheduler_address)
        executor = client.get_executor(pure=False)

        def echo(at_once: int, clock: Callable[[], float]) -> float:
            started = clock()
            for _ in range(128 // at_once):
                for future in [
                    executor.submit(bytes, pickle.dumps(bundle)) for _ in range(at_once)
                ]:
                    pickle.loads(future.result())
            return (clock() - started) / 128

        echo(64, time.perf_counter)
        serial, round_trip = echo(8, time.process_time), echo(1, time.perf_counter)
        workers.end()
        while client.nthreads():
            time.sleep(0.01)
    return Overhead(serial, max(round_trip - serial, 0))


def simulate(proof: Proof, slots: int, stretch: float, overhead: Overhead) -> tuple[float, int]:
    """Return the efficiency and the number of tasks."""
    now = busy = 0.0
    work, tasks = 0, count()

    def unfold(bundle: Subproblems) -> Subproblems:
        return proof.record(bundle, 0)[0]

    def add(bundle: Subproblems) -> float:
        started = time.thread_time()
        pool.add(bundle, slots)
        return time.thread_time() - started

    pool, running = Pool(proof.question, unfold), []
    now += add(proof.whole)
    while pool.bundles or running:
        while pool.bundles and len(running) < slots:
            bundle, allowed = pool.take(slots, len(running), now)
            left, done, seconds = proof.record(
                bundle, int(allowed / stretch / proof.seconds * proof.work)
            )
            now += overhead.serial / 2
            work, busy = work + done, busy + stretch * seconds
            heapq.heappush(running, (now + overhead.delay + stretch * seconds, next(tasks), left))
        end, _, left = heapq.heappop(running)
        now = max(now, end) + overhead.serial / 2 + add(left)
    # By the share of the work, since the speed of the machine may have changed meanwhile.
    return busy * min(proof.work / work, 1) / (slots * now), next(tasks)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graph", help="a file, or gnp:N:P")
    parser.add_argument("--workers", type=int, nargs="+", default=[64, 1024])
    parser.add_argument("--hours", type=float, nargs="+", default=[1.0], help="on one thread")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    ((_, graph),) = load([args.graph], args.seed, shuffle=False)
    proof = Proof(graph)
    overhead = measure_overhead(proof.record(proof.whole, proof.work // 1000)[0])
    print(f"recorded: {proof.seconds:.1f} s on one thread; for each task", end=" ")
    print(f"{1000 * overhead.serial:.1f} ms in one process and {1000 * overhead.delay:.1f} ms more")
    row("hours on one thread", "workers", "simulated efficiency", "tasks")
    for hours in args.hours:
        for slots in args.workers:
            efficiency, tasks = simulate(proof, slots, 3600 * hours / proof.seconds, overhead)
            row(f"{hours:.3g}", slots, f"{efficiency:.0%}", tasks)


if __name__ == "__main__":
    main()

"""`together` and `apart`, as a partition problem without them.

Each group that must share a part becomes one vertex, which conflicts with all that its members do,
and the vertices that must be apart conflict. For an edge-clique partition the members stay, as
twins: those share a part in every optimum. `max_part_size` is dropped, which keeps bounds true.
If the groups that stay apart would add too many edges, the target keeps them as its `apart`.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from cliquekit._native import Adjacency, Conflicts, Control
from cliquekit.combinatorial.partition.apart import Apart, without_edges_within
from cliquekit.combinatorial.partition.starts import largest_first
from cliquekit.errors import InvalidSolutionError
from cliquekit.graph.core import Graph, all_vertices, edge_arrays, pairs
from cliquekit.graph.sets import Sets
from cliquekit.problems import EdgeCliquePartition
from cliquekit.problems.conditions import ContradictionError, Grouping
from cliquekit.problems.partition import PartitionProblem, Parts
from cliquekit.problems.run import Run
from cliquekit.reductions.base import Elimination, require_target_fits


class Merging(Elimination):
    """The groups, and the problem on them.

    Attributes:
        group: The group of each vertex, most of which are alone in theirs.
        sizes: The vertices in each group.
        conflicts: Between the groups.
        apart: The sets of groups that all conflict too. Mostly there are none.
    """

    source: PartitionProblem

    def __init__(self, source: PartitionProblem, run: Run, plain: bool = False) -> None:
        """The run gets the groups as a solution, and a bound, before the part that it can stop.

        A `plain` target has the pairs of every group that stays apart, however many they are.
        """
        assert source._conditions is not None
        self.source, (together, apart, most) = source, source._conditions
        graph, flipped = source.graph._stored, source.graph._complemented
        cliques = source._cliques != flipped
        ties = [tie for members in together for tie in pairwise(members)]
        ends = np.array(ties, np.int32).reshape(-1, 2).T.copy()
        self.group = Adjacency.from_edges(graph.size, *ends).components(Control())
        self.sizes = np.bincount(self.group)
        self._firsts = np.unique(self.group, return_index=True)[1]
        self.apart, parted = Sets.of([]), Sets.of(apart)
        self._require_consistent(parted, most)
        run.offer(self.group)
        if source._minimize and apart:
            run.tighten(int(parted.lengths.max()))
        parted = parted.renamed(self.group)
        if not (cliques or source._minimize or Apart(graph, parted).has_few_pairs()):
            # The search reads the edges anyway, and among those the groups only delete some.
            graph, flipped, cliques = source.graph._adjacency, False, True
        if ties:
            graph = self._merged(graph, cliques)
        if apart and cliques:
            graph = without_edges_within(graph, parted, run.control)
        elif apart and (plain or Apart(graph, parted).has_few_pairs()):
            require_target_fits(graph.size, sum(map(pairs, parted.lengths.tolist())))
            graph = Apart(graph, parted).with_pairs()
        elif apart:
            self.apart = parted
        self.conflicts = Conflicts(graph, cliques)
        self._twins = isinstance(source, EdgeCliquePartition) and graph.size < len(self.group)
        if graph is source.graph._stored:
            self.target = source._relaxed()
        else:
            graph = self._expanded(graph, cliques) if self._twins else graph
            self.target = source._relaxed(Graph(graph, range(graph.size), _complemented=flipped))
        if self.apart.size:
            self.target._conditions = Grouping([], self.apart.tolist(), None)

    def project(self, solution: Parts) -> Parts:
        return solution if self._twins else self.of_groups(solution)

    def of_groups(self, solution: Parts) -> Parts:
        """Return the part of each group in a solution of the source."""
        return solution[self._firsts]

    def first_fit(self) -> Parts:
        """Return a quick solution of the source, but for `max_part_size`."""
        if self.apart.size:
            return Apart(self.conflicts.graph, self.apart).largest_first()[self.group]
        return largest_first(self.conflicts)[self.group]

    def _lift(self, solution: Parts) -> Parts:
        if not self._twins:
            return solution[self.group]
        # A twin loses no edge by moving to a part that is at least as large as its own.
        parts, loads = solution.copy(), np.bincount(solution)
        for members in Sets.of_groups(self.group).take(np.flatnonzero(self.sizes > 1)).tolist():
            largest = parts[members][loads[parts[members]].argmax()]
            np.subtract.at(loads, parts[members], 1)
            parts[members] = largest
            loads[largest] += len(members)
        return parts

    def _require_consistent(self, apart: Sets, most: int | None) -> None:
        source, labels = self.source, self.source.graph.labels
        try:
            source._require_proper(self.group)
        except InvalidSolutionError as error:
            raise ContradictionError(f"with the groups together, {error}") from None
        places = apart.owners.astype(np.int64) * len(self.sizes) + self.group[apart.members]
        order = places.argsort(kind="stable")
        for repeat in np.flatnonzero(np.diff(places[order]) == 0)[:1].tolist():
            first, second = (labels[v] for v in apart.members[order[repeat : repeat + 2]].tolist())
            raise ContradictionError(f"{first!r} and {second!r} must be both together and apart")
        if most is not None and self.sizes.max(initial=0) > most:
            raise ContradictionError(f"{self.sizes.max()} vertices must share a part of {most}")

    def _merged(self, graph: Adjacency, cliques: bool) -> Adjacency:
        count, sizes = len(self.sizes), self.sizes
        ends = np.stack([self.group[own] for own in edge_arrays(graph)])
        if not cliques:
            return Adjacency.from_edges(count, *ends)
        # Two groups stay adjacent if all their members are.
        wanted = sizes[ends[0]] * sizes[ends[1]]
        kept, several = np.ones(len(wanted), np.bool_), np.flatnonzero(wanted > 1)
        joined = ends[:, several].astype(np.int64)
        codes = joined.min(axis=0) * count + joined.max(axis=0)  # one for each pair of groups
        _, pair, found = np.unique(codes, return_inverse=True, return_counts=True)
        kept[several] = found[pair] == wanted[several]
        return Adjacency.from_edges(count, *np.ascontiguousarray(ends[:, kept]))

    def _expanded(self, merged: Adjacency, cliques: bool) -> Adjacency:
        members = Sets.of_groups(self.group)
        tails, heads = edge_arrays(merged)
        if cliques:
            tails, heads = (np.concatenate([ends, all_vertices(merged)]) for ends in (tails, heads))
        first = members.take(tails)
        second = members.take(heads[first.owners])
        return Adjacency.from_edges(len(self.group), first.members[second.owners], second.members)

"""The model that gives each vertex one of k colours.

Variables:    x[v, c] in {0, 1} for each vertex v and each colour c that it may take, and used[c].
Constraints:  Σ x[v, c] = 1 over c, for each v;
              Σ x[v, c] ≤ used[c] over each set of a family of cliques that covers the conflicts;
              used[c] ≤ used[c − 1].
Objective:    minimise Σ used[c].
Symmetry:     the vertices of one clique get the first colours. The other colours are numbered by
              their first vertex, in an order that puts the most constrained vertices first.

As a question whether k colours suffice, every used[c] is 1. The rows are then clauses and
at-most-one constraints, and a clique of k vertices has each colour exactly once.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Conflicts
from cliquekit.graph.core import Vertices, degrees, neighbors
from cliquekit.models.clique import conflicts as conflict_sets
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.linear import LinearModel, require_room
from cliquekit.problems.partition import Parts

# The vertices, for each free colour, on which the numbering of the colours is enforced.
_ORDERED = 3
_MOST_ORDERED = 150


class Assignment:
    """`clique` has at most `count` vertices. Without `minimize`, the model is the question."""

    def __init__(
        self, conflicts: Conflicts, count: int, clique: Vertices, minimize: bool, budget: Budget
    ) -> None:
        require_room(2 * conflicts.graph.size * count)
        allowed = _allowed_colors(conflicts, count, clique)
        order = _most_constrained_first(conflicts, allowed, clique)
        for place, vertex in enumerate(order[: count - len(clique)]):
            allowed[vertex, len(clique) + place + 1 :] = False
        size = int(allowed.sum())
        self.model = model = LinearModel([0] * size, [1] * size, [0] * size)
        self._x = np.where(allowed, allowed.cumsum().reshape(allowed.shape) - 1, -1)

        used = []
        for color in range(count if minimize else 0):
            used.append(model.add_variable(int(color < len(clique)), objective=-1))
            if color > len(clique):
                model.add_row(used[-2:], [1, -1], lower=0)
        for row in self._x:
            budget.check()
            model.add_row(row[row >= 0].tolist(), lower=1, upper=1)
        for members in conflict_sets.cover_for_parts(conflicts, count, budget):
            budget.check()
            self._keep_apart(members, used, len(clique))
        free = count - len(clique)
        self._number_by_first_vertex(order[: min(_ORDERED * free, _MOST_ORDERED)], len(clique))

    def parts(self, values: Sequence[int]) -> Parts:
        chosen = np.append(values, 0)[self._x]
        parts: Parts = chosen.argmax(axis=1).astype(np.int32)
        return parts

    def _keep_apart(self, members: list[int], used: list[int], fixed: int) -> None:
        full = len(members) >= self._x.shape[1]
        for color, column in enumerate(self._x[members].T.tolist()):
            variables = [variable for variable in column if variable >= 0]
            if used and color >= fixed and variables:
                self.model.add_row([*variables, used[color]], [1] * len(variables) + [-1], upper=0)
            elif variables and (full or len(variables) > 1):
                self.model.add_row(variables, lower=1 if full else None, upper=1)

    def _number_by_first_vertex(self, order: list[int], fixed: int) -> None:
        """A vertex takes a free colour only if an earlier one has the free colour before it."""
        for color in range(fixed + 1, min(self._x.shape[1], fixed + len(order))):
            before, own = self._x[order, color - 1].tolist(), self._x[order, color].tolist()
            for place in range(color - fixed, len(order)):
                earlier = before[color - fixed - 1 : place]
                self.model.add_row([own[place], *earlier], [1] + [-1] * len(earlier), upper=0)


def _allowed_colors(conflicts: Conflicts, count: int, clique: Vertices) -> NDArray[np.bool_]:
    allowed = np.ones((conflicts.graph.size, count), np.bool_)
    for color, vertex in enumerate(clique.tolist()):
        allowed[:, color] = not conflicts.cliques
        allowed[neighbors(conflicts.graph, vertex), color] = conflicts.cliques
    allowed[clique] = False
    allowed[clique, np.arange(len(clique))] = True
    return allowed


def _most_constrained_first(
    conflicts: Conflicts, allowed: NDArray[np.bool_], clique: Vertices
) -> list[int]:
    """Return the vertices outside the clique."""
    own = degrees(conflicts.graph)
    order = np.lexsort((own if conflicts.cliques else -own, allowed.sum(axis=1)))
    vertices: list[int] = order[~np.isin(order, clique)].tolist()
    return vertices

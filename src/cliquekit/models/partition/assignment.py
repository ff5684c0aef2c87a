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

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Conflicts
from cliquekit.graph.core import Vertices, degrees, neighbors
from cliquekit.models.clique import conflicts as conflict_sets
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.linear import LinearModel, require_room
from cliquekit.models.solvers.running import Encoding
from cliquekit.problems.partition import Parts

# The vertices, for each free colour, on which the numbering of the colours is enforced.
_ORDERED = 3
_MOST_ORDERED = 150


def encode_assignment(
    conflicts: Conflicts, count: int, clique: Vertices, minimize: bool, budget: Budget
) -> Encoding[Parts]:
    """`clique` has at most `count` vertices. Without `minimize`, the model has no objective."""
    require_room(2 * conflicts.graph.size * count)
    fixed, free = len(clique), count - len(clique)
    allowed = _allowed_colors(conflicts, count, clique)
    order = _most_constrained_first(conflicts, allowed, clique)
    for place, vertex in enumerate(order[:free]):
        allowed[vertex, fixed + place + 1 :] = False
    model = LinearModel.of_binaries([0] * int(allowed.sum()))
    x = np.where(allowed, allowed.cumsum().reshape(allowed.shape) - 1, -1)  # −1 is no variable

    used = []
    for color in range(count if minimize else 0):
        used.append(model.add_variable(int(color < fixed), objective=-1))
        if color > fixed:
            model.add_row(used[-2:], [1, -1], lower=0)
    for row in x:
        budget.check()
        model.add_row(row[row >= 0].tolist(), lower=1, upper=1)
    for members in conflict_sets.cover_for_parts(conflicts, count, budget):
        budget.check()
        _keep_apart(model, x[members], used, fixed)
    _number_by_first_vertex(model, x[order[: min(_ORDERED * free, _MOST_ORDERED)]], fixed)
    return model, lambda values: np.append(values, 0)[x].argmax(axis=1).astype(np.int32)


def _keep_apart(model: LinearModel, x: NDArray[np.int64], used: list[int], fixed: int) -> None:
    """`x` has a line for each vertex of a conflict set."""
    size, count = x.shape
    for color, column in enumerate(x.T.tolist()):
        variables = [variable for variable in column if variable >= 0]
        if used and color >= fixed and variables:
            model.add_difference(variables, used[color], upper=0)
        elif variables and (size >= count or len(variables) > 1):
            model.add_row(variables, lower=1 if size >= count else None, upper=1)


def _number_by_first_vertex(model: LinearModel, x: NDArray[np.int64], fixed: int) -> None:
    """A vertex takes a free colour only if an earlier one has the free colour before it.

    `x` has a line for each of these vertices, in their order.
    """
    size, count = x.shape
    for color in range(fixed + 1, min(count, fixed + size)):
        before, own = x[:, color - 1].tolist(), x[:, color].tolist()
        for place in range(color - fixed, size):
            earlier = before[color - fixed - 1 : place]
            model.add_row([own[place], *earlier], [1] + [-1] * len(earlier), upper=0)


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

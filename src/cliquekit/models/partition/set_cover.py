"""The model that covers the vertices by sets without a conflict.

Variables:    x[s] in {0, 1} for each set s of a family of maximal ones.
Constraints:  Σ x[s] ≥ 1 over the sets that hold v, for each vertex v;  Σ x[s] ≤ k.
Objective:    minimise Σ x[s].
"""

from __future__ import annotations

import numpy as np

from cliquekit.combinatorial.partition.families import as_parts
from cliquekit.graph.sets import Sets
from cliquekit.models.set_cover.solve import formulate
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.linear import require_room
from cliquekit.models.solvers.running import Encoding
from cliquekit.problems.partition import Parts


def encode_set_cover(family: Sets, size: int, count: int, budget: Budget) -> Encoding[Parts]:
    """Each of the `size` vertices must be in some set."""
    require_room(len(family.members) + family.size)
    model = formulate(family, None, None, budget)
    model.add_row(range(family.size), upper=count)
    return model, lambda values: as_parts(family.take(np.flatnonzero(values)), size)

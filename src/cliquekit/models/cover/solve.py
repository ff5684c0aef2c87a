"""The choice between a model of listed sets and a compact one."""

from __future__ import annotations

from functools import partial

from cliquekit.combinatorial.cover.kernel import Cover, CoverKernel
from cliquekit.combinatorial.cover.solve import choose_blocks
from cliquekit.combinatorial.cover.solve_clusters import pack_cliques, start_clusters
from cliquekit.errors import SolverError
from cliquekit.models.cover.slots import solve_by_slots
from cliquekit.models.cover.wedges import solve_by_wedges
from cliquekit.models.set_cover.solve import settle_by_model
from cliquekit.models.solvers.backends import require_installed
from cliquekit.problems import BicliqueCover, CliqueCover, EdgeCliquePartition
from cliquekit.problems.algorithm import Parameter, on_both_solvers
from cliquekit.problems.run import Run


def _solve(problem: Cover | EdgeCliquePartition, run: Run, model: str = "auto") -> None:
    require_installed(backend := run.backend)
    settle = partial(settle_by_model, run=run, backend=backend)
    if isinstance(problem, EdgeCliquePartition):
        clusters = start_clusters(problem, run)
        by_sets = partial(pack_cliques, clusters, run, settle)
        compact = partial(solve_by_wedges, clusters, run, backend)
    else:
        kernel = CoverKernel(problem, run)
        by_sets = partial(choose_blocks, kernel, run, settle)
        compact = partial(solve_by_slots, kernel, run, backend)
    if not run.is_open() or (model != "compact" and by_sets()):
        return
    if model == "sets":
        raise SolverError("there are too many sets to list; try model=compact, or the backend auto")
    compact()


SET_MODELS = on_both_solvers(
    "set-model",
    (CliqueCover.name, EdgeCliquePartition.name, BicliqueCover.name),
    _solve,
    cpsat="set cover or packing over the cliques or bicliques, or else a compact model",
    pulp="the same models as integer programs, solved by HiGHS",
    parameters=(
        Parameter(
            "model",
            "a variable per listed set, or a compact model; "
            "by default sets unless they are too many",
            ("auto", "sets", "compact"),
        ),
    ),
)

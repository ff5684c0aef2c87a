"""What one problem can do."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias

from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.base import Problem
from cliquekit.problems.run import Run
from cliquekit.problems.subsolver import Subsolver

if TYPE_CHECKING:
    from cliquekit.models.solvers.formulation import Formulation

FormulationClass: TypeAlias = "type[Formulation]"
PictureKind = Literal["graph", "clique", "independent", "colors", "partition", "cover"]


class PictureStyle(NamedTuple):
    """How `draw` shows a solution, and the words for what its value counts."""

    kind: PictureKind
    unit: str
    units: str


class Plan(NamedTuple):
    """All that the rest of the program knows of a problem, besides its definition.

    The functions import what they give when they are called, so a solve loads only what it runs.

    Attributes:
        search: The native exact search, from which `auto` starts.
        algorithms: Yields those of the problem's family. The first for a backend is its default.
            The models come last, since they take the longest to load.
        formulation: Returns the model that holds every solution, for open models and `export`.
        auto: Chooses among the methods, and solves. By default that is `search` alone.
        constraints: Solves the problem with side conditions, if it takes any.
        resumes: `search` leaves open subproblems, which a checkpoint keeps and a cluster shares.
        cluster_refusal: Says why a cluster cannot take this variant all the same, or gives None.
        most_edges_to_peel: Up to this size the explanation gives the graph's degeneracy. Beyond
            it, finding that would show in the time of an easy solve.
    """

    problem: type[Problem]
    search: Algorithm
    algorithms: Callable[[], Iterator[Algorithm]]
    formulation: Callable[[], FormulationClass]
    picture: PictureStyle
    auto: Callable[[Any, Run], None] | None = None
    constraints: Callable[[Any, Run, Subsolver], None] | None = None
    resumes: bool = False
    cluster_refusal: Callable[[Any], str | None] = lambda problem: None
    most_edges_to_peel: int = 100_000

    def solve(self, run: Run) -> None:
        """The backend `auto`. It always says why it did what it did."""
        said = len(run.explanation)
        self.search.announce(run)
        try:
            if self.auto is not None:
                self.auto(run.problem, run)
            else:
                run.explain(
                    "the native search beats the models on this problem at every size and density"
                )
                self.search.solve(run)
        finally:
            if len(run.explanation) == said:
                stopped = run.is_open() and run.should_stop()
                run.explain(
                    "the run ended during data reduction"
                    if stopped
                    else "reduction and its bounds leave nothing to search"
                )

"""The description of an algorithm, by which a plan offers it."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from cliquekit.arguments import whole_number
from cliquekit.errors import InputError
from cliquekit.problems.run import Run


class Parameter(NamedTuple):
    """A setting for `--param`: one of `choices`, or else a whole number within `limits`."""

    name: str
    meaning: str
    choices: tuple[str, ...] = ()
    limits: tuple[int, int] = (1, 2**63 - 1)

    def accepts(self) -> str:
        return " | ".join(self.choices) or "N"

    def parse(self, value: Any) -> Any:
        if self.choices:
            if value in self.choices:
                return value
            raise InputError(f"{self.name} must be one of {', '.join(self.choices)}, not {value!r}")
        number = int(value) if isinstance(value, str) and value.isdecimal() else value
        return whole_number(self.name, number, *self.limits)


class Selection(Parameter):
    """Any of `choices`, as a list or joined by commas, or "none"."""

    def accepts(self) -> str:
        return f"none | any of {','.join(self.choices)}"

    def parse(self, value: Any) -> Any:
        items = value if isinstance(value, list | tuple | set) else str(value).split(",")
        chosen = tuple(str(item).strip() for item in items)
        if chosen == ("none",):
            return ()
        if set(chosen) <= set(self.choices):
            return chosen
        raise InputError(
            f"{self.name} must be none, or any of {','.join(self.choices)}, not {value!r}"
        )


class Probability(Parameter):
    def accepts(self) -> str:
        return "P"

    def parse(self, value: Any) -> Any:
        with suppress(TypeError, ValueError, OverflowError):
            if 0 < float(value) < 1:
                return float(value)
        raise InputError(f"{self.name} must be a number above 0 and below 1, not {value!r}")


class Positive(Parameter):
    def accepts(self) -> str:
        return "X"

    def parse(self, value: Any) -> Any:
        with suppress(TypeError, ValueError, ArithmeticError):
            if not isinstance(value, bool) and 1e-9 <= float(value) <= 1e9:
                return float(value)
        raise InputError(f"{self.name} must be a number from 1e-9 to 1e9, not {value!r}")


MODEL_BACKENDS = ("cpsat", "pulp")
DEFAULT_STEPS = 2_000_000
STEPS = Parameter("steps", "the budget; by default 2 million, or the time limit")


class Algorithm(NamedTuple):
    """`function(problem, run, **parameters)` solves any of `problems`, and reports to the run.

    `refusal(problem)` says why it cannot take this variant and what would work, or gives None.
    A `one_pass` heuristic soon ends by itself, even on a hard problem. If a run is not cut short,
    its value is within the factor `ratio(problem)` ≥ 1 of the optimum; None promises nothing.
    `authors`, `guarantee` and `running_time` are words for `cliquekit algorithms`. The last two
    are by default those of an exact search, or of a heuristic with a budget.
    """

    name: str
    backend: str
    problems: tuple[str, ...]
    function: Callable[..., None]
    summary: str
    parameters: tuple[Parameter, ...] = ()
    refusal: Callable[[Any], str | None] = lambda problem: None
    one_pass: bool = False
    ratio: Callable[[Any], float | None] = lambda problem: None
    authors: str = ""
    guarantee: str = ""
    running_time: str | None = None

    @property
    def exact(self) -> bool:
        return self.backend != "heuristic"

    @property
    def promise(self) -> str:
        implied = "optimal, given the time" if self.exact else "none, but its bound is true"
        return self.guarantee or implied

    @property
    def cost(self) -> str:
        usual = (
            "exponential in the worst case"
            if self.exact
            else "in proportion to its budget of steps"
        )
        return usual if self.running_time is None else self.running_time

    def announce(self, run: Run) -> None:
        """Make this the algorithm that the result names."""
        run.backend, run.algorithm = self.backend, self.name

    def solve(self, run: Run, **parameters: Any) -> None:
        self.announce(run)
        self.function(run.problem, run, **parameters)

    def parse(self, given: Mapping[str, Any]) -> dict[str, Any]:
        known = {parameter.name: parameter for parameter in self.parameters}
        for name in given:
            if name not in known:
                raise InputError(
                    f"{self.name} has no parameter {name!r}; it takes {', '.join(known) or 'none'}"
                )
        return {name: known[name].parse(value) for name, value in given.items()}


def on_both_solvers(
    name: str,
    problems: tuple[str, ...],
    function: Callable[..., None],
    cpsat: str,
    pulp: str,
    parameters: tuple[Parameter, ...] = (),
) -> list[Algorithm]:
    """Describe a model of ours, with a summary for each backend. `function` reads `run.backend`."""
    return [
        Algorithm(
            name,
            backend,
            problems,
            function,
            summary,
            parameters,
            authors=f"cliquekit; {credit}",
        )
        for backend, summary, credit in (
            ("cpsat", cpsat, "the solver is Google's CP-SAT"),
            ("pulp", pulp, "HiGHS is by Huangfu, Hall and others"),
        )
    ]

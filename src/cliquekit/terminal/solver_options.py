"""The options that say how to solve."""

from pathlib import Path
from typing import Annotated, Any

import typer

from cliquekit.errors import InputError
from cliquekit.terminal.options import Epsilon, OptionGroup, Seed, Threads, TimeLimit


class SolverOptions(OptionGroup):
    param: Annotated[
        list[str] | None,
        typer.Option(metavar="KEY=VALUE", help="A parameter of the algorithm, or of its solver."),
    ] = None
    solver: Annotated[
        str | None, typer.Option(metavar="NAME", help="Any solver that PuLP finds, such as cbc.")
    ] = None
    start: Annotated[
        Path | None, typer.Option(metavar="RESULT.json", help="Begin with this solution.")
    ] = None
    via: Annotated[
        str | None, typer.Option(metavar="TARGET", help="Reduce to this problem, solve, and lift.")
    ] = None
    epsilon: Epsilon = None
    time_limit: TimeLimit = None
    target: Annotated[
        str | None, typer.Option(metavar="VALUE", help="Stop when this is reached or ruled out.")
    ] = None
    threads: Threads = None
    seed: Seed = 0
    presolve: Annotated[bool, typer.Option(help="Reduce the graph first.")] = True

    def keywords(self) -> dict[str, Any]:
        """Return them as the library takes them."""
        param = dict(map(_key_and_value, self.param or []))
        target = None if self.target is None else _number("--target", self.target)
        return vars(self) | {"param": param, "target": target}


def _key_and_value(setting: str) -> tuple[str, str]:
    key, equals, value = setting.partition("=")
    if not equals:
        raise InputError(f"--param takes KEY=VALUE, not {setting!r}")
    return key, value


def _number(flag: str, word: str) -> int | float:
    for kind in (int, float):  # an integer must not lose digits on its way through a float
        try:
            return kind(word)
        except ValueError:
            continue
    raise InputError(f"{flag} takes a number, not {word!r}")

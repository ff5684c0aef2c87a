"""The arguments and options that commands share, alone or in groups."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import Annotated, Any, dataclass_transform

import typer

WRONG, BAD_INPUT, INTERRUPTED = 1, 2, 130

Json = Annotated[bool, typer.Option("--json", help="Print JSON, on one line.")]
TimeLimit = Annotated[
    float | None, typer.Option(metavar="SECONDS", help="Counted once the file is read.")
]
Threads = Annotated[int | None, typer.Option(metavar="N", help="[default: all cores]")]
Seed = Annotated[int, typer.Option(metavar="N", help="For the random choices.")]
Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="Also save it as .json, .csv or .tsv."),
]
Checkpoint = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Save the search there, or resume it.")
]
Cluster = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Search on a Dask cluster, or on local:N.")
]
Bipartite = Annotated[
    bool, typer.Option("--bipartite", help="The file's two columns are separate sets of names.")
]
Epsilon = Annotated[
    str | None,
    typer.Option(metavar="E", help="From clique-partition to clique-cover, a ratio of 1 + E."),
]


@dataclass_transform()
class OptionGroup:
    """A command with a parameter of such a class takes its fields as options."""

    def __init_subclass__(cls) -> None:
        dataclass(cls, eq=False, repr=False)  # each further method would show in the start-up


def flatten_groups(command: Callable[..., None]) -> Callable[..., None]:
    """Return the command as Typer wants it, with each option a parameter of its own."""
    flat: list[inspect.Parameter] = []
    groups: dict[str, tuple[type[OptionGroup], list[str]]] = {}
    for name, parameter in inspect.signature(command).parameters.items():
        kind = parameter.annotation
        if isinstance(kind, type) and issubclass(kind, OptionGroup):
            members = inspect.signature(kind).parameters
            groups[name] = kind, list(members)
            flat += members.values()
        else:
            flat.append(parameter)

    @wraps(command)
    def call(**given: Any) -> None:
        for name, (kind, members) in groups.items():
            given[name] = kind(**{member: given.pop(member) for member in members})
        command(**given)

    keywords = [parameter.replace(kind=parameter.KEYWORD_ONLY) for parameter in flat]
    call.__signature__ = inspect.Signature(keywords)  # type: ignore[attr-defined]
    call.__annotations__ = {parameter.name: parameter.annotation for parameter in flat}
    return call

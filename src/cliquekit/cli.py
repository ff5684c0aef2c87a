"""The command line. Each command is a function in `cliquekit.commands`.

Only the one that was asked for is imported, since imports are most of the time of a small solve.
"""

import gc
import os
import sys
import threading
from collections.abc import Callable, Iterable
from typing import Annotated

import cliquekit
from cliquekit._collector import collector_paused
from cliquekit._native import ThreadError
from cliquekit.errors import CliquekitError

with collector_paused():
    import typer

    from cliquekit.terminal import text
    from cliquekit.terminal.options import BAD_INPUT, flatten_groups
    from cliquekit.terminal.streams import guarded_streams

__all__: list[str] = []

_COMMANDS = (
    "solve",
    "profile",
    "list",
    "count",
    "info",
    "convert",
    "algorithms",
    "compare",
    "export",
    "draw",
    "verify",
    "reduce",
    "lift",
)


def build_app(commands: Iterable[str] = _COMMANDS) -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, pretty_exceptions_enable=False)
    app.callback()(_overview)
    for name in commands:
        app.command(name)(flatten_groups(_command(name)))
    return app


def _command(name: str) -> Callable[..., None]:
    command: Callable[..., None]
    match name:
        case "solve":
            from cliquekit.commands.solve import solve as command
        case "profile":
            from cliquekit.commands.profile import profile as command
        case "list":
            from cliquekit.commands.listing import list_cliques as command
        case "count":
            from cliquekit.commands.listing import count_cliques as command
        case "info":
            from cliquekit.commands.info import info as command
        case "convert":
            from cliquekit.commands.convert import convert as command
        case "algorithms":
            from cliquekit.commands.algorithms import algorithms as command
        case "compare":
            from cliquekit.commands.compare import compare as command
        case "export":
            from cliquekit.commands.export import export as command
        case "draw":
            from cliquekit.commands.draw import draw as command
        case "verify":
            from cliquekit.commands.verify import verify as command
        case "reduce":
            from cliquekit.commands.reductions import reduce as command
        case "lift":
            from cliquekit.commands.reductions import lift as command
    return command


def _show_version(asked: bool) -> None:
    if asked:
        print(f"cliquekit {cliquekit.__version__}")
        raise typer.Exit


def _overview(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print it.")
    ] = False,
) -> None:
    """Clique problems solved fast, with checked answers and honest bounds."""


def main() -> None:
    with guarded_streams() as output:
        status = _run_command()
        output.flush()
        if output.failure is not None and output.is_broken():
            _complain(f"cannot write to standard output: {output.failure.strerror}")
            status = status or BAD_INPUT
    if threading.active_count() > 1:
        # A solver or reader that has not yet noticed the stop would hold up an ordinary exit.
        os._exit(status)
    sys.exit(status)


def _run_command() -> int:
    try:
        asked = [word for word in sys.argv[1:2] if word in _COMMANDS]
        with collector_paused():
            app = build_app(asked or _COMMANDS)
        gc.freeze()  # spares the collector a walk over all that was imported, above all at exit
        app(prog_name="cliquekit")
    except SystemExit as end:
        return int(end.code or 0)
    except (CliquekitError, ThreadError) as error:
        _complain(text.printable(error))
    except MemoryError:
        _complain("out of memory")
    except Exception:  # a fault of ours, which must not pass for a false claim by status 1
        sys.excepthook(*sys.exc_info())
    return BAD_INPUT


def _complain(cause: str) -> None:
    print(f"error: {cause}", file=sys.stderr)

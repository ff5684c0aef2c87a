"""The option that loads a user's algorithms."""

import sys
import traceback
from pathlib import Path
from types import ModuleType
from typing import Annotated

import typer

from cliquekit.errors import InputError
from cliquekit.plans.registry import REGISTERED
from cliquekit.terminal import text
from cliquekit.terminal.options import OptionGroup


class Plugins(OptionGroup):
    """Creating this group runs the files that it names."""

    plugin: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE.py", help="Run this file, which registers algorithms."),
    ] = None

    def __post_init__(self) -> None:
        for path in self.plugin or ():
            _load(path)


def _load(path: Path) -> None:
    before, module = REGISTERED.copy(), ModuleType(f"cliquekit_plugin_{len(sys.modules)}")
    module.__file__, sys.modules[module.__name__] = str(path), module
    try:
        source = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    sys.path.append(str(path.resolve().parent))  # for the modules beside it
    try:
        exec(compile(source, path, "exec"), vars(module))
    except Exception as error:
        frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename == str(path)]
        line = f", line {frames[-1].lineno}" if frames else ""
        raise InputError(f"{path}{line}: {type(error).__name__}: {error}") from None
    if before == REGISTERED:
        text.warn([f"{path} registers no algorithm; see cliquekit.register"])

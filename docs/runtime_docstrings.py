"""Makes the API reference show what `help` shows.

The solving functions get the descriptions of their shared options when they are imported, and
griffe reads only the source.
"""

import inspect
from typing import Any

import griffe

import cliquekit


class RuntimeDocstrings(griffe.Extension):
    def on_function(self, *, func: griffe.Function, **_: Any) -> None:
        is_public = func.parent.is_module and func.name in cliquekit.__all__
        if is_public and func.path == _path_of(function := getattr(cliquekit, func.name)):
            func.docstring.value = inspect.getdoc(function)
            vars(func.docstring).pop("parsed", None)


def _path_of(function: Any) -> str:
    return f"{function.__module__}.{function.__name__}"

"""What the user says about a file. Whatever is left unsaid, the content decides."""

import codecs
import math
import os
from collections.abc import Callable, Iterable, Mapping
from numbers import Integral
from typing import Any, NamedTuple

from cliquekit.errors import InputError
from cliquekit.formats.numbers import number_or_none

_SEPARATOR_NAMES = {"tab": "\t", "\\t": "\t", "space": " ", "comma": ",", "semicolon": ";"}


class ReadOptions(NamedTuple):
    """The options of `read_graph`, checked. A column is given by its name or number, as text."""

    format: str | None = None
    bipartite: bool = False
    columns: tuple[str, ...] = ()
    threshold: tuple[tuple[str, float], ...] = ()  # the column is "" for the entries of a matrix
    header: bool | None = None
    separator: str | None = None
    skip_lines: int | None = None
    encoding: str | None = None
    weights: str | None = None
    radius: Any = None

    def given(self, *names: str) -> list[str]:
        return [name for name in names if getattr(self, name) != self._field_defaults[name]]


def checked_options(**options: Any) -> ReadOptions:
    """Check the options that are not None. The reader of disks checks the radius."""
    checks: dict[str, Callable[[Any], Any]] = {
        "threshold": _threshold,
        "columns": _columns,
        "header": bool,
        "bipartite": bool,
        "separator": _separator,
        "skip_lines": _skip_lines,
        "encoding": _encoding,
        "weights": _weights,
    }
    given = {name: value for name, value in options.items() if value is not None}
    checked = {name: check(given[name]) for name, check in checks.items() if name in given}
    return ReadOptions(**given | checked)


def _columns(value: Any) -> tuple[str, ...]:
    if isinstance(value, str):
        import csv

        keys = next(csv.reader([value.replace("\n", " ")], skipinitialspace=True))
    else:
        keys = list(value) if isinstance(value, Iterable) else []
    if len(keys) != 2:
        raise InputError(f"--columns takes two names or numbers, as in A,B, not {value!r}")
    return tuple(str(key).strip() for key in keys)


def _threshold(value: Any) -> tuple[tuple[str, float], ...]:
    if isinstance(value, Mapping):
        return tuple((str(column), _least(least)) for column, least in value.items())
    settings = list(value) if isinstance(value, list | tuple) else [value]
    if len(settings) == 2 and "=" not in str(settings[0]):
        return _threshold({settings[0]: settings[1]})
    parts = (str(setting).rpartition("=") for setting in settings)
    return tuple((column.removesuffix(">").strip(), _least(least)) for column, _, least in parts)


def _least(value: object) -> float:
    least = number_or_none(str(value).strip())
    if least is None or math.isinf(least):
        raise InputError(f"--threshold takes COLUMN=X with a number X, not {value!r}")
    return least


def _separator(value: str) -> str:
    separator = _SEPARATOR_NAMES.get(value, value) if isinstance(value, str) else value
    if not (isinstance(separator, str) and len(separator) == 1 and separator in " \t,;|:/!^~"):
        raise InputError(f"--separator takes tab, space or one of , ; | : / ! ^ ~, not {value!r}")
    return separator


def _skip_lines(value: object) -> int:
    if not isinstance(value, Integral) or int(value) < 0:
        raise InputError(f"--skip-lines takes a whole number from 0 up, not {value!r}")
    return int(value)


def _encoding(value: str) -> str:
    try:
        "".encode(value)  # unlike a look-up, this refuses codecs that are not for text
    except (LookupError, TypeError, ValueError):
        raise InputError(f"unknown encoding {value!r}; examples are cp1250 and shift_jis") from None
    return codecs.lookup(value).name


def _weights(value: object) -> str:
    if not isinstance(value, str | os.PathLike):
        raise InputError("weights= takes a file; give a mapping to the solver, as weight=")
    return os.fsdecode(value)

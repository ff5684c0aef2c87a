"""Checks of arguments that Python alone would read as something else, such as "no" as true."""

from __future__ import annotations

import logging
import os
from collections.abc import Callable, Mapping
from numbers import Integral, Number, Real
from types import GeneratorType
from typing import Any

import numpy as np

from cliquekit.errors import InputError

_YES = ("true", "yes", "on", "1", "t", "y")
_NO = ("false", "no", "off", "0", "f", "n", "none")
_TRUTH = {"true": True, "on": True, "1": True, "false": False, "off": False, "0": False}
_log = logging.getLogger(__name__)


def flag(name: str, value: Any, warn: Callable[[str], None] = _log.warning) -> Any:
    """Return something whose truth is what was meant.

    Where it can be, that is the value as it was given, since checkpoints hold it in that form.
    """
    if value is True or value is False or value is None:
        return value
    if isinstance(value, str):
        if (word := value.strip().lower()) in (*_YES, name, ""):
            return value
        if word in _NO:
            return False
    if isinstance(value, Number | np.bool_) and value in (0, 1):
        return value
    if not (isinstance(value, Mapping) and value):  # weights, in the place of another function's
        try:
            warn(f"{name} takes True or False; {value!r:.60} was read as {bool(value)}")
            return value
        except (TypeError, ValueError):  # an array has no truth
            pass
    raise InputError(f"{name} must be True or False, not {value!r:.60}")


def whole_number(name: str, value: Any, least: int, most: int = 2**63 - 1) -> int:
    if isinstance(value, bool) or not isinstance(value, int | Integral):
        raise InputError(f"{name} must be a whole number, not {value!r}")
    if not least <= int(value) <= most:
        limit = f"at least {least}" if int(value) < least else f"at most {most}"
        raise InputError(f"{name} must be {limit}, not {value}")
    return int(value)


def file_path(path: Any) -> str:
    if not isinstance(path, str | bytes | os.PathLike):
        raise InputError(f"expected the path of a file, not {type(path).__name__}")
    return os.fsdecode(path)


def require_unused(what: str, items: Any) -> None:
    """A generator that has run to its end would pass for an empty collection."""
    if isinstance(items, GeneratorType) and items.gi_frame is None:
        raise InputError(f"the generator given as {what} is used up; keep its items in a list")


def as_kind(kind: type, value: Any) -> Any:
    """Return a value, which may be a word of the command line, as a bool, int, float or str."""
    if kind is bool:
        if str(value).lower() not in _TRUTH:
            raise ValueError("it takes true or false")
        return _TRUTH[str(value).lower()]
    try:
        if kind is str or isinstance(value, str | (Integral if kind is int else Real)):
            return kind(value)
    except ValueError:
        pass
    raise ValueError(f"it takes a {'whole ' if kind is int else ''}number")
